import { createHash } from "node:crypto";
import { bruteForceOptimum } from "@steiner12/conformance";
import { listEdges, InputError, parseSpec, createTreeFromSteinerNodes } from "@steiner12/graph";
import { describe, expect, test } from "vitest";
import { families, generateInstance } from "../../src/generators/index.ts";

const generateFromSpec = (text: string, seed = 1) => generateInstance(parseSpec(text), seed);

function hashInstance(text: string, seed = 1): string {
  const { instance } = generateFromSpec(text, seed);
  const content = [instance.nodeCount, listEdges(instance).join(), instance.terminals.join()];
  return createHash("sha256").update(content.join(";")).digest("hex").slice(0, 12);
}

/** For each non-terminal, how many terminals it touches. */
function listStarSizes(text: string): number[] {
  const { offsets, neighbours, isTerminal } = generateFromSpec(text).instance;
  return [...isTerminal.keys()]
    .filter((v) => isTerminal[v] === 0)
    .map((v) => neighbours.slice(offsets[v], offsets[v + 1]).filter((u) => isTerminal[u]).length);
}

describe("an instance depends only on its family, parameters and seed", () => {
  // Published tables name instances by these three, so a change here is a breaking one.
  test("in every release", () => {
    expect(Object.fromEntries(families.map(({ name }) => [name, hashInstance(name)])))
      .toMatchInlineSnapshot(`
        {
          "bern-plassmann": "dee45d8bb3c6",
          "bern-plassmann-cover": "f58cb0ded4fb",
          "bern-plassmann-cubic": "a203008f3489",
          "comet": "1a3ada0302bf",
          "cover": "90314f70add5",
          "crossed": "5343a1c0f0a8",
          "forked-stars": "b45285085294",
          "gnm": "f58eab268ad3",
          "gnp": "6f91dfcd874e",
          "grid": "414056f88dce",
          "planted": "0f411c63affc",
          "preferential": "c6794a0353f8",
          "strip": "d83db47a6677",
          "tails": "b6c7462586d8",
          "twin-hubs": "bd8cbbf7f1a7",
          "twins": "a608bb833ea4",
        }
      `);
  });

  test("however the parameters are written", () => {
    expect(hashInstance("gnm:terminals=.250,degree=4.0,nodes=1e2")).toBe(hashInstance("gnm"));
  });

  test.each(families)("$name depends on the seed unless it is a chain", ({ name, worstCase }) => {
    expect(hashInstance(name, 1) === hashInstance(name, 2)).toBe(worstCase !== undefined);
  });
});

describe("a supplied optimum is attained, and is that of brute force", () => {
  test.each([
    ...["bern-plassmann", "twins", "tails", "crossed", "bern-plassmann-cover"].flatMap((name) =>
      [1, 2, 3].map((blocks) => `${name}:blocks=${blocks}`),
    ),
    "bern-plassmann-cover:blocks=4,extraEdges=0",
    "bern-plassmann-cover:blocks=4,extraEdges=20",
    "planted:stars=1",
    "planted:stars=4",
    "planted:stars=6,decoysPerStar=0",
  ])("%s", (text) => {
    for (const seed of [1, 2, 3]) {
      const { instance, optimum } = generateFromSpec(text, seed);
      expect(optimum?.cost).toBe(bruteForceOptimum(instance));
      expect(createTreeFromSteinerNodes(instance, optimum?.steinerNodes ?? []).cost).toBe(
        optimum?.cost,
      );
    }
  });

  test("planted supplies none once its centres are linked, since the planted tree can lose", () => {
    const { instance, optimum } = generateFromSpec("planted:stars=4,degree=11");
    expect(optimum).toBeUndefined();
    expect(bruteForceOptimum(instance)).toBeLessThan(3 * 4);
  });
});

