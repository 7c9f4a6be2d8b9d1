import {
  createInstance,
  createRandom,
  DisjointSets,
  randomBelow,
  runSolver,
  TimeLimit,
} from "@steiner12/graph";
import { expect, test } from "vitest";
import { SubproblemBuilder } from "../src/reductions/subproblem-builder.ts";
import {
  dropTwinGroups,
  foldPaths,
  reduceAndFold,
  unfoldChoice,
} from "../src/reductions/folding.ts";
import { exact } from "../src/index.ts";
import { createInitialIterate } from "../src/bound/iterate.ts";
import { Lagrangian } from "../src/bound/lagrangian.ts";
import { removeRedundantLinks } from "../src/reductions/links.ts";
import { OddCycles } from "../src/bound/odd-cycles.ts";
import {
  withIdentityOrigins,
  combineChoices,
  OPEN,
  type Problem,
  TAKEN,
  createOpenStates,
} from "../src/problem.ts";
import { Relaxation } from "../src/bound/relaxation.ts";
import {
  computeBestSaving,
  computeConstrainedSaving,
  computeSaving,
  searchExhaustively,
} from "./oracles.ts";

/** Near vertex cover: most groups have degree 2, and two large ones touch many of the nodes. */
function* generateVertexCoverProblems(count: number, name: string, maxLinkProbability = 0.3) {
  const random = createRandom(name);
  for (let i = 0; i < count; i++) {
    const free = 4 + randomBelow(random, 6);
    const groups = 2 + free + randomBelow(random, free);
    const [probabilities, linkProbability] = [
      [1.5 * random(), 0.3 * random()],
      maxLinkProbability * random(),
    ];
    const edges: number[][] = [];
    for (let v = 0; v < free; v++) {
      for (const t of [0, 1]) if (random() < probabilities[t]) edges.push([groups + v, t]);
      for (let u = 0; u < v; u++)
        if (random() < linkProbability) edges.push([groups + u, groups + v]);
    }
    for (let t = 2; t < groups; t++) {
      const degree = random() < 0.9 ? 2 : 3;
      for (let k = 0; k < degree; k++) edges.push([t, groups + randomBelow(random, free)]);
    }
    const terminals = Array(groups).keys();
    const instance = createInstance({ nodeCount: groups + free, edges, terminals });
    const builder = new SubproblemBuilder(instance, new TimeLimit());
    const problem = withIdentityOrigins(builder.contract(instance, instance.isTerminal).problem);
    yield { problem, builder, random };
  }
}

const withContraction =
  (rule) => (problem: Problem, states: Uint8Array, builder: SubproblemBuilder) => {
    const { foldedProblem, folds } = rule(problem, states, builder.timeLimit);
    return { ...builder.contract(foldedProblem, states), folds };
  };

test.for([
  [
    "dropping twin groups",
    withContraction((p, ...rest) => ({ foldedProblem: p, folds: dropTwinGroups(p, ...rest) })),
    800,
  ],
  ["folding paths", withContraction(foldPaths), 150],
  ["all rules in turn", reduceAndFold, 150],
] as const)(
  "%s keeps the optimum, and unfolds to a choice that attains it",
  ([name, rule, minimum]) => {
    let appliedCount = 0;
    for (const { problem, builder } of generateVertexCoverProblems(2000, name)) {
      const {
        fixedChoice,
        problem: rest,
        folds,
      } = rule(problem, createOpenStates(problem), builder);
      if (folds.length === 0) continue;
      const bestChoice = searchExhaustively(rest, createOpenStates(rest), builder);
      const { nodes, saving } = unfoldChoice(combineChoices([fixedChoice, bestChoice]), folds);
      expect([saving, computeSaving(problem, nodes)]).toEqual([computeBestSaving(problem), saving]);
      appliedCount++;
    }
    expect(appliedCount).toBeGreaterThan(minimum);
  },
);

test("deleting redundant links keeps the optimum", () => {
  let appliedCount = 0;
  for (const { problem, builder } of generateVertexCoverProblems(2000, "needless", 1.3)) {
    const sparseProblem = removeRedundantLinks(problem, builder.timeLimit);
    if (sparseProblem === undefined) continue;
    expect(computeConstrainedSaving(sparseProblem, createOpenStates(sparseProblem), builder)).toBe(
      computeBestSaving(problem),
    );
    appliedCount++;
  }
  expect(appliedCount).toBeGreaterThan(200);
});

test("odd cycles leave a bound on every solution, less what it loses against the reduced costs", () => {
  let appliedCount = 0;
  for (const { problem, builder, random } of generateVertexCoverProblems(400, "odd cycles", 0.1)) {
    const { timeLimit } = builder;
    const iterate = createInitialIterate(problem);
    const lagrangian = new Lagrangian(problem, timeLimit);
    const cycles = new OddCycles(problem, timeLimit);
    const groups = [...Array(problem.groupCount).keys()];
    const free = [...Array(problem.nodeCount).keys()].slice(problem.groupCount);
    Array.from(new Relaxation(problem, timeLimit).descend(iterate));
    for (const noise of [0, 0.05, 0.3]) {
      iterate.dual.set(iterate.dual.map((multiplier) => multiplier + noise * (random() - 0.5)));
      lagrangian.evaluate(iterate);
      lagrangian.computeDegreeTwoSlacks(iterate, cycles.slacks);
      const gain = cycles.packCycles(problem, Infinity);
      if (gain === 0) continue;
      let minExcess = Infinity;
      for (let set = 0; set < 2 ** free.length; set++) {
        const states = createOpenStates(problem);
        let bound = lagrangian.bound - gain;
        for (const [i, v] of free.entries()) {
          states[v] = (set >> i) & 1 ? TAKEN : OPEN;
          bound -= Math.max(0, (states[v] === TAKEN ? -1 : 1) * lagrangian.reducedCosts[v]);
        }
        const connectedSets = new DisjointSets(problem.nodeCount);
        const { saving, nodes } = builder.collapse(problem, states, connectedSets);
        // A piece without a group is of no use, and the bound does not provide for one.
        const rootsWithGroup = new Set(groups.map((t) => connectedSets.find(t)));
        if (nodes.every((v) => rootsWithGroup.has(connectedSets.find(v))))
          minExcess = Math.min(minExcess, bound - saving);
      }
      expect(minExcess).toBeGreaterThanOrEqual(0);
      appliedCount++;
    }
  }
  expect(appliedCount).toBeGreaterThan(100);
});

// G(n, 2) has an independent set of ⌊4n / 5⌋, and G(n, k) is bipartite for even n and odd k.
test.for([
  [5, 2, 6],
  [13, 2, 16],
  [40, 9, 40],
  [45, 2, 54],
])("exact covers the generalised Petersen graph G(%i, %i) with %i vertices", ([n, k, cover]) => {
  const pairs = [...Array(n).keys()].flatMap((i) => [
    [i, (i + 1) % n],
    [i, n + i],
    [n + i, n + ((i + k) % n)],
  ]);
  const edges = pairs.flatMap((pair, t) => pair.map((v) => [t, 3 * n + v]));
  for (let v = 3 * n; v < 5 * n; v++) for (let u = 3 * n; u < v; u++) edges.push([u, v]);
  const instance = createInstance({ nodeCount: 5 * n, edges, terminals: Array(3 * n).keys() });
  const run = runSolver(exact, instance, { trusted: true });
  expect([run.tree.cost, run.optimal]).toEqual([3 * n + cover - 1, true]);
});
