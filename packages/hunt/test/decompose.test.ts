import { bruteForceOptimum } from "@steiner12/conformance";
import {
  createChain,
  createInstance,
  createRandom,
  createWorstCaseBlock,
  hasEdge,
  randomBelow,
  shuffle,
  createTreeFromSteinerNodes,
} from "@steiner12/graph";
import { assert, expect, test } from "vitest";
import { decomposeTree, formatComponentName } from "../src/decompose/decompose.ts";
import { EdgeRole } from "../src/decompose/forest.ts";
import { normalizeTree } from "../src/decompose/normalize.ts";

/** Returns a random forest, and the tree on all its nodes, which need not be optimal. */
function createRandomTree(random) {
  const nodeCount = 1 + randomBelow(random, 60);
  const nodes = shuffle(random, [...Array(nodeCount).keys()]);
  const edges = nodes
    .slice(1)
    .map((node, i) => [node, nodes[randomBelow(random, i + 1) >> randomBelow(random, 2)]])
    .filter(() => random() < 0.97);
  const innerProbability = [0, 0.1, 0.4][randomBelow(random, 3)];
  const isLeaf = (node) => edges.filter((edge) => edge.includes(node)).length < 2;
  const terminals = nodes.filter((node) => random() < (isLeaf(node) ? 0.95 : innerProbability));
  const instance = createInstance({ nodeCount, edges, terminals });
  return { instance, tree: createTreeFromSteinerNodes(instance, nodes) };
}

/** The paper's definitions, applied literally to a list of edges. */
class ReferenceForest {
  constructor(instance, tree) {
    this.isTerminal = instance.isTerminal;
    const pairs = Array.from({ length: tree.edges.length / 2 }, (_, i) => [
      ...tree.edges.subarray(2 * i, 2 * i + 2),
    ]);
    this.edges = new Map([...pairs.entries()].filter(([, pair]) => hasEdge(instance, ...pair)));
    // Phase 1 collapses the edges between terminals.
    for (const [index, [u, v]] of this.edges) {
      if (!this.isTerminal[u] || !this.isTerminal[v]) continue;
      this.edges.delete(index);
      for (const pair of this.edges.values()) if (pair.includes(v)) pair[pair.indexOf(v)] = u;
    }
  }

  listNeighbours(node) {
    return [...this.edges.values()].flatMap(([u, v]) => (u === node ? [v] : v === node ? [u] : []));
  }

  hasDegree(node, degree) {
    return !this.isTerminal[node] && this.listNeighbours(node).length === degree;
  }

  hasNodeOfDegree(degree) {
    return [...this.edges.values()].flat().some((node) => this.hasDegree(node, degree));
  }

  countEdgesBeyond(source, node) {
    const children = this.listNeighbours(node).filter((child) => child !== source);
    return children.reduce((count, child) => count + 1 + this.countEdgesBeyond(node, child), 0);
  }

  isBridge([u, v]) {
    if (this.isTerminal[u] || this.isTerminal[v]) return false;
    return this.countEdgesBeyond(u, v) >= 3 && this.countEdgesBeyond(v, u) >= 3;
  }

  /** Returns the indices of the edges on the maximal path of degree-2 non-terminals through an edge. */
  findPath(index) {
    const path = new Set([index]);
    for (const member of path) {
      for (const node of this.edges.get(member).filter((v) => this.hasDegree(v, 2))) {
        for (const [other, pair] of this.edges) if (pair.includes(node)) path.add(other);
      }
    }
    return [...path];
  }

  /** Returns [a, b] for each Steiner component, after checking that it is a star or a comet. */
  listShapes() {
    const unvisitedNodes = new Set(
      [...this.edges.values()].flat().filter((v) => !this.isTerminal[v]),
    );
    const listInner = (node) => this.listNeighbours(node).filter((v) => !this.isTerminal[v]);
    return Array.from(unvisitedNodes.values(), (start) => {
      const members = new Set([start]);
      for (const node of members) for (const v of listInner(node)) members.add(v);
      for (const node of members) unvisitedNodes.delete(node);
      const isFork = (node) => this.hasDegree(node, 3) && listInner(node).length === 1;
      const [centre = start, ...others] = [...members].filter((node) => !isFork(node));
      const a = listInner(centre).length;
      assert(others.length === 0 && members.size === a + 1, `node ${start} is in no star or comet`);
      return [a, this.listNeighbours(centre).length - a];
    });
  }
}

