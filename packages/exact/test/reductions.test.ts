import { bruteForceOptimum, smallInstances } from "@steiner12/conformance";
import { createInstance, TimeLimit } from "@steiner12/graph";
import { describe, expect, test } from "vitest";
import { findSides, splitIntoComponents } from "../src/reductions/blocks.ts";
import { SubproblemBuilder } from "../src/reductions/subproblem-builder.ts";
import {
  withIdentityOrigins,
  DROPPED,
  type Problem,
  TAKEN,
  createOpenStates,
} from "../src/problem.ts";
import { orderFreeNodes } from "../src/reductions/locality.ts";
import { decideByDegree, dropDominated } from "../src/reductions/reduce.ts";
import { solveSides } from "../src/reductions/sides.ts";
import {
  computeBestSaving,
  computeConstrainedSaving,
  generateSmallProblems,
  searchExhaustively,
} from "./oracles.ts";

describe("keeps the optimum", () => {
  test("collapsing the edges between terminals", () => {
    let appliedCount = 0;
    for (const instance of smallInstances(500)) {
      const builder = new SubproblemBuilder(instance, new TimeLimit());
      const { fixedChoice, problem } = builder.contract(instance, instance.isTerminal);
      const saving = fixedChoice.saving + computeBestSaving(problem);
      expect(2 * (instance.terminals.length - 1) - saving).toBe(bruteForceOptimum(instance));
      if (fixedChoice.saving > 0) appliedCount++;
    }
    expect(appliedCount).toBeGreaterThan(50);
  });

  test("deleting a link whose endpoints touch one group", () => {
    let appliedCount = 0;
    for (const { instance, problem } of generateSmallProblems(500, "links")) {
      expect(2 * (instance.terminals.length - 1) - computeBestSaving(problem)).toBe(
        bruteForceOptimum(instance),
      );
      if (problem.endpoints.length < 2 * instance.edgeCount) appliedCount++;
    }
    expect(appliedCount).toBeGreaterThan(200);
  });

  test.for([
    ["dropping nodes of degree at most 2", decideByDegree, DROPPED],
    ["taking the last neighbour of a group", decideByDegree, TAKEN],
    ["dropping dominated nodes", dropDominated, DROPPED],
  ] as const)("%s", ([name, rule, state]) => {
    let appliedCount = 0;
    for (const { problem, builder } of generateSmallProblems(500, name)) {
      const states = createOpenStates(problem);
      rule(problem, states, builder.timeLimit);
      expect(computeConstrainedSaving(problem, states, builder)).toBe(computeBestSaving(problem));
      if (states.includes(state, problem.groupCount)) appliedCount++;
    }
    expect(appliedCount).toBeGreaterThan(200);
  });

  test("the rules on degrees, after a branch", () => {
    let appliedCount = 0;
    for (const { problem, builder, random } of generateSmallProblems(500, "branch")) {
      const states = createOpenStates(problem).fill(random() < 0.5 ? TAKEN : DROPPED, -2);
      const bestSaving = computeConstrainedSaving(problem, states, builder);
      if (decideByDegree(problem, states, builder.timeLimit) > 0) appliedCount++;
      expect(computeConstrainedSaving(problem, states, builder)).toBe(bestSaving);
    }
    expect(appliedCount).toBeGreaterThan(200);
  });

  test("splitting into independent components", () => {
    let appliedCount = 0;
    for (const { problem, builder } of generateSmallProblems(500, "parts")) {
      const components = splitIntoComponents(problem, builder);
      expect(components.reduce((sum, component) => sum + computeBestSaving(component), 0)).toBe(
        computeBestSaving(problem),
      );
      if (components.length > 1) appliedCount++;
    }
    expect(appliedCount).toBeGreaterThan(100);
  });

  test("resolving sides", () => {
    let appliedCount = 0;
    for (const { problem, builder } of generateSmallProblems(2000, "sides")) {
      const solveSide = (sideProblem: Problem, fixedStates: Uint8Array) =>
        searchExhaustively(sideProblem, fixedStates, builder);
      const states = solveSides(problem, solveSide, builder);
      if (states === undefined) continue;
      expect(computeConstrainedSaving(problem, states, builder)).toBe(computeBestSaving(problem));
      appliedCount++;
    }
    expect(appliedCount).toBeGreaterThan(500);
  });
});

test("a side whose best choice depends on its articulation point is left open", () => {
  // In each side, nodes 6 and 7 save 3. Nodes 8 and 9 save only 2, but they are adjacent to the
  // articulation point, node 30. The three sides together save the most through that articulation
  // point.
  const sides = [0, 10, 20];
  const adjacentGroups = [
    [0, 1, 2, 3],
    [3, 4, 5],
    [0, 1, 4],
    [2, 3, 5],
  ];
  const edges = sides.flatMap((first) => [
    ...adjacentGroups.flatMap((groups, k) => groups.map((t) => [first + 6 + k, first + t])),
    [first + 8, 30],
    [first + 9, 30],
  ]);
  const terminals = sides.flatMap((first) => [0, 1, 2, 3, 4, 5].map((t) => first + t));
  const instance = createInstance({ nodeCount: 31, edges, terminals });
  const builder = new SubproblemBuilder(instance, new TimeLimit());
  const problem = withIdentityOrigins(builder.contract(instance, instance.isTerminal).problem);
  const solveSide = (sideProblem: Problem, fixedStates: Uint8Array) =>
    searchExhaustively(sideProblem, fixedStates, builder);
  expect(computeBestSaving(problem)).toBe(3 * 3 + 1);
  expect(findSides(problem, 10, builder.timeLimit)).toHaveLength(2);
  expect(solveSides(problem, solveSide, builder)).toBeUndefined();
});

test("a large instance has each free node listed once, and the endpoints of a link close together", () => {
  // A path through all nodes, whose consecutive nodes have numbers that are far apart.
  const nodeCount = 40_009;
  const path = Array.from({ length: nodeCount }, (_, i) => (i * 12_345) % nodeCount);
  const edges = path.slice(1).map((v, i) => [path[i], v]);
  const [terminals, freeNodes] = [path.slice(0, 2), path.slice(2)];
  const instance = createInstance({ nodeCount, edges, terminals });
  const order = orderFreeNodes(instance, new TimeLimit());
  const positions = new Map(order.map((v, index) => [v, index]));
  expect([order.length, positions.size]).toEqual([freeNodes.length, freeNodes.length]);
  const distances = freeNodes
    .slice(1)
    .map((v, i) => Math.abs(Number(positions.get(v)) - Number(positions.get(freeNodes[i]))));
  expect(Math.max(...distances)).toBe(2);
});
