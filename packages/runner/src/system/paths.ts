import { sep } from "node:path";

/**
 * The path with "/" between its parts, which every system accepts. Names that are stored, shown in
 * a table or matched by a pattern take this form, so that they are the same on every machine.
 */
export function toPosixPath(path: string): string {
  return path.replaceAll(sep, "/");
}
