// Lists and hashes the files that a build depends on.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { type BuildManifest, getFileSignature } from "@steiner12/runner/package-root";
import { findFiles, repositoryRoot } from "./repository.ts";

/**
 * Describes the sources as they are now. `importedFiles` are further files that the bundler read,
 * such as a data file that a heuristic imports from outside its `src` directory.
 */
export function describeSources(importedFiles: readonly string[]): BuildManifest {
  const files = listSourceFiles();
  const directories = new Set(files.flatMap(listParentDirectories));
  const paths = [...files, ...importedFiles];
  // The signatures are taken before the contents are read, so that an edit in between is detected.
  const signatures = Object.fromEntries(
    [...directories, ...paths].map((path) => [path, getFileSignature(path)]),
  );
  return { contentHash: hashContents(paths), importedFiles, signatures };
}

/** The paths are relative to the repository root. */
export function listSourceFiles(): string[] {
  const files = findFiles(
    "{package.json,pnpm-lock.yaml,tsconfig.base.json}",
    "{packages/*,experiments}/{package.json,tsconfig*.json}",
    "{packages/*,experiments}/src/**",
  );
  return files.map((file) => relative(repositoryRoot, file)).sort();
}

/** A directory's signature changes when a file is added to it. The root is left out. */
function listParentDirectories(file: string): string[] {
  const directories = [];
  for (let path = dirname(file); path !== "."; path = dirname(path)) directories.push(path);
  return directories;
}

function hashContents(paths: readonly string[]): string {
  const hash = createHash("sha256");
  for (const path of paths) {
    const file = join(repositoryRoot, path);
    if (!existsSync(file)) continue;
    const content = readFileSync(file);
    hash.update(`${path} ${content.length}\n`).update(content);
  }
  return hash.digest("hex");
}
