import { smallInstances } from "@steiner12/conformance";
import {
  createInstance,
  createRandom,
  InputError,
  randomBelow,
  runSolver,
  shuffle,
} from "@steiner12/graph";
import { raywardSmith } from "@steiner12/greedy";
import { sixPhase } from "@steiner12/six-phase";
import { expect, test } from "vitest";
import { PartialTree, SteinerSet } from "../src/toolkit/index.ts";

const listNodes = ({ nodeCount }) => Array.from({ length: nodeCount }, (_, v) => v);
const listNeighbours = ({ offsets, neighbours }, v) => [
  ...neighbours.subarray(offsets[v], offsets[v + 1]),
];
const verifyFinished = (instance, tree) =>
  runSolver({ name: "t", solve: () => tree.finish() }, instance);

/** Works out the groups independently of the toolkit, from the set of absorbed nodes alone. */
function buildModel(instance, absorbedNodes) {
  const isInGroup = (v) => instance.isTerminal[v] === 1 || absorbedNodes.has(v);
  const group = new Map();
  for (const root of listNodes(instance).filter(isInGroup)) {
    for (const stack = [root]; stack.length > 0;) {
      const v = stack.pop();
      if (group.has(v)) continue;
      group.set(v, root);
      stack.push(...listNeighbours(instance, v).filter(isInGroup));
    }
  }
  const listGroups = (v) => [
    ...new Set(listNeighbours(instance, v).flatMap((w) => group.get(w) ?? [])),
  ];
  const free = listNodes(instance).filter((v) => !isInGroup(v));
  return { free, listGroups, cost: group.size + new Set(group.values()).size - 2 };
}

/**
 * By brute force, the largest number of the lists that can be taken so that each `isCompatible`
 * those before.
 */
function countMaxCompatible(lists, isCompatible, usedGroups = []) {
  if (lists.length === 0) return usedGroups.length;
  const [next, ...rest] = lists;
  const countWithoutFirst = countMaxCompatible(rest, isCompatible, usedGroups);
  return isCompatible(next, usedGroups)
    ? Math.max(countWithoutFirst, countMaxCompatible(rest, isCompatible, [...usedGroups, next]))
    : countWithoutFirst;
}

function createHubInstances(count) {
  const random = createRandom("hubs");
  return Array.from({ length: count }, () => {
    const edges = [];
    for (let v = 50; v < 64; v++) {
      const degree = v < 52 ? 70 : 3;
      for (let i = 0; i < degree; i++) edges.push([v, randomBelow(random, 64)]);
    }
    return createInstance({ nodeCount: 64, edges, terminals: listNodes({ nodeCount: 50 }) });
  });
}

test("any order of queries and collapses agrees with groups computed from scratch", () => {
  const random = createRandom("toolkit");
  const counts = { steps: 0, ties: 0, comets: 0, losses: 0 };
  for (const instance of [...smallInstances(300), ...createHubInstances(30)]) {
    const ranks = shuffle(random, listNodes(instance));
    const tree = new PartialTree(instance, { ties: (centre) => ranks[centre] });
    const absorbedNodes = new Set();
    for (;;) {
      const { free, listGroups, cost } = buildModel(instance, absorbedNodes);
      const getStarSize = (v) => listGroups(v).length;
      expect(tree.cost).toBe(cost);
      expect(free.map((v) => tree.starAt(v).groups.length)).toEqual(free.map(getStarSize));
      const stars = free.filter((v) => getStarSize(v) >= 3);
      expect(tree.stars().map(({ centre }) => centre)).toEqual(stars);
      stars.sort((u, v) => getStarSize(v) - getStarSize(u) || ranks[u] - ranks[v]);
      expect(tree.largestStar()?.centre).toBe(stars[0]);
      if (stars.length > 1 && getStarSize(stars[0]) === getStarSize(stars[1])) counts.ties++;

      const comets = free.map((v) => tree.cometAt(v));
      for (const { centre, forks } of comets) {
        const centreGroups = listGroups(centre);
        const pairs = listNeighbours(instance, centre).filter(
          (v) => free.includes(v) && getStarSize(v) === 2,
        );
        const isCompatible = (pair, usedGroups) =>
          !pair.some((g) => [centreGroups, usedGroups].flat(2).includes(g));
        expect(forks.length).toBe(countMaxCompatible(pairs.map(listGroups), isCompatible));
        expect(new Set([centre, ...forks].flatMap(listGroups)).size).toBe(
          centreGroups.length + 2 * forks.length,
        );
      }
      const pieces = comets.filter(({ groups, forks }) => groups.length + forks.length > 0);
      if (pieces.length === 0 || random() < 0.1) break;
      const piece = pieces[randomBelow(random, pieces.length)];
      tree.collapse(piece.forks.length > 0 ? piece : piece.centre);
      for (const v of [piece.centre, ...piece.forks]) absorbedNodes.add(v);
      counts.steps++;
      if (piece.forks.length > 0) counts.comets++;
      if (tree.cost > cost) counts.losses++;
    }
    const { tree: built, trace } = verifyFinished(instance, tree);
    expect(built.cost).toBe(tree.cost);
    expect(trace.phases[0].saved).toBe(2 * (instance.terminals.length - 1) - built.cost);
  }
  for (const [kind, count] of Object.entries(counts)) expect(count, kind).toBeGreaterThan(50);
});

