import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { InputError } from "@steiner12/graph";
import { OutputDirectory } from "@steiner12/output";
import { findBaseDir, recordDirectory } from "./base-dir.ts";
import type { DerivedFiles } from "./harness.ts";
import { Journal } from "./journal.ts";
import { readManifest } from "./manifest.ts";
import {
  findPlanConflicts,
  findResultErrors,
  iterateResults,
  type ShardDirectory,
} from "./merge-conflicts.ts";
import { SINGLE_SHARD } from "./plan.ts";
import type { Result } from "./schemas.ts";
import { getSeedProbeKey, readSeedProbe } from "./seed-probe.ts";
import { BROKEN_CLAIM_FILES, SweepDirectory } from "./sweep-directory.ts";
import type { TruncatedList } from "./truncated-list.ts";
import { type SweepSummary, writeResults } from "./write-results.ts";

/** Merges the shards of one sweep. It writes nothing unless they are complete and consistent. */
export async function mergeSweeps(
  directories: readonly string[],
  outputDirectory: string,
  derivedFiles: DerivedFiles,
): Promise<SweepSummary> {
  const shards = directories.map((directory) => openShard(directory, outputDirectory));
  try {
    const { sweepFile, plan } = shards[0].manifest;
    throwIfAny([findPlanConflicts(shards)]);
    throwIfAny(findResultErrors(shards, plan));
    const baseDir = findBaseDir(shards[0].directory, sweepFile);
    const location = baseDir === undefined ? undefined : recordDirectory(outputDirectory, baseDir);
    const manifest = {
      sweepFile: { ...sweepFile, folder: location },
      shard: SINGLE_SHARD,
      origins: shards.flatMap((shard) => shard.manifest.origins),
      plan,
    };
    return await SweepDirectory.use(outputDirectory, manifest, derivedFiles, async (target) => {
      copyResults(shards, target);
      await copyBrokenClaims(directories, new OutputDirectory(outputDirectory));
      return writeResults(target);
    });
  } finally {
    for (const { journal } of shards) journal.close();
  }
}

function openShard(directory: string, outputDirectory: string): ShardDirectory {
  const manifest = readManifest(directory);
  if (manifest === undefined) {
    throw new InputError(
      `${directory} ${existsSync(directory) ? "is not the directory of a sweep" : "is missing"}`,
    );
  }
  if (existsSync(outputDirectory) && realpathSync(outputDirectory) === realpathSync(directory)) {
    throw new InputError(`--out ${outputDirectory} is also one of the directories to merge`);
  }
  return { directory, manifest, journal: new Journal(directory, "read") };
}

function throwIfAny(errorLists: readonly TruncatedList[]): void {
  const lines = errorLists.flatMap((errorList) => errorList.formatLines());
  if (lines.length > 0) throw new InputError(["nothing was merged.", ...lines].join("\n"));
}

function copyResults(shards: readonly ShardDirectory[], target: SweepDirectory): void {
  const { plan } = target.manifest;
  const copyResult = (key: string, result: Result | undefined): void => {
    if (result && !isDeepStrictEqual(target.get(key), result)) target.append(key, result);
  };
  for (const { step, shardResults } of iterateResults(shards, plan)) {
    copyResult(step.key, shardResults[0].result);
  }
  for (const solver of plan.solvers) {
    // A program is randomised if any shard has found it to be.
    const decisiveShard =
      shards.find(({ journal }) => readSeedProbe(journal, solver) === true) ??
      shards.find(({ journal }) => readSeedProbe(journal, solver) === false);
    const key = getSeedProbeKey(solver);
    copyResult(key, decisiveShard?.journal.get(key));
  }
}

async function copyBrokenClaims(
  directories: readonly string[],
  output: OutputDirectory,
): Promise<void> {
  for (const directory of directories) {
    for (const name of new OutputDirectory(directory).findFiles(BROKEN_CLAIM_FILES)) {
      await output.writeFile(name, readFileSync(join(directory, name)));
    }
  }
}
