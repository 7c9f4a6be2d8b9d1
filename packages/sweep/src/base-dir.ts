// A directory of results names its solvers and files by paths from the sweep file's directory. It
// records where that was in two ways, so that it is found again whether the results move alone or
// with it.
import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { toPosixPath } from "@steiner12/runner/system";
import type { Manifest } from "./schemas.ts";

type SweepFile = Manifest["sweepFile"];

/** Returns both forms of `baseDir`, to be recorded with the results in `directory`. */
export function recordDirectory(
  directory: string,
  baseDir: string,
): NonNullable<SweepFile["folder"]> {
  return { absolute: resolve(baseDir), relative: toPosixPath(relative(directory, baseDir)) };
}

/**
 * Returns the directory of the sweep file `name` that made the results in `directory`, if it can be
 * found.
 */
export function findBaseDir(
  directory: string,
  { name, folder: location }: Pick<SweepFile, "name" | "folder">,
): string | undefined {
  const recordedPaths = location ? [resolve(directory, location.relative), location.absolute] : [];
  // A manifest of format version 1 records no directory, so we also try the usual locations of a
  // sweep file. The last of them is for a night, whose directory lies one level deeper.
  const defaultPaths = [resolve("."), resolve(directory, ".."), resolve(directory, "../..")];
  const baseDir = [...recordedPaths, ...defaultPaths].find((candidate) =>
    existsSync(join(candidate, name)),
  );
  return baseDir ?? recordedPaths.findLast(existsSync);
}
