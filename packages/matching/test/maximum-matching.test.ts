import {
  buildAdjacency,
  createRandom,
  DisjointSets,
  hasEdge,
  InputError,
  type Random,
  randomBelow,
  shuffle,
  TimeLimit,
} from "@steiner12/graph";
import { describe, expect, test } from "vitest";
import { augmentFully } from "../src/alternating-forest.ts";
import { type Matching, findMatching, maximumMatching } from "../src/index.ts";
import { runKarpSipser } from "../src/karp-sipser.ts";

type Edges = number[][];

const createRange = (length: number) => Array.from({ length }, (_, i) => i);

function createRandomEdges(random: Random, nodeCount: number, edgeCount: number): Edges {
  return createRange(edgeCount).map(() => createRange(2).map(() => randomBelow(random, nodeCount)));
}

function renumberEdges(random: Random, nodeCount: number, edges: Edges): Edges {
  const name = shuffle(random, createRange(nodeCount));
  return edges.map((edge) => edge.map((v) => name[v]));
}

function matchByBruteForce(edges: Edges): number {
  if (edges.length === 0) return 0;
  const [[u, v], ...rest] = edges;
  const sizeWithEdge =
    u === v ? 0 : 1 + matchByBruteForce(rest.filter((e) => !e.includes(u) && !e.includes(v)));
  return Math.max(sizeWithEdge, matchByBruteForce(rest));
}

/** Checks that the pairs are edges, and that the barrier proves their number maximum. */
function expectCertified(nodeCount: number, edges: Edges, { size, mate, barrier }: Matching) {
  const endpoints = new Set(
    edges.filter(([u, v]) => u !== v && mate[u] === v && mate[v] === u).flat(),
  );
  const removedNodes = new Set(barrier);
  const components = new DisjointSets(nodeCount);
  for (const [u, v] of edges)
    if (!removedNodes.has(u) && !removedNodes.has(v)) components.union(u, v);
  const isOdd = new Uint8Array(nodeCount);
  for (const v of createRange(nodeCount)) if (!removedNodes.has(v)) isOdd[components.find(v)] ^= 1;
  const bound = nodeCount + removedNodes.size - isOdd.filter(Boolean).length;
  const matchedCount = mate.filter((v) => v !== -1).length;
  expect([endpoints.size, matchedCount, bound]).toEqual([2 * size, 2 * size, 2 * size]);
}

/** Without the greedy start, which would leave few blossoms for small graphs to test. */
function runSearchOnly(
  nodeCount: number,
  edges: Edges,
  mate = new Int32Array(nodeCount).fill(-1),
): Matching {
  const { barrier } = augmentFully(
    buildAdjacency(nodeCount, edges),
    mate,
    new Uint8Array(nodeCount),
  );
  return { size: mate.filter((v) => v !== -1).length / 2, mate, barrier };
}

describe.each([maximumMatching, runSearchOnly])("%o", (match) => {
  test("agrees with brute force on small graphs", () => {
    const random = createRandom("small");
    expect.assertions(2 * 1500);
    for (let i = 0; i < 1500; i++) {
      const nodeCount = 1 + randomBelow(random, 11);
      const edges = createRandomEdges(random, nodeCount, randomBelow(random, 20));
      const matching = match(nodeCount, edges);
      expect(matching.size).toBe(matchByBruteForce(edges));
      expectCertified(nodeCount, edges, matching);
    }
  });

  test("is certified on graphs of up to 300 nodes", () => {
    const random = createRandom("medium");
    expect.assertions(600);
    for (let i = 0; i < 600; i++) {
      const nodeCount = 1 + randomBelow(random, 300);
      const edges = createRandomEdges(
        random,
        nodeCount,
        Math.floor(nodeCount * (0.5 + 2 * random())),
      );
      expectCertified(nodeCount, edges, match(nodeCount, edges));
    }
  });

  test.each([
    ["overlapping odd cycles", "1-2 1-3 2-3 3-4 4-5 5-1 2-6 4-7 5-8"],
    ["a blossom with one right way round", "1-2 2-3 3-4 4-5 5-1 1-6 3-7 7-8"],
  ])("matches all of %s in many node orders", (name, text) => {
    const random = createRandom(name);
    const edges = text.split(" ").map((edge) => edge.split("-").map((v) => Number(v) - 1));
    const sizes = createRange(2000).map(() => match(8, renumberEdges(random, 8, edges)).size);
    expect(sizes).toEqual(Array(2000).fill(4));
  });
});

