// This knows just enough of the shell's grammar to find the names of files in a command. It runs
// nothing.
import { homedir } from "node:os";

const WORD_PATTERN = /(?:'[^']*'|"[^"]*"|\\.|[^\s;&|<>()'"`\\])+|>[>|&]?/g;
const VARIABLE_PATTERN = /\$(?:\{(\w+)\}|(\w+))/g;
const TILDE_PATTERN = /(?<=^|[\s=:])~(?=\/)/g;
/**
 * How a script finds its neighbours: `$(dirname "$0")/`, `${HERE}/`, `$HERE/`, or with backticks.
 */
const COMPUTED_DIRECTORY_PATTERN =
  /(\$\(([^()]|\(([^()]|\([^()]*\))*\))*\)|\$\{[^{}]*\}|\$\w+|`[^`]*`)(?="?\/)/g;
/**
 * These variables are not expanded, since they would name the system's directories, or a directory
 * that the program does not run in.
 */
const UNEXPANDED_VARIABLES = ["PATH", "PWD", "OLDPWD", "SHELL", "_"];

/**
 * Expands environment variables, and substitutes `.` for any directory that the command computes.
 */
export function expandVariables(command: string): string {
  const getVariable = (name: string): string | undefined =>
    UNEXPANDED_VARIABLES.includes(name) ? undefined : process.env[name];
  return command
    .replace(
      VARIABLE_PATTERN,
      (text, bracedName?: string, unbracedName = "") =>
        getVariable(bracedName ?? unbracedName) ?? text,
    )
    .replace(COMPUTED_DIRECTORY_PATTERN, ".")
    .replace(TILDE_PATTERN, () => homedir());
}

/** Splits a command into its words, without their quotes. A `>` counts as a word. */
export function splitShellWords(command: string): string[] {
  const words = command.match(WORD_PATTERN) ?? [];
  return words.map((word) => word.replace(/'([^']*)'|"([^"]*)"|\\(.)/g, "$1$2$3"));
}
