import {
  createRandom,
  DisjointSets,
  InputError,
  type Random,
  randomBelow,
  shuffle,
  TimeLimit,
} from "@steiner12/graph";
import { describe, expect, test } from "vitest";
import { augmentForest } from "../src/augment.ts";
import { findGreedyForest, maximumForest, findTripleBlocks } from "../src/index.ts";
import { validateTriples } from "../src/triples.ts";
import {
  solveByBruteForce,
  chooseGreedily,
  isForest,
  computeLovaszRank,
  createRange,
  type Triple,
} from "./oracles.ts";

/** Uniform triples rarely need a blossom, so most kinds are local or crowd on a few nodes. */
function createRandomTriples(random: Random, nodeCount: number): Triple[] {
  const drawBelow = (bound: number) => randomBelow(random, bound);
  const [reach, hubs] = [3 + drawBelow(8), 1 + drawBelow(nodeCount / 3)];
  const kinds = [
    () => [drawBelow(nodeCount), drawBelow(nodeCount)],
    (v: number) => [v + drawBelow(reach), v + drawBelow(reach)],
    (v: number) => [v + 1 + drawBelow(2), drawBelow(nodeCount)],
    (v: number) => [drawBelow(v), drawBelow(v)],
    () => [drawBelow(hubs), drawBelow(nodeCount)],
    () => [drawBelow(hubs), drawBelow(hubs)],
  ];
  const others = kinds[drawBelow(kinds.length)];
  return createRange(Math.ceil(nodeCount * (0.4 + 1.6 * random() * random()))).map(() => {
    const v = drawBelow(nodeCount);
    return shuffle(random, [v, ...others(v).map((w) => w % nodeCount)]);
  });
}

function createRandomCases(name: string, count: number, maxNodeCount: number) {
  const random = createRandom(name);
  return createRange(count).map(() => {
    const nodeCount = 3 + randomBelow(random, maxNodeCount - 2);
    return { random, nodeCount, triples: createRandomTriples(random, nodeCount) };
  });
}

/** A spanning tree of triples on 2 · stars + 1 nodes, shuffled among twice as many decoys. */
function createPlantedTriples(stars: number, decoyReach: number): Triple[] {
  const random = createRandom("planted", stars, decoyReach);
  const drawNear = (v: number) => v - randomBelow(random, Math.min(v + 1, decoyReach));
  const tree = createRange(stars).map((i) => [drawNear(2 * i), 2 * i + 1, 2 * i + 2]);
  const decoys = createRange(2 * stars).map((v) => [v + 1, drawNear(v), drawNear(v)]);
  return shuffle(random, [...tree, ...decoys]);
}

describe("the size", () => {
  test("is that of brute force", () => {
    expect.assertions(3000);
    for (const { nodeCount, triples } of createRandomCases("brute force", 3000, 11)) {
      const { chosen, maximum } = maximumForest(nodeCount, triples);
      const result = [chosen.length, maximum, isForest(nodeCount, triples, chosen)];
      expect(result).toEqual([solveByBruteForce(triples), true, true]);
    }
  });

  test("is half of Lovász's rank, with or without a start", () => {
    expect.assertions(2 * 1500);
    for (const { random, nodeCount, triples } of createRandomCases("rank", 1500, 80)) {
      const size = computeLovaszRank(random, nodeCount, triples);
      const order = shuffle(random, createRange(triples.length));
      for (const start of [undefined, chooseGreedily(nodeCount, triples, order)]) {
        const { chosen, maximum } = maximumForest(nodeCount, triples, { start });
        const result = [chosen.length, maximum, isForest(nodeCount, triples, chosen)];
        expect(result).toEqual([size, true, true]);
      }
    }
  });

  test("is reached by augmenting paths alone, through forests only", () => {
    expect.assertions(2500);
    for (const { random, nodeCount, triples: all } of createRandomCases("paths", 2500, 120)) {
      const triples = all.filter((triple) => new Set(triple).size === 3);
      const validatedTriples = validateTriples(nodeCount, triples);
      const isChosen = new Uint8Array(triples.length);
      for (const t of chooseGreedily(nodeCount, triples)) isChosen[t] = random() < 0.95 ? 1 : 0;
      // Each round throws if the one before it closed a cycle.
      for (let hasGained = true; hasGained;) {
        const { exchangedTriples } = augmentForest(
          validatedTriples,
          isChosen,
          Infinity,
          new TimeLimit(),
        );
        for (const t of exchangedTriples) isChosen[t] ^= 1;
        hasGained = exchangedTriples.length > 0;
      }
      expect(isChosen.filter(Boolean).length).toBe(computeLovaszRank(random, nodeCount, triples));
    }
  });

  test.each([6, 40, Infinity])("is that of a planted tree, with decoys within %d", (reach) => {
    const triples = createPlantedTriples(3000, reach);
    const { chosen } = maximumForest(6001, Int32Array.from(triples.flat()));
    expect(chooseGreedily(6001, triples).length).toBeLessThan(2950);
    expect([chosen.length, isForest(6001, triples, chosen)]).toEqual([3000, true]);
  });
});

