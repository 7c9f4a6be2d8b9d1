import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parse } from "csv-parse/sync";

/** The public files are third-party data, so they are stored outside the checkout. */
export function getPublicPath(path: string): string {
  return fileURLToPath(new URL(`../../../../shared/public/${path}`, import.meta.url));
}

export function readPublicTable(path: string): Record<string, string>[] {
  return parse(readFileSync(getPublicPath(path)), { columns: true });
}
