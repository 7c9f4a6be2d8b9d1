// The inputs of a plug-in are the paths that it has read and that its fingerprint does not cover.
import { hash } from "node:crypto";
import { readdirSync, realpathSync } from "node:fs";
import { matchesGlob, relative, resolve } from "node:path";
import { toPosixPath } from "../system/paths.ts";
import { getFileSignature, getFileStats } from "./file-stats.ts";
import { type CodeSnapshot, computeFileDigest } from "./fingerprint.ts";
import { getInputTracker, type InputTracker, isWrittenByPlugIn } from "./input-tracker.ts";

/** The hash of a path that does not exist or cannot be read. */
export const MISSING_INPUT: string = "missing";

/** What a sweep stores with each result of a plug-in module. */
export interface InputRecord {
  /** The hash of each input, by its path relative to the real path of `baseDir`. */
  readonly inputs?: Readonly<Record<string, string>>;
  /** Whether the fingerprint and `inputs` together cover all that the result depends on. */
  readonly isTracked?: boolean;
}

/** Hashes the content of a file, or the names in a directory. */
export function hashInput(path: string): string {
  try {
    const stats = getFileStats(path);
    if (stats?.isFile()) return computeFileDigest(path).toString("hex", 0, 8);
    if (stats?.isDirectory())
      return hash("sha256", readdirSync(path).sort().join("/")).slice(0, 16);
    return MISSING_INPUT;
  } catch {
    return MISSING_INPUT;
  }
}

/** The inputs that one plug-in module has read in this process. */
export class ModuleInputs {
  private readonly tracker: InputTracker;
  private readonly baseDir: string;
  private readonly codeFiles: ReadonlySet<string>;
  private readonly excludedPatterns: readonly string[];
  private readonly hashes = new Map<string, string>();
  /** The tracker's count when the module had been imported. */
  private readonly initialImportCount: number;

  /** Of the user's `patterns`, those that start with `!` name paths that are no inputs. */
  constructor(
    moduleFile: string,
    snapshot: CodeSnapshot,
    baseDir: string,
    patterns: readonly string[] = [],
  ) {
    this.tracker = getInputTracker(moduleFile);
    this.baseDir = realpathSync(baseDir);
    this.codeFiles = new Set([moduleFile, ...snapshot.files]);
    this.excludedPatterns = patterns
      .filter((pattern) => pattern.startsWith("!"))
      .map((pattern) => resolve(this.baseDir, pattern.slice(1)))
      .flatMap((pattern) => [pattern, resolve(pattern, "**")]);
    this.initialImportCount = this.tracker.importCount;
    for (const file of snapshot.files) this.tracker.addModule(file);
  }

  /** Whether a run has imported a module, which then came from the disk as it was at that time. */
  get hasLazyImports(): boolean {
    return this.tracker.importCount > this.initialImportCount;
  }

  /** Whether an input has changed since this process first read it. */
  hasChangedInput(): boolean {
    return this.listInputs().some(([path, signature]) => getFileSignature(path) !== signature);
  }

  /** The hashes are valid only if `hasChangedInput` is false afterwards. */
  createRecord(): InputRecord {
    const entries = this.listInputs().map(([path]) => [
      toPosixPath(relative(this.baseDir, path)),
      this.hashes.getOrInsertComputed(path, hashInput),
    ]);
    return {
      inputs: entries.length > 0 ? Object.fromEntries(entries) : undefined,
      isTracked: !this.hasUntrackedInputs() && !this.hasReadWrittenPath(),
    };
  }

  private hasUntrackedInputs(): boolean {
    return this.tracker.listRelatedTrackers().some((tracker) => tracker.hasUntrackedInputs);
  }

  /** Such a path is left out of the inputs, although the user may edit it too. */
  private hasReadWrittenPath(): boolean {
    return this.tracker
      .listRelatedTrackers()
      .some(({ signatures }) => signatures.keys().some(isWrittenByPlugIn));
  }

  private listInputs(): [path: string, signature: string][] {
    const mayHaveUntrackedWrites = this.hasUntrackedInputs();
    const isInput = (path: string): boolean =>
      !this.codeFiles.has(path) &&
      !isWrittenByPlugIn(path) &&
      !this.excludedPatterns.some((pattern) => path === pattern || matchesGlob(path, pattern)) &&
      // A recent or deleted file may be the output of a program that the module has started.
      (!mayHaveUntrackedWrites || predatesProcess(path));
    return this.tracker
      .listRelatedTrackers()
      .flatMap(({ signatures }) => [...signatures])
      .filter(([path]) => isInput(path));
  }
}

function predatesProcess(path: string): boolean {
  return (getFileStats(path)?.ctimeMs ?? Infinity) < performance.timeOrigin;
}