test("the phases in order are the built-in solvers", () => {
  let [cases, smallerForestCount] = [0, 0];
  for (const instance of smallInstances(600, 2)) {
    const stars = new PartialTree(instance);
    stars.collapseStars();
    expect(verifyFinished(instance, stars).tree).toEqual(runSolver(raywardSmith, instance).tree);
    for (const phase5 of ["none", "extend", "swap", "exchange"]) {
      const tree = new PartialTree(instance);
      tree.collapseStars(4);
      const forest = tree.maximumForest();
      if (tree.greedyForest().length < forest.length) smallerForestCount++;
      tree.collapseForest(forest, phase5);
      tree.collapseByCostIndex();
      const { cost } = runSolver(sixPhase, instance, { options: { phase5 } }).tree;
      expect([tree.cost, verifyFinished(instance, tree).tree.cost]).toEqual([cost, cost]);
      cases++;
    }
  }
  expect(cases).toBe(2400);
  expect(smallerForestCount).toBeGreaterThan(0);
});

/** Phases 1 to 3 leave many 3-stars and comets here. */
function createCometInstance(random, nodeCount) {
  const pickNode = () => randomBelow(random, nodeCount);
  const edges = Array.from({ length: 2 * nodeCount }, () => [pickNode(), pickNode()]);
  const terminals = Array.from({ length: nodeCount / 3 }, pickNode);
  const isTerminal = new Set(terminals);
  const freeEdges = edges.filter((edge) => !edge.every((node) => isTerminal.has(node)));
  return createInstance({ nodeCount, edges: freeEdges, terminals });
}

test("the best piece has the least cost index and then the lowest rank, after any collapses", () => {
  const random = createRandom("best piece");
  let cometCount = 0;
  for (const instance of [
    ...smallInstances(300),
    ...Array.from({ length: 60 }, () => createCometInstance(random, 150)),
  ]) {
    const ranks = shuffle(random, listNodes(instance));
    const tree = new PartialTree(instance, { ties: (centre) => ranks[centre] });
    for (;;) {
      const pieces = listNodes(instance)
        .filter((v) => tree.groupOf(v) === undefined)
        .flatMap((v) => [{ ...tree.starAt(v), forks: [] }, tree.cometAt(v)])
        .map((piece) => {
          const [a, b] = [piece.forks.length, piece.groups.length];
          return { ...piece, index: 2 * a + b < 2 ? Infinity : (3 * a + b) / (2 * a + b - 1) - 1 };
        });
      const minIndex = Math.min(1, ...pieces.map(({ index }) => index));
      const bestPiece = tree.findBestPiece();
      expect(bestPiece ? tree.getCostIndex(bestPiece) : 1).toBeCloseTo(minIndex, 9);
      if (bestPiece === undefined) break;
      if (bestPiece.forks.length > 0) {
        cometCount++;
        const tiedRanks = pieces
          .filter(({ index }) => index === minIndex)
          .map(({ centre }) => ranks[centre]);
        expect(ranks[bestPiece.centre]).toBe(Math.min(...tiedRanks));
      }
      const otherPieces = pieces.filter(({ groups }) => groups.length > 0);
      tree.collapse(
        random() < 0.7 ? bestPiece : otherPieces[randomBelow(random, otherPieces.length)],
      );
      if (random() < 0.1) tree.collapseStars();
    }
    expect(new SteinerSet(instance, tree.listSteinerNodes()).cost).toBe(tree.cost);
  }
  expect(cometCount).toBeGreaterThan(100);
});

test.each([false, true])(
  "a clone continues as its original, and independently (ties: %s)",
  (hasTies) => {
    const random = createRandom("clones");
    const instances = [
      ...createHubInstances(10),
      ...Array.from({ length: 30 }, () => createCometInstance(random, 300)),
    ];
    for (const instance of instances) {
      const tree = new PartialTree(instance, { ties: hasTies ? random : undefined });
      const collapseBest = (target, count) => {
        for (let i = 0; i < count && target.findBestPiece(); i++)
          target.collapse(target.findBestPiece());
      };
      collapseBest(tree, randomBelow(random, 20));
      const [clone, cost] = [tree.clone(), tree.cost];
      collapseBest(clone, Infinity);
      expect(tree.cost).toBe(cost);
      collapseBest(tree, Infinity);
      expect(verifyFinished(instance, clone).tree).toEqual(verifyFinished(instance, tree).tree);
    }
  },
);

