import { bruteForceOptimum } from "@steiner12/conformance";
import {
  computeCountingBound,
  createContext,
  createInstance,
  createRandom,
  IntList,
  createTreeFromSteinerNodes,
  TimeLimit,
} from "@steiner12/graph";
import { expect, test } from "vitest";
import { SubproblemBuilder } from "../src/reductions/subproblem-builder.ts";
import { exact, computeLowerBound, computeQuickBound } from "../src/index.ts";
import { createInitialIterate, roundIterate } from "../src/bound/iterate.ts";
import { Lagrangian } from "../src/bound/lagrangian.ts";
import { withIdentityOrigins, OPEN, createOpenStates } from "../src/problem.ts";
import { Relaxation } from "../src/bound/relaxation.ts";
import {
  computeBestSaving,
  computeConstrainedSaving,
  createRandomInstance,
  generateSmallProblems,
} from "./oracles.ts";

test("the bound holds at any dual values and with any cuts, also near the best ones", () => {
  let tightCount = 0;
  for (const { problem, builder, random } of generateSmallProblems(500, "dual values")) {
    const bestSaving = computeBestSaving(problem);
    const iterate = createInitialIterate(problem);
    const bounds = [...new Relaxation(problem, builder.timeLimit).descend(iterate)];
    const lagrangian = new Lagrangian(problem, builder.timeLimit);
    for (const noise of [0.001, 0.01, 0.1, 1, 10]) {
      const set = new IntList();
      for (let v = 0; v < problem.nodeCount; v++) if (random() < 0.4) set.push(v);
      const isInside = new Uint8Array(problem.nodeCount);
      iterate.cuts.addAround(problem, iterate.root, set, isInside, noise * random());
      iterate.dual.set(iterate.dual.map((multiplier) => multiplier + noise * (random() - 0.5)));
      lagrangian.evaluate(iterate);
      bounds.push(lagrangian.bound);
    }
    expect(Math.min(...bounds)).toBeGreaterThanOrEqual(bestSaving);
    if (Math.min(...bounds) < bestSaving + 0.01) tightCount++;
  }
  expect(tightCount).toBeGreaterThan(400);
});

test("fixing by reduced cost keeps the optimum", () => {
  let appliedCount = 0;
  for (const { problem, builder } of generateSmallProblems(500, "fixing")) {
    const bestSaving = computeBestSaving(problem);
    const states = createOpenStates(problem);
    const relaxation = new Relaxation(problem, builder.timeLimit);
    expect(
      relaxation.refute(createInitialIterate(problem), bestSaving, states).bound,
    ).toBeGreaterThanOrEqual(bestSaving);
    expect(computeConstrainedSaving(problem, states, builder)).toBe(bestSaving);
    if (states.subarray(problem.groupCount).some((state) => state !== OPEN)) appliedCount++;
  }
  expect(appliedCount).toBeGreaterThan(300);
});

test("the bound alone beats counting on most covering instances", () => {
  const shape = { terminals: 240, free: 480, touched: [3, 5], links: 0 } as const;
  const gains = Array.from({ length: 10 }, (_, seed) => {
    const instance = createRandomInstance(createRandom("covering", seed), shape);
    return computeLowerBound(instance, createContext(exact)) - computeCountingBound(instance);
  });
  expect(gains.filter((gain) => gain > 0).length).toBeGreaterThan(5);
});

test("cuts bring the bound on a grid to within 1 of the optimum", () => {
  const random = createRandom("grid");
  const nodes = [...Array(20 * 20).keys()];
  const edges = nodes.flatMap((v) => [
    [v, v % 20 > 0 ? v - 1 : v],
    [v, v >= 20 ? v - 20 : v],
  ]);
  const instance = createInstance({
    nodeCount: nodes.length,
    edges,
    terminals: nodes.filter(() => random() < 0.25),
  });
  const optimum = exact.solve(instance, createContext(exact)).lowerBound ?? NaN;
  expect([0, 1]).toContain(optimum - computeLowerBound(instance, createContext(exact)));
});

test("the quick bound holds beside any tree, and often beats counting", () => {
  let improvedCount = 0;
  for (const { instance, random } of generateSmallProblems(500, "quick")) {
    const nodes = [...instance.isTerminal.keys()].filter(() => random() < 0.5);
    const tree = createTreeFromSteinerNodes(instance, nodes);
    const bound = computeQuickBound(instance, tree, createContext(exact)).lowerBound;
    expect(bound).toBeLessThanOrEqual(bruteForceOptimum(instance));
    if (bound > computeCountingBound(instance)) improvedCount++;
  }
  expect(improvedCount).toBeGreaterThan(50);
});

test("the quick bound leaves a large instance alone, and says that it did not finish", () => {
  const shape = { terminals: 20_000, free: 30_000, touched: [3, 5], links: 0 } as const;
  const instance = createRandomInstance(createRandom("too large"), shape);
  const bound = computeQuickBound(
    instance,
    createTreeFromSteinerNodes(instance, []),
    createContext(exact),
  );
  expect(bound).toEqual({ lowerBound: 0, isFinished: false });
});

test.for([[[]], [[1]]])("both bounds are 0 if the terminals are %j", ([terminals]) => {
  const instance = createInstance({ nodeCount: 2, edges: [[0, 1]], terminals });
  const tree = createTreeFromSteinerNodes(instance, []);
  expect(computeLowerBound(instance, createContext(exact))).toBe(0);
  expect(computeQuickBound(instance, tree, createContext(exact))).toEqual({
    lowerBound: 0,
    isFinished: true,
  });
});

test("a dive rounds better than a threshold, and leaves its iterate alone", () => {
  const shape = { terminals: 500, free: 1500, touched: [0, 2], links: 2250 } as const;
  const instance = createRandomInstance(createRandom("dive"), shape);
  const builder = new SubproblemBuilder(instance, new TimeLimit());
  const problem = withIdentityOrigins(builder.contract(instance, instance.isTerminal).problem);
  const relaxation = new Relaxation(problem, builder.timeLimit);
  const iterate = createInitialIterate(problem);
  const [, , , , bound] = relaxation.descend(iterate);
  const computeGap = (point) => bound - builder.collapse(problem, roundIterate(point)).saving;
  const initialGap = computeGap(iterate);
  const divedIterate = [...relaxation.dive(iterate, 10)].at(-1);
  expect(computeGap(divedIterate)).toBeLessThan(initialGap / 2);
  expect(computeGap(iterate)).toBe(initialGap);
});
