import { expect, test } from "vitest";
import { readSampleText, SAMPLES, readContent } from "./helpers.ts";

const getSampleOptions = (extension: string) =>
  SAMPLES.find(({ file }) => file.endsWith(extension))?.options;

test.each([
  ["col", "edge 6 5", "edge 6 4", "line 2: declares 4 edges but lists 5"],
  ["col", "edge 6 5", "edge 6 10", "so it counts each twice"],
  ["col", "e 1 5", "n 1 40\ne 1 5", "line 3: the node weights"],
  ["gml", "id 0", "id 0 weight 3", "line 3: the node weights"],
])("%s with %j changed to %j is a warning", async (extension, from, to, warning) => {
  const { warnings } = await readContent(
    readSampleText(extension).replace(from, to),
    getSampleOptions(extension),
  );
  expect(warnings).toMatch(warning);
});

test.each([
  ["col", "e 2 5", "e 2 7", /line 4: node 7 is out of range/],
  ["col", "p edge", "p sp", /line 2: this is a directed/],
  ["col", "\ne 4 6\n", "", /line 2: declares 5 edges but lists 4/],
  ["orlib.txt", "3 4\n", "", /declares 4 terminals but lists 2/],
  ["orlib.txt", /4 6 1[^]*/, "", /line 1: declares 6 edges but lists 4/],
  ["orlib.txt", "2 5 1", "2 5 8", /line 3: weight 8/],
  ["g6", "W", "", /line 1: the file is truncated/],
  ["g6", "\n", "\nA_\n", /line 2: a second graph/],
  ["g6", /.+/, "&AO", /directed/],
  ["gml", "directed 0", "directed 1", /line 2: this is a directed/],
  ["gml", "target 1", "target 9", /line 14: an edge has the endpoint "9"/],
  ["gml", "id 1", "id 0", /line 4: the node "0" is declared twice/],
  ["gml", "weight 2", "weight 2.5", /line 14: weight 2.5/],
  ["gml", "terminal 0", "prize 4", /line 7: this is a prize-collecting/],
  ["gml", "terminal 0", 'terminal "maybe"', /line 7: .*terminal must be true or false/],
  ["gml", /\]\n$/, "", /line 14: the file is truncated/],
  ["graphml", '"undirected"', '"directed"', /line 12: this is a directed/],
  [
    "graphml",
    '<edge source="2"',
    '<edge directed="true" source="2"',
    /line 13: this is a directed/,
  ],
  ["graphml", '"double"/>', '"double"><default>3</default></key>', /line 12: weight 3/],
  ["graphml", "</graph>", "<hyperedge/></graph>", /hypergraph/],
  ["graphml", "</graph>", "</graph><graph/>", /a second graph/],
  ["graphml", "</graphml>", "", /line \d+: the file is truncated/],
  ["networkx.json", '"directed": false', '"directed": true', /directed/],
  ["networkx.json", '"weight": 2', '"weight": NaN', /links\[5\]: expected a weight/],
  ["networkx.json", '"target": 2', '"target": 9', /an edge has the endpoint "9"/],
  ["networkx.json", /.{20}\n/, "", /line 1: the file is truncated/],
  ["graphology.json", "undirected", "mixed", /edges\[0\]: this is a directed/],
])("%s with %j changed to %j is rejected", async (extension, from, to, message) => {
  const text = readSampleText(extension).replace(from, to);
  await expect(readContent(text, getSampleOptions(extension))).rejects.toThrow(message);
});

test("GML may name a node before it declares it, and has entities and nested lists", async () => {
  const text = `Creator "a [ b" graph [ edge [ source 2 target 1 graphics [ weight 9 ] ]
    node [ id 1 label "Zo&#235;" terminal 1 ] # ]
    node [ id 2 label "007" note "two\nlines ]" ] ]`;
  expect(await readContent(text)).toMatchObject({
    nodes: ["Zoë", "007"],
    edges: "Zoë-007",
    terminals: "Zoë",
  });
});

test("GML's ids are the names if its labels cannot be", async () => {
  const { nodes } = await readContent(readSampleText("gml").replace('"2"', '"1"'));
  expect(nodes).toEqual([0, 1, 2, 3, 4, 5]);
});

test("JSON keeps its names, tuples included, and may hold Python's NaN", async () => {
  const text = `{"nodes": [{"id": [0, 1], "terminal": 1}, {"id": "007", "terminal": NaN}, {"id": 7}],
    "edges": [{"source": [0, 1], "target": 7}]}`;
  expect(await readContent(text)).toMatchObject({
    nodes: ["[0,1]", "007", 7],
    edges: "[0,1]-7",
    terminals: "[0,1]",
  });
});

test.each([28, 60, 63])("graph6 of %i nodes is read, whatever it starts like", async (size) => {
  const count = size < 63 ? String.fromCharCode(63 + size) : "~??~";
  const text = `${count}_${"?".repeat(Math.ceil((size * (size - 1)) / 12) - 1)}\n`;
  const { nodes, edges } = await readContent(text, { terminals: "0" });
  expect([nodes.length, edges]).toEqual([size, "0-1"]);
});
