import { expect, test } from "vitest";
import {
  createInstance,
  createRandom,
  Groups,
  randomBelow,
  runSolver,
  createTreeFromSteinerNodes,
  toTree,
} from "../src/index.ts";

function createPath(nodeCount) {
  const edges = Array.from({ length: nodeCount - 1 }, (_, v) => [v, v + 1]);
  return createInstance({ nodeCount, edges, terminals: [0, nodeCount - 1] });
}

test("join takes its endpoints either way round", () => {
  for (const [u, v] of [
    [0, 1],
    [1, 0],
  ]) {
    const groups = new Groups(createPath(4));
    groups.joinNodes(u, v);
    expect([groups.isFree(1), groups.findGroup(1)]).toEqual([false, 0]);
  }
});

/** Node 0 is adjacent to most others, so that it is a hub. Every second node is a terminal. */
function createHubInstance(random) {
  const nodes = Array.from({ length: 60 }, (_, v) => v);
  const edges = nodes.map(() => [randomBelow(random, 60), randomBelow(random, 60)]);
  for (const v of nodes) if (random() < 0.8) edges.push([0, v]);
  return createInstance({ nodeCount: 60, edges, terminals: nodes.filter((v) => v % 2 === 1) });
}

test("after any collapses, touch finds each adjacent group once, and the tree is a cheapest on its nodes", () => {
  const random = createRandom("groups");
  let hubQueryCount = 0;
  for (let round = 0; round < 30; round++) {
    const instance = createHubInstance(random);
    const { offsets, neighbours } = instance;
    const groups = new Groups(instance);
    groups.collapseTerminalEdges();
    const absorbedNodes = [];
    for (let step = 0; step < 30; step++) {
      const v = step % 2 === 0 ? 0 : 2 * randomBelow(random, 30);
      if (!groups.isFree(v)) continue;
      const adjacentNodes = [...neighbours.subarray(offsets[v], offsets[v + 1])];
      const expected = new Set(
        adjacentNodes.filter((w) => !groups.isFree(w)).map((w) => groups.findGroup(w)),
      );
      expect(groups.touchBound[v]).toBeGreaterThanOrEqual(expected.size);
      expect(groups.listTouchedGroups(v)).toBe(expected.size);
      expect(new Set(groups.touchedGroups.getView())).toEqual(expected);
      if (v === 0) hubQueryCount++;
      if (v === 0 || expected.size === 0) continue;
      groups.joinTouchedGroups(v);
      groups.propagateCollapse();
      absorbedNodes.push(v);
    }
    const { cost } = createTreeFromSteinerNodes(instance, absorbedNodes);
    expect(toTree(instance, groups.finishTree()).cost).toBe(cost);
    expect(groups.tree.totalSaving).toBe(2 * (30 - 1) - cost);
  }
  expect(hubQueryCount).toBeGreaterThanOrEqual(450);
});

test("join rejects two free nodes", () => {
  expect(() => new Groups(createPath(4)).joinNodes(1, 2)).toThrow("neither is in a group");
});

test("a tree keeps its edges, however many more than the terminals", () => {
  const solve = (instance) => {
    const groups = new Groups(instance);
    for (let v = 1; v < instance.nodeCount; v++) {
      groups.joinNodes(v - 1, v);
      groups.tree.endCollapse();
    }
    return groups.finishTree();
  };
  const { tree, trace } = runSolver({ name: "long way", solve }, createPath(100));
  expect([tree.cost, trace.collapseEnds.length]).toEqual([99, 99]);
});
