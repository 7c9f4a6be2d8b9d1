import { createInstance, createRandom, runSolver, TimeLimit } from "@steiner12/graph";
import { expect, test } from "vitest";
import { BranchAndBound } from "../src/search/branch-and-bound.ts";
import { SubproblemBuilder } from "../src/reductions/subproblem-builder.ts";
import { exact } from "../src/index.ts";
import { createInitialIterate } from "../src/bound/iterate.ts";
import { Partition, PartitionList } from "../src/treewidth/partitions.ts";
import { withIdentityOrigins } from "../src/problem.ts";
import { Relaxation } from "../src/bound/relaxation.ts";
import {
  computeBestSaving,
  runToCompletion,
  createRandomInstance,
  computeSaving,
  generateSmallProblems,
  solveByTreewidth,
} from "./oracles.ts";

const timeLimit = new TimeLimit();

test("finds the optimum of brute force, and nodes that attain it", () => {
  let savingCount = 0;
  for (const { problem } of generateSmallProblems(1000, "program")) {
    const { nodes, saving } = solveByTreewidth(problem, 20) ?? { nodes: [], saving: NaN };
    expect([saving, computeSaving(problem, nodes)]).toEqual([computeBestSaving(problem), saving]);
    if (saving > 1) savingCount++;
  }
  expect(savingCount).toBeGreaterThan(300);
});

test("agrees with branching on 60 to 90 nodes, and rejects what is too wide", () => {
  const random = createRandom("wider");
  let [solvedCount, rejectedCount] = [0, 0];
  for (let i = 0; i < 90; i++) {
    const shape = { terminals: 30 + (i % 30), free: 30, touched: [i % 3, 4], links: i % 40 };
    const instance = createRandomInstance(random, shape);
    const builder = new SubproblemBuilder(instance, timeLimit);
    const problem = withIdentityOrigins(builder.contract(instance, instance.isTerminal).problem);
    const choice = solveByTreewidth(problem, 9);
    if (choice === undefined) {
      rejectedCount++;
      continue;
    }
    const relaxation = new Relaxation(problem, timeLimit);
    const tree = new BranchAndBound(createInitialIterate(problem), relaxation, builder);
    expect(choice.saving).toBe(runToCompletion(tree.findBestAbove(-1))?.saving);
    expect(computeSaving(problem, choice.nodes)).toBe(choice.saving);
    solvedCount++;
  }
  expect(Math.min(solvedCount, rejectedCount)).toBeGreaterThan(15);
});

test("a partition is dropped exactly if no completion prefers it", () => {
  const positions = [0, 1, 2, 3];
  const pairs = positions.flatMap((a) => positions.slice(0, a).map((b) => [a, b]));
  const graphs = Array.from({ length: 64 }, (_, set) => pairs.filter((_, i) => (set >> i) & 1));
  const buildPartition = (edges: number[][]) => {
    const partition = new Partition(4);
    partition.clear();
    return { partition, rank: edges.filter(([a, b]) => partition.connect(a, b)).length };
  };
  const countCycles = (edges: number[][], rest: number[][]) =>
    buildPartition(edges).rank +
    buildPartition(rest).rank -
    buildPartition([...edges, ...rest]).rank;
  let droppedCount = 0;
  for (const [i, first] of graphs.entries()) {
    for (const [j, second] of graphs.entries()) {
      const savingDifference = (i + j) % 3;
      const list = new PartitionList(4, timeLimit);
      list.insertIfUndominated(buildPartition(first).partition, savingDifference, 0);
      const isInserted = list.insertIfUndominated(buildPartition(second).partition, 0, 0);
      expect(isInserted).toBe(
        graphs.some(
          (rest) => savingDifference - countCycles(first, rest) < -countCycles(second, rest),
        ),
      );
      if (!isInserted) droppedCount++;
    }
  }
  expect(droppedCount).toBeGreaterThan(1000);
});

test("exact proves a long band of cliques, on which the bound is far off", () => {
  // Vertex cover, where each vertex is adjacent to the four before it. Terminal 0 joins them all.
  const [vertices, edges] = [600, [] as number[][]];
  let nodeCount = 1 + vertices;
  for (let v = 1; v <= vertices; v++) {
    edges.push([0, v]);
    for (const u of [v - 1, v - 2, v - 3, v - 4].filter((other) => other > 0)) {
      edges.push([u, nodeCount], [v, nodeCount]);
      nodeCount++;
    }
  }
  const terminals = [...Array(nodeCount).keys()].filter((v) => v === 0 || v > vertices);
  const run = runSolver(exact, createInstance({ nodeCount, edges, terminals }), { trusted: true });
  // One vertex in five can stay out of a cover.
  expect([run.tree.cost, run.optimal]).toEqual([terminals.length - 1 + 0.8 * vertices, true]);
});