describe("shapes", () => {
  test.each([
    ["gnm:nodes=1000,degree=5,terminals=0.1", 1000, 2500, 100],
    ["gnm:nodes=30,degree=29", 30, 435, 8],
    ["gnm:nodes=1,degree=0,terminals=1", 1, 0, 1],
    ["gnp:nodes=30,degree=29,terminals=0", 30, 435, 0],
    ["gnp:nodes=1,degree=0", 1, 0, 0],
    ["gnp:degree=1e-300", 100, 0, 25],
    ["grid:nodes=100", 100, 180, 25],
    ["grid:nodes=7", 7, 8, 2],
    ["strip:width=3,length=20", 60, 97, 15],
    ["strip:width=1,length=4", 4, 3, 1],
    ["bern-plassmann-cubic:vertices=4", 10, 18, 6],
    ["bern-plassmann-cubic:vertices=200", 500, 20_500, 300],
    ["preferential:nodes=100,degree=4", 100, 197, 25],
    ["preferential:nodes=100,degree=3", 100, 148, 25],
    ["planted:stars=200", 1001, 1800, 401],
    ["planted:stars=10,degree=2", 51, 120, 21],
    ["forked-stars:sharedTerminals=100,starsPerTerminal=0.5,forks=0.2", 180, 180, 120],
    ["forked-stars:sharedTerminals=3,starsPerTerminal=0", 3, 0, 3],
    ["crossed:blocks=4", 52, 67, 32],
  ])("%s has %i nodes, %i edges and %i terminals", (text, ...counts) => {
    const { nodeCount, edgeCount, terminals } = generateFromSpec(text).instance;
    expect([nodeCount, edgeCount, terminals.length]).toEqual(counts);
  });

  test.each(["gnp", "gnm"])("%s makes every pair an edge equally often", (name) => {
    const counts = new Map<number, number>();
    for (let seed = 0; seed < 2000; seed++) {
      const endpoints = listEdges(generateFromSpec(`${name}:nodes=9,degree=2`, seed).instance);
      for (let i = 0; i < endpoints.length; i += 2) {
        const pair = 9 * endpoints[i] + endpoints[i + 1];
        counts.set(pair, (counts.get(pair) ?? 0) + 1);
      }
    }
    expect(counts.size).toBe(36);
    // The mean is 500, and a standard deviation is 19.
    for (const count of counts.values()) expect(Math.abs(count - 500)).toBeLessThan(80);
  });

  test("preferential grows hubs", () => {
    const { offsets } = generateFromSpec("preferential:nodes=5000").instance;
    expect(Math.max(...offsets.slice(1).map((end, v) => end - offsets[v]))).toBeGreaterThan(60);
  });

  test("the stars have their stated sizes", () => {
    expect(new Set(listStarSizes("cover"))).toEqual(new Set([3, 4, 5]));
    expect(new Set(listStarSizes("comet"))).toEqual(new Set([0, 1, 2]));
    expect(new Set(listStarSizes("bern-plassmann-cubic"))).toEqual(new Set([3]));
    expect(new Set(listStarSizes("planted"))).toEqual(new Set([3]));
  });
});

test.each([
  ["gmn", 'there is no family "gmn"'],
  ["gnm:blocks=3", 'gnm has no option "blocks"'],
  ["gnm:terminals=25", "terminals must be a number from 0 to 1"],
  ["gnm:nodes=10,degree=10", "degree must be at most 9 among 10 nodes, got 10"],
  ["gnp:nodes=1e11", "about 100,000,000,000 nodes"],
  ["gnm:nodes=1e6,degree=1000", "about 500,000,000 edges"],
  ["cover:nodes=9", "touches up to 5 terminals, but nodes × terminals is only 3"],
  ["comet:terminals=1", "degree must be at most 0 among 0 non-terminals"],
  ["planted:decoysPerStar=1e308", "nodes, and the limit is"],
  ["bern-plassmann-cubic:vertices=7", "an even number of vertices, got 7"],
  ["twins:blocks=0", "blocks must be an integer of at least 1"],
  ["bern-plassmann-cover:blocks=100000", "edges, and the limit is 100,000,000"],
])("%s is rejected", (text, message) => {
  expect(() => generateFromSpec(text)).toThrow(InputError);
  expect(() => generateFromSpec(text)).toThrow(message);
});
