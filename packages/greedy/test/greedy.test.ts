import { bruteForceOptimum, smallInstances } from "@steiner12/conformance";
import {
  createInstance,
  Groups,
  pruneLeaves,
  runSolver,
  listSteinerNodes,
  createTreeFromSteinerNodes,
} from "@steiner12/graph";
import { expect, test } from "vitest";
import {
  mst,
  observeRaywardSmith,
  raywardSmith,
  robinsZelikovsky,
  Stars,
  takahashiMatsuyama,
} from "../src/index.ts";

const instances = [...smallInstances(500, 7)];

test("mst is the best tree without non-terminals", () => {
  expect.assertions(500);
  for (const instance of instances) {
    expect(runSolver(mst, instance).tree.cost).toBe(createTreeFromSteinerNodes(instance, []).cost);
  }
});

test("rayward-smith stays within 4/3, and its tree is the best on its own nodes", () => {
  expect.assertions(1000);
  for (const instance of instances) {
    const { tree } = runSolver(raywardSmith, instance);
    expect(3 * tree.cost).toBeLessThanOrEqual(4 * bruteForceOptimum(instance));
    expect(tree.cost).toBe(
      createTreeFromSteinerNodes(instance, listSteinerNodes(instance, tree)).cost,
    );
  }
});

test("a hub becomes a star as its neighbours are absorbed", () => {
  const stars = 50;
  const hub = 5 * stars;
  const edges = [];
  for (let s = 0; s < stars; s++) {
    for (let t = 0; t < 4; t++) edges.push([4 * stars + s, 4 * s + t]);
    edges.push([hub, 4 * stars + s]);
  }
  const instance = createInstance({
    nodeCount: hub + 1,
    edges,
    terminals: Array(4 * stars).keys(),
  });
  expect(runSolver(raywardSmith, instance).tree.cost).toBe(5 * stars);
});

/** Every set of non-terminals that the definition of robins-zelikovsky can end with, over all ties. */
function listReachableSets(instance, k) {
  const { offsets, neighbours, isTerminal, terminals } = instance;
  const listNeighbours = (v) => [...neighbours.subarray(offsets[v], offsets[v + 1])];
  const freeNodes = [...isTerminal.keys()].filter((v) => !isTerminal[v]);
  const isConnected = listSubsets(freeNodes, k - 2).filter((set) => {
    const reachedNodes = new Set(set.slice(0, 1));
    for (const v of reachedNodes)
      for (const w of listNeighbours(v)) if (set.includes(w)) reachedNodes.add(w);
    return set.length > 0 && reachedNodes.size === set.length;
  });
  const mergeGroups = (group, groupSubset) =>
    group.map((nodeGroup) =>
      groupSubset.includes(nodeGroup) ? Math.min(...groupSubset) : nodeGroup,
    );

  let start = [...isTerminal.keys()];
  for (const u of terminals)
    for (const v of listNeighbours(u))
      if (isTerminal[v]) start = mergeGroups(start, [start[u], start[v]]);
  const [visitedStates, finalSets] = [new Set(), []];
  const visitState = (group, selectedNodes) => {
    const key = `${group.join()} ${selectedNodes.join()}`;
    if (visitedStates.has(key)) return;
    visitedStates.add(key);
    const scoredSets = isConnected.map((set) => {
      const adjacentGroups = [
        ...new Set(
          set
            .flatMap(listNeighbours)
            .filter((v) => isTerminal[v])
            .map((v) => group[v]),
        ),
      ];
      const g = Math.min(k, adjacentGroups.length);
      return { set, touched: adjacentGroups, g, score: (g - 1) / set.length };
    });
    const bestScore = Math.max(1, ...scoredSets.map(({ score }) => score));
    if (bestScore === 1) return void finalSets.push(selectedNodes);
    for (const { set, touched, g } of scoredSets.filter(({ score }) => score === bestScore)) {
      for (const groupSubset of listSubsets(touched, g).filter(({ length }) => length === g)) {
        visitState(
          mergeGroups(group, groupSubset),
          freeNodes.filter((v) => selectedNodes.includes(v) || set.includes(v)),
        );
      }
    }
  };
  visitState(start, []);
  return finalSets;
}

