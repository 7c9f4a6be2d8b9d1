import { type Block, listNodes, listNonTerminals, listTerminals, renumberBlock } from "./block.ts";
import { computeScore, type CostFunction } from "./score.ts";

export interface ShrinkResult {
  readonly block: Block;
  /** Whether removing any one node or edge lowers the score. It is false only after a timeout. */
  readonly isMinimal: boolean;
}

interface ShrinkSettings {
  readonly tolerance: number;
  readonly shouldStop: () => boolean;
}

/** Removes nodes and edges while the score stays within `tolerance` of the highest score so far. */
export async function shrinkBlock(
  block: Block,
  computeCost: CostFunction,
  { tolerance, shouldStop }: ShrinkSettings,
): Promise<ShrinkResult> {
  let threshold = (await computeScore(block, computeCost)) - tolerance;
  let reductions = listReductions(block);
  // The reductions are tried cyclically, until all of them have failed since the last success.
  for (let index = 0, failureCount = 0; failureCount < reductions.length;) {
    if (shouldStop()) return { block, isMinimal: false };
    index %= reductions.length;
    const candidate = reductions[index]();
    const score = await computeScore(candidate, computeCost, { threshold });
    if (score >= threshold) {
      [block, threshold, failureCount] = [candidate, Math.max(threshold, score - tolerance), 0];
      reductions = listReductions(block);
    } else {
      index++;
      failureCount++;
    }
  }
  return { block, isMinimal: true };
}

/** Each reduction removes one node, removes one edge, or numbers the terminals first. */
function listReductions(block: Block): (() => Block)[] {
  const nodes = listNodes(block);
  const terminals = listTerminals(block);
  const nonTerminals = listNonTerminals(block);
  const removableNodes = terminals.length > 2 ? nodes : nonTerminals;
  const hasTerminalsFirst = terminals.every((v, i) => v === i);
  return [
    ...removableNodes.map((v) => () => renumberBlock(block, nodes.toSpliced(v, 1))),
    ...block.edges.map((_, i) => () => ({ ...block, edges: block.edges.toSpliced(i, 1) })),
    ...(hasTerminalsFirst ? [] : [() => renumberBlock(block, [...terminals, ...nonTerminals])]),
  ];
}
