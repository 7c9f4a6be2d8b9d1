// The outline of a hunt: search for a block, compare its chains with the built-in ones, and save
// the worst. The search uses an estimated score, but every reported figure is a `Measurement`.
import { readInstance, stpText } from "@steiner12/formats";
import { createWorstCaseBlock, InputError, type Instance } from "@steiner12/graph";
import { startProgress } from "@steiner12/runner/progress";
import { findViolation, type Selection, selectWorstSeries } from "./chains/select.ts";
import { createSeriesInstance, type Measurement } from "./chains/series.ts";
import { type HuntFiles, saveChain, writeHuntFile } from "./output-files.ts";
import {
  type Block,
  getMaxCopyCount,
  MAX_CHAIN_SIZE,
  toBlock,
  toInstance,
} from "./search/block.ts";
import { runExact } from "./search/optimum.ts";
import { type SearchLimits, searchBlocks, type SearchResult } from "./search/search.ts";
import { type Sample, SEED_RANGES, type SeedRange } from "./target/sample.ts";
import { SolverFailure } from "./target/solver-failure.ts";
import { SolverPool } from "./target/solver-pool.ts";
import type { TargetSettings } from "./target/target-solver.ts";

const HEAP_MEGABYTES = 512;
/** The limit on the user's block leaves capacity for the nodes that a restart adds. */
const MAX_USER_BLOCK_SIZE = { ...MAX_CHAIN_SIZE, nodeCount: MAX_CHAIN_SIZE.nodeCount - 10 };
/** A program's randomness is probed on this many `crossed` blocks, which have many ties. */
const PROBE_COPY_COUNT = 4;

export interface HuntSettings extends TargetSettings, SearchLimits {
  readonly files: HuntFiles;
  readonly from?: { readonly file: string; readonly instance: Instance };
}

export interface HuntReport extends Selection {
  readonly search: SearchResult;
  readonly claimedRatio?: number;
  /** `worstChain`, read from its file and run on new seeds. It is absent if `exact` timed out. */
  readonly recheckedChain?: Measurement;
  /** Whether the worst run on `worstChain` gives the same cost again with the same seed. */
  readonly isRepeatable: boolean;
}

export type HuntResult = { readonly label: string } & (
  { readonly failure: string } | { readonly report: HuntReport }
);

/**
 * Searches for an instance on which a solver's ratio is high, and saves it. If the solver fails,
 * the instance on which it failed is saved instead.
 */
export async function huntWorstCase(settings: HuntSettings): Promise<HuntResult> {
  const { from, files, runLimit } = settings;
  await using pool = await SolverPool.open({ ...settings, heapMegabytes: HEAP_MEGABYTES });
  const { label, claimedRatio } = pool.identity;
  const userBlock = from && toUserBlock(from.file, from.instance);
  try {
    const crossedBlock = createWorstCaseBlock("crossed");
    await pool.probeRandomness(
      toInstance(toBlock(crossedBlock.instance, crossedBlock.link), PROBE_COPY_COUNT),
    );
    const search = await searchBlocks(pool, settings, userBlock);
    await pool.probeRandomness(toInstance(search.block, getMaxCopyCount(search.block)));

    const selection = await selectWithProgress(pool, search.block, runLimit);
    const checks = await saveAndRecheck(pool, selection, settings);
    const counterexample =
      selection.counterexample ??
      (checks.recheckedChain && findViolation([checks.recheckedChain], claimedRatio));
    return { label, report: { ...selection, ...checks, counterexample, search, claimedRatio } };
  } catch (error) {
    if (!(error instanceof SolverFailure)) throw error;
    const comment = { name: "hunt", remark: `${label} fails on this instance: ${error.message}` };
    await writeHuntFile(files, files.worst.instance, stpText(error.instance, comment));
    return { label, failure: error.message };
  }
}

function toUserBlock(file: string, instance: Instance): Block {
  const { nodeCount, edgeCount, terminals } = instance;
  if (nodeCount > MAX_USER_BLOCK_SIZE.nodeCount || edgeCount > MAX_USER_BLOCK_SIZE.edgeCount) {
    throw new InputError(
      `${file}: too large for --from: ${nodeCount} nodes and ${edgeCount} edges, and the limit is ` +
        `${MAX_USER_BLOCK_SIZE.nodeCount} nodes and ${MAX_USER_BLOCK_SIZE.edgeCount} edges`,
    );
  }
  if (terminals.length < 2) {
    throw new InputError(`${file}: a ratio needs at least 2 terminals, got ${terminals.length}`);
  }
  if (!runExact(instance).optimal) {
    throw new InputError(
      `${file}: too hard for --from: exact timed out before proving its optimum`,
    );
  }
  return toBlock(instance);
}

function selectWithProgress(pool: SolverPool, block: Block, runLimit: number): Promise<Selection> {
  const progress = startProgress("hunt");
  let chainCount = 0;
  const sampleSolver = (instance: Instance, seeds: SeedRange): Promise<Sample> =>
    pool
      .sampleSolver(instance, seeds)
      .finally(() => progress.setStatus(`${++chainCount} chains measured`));
  const { claimedRatio } = pool.identity;
  return selectWorstSeries(block, { sampleSolver, runLimit, claimedRatio }).finally(() =>
    progress.stop(),
  );
}

/** Saves the worst chain and the block, and checks the saved chain independently of the selection. */
async function saveAndRecheck(
  pool: SolverPool,
  { worstChain: chain, worstResult }: Selection,
  { files, seed }: HuntSettings,
): Promise<Pick<HuntReport, "recheckedChain" | "isRepeatable">> {
  const { label } = pool.identity;
  const exactRun = runExact(createSeriesInstance(chain.series, chain.copyCount));
  if (chain.optimum < exactRun.lowerBound || chain.optimum > exactRun.tree.cost) {
    throw new Error(`exact contradicts the chain's derived optimum ${chain.optimum}`);
  }
  await saveChain(files, "worst", { chain, exactRun, label });
  await saveChain(files, "block", {
    chain: worstResult.measurements[0],
    exactRun: runExact(createSeriesInstance(worstResult.series, 1)),
    label,
  });

  const { instance } = await readInstance(files.worst.instance);
  const sample = await pool.sampleSolver(instance, SEED_RANGES.check);
  const worstSeedOnly = { ...SEED_RANGES.check, offset: chain.worstSeed - seed, maxCount: 1 };
  const repetition = await pool.sampleSolver(instance, worstSeedOnly);
  return {
    recheckedChain: exactRun.optimal ? { ...chain, ...sample } : undefined,
    isRepeatable: repetition.meanCost === chain.worstRun.tree.cost,
  };
}