test("keeps the greedy forest in each component where it is maximum", () => {
  let tiesWithGainsCount = 0;
  for (const { random, nodeCount, triples: first } of createRandomCases("ties", 1000, 14)) {
    const second = createRandomTriples(random, 14).map((triple) =>
      triple.map((v) => nodeCount + v),
    );
    const triples = shuffle(random, [...first, ...second]);
    const inOrder = chooseGreedily(nodeCount + 14, triples);
    const chosenTriples = [...maximumForest(nodeCount + 14, triples).chosen];
    const isInFirstSet = (t: number) => triples[t][0] < nodeCount;
    if (inOrder.filter(isInFirstSet).length < solveByBruteForce(first)) continue;
    expect(chosenTriples.filter(isInFirstSet)).toEqual(inOrder.filter(isInFirstSet));
    if (chosenTriples.length > inOrder.length) tiesWithGainsCount++;
  }
  expect(tiesWithGainsCount).toBeGreaterThan(50);
});

describe("going on from a start", () => {
  const triples = createPlantedTriples(500, 6);
  const start = chooseGreedily(1001, triples);

  test("keeps a start that is maximum", () => {
    const { chosen } = maximumForest(1001, triples, { start });
    expect(maximumForest(1001, triples, { start: chosen })).toEqual({ chosen, maximum: true });
  });

  test("stops at enough, and then claims no maximum", () => {
    expect.assertions(2 * (501 - start.length));
    for (let enough = start.length; enough <= 500; enough++) {
      const { chosen, maximum } = maximumForest(1001, triples, { start, enough });
      expect(chosen.length).toBeGreaterThanOrEqual(enough);
      expect([maximum, isForest(1001, triples, chosen)]).toEqual([chosen.length === 500, true]);
    }
  });

  test("stops at enough without giving up on another component", () => {
    const combinedTriples = [...triples, ...triples.map((triple) => triple.map((v) => 1001 + v))];
    for (let enough = 985; enough <= 1000; enough++) {
      const { chosen, maximum } = maximumForest(2002, combinedTriples, { enough });
      expect(chosen.length).toBeGreaterThanOrEqual(enough);
      expect(maximum).toBe(chosen.length === 1000);
    }
  });

  test("keeps most of a start that is not maximum", () => {
    const random = createRandom("start");
    const denseTriples = createRange(1500).map(() =>
      createRange(3).map(() => randomBelow(random, 301)),
    );
    const from = chooseGreedily(301, denseTriples);
    const { chosen } = maximumForest(301, denseTriples, { start: from });
    expect(chosen.length).toBeGreaterThan(from.length);
    expect(from.filter((t) => chosen.includes(t)).length).toBeGreaterThan(0.8 * from.length);
  });

  test("stopped at any moment, has a forest and claims no maximum that it lacks", () => {
    const largeTriples = createPlantedTriples(1500, 6);
    let stopCount = 0;
    for (let isStopped = true; isStopped; stopCount++) {
      let pollCount = 0;
      const { chosen, maximum } = maximumForest(3001, largeTriples, {
        shouldStop: () => pollCount++ >= stopCount,
      });
      isStopped = pollCount > stopCount;
      expect(isForest(3001, largeTriples, chosen)).toBe(true);
      if (maximum || !isStopped) expect([maximum, chosen.length]).toEqual([true, 1500]);
    }
    expect(stopCount).toBeGreaterThan(8);
  });

  test("reports progress, and returns the forest so far when it is stopped", () => {
    const sizes: number[] = [];
    const { chosen, maximum } = maximumForest(1001, triples, {
      start,
      onProgress: (size) => sizes.push(size),
      shouldStop: () => sizes.length > 0,
    });
    expect([sizes.length, maximum, isForest(1001, triples, chosen)]).toEqual([1, false, true]);
    expect(chosen.length).toBeGreaterThanOrEqual(Math.max(sizes[0], start.length));
  });
});

