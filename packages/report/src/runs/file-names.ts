// Shortens the paths of instance files. A sweep from any system may be reported on any other.
import { win32 } from "node:path";

export function isAbsolutePath(path: string): boolean {
  return win32.isAbsolute(path);
}

/**
 * Maps each path to its file name without the extension. Where that is ambiguous it adds parent
 * directories, or else the extension.
 *
 * @example shortenFileNames(["/x/a/1.gr", "/x/b/1.gr", "/x/b/2.gr"]).values() // "a/1", "b/1", "2"
 */
export function shortenFileNames(paths: readonly string[]): Map<string, string> {
  const shortNames = new Map<string, string>();
  let ambiguousPaths = [...new Set(paths)];
  for (let attempt = 0; ambiguousPaths.length > 0; attempt++) {
    const groups = Map.groupBy(ambiguousPaths, (path) => listCandidateNames(path)[attempt] ?? path);
    for (const [name, group] of groups) if (group.length === 1) shortNames.set(group[0], name);
    ambiguousPaths = ambiguousPaths.filter((path) => !shortNames.has(path));
  }
  return shortNames;
}

function listCandidateNames(path: string): string[] {
  const segments = path.split(/[\\/]/).filter(Boolean);
  const suffixes = segments.map((_, i) => segments.slice(-1 - i).join("/"));
  return suffixes.flatMap((suffix) => [suffix.replace(/(?<=[^/])\.\w+(\.gz)?$/, ""), suffix]);
}
