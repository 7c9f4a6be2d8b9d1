import type { Random, Topology } from "@steiner12/graph";
import { type Block, listTerminals } from "./block.ts";
import { applyRandomMove, type Neighbourhood } from "./moves.ts";
import { computeScore, type CostFunction, type ScoredBlock } from "./score.ts";

/**
 * The length of the chain that scores a step. A path of three has an interior copy. A star or a hub
 * needs four to differ from a path.
 */
export const STEP_COPY_COUNTS: Readonly<Record<Topology, number>> = { path: 3, star: 4, hub: 4 };

// The temperatures are in units of 1 / |R|, which is about what one more edge in the solver's tree
// adds to a ratio. They are low, so a worse block is rarely accepted. Progress comes from moves
// between blocks of equal score, and restarts escape local optima.
const INITIAL_TEMPERATURE = 0.12;
const FINAL_TEMPERATURE = 0.04;

interface AnnealingSettings {
  /** The number of blocks to score, including the initial one. */
  readonly stepCount: number;
  readonly neighbourhood: Neighbourhood;
  readonly random: Random;
  /** It is called once after each step. */
  readonly shouldStop: () => boolean;
}

/** Two estimators of the solver's cost. They differ only if the solver is randomised. */
interface CostFunctions {
  readonly estimateCost: CostFunction;
  /** It uses more seeds than `estimateCost`, and different ones. */
  readonly confirmCost: CostFunction;
}

/** Runs simulated annealing from `initialBlock`, and returns the block with the highest score. */
export async function annealBlock(
  initialBlock: Block,
  { estimateCost, confirmCost }: CostFunctions,
  { stepCount, neighbourhood, random, shouldStop }: AnnealingSettings,
): Promise<Block> {
  const unit = 1 / listTerminals(initialBlock).length;
  const maxCopyCount = STEP_COPY_COUNTS[initialBlock.topology];
  const initialScore = await computeScore(initialBlock, confirmCost, { maxCopyCount });
  let currentBlock: ScoredBlock = { block: initialBlock, score: initialScore };
  let bestBlock = currentBlock;
  for (let step = 1; !shouldStop() && step < stepCount; step++) {
    const temperature =
      INITIAL_TEMPERATURE + ((FINAL_TEMPERATURE - INITIAL_TEMPERATURE) * step) / stepCount;
    // The threshold is drawn first, so that a block that cannot reach it is not run as a chain.
    const threshold = currentBlock.score + unit * temperature * Math.log(random());
    const block = applyRandomMove(currentBlock.block, neighbourhood, random);
    const settings = { maxCopyCount, threshold };
    let score = await computeScore(block, estimateCost, settings);
    // The maximum of thousands of noisy estimates is biased, so a new best score is confirmed.
    if (score > bestBlock.score) score = await computeScore(block, confirmCost, settings);
    if (score >= threshold) currentBlock = { block, score };
    if (score > bestBlock.score) bestBlock = currentBlock;
  }
  return bestBlock.block;
}
