// Runs a solver on one instance with several seeds, if its cost can depend on the seed.
//
// An instance that is selected for its high mean on some seeds has a mean that is biased upwards.
// Each stage of a hunt therefore has its own seeds, and the final check's seeds select nothing.
import type { Run } from "@steiner12/graph";

/** The seeds of one stage of a hunt. */
export interface SeedRange {
  /** The first seed is the hunt's seed plus `offset`, and the others are consecutive. */
  readonly offset: number;
  readonly minCount: number;
  readonly maxCount: number;
  /** After `minCount` runs, no seed is added once the runs have taken this long in total. */
  readonly budgetSeconds: number;
}

/** The seeds of each stage. No two ranges overlap. */
export const SEED_RANGES = {
  // The search computes this mean at every step, so each additional seed slows it down.
  step: { offset: 0, minCount: 1, maxCount: 4, budgetSeconds: 0.5 },
  confirmation: { offset: 100, minCount: 1, maxCount: 32, budgetSeconds: 0.5 },
  ranking: { offset: 200, minCount: 1, maxCount: 64, budgetSeconds: 1 },
  shrinking: { offset: 300, minCount: 1, maxCount: 64, budgetSeconds: 1 },
  // A long chain averages over its many blocks, so it needs few seeds.
  longChain: { offset: 500, minCount: 2, maxCount: 16, budgetSeconds: 0.5 },
  selection: { offset: 600, minCount: 2, maxCount: 256, budgetSeconds: 0.1 },
  table: { offset: 1000, minCount: 3, maxCount: 400, budgetSeconds: 1 },
  check: { offset: 2000, minCount: 5, maxCount: 1000, budgetSeconds: 5 },
} as const satisfies Record<string, SeedRange>;

/** The solver's runs on one instance. A deterministic solver has one run. */
export interface Sample {
  readonly runCount: number;
  readonly meanCost: number;
  /** The standard error of `meanCost`. It is 0 if all runs have the same cost. */
  readonly standardError: number;
  /** The first run with the highest cost. */
  readonly worstRun: Run;
  readonly worstSeed: number;
}

/** Calls `runWithSeed` with each seed of the range, or only once if that run is not randomised. */
export async function collectSample(
  runWithSeed: (seed: number) => Promise<Run>,
  baseSeed: number,
  { offset, minCount, maxCount, budgetSeconds }: SeedRange,
): Promise<Sample> {
  const firstSeed = baseSeed + offset;
  const firstRun = await runWithSeed(firstSeed);
  const seedCount = firstRun.randomised ? maxCount : 1;
  let [worstRun, worstSeed] = [firstRun, firstSeed];
  const costs = [firstRun.tree.cost];
  for (let totalSeconds = firstRun.seconds; costs.length < seedCount;) {
    if (costs.length >= minCount && totalSeconds >= budgetSeconds) break;
    const seed = firstSeed + costs.length;
    const run = await runWithSeed(seed);
    costs.push(run.tree.cost);
    totalSeconds += run.seconds;
    if (run.tree.cost > worstRun.tree.cost) [worstRun, worstSeed] = [run, seed];
  }
  const runCount = costs.length;
  const meanCost = costs.reduce((sum, cost) => sum + cost) / runCount;
  const sumOfSquares = costs.reduce((sum, cost) => sum + (cost - meanCost) ** 2, 0);
  const standardError = runCount > 1 ? Math.sqrt(sumOfSquares / (runCount - 1) / runCount) : 0;
  return { runCount, meanCost, standardError, worstRun, worstSeed };
}
