// A layout is detected from the start of a file. In these files, the ambiguity comes after that.
import { expect, test } from "vitest";
import { readInstanceFrom } from "../src/from-text.ts";
import { createRange } from "./random-graphs.ts";

const NO_TERMINALS = { terminals: [] };

const formatLines = (count: number, formatLine: (i: number) => string): string =>
  `${createRange(count).map(formatLine).join("\n")}\n`;

const formatPath = (suffix = "") => formatLines(3000, (i) => `n${i},n${i + 1}${suffix}`);

test.each([
  ["a name with a comment prefix", `${formatPath()}n5,Room # 1\nn5,Room # 2\n`, "--comment none"],
  ["a node that starts like a comment", `#moss,n1\n${formatPath()}n5,#moss\n`, "--comment none"],
  ["a node named like the header", `from,to\n${formatPath()}n5,to\n`, "--no-header"],
  ["a 2 in a column of ones", `from,to,km\n${formatPath(",1")}n5,n1,2\n`, "--weight km"],
  [
    "truncated bipartite METIS",
    `50000 50000\n${formatLines(24_000, (i) => `${25_001 + i} ${25_002 + i}`)}`,
    "--format metis",
  ],
  ["only comments", `${`# ${"note ".repeat(100)}\n`.repeat(2200)}1 2\n`, "first mebibyte"],
])("a long file with %s is rejected", async (_, text, message) => {
  await expect(readInstanceFrom(text, NO_TERMINALS)).rejects.toThrow(message);
});

test.each([
  ["a first row that names a later node", `bee,plant\n${formatPath()}n5,bee\n`, 3002],
  ["escaped quotes", `${formatPath()}n5,"a \\"N\\""\n"a \\"N\\"",n6\n`, 3002],
])("a long file with %s is read", async (_, text, edgeCount) => {
  const { instance, warnings } = await readInstanceFrom(text, NO_TERMINALS);
  expect([instance.nodeCount, instance.edgeCount, warnings]).toEqual([
    text.startsWith("bee") ? 3003 : 3002,
    edgeCount,
    [],
  ]);
});

test("a GML string may span two reads", async () => {
  const text = `graph [ node [ id 1 note "${"] x\n".repeat(200_000)}" ]\nedge [ source 1 target 2 ] ]`;
  await expect(readInstanceFrom(text, NO_TERMINALS)).rejects.toThrow(/line 200002: .*endpoint "2"/);
});
