import { smallInstances } from "@steiner12/conformance";
import {
  createInstance,
  hasEdge,
  InputError,
  runSolver,
  listSteinerNodes,
  verifyTree,
} from "@steiner12/graph";
import { raywardSmith } from "@steiner12/greedy";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import {
  assertDrawable,
  drawComparison,
  drawRun,
  renderDocument,
  buildHistory,
  NODE_HEIGHT,
  toPairs,
  truncateNames,
  layoutNodes,
  getNodeWidth,
  getRoute,
  toTreeLines,
  withShortNonEdges,
} from "../src/index.ts";

// The edge 0–1 between terminals, a 3-star at 5, the isolated terminal 4, and the useless 6.
const instance = createInstance({
  nodeCount: 7,
  edges: Int32Array.of(0, 1, 1, 5, 2, 5, 3, 5, 5, 6),
  terminals: [0, 1, 2, 3, 4],
});
const run = runSolver(raywardSmith, instance);
const terminalsOnly = runSolver({ name: "none", solve: () => ({ steinerNodes: [] }) }, instance);
const options = { getName: String, title: "title" };

/** The elements of a drawing. The parser throws on anything that is not well-formed XML. */
function parseSvg(svg) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.on("text", (text) => text.trim() && (elements.at(-1).text = text));
  parser.write(svg).close();
  return elements;
}

const listTexts = (elements, tagName) =>
  elements.filter((e) => e.tag === tagName).map((e) => e.text);
const filterByKind = (elements, kind) => elements.filter((e) => e["data-look"] === kind);

/** A node is a group that is translated to its position, followed by its tooltip and its rectangle. */
const listPositions = (elements) =>
  elements
    .filter(
      (e, i) => e.transform && elements[i + 2]?.tag === "rect" && elements[i + 2]["data-look"],
    )
    .map((e) => e.transform);

function layoutOnGrid(smallInstance) {
  const names = Array.from({ length: smallInstance.nodeCount }, (_, v) => String(v));
  return {
    instance: smallInstance,
    names,
    positions: names.map((_, v) => [70 * (v % 4), 70 * (v >> 2)]),
  };
}

test("a drawing holds the whole tree, with exactly its non-edges dashed", async () => {
  let caseCount = 0;
  for (const smallInstance of smallInstances(12)) {
    const solvedRun = runSolver(raywardSmith, smallInstance);
    const svg = await drawRun(smallInstance, solvedRun, options);
    const elements = parseSvg(svg);
    const pairs = toPairs(solvedRun.tree.edges);
    const nonEdges = pairs.filter(([u, v]) => !hasEdge(smallInstance, u, v));
    expect(filterByKind(elements, "edge")).toHaveLength(pairs.length - nonEdges.length);
    const dashedElements = elements.filter(
      (e, i) => e["stroke-dasharray"] && elements[i - 2]["data-look"],
    );
    expect(dashedElements).toHaveLength(nonEdges.length);
    expect(filterByKind(elements, "used")).toHaveLength(
      listSteinerNodes(smallInstance, solvedRun.tree).length,
    );
    expect(svg).not.toMatch(/NaN|Infinity|undefined/);
    caseCount++;
  }
  expect(caseCount).toBe(12);
});

test("each phase has a colour of its own, which the legend explains", async () => {
  const elements = parseSvg(await drawRun(instance, run, options));
  const findColour = (endpoints) =>
    elements[elements.findIndex((e) => e.text?.startsWith(endpoints)) + 1].stroke;
  const findLegendEntry = (colour) =>
    elements[elements.findLastIndex((e) => e.stroke === colour) + 1];
  expect(findLegendEntry(findColour("0 – 1")).text).toContain(run.trace.phases[0].description);
  expect(findLegendEntry(findColour("2 – 5")).text).toContain(run.trace.phases[1].description);
  expect(findLegendEntry(findColour("0 – 4")).text).toContain("non-edge");
});

test("names and the title stay text", async () => {
  const names = ["<script>", `"a'&amp;`, "\\N\\", "a\0\n\x1b", "\ud800", "Zoë😀", "x".repeat(40)];
  const getName = (v) => names[v];
  const elements = parseSvg(await drawRun(instance, run, { ...options, getName, title: "</svg>" }));
  expect(listTexts(elements, "title")).toContain(names[6]);
  expect(listTexts(elements, "text")).toEqual(
    expect.arrayContaining([
      "</svg>",
      ...names.slice(0, 3),
      "a\\u000…a\\u001b",
      "\\ud800",
      "Zoë😀",
      "xxxxxx…xxxxxxx",
    ]),
  );
});

test("the nodes have the same positions whatever the tree", async () => {
  const positions = listPositions(parseSvg(await drawRun(instance, run, options)));
  expect(positions).toHaveLength(7);
  expect(listPositions(parseSvg(await drawRun(instance, terminalsOnly, options)))).toEqual(
    positions,
  );
  const comparison = parseSvg(await drawComparison(instance, terminalsOnly, run, options));
  expect(listPositions(comparison)).toEqual([...positions, ...positions]);
});

test.each([
  [6, "An optimal tree", "cost 6 (4 edges, 1 non-edge), proven optimal"],
  [5, "The best tree found", "cost 6 (4 edges, 1 non-edge), lower bound 5"],
])(
  "under the lower bound %i, a comparison calls its second tree %j",
  async (lowerBound, ...texts) => {
    const worseRun = { ...terminalsOnly, lowerBound: 0 };
    const svg = await drawComparison(instance, worseRun, { ...run, lowerBound }, options);
    const first = `cost 7 (1 edge, 3 non-edges), lower bound ${lowerBound}`;
    expect(listTexts(parseSvg(svg), "text")).toEqual(expect.arrayContaining([first, ...texts]));
  },
);