test("ties choose among the maximum forests of phase 4", () => {
  const edges = [3, 4].flatMap((centre) => [0, 1, 2].map((terminal) => [centre, terminal]));
  const twins = createInstance({ nodeCount: 5, edges, terminals: [0, 1, 2] });
  const forests = [undefined, (centre) => -centre].map((ties) =>
    new PartialTree(twins, { ties }).maximumForest(),
  );
  expect(forests).toMatchObject([[{ centre: 3 }], [{ centre: 4 }]]);
});

test("a stop at any moment leaves a valid tree of the stated cost", () => {
  const random = createRandom("stops");
  const edges = Array.from({ length: 30_000 }, (_, i) => [
    12_000 + (i % 8000),
    randomBelow(random, 13_000 + (i % 2) * 7000),
  ]);
  const terminals = listNodes({ nodeCount: 12_000 });
  const instance = createInstance({ nodeCount: 20_000, edges, terminals });
  const costs = [0, 1, 2, 3, 5, 8, 13, Infinity].map((calls) => {
    const tree = new PartialTree(instance, { shouldStop: () => calls-- <= 0 });
    tree.collapseStars(4);
    tree.collapseForest(tree.maximumForest(), "exchange");
    tree.collapseByCostIndex();
    expect(verifyFinished(instance, tree).tree.cost).toBe(tree.cost);
    return tree.cost;
  });
  expect(costs[0]).toBeGreaterThan(costs.at(-1));
});

// Terminals 0 to 8. Greedy takes the 3-star 9 and stops, where 10 and 11 fit together.
const ADJACENT_TERMINALS = {
  9: [0, 1, 2],
  10: [0, 1, 3],
  11: [1, 2, 4],
  12: [5, 6, 7, 8],
  13: [14],
};
const example = createInstance({
  nodeCount: 15,
  edges: Object.entries(ADJACENT_TERMINALS).flatMap(([v, endpoints]) =>
    endpoints.map((end) => [Number(v), end]),
  ),
  terminals: listNodes({ nodeCount: 9 }),
});
const runPhases1To3 = (action) => (tree) => action(tree, tree.collapseStars(4));

test.each([
  ["it is a terminal", (tree) => tree.collapse(0)],
  ["it is absorbed", (tree) => [9, 9].forEach((v) => tree.collapse(v))],
  ["from 0 to 14, got 15", (tree) => tree.starAt(15)],
  ["got undefined", (tree) => tree.collapse(undefined)],
  ["got null", (tree) => tree.collapse(null)],
  ["touches a group", (tree) => tree.collapse({ centre: 13, forks: [14] })],
  ["not adjacent", (tree) => tree.collapse({ centre: 9, forks: [10] })],
  ["a node twice", (tree) => tree.collapse({ centre: 13, forks: [14, 14] })],
  ["a list as `forks`", (tree) => tree.collapse({ centre: 13, forks: 14 })],
  ["at least 3", (tree) => tree.collapseStars(2)],
  ["collapseStars(4)", (tree) => tree.maximumForest()],
  ["10 closes a cycle", runPhases1To3((tree) => tree.collapseForest(tree.stars(), "swap"))],
  ["13 is not a 3-star", runPhases1To3((tree) => tree.collapseForest([tree.starAt(13)], "swap"))],
  ["maximum forest", runPhases1To3((tree) => tree.collapseForest(tree.greedyForest(), "exchange"))],
  ["must be one of", runPhases1To3((tree) => tree.collapseForest([]))],
  ["is finished", (tree) => tree.collapse(9, tree.finish())],
  ["expected an instance", () => new PartialTree({ edges: [], terminals: [] })],
  ['no setting "random"', () => new PartialTree(example, { random: Math.random })],
  ["expected the settings", () => new PartialTree(example, Math.random)],
  ["must return a number", () => new PartialTree(example, { ties: () => undefined })],
])("misuse is rejected: %s", (message, callInvalidly) => {
  expect(() => callInvalidly(new PartialTree(example))).toThrow(InputError);
  expect(() => callInvalidly(new PartialTree(example))).toThrow(message);
});

test.each([[[]], [[1]]])("the terminals %j cost nothing", (terminals) => {
  const instance = createInstance({ nodeCount: 2, edges: [[0, 1]], terminals });
  const tree = new PartialTree(instance);
  tree.collapseForest(tree.maximumForest(), "exchange");
  tree.collapseByCostIndex();
  expect([tree.cost, verifyFinished(instance, tree).tree.cost]).toEqual([0, 0]);
});
