import { basename } from "node:path";
import { setFlagsFromString } from "node:v8";
import { recordDirectory } from "./base-dir.ts";
import { type Harness, importFamilies } from "./harness.ts";
import { hashValues } from "./hashes.ts";
import { getCommit, getCurrentOrigin } from "./origin.ts";
import { runPendingSteps } from "./pending-steps.ts";
import { SINGLE_SHARD } from "./plan.ts";
import { withProofsFrom } from "./proofs.ts";
import type { Manifest, Plan, Shard } from "./schemas.ts";
import { withCurrentInputs } from "./staleness/inputs.ts";
import { discardStaleResults } from "./staleness/spot-check.ts";
import { type Executor, getReadOptions } from "./steps.ts";
import { SweepDirectory } from "./sweep-directory.ts";
import { readSweepFile } from "./sweep-file/read.ts";
import { TruncatedList } from "./truncated-list.ts";
import { saveBrokenClaims, type SweepSummary, writeResults } from "./write-results.ts";

export interface SweepSettings {
  readonly out: string;
  readonly shard?: Shard;
  readonly retryFailed?: boolean;
  readonly wrapperSettings?: Plan["wrapperSettings"];
  /**
   * Directories of earlier sweeps. An optimum that the same exact solver proved there is reused.
   */
  readonly proofsFrom?: readonly string[];
}

/** Executes the runs of a sweep file that the output directory lacks, then writes its tables. */
export async function executeSweep(
  path: string,
  settings: SweepSettings,
  harness: Harness,
): Promise<SweepSummary> {
  // This process retains little data, but by default V8 lets the heap grow to four times that
  // before it collects garbage. A lower factor keeps the memory of a long sweep flat.
  setFlagsFromString("--heap-growing-percent=30");
  const { text, baseDir, plan } = await readSweepFile(path, harness.families);
  const manifest: Manifest = {
    sweepFile: {
      name: basename(path),
      commit: getCommit(baseDir),
      text,
      folder: recordDirectory(settings.out, baseDir),
    },
    shard: settings.shard ?? SINGLE_SHARD,
    origins: [getCurrentOrigin()],
    plan: { ...plan, wrapperSettings: settings.wrapperSettings },
  };
  warnOfDuplicateFiles(plan);
  const executor = await harness.startExecutor();
  try {
    return await SweepDirectory.use(
      settings.out,
      manifest,
      harness.derivedFiles,
      async (directory) => {
        await completeJournal(directory, baseDir, settings, executor).finally(() =>
          executor.close(),
        );
        if (executor.origins) await directory.addOrigins(executor.origins);
        const summary = await writeResults(directory);
        if (!summary.passed) {
          await saveBrokenClaims(directory, baseDir, await importFamilies(harness.families));
        }
        return summary;
      },
    );
  } finally {
    await executor.close();
  }
}

async function completeJournal(
  directory: SweepDirectory,
  baseDir: string,
  { shard, retryFailed, proofsFrom = [] }: SweepSettings,
  executor: Executor,
): Promise<void> {
  if (directory.corruptLineCount > 0) {
    console.error(`sweep: ignoring ${directory.corruptLineCount} damaged lines of the journal`);
  }
  const store = withCurrentInputs(withProofsFrom(proofsFrom, directory), baseDir);
  const state = { plan: directory.manifest.plan, shard, baseDir, store, retryFailed };
  if (directory.hasStoredResults) {
    for (const plugIn of await discardStaleResults(state, executor)) {
      console.error(`sweep: ${plugIn} no longer gives a stored result, so all are computed again`);
    }
  }
  await runPendingSteps("sweep", state, executor);
}

/** A pattern can reach one file through a link or a copy, which shrinks the sample. */
function warnOfDuplicateFiles(plan: Plan): void {
  const firstPaths = new Map<string, string>();
  const duplicates = new TruncatedList(
    "sweep: copies of a file, which count only once in the means",
  );
  for (const parameterSet of plan.cells) {
    if (!("path" in parameterSet)) continue;
    const { path, fileHash } = parameterSet;
    const firstPath = firstPaths.getOrInsert(
      hashValues(fileHash, getReadOptions(parameterSet)),
      path,
    );
    if (firstPath !== path) duplicates.add(`${path} is the same as ${firstPath}`);
  }
  if (duplicates.count > 0) console.error(duplicates.formatLines().join("\n"));
}