test("each connected component that holds a terminal gets a band of its own", () => {
  const graph = layoutOnGrid(instance);
  const lines = toTreeLines(graph, toPairs([1, 5, 2, 5, 3, 4]));
  const svg = renderDocument(graph, [
    { title: "", summary: "", picture: { lines, showsGroups: true } },
  ]);
  // 3–4 is a non-edge, which no band follows: the groups are {0}, {1, 2, 5}, {3} and {4}.
  expect(filterByKind(parseSvg(svg), "group")).toHaveLength(4);
});

test("a line bends around a node that is in its way, and is straight otherwise", () => {
  const graph = layoutOnGrid(instance);
  expect(getRoute(graph, [0, 1]).path).toBe("M0,0L70,0");
  const [x, y] = getRoute(graph, [0, 2]).midpoint;
  expect(x).toBe(70);
  expect(Math.abs(y)).toBeGreaterThan(NODE_HEIGHT / 2);
});

test("shortening the non-edges leaves a valid tree of the same cost that is no longer", () => {
  let shortenedCount = 0;
  for (const smallInstance of smallInstances(60)) {
    const graph = layoutOnGrid(smallInstance);
    const { tree } = runSolver(raywardSmith, smallInstance);
    const pairs = withShortNonEdges(graph, toPairs(tree.edges));
    expect(verifyTree(smallInstance, { ...tree, edges: Int32Array.from(pairs.flat()) }).valid).toBe(
      true,
    );
    const getLength = ([u, v]) =>
      Math.hypot(...[0, 1].map((i) => graph.positions[u][i] - graph.positions[v][i]));
    const [lengthBefore, lengthAfter] = [toPairs(tree.edges), pairs].map((list) =>
      list.reduce((sum, pair) => sum + getLength(pair), 0),
    );
    expect(lengthAfter).toBeLessThan(lengthBefore + 1e-6);
    if (lengthAfter < lengthBefore - 1) shortenedCount++;
  }
  expect(shortenedCount).toBeGreaterThan(3);
});

test("a tree that reaches a non-terminal by a non-edge is not shortened", () => {
  const tree = [...toPairs(run.tree.edges), [4, 6]];
  expect(withShortNonEdges(layoutOnGrid(instance), tree)).toEqual(tree);
});

test("the history of a traced run has its collapses, each in its phase", () => {
  const { collapses } = buildHistory(instance, run);
  expect(collapses.map(({ phase }) => phase)).toEqual([0, 1, 2]);
  expect(collapses.map(({ pairs }) => pairs.length)).toEqual([1, 3, 1]);
});

test.each([
  ["no trace", undefined],
  ["a trace that misses edges", { phases: [{ collapses: 1 }], collapseEnds: [2] }],
  ["a negative count", { phases: [{ collapses: 2 }, { collapses: -1 }], collapseEnds: [5] }],
  ["something else as its trace", { phases: "all" }],
])("a run with %s is replayed edge by edge, with the non-edges last", (_, trace) => {
  const { isTraced, traceError, collapses } = buildHistory(instance, { ...run, trace });
  expect(isTraced).toBe(false);
  expect(traceError !== undefined).toBe(trace !== undefined);
  expect(collapses.map(({ phase }) => phase)).toEqual([0, 0, 0, 0, 1]);
});

test.each([0, 1])("an instance of %i nodes can be drawn", async (nodeCount) => {
  const tinyInstance = createInstance({ nodeCount, edges: [], terminals: nodeCount ? [0] : [] });
  const svg = await drawRun(tinyInstance, runSolver(raywardSmith, tinyInstance), options);
  expect(listTexts(parseSvg(svg), "text")).toContain(
    "cost 0 (0 edges, 0 non-edges), proven optimal",
  );
  expect(svg).not.toMatch(/NaN|Infinity/);
});

test("too large a graph is rejected with its size and the limit", () => {
  const largeInstance = createInstance({ nodeCount: 501, edges: [], terminals: [] });
  expect(() => assertDrawable(largeInstance)).toThrow(InputError);
  expect(() => assertDrawable(largeInstance)).toThrow(/501 nodes.*limit is 500 nodes/);
});

test("long names have distinct labels wherever they differ", () => {
  const names = [
    "station_north_gate_1",
    "station_north_gate_2",
    "sample_0001_replicate",
    "sample_0002_replicate",
  ];
  expect(truncateNames(names, 14)).toEqual([
    "statio…_gate_1",
    "statio…_gate_2",
    "sampl…icate #3",
    "sampl…icate #4",
  ]);
});

test("the layout is repeatable, and no two nodes overlap", async () => {
  // A hub, a path and isolated nodes, with labels of different widths.
  const edges = Array.from({ length: 50 }, (_, v) => [v < 30 ? 0 : v, v + 1]);
  const graph = createInstance({ nodeCount: 60, edges, terminals: [] });
  const names = Array.from({ length: 60 }, (_, v) => "n".repeat(v % 12) + v);
  const positions = await layoutNodes(graph, names);
  expect(await layoutNodes(graph, names)).toEqual(positions);
  for (const [u, [x, y]] of positions.entries()) {
    for (const [v, [otherX, otherY]] of positions.slice(0, u).entries()) {
      const minGapX = (getNodeWidth(names, u) + getNodeWidth(names, v)) / 2;
      expect(Math.abs(x - otherX) >= minGapX || Math.abs(y - otherY) >= NODE_HEIGHT).toBe(true);
    }
  }
});
