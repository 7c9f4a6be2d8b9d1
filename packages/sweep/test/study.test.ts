// What a study of a randomised heuristic needs: repeats, a grid of options, and held-out seeds.
import {
  formatStubSolver,
  NO_DERIVED_FILES,
  PATH_OF_THREE,
  Workspace,
} from "@steiner12/test-support/sweeps";
import { expect, test } from "vitest";
import { mergeSweeps } from "../src/index.ts";

/** It takes each non-terminal with the probability `alpha`, so its cost shows its random numbers. */
const RANDOM_SOLVER = `export default {
  name: "coin",
  options: { alpha: { default: 0.5, min: 0, max: 1 }, rounds: { default: 1 } },
  solve: ({ isTerminal }, { random, options }) => ({
    steinerNodes: [...isTerminal.keys()].filter((v) => !isTerminal[v] && random() < options.alpha),
  }),
};`;

const createSmallInstances = (seeds) => [{ family: "gnm", nodes: 40, seeds }];

test("repeats add rows with seeds of their own, and leave the first row as it was", async () => {
  const workspace = new Workspace({ "coin.mjs": RANDOM_SOLVER, "a.gr": PATH_OF_THREE });
  const instances = [...createSmallInstances(2), { files: "a.gr" }];
  await workspace.runSweep({ instances, solvers: "./coin.mjs" });
  const singleRunRows = await workspace.readRows();
  expect(singleRunRows.map(({ solverSeed }) => solverSeed)).toEqual([1, 2, 1]);

  await workspace.runSweep({ instances, solvers: [{ solver: "./coin.mjs", repeats: 6 }] });
  const rows = await workspace.readRows();
  expect(workspace.countResults("ok")).toBe(18);
  expect(rows.filter((_, i) => i % 6 === 0)).toEqual(singleRunRows);
  const laterSeeds = rows.filter((_, i) => i % 6 > 0).map(({ solverSeed }) => solverSeed);
  expect(new Set(laterSeeds).size).toBe(15);
  expect(Math.max(...laterSeeds)).toBeLessThan(2 ** 31);
  expect(new Set(rows.slice(0, 6).map(({ cost }) => cost)).size).toBeGreaterThan(1);
});

test("each point of a grid of options is a solver, and shards give the same rows", async () => {
  const workspace = new Workspace({ "coin.mjs": RANDOM_SOLVER });
  const solvers = [{ solver: "./coin.mjs", options: { alpha: [0, 1], rounds: 4 }, repeats: 2 }];
  const grid = { instances: createSmallInstances({ from: 101, count: 2 }), solvers };
  await workspace.runSweep(grid, "whole");
  const rows = await workspace.readRows("whole");
  expect(rows.slice(0, 4).map(({ solver }) => solver)).toEqual([
    ...Array(2).fill("./coin.mjs:alpha=0,rounds=4"),
    ...Array(2).fill("./coin.mjs:alpha=1,rounds=4"),
  ]);
  expect(rows.map(({ seed }) => seed)).toEqual([101, 101, 101, 101, 102, 102, 102, 102]);
  expect(rows[0].cost).not.toBe(rows[2].cost);

  for (const index of [1, 2])
    await workspace.runSweep(grid, `${index}`, { shard: { index, count: 2 } });
  await mergeSweeps(
    [workspace.getPath("1"), workspace.getPath("2")],
    workspace.getPath("out"),
    NO_DERIVED_FILES,
  );
  expect(await workspace.readRows()).toEqual(rows);
});

test("a row says whether its run used the solver's seed, and copying the context is no use", async () => {
  const workspace = new Workspace({
    "draws.mjs": formatStubSolver("context.random()"),
    "seeds.mjs": formatStubSolver("Math.abs(context.seed)"),
    "copies.mjs": formatStubSolver("Object.keys({ ...context })"),
  });
  await workspace.runSweep({
    instances: createSmallInstances(1),
    solvers: ["./draws.mjs", "./seeds.mjs", "./copies.mjs", "mst"],
  });
  expect((await workspace.readRows()).map(({ randomised }) => randomised)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});
