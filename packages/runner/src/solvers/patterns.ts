import { isAbsolute, relative, resolve } from "node:path";
import { InputError } from "@steiner12/graph";
import { globSync } from "tinyglobby";
import { toPosixPath } from "../system/paths.ts";
import { getFileStats } from "./file-stats.ts";

/**
 * These parentheses, as in "copy (1)", are taken literally: they neither hold alternatives nor
 * follow one of ?*+@!.
 */
const LITERAL_PARENTHESES = /(?<![?*+@!\\])\(([^()|]*)\)/g;

/**
 * The files that a path or a glob pattern names. They are sorted, have "/" between their parts on
 * every system, and are relative to `baseDir` unless the pattern is absolute.
 */
export function findFiles(pattern: string, baseDir: string, isRequired = true): string[] {
  // The longest prefix of the pattern that exists, such as the directory "set [2]", is taken
  // literally.
  const parts = toPosixPath(pattern).split("/");
  // Each part keeps its slash, since on Windows "C:" alone means the current directory of that
  // drive.
  const resolvePrefix = (length: number): string =>
    resolve(
      baseDir,
      parts
        .slice(0, length)
        .map((part) => `${part}/`)
        .join(""),
    );
  const literalLength =
    parts.findLastIndex((part, i) => part !== "" && getFileStats(resolvePrefix(i + 1))) + 1;
  const cwd = resolvePrefix(literalLength);
  const glob = parts.slice(literalLength).join("/").replace(LITERAL_PARENTHESES, "\\($1\\)");
  const isDirectory = getFileStats(cwd)?.isDirectory();
  const paths = isDirectory ? globSync(glob || "**", { cwd, absolute: true }) : glob ? [] : [cwd];
  if (paths.length === 0 && isRequired) {
    throw new InputError(`no file matches ${pattern} in ${baseDir}`);
  }
  return paths
    .map((path) => toPosixPath(isAbsolute(pattern) ? path : relative(baseDir, path)))
    .sort();
}
