import { runSolver } from "@steiner12/graph";
import { observeRaywardSmith, raywardSmith } from "@steiner12/greedy";
import { expect, test } from "vitest";
import { observeSixPhase, sixPhase } from "../src/index.ts";
import {
  CROSSED_BLOCK,
  createForkedStars,
  fromBlocks,
  createRandomInstances,
} from "@steiner12/test-support/star-instances";
import {
  groupCollapsesByPhase,
  NaiveGroups,
  computeTrees,
} from "@steiner12/test-support/naive-groups";

const VARIANTS = ["none", "extend", "swap", "exchange"];

const instances = [
  ...createRandomInstances(40, { terminals: 24, free: 16, touches: [2, 3, 3, 4, 5, 6], links: 8 }),
  ...createRandomInstances(60, { terminals: 22, free: 14, touches: [2, 3, 3], links: 16 }),
  ...createRandomInstances(60, { terminals: 30, free: 22, touches: [0, 1, 2, 2, 2], links: 30 }),
  ...createRandomInstances(3, { terminals: 90, free: 80, touches: [1, 2, 2], links: 0, hubs: 2 }),
  createForkedStars("observed", { k: 90, stars: 70, forks: 20 }),
];

function runWithObserver(createObservedSolver, instance, options = {}) {
  const observations = [];
  const solver = createObservedSolver((observation) => observations.push(observation));
  const run = runSolver(solver, instance, { options });
  const filterByKind = (kind) => observations.filter((observation) => observation.kind === kind);
  return {
    run,
    choices: filterByKind("choice"),
    forest: filterByKind("forest")[0],
    trades: filterByKind("trades")[0],
  };
}

const toKey = (edges) => edges.map((pair) => pair.toSorted((u, v) => u - v).join("-")).sort();
const getCostIndex = ({ edges, groupCount }) => edges.length / (groupCount - 1) - 1;
const listCentres = (pieces) => pieces.map(({ centre }) => centre);

/** Calls back before each collapse of a run, with the partial solution as it then stands. */
function replayRun(instance, run, visit) {
  const groups = new NaiveGroups(instance);
  let collapse = 0;
  for (const [phase, collapses] of Object.entries(groupCollapsesByPhase(run))) {
    for (const edges of collapses) {
      visit({ groups, phase, edges, collapse: collapse++ });
      groups.collapse(edges);
    }
  }
}

function expectPiece(groups, piece) {
  const pieceNodes = groups.describe(piece.edges);
  expect(pieceNodes.groups).toHaveLength(piece.groupCount);
  expect(new Set(pieceNodes.free)).toEqual(new Set([piece.centre, ...piece.forks]));
  for (const [u, v] of piece.edges) expect(groups.rows[u]).toContain(v);
}

function withoutNode(instance, groups, node) {
  const rest = new NaiveGroups(instance);
  rest.group = groups.group;
  rest.rows = rest.rows.map((row, v) => (v === node ? [] : row.filter((w) => w !== node)));
  return rest;
}

test.each([
  ["rayward-smith", raywardSmith, observeRaywardSmith, {}],
  ...VARIANTS.map((phase5) => [`phase5=${phase5}`, sixPhase, observeSixPhase, { phase5 }]),
])(
  "an observer changes neither the tree nor the trace of %s",
  (_, unobservedSolver, createObservedSolver, options) => {
    for (const instance of instances) {
      const { tree, trace } = runSolver(unobservedSolver, instance, { options });
      const { run } = runWithObserver(createObservedSolver, instance, options);
      expect(run.tree.edges.join()).toBe(tree.edges.join());
      expect(run.trace.phases).toEqual(trace.phases);
    }
  },
);

