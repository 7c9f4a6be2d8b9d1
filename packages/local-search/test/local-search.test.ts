import { assertConformance, bruteForceOptimum, smallInstances } from "@steiner12/conformance";
import {
  createInstance,
  createRandom,
  InputError,
  pruneLeaves,
  runSolver,
  TimeLimit,
  createTreeFromSteinerNodes,
} from "@steiner12/graph";
import { sixPhase } from "@steiner12/six-phase";
import { describe, expect, test } from "vitest";
import { getDefaultStepLimit } from "../src/step-limit.ts";
import { buildCore } from "../src/core.ts";
import { improveSteinerNodes, localSearch } from "../src/index.ts";
import { createRandomGraph, createTwins } from "./instances.ts";

const runLocalSearch = (instance, settings) => runSolver(localSearch, instance, settings);

describe("localSearch", () => {
  test("passes the conformance kit, and is optimal on the edge cases", async () => {
    const settings = { options: { steps: 2000 }, optimalOnEdgeCases: true };
    expect((await assertConformance(localSearch, settings)).instances).toBeGreaterThan(200);
  });

  test("finds the optimum of small instances within its default step limit", () => {
    expect.assertions(1000);
    for (const instance of smallInstances(1000, 2)) {
      expect(runLocalSearch(instance).tree.cost).toBe(bruteForceOptimum(instance));
    }
  });

  test("finds the optimum of six-phase's worst case", () => {
    expect(runSolver(sixPhase, createTwins(50)).tree.cost).toBe(248);
    expect(runLocalSearch(createTwins(50)).tree.cost).toBe(199);
  });

  test.each([1, 300, 30_000])(
    "after %i steps it is no worse than six-phase, and pruned",
    (steps) => {
      for (let seed = 0; seed < 20; seed++) {
        const instance = createRandomGraph(400, 2 + (seed % 5), { seed, hubs: seed % 2 });
        const { tree, stoppedEarly } = runLocalSearch(instance, { options: { steps } });
        expect(tree.cost).toBeLessThanOrEqual(runSolver(sixPhase, instance).tree.cost);
        expect(pruneLeaves(instance, tree).nodes).toEqual(tree.nodes);
        expect(stoppedEarly).toBeUndefined();
      }
    },
  );

  test("the steps and the seed fix the tree, whatever the time limit", () => {
    const instance = createRandomGraph(2000, 4);
    const solveForEdges = (settings) =>
      runLocalSearch(instance, { options: { steps: 50_000 }, ...settings }).tree.edges;
    expect(solveForEdges({ timeLimit: 1000 })).toEqual(solveForEdges({}));
    expect(solveForEdges({ seed: 2 })).not.toEqual(solveForEdges({}));
  });

  test("with a time limit alone it goes on until the limit, and says so", () => {
    const { seconds, stoppedEarly } = runLocalSearch(createRandomGraph(400, 4), { timeLimit: 0.3 });
    expect(seconds).toBeGreaterThan(0.29);
    expect(stoppedEarly).toBeDefined();
  });

  test("it ends when it meets the lower bound", () => {
    const tightInstances = [...smallInstances(1000, 4)].filter((instance) => {
      const { optimal, lowerBound } = runSolver(sixPhase, instance);
      return !optimal && lowerBound === bruteForceOptimum(instance);
    });
    expect(tightInstances.length).toBeGreaterThan(0);
    for (const instance of tightInstances) {
      const { optimal, seconds, stoppedEarly } = runLocalSearch(instance, { timeLimit: 60 });
      expect([optimal, seconds < 60, stoppedEarly]).toEqual([true, true, undefined]);
    }
  });

  test("an interrupt gets the best tree that it has reported", () => {
    const costs = [];
    const { tree, stoppedEarly } = runLocalSearch(createRandomGraph(2000, 4), {
      timeLimit: 60,
      onProgress: ({ cost }) => cost !== undefined && costs.push(cost),
      isInterrupted: () => costs.length >= 2,
    });
    expect(costs[1]).toBeLessThan(costs[0]);
    expect(tree.cost).toBeLessThanOrEqual(costs[1]);
    expect(stoppedEarly).toBe("the search");
  });

  test("wherever a large run is stopped, it gives a tree and says so", () => {
    const instance = createRandomGraph(40_000, 4);
    let polls = 0;
    const options = { steps: 1000 };
    runLocalSearch(instance, { options, isInterrupted: () => polls++ < 0 });
    expect(polls).toBeGreaterThan(40);
    for (const fraction of [0, 0.1, 0.2, 0.3, 0.45, 0.6, 0.75, 0.9]) {
      let remainingPolls = Math.floor(fraction * polls);
      expect(
        runLocalSearch(instance, { options, isInterrupted: () => remainingPolls-- <= 0 })
          .stoppedEarly,
      ).toBeDefined();
    }
  });

  test("its default step limit allows fewer steps where they read hubs", () => {
    const terminals = Array.from({ length: 50_000 }, (_, i) => 2 + i);
    const edges = Int32Array.from(terminals.flatMap((t) => [0, t, 1, t]));
    const hubs = createInstance({ nodeCount: 2 + terminals.length, edges, terminals });
    expect(getDefaultStepLimit(buildCore(hubs))).toBeLessThan(1000);
    expect(getDefaultStepLimit(buildCore(createRandomGraph(1000, 4)))).toBeGreaterThan(100_000);
  });

  test.each([-1, 1.5, "many"])("rejects steps=%s", (steps) => {
    expect(() => runLocalSearch(createTwins(1), { options: { steps } })).toThrow(InputError);
  });
});

