import { join } from "node:path";
import { globSync } from "tinyglobby";

export const repositoryRoot: string = join(import.meta.dirname, "../../..");

/** Returns the absolute paths that match `patterns`, which are relative to the repository root. */
export function findFiles(...patterns: string[]): string[] {
  // Without `ignore`, a pattern with braces makes the search traverse every installed package.
  return globSync(patterns, {
    cwd: repositoryRoot,
    absolute: true,
    ignore: ["**/node_modules/**"],
  });
}