/** Replays the removals on `reference`, checks that each is a legal step, and returns their excess cost. */
function replaySteps(reference, removedEdges, roles) {
  let excessCost = 0;
  for (const index of removedEdges) {
    const pair = reference.edges.get(index);
    if (pair === undefined) continue;
    let stepEdges = [index];
    if (roles[index] === EdgeRole.pruned) {
      expect(pair.some((node) => reference.hasDegree(node, 1))).toBe(true);
      excessCost++;
    } else if (roles[index] === EdgeRole.path) {
      stepEdges = reference.findPath(index);
      expect(stepEdges.length).toBeGreaterThan(1);
      excessCost += stepEdges.length - 2;
    } else {
      expect([reference.hasNodeOfDegree(2), reference.isBridge(pair)]).toEqual([false, true]);
    }
    for (const edge of stepEdges) reference.edges.delete(edge);
  }
  return excessCost;
}

test("Lemma 6 holds on random trees: legal steps leave only stars and comets with a + b > 2", () => {
  const random = createRandom("lemma 6");
  const names = new Set();
  for (let trial = 0; trial < 400; trial++) {
    const { instance, tree } = createRandomTree(random);
    const reference = new ReferenceForest(instance, tree);
    const { forest, removedEdges } = normalizeTree(instance, tree);
    const excessCost = replaySteps(reference, removedEdges, forest.roles);
    expect(reference.hasNodeOfDegree(1) || reference.hasNodeOfDegree(2)).toBe(false);
    expect(reference.edges.values().some((pair) => reference.isBridge(pair))).toBe(false);

    const expectedShapes = reference.listShapes();
    expect(expectedShapes.filter(([a, b]) => a + b <= 2)).toEqual([]);
    const decomposition = decomposeTree(instance, tree);
    const shapes = decomposition.components.flatMap(({ a, b, centres }) =>
      centres.map(() => [a, b]),
    );
    expect(shapes.map(String).toSorted()).toEqual(expectedShapes.map(String).toSorted());
    for (const component of decomposition.components) names.add(formatComponentName(component));

    // Each piece of the tree that has no terminal costs one more non-edge.
    const pieceCount = tree.cost - tree.edges.length / 2 + 1;
    const terminalPieceCount = countTerminalPieces(instance);
    const emptyPieceCost = 2 * (pieceCount - Math.max(terminalPieceCount, 1));
    expect(decomposition.excessCost).toBe(excessCost + emptyPieceCost);
  }
  expect([...names]).toEqual(
    expect.arrayContaining(["3-star", "(1,2)-comet", "(2,1)-comet", "(3,1)-comet"]),
  );
});

function countTerminalPieces({ terminals, offsets, neighbours }) {
  const visitedNodes = new Set();
  return terminals.filter((terminal) => {
    if (visitedNodes.has(terminal)) return false;
    const piece = new Set([terminal]);
    for (const u of piece) {
      visitedNodes.add(u);
      for (const v of neighbours.subarray(offsets[u], offsets[u + 1])) piece.add(v);
    }
    return true;
  }).length;
}

test("a Bridge step separates two forks whose terminals have other edges, and Path steps remove them", () => {
  const stars = { 8: [0, 1, 9], 9: [2, 3], 10: [1, 4, 5], 11: [3, 6, 7] };
  const edges = Object.entries(stars).flatMap(([centre, nodes]) =>
    nodes.map((v) => [Number(centre), v]),
  );
  const instance = createInstance({ nodeCount: 12, edges, terminals: Array(8).keys() });
  const tree = createTreeFromSteinerNodes(instance, [8, 9, 10, 11]);
  expect([tree.cost, bruteForceOptimum(instance)]).toEqual([11, 11]);
  expect(decomposeTree(instance, tree)).toMatchObject({
    components: [{ a: 0, b: 3, centres: [10, 11] }],
    bridgeCount: 1,
    pathCount: 2,
  });
});

test.each([
  ["bern-plassmann", "path", { "(1,2)-comet": 50_000 }],
  ["bern-plassmann", "hub", { "(100000,0)-comet": 1 }],
  ["twins", "hub", { "3-star": 100_000 }],
  ["crossed", "star", { "3-star": 100_000, "(1,3)-comet": 100_000 }],
])("100,000 blocks of %s as a %s consist of %j", (name, topology, expected) => {
  const block = createWorstCaseBlock(name);
  const instance = createChain(block.instance, { link: block.link, copyCount: 100_000, topology });
  const { nodeCount } = block.instance;
  const steinerNodes = new Int32Array(instance.nodeCount)
    .map((_, v) => v)
    .filter((v) => v === 100_000 * nodeCount || block.steinerNodes.includes(v % nodeCount));
  const { components, excessCost } = decomposeTree(
    instance,
    createTreeFromSteinerNodes(instance, steinerNodes),
  );
  const counts = components.map((component) => [
    formatComponentName(component),
    component.centres.length,
  ]);
  expect([Object.fromEntries(counts), excessCost]).toEqual([expected, 0]);
});
