import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { builtInSolvers, InputError, InvalidAnswerError, solve, solveAsync } from "../src/index.ts";
import { createHardGraph } from "./instances.ts";

const STAR = { edges: ["a", "b", "c"].map((leaf) => [leaf, "hub"]), terminals: ["a", "b", "c"] };
/** It is too large to be tried on the calling thread. */
const largeGraph = createHardGraph(3000);

test.each(builtInSolvers)("$name gives the result of solve", async ({ name }) => {
  const expected = { ...solve(STAR, { solver: name }), seconds: expect.any(Number) };
  expect(await solveAsync(STAR, { solver: name })).toEqual(expected);
});

test("a worker gets the seed and the options", async () => {
  const options = { solver: "local-search", options: { steps: 30_000 }, seed: 7 };
  const expected = { ...solve(largeGraph, options), seconds: expect.any(Number) };
  expect(await solveAsync(largeGraph, options)).toEqual(expected);
  expect(solve(largeGraph, { ...options, seed: 1 }).edges).not.toEqual(expected.edges);
});

test("a timer fires during an endless run, and its abort resolves with the best tree", async () => {
  const controller = new AbortController();
  const costs = [];
  const onProgress = ({ cost }) => {
    if (costs.push(cost) === 3) setTimeout(() => controller.abort());
  };
  const options = { solver: "exact", signal: controller.signal, onProgress };
  const result = await solveAsync(createHardGraph(), options);
  expect(result).toMatchObject({ stoppedEarly: "the proof", optimal: false });
  expect(result.cost).toBeLessThanOrEqual(Math.min(...costs));
  expect(result.cost).toBeLessThanOrEqual(solve(createHardGraph()).cost);
});

test.each([
  ["a signal that is already aborted", { signal: AbortSignal.abort() }],
  ["shouldStop", { shouldStop: () => true }],
  ["a time limit", { timeLimit: 0.05 }],
])("%s gives a tree, and stoppedEarly", async (_, options) => {
  for (const graph of [createHardGraph(), largeGraph]) {
    const result = await solveAsync(graph, { solver: "exact", ...options });
    expect(result.stoppedEarly).toBe("the proof");
  }
});

test("an asynchronous solver is awaited, hears the abort, and is verified", async () => {
  const solver = {
    name: "polling",
    async solve(_, { shouldStop }) {
      while (!shouldStop()) await sleep(1);
      return { steinerNodes: [3] };
    },
  };
  const result = await solveAsync(STAR, { solver, signal: AbortSignal.timeout(5) });
  expect(result).toMatchObject({ cost: 3, stoppedEarly: "the search" });
  const invalidSolver = { name: "invalid", solve: async () => ({ edges: [] }) };
  await expect(solveAsync(STAR, { solver: invalidSolver })).rejects.toThrow(InvalidAnswerError);
});

test("errors reject the promise with their class, also from the worker", async () => {
  await expect(solveAsync(largeGraph, { solver: "mst:k=3" })).rejects.toThrow(InputError);
  await expect(solveAsync(STAR, { signal: new AbortController() })).rejects.toThrow("AbortSignal");
});

test.each(["onProgress", "shouldStop"])("an exception from %s ends the run", async (key) => {
  const throwError = () => {
    throw new RangeError("from the caller");
  };
  const promise = solveAsync(largeGraph, { solver: "exact", [key]: throwError });
  await expect(promise).rejects.toThrow(RangeError);
});