describe("improve", () => {
  const computeImprovedCost = (instance, start, settings) => {
    const allSettings = {
      random: createRandom(1),
      timeLimit: new TimeLimit(settings),
      ...settings,
    };
    return createTreeFromSteinerNodes(instance, improveSteinerNodes(instance, start, allSettings))
      .cost;
  };

  test("never costs more than its start", () => {
    const random = createRandom("starts");
    expect.assertions(600);
    for (const instance of smallInstances(300, 3)) {
      const start = [...instance.isTerminal.keys()].filter(() => random() < 0.5);
      const { cost } = createTreeFromSteinerNodes(instance, start);
      expect(computeImprovedCost(instance, start, { steps: 0 })).toBeLessThanOrEqual(cost);
      expect(computeImprovedCost(instance, start, { steps: 5 })).toBeLessThanOrEqual(cost);
    }
  });

  test("gives back its start if it is stopped at once", () => {
    const settings = {
      random: createRandom(1),
      steps: 100,
      timeLimit: new TimeLimit({ deadline: 0 }),
    };
    expect([...improveSteinerNodes(createTwins(2), [3, 8], settings)]).toEqual([3, 8]);
  });

  test("uses no non-terminal for a single terminal", () => {
    const instance = createInstance({ nodeCount: 2, edges: [[0, 1]], terminals: [0] });
    expect(computeImprovedCost(instance, [1], { steps: 10 })).toBe(0);
  });

  test("costs no more than its start wherever it is stopped while setting up", () => {
    const instance = createRandomGraph(200, 4);
    const { cost } = createTreeFromSteinerNodes(instance, []);
    const costs = [0, 1, 2, 3, 4, 5, 6, 7, 8, 20].map((remainingPolls) =>
      computeImprovedCost(instance, [], { steps: 10_000, shouldStop: () => remainingPolls-- <= 0 }),
    );
    expect(Math.max(...costs)).toBe(cost);
    expect(costs.at(-1)).toBeLessThan(cost);
  });

  test("stops at its target", () => {
    expect(computeImprovedCost(createTwins(50), [], { steps: Infinity, target: 199 })).toBe(199);
  });

  test("leaves a cycle of flips that cost nothing", () => {
    // Only 4 and 6 together save anything. In a strict order, 5 always comes between them.
    const edges = Int32Array.of(4, 0, 4, 1, 5, 1, 5, 2, 6, 2, 6, 3, 4, 5, 4, 6);
    const instance = createInstance({ nodeCount: 7, edges, terminals: [0, 1, 2, 3] });
    expect(computeImprovedCost(instance, [], { steps: 2000 })).toBe(5);
  });
});
