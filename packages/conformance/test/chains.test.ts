import {
  computeChainOptimum,
  createChain,
  createInstance,
  listEdges,
  TOPOLOGIES,
} from "@steiner12/graph";
import { expect, test } from "vitest";
import { listChainFactories } from "../src/chains.ts";
import { bruteForceOptimum, smallInstances } from "../src/index.ts";

const countNonTerminals = ({ nodeCount, terminals }) => nodeCount - terminals.length;

test("the optima of the worst-case chains agree with brute force", () => {
  const testCases = listChainFactories()
    .flatMap((createCase) => [1, 2, 3, 4].map(createCase))
    .filter(({ instance }) => countNonTerminals(instance) <= 13);
  expect(testCases).toHaveLength(56);
  for (const { name, instance, optimum } of testCases) {
    expect(bruteForceOptimum(instance), name).toBe(optimum);
  }
});

test.each(TOPOLOGIES)("the optimum of a %s of any block agrees with brute force", (topology) => {
  const caseCounts = { true: 0, false: 0 };
  for (const block of smallInstances(150)) {
    if (countNonTerminals(block) > 3) continue;
    const link = block.isTerminal.indexOf(0);
    const terminals = [...block.terminals, link];
    const blockWithLink = createInstance({ ...block, edges: listEdges(block), terminals });
    const cost = bruteForceOptimum(block);
    const usesLink = bruteForceOptimum(blockWithLink) === cost;
    caseCounts[usesLink]++;
    for (const copyCount of [1, 2, 3]) {
      const chain = createChain(block, { link, copyCount, topology, terminalsFirst: usesLink });
      expect(computeChainOptimum({ cost, usesLink }, copyCount, topology)).toBe(
        bruteForceOptimum(chain),
      );
    }
  }
  expect(Math.min(...Object.values(caseCounts))).toBeGreaterThan(5);
});
