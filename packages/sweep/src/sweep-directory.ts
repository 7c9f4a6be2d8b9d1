import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { assertNoStoredResults, type FilePatterns, OutputDirectory } from "@steiner12/output";
import type { DerivedFiles } from "./harness.ts";
import { Journal } from "./journal.ts";
import { type Lock, lockDirectory } from "./lock.ts";
import { readManifest, writeManifest } from "./manifest.ts";
import type { Manifest, Origin, Result } from "./schemas.ts";

export const BROKEN_CLAIMS_DIRECTORY = "broken-claims";
export const BROKEN_CLAIM_FILES: FilePatterns = { [BROKEN_CLAIMS_DIRECTORY]: /-[0-9a-f]{8}\.stp$/ };

/** A sweep's directory, locked for writing. */
export class SweepDirectory {
  private readonly journal: Journal;
  readonly path: string;
  manifest: Manifest;
  readonly derivedFiles: DerivedFiles;
  private readonly lock: Lock;
  /** Whether the journal held any result when it was opened. */
  hasStoredResults = false;

  private constructor(
    directory: string,
    manifest: Manifest,
    derivedFiles: DerivedFiles,
    lock: Lock,
  ) {
    this.path = directory;
    this.manifest = manifest;
    this.derivedFiles = derivedFiles;
    this.lock = lock;
    this.journal = new Journal(directory, "append", () => (this.hasStoredResults = true));
  }

  /** Creates the directory or opens the existing one, and holds its lock while the action runs. */
  static async use<Value>(
    directory: string,
    newManifest: Manifest,
    derivedFiles: DerivedFiles,
    action: (sweepDirectory: SweepDirectory) => Promise<Value>,
  ): Promise<Value> {
    assertNoStoredResults(directory, ["reproduce", "nightly"]);
    await new OutputDirectory(directory).assertWritable([]);
    mkdirSync(directory, { recursive: true });
    const lock = await lockDirectory(directory);
    let sweepDirectory: SweepDirectory | undefined;
    try {
      const storedManifest = readManifest(directory);
      const output = new OutputDirectory(directory);
      // A journal without a manifest was not written by a sweep.
      const journal = storedManifest === undefined ? ["journal.jsonl"] : [];
      await output.assertWritable([
        ...journal,
        "runs.csv",
        ...output.findFiles(BROKEN_CLAIM_FILES),
      ]);
      await derivedFiles.assertWritable(output);
      removeTemporaryFiles(directory);
      if (storedManifest !== undefined && !hasSameRows(storedManifest, newManifest)) {
        // The old tables are removed, since a reader could take them for those of the new plan.
        await derivedFiles.remove(output);
        await output.removeFiles(["runs.csv"]);
      }
      const manifest = {
        ...newManifest,
        origins: [...(storedManifest?.origins ?? []), ...newManifest.origins],
      };
      await writeManifest(directory, manifest);
      sweepDirectory = new SweepDirectory(directory, manifest, derivedFiles, lock);
      return await action(sweepDirectory);
    } finally {
      sweepDirectory?.journal.close();
      await lock.release();
    }
  }

  get corruptLineCount(): number {
    return this.journal.corruptLineCount;
  }

  get(key: string): Result | undefined {
    return this.journal.get(key);
  }

  append(key: string, result: Result): void {
    this.lock.assertHeld();
    this.journal.append(key, result);
  }

  async addOrigins(origins: Iterable<Origin>): Promise<void> {
    this.manifest = { ...this.manifest, origins: [...this.manifest.origins, ...origins] };
    await writeManifest(this.path, this.manifest);
  }
}

/**
 * Files are written under a temporary name and then renamed, so a kill can leave such a file
 * behind.
 */
function removeTemporaryFiles(directory: string): void {
  const temporaryFiles = readdirSync(directory).filter((name) =>
    /^\.steiner12-.*\.tmp$/.test(name),
  );
  for (const name of temporaryFiles) rmSync(join(directory, name), { force: true });
}

function hasSameRows(a: Manifest, b: Manifest): boolean {
  return JSON.stringify([a.plan, a.shard]) === JSON.stringify([b.plan, b.shard]);
}