test("gives the documented example, and nothing for no nodes", () => {
  const flatTriples = Int32Array.of(0, 1, 2, 0, 1, 3, 1, 2, 4, 0, 2, 3);
  expect(maximumForest(5, flatTriples)).toEqual({ chosen: Int32Array.of(1, 2), maximum: true });
  expect(maximumForest(0, [])).toEqual({ chosen: Int32Array.of(), maximum: true });
});

test.each([
  ["a node count", () => maximumForest(1.5, [])],
  ["a node from 0 to 2, got 3", () => maximumForest(3, [[0, 1, 3]])],
  ["a node from 0 to 2, got -1", () => maximumForest(3, Int32Array.of(0, 1, -1))],
  ["a triple of nodes, got [0,1]", () => maximumForest(3, [[0, 1]])],
  ["three nodes for each triple", () => maximumForest(3, Int32Array.of(0, 1))],
  ["triples from 0 to 0, got 1", () => maximumForest(3, [[0, 1, 2]], { start: [1] })],
  ["triple 0 closes a cycle", () => maximumForest(3, [[0, 1, 2]], { start: [0, 0] })],
])("rejects bad input with: %s", (message, call) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test("two triples share a block unless one node, or nothing, parts them", () => {
  expect.assertions(500);
  for (const { nodeCount, triples } of createRandomCases("blocks", 500, 14)) {
    const listSidesWithout = createRange(nodeCount + 1).map((removedTriple) => {
      const sides = new DisjointSets(nodeCount + triples.length);
      for (const [t, triple] of triples.entries()) {
        if (new Set(triple).size < 3) continue;
        for (const v of triple) if (v !== removedTriple) sides.union(v, nodeCount + t);
      }
      return triples.map((_, t) => sides.find(nodeCount + t));
    });
    const sides = triples.map((_, t) => listSidesWithout.map((side) => side[t]).join());
    const block = [...findTripleBlocks(nodeCount, triples)];
    expect(block.map((b) => block.indexOf(b))).toEqual(sides.map((side) => sides.indexOf(side)));
  }
});

test("the greedy start alone gives a forest to which no triple can be added", () => {
  expect.assertions(2 * 300);
  for (const { nodeCount, triples } of createRandomCases("greedy start", 300, 30)) {
    const marks = findGreedyForest(nodeCount, Int32Array.from(triples.flat()), new TimeLimit());
    const chosenTriples = createRange(triples.length).filter((t) => marks[t] === 1);
    const isAcyclic = (t: number) =>
      marks[t] === 0 && isForest(nodeCount, triples, [...chosenTriples, t]);
    expect(isForest(nodeCount, triples, chosenTriples)).toBe(true);
    expect(createRange(triples.length).filter(isAcyclic)).toEqual([]);
  }
});

test("a search rejects to start from triples that close a cycle", () => {
  const triples = validateTriples(4, Int32Array.of(0, 1, 2, 0, 1, 3));
  const runSearch = () => augmentForest(triples, Uint8Array.of(1, 1), 1, new TimeLimit());
  expect(runSearch).toThrow("the chosen triples close a cycle");
});
