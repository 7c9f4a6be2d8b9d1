import { existsSync, realpathSync } from "node:fs";
import { delimiter, join } from "node:path";
import { packageRoot } from "../package-root/index.ts";
import { toPosixPath } from "./paths.ts";

/**
 * A command of steiner12 that the user can paste into a shell, in any directory.
 *
 * A bare `steiner12` is found only after a global install. In a clone or a local install the
 * command is `node /path/to/dist/cli.js`, so it must stay out of any file that has to be the same
 * on every machine. Give paths as absolute ones, since pnpm runs us in another directory than the user's.
 */
export function formatCliCommand(...args: string[]): string {
  const script = join(packageRoot, "dist", "cli.js");
  // Every shell on Windows accepts forward slashes, and Git Bash would drop bare backslashes.
  const program = isOnPath(script) ? ["steiner12"] : ["node", toPosixPath(script)];
  return formatCommandLine([...program, ...args]);
}

/** Joins words into a line from which this system's shell reads exactly those words. */
export function formatCommandLine(words: readonly string[], platform = process.platform): string {
  return words.map(platform === "win32" ? quoteForWindows : quoteForPosix).join(" ");
}

function quoteForPosix(word: string): string {
  // zsh replaces a word that starts with "=" by the path of a program.
  return /^(?!=)[\w./:=,+@-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/**
 * We cannot know whether the user has cmd.exe or PowerShell. Both read double quotes alike, except
 * that PowerShell expands `$` and backticks in them. A word with those is quoted for PowerShell.
 */
function quoteForWindows(word: string): string {
  if (/^[\w./:=+-]+$/.test(word)) return word;
  if (/[$`]/.test(word)) return `'${word.replaceAll("'", "''")}'`;
  // A Windows program takes backslashes literally, unless they stand before a double quote.
  return `"${word.replace(/\\+(?="|$)/g, "$&$&").replaceAll('"', '""')}"`;
}

/** Whether the user's shell finds this script under the name `steiner12`. */
function isOnPath(script: string): boolean {
  const executable = (process.env["PATH"] ?? "")
    .split(delimiter)
    // npx and pnpm add these directories for the command that they run, and the user's shell lacks
    // them.
    .filter((directory) => !directory.includes("node_modules"))
    .map((directory) => join(directory, "steiner12"))
    .find((file) => existsSync(file));
  return executable !== undefined && realpathSync(executable) === script;
}
