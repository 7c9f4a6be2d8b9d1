// A flag replaces the detection of its part of the layout.
import { expect, test } from "vitest";
import { readInstanceFrom } from "../src/from-text.ts";
import type { ReadOptions } from "../src/index.ts";
import { readContent } from "./helpers.ts";

const NO_TERMINALS = { terminals: [] };

test.each<[string, ReadOptions, string]>([
  ["ann,bob,friend\ncy,di,work\ndi,ed,work\n", { header: false }, "ann-bob cy-di di-ed"],
  ["from,to\na,b\n", { header: false }, "a-b from-to"],
  ["0,1\n0,2\n2,3\n", { header: true }, "0-2 2-3"],
  ["id,2020\n0,2\n2,3\n", { header: true }, "0-2 2-3"],
  ['"a","NA"\n"a","b"\n', { missing: "NA" }, "a-b"],
  ["# from,to\na,b\nb,c\n", { header: true }, "a-b b-c"],
  ["a;b,c\nc,d;e\n", { separator: "," }, "a;b-c c-d;e"],
  ["a::b\nb::c\n", { separator: "::" }, "a-b b-c"],
  ["a,b c\nc a,d\n", { separator: "space" }, "a,b-c a,d-c"],
  ["#a,b\nb,c\n", { comment: "none" }, "#a-b b-c"],
  ["from,to\n#a,b\nb,c\n", { comment: "#" }, "b-c"],
  ["; a note\na b\n#c b\n", { comment: ";" }, "#c-b a-b"],
  ["4 2\n1 2\n2 3\n", { skipLines: 1 }, "1-2 2-3"],
  ["3 2\n2\n1 3\n2\n", { format: "metis" }, "1-2 2-3"],
])("%j with %j is read as specified, with no warning", async (text, options, edges) => {
  expect(await readContent(text, { ...NO_TERMINALS, ...options })).toMatchObject({
    edges,
    warnings: "",
  });
});

test("a flag that the format has no use for gets a warning", async () => {
  const { warnings } = await readContent("p edge 2 1\ne 1 2\n", { ...NO_TERMINALS, header: true });
  expect(warnings).toMatch("--header is ignored for DIMACS");
});

test("a terminal that is no node is reported with the layout", async () => {
  await expect(readContent("from,to\ncy,di\n", { terminals: "ann" })).rejects.toThrow(
    /"ann" is neither a file nor a node.*read as an edge list.*first row is a header/,
  );
});

test("--weight must name an attribute that some edge has", async () => {
  const options = { ...NO_TERMINALS, weight: "km" };
  await expect(readContent("a b {'dist': 2}\n", options)).rejects.toThrow(
    'no edge has the attribute "km" (they have "dist")',
  );
});

test.each([
  ["nodes named like a header", "v1 v2 work\nv2 v3 work\n", "v1-v2 v2-v3"],
  ["such nodes in an adjacency list", "v0 v1 v2\nv1 v2\nv2\n", "v0-v1 v0-v2 v1-v2"],
  ["such nodes in SIF", "hub pp n1 n2\n", "hub-n1 hub-n2"],
  ["Pajek's description", '*Network a\n*Description "b"\n*Vertices 2\n*Edges\n1 2\n', "1-2"],
  ["Pajek's two-mode matrix", "*Vertices 3 1\n*Matrix\n1 1\n", "1-2 1-3"],
  ["Pajek's relations", "*Vertices 3\n*Edges\n1: 1 2\n2: 2 3\n", "1-2 2-3"],
  ["a quote in Pajek's label", '*Vertices 2\n1 "say "hi""\n2 "b"\n*Edges\n1 2\n', 'say "hi"-b'],
  [
    "GML's named entities",
    'graph [ node [ id 1 label "&eacute;" ] node [ id 2 label "b" ] edge [ source 1 target 2 ] ]',
    "é-b",
  ],
  [
    "64-bit ids in JSON",
    '{"nodes":[{"id":9007199254740993},{"id":1}],"links":[{"source":9007199254740993,"target":1}]}',
    "9007199254740993-1",
  ],
  ["DOT's header on several lines", "strict\n// why\ngraph\nG\n{\na -- b\n}\n", "a-b"],
  ["METIS with 0 node weights", "3 2 10 0\n5 2\n5 1 3\n5 2\n", "1-2 2-3"],
  [
    "Matrix Market with no size line",
    "%%MatrixMarket matrix coordinate pattern symmetric\n% 3 3 2\n1 2\n2 3\n",
    "1-2 2-3",
  ],
])("a file with %s needs no flag", async (_, content, edges) => {
  expect((await readContent(content, NO_TERMINALS)).edges).toBe(edges);
});

test.each([
  ["from,to\nsection,graph\ngraph,b\n", {}],
  ["from,to,note\na,b,see graph [1]\nb,c,x\n", {}],
  ["graph {draft}\n1 2\n2 3\n", { skipLines: 1 }],
])("a table with a signature by chance is rejected with its flag: %j", async (text, flags) => {
  const options = { terminals: [], ...flags };
  await expect(readInstanceFrom(text, options)).rejects.toThrow("--format edge-list");
  const { instance } = await readInstanceFrom(text, { ...options, format: "edge-list" });
  expect(instance.edgeCount).toBe(2);
});

test("a separator rules out graph6, whose characters include it", async () => {
  const { instance } = await readInstanceFrom("ab|cd\n", { terminals: [], separator: "|" });
  expect(instance.nodeCount).toBe(2);
});

test.each([
  ["target\nhub\nash\n", "expected two nodes"],
  ["source,target\n,hub\n,ash\n", "no row has two endpoints"],
])("a table with one column of names is rejected for that reason: %j", async (text, message) => {
  await expect(readInstanceFrom(text, NO_TERMINALS)).rejects.toThrow(message);
});
