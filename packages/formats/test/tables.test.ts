import { createRandom, randomBelow } from "@steiner12/graph";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { CellSplitter } from "../src/tables/cells.ts";
import { readSampleText, readContent, writeTempFile } from "./helpers.ts";

const NO_TERMINALS = { terminals: [] };

test("a row of plain CSV is split as csv-parse splits it", () => {
  const random = createRandom("csv");
  const repeatRandomly = (maxCount: number, createItem: () => string) =>
    Array.from({ length: 1 + randomBelow(random, maxCount) }, createItem);
  const createCell = (): string => {
    const text = repeatRandomly(4, () => 'ab,"; #é'[randomBelow(random, 8)]).join("");
    return /[," ]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const rows = Array.from({ length: 500 }, () => repeatRandomly(4, createCell).join());
  expect(rows.map((row) => new CellSplitter(",").splitRow(row))).toEqual(
    rows.map((row) => parse(row)[0].map((cell) => cell.trim())),
  );
});

describe("an edge list", () => {
  test.each([
    ["names as given", "007 Zoë\nZoë 7.5\n", "007-Zoë 7.5-Zoë"],
    ["names that could be a header", "u v\nw x\n", "u-v w-x"],
    ["numbered names that could be one", "v1,v2\nv3,v4\n", "v1-v2 v3-v4"],
    ["a short header", "u v\n1 2\n", "1-2"],
    ["a header above names", "From;To\nNew York;Oslo\n", "New York-Oslo"],
    ["a repeated header", "source,target\na,b\nsource,target\nb,c\n", "a-b b-c"],
    ["columns in any order", "weight,target,source\n1,a,b\n2,b,c\n", "a-b"],
    ["a weight with no name", "from,to\na,b,1\nb,c,2\n", "a-b"],
    ["the index of pandas", ",source,target\n0,a,b\n1,b,c\n", "a-b b-c"],
    ["Gephi's columns", "Source,Target,Type,Id,Weight\na,b,Undirected,0,1.0\n", "a-b"],
    ["NetworkX's attributes", "a b {}\nb c {'color': 'r', 'weight': 2}\n", "a-b"],
    ["quotes", '"Doe, J","say ""hi"""\n"#tag",x\n', '#tag-x Doe, J-say "hi"'],
    ["escaped quotes", '"a \\"N\\"","b"\n"b","c\\""\n', 'a "N"-b b-c"'],
    ["a backslash before a closing quote", '"C:\\","b"\n"b","say ""hi"""\n', 'C:\\-b b-say "hi"'],
    ["words above numbers", "bee plant\n1 2\n", "1-2"],
    ["a count of nodes", "5\n1 2\n2 3\n4 5\n", "1-2 2-3 4-5"],
    ["a comment without a space", "1 2 #note\n2 3\n", "1-2 2-3"],
    [
      "names that end like sentences",
      "Acme Inc.,Foo Ltd.\nBar Inc.,Baz Ltd.\n",
      "Acme Inc.-Foo Ltd. Bar Inc.-Baz Ltd.",
    ],
    ["only small numbers", "p,q,w\n1,2,1\n2,1,1\n3,1,2\n", "1-2"],
    ["a title", "Roads,,\na,b,1\n", "a-b"],
    ["numbers that are no distances", "from,to,year,month\na,b,2020,5\n", "a-b"],
    ["quotes among spaces", '"New York" Oslo\n', "New York-Oslo"],
    ["decimal commas", "a;b;1,0\nb;c;2,0\n", "a-b"],
    ["decimal commas among spaces", "a b 1,0\nb c 2,0\n", "a-b"],
    ["tabs mixed with spaces", "1\t2 1\n2\t\t3\t1\n3 4 2\n", "1-2 2-3"],
    ["numbers as R and NumPy write them", "1e+05 2.000e+00\n2 3.0\n", "2-3 2-100000"],
    ["both spellings of an accent", "Zo\u00eb a\nZoe\u0308 b\n", "Zoë-a Zoë-b"],
    ["arcs listed both ways", "# Directed graph\n1 2\n2 1\n3 3\n", "1-2"],
  ])("with %s is read", async (_, text, edges) => {
    expect(await readContent(text, NO_TERMINALS)).toMatchObject({ edges, warnings: "" });
  });

  test("gives the same nodes in any order of its rows", async () => {
    expect((await readContent("10 9\n2 9\n", NO_TERMINALS)).nodes).toEqual([2, 9, 10]);
    expect((await readContent("b 007\n10 b\nc b\nd b\n", NO_TERMINALS)).nodes).toEqual([
      "007",
      "10",
      "b",
      "c",
      "d",
    ]);
  });

  test.each([
    ["# Nodes: 3 Edges: 2\n1 2\n2 3\n1 3\n", "1-2 1-3 2-3", "line 1: declares 2 edges but lists 3"],
    ["a\tb,c\nb\tc\n", "a-b,c b-c", '"b,c" is read as one node'],
    ["a hub\nb Hub\n", "Hub-b a-hub", '"Hub" and "hub" are two nodes'],
    ["1 2\n3 4\n2 x\n", "1-2 2-x 3-4", '"x" is a node too'],
  ])("%j is read with a warning", async (text, edges, warning) => {
    expect(await readContent(text, NO_TERMINALS)).toMatchObject({
      edges,
      warnings: expect.stringMatching(warning),
    });
  });

  test.each([
    ["a b 1\nb c 5\n", /line 2: weight 5 .*--unit-weights/],
    ["a b 1\nb c\n", /line 2: the rows differ in length/],
    ["a b 1\na c\n", /line 2: expected 3 cells/],
    ["a b\nb c\nc", /line 3: expected two nodes/],
    ["a b x\nb c 1\n", /line 1: expected a weight/],
    ["1 2 3 4\n2 3 4 5\n", /line 1: .*endpoints.*--columns/],
    ["from,to,weight\na,b,\n", /line 2: expected a weight/],
    ['a,b\n"b,c\n', /line 2: a quote is never closed/],
    ["0 1\n1 0\n", /could be a matrix or an edge list.*--format/],
    ["# Directed graph\n1 2\n2 1\n2 3\n", /line 1: this is a directed .*--undirected/],
    ["Source,Target,Type\na,b,Directed\n", /line 2: this is a directed .*--undirected/],
    ["e 1 2\ne 2 3\n", /line 1: expected "p edge/],
  ])("case %# is rejected", async (text, message) => {
    await expect(readContent(text, NO_TERMINALS)).rejects.toThrow(message);
  });

  test.each(["", "007,7\n40000000,7\n"])(
    "is read alike by the byte scanner and the row parser, with %j",
    async (extraRows) => {
      const rows = Array.from({ length: 300 }, (_, i) => `${i ** 3},${(i * i) % 50}\n`).join("");
      const text = `source,target\n${rows}${extraRows}${rows}`;
      const scannerResult = await readContent(text, { terminals: "0,1000" });
      expect(scannerResult).toEqual(
        await readContent(text.replaceAll("\n", " \n"), { terminals: "0,1000" }),
      );
      expect(scannerResult.terminals).toBe("0 1000");
      expect(scannerResult.nodes.includes("007")).toBe(extraRows !== "");
    },
  );

  test("is taken for one if the format says so", async () => {
    expect((await readContent("0 1\n1 0\n", { ...NO_TERMINALS, format: "edge-list" })).edges).toBe(
      "0-1",
    );
    expect((await readContent("0 1\n1 0\n", { ...NO_TERMINALS, format: "matrix" })).edges).toBe(
      "1-2",
    );
  });
});

describe("a matrix", () => {
  test.each([
    ["0 1 2\n1 0 1\n2 1 0\n", "1-2 2-3"],
    ["3\n0 1 2\n1 0 1\n2 1 0\n", "1-2 2-3"],
    ["0,1,2\n0,1,2\n1,0,1\n2,1,0\n", "0-1 1-2"],
    ["a b c\n0 1 2\n1 0 1\n2 1 0\n", "a-b b-c"],
    ["3\na 0 1 2\nb 1 0 1\nc 2 1 0\n", "a-b b-c"],
    ['"u" "v" "w"\n"u" 0 1 2\n"v" 1 0 1\n"w" 2 1 0\n', "u-v v-w"],
    ["node\ta\tb\na\t0\t1\nb\t1\t0\n", "a-b"],
    ["1 1 2 2\n1 1 2 2\n2 2 1 1\n2 2 1 1\n", "1-2 3-4"],
  ])("%j is read", async (text, edges) => {
    expect((await readContent(text, NO_TERMINALS)).edges).toBe(edges);
  });

  test("may spell a number differently along its top and down its side", async () => {
    const text = ",1.0,2E+00,3\n1,0,1,2\n2,1,0,1\n3,2,1,0\n";
    expect(await readContent(text, NO_TERMINALS)).toMatchObject({
      nodes: [1, 2, 3],
      edges: "1-2 2-3",
    });
  });

  test("of 0 and 1 is an adjacency matrix only with unitWeights", async () => {
    const text = "0 1 0\n1 0 1\n0 1 0\n";
    await expect(readContent(text, NO_TERMINALS)).rejects.toThrow(
      /line 1: distance 0 .*--unit-weights/,
    );
    expect((await readContent(text, { ...NO_TERMINALS, unitWeights: true })).edges).toBe("1-2 2-3");
  });

  test.each([
    ["0 1 2\n1 0 1\n1 1 0\n", /line 3: this is a directed/],
    ["0 1 2 2\n1 0 1 2\n", /line 2: the file is truncated/],
    ["0 1 2 2\n1 0 1\n2 1 0 2\n2 2 2 0\n", /line 2: expected 4 distances, got 3/],
    ["5\n0 1 2\n1 0 1\n2 1 0\n", /line 1: declares 5 nodes/],
    [",a,b,c\na,0,1,2\nc,1,0,1\nb,2,1,0\n", /row 2 is named "c", but its column "b"/],
  ])("%j is rejected", async (text, message) => {
    await expect(readContent(text, NO_TERMINALS)).rejects.toThrow(message);
  });
});

describe("terminals", () => {
  const LIST = "0,1\n1,New York\nNew York,007\n";

  test.each([
    ["1,0", "0 1"],
    ["007; New York", "007 New York"],
    ['0 "New York"', "0 New York"],
    ["[0, 1.0]", "0 1"],
  ])("are taken from the list %j", async (terminals, expected) => {
    expect((await readContent(LIST, { terminals })).terminals).toBe(expected);
  });

  test("are taken from a file, in place of the instance's own", async () => {
    const terminals = writeTempFile("\uFEFFTerminal\r\n# two\r\n5\r\n\r\n6 1\r\n");
    expect((await readContent(readSampleText("stp"), { terminals })).terminals).toBe("1 5 6");
  });

  test.each([
    [undefined, /names no terminals; give them with --terminals/],
    ["", /lists no terminals/],
    ["0,7", /the terminal "7" is not a node/],
    ["missing.txt", /neither a file nor a node/],
    [writeTempFile("0\nOslo\n"), /line 2: the terminal "Oslo" is not a node/],
  ])("case %# is rejected", async (terminals, message) => {
    await expect(readContent(LIST, { terminals })).rejects.toThrow(message);
  });
});
