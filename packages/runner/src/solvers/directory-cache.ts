import { type Dirent, readdirSync, realpathSync } from "node:fs";
import { extname, join } from "node:path";
import { getFileSignature, isDirectory, isFile } from "./file-stats.ts";

/**
 * Caches the listings of directories. A directory is read again only if it has changed, since code
 * can lie among many data files.
 */
export class DirectoryCache {
  private readonly cache = new Map<string, { signature: string; names: string[] }>();

  /** The directories in a directory, and the files with `extension`. */
  listNames(directory: string, extension: string): string[] {
    const [key, signature] = [`${directory}\0${extension}`, getFileSignature(directory)];
    const cachedValue = this.cache.get(key);
    if (cachedValue?.signature === signature) return cachedValue.names;
    const names = readEntries(directory)
      .filter(
        (entry) =>
          entry.name.endsWith(extension) ||
          (!entry.isFile() && isDirectory(join(directory, entry.name))),
      )
      .map(({ name }) => name)
      .sort();
    this.cache.set(key, { signature, names });
    return names;
  }

  /**
   * The files with `extension` in a directory and below it. Each directory is entered only once,
   * since links can form a cycle.
   */
  listFilesRecursively(root: string, extension: string): string[] {
    const [paths, visitedDirectories] = [[root], new Set<string>()];
    for (const path of paths) {
      if (!isDirectory(path) || visitedDirectories.has(realpathSync(path))) continue;
      visitedDirectories.add(realpathSync(path));
      for (const name of this.listNames(path, extension)) paths.push(join(path, name));
    }
    return paths.filter((path) => extname(path) === extension && isFile(path)).sort();
  }
}

/** A directory that we may not read counts as empty, since the solver cannot read it either. */
function readEntries(directory: string): Dirent[] {
  try {
    return readdirSync(directory, { withFileTypes: true });
  } catch (error) {
    // Windows, and macOS for the directories that it protects, say EPERM where Linux says EACCES.
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EACCES" || code === "EPERM") return [];
    throw error;
  }
}
