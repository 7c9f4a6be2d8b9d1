import { createRandom, randomBelow } from "@steiner12/graph";

/** A random set cover instance, which `exact` cannot finish in minutes. */
export function createHardGraph(terminalCount = 400) {
  const random = createRandom("hard graph");
  const edges = Array.from({ length: 6 * terminalCount }, (_, i) => [
    terminalCount + (i % terminalCount),
    randomBelow(random, terminalCount),
  ]);
  const nodes = [...Array(2 * terminalCount).keys()];
  return { nodes, edges, terminals: nodes.slice(0, terminalCount) };
}
