// Checks a file that the user names in a flag. Commands do this before the work starts, so that a
// mistyped path cannot lose the result of a long run.
import { accessSync, type BigIntStats, constants, existsSync, fstatSync, statSync } from "node:fs";
import { dirname, sep } from "node:path";
import { InputError } from "@steiner12/graph";
import { isStoredData } from "./stored-data.ts";

/**
 * Throws an `InputError` that names `flag` unless `path` may be replaced: it is writable, and is neither
 * stored data nor one of `inputPaths`, in which "-" is standard input.
 */
export function assertOutputFile(flag: string, path: string, inputPaths: readonly string[]): void {
  const error = findWriteError(path) ?? findDataLoss(path, inputPaths);
  if (error !== undefined) throw new InputError(`${flag} ${path}: ${error}`);
}

/** Returns the reason why `path` could not be written, even after creating its missing directories. */
export function findWriteError(path: string): string | undefined {
  let ancestor = dirname(path);
  while (!existsSync(ancestor) && ancestor !== dirname(ancestor)) ancestor = dirname(ancestor);
  if (!getStats(ancestor)?.isDirectory()) return `${ancestor} is not a directory`;
  const stats = getStats(path);
  if (stats?.isDirectory() || path.endsWith("/") || path.endsWith(sep))
    return `${path} is a directory`;
  if (stats !== undefined && !isWritable(path)) return `no permission to write ${path}`;
  // A device or a pipe is written directly. A regular file is replaced through its directory.
  if (stats?.isFile() !== false && !isWritable(ancestor))
    return `no permission to write ${ancestor}`;
  return undefined;
}

function findDataLoss(path: string, inputPaths: readonly string[]): string | undefined {
  const stats = getStats(path);
  if (stats?.isFile() === false) return undefined;
  const inputPath =
    stats &&
    inputPaths.find((input) => {
      const inputStats = input === "-" ? fstatSync(0, { bigint: true }) : getStats(input);
      return inputStats?.ino === stats.ino && inputStats.dev === stats.dev;
    });
  if (inputPath !== undefined) return `that would overwrite the input ${inputPath}`;
  return isStoredData(path)
    ? "that would overwrite the stored data of a results directory"
    : undefined;
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Windows has 64-bit file IDs, so as floats two different files could compare equal. */
function getStats(path: string): BigIntStats | undefined {
  return existsSync(path) ? statSync(path, { bigint: true }) : undefined;
}
