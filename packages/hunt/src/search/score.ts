import { computeChainOptimum, type Instance } from "@steiner12/graph";
import { type Block, getMaxCopyCount, toInstance } from "./block.ts";
import { computeBlockOptimum } from "./optimum.ts";

/** Returns the cost of the target solver's tree or, if it is randomised, the mean over some seeds. */
export type CostFunction = (instance: Instance) => Promise<number>;

export interface ScoredBlock {
  readonly block: Block;
  readonly score: number;
}

interface ScoreSettings {
  /** An upper limit on the length of the chain, in addition to `getMaxCopyCount`. */
  readonly maxCopyCount?: number;
  /** A score below `threshold` is rejected, so it may be underestimated. */
  readonly threshold?: number;
}

/**
 * Returns the value that the search maximises: the block's ratio or, if it is higher, an estimate of
 * the limit of its chains' ratios. It is 0 if the block's optimum cannot be proven in time.
 *
 * A chain can be worse than its block, because the optimum saves by the edges between the links,
 * where a solver may pay for non-edges. If the block has the optimum c and costs the solver s, and
 * the solver misses a fraction f of that saving, the limit is (s + 1 + f) / (c + 1).
 */
export async function computeScore(
  block: Block,
  computeCost: CostFunction,
  { maxCopyCount = Infinity, threshold = 0 }: ScoreSettings = {},
): Promise<number> {
  const optimum = computeBlockOptimum(block);
  if (optimum === undefined) return 0;
  const blockCost = await computeCost(toInstance(block));
  const blockRatio = blockCost / optimum.cost;
  const computeLimit = (missedFraction: number): number =>
    (blockCost + 1 + missedFraction) / (optimum.cost + 1);

  const copyCount = Math.min(maxCopyCount, getMaxCopyCount(block));
  const computeUnlinkedCost = (cost: number): number => copyCount * (cost + 2) - 2;
  const linkSaving =
    computeUnlinkedCost(optimum.cost) - computeChainOptimum(optimum, copyCount, block.topology);
  if (linkSaving === 0 || computeLimit(1) < threshold) return blockRatio;
  const chainCost = await computeCost(toInstance(block, copyCount));
  const missedSaving = linkSaving - (computeUnlinkedCost(blockCost) - chainCost);
  return Math.max(blockRatio, computeLimit(missedSaving / linkSaving));
}