test.each([
  ["rayward-smith", observeRaywardSmith, { starRunnersUp: 100 }],
  ["six-phase", observeSixPhase, { starRunnersUp: 50, cometRunnersUp: 20, comets: 20 }],
])(
  "%s reports each greedy choice, with the runner-up that brute force finds",
  (_, createObservedSolver, minCounts) => {
    const counts = { starRunnersUp: 0, cometRunnersUp: 0, comets: 0 };
    for (const instance of instances.filter(({ nodeCount }) => nodeCount < 100)) {
      const { run, choices } = runWithObserver(createObservedSolver, instance);
      replayRun(instance, run, ({ groups, phase, edges, collapse }) => {
        const choice = choices.find((observation) => observation.collapse === collapse);
        const isGreedy = edges.length > 1 && !["phase 4", "phase 5"].includes(phase);
        expect(choice !== undefined).toBe(isGreedy);
        if (!isGreedy) return;
        const { chosen, runnerUp } = choice;
        expect(chosen.edges).toEqual(edges);
        expectPiece(groups, chosen);
        if (chosen.forks.length > 0) counts.comets++;

        const rest = withoutNode(instance, groups, chosen.centre);
        const starIndex = 1 / Math.max(rest.getLargestStarSize() - 1, 1);
        const best = phase === "phase 6" ? rest.computeMinCostIndex() : starIndex;
        expect(runnerUp !== undefined).toBe(best < 1);
        if (runnerUp === undefined) return;
        expectPiece(rest, runnerUp);
        expect(getCostIndex(runnerUp)).toBeCloseTo(best, 9);
        expect(getCostIndex(runnerUp)).toBeGreaterThanOrEqual(getCostIndex(chosen));
        counts[runnerUp.forks.length > 0 ? "cometRunnersUp" : "starRunnersUp"]++;
      });
    }
    for (const [key, count] of Object.entries(minCounts))
      expect(counts[key], key).toBeGreaterThan(count);
  },
);

test.each(VARIANTS)("phase5=%s reports its forest, and the pieces it then collapses", (phase5) => {
  let cometCount = 0;
  for (const instance of instances) {
    const { run, forest, trades } = runWithObserver(observeSixPhase, instance, { phase5 });
    const collapses = groupCollapsesByPhase(run);
    const groups = new NaiveGroups(instance);
    for (const phase of [1, 2, 3]) collapses[`phase ${phase}`].forEach((e) => groups.collapse(e));

    const threeStars = groups
      .listFreeNodes()
      .filter((v) => groups.listTouchedGroups(v).length === 3);
    expect(new Set(listCentres([...forest.chosen, ...forest.unchosen]))).toEqual(
      new Set(threeStars),
    );
    expect(computeTrees(forest.chosen.map(({ edges }) => groups.describe(edges)))).toBeDefined();
    const runWithoutPhase5 = runSolver(sixPhase, instance, { options: { phase5: "none" } });
    const listEdgeKeys = (pieces) => pieces.map(({ edges }) => toKey(edges));
    expect(listEdgeKeys(forest.chosen)).toEqual(
      groupCollapsesByPhase(runWithoutPhase5)["phase 4"].map(toKey),
    );

    expect(listEdgeKeys(trades.stars)).toEqual(collapses["phase 4"].map(toKey));
    const comets = collapses["phase 5"].filter((edges) => edges.length > 1);
    expect(listEdgeKeys(trades.comets)).toEqual(comets.map(toKey));
    expect(trades.stars.length + trades.comets.length).toBe(forest.chosen.length);
    for (const comet of [...trades.comets, ...trades.rejected]) expectPiece(groups, comet);
    cometCount += comets.length;
  }
  if (phase5 === "none") expect(cometCount).toBe(0);
  else expect(cometCount).toBeGreaterThan(10);
});

test("on a block of crossed, swap rejects the comet for which exchange replaces two stars", () => {
  const instance = fromBlocks([1, CROSSED_BLOCK]);
  const [p, q, x, y, f] = [8, 9, 10, 11, 12];
  const swap = runWithObserver(observeSixPhase, instance, { phase5: "swap" });
  expect(listCentres(swap.trades.stars)).toEqual([p, q]);
  expect(swap.trades.rejected).toContainEqual(expect.objectContaining({ centre: x, forks: [f] }));

  const { forest, trades } = runWithObserver(observeSixPhase, instance, { phase5: "exchange" });
  expect(listCentres(forest.chosen)).toEqual([p, q]);
  expect(listCentres(trades.stars)).toEqual([y]);
  expect(trades.comets).toMatchObject([{ centre: x, forks: [f], groupCount: 5 }]);
});
