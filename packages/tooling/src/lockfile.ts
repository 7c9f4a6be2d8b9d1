// This file imports no library, because it runs before the libraries are installed.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const LOCKFILE = join(import.meta.dirname, "../../../pnpm-lock.yaml");

/** pnpm keeps a copy of the lockfile that it installed, without the first YAML document. */
const INSTALLED_LOCKFILE = join(import.meta.dirname, "../../../node_modules/.pnpm/lock.yaml");

/** Whether `node_modules` holds exactly the versions in `pnpm-lock.yaml`. */
export function isLockfileInstalled(): boolean {
  return (
    existsSync(INSTALLED_LOCKFILE) &&
    readFileSync(LOCKFILE, "utf8").endsWith(readFileSync(INSTALLED_LOCKFILE, "utf8"))
  );
}
