import {
  createContext,
  createInstance,
  createRandom,
  type Instance,
  type Progress,
  runSolver,
  TimeLimit,
} from "@steiner12/graph";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { spendWork } from "../src/work.ts";
import { exact } from "../src/index.ts";
import { Annealing } from "../src/search/annealing.ts";
import { BranchAndBound } from "../src/search/branch-and-bound.ts";
import { ConvergenceEstimator } from "../src/search/convergence.ts";
import { DynamicProgram } from "../src/treewidth/dynamic-program.ts";
import { createRandomInstance } from "./oracles.ts";

/** Replaces the clock for one test, so that no result depends on the speed of the machine. */
function setClock(now: () => number): void {
  const spy = vi.spyOn(Date, "now").mockImplementation(now);
  onTestFinished(() => spy.mockRestore());
}

function runWithProgress(instance: Instance, timeLimit?: number) {
  const updates: Progress[] = [];
  const onProgress = (update: Progress) => updates.push(update);
  const run = runSolver(exact, instance, { trusted: true, timeLimit, onProgress });
  return { run, updates, messages: updates.flatMap(({ message }) => message ?? []) };
}

describe("the forecast of a bound", () => {
  const convergence = new ConvergenceEstimator();
  convergence.recordBound(100, 50);
  convergence.recordBound(150, 49);

  test("expects each doubling of the work to gain as much as the last", () => {
    expect(convergence.estimateWorkToReach(42, 200, 48)).toBe(200 * 2 ** 3);
  });

  test("is endless if the last doubling gained nothing", () => {
    expect(convergence.estimateWorkToReach(42, 400, 49)).toBe(Infinity);
  });

  test("adds nothing before the first doubling, or once the target is reached", () => {
    expect(convergence.estimateWorkToReach(42, 199, 48)).toBe(199);
    expect(convergence.estimateWorkToReach(42, 400, 42)).toBe(400);
  });
});

// In each case the proof has spent one unit of work in each millisecond.
test.for([
  ["gives up a proof that is far out of reach", 9, 4000, 21_000, 0.01, true],
  ["keeps a proof that a wrong forecast could hide", 9, 4000, 19_000, 0.01, false],
  ["keeps any proof in the first third of the limit", 9, 2900, Infinity, 0.01, false],
  ["keeps any proof if the tree has little to gain", 9, 4000, Infinity, 0.001, false],
  ["keeps any proof without a time limit", undefined, 4000, Infinity, 0.01, false],
] as const)("the solver %s", ([, timeLimit, elapsedWork, remainingWork, gap, expected]) => {
  let now = 0;
  setClock(() => now);
  const limit = new TimeLimit();
  const annealing = new Annealing(createContext(exact, { timeLimit }), limit);
  spendWork(limit, elapsedWork);
  now = elapsedWork;
  expect(annealing.shouldAbandonProof({ remainingWork, gap })).toBe(expected);
});

test("a run that abandons its proof says so, anneals until its limit, and keeps its bound", () => {
  let now = 0;
  setClock(() => now++);
  const shape = { terminals: 600, free: 1200, touched: [4, 6], links: 0 } as const;
  const { run, updates, messages } = runWithProgress(
    createRandomInstance(createRandom("stalled"), shape),
    4,
  );
  expect(messages).toEqual(["no proof is likely within the time limit, so improving the tree"]);
  expect(now).toBeGreaterThanOrEqual(4000);
  const { cost = NaN, lowerBound, message } = updates[updates.length - 1];
  expect([lowerBound, message]).toEqual([run.lowerBound, messages[0]]);
  expect(run.tree.cost).toBeLessThanOrEqual(cost);
  expect(run.stoppedEarly).toBe("the proof");
});

test("on a narrow instance the treewidth program reports its progress, and gives the proof", () => {
  const { run, updates, messages } = runWithProgress(buildFanoHierarchy(3));
  const percents = messages.map((text) =>
    Number(/^treewidth program (\d+)% done$/.exec(text)?.[1]),
  );
  expect(percents).toEqual(percents.toSorted((a, b) => a - b));
  expect(percents[0]).toBeLessThan(25);
  expect(percents.at(-1)).toBeGreaterThan(75);
  // Shortly before the end, branching was still far from a proof.
  expect(updates.at(-2)?.lowerBound).toBeLessThan(0.9 * run.tree.cost);
  expect([run.tree.cost, run.optimal]).toEqual([343 + 3 * (1 + 7 + 49), true]);
});

describe("when the treewidth program exceeds its memory", () => {
  function mockProgramOverflow() {
    const spy = vi.spyOn(DynamicProgram.prototype, "step");
    spy.mockImplementation(function (this: DynamicProgram) {
      this.memoryUsage = Infinity;
      return undefined;
    });
    onTestFinished(() => spy.mockRestore());
    return spy;
  }

  test("branching goes on alone, and gives the proof", () => {
    const step = mockProgramOverflow();
    const { run } = runWithProgress(buildFanoHierarchy(2));
    expect(step).toHaveBeenCalledOnce();
    expect([run.tree.cost, run.optimal]).toEqual([49 + 3 * (1 + 7), true]);
  });

  test("and the search does too, the run ends with a valid bound and says that it is unproven", () => {
    mockProgramOverflow();
    const spy = vi.spyOn(BranchAndBound.prototype, "findBestAbove");
    spy.mockImplementation(function* (this: BranchAndBound) {
      this.memoryUsage = Infinity;
      yield;
      throw new Error("the search was resumed");
    });
    onTestFinished(() => spy.mockRestore());
    const { run } = runWithProgress(buildFanoHierarchy(2));
    expect(run.lowerBound).toBeLessThan(49 + 3 * (1 + 7));
    expect([run.optimal, run.stoppedEarly]).toEqual([false, "the proof"]);
  });
});

/**
 * An instance that is narrow, and on which the relaxation is weak. Level i has 7^i free nodes, in
 * blocks of seven. Each block is a set cover that needs three of its nodes to reach the seven
 * blocks, or terminals, below it. Node 0 is a terminal that is adjacent to the first block.
 */
function buildFanoHierarchy(levels: number): Instance {
  const points = [0, 1, 2, 3, 4, 5, 6];
  const edges = points.map((a) => [0, 1 + a]);
  let first = 1;
  for (let level = 1; level <= levels; level++) {
    const size = 7 ** level;
    const lowerPoints = level < levels ? points : [0];
    for (let v = 0; v < size; v++) {
      // These are the four points off one line of the Fano plane.
      for (const shift of [2, 4, 5, 6]) {
        const coveredNode = v - (v % 7) + ((v + shift) % 7);
        for (const c of lowerPoints)
          edges.push([first + v, first + size + coveredNode * lowerPoints.length + c]);
      }
    }
    first += size;
  }
  const last = Array.from({ length: 7 ** levels }, (_, t) => first + t);
  return createInstance({ nodeCount: first + last.length, edges, terminals: [0, ...last] });
}
