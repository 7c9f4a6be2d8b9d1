import { assertConformance, bruteForceOptimum } from "@steiner12/conformance";
import {
  createContext,
  createInstance,
  createRandom,
  listEdges,
  type Instance,
  type Progress,
  pruneLeaves,
  randomBelow,
  runSolver,
  createTreeFromSteinerNodes,
  TimeLimit,
} from "@steiner12/graph";
import { expect, test, vi } from "vitest";
import { BranchAndBound } from "../src/search/branch-and-bound.ts";
import { SubproblemBuilder } from "../src/reductions/subproblem-builder.ts";
import { exact, computeLowerBound } from "../src/index.ts";
import { createInitialIterate } from "../src/bound/iterate.ts";
import { withIdentityOrigins } from "../src/problem.ts";
import { Relaxation } from "../src/bound/relaxation.ts";
import {
  solveDreyfusWagner,
  runToCompletion,
  toInstance,
  createRandomInstance,
  computeSaving,
  solveByTreewidth,
} from "./oracles.ts";

const COVERING_PARAMETERS = { terminals: 70, free: 140, touched: [3, 5], links: 0 } as const;

function* generateFewTerminalInstances(count: number, name: string) {
  const random = createRandom(name);
  for (let i = 0; i < count; i++) {
    const free = 20 + randomBelow(random, 70);
    const [terminals, maxTouched] = [8 + randomBelow(random, 3), 1 + randomBelow(random, 3)];
    yield createRandomInstance(random, {
      terminals,
      free,
      touched: [0, maxTouched],
      links: randomBelow(random, 2 * free),
    });
  }
}

test("conforms, and is optimal on the edge cases", async () => {
  const report = await assertConformance(exact, { instances: 1000, optimalOnEdgeCases: true });
  expect(report.worstRatio).toBe(1);
});

test("proves the optimum of dynamic programming on 30 to 100 nodes", () => {
  let cases = 0;
  for (const instance of generateFewTerminalInstances(200, "exact")) {
    const optimum = solveDreyfusWagner(instance);
    const { tree, ...run } = runSolver(exact, instance, { trusted: true });
    expect([tree.cost, run.lowerBound, run.stoppedEarly]).toEqual([optimum, optimum, undefined]);
    expect(pruneLeaves(instance, tree).cost).toBe(optimum);
    expect(computeLowerBound(instance, createContext(exact))).toBeLessThanOrEqual(optimum);
    cases++;
  }
  expect(cases).toBe(200);
});

test("branching alone finds the optimum from any cutoff below it, and nothing above it", () => {
  let branchedCount = 0;
  for (const instance of generateFewTerminalInstances(200, "branching")) {
    const builder = new SubproblemBuilder(instance, new TimeLimit());
    const problem = withIdentityOrigins(builder.contract(instance, instance.isTerminal).problem);
    const bestSaving = 2 * (instance.terminals.length - 1) - solveDreyfusWagner(instance);
    const tree = new BranchAndBound(
      createInitialIterate(problem),
      new Relaxation(problem, builder.timeLimit),
      builder,
    );
    for (const cutoff of [-1, bestSaving - 1, bestSaving]) {
      const search = tree.findBestAbove(cutoff);
      let [step, nodes] = [search.next(), 0];
      for (; !step.done; step = search.next()) nodes++;
      if (nodes > 2) branchedCount++;
      expect(step.value?.saving).toBe(cutoff < bestSaving ? bestSaving : undefined);
      if (step.value === undefined) continue;
      const { cost } = createTreeFromSteinerNodes(toInstance(problem), step.value.nodes);
      expect(cost).toBe(2 * (problem.groupCount - 1) - bestSaving);
    }
    expect(tree.memoryUsage).toBe(0);
  }
  expect(branchedCount).toBeGreaterThan(50);
});

test("branching finds the optimum where a problem falls apart into components", () => {
  const random = createRandom("falling apart");
  let split = 0;
  for (let i = 0; i < 40; i++) {
    const block = createRandomInstance(random, {
      terminals: 14,
      free: 12,
      touched: [3, 6],
      links: i % 6,
    });
    // The copies are joined only through their last nodes, so deciding one of those splits them.
    const chain = buildChain(block, 4);
    const builder = new SubproblemBuilder(chain, new TimeLimit());
    const problem = withIdentityOrigins(builder.contract(chain, chain.isTerminal).problem);
    const relaxation = new Relaxation(problem, builder.timeLimit);
    const extract = vi.spyOn(builder, "extract");
    const tree = new BranchAndBound(createInitialIterate(problem), relaxation, builder);
    const { nodes, saving } = runToCompletion(tree.findBestAbove(-1)) ?? { nodes: [], saving: NaN };
    expect([saving, computeSaving(problem, nodes)]).toEqual([
      solveByTreewidth(problem, 20)?.saving,
      saving,
    ]);
    // Only a split extracts a problem without merging groups, which the fourth argument does.
    if (extract.mock.calls.some((call) => call.length === 3)) split++;
  }
  expect(split).toBeGreaterThan(5);
});

