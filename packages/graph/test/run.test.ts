import { expect, test } from "vitest";
import {
  getClaimedRatio,
  createInstance,
  exceedsRatio,
  formatRatio,
  formatSpec,
  InvalidAnswerError,
  parseSpec,
  resolveOptions,
  runSolver,
  runSolverAsync,
} from "../src/index.ts";

const instance = createInstance({
  nodeCount: 5,
  edges: [
    [0, 3],
    [1, 3],
    [2, 3],
  ],
  terminals: [0, 1, 2],
});
const createSolver = (answer) => ({ name: "fixed", solve: () => answer });

test("a solver is charged for what it chose, whatever it claims", async () => {
  const run = runSolver(createSolver({ steinerNodes: [3, 4], cost: 1, lowerBound: 5 }), instance);
  expect(run).toMatchObject({ tree: { cost: 5 }, lowerBound: 3, optimal: false });
  const asyncSolver = await runSolverAsync(
    createSolver(
      Promise.resolve({
        edges: [
          [0, 3],
          [3, 1],
          [2, 3],
        ],
      }),
    ),
    instance,
  );
  expect(asyncSolver).toMatchObject({ tree: { cost: 3 }, optimal: true });
});

test.each([
  undefined,
  3,
  {},
  { steinerNodes: [5] },
  { steinerNodes: ["3"] },
  { edges: [[0, 1]] },
  { edges: [0, 1, 1, 2] },
])("the answer %j is invalid", (answer) =>
  expect(() => runSolver(createSolver(answer), instance)).toThrow(InvalidAnswerError),
);

test("a plug-in cannot change the instance that its tree is checked against", () => {
  const solve = (boundSolver) => {
    boundSolver.neighbours.fill(1);
    boundSolver.terminals.fill(0);
    return {
      edges: [
        [0, 1],
        [1, 2],
      ],
    };
  };
  expect(runSolver({ name: "meddler", solve }, instance).tree.cost).toBe(4);
});

test("the seed fixes the random source", () => {
  const drawRandom = (seed) => {
    let value;
    const solve = (_, { random }) => ((value = random()), { steinerNodes: [] });
    runSolver({ name: "drawer", solve }, instance, { seed });
    return value;
  };
  expect(drawRandom(1)).toBe(drawRandom(1));
  expect(drawRandom(1)).not.toBe(drawRandom(2));
});

test.each([
  ["ignores its context", false, () => {}],
  ["only copies its context", false, (context) => ({ ...context })],
  ["draws a number", true, (context) => context.random()],
  ["reads the seed", true, (context) => context.seed],
])("a plug-in that %s is marked as randomised: %s", (_, isRandomised, use) => {
  const solve = (_, context) => (use(context), { steinerNodes: [] });
  expect(runSolver({ name: "user", solve }, instance).randomised).toBe(isRandomised);
});

test("a plug-in counts as stopped early only if it has polled, and was signalled to stop", () => {
  const pollingSolver = {
    name: "asking",
    solve: (_, { shouldStop }) => (shouldStop(), { steinerNodes: [] }),
  };
  const stop = { isInterrupted: () => true };
  expect(runSolver(pollingSolver, instance, stop).stoppedEarly).toBe("the search");
  expect(runSolver(pollingSolver, instance).stoppedEarly).toBeUndefined();
  expect(
    runSolver(createSolver({ steinerNodes: [] }), instance, stop).stoppedEarly,
  ).toBeUndefined();
});

test("a built-in solver's bound is rejected if it is above the solver's own tree", () => {
  const solver = createSolver({ steinerNodes: [3], lowerBound: 4 });
  expect(() => runSolver(solver, instance, { trusted: true })).toThrow("4 is above the cost 3");
});

test("a claim may depend on the options, and a cost exactly at the claimed ratio keeps it", () => {
  const solver = { ...createSolver({}), claimedRatio: ({ k }) => k / 3 };
  const claim = getClaimedRatio(solver, { k: 4 });
  expect([4e6, 4e6 + 1].map((cost) => exceedsRatio(cost, 3e6, claim))).toEqual([false, true]);
});

const owner = {
  name: "s",
  options: {
    k: { default: 3, integer: true, min: 3 },
    mode: { default: "a", choices: ["a", "b"] },
  },
};

test("options are parsed, converted and filled in", () => {
  expect(formatSpec(parseSpec("s: k = 4"))).toBe("s:k=4");
  expect(resolveOptions(owner, parseSpec("s:k=4").options)).toEqual({ k: 4, mode: "a" });
  expect(parseSpec("C:\\s.mjs:k=4")).toEqual({ name: "C:\\s.mjs", options: { k: "4" } });
});

test.each([
  ["s:k", 'expected key=value, got "k"'],
  ["s:k=3,k=4", '"k" is given twice'],
  ["s:j=4", 'no option "j" (its options: k, mode)'],
  ["s:k=3.5", "k must be an integer of at least 3"],
  ["s:k=", "k must be an integer of at least 3"],
  ["s:mode=c", "mode must be one of a, b"],
])("%s is rejected", (text, message) => {
  expect(() => resolveOptions(owner, parseSpec(text).options)).toThrow(message);
});

test("ratios are shown as fractions where they are such", () => {
  expect([2, 4 / 3, 1.25, 1.279].map(formatRatio)).toEqual(["2", "4/3", "5/4", "1.279"]);
});
