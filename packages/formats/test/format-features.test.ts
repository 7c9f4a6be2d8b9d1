import { expect, test } from "vitest";
import { readSampleText, readContent } from "./helpers.ts";

const NO_TERMINALS = { terminals: [] };
const toLines = (text: string) => `${text.replaceAll(" / ", "\n")}\n`;
const MATRIX_MARKET = "%%MatrixMarket matrix";

test.each([
  ["METIS with a node alone", "4 2 / 2 / 1 4 /  / 2", "1-2 2-4"],
  ["METIS with weights", "3 2 1 / 2 1 / 1 1 3 2 / 2 2", "1-2"],
  ["a cycle in METIS", "3 3 / 2 3 / 1 3 / 1 2", "1-2 1-3 2-3"],
  [
    "a general matrix",
    `${MATRIX_MARKET} coordinate real general / 3 3 3 / 1 2 1.0 / 2 1 1.0 / 3 1 0`,
    "1-2",
  ],
  [
    "a dense matrix",
    `${MATRIX_MARKET} array integer symmetric / 3 3 / 0 / 1 / 2 / 0 / 1 / 0`,
    "1-2 2-3",
  ],
  ["Pajek's lists", '*Vertices 3 / 1 "a b" 0.1 0.2 / *Arcs / *Edgeslist / 1 2 3', "a b-2 a b-3"],
  ["Pajek's matrix", "*Vertices 2 / *Matrix / 0 1 / 1 0", "1-2"],
  ["SIF with spaces", "1 binds 2 / 1 binds 3 / 2 binds 3 / 4", "1-2 1-3 2-3"],
  ["TGF with labels", "1 New York / 2 Oslo / # / 1 2 by air", "New York-Oslo"],
  [
    "DOT's defaults",
    "graph { layout=dot; a -- subgraph { b -- c } edge [weight=2]; c -- d } // }",
    "a-b a-c b-c",
  ],
  // The example of McKay's description of the format.
  ["sparse6", ":Fa@x^", "0-1 0-2 1-2 5-6"],
  ["KONECT's weights and times", "% sym positive / 1 2 1 900 / 2 3 2 901", "1-2"],
  [
    "Cytoscape's JSON",
    '{"elements": {"nodes": [{"data": {"id": "7", "SUID": 7, "name": "a"}}, {"data": {"id": "8", "SUID": 8, "name": "b"}}], "edges": [{"data": {"source": "7", "target": "8"}}]}}',
    "a-b",
  ],
  [
    "Cytoscape's one list",
    '[{"data": {"id": "a"}}, {"data": {"id": "b"}}, {"data": {"source": "a", "target": "b"}}]',
    "a-b",
  ],
  [
    "links by position beside ids",
    '{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1}]}',
    "a-b",
  ],
  [
    "a weight among a link's data",
    '{"nodes": [{"id": 1}, {"id": 2}, {"id": 3}], "edges": [{"source": 1, "target": 2}, {"source": 2, "target": 3, "data": {"weight": 2}}]}',
    "1-2",
  ],
  [
    "links by name",
    '{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "a", "target": "b"}]}',
    "a-b",
  ],
])("%s is read", async (_, text, edges) => {
  expect(await readContent(toLines(text), NO_TERMINALS)).toMatchObject({ edges, warnings: "" });
});

test.each([
  "digraph { 1 -> 2 }",
  "*Vertices 2 / *Arcs / 1 2",
  `${MATRIX_MARKET} coordinate pattern general / 2 2 1 / 1 2`,
  "% asym unweighted / 1 2",
  "Source,Target,Type / 1,2,Directed",
  "1 -> 2",
  "0 1 2 / 2 0 2 / 2 2 0",
  "p sp 2 1 / a 1 2 1",
  "SECTION Graph / Nodes 2 / Arcs 1 / A 1 2 1 / END / EOF",
  "graph [ directed 1 node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]",
  '{"directed": true, "nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 1, "target": 2}]}',
])("%j is read only with `undirected`", async (text) => {
  await expect(readContent(toLines(text), NO_TERMINALS)).rejects.toThrow(
    /is a directed .*--undirected/,
  );
  expect(await readContent(toLines(text), { ...NO_TERMINALS, undirected: true })).toMatchObject({
    edges: "1-2",
    warnings: "",
  });
});

test.each([
  ['<?xml version="1.0"?> / <gexf><graph/></gexf>', "GEXF"],
  ["nodedef>name VARCHAR / a / b / edgedef>node1,node2 / a,b", "GDF"],
  ["DL n=2 / format=edgelist1 / data: / 1 2", "UCINET"],
  ["# a / b 1 / c 1 / # b / c 1", "LGL"],
  ["graph TD / a --> b", "Mermaid"],
  ["edges: /   - [a, b]", "YAML"],
  ["NAME: x / EDGE_DATA_SECTION / 1 2", "TSPLIB"],
  ["graph { /  a -- }", "line 2: this is not valid DOT"],
  ["graph { a -- b } graph { c -- d }", "a second graph"],
  [`${MATRIX_MARKET} coordinate pattern general / 2 3 1 / 1 2`, "2 by 3"],
  [`${MATRIX_MARKET} coordinate pattern symmetric / 3 3 2 / 2 1`, "truncated"],
  ["*Vertices 2 / 1 a", "truncated"],
  ["1 2 / 2 3 / 3 1 / # / 1 3", "--format tgf"],
])("%j is rejected as %s", async (text, cause) => {
  await expect(readContent(toLines(text), NO_TERMINALS)).rejects.toThrow(cause);
});

test("the tree is named as the terminals are, by id or by label", async () => {
  const text = toLines("1 a / 2 b / # / 1 2");
  expect((await readContent(text, { terminals: "a" })).edges).toBe("a-b");
  expect((await readContent(text, { terminals: "1" })).edges).toBe("1-2");
});

test("an id is no name where it could be mistaken for a label", async () => {
  await expect(readContent(readSampleText("gml"), { terminals: "0" })).rejects.toThrow(
    "neither a file nor a node",
  );
});

test.each([
  ["from 0", [0, 1, 2], [0, 2], "0-2"],
  ["from 5, with a gap", [5, 6, 8, 7], [6, 7], "6-7"],
  ["negative", [-1, 0, 1], [-1, 1], "-1-1"],
  ["after a string", ["a", 1, 2], [1, 2], "1-2"],
  ["around a fraction", [0, 1, 0.5], [0.5, 1], "1-0.5"],
  ["as numbers and as strings", [1, 2, 3], ["1", 3], "1-3"],
  ["in a loop with both spellings", [1, 2, 3], ["1", 1], ""],
])("JSON links find integer ids: %s", async (_, ids, [source, target], expectedEdges) => {
  const text = JSON.stringify({ nodes: ids.map((id) => ({ id })), links: [{ source, target }] });
  expect((await readContent(text, NO_TERMINALS)).edges).toBe(expectedEdges);
});

test.each([1, 63, 64, 100])(
  "a long quoted table has an irregular row at index %i",
  async (index) => {
    const rows = Array.from({ length: 200 }, (_, i) => `"n${i}","n${i + 1}"`);
    const readWithRow = (row: string) =>
      readContent(
        `${['"from","to"', ...rows.toSpliced(index, 0, row)].join("\n")}\n`,
        NO_TERMINALS,
      );
    const { nodes, edges } = await readWithRow('"two\nlines","n0"');
    expect([nodes.length, edges.split(" ").length]).toEqual([202, 201]);
    expect(nodes).toContain("two\nlines");
    await expect(readWithRow('"a"b","n0"')).rejects.toThrow(`line ${index + 2}: a quoted cell`);
  },
);