test("the greedy start alone solves a forest, and its forced nodes prove it", () => {
  const random = createRandom("forests");
  expect.assertions(200);
  for (let i = 0; i < 200; i++) {
    const edges = createRange(40).map((v) => [v + 2, 1 + randomBelow(random, v + 1)]);
    const mate = new Int32Array(42).fill(-1);
    const { size, isForced } = runKarpSipser(buildAdjacency(42, edges), mate);
    expectCertified(42, edges, { size, mate, barrier: createRange(42).filter((v) => isForced[v]) });
  }
});

// Which maximum matching is returned decides which comet six-phase takes.
test("a free choice takes the neighbour with the fewest others", () => {
  const diamond = ["01", "02", "03", "12", "13"].map((pair) => Array.from(pair, Number));
  expect([...maximumMatching(4, diamond).mate]).toEqual([2, 3, 0, 1]);
  const graph = buildAdjacency(4, diamond);
  expect(runKarpSipser(graph, new Int32Array(4).fill(-1)).size).toBe(2);
});

test("flips a path through 50,000 blossoms without recursion", () => {
  // A strip of triangles between two exposed ends, with its inner nodes matched in pairs.
  const nodeCount = 100_002;
  const mate = Int32Array.from(createRange(nodeCount), (v) => (v % 2 === 1 ? v + 1 : v - 1));
  mate[nodeCount - 1] = -1;
  const edges = createRange(nodeCount - 2).flatMap((v) => [
    [v, v + 1],
    [v, v + 2],
  ]);
  const matching = runSearchOnly(nodeCount, edges, mate);
  expect(matching.size).toBe(nodeCount / 2);
  expectCertified(nodeCount, edges, matching);
});

test("finds a perfect matching hidden among random edges", () => {
  const random = createRandom("hidden");
  const plantedEdges = createRange(10_000).map((i) => [2 * i, 2 * i + 1]);
  const edges = renumberEdges(random, 20_000, [
    ...plantedEdges,
    ...createRandomEdges(random, 20_000, 25_000),
  ]);
  const matching = maximumMatching(20_000, Int32Array.from(edges.flat()));
  expect(matching.size).toBe(10_000);
  expectCertified(20_000, edges, matching);
});

test("gives the documented example, and nothing for no nodes", () => {
  const star = createRange(3).map((leaf) => [0, leaf + 1]);
  expect(maximumMatching(4, star)).toEqual({
    size: 1,
    mate: Int32Array.of(3, -1, -1, 0),
    barrier: Int32Array.of(0),
  });
  expect(maximumMatching(0, []).size).toBe(0);
});

test("rejects what is not a graph", () => {
  expect(() => maximumMatching(2, [[0, 2]])).toThrow(InputError);
  expect(() => maximumMatching(2, Int32Array.of(0))).toThrow(InputError);
  expect(() => maximumMatching(-1, [])).toThrow(InputError);
});

test("rejects weights, unless they are 1, and a missing list", () => {
  const createPath = (weight) => createRange(3).map((v) => [v, v + 1, v === 1 ? weight : 1]);
  expect(maximumMatching(4, createPath(1).values()).size).toBe(2);
  expect(() => maximumMatching(4, createPath(10))).toThrow(/edges\[1\] has a weight/);
  expect(() => maximumMatching(createPath(1), undefined)).toThrow(InputError);
});

test("stopped at any moment, it returns a matching of the size that it states", () => {
  const nodeCount = 6000;
  const graph = buildAdjacency(
    nodeCount,
    createRandomEdges(createRandom("stopped"), nodeCount, 12_000),
  );
  const sizes: number[] = [];
  for (let isStopped = true; isStopped;) {
    let pollCount = 0;
    const timeLimit = new TimeLimit({ shouldStop: () => pollCount++ >= sizes.length });
    const { size, mate } = findMatching(graph, timeLimit);
    const matchedNodes = createRange(nodeCount).filter((v) => mate[v] >= 0);
    expect(matchedNodes.filter((v) => mate[mate[v]] !== v || !hasEdge(graph, v, mate[v]))).toEqual(
      [],
    );
    expect(matchedNodes).toHaveLength(2 * size);
    sizes.push(size);
    isStopped = timeLimit.wasReached;
  }
  expect(sizes[0]).toBeLessThan(sizes[sizes.length - 1]);
});
