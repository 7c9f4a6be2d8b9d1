import { bruteForceOptimum, smallInstances } from "@steiner12/conformance";
import { runSolver } from "@steiner12/graph";
import { groupCollapsesByPhase, NaiveGroups } from "@steiner12/test-support/naive-groups";
import { createRandomInstances, fromBlocks } from "@steiner12/test-support/star-instances";
import { expect, test } from "vitest";
import { eightPhase, observeEightPhase } from "../src/index.ts";
import { hasCluster, hasLongComet } from "./exhaustive.ts";

/** The limits on a legal move of each phase: at most `maxNodes` free nodes, and the cost index a/b. */
const PHASES = {
  "phase 3b": { maxNodes: 6, a: 4, b: 9, hasMove: hasCluster },
  "phase 7": { maxNodes: 10, a: 11, b: 12, hasMove: hasLongComet },
};

/** Checks each collapse and stop condition of phases 3b and 7, and returns the shapes collapsed. */
function checkRun(instance) {
  const observations = [];
  const solver = observeEightPhase((observation) => observations.push(observation));
  const run = runSolver(solver, instance);
  expect(run.tree.edges.join()).toBe(runSolver(eightPhase, instance).tree.edges.join());
  const state = new NaiveGroups(instance);
  const shapes = [];
  let collapseIndex = 0;
  for (const [name, collapses] of Object.entries(groupCollapsesByPhase(run))) {
    const phase = PHASES[name];
    for (const edges of collapses) {
      const observation = observations.find(({ collapse }) => collapse === collapseIndex);
      collapseIndex++;
      if (phase) shapes.push(checkCollapse(state, edges, phase, observation) ?? `${name} star`);
      state.collapse(edges);
    }
    if (phase) expect(phase.hasMove(state), name).toBe(false);
  }
  return shapes;
}

function checkCollapse(state, edges, { maxNodes, a, b }, observation) {
  const { groups, free } = state.describe(edges);
  expect(edges.every(([u, v]) => state.rows[u].includes(v))).toBe(true);
  expect(new Set(edges.flat()).size).toBe(groups.length + free.length);
  expect(free.length).toBeLessThanOrEqual(maxNodes);
  expect(b * edges.length).toBeLessThanOrEqual((a + b) * (groups.length - 1));
  if (edges.length === 1) return "edge";
  if (observation.kind === "choice") return undefined;
  const { kind, centre, branches, groupCount } = observation;
  expect(groupCount).toBe(groups.length);
  expect(new Set([centre, ...branches.flat()])).toEqual(new Set(free));
  for (const [first] of branches) expect(state.rows[centre]).toContain(first);
  return kind === "long-comet"
    ? branches
        .map(({ length }) => length)
        .sort()
        .join("")
    : kind;
}

/** Lists the rows, for `fromBlocks`, of a long comet whose tails have the given lengths. */
function formatLongComet(tailLengths) {
  const rows = [];
  const centreRow = [];
  let terminal = 0;
  const getLastRowName = () => String.fromCharCode(96 + rows.length);
  for (const length of tailLengths) {
    rows.push(`${terminal++} ${terminal++}`);
    for (let i = 1; i < length; i++) rows.push(`${terminal++} ${getLastRowName()}`);
    centreRow.push(getLastRowName());
  }
  while (centreRow.length < 3) centreRow.push(terminal++);
  return [...rows, centreRow.join(" ")].join();
}

test("phases 3b and 7 make only legal moves, and end with none left", () => {
  const kinds = [
    [40, { terminals: 150, free: 70, touches: [0, 1, 1, 1, 1, 1, 2], links: 75 }],
    [40, { terminals: 40, free: 50, touches: [0, 1, 1, 1, 2], links: 70 }],
    [40, { terminals: 60, free: 40, touches: [0, 1, 2, 2, 3, 3], links: 40 }],
    [20, { terminals: 200, free: 30, touches: [0, 3, 3, 3], links: 0, hubs: 1 }],
  ];
  const shapes = kinds.flatMap(([count, kind]) =>
    [...createRandomInstances(count, kind)].flatMap(checkRun),
  );
  const clusters = ["phase 3b star", "two-stars", "five-stars"];
  // Each long comet is named by the lengths of its tails.
  const longComets = ["phase 7 star", "2", "3", "12", "13", "22", "23", "33", "112", "123"];
  expect([...new Set(shapes)]).toEqual(expect.arrayContaining([...clusters, ...longComets]));
});

// The other shapes are ordinary comets, which phase 6 takes.
test.each("3 12 13 22 23 33 112 113 122 123 133 222 223 233 333".split(" "))(
  "the long comet with the tail lengths %s is collapsed whole",
  (lengths) => {
    const instance = fromBlocks([1, formatLongComet(Array.from(lengths, Number))]);
    const { tree } = runSolver(eightPhase, instance);
    expect(checkRun(instance)).toHaveLength(1);
    expect(tree.cost).toBe(instance.nodeCount - 1);
  },
);

test("a path of four nodes is not a tail", () => {
  expect(checkRun(fromBlocks([1, formatLongComet([4, 1, 1])]))).toEqual([]);
});

test("the group of the centre of five 3-stars is joined by an edge of its own", () => {
  const instance = fromBlocks([1, "0 1 2, 3 4 5, 6 7 8, 9 10 11, 12 13 14, 15 a b c d e"]);
  expect(checkRun(instance)).toEqual(["five-stars", "edge"]);
});

test("the exhaustive searches find a cluster and a long comet", () => {
  expect(hasCluster(new NaiveGroups(fromBlocks([1, "0 1 2, 3 4 5 a"])))).toBe(true);
  expect(hasLongComet(new NaiveGroups(fromBlocks([1, "0 1, 2 a, 3 4 b"])))).toBe(true);
});

test("the cost is below 5/4 of the optimum on small instances", () => {
  expect.assertions(300);
  for (const instance of smallInstances(300)) {
    const { cost } = runSolver(eightPhase, instance).tree;
    expect(1e8 * cost).toBeLessThanOrEqual(124_999_999 * bruteForceOptimum(instance));
  }
});
