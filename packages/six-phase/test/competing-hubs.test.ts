import { createInstance, createRandom, Groups, randomBelow, TimeLimit } from "@steiner12/graph";
import { Stars } from "@steiner12/greedy";
import { maximumMatching } from "@steiner12/matching";
import { afterEach, expect, test, vi } from "vitest";
import { Comets } from "../src/phase-6/comets.ts";
import { ForkMatching } from "../src/phase-6/fork-matching.ts";
import { OddSetCover } from "../src/phase-6/odd-set-cover.ts";

const createRange = (length) => Array.from({ length }, (_, i) => i);

afterEach(() => vi.restoreAllMocks());

/** The terminals come first, then the hubs, and then one node for each list of neighbours. */
function createHubInstance(terminalCount, hubCount, rows, extraEdges = []) {
  const first = terminalCount + hubCount;
  const edges = [...extraEdges, ...rows.flatMap((row, i) => row.map((v) => [first + i, v]))];
  return createInstance({
    nodeCount: first + rows.length,
    edges,
    terminals: createRange(terminalCount),
  });
}

/** Each hub draws its forks from a window of the terminals, and favours a few of them. */
function createCompetingHubs(random) {
  const drawBelow = (bound) => randomBelow(random, bound);
  const [terminals, hubs] = [60 + drawBelow(400), 4 + drawBelow(10)];
  const rows = [];
  const extraEdges = [];
  for (let hub = terminals; hub < terminals + hubs; hub++) {
    const [start, width, bias] = [drawBelow(terminals), 20 + drawBelow(100), random() / 2];
    const pickTerminal = () => (start + drawBelow(random() < bias ? 3 : width)) % terminals;
    for (let i = 33 + drawBelow(30); i > 0; i--) rows.push([hub, pickTerminal(), pickTerminal()]);
    // These become forks when a neighbour is absorbed.
    for (let i = drawBelow(8); i > 0; i--)
      rows.push([hub, pickTerminal(), terminals + drawBelow(hubs)]);
    if (random() < 0.3) extraEdges.push([hub, pickTerminal()]);
  }
  for (let i = drawBelow(20); i > 0; i--) {
    rows.push([drawBelow(terminals), drawBelow(terminals)]);
    rows.push([drawBelow(terminals), drawBelow(terminals), terminals + hubs + rows.length - 1]);
  }
  return createHubInstance(terminals, hubs, rows, extraEdges);
}

/** The a and b of a centre's best comet, from the definition. */
function findBestComet(groups, centre) {
  const { nodeCount, offsets, neighbours } = groups.instance;
  const listNeighbours = (v) => [...neighbours.subarray(offsets[v], offsets[v + 1])];
  const listGroups = (v) => [
    ...new Set(listNeighbours(v).flatMap((w) => (groups.isFree(w) ? [] : [groups.findGroup(w)]))),
  ];
  const centreGroups = listGroups(centre);
  const pairs = listNeighbours(centre)
    .filter((v) => groups.isFree(v))
    .map(listGroups)
    .filter((pair) => pair.length === 2 && !pair.some((group) => centreGroups.includes(group)));
  return { a: pairs.length && maximumMatching(nodeCount, pairs).size, b: centreGroups.length };
}

/** Phase 6, with a call before each search for a comet. */
function runPhase6(instance, checkStateBeforeComet = () => {}) {
  const timeLimit = new TimeLimit();
  const groups = new Groups(instance);
  groups.collapseTerminalEdges();
  const stars = new Stars(groups);
  stars.collapseAll(3, timeLimit);
  const comets = new Comets(groups, timeLimit);
  for (
    checkStateBeforeComet(groups, comets);
    comets.collapseBest();
    checkStateBeforeComet(groups, comets)
  ) {
    stars.propagateCollapse(timeLimit);
    do comets.recordUpdatedNodes();
    while (stars.collapseLargest(3, timeLimit));
  }
  return groups;
}

test("among competing hubs, each comet taken has the least cost index, and none is left", () => {
  const random = createRandom("rival hubs");
  const updates = vi.spyOn(OddSetCover.prototype, "update");
  for (let round = 0; round < 60; round++) {
    let minIndex;
    runPhase6(createCompetingHubs(random), (groups, comets) => {
      const indices = createRange(groups.instance.nodeCount).map((v) => {
        const { a, b } = groups.isFree(v) ? findBestComet(groups, v) : { a: 0, b: 0 };
        return a + b > 2 ? (a + 1) / (2 * a + b - 1) : 1;
      });
      minIndex = Math.min(...indices);
      comets.onCollapse = (centre) => expect(indices[centre]).toBe(minIndex);
    });
    expect(minIndex).toBe(1);
  }
  expect(updates.mock.calls.length).toBeGreaterThan(500);
});

test("a cover's capacity is never below its centre's matching, and usually equals it", () => {
  const random = createRandom("covers");
  const outcomeCounts = { equal: 0, above: 0 };
  for (let round = 0; round < 60; round++) {
    const instance = createCompetingHubs(random);
    runPhase6(instance, (groups, comets) => {
      const { covers, pendingNodes } = comets;
      covers?.processMerges(comets.timeLimit);
      while (pendingNodes.length > 0) comets.updateNode(pendingNodes.pop());
      for (const centre of createRange(instance.nodeCount)) {
        const cover = covers?.getCover(centre);
        if (cover === undefined || !groups.isFree(centre)) continue;
        const { a } = findBestComet(groups, centre);
        groups.listTouchedGroups(centre);
        cover.update();
        if (random() < 0.3) cover.matchLargeParts();
        expect(cover.capacity).toBeGreaterThanOrEqual(a);
        outcomeCounts[cover.capacity === a ? "equal" : "above"]++;
      }
    });
  }
  expect(outcomeCounts.equal).toBeGreaterThan(Math.max(500, outcomeCounts.above));
});

test.each([
  ["one fork", "01"],
  ["parallel forks", "01 01"],
  ["a triangle", "01 12 20"],
  ["a claw", "01 02 03"],
])("if each pair of hubs competes for %s, a fork is matched only a few times", (_, gadget) => {
  const hubs = 60;
  const pairs = createRange(hubs).flatMap((i) => createRange(i).map((j) => [i, j]));
  const terminals = 4 * pairs.length;
  const rows = pairs.flatMap((pair, p) =>
    pair.flatMap((hub) =>
      gadget.split(" ").map(([u, v]) => [terminals + hub, 4 * p + Number(u), 4 * p + Number(v)]),
    ),
  );
  const additions = vi.spyOn(ForkMatching.prototype, "addFork");
  // The hub that goes when i others are left can use i forks at least, which save i − 2.
  const totalSaving = createRange(hubs).reduce((sum, i) => sum + Math.max(0, i - 2), 0);
  expect(
    runPhase6(createHubInstance(terminals, hubs, rows)).tree.totalSaving,
  ).toBeGreaterThanOrEqual(totalSaving);
  expect(additions.mock.calls.length).toBeLessThan(5 * rows.length);
});
