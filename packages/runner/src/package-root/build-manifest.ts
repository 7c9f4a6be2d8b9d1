// The record of the sources from which a checkout's `dist` was built.
import { readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { packageRoot } from "./paths.ts";

export const BUILD_MANIFEST_FILE: string = join(packageRoot, "dist", "build-manifest.json");

/** All paths are relative to the root of the checkout. */
export interface BuildManifest {
  readonly contentHash: string;
  /** The bundled files that are outside the packages' `src` directories. */
  readonly importedFiles: readonly string[];
  /** The signature of each source file and of each directory that holds one. */
  readonly signatures: Readonly<Record<string, number>>;
}

/** Returns undefined if the last build did not finish. */
export function readBuildManifest(): BuildManifest | undefined {
  try {
    return JSON.parse(readFileSync(BUILD_MANIFEST_FILE, "utf8")) as BuildManifest;
  } catch {
    return undefined;
  }
}

/** The status change time, which every write updates and which `cp -p` cannot set back. */
export function getFileSignature(path: string): number {
  return statSync(packageRoot + sep + path, { throwIfNoEntry: false })?.ctimeMs ?? 0;
}

/** Whether no source has been written, added or removed since the build. It reads no source. */
export function isBuildCurrent(): boolean {
  const signatures = readBuildManifest()?.signatures;
  if (signatures === undefined) return false;
  return Object.keys(signatures).every((path) => getFileSignature(path) === signatures[path]);
}
