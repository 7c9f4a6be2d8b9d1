import { TOPOLOGIES } from "@steiner12/graph";
import { STEP_COPY_COUNTS } from "./anneal.ts";
import { type Block, listNonTerminals } from "./block.ts";
import { computeScore, type CostFunction, type ScoredBlock } from "./score.ts";

/**
 * Returns `block` with the link that has the highest score in any topology. An instance file does
 * not identify its link, and annealing rarely tries the right one before it has changed the edges.
 */
export async function chooseLink(
  block: Block,
  computeCost: CostFunction,
  shouldStop: () => boolean,
): Promise<Block> {
  let bestBlock: ScoredBlock = { block, score: 0 };
  for (const link of listNonTerminals(block)) {
    for (const topology of TOPOLOGIES) {
      if (shouldStop()) return bestBlock.block;
      const candidate = { ...block, link, topology };
      const settings = { maxCopyCount: STEP_COPY_COUNTS[topology], threshold: bestBlock.score };
      const score = await computeScore(candidate, computeCost, settings);
      if (score > bestBlock.score) bestBlock = { block: candidate, score };
    }
  }
  return bestBlock.block;
}
