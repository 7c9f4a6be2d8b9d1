import { bruteForceOptimum, smallInstances } from "@steiner12/conformance";
import { exact } from "@steiner12/exact";
import {
  computeChainOptimum,
  createRandom,
  listEdges,
  runSolver,
  TOPOLOGIES,
} from "@steiner12/graph";
import { raywardSmith } from "@steiner12/greedy";
import { expect, test } from "vitest";
import { annealBlock } from "../src/search/anneal.ts";
import { listNonTerminals, listTerminals, toBlock, toInstance } from "../src/search/block.ts";
import {
  applyRandomMove,
  createRandomBlock,
  SMALL_STARS,
  FULL_NEIGHBOURHOOD,
  withIsolatedNodes,
} from "../src/search/moves.ts";
import { computeBlockOptimum } from "../src/search/optimum.ts";
import { planRestart } from "../src/search/restart.ts";
import { computeScore } from "../src/search/score.ts";
import { shrinkBlock } from "../src/search/shrink.ts";
import { SharedState } from "../src/target/shared-state.ts";

const computeCost = async (instance) => runSolver(raywardSmith, instance).tree.cost;
const shouldStop = () => false;

/** Creates a complete bipartite block, whose terminals come first. */
function createBipartiteBlock(terminalCount, nonTerminalCount, link, topology = "path") {
  const length = terminalCount + nonTerminalCount;
  const isTerminal = Array.from({ length }, (_, v) => v < terminalCount);
  const edges = Array.from({ length: terminalCount * nonTerminalCount }, (_, i) => [
    i % terminalCount,
    terminalCount + Math.floor(i / terminalCount),
  ]);
  return { isTerminal, edges, link, topology };
}

function createAnnealingSettings(stepCount) {
  return { stepCount, neighbourhood: SMALL_STARS, random: createRandom("anneal"), shouldStop };
}

test("a block's optimum, and that of its chain, agree with brute force", () => {
  const caseCounts = { true: 0, false: 0 };
  for (const instance of smallInstances(300)) {
    const block = toBlock(instance);
    const optimum = computeBlockOptimum(block);
    expect(optimum.cost).toBe(bruteForceOptimum(instance));
    if (listNonTerminals(block).length > 3) continue;
    expect(computeChainOptimum(optimum, 3, "path")).toBe(bruteForceOptimum(toInstance(block, 3)));
    caseCounts[optimum.usesLink]++;
  }
  expect(Math.min(...Object.values(caseCounts))).toBeGreaterThan(15);
});

test("a block that is too large for a bitmask has the same optimum", () => {
  for (const block of smallInstances(60, 2).map((instance) => toBlock(instance))) {
    expect(computeBlockOptimum(withIsolatedNodes(block, 30))).toEqual(computeBlockOptimum(block));
  }
  expect.assertions(60);
});

test("moves preserve the size, the topology, a simple graph and a non-terminal link", () => {
  const random = createRandom("moves");
  for (let walk = 0; walk < 10; walk++) {
    const initialBlock = createRandomBlock(FULL_NEIGHBOURHOOD, "hub", random);
    for (let step = 0, block = initialBlock; step < 100; step++) {
      block = applyRandomMove(block, FULL_NEIGHBOURHOOD, random);
      expect(toInstance(block).edgeCount).toBe(block.edges.length);
      expect(listTerminals(block)).toHaveLength(listTerminals(initialBlock).length);
      expect(listNonTerminals(block)).toContain(block.link);
      expect(block.topology).toBe("hub");
    }
  }
  expect.assertions(4 * 10 * 100);
});

test("the restarts begin from every small built-in block in every topology", () => {
  const starts = Array.from({ length: 12 }, (_, cycle) => {
    const { initialBlock } = planRestart({ index: 4 * cycle + 3, stepCount: 1 }, 1);
    return `${listTerminals(initialBlock).length} ${initialBlock.topology}`;
  });
  const expected = [2, 3, 5, 8].flatMap((size) => TOPOLOGIES.map((name) => `${size} ${name}`));
  expect(starts.toSorted()).toEqual(expected.toSorted());
});

test.each(TOPOLOGIES)("the score of a %s is the limit of its chains", async (topology) => {
  expect(await computeScore(createBipartiteBlock(2, 1, 2, topology), computeCost)).toBe(4 / 3);
  const twins = createBipartiteBlock(3, 2, 4, topology);
  expect(await computeScore(twins, computeCost, { maxCopyCount: 4 })).toBe(5 / 4);
  expect(await computeScore(twins, async (chain) => runSolver(exact, chain).tree.cost)).toBe(1);
});

test("annealing reaches the ratio 4/3 from a block without edges", async () => {
  const isTerminal = [true, true, true, true, false, false, false];
  const block = await annealBlock(
    { isTerminal, edges: [], link: 4, topology: "path" },
    { estimateCost: computeCost, confirmCost: computeCost },
    createAnnealingSettings(2000),
  );
  expect(await computeScore(block, computeCost)).toBe(4 / 3);
});

test("annealing rejects a best score that is not confirmed", async () => {
  const initialBlock = withIsolatedNodes(createBipartiteBlock(2, 1, 2), 2);
  const random = createRandom("noise");
  const estimateCost = async (instance) => (await computeCost(instance)) * (random() < 0.1 ? 2 : 1);
  const costFunctions = { estimateCost, confirmCost: computeCost };
  expect(await annealBlock(initialBlock, costFunctions, createAnnealingSettings(300))).toBe(
    initialBlock,
  );
});

test("shrinking removes all that the score does not need, or reports a timeout", async () => {
  const block = {
    isTerminal: [false, true, false, false, true],
    edges: [
      [0, 1],
      [2, 1],
      [2, 4],
      [2, 3],
    ],
    link: 2,
    topology: "path",
  };
  const result = await shrinkBlock(block, computeCost, { tolerance: 0, shouldStop });
  expect(result).toMatchObject({ isMinimal: true, block: { isTerminal: [true, true, false] } });
  expect([...listEdges(toInstance(result.block))]).toEqual([0, 2, 1, 2]);
  expect(await shrinkBlock(block, computeCost, { tolerance: 0, shouldStop: () => true })).toEqual({
    block,
    isMinimal: false,
  });
});

test("shrinking removes an unused node if the score decreases by less than the tolerance", async () => {
  const block = withIsolatedNodes(createBipartiteBlock(2, 1, 2), 1);
  const computeNoisyCost = async (instance) =>
    (await computeCost(instance)) *
    (instance.nodeCount === 2 * instance.terminals.length ? 1.001 : 1);
  const countNodes = async (tolerance) =>
    (await shrinkBlock(block, computeNoisyCost, { tolerance, shouldStop })).block.isTerminal.length;
  expect([await countNodes(0), await countNodes(0.005)]).toEqual([4, 3]);
});

test("shared state returns the instance that was written last", () => {
  const state = SharedState.withCapacity({ nodeCount: 30, edgeCount: 100 });
  for (const instance of smallInstances(10)) {
    state.writeInstance(instance);
    expect(new SharedState(state.memory).readInstance()).toEqual(instance);
  }
  expect.assertions(10);
});
