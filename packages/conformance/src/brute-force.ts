import type { Instance } from "@steiner12/graph";

const MAX_NON_TERMINAL_COUNT = 22;

/**
 * The optimum, as the least |R| + |S| + components(G[R ∪ S]) − 2 over every set S of
 * non-terminals. It is the oracle for the solvers, so it shares no code with them.
 */
export function bruteForceOptimum(instance: Instance): number {
  const { nodeCount, terminals, isTerminal } = instance;
  if (terminals.length < 2) return 0;
  const nonTerminals = Array.from({ length: nodeCount }, (_, v) => v).filter(
    (v) => isTerminal[v] === 0,
  );
  if (nonTerminals.length > MAX_NON_TERMINAL_COUNT) {
    throw new RangeError(
      `expected at most ${MAX_NON_TERMINAL_COUNT} non-terminals, got ${nonTerminals.length}`,
    );
  }
  const isSelected = new Uint8Array(nodeCount);
  let minCost = Infinity;
  for (let subset = 0; subset < 2 ** nonTerminals.length; subset++) {
    let size = terminals.length;
    isSelected.set(isTerminal);
    for (let i = 0; i < nonTerminals.length; i++)
      size += isSelected[nonTerminals[i]] = (subset >> i) & 1;
    if (size - 1 < minCost)
      minCost = Math.min(minCost, size + countAndClearComponents(instance, isSelected) - 2);
  }
  return minCost;
}

/** Clears `isSelected` one component at a time, and returns the number of components. */
function countAndClearComponents(
  { offsets, neighbours }: Instance,
  isSelected: Uint8Array,
): number {
  let componentCount = 0;
  for (let start = 0; start < isSelected.length; start++) {
    if (isSelected[start] === 0) continue;
    componentCount++;
    isSelected[start] = 0;
    const queue = [start];
    for (const u of queue) {
      for (let i = offsets[u]; i < offsets[u + 1]; i++) {
        if (isSelected[neighbours[i]] === 1) queue.push(neighbours[i]);
        isSelected[neighbours[i]] = 0;
      }
    }
  }
  return componentCount;
}