function listSubsets(items, maxSize) {
  return items.reduce(
    (partialSubsets, item) =>
      partialSubsets.concat(
        partialSubsets.filter((set) => set.length < maxSize).map((set) => [...set, item]),
      ),
    [[]],
  );
}

test.each([3, 4, 5, 6])(
  "robins-zelikovsky:k=%i ends as some tie-break of its definition does",
  (k) => {
    const smallCases = instances.filter(
      ({ terminals, nodeCount }) => terminals.length <= 9 && nodeCount <= 16,
    );
    expect(smallCases.length).toBeGreaterThan(150);
    for (const instance of smallCases) {
      const trees = listReachableSets(instance, k).map((set) =>
        pruneLeaves(instance, createTreeFromSteinerNodes(instance, set)),
      );
      const { tree } = runSolver(robinsZelikovsky, instance, { options: { k } });
      expect(trees.map(({ nodes }) => nodes.join())).toContain(tree.nodes.join());
    }
  },
);

test("robins-zelikovsky needs k = 5 for a path of three non-terminals", () => {
  const edges = [
    [5, 0],
    [5, 1],
    [6, 2],
    [7, 3],
    [7, 4],
    [5, 6],
    [6, 7],
  ];
  const instance = createInstance({ nodeCount: 8, edges, terminals: [0, 1, 2, 3, 4] });
  const costs = [3, 4, 5].map(
    (k) => runSolver(robinsZelikovsky, instance, { options: { k } }).tree.cost,
  );
  expect(costs).toEqual([8, 8, 7]);
});

/** Disjoint stars of the given sizes. The terminals come first, and then the centres. */
function createDisjointStars(sizes) {
  const centres = sizes.flatMap((size, star) => Array(size).fill(star));
  const edges = centres.map((star, terminal) => [terminal, centres.length + star]);
  return createInstance({
    nodeCount: centres.length + sizes.length,
    edges,
    terminals: centres.keys(),
  });
}

test("an observer receives each collapsed star, and the next largest as its runner-up", () => {
  const choices = [];
  runSolver(
    observeRaywardSmith((choice) => choices.push(choice)),
    createDisjointStars([3, 5, 2, 4]),
  );
  const observations = choices.map(({ chosen, runnerUp }) => [
    chosen.centre,
    chosen.groupCount,
    runnerUp?.centre,
  ]);
  expect(observations).toEqual([
    [15, 5, 17],
    [17, 4, 14],
    [14, 3, undefined],
  ]);
});

test("asking for the largest star leaves it to be collapsed", () => {
  const groups = new Groups(createDisjointStars([3, 4]));
  groups.collapseTerminalEdges();
  const stars = new Stars(groups);
  const centres = [stars.peekLargest()];
  while (stars.collapseLargest(3)) centres.push(stars.peekLargest());
  expect(centres).toEqual([8, 7, -1]);
});

test.each([
  [raywardSmith.name, raywardSmith, "greedy selection"],
  [robinsZelikovsky.name, robinsZelikovsky, "the search for components"],
  [takahashiMatsuyama.name, takahashiMatsuyama, "the search for paths"],
])("an interrupted %s returns a tree, and says where it stopped", (_, solver, stoppedEarly) => {
  const instance = createDisjointStars(Array(3000).fill(3));
  const stoppedRun = runSolver(solver, instance, { isInterrupted: () => true });
  expect(stoppedRun.stoppedEarly).toBe(stoppedEarly);
  expect(stoppedRun.tree.cost).toBeGreaterThan(runSolver(solver, instance).tree.cost);
});