test("proves chains of 60 blocks that are linked at their last node", () => {
  const random = createRandom("chains");
  let linkCount = 0;
  for (let i = 0; i < 20; i++) {
    const block = createRandomInstance(random, {
      terminals: 9,
      free: 12,
      touched: [1, 4],
      links: 8,
    });
    const [size, optimum] = [block.nodeCount, bruteForceOptimum(block)];
    const terminals = [...block.terminals, size - 1];
    const withLink = bruteForceOptimum(
      createInstance({ nodeCount: size, edges: listEdges(block), terminals }),
    );
    // Blocks join by an edge between their links if those come free, and otherwise by a non-edge.
    const join = withLink === optimum ? 1 : 2;
    if (join === 1) linkCount++;
    const run = runSolver(exact, buildChain(block, 60), { trusted: true });
    expect([run.tree.cost, run.optimal]).toEqual([60 * optimum + 59 * join, true]);
  }
  expect(linkCount).toBeGreaterThan(3);
});

test("gives a valid tree and a valid bound wherever it is stopped", () => {
  const instance = createRandomInstance(createRandom("stops"), COVERING_PARAMETERS);
  const optimum = runSolver(exact, instance, { trusted: true }).tree.cost;
  let stoppedCount = 0;
  for (let polls = 0; polls < 300; polls += 1 + (polls >> 2)) {
    const stopAfter = (remainingPolls: number) => ({
      trusted: true,
      isInterrupted: () => remainingPolls-- <= 0,
    });
    const run = runSolver(exact, instance, stopAfter(polls));
    expect(run.lowerBound).toBeLessThanOrEqual(optimum);
    expect(run.stoppedEarly === undefined).toBe(run.optimal);
    expect(computeLowerBound(instance, createContext(exact, stopAfter(polls)))).toBeLessThanOrEqual(
      optimum,
    );
    if (!run.optimal) stoppedCount++;
  }
  expect(stoppedCount).toBeGreaterThan(10);
});

test("keeps its starting tree when a large instance is stopped before its first bound", () => {
  const instance = createRandomInstance(createRandom("large"), {
    ...COVERING_PARAMETERS,
    terminals: 5000,
    free: 10_000,
  });
  const updates: Progress[] = [];
  const run = runSolver(exact, instance, {
    trusted: true,
    onProgress: (update) => updates.push(update),
    isInterrupted: () => updates.length > 0,
  });
  expect(updates).toEqual([{ cost: run.tree.cost, lowerBound: run.lowerBound }]);
  expect(run.tree.cost).toBeLessThan(1.5 * 5000);
  expect(run.stoppedEarly).toBe("the proof");
});

test("reports a cost and a bound that close in, the same in every run", () => {
  const instance = createRandomInstance(createRandom("progress"), COVERING_PARAMETERS);
  const [first, second] = [1, 2].map(() => {
    const updates: Progress[] = [];
    const { tree } = runSolver(exact, instance, { onProgress: (update) => updates.push(update) });
    return { tree, updates };
  });
  expect(second).toEqual(first);
  const { tree, updates } = first;
  const convergingValues = [
    ...updates.map((update) => update.lowerBound),
    tree.cost,
    ...updates.map((update) => update.cost).reverse(),
  ];
  expect(convergingValues).toEqual(convergingValues.toSorted((a, b) => Number(a) - Number(b)));
  expect(updates.length).toBeGreaterThan(1);
});

function buildChain(block: Instance, copies: number): Instance {
  const size = block.nodeCount;
  const [edges, terminals]: number[][] = [[], []];
  for (let shift = 0; shift < copies * size; shift += size) {
    edges.push(...listEdges(block).map((v) => v + shift));
    terminals.push(...block.terminals.map((v) => v + shift));
    if (shift > 0) edges.push(shift - 1, shift + size - 1);
  }
  return createInstance({ nodeCount: copies * size, edges: Int32Array.from(edges), terminals });
}
