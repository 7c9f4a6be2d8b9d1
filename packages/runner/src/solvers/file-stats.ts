import { type Stats, statSync } from "node:fs";

/** Returns undefined if `path` leads to no file or directory, for whatever reason. */
export function getFileStats(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return getFileStats(path)?.isFile() === true;
}

export function isDirectory(path: string): boolean {
  return getFileStats(path)?.isDirectory() === true;
}

/**
 * Returns a string that changes whenever the file does. It contains the status change time (ctime),
 * which, unlike the modification time, cannot be set back.
 */
export function getFileSignature(path: string): string {
  const stats = getFileStats(path);
  return `${stats?.ino} ${stats?.size} ${stats?.ctimeMs}`;
}
