import { smallInstances } from "@steiner12/conformance";
import { createContext, Groups, InputError, randomBelow, runSolver } from "@steiner12/graph";
import { Stars } from "@steiner12/greedy";
import { describe, expect, test } from "vitest";
import { chooseThreeStars, createRun, runPhase5, runPhase6, sixPhase } from "../src/index.ts";
import { countByParity, replayRun } from "./conditions.ts";
import {
  CROSSED_BLOCK,
  createForkedStars,
  fromBlocks,
  createRandomInstances,
} from "@steiner12/test-support/star-instances";

const KINDS = {
  "one large component of 3-stars": [
    6,
    { terminals: 170, free: 130, touches: [2, 3, 3], links: 70 },
  ],
  "middling components": [40, { terminals: 50, free: 34, touches: [2, 3, 3], links: 25 }],
  "richly linked": [17, { terminals: 120, free: 80, touches: [2, 3, 3], links: 90 }],
  "a second pass of swap": [21, { terminals: 32, free: 24, touches: [2, 3, 3], links: 30 }],
  "many forks": [20, { terminals: 60, free: 70, touches: [0, 1, 2, 2], links: 130 }],
  hubs: [12, { terminals: 30, free: 90, touches: [0, 0, 1, 1, 1, 1, 2], links: 110, hubs: 2 }],
};

describe.each(["none", "extend", "swap", "exchange"])("phase5=%s", (phase5) => {
  test.each([
    ["small instances", 400, () => smallInstances(400)],
    ...Object.entries(KINDS).map(([name, [count, kind]]) => [
      name,
      count,
      () => createRandomInstances(count, kind),
    ]),
  ])("follows the specification on %s", (_, count, instances) => {
    const runs = [...instances()].map((instance) => replayRun(instance, { phase5 }, countByParity));
    expect(runs).toHaveLength(count);
    for (const { broken, missed, comets } of runs) {
      expect(broken.filter((condition) => condition !== "C" || phase5 === "exchange")).toEqual([]);
      expect(missed).toEqual([]);
      if (phase5 === "none") expect(comets).toBe(0);
    }
    expect(runs.filter(({ comets, late }) => comets + late > 0).length).toBeGreaterThan(0);
  });
});

const getCost = (instance, options) => runSolver(sixPhase, instance, { options }).tree.cost;

test("finished=true leaves no candidate where a bound leaves some", () => {
  let undecidedInstances = 0;
  for (let seed = 0; seed < 6; seed++) {
    const instance = createForkedStars(seed, { k: 150, stars: 120, forks: 70 });
    expect(replayRun(instance, { finished: true }, countByParity)).toMatchObject({
      broken: [],
      missed: [],
    });
    undecidedInstances += replayRun(instance, { steps: 1 }, countByParity).missed.length;
  }
  expect(undecidedInstances).toBeGreaterThan(0);
});

test.each([
  ["terminals of their own", {}],
  [
    "terminals that they share",
    { forkTerminals: 600, forkEnd: (_, r) => 1500 + randomBelow(r, 600) },
  ],
  ["any terminals", { forkTerminals: 600, forkEnd: (_, r) => randomBelow(r, 2100) }],
])("one step finds most of what exchange gains, with forks on %s", (name, endpoints) => {
  const instance = createForkedStars(name, { k: 1500, stars: 1200, forks: 400, ...endpoints });
  const [extend, singleStepCost, finalCost] = [
    { phase5: "extend" },
    { steps: 1 },
    { finished: true },
  ].map((options) => getCost(instance, options));
  expect(extend - finalCost).toBeGreaterThan(15);
  expect(extend - singleStepCost).toBeGreaterThan(0.75 * (extend - finalCost));
});

test.each([
  [{ phase5: "swap", steps: 5 }, "steps is only for phase5=exchange, not swap"],
  [{ phase5: "none", finished: true }, "finished is only for phase5=exchange, not none"],
  [{ steps: 5, finished: true }, "give steps or finished, not both"],
])("%o is rejected", (options, message) => {
  const solveCrossed = () => getCost(fromBlocks([1, CROSSED_BLOCK]), options);
  expect(solveCrossed).toThrow(InputError);
  expect(solveCrossed).toThrow(message);
});

// In a maximum forest this cannot come up, since the fork would be one more 3-star.
test("two comets do not share a fork with three groups", () => {
  const groups = new Groups(fromBlocks([1, "0 1 2, 3 4 5, 6 7 8 a b"]));
  groups.collapseTerminalEdges();
  const choice = { centres: [9, 10], variant: "extend" };
  runPhase5(groups, new Stars(groups), choice, createContext(sixPhase));
  const { edges, trace } = groups.finishTree();
  const sizes = trace.collapseEnds.map((end, i) => end - (trace.collapseEnds[i - 1] ?? 0));
  expect([...sizes]).toEqual([3, 6, 1, 1]);
  expect(edges).toHaveLength(22);
});

test.each(["none", "extend", "swap", "exchange"])(
  "phases 4 to 6, called one by one, build the tree of phase5=%s",
  (variant) => {
    expect.assertions(20);
    for (const instance of createRandomInstances(20, KINDS["middling components"][1])) {
      const context = createContext(sixPhase);
      const run = createRun(instance, context);
      const { groups } = run;
      groups.collapseTerminalEdges();
      const stars = new Stars(groups);
      const threeStars = chooseThreeStars(run);
      const centres = threeStars.centres.filter((_, star) => threeStars.isChosen[star] === 1);
      runPhase5(groups, stars, { centres, variant }, context);
      runPhase6(groups, stars, context);
      const { tree } = runSolver(sixPhase, instance, { options: { phase5: variant } });
      expect(groups.finishTree().edges).toEqual(tree.edges);
    }
  },
);

test("only exchange claims a ratio", () => {
  const claims = ["none", "extend", "swap", "exchange"].map((phase5) =>
    sixPhase.claimedRatio({ phase5 }),
  );
  expect(claims).toEqual([undefined, undefined, undefined, 5 / 4]);
});

test("a context without options runs the default variant", () => {
  const instance = fromBlocks([1, CROSSED_BLOCK]);
  const context = createContext(sixPhase);
  const { edges } = sixPhase.solve(instance, { ...context, options: {} });
  expect(edges).toEqual(sixPhase.solve(instance, context).edges);
});
