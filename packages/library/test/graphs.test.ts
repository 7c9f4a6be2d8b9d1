import { createInstance, createRandom, randomBelow } from "@steiner12/graph";
import Graph, { UndirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { toInstance } from "../src/graphs/to-instance.ts";
import { InputError, lowerBound, solve } from "../src/index.ts";

/** Three terminals around a hub: 3 with the hub, and 4 without. Each name is a new value. */
const createStar = (toName) => ({
  edges: [1, 2, 3].map((leaf) => [toName(leaf), toName(0)]),
  terminals: [1, 2, 3].map(toName),
});
const LINKS = [1, 2, 3].map((source) => ({ source, target: 0 }));

describe("names that are equal but not identical", () => {
  test.each([(v) => [0, v], (v) => [[v], "a"]])("as arrays are the same node: %#", (name) => {
    const { cost, nodes } = solve(createStar(name));
    expect([cost, nodes.length]).toEqual([3, 4]);
    expect(nodes).toContainEqual(name(0));
  });

  test("as objects are the node in `nodes` that they equal", () => {
    const nodes = [0, 1, 2, 3].map((x) => ({ y: 0, x }));
    expect(solve({ ...createStar((x) => ({ x, y: 0 })), nodes }).cost).toBe(3);
  });

  test("stay distinct if they are listed, or have no comparable content", () => {
    for (const nodes of [[4, "4", 1, 2], [0, 1, 2, 3].map(() => ({ kind: "town" }))]) {
      expect(solve({ ...createStar((v) => nodes[v]), nodes }).cost).toBe(3);
    }
    const opaqueNames = [{}, {}, new Map(), new Map()];
    const loops = [0, 1, 2, 3].map(() => ({ self: {} }));
    for (const loop of loops) loop.self = loop;
    for (const nodes of [opaqueNames, loops])
      expect(solve(createStar((v) => nodes[v])).cost).toBe(3);
  });
});

describe("edges as records", () => {
  const addStar = (graph: Graph, attributes = {}) => {
    for (const leaf of [1, 2, 3]) graph.addNode(leaf, { terminal: true });
    for (const leaf of [1, 2, 3]) graph.mergeUndirectedEdge(leaf, 0, leaf === 1 ? attributes : {});
    return graph;
  };

  test.each(["weight", "distance", "cost", "Weight"])("have a weight called %s", (key) => {
    const graph = addStar(new UndirectedGraph(), { [key]: 2 });
    const edges = LINKS.with(0, { ...LINKS[0], [key]: 2 });
    const graphs = [graph, graph.export(), { edges, terminals: [1, 2, 3] }];
    expect(graphs.map((input) => solve(input).cost)).toEqual([4, 4, 4]);
  });

  test("may be in a mixed graph that has no arc, or be D3's links", () => {
    const mixedGraph = addStar(new Graph());
    const d3 = { nodes: [0, 1, 2, 3].map((id) => ({ id, terminal: id > 0 })), links: LINKS };
    expect([mixedGraph, mixedGraph.export(), d3].map((input) => solve(input).cost)).toEqual([
      3, 3, 3,
    ]);
    expect(solve(mixedGraph.export(), { terminals: [1, 0] }).cost).toBe(1);
  });

  test("may be arcs only with `undirected`", () => {
    const graph = new Graph();
    for (const leaf of [1, 2, 3]) graph.mergeEdge(leaf, 0);
    for (const input of [graph, graph.export()]) {
      expect(() => solve(input, { terminals: [1] })).toThrow(/is directed.*undirected: true/);
      expect(solve(input, { terminals: [1, 2, 3], undirected: true }).cost).toBe(3);
    }
  });
});

test("null is no options", () => {
  const graph = createStar((v) => v);
  expect([solve(graph, null).cost, lowerBound(graph, null)]).toEqual([3, 3]);
  expect(solve(graph, { options: null, onProgress: null }).cost).toBe(3);
});

const NUMBERS = createStar((v) => v);

test.each([
  [createStar((x) => ({ x })), {}, /two different objects are both \{"x":0\}/],
  [{ ...NUMBERS, edges: [...NUMBERS.edges, ["0", 4]] }, {}, /number 0 and the string "0"/],
  [{ ...NUMBERS, edges: [...NUMBERS.edges, [0n, 4]] }, {}, /number 0 and the bigint 0/],
  [NUMBERS, { terminals: ["1"] }, /"1" is in no edge: it is a string, and the node 1 a number/],
  [createStar(String), { terminals: [1] }, /it is a number, and the node "1" a string/],
  [{ edges: [[1, null]], terminals: [1] }, {}, /edges\[0\]: expected/],
  [{ edges: [{ from: 1, to: 2 }], terminals: [1] }, {}, /\{ source, target \}/],
  [NUMBERS, [1, 2, 3], /as in \{ terminals/],
  [NUMBERS, new Set([1]), /as in \{ terminals/],
  [NUMBERS, "exact", /as in \{ solver: "exact" \}/],
  [NUMBERS, { onProgress: true }, /onProgress must be/],
  [NUMBERS, { unitWeights: "false" }, /true or false/],
  [NUMBERS.edges, {}, /expected \{ edges, terminals \}/],
  [Promise.resolve(NUMBERS), {}, /await/],
  [{ instance: NUMBERS }, {}, /all that readInstance returns/],
])("a likely mistake throws an InputError that says $2", (graph, options, message) => {
  expect(() => solve(graph, options)).toThrow(InputError);
  expect(() => solve(graph, options)).toThrow(message);
});

test.each(["dist", "len", "edgeWeight"])("the attribute %s is a weight, as in a file", (key) => {
  const edges = [{ source: 1, target: 2, [key]: 2 }];
  expect(solve({ edges, terminals: [1, 2] }).cost).toBe(2);
});

test("every kind of name gives the instance that sorting and a Map give", () => {
  const random = createRandom("names");
  const numbers = [0, 1, 2, 7, 100, -1, -2.5, -1e300, 0.5, 7.25, 2 ** 32, 2 ** 53, 1e-9, Infinity];
  const strings = ["", "a", "B", "ab", "10.", "9.", "é", "😀", "ｚ", "[0,1]"];
  const arrays = [[0, 1], [1, 0], ["0", 1], ["0,1"], [[0, 1]], [[0], [1]], ['1"a', "b"], [1, "a"]];
  const pool = [...numbers, ...strings, ...arrays, true, 5n, Symbol("s"), { id: 1 }];
  const copyName = (name) => (Array.isArray(name) ? structuredClone(name) : name);
  for (let round = 0; round < 200; round++) {
    const pickName = () => pool[randomBelow(random, round % 2 ? pool.length : 8)];
    const pairs = Array.from({ length: 1 + (round % 7 === 0 ? round : round % 40) }, () => [
      pickName(),
      pickName(),
    ]);
    const names = [...new Set(pairs.flat())];
    const expectedNames = [
      ...names.filter((name) => typeof name === "number").sort((a, b) => a - b),
      ...names.filter((name) => typeof name === "string").sort(),
      ...names.filter((name) => !["number", "string"].includes(typeof name)),
    ];
    const terminals = names.filter(() => random() < 0.5);
    const expected = createInstance({
      nodeCount: names.length,
      edges: pairs.map((pair) => pair.map((name) => expectedNames.indexOf(name))),
      terminals: terminals.map((name) => expectedNames.indexOf(name)),
    });
    const graph = {
      edges: pairs.map((pair) => pair.map(copyName)),
      terminals: terminals.map(copyName),
    };
    for (const nodes of [undefined, expectedNames]) {
      const actual = toInstance({ ...graph, nodes }, {});
      expect(actual.instance).toEqual(expected);
      expect(names.map((_, node) => actual.names.nameOf(node))).toEqual(expectedNames);
    }
  }
});
