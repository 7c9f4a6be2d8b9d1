import { exact } from "@steiner12/exact";
import { type BlockOptimum, type Instance, type Run, runSolver } from "@steiner12/graph";
import { type Block, listNonTerminals, toInstance } from "./block.ts";

// For a block within these limits, enumerating the sets of non-terminals is faster than `exact`.
const MAX_BITMASK_NODE_COUNT = 30;
const MAX_BITMASK_NON_TERMINAL_COUNT = 11;

const EXACT_TIMEOUT_SECONDS = 10;

/** Runs `exact` for at most `EXACT_TIMEOUT_SECONDS`. */
export function runExact(instance: Instance): Run {
  return runSolver(exact, instance, { trusted: true, timeLimit: EXACT_TIMEOUT_SECONDS });
}

/** Returns the optimum of a block with at least two terminals, or undefined if `exact` times out. */
export function computeBlockOptimum(block: Block): BlockOptimum | undefined {
  const nonTerminals = listNonTerminals(block);
  if (
    block.isTerminal.length <= MAX_BITMASK_NODE_COUNT &&
    nonTerminals.length <= MAX_BITMASK_NON_TERMINAL_COUNT
  ) {
    return enumerateSubsets(block, nonTerminals);
  }
  const { tree, optimal } = runExact(toInstance(block));
  if (!optimal) return undefined;
  const { cost } = tree;
  if (block.link < 0) return { cost, usesLink: false };
  const isTerminal = block.isTerminal.with(block.link, true);
  const runWithLink = runExact(toInstance({ ...block, isTerminal }));
  if (runWithLink.tree.cost === cost) return { cost, usesLink: true };
  return runWithLink.lowerBound > cost ? { cost, usesLink: false } : undefined;
}

/**
 * Enumerates the sets S of non-terminals as bitmasks. The cheapest tree on the terminals R and on S
 * costs |R| + |S| + components(G[R ∪ S]) − 2.
 */
function enumerateSubsets(
  { isTerminal, edges, link }: Block,
  nonTerminals: readonly number[],
): BlockOptimum {
  const neighbourMasks = isTerminal.map(() => 0);
  for (const edge of edges) {
    neighbourMasks[edge[0]] |= 1 << edge[1];
    neighbourMasks[edge[1]] |= 1 << edge[0];
  }
  const linkMask = link < 0 ? 0 : 1 << link;
  let [minCost, usesLink] = [Infinity, false];

  const visitSubset = (nodeMask: number, size: number, firstIndex: number): void => {
    const cost = size + countComponents(neighbourMasks, nodeMask) - 2;
    if (cost < minCost) [minCost, usesLink] = [cost, false];
    if (cost === minCost && (nodeMask & linkMask) !== 0) usesLink = true;
    // A tree with one more node costs at least `size`, which prunes the supersets.
    for (let i = firstIndex; i < nonTerminals.length && size <= minCost; i++) {
      visitSubset(nodeMask | (1 << nonTerminals[i]), size + 1, i + 1);
    }
  };
  const terminalMask = isTerminal.reduce((mask, flag, v) => mask | (Number(flag) << v), 0);
  visitSubset(terminalMask, isTerminal.length - nonTerminals.length, 0);
  return { cost: minCost, usesLink };
}

function countComponents(neighbourMasks: readonly number[], nodeMask: number): number {
  let count = 0;
  for (let unvisitedMask = nodeMask; unvisitedMask !== 0; count++) {
    for (let frontier = unvisitedMask & -unvisitedMask; frontier !== 0;) {
      unvisitedMask &= ~frontier;
      const v = 31 - Math.clz32(frontier);
      frontier = (frontier ^ (1 << v)) | (neighbourMasks[v] & unvisitedMask);
    }
  }
  return count;
}
