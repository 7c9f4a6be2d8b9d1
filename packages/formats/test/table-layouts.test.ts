import { InputError } from "@steiner12/graph";
import { describe, expect, test } from "vitest";
import { paceText, readInstance, stpText } from "../src/index.ts";
import { readSampleText, readContent, writeTempFile } from "./helpers.ts";

const NO_TERMINALS = { terminals: [] };
/** Lines are written with slashes between them. */
const toLines = (text: string) => `${text.replaceAll(" / ", "\n")}\n`;

describe("the path a-b-c-d", () => {
  const edges = "a-b b-c c-d";

  test.each([
    ["write.table", '"from" "to" / "1" "a" "b" / "2" "b" "c" / "3" "c" "d"'],
    ["write.table without quotes", "V1 V2 / 7 a b / 3 b c / 5 c d"],
    ["write.table without a header", "1 a b / 2 b c / 3 c d"],
    ["write.table's escapes", 'from to note / a b "say \\"hi\\", ok" / b c "two / lines" / c d x'],
    ["write.csv2", '"";"p";"q";"weight" / "1";"a";"b";1,0 / "2";"b";"c";1 / "3";"c";"d";1'],
    ["pandas with weights", ",0,1,2 / 0,a,b,1 / 1,b,c,1 / 2,c,d,1 / 3,a,d,2"],
    ["to_string", "   0  1 / 0  a  b / 1  b  c / 2  c  d"],
    ["paired names", "kind,protein_a,protein_b / x,a,b / y,b,c / x,c,d"],
    ["a source that is no endpoint", "source,from,to / web,a,b / web,b,c / book,c,d"],
    ["notes with another separator", "from,to,note / a,b,x;y / b,c,x;z / c,d,y;z"],
    ["a row inside a cell", 'from,to,note / a,b,"x / 1,2 /  / # y" / b,c, / c,d,z'],
    ["attributes among commas", "a,b,{'cost': 1, 'x': 'y'} / b,c,{} / c,d,{} / a,d,{'cost': 2}"],
    ["Excel", "sep=; / from;to / a;b / b;c / c;d"],
    ["a fence and an empty row", '```csv / from,to / a,b / "","" / b,c / c,d / ```'],
    ["an index that comes last", "weight,to,from, / 1,a,b,1 / 1,b,c,2 / 1,c,d,3"],
    ["Markdown", "| from | to | / |---|---| / | a | b | / | b | c | / | c | d |"],
    ["an empty first column", ",a,b / ,b,c / ,c,d"],
    ["a header in a comment", "# weight source target / 1 a b / 1 b c / 1 c d / 2 a d"],
    ["comments at the ends of rows", "a,b // first / b,c # second / c,d"],
    ["an unknown header", "bee,plant / a,b / b,c / c,d"],
    ["an unknown header that is repeated", "bee,plant / a,b / bee,plant / b,c / c,d"],
    ["a title above an unknown header", "Survey of May /  / bee,plant / a,b / b,c / c,d"],
    ["two pairs of names", "gene1,gene2,start,end / a,b,1,5 / b,c,5,9 / c,d,9,12"],
    ["an adjacency list", "b,a,c / c,d"],
    ["a comment that could be a row", "from,to / a,b / #moss,b / b,c / c,d"],
    ["spaces before quoted cells", 'from, to, note / a, b, "x, y" / b, "c" , z / c, d, z'],
    ["columns aligned by tabs", "a\t\tb / b\tc / c\t\t\td"],
    [
      "a weight beside a column of 1 and 2",
      "from,to,layer,len / a,b,1,1 / b,c,2,1 / c,d,2,1 / a,d,1,2",
    ],
    ["a matrix with no diagonal", ",a,b,c,d / a,,1,2,2 / b,1,,1,2 / c,2,1,,1 / d,2,2,1,"],
    ["a matrix with numbered rows", ",a,b,c,d / 0,0,1,2,2 / 1,1,0,1,2 / 2,2,1,0,1 / 3,2,2,1,0"],
  ])("is read from %s", async (_, text) => {
    expect(await readContent(toLines(text), NO_TERMINALS)).toMatchObject({ edges, warnings: "" });
  });

  test.each([
    ["id,p,q,km / 1,a,b,1 / 2,b,c,1 / 3,c,d,1 / 4,a,d,2", "p,Q,km"],
    ["x a b 1 / y b c 1 / z c d 1 / w a d 2", [2, 3, 4]],
    ["bee,plant / a,b / b,c / c,d", ["bee", "plant"]],
    ["#p q r / x a b / x b c / x c d", "q,r"],
    ["0,1 / a,b / b,c / c,d", "0,1"],
    ["a b 7 / b c 2 / c d 9", "1,2"],
  ])("is read from %j with the columns %j", async (text, columns) => {
    expect(await readContent(toLines(text), { ...NO_TERMINALS, columns })).toMatchObject({
      edges,
      warnings: "",
    });
  });
});

test.each([
  [
    "gene_a,gene_b,name_a,name_b / 1,2,a,b / 2,3,b,c",
    {},
    /endpoints could be columns 1 and 2 .*--columns/,
  ],
  ["1 2 5 / 2 5 7 / 3 5 9", {}, /columns 1 and 2, or columns 2 and 3/],
  [
    "SUID,interaction,name,shared name / 7,pp,a (pp) b,a (pp) b / 9,pp,b (pp) c,b (pp) c",
    {},
    /--columns/,
  ],
  ["Oslo Rome / New York Oslo", {}, /names that hold spaces/],
  ["(1, 2) / (2, 3)", {}, /expected two/],
  ["from,to / a,b", { columns: "from,too" }, /no column "too" \(the header has "from", "to"/],
  ["a,b", { columns: "1,3" }, /no column "3"/],
  ["a,b", { columns: "1" }, /takes the two endpoints/],
  ["a,b", { columns: "1,1" }, /twice/],
])("%j is rejected with %j", async (text, options, message) => {
  await expect(readContent(toLines(text), { ...NO_TERMINALS, ...options })).rejects.toThrow(
    message,
  );
});

test("a first row whose names occur nowhere else is an edge only if it has a terminal", async () => {
  const text = toLines("bee,plant / a,b / b,c");
  expect(await readContent(text, { terminals: "a" })).toMatchObject({
    edges: "a-b b-c",
    warnings: "",
  });
  expect((await readContent(text, { terminals: "bee" })).edges).toBe("a-b b-c bee-plant");
  const terminals = writeTempFile("bee\na\nc\n");
  await expect(readContent(text, { terminals })).rejects.toThrow("--header or --no-header");
});

test.each([
  ["1 2 5 / 2 3 7 / 3 4 2", "1-2 2-3 3-4"],
  ["1 5 7 / 2 5 3 / 4 5 9", "1-5 2-5 4-5"],
])("%j is read with the suggested --unit-weights", async (text, edges) => {
  await expect(readContent(toLines(text), NO_TERMINALS)).rejects.toThrow("--unit-weights");
  expect((await readContent(toLines(text), { ...NO_TERMINALS, unitWeights: true })).edges).toBe(
    edges,
  );
});

test("a first row of counts is skipped where it cannot change the optimum", async () => {
  expect((await readContent(toLines("4 2 / 1 2 / 2 3"), NO_TERMINALS)).edges).toBe("1-2 2-3");
  expect((await readContent(toLines("4 2 / 1 2"), NO_TERMINALS)).edges).toBe("1-2 2-4");
});

test("lines that end with CR may have line feeds in their cells", async () => {
  expect((await readContent('from,to,note\ra,b,"x\ny"\rb,c,z\rc,d,z\r', NO_TERMINALS)).edges).toBe(
    "a-b b-c c-d",
  );
});

test("a spreadsheet's matrix may have nothing for no edge, with unitWeights", async () => {
  const text = toLines(",a,b,c,d / a,,1,, / b,1,,1, / c,,1,,1 / d,,,1,");
  await expect(readContent(text, NO_TERMINALS)).rejects.toThrow(
    /line 2: expected a distance.*--unit-weights/,
  );
  expect((await readContent(text, { ...NO_TERMINALS, unitWeights: true })).edges).toBe(
    "a-b b-c c-d",
  );
});

test.each([
  ['"NA","ZA" / "ZA","BW"', [], "BW-ZA NA-ZA", '"NA" is read as a node'],
  ["NA,ZA / ZA,BW", ["NA"], "BW-ZA NA-ZA", ""],
  ["from,to / a,b / a, / null,b", [], "a-b", "ignored for a missing endpoint"],
  ['"a","b" / "a",NA / "b",NA / "c",NA', [], "a-b", "this edge and 2 more are ignored"],
  ["1,2 / 1,NA / 2,NA / 3,NA", [], "1-2", "this edge and 2 more are ignored"],
])("%j with the terminals %j has the edges %j", async (text, terminals, edges, warning) => {
  expect(await readContent(toLines(text), { terminals })).toMatchObject({
    edges,
    warnings: warning && expect.stringContaining(warning),
  });
});

test("R's spelling of a matrix's column names changes no name", async () => {
  const text = toLines('"","New.York","X7","c" / "New York",0,1,2 / "7",1,0,1 / "c",2,1,0');
  expect((await readContent(text, NO_TERMINALS)).edges).toBe("New York-7 7-c");
});

describe("a file of terminals", () => {
  const GRAPH = toLines("1 2 / 2 3 / 3 4 / 4 5 / 5 6 / 6 7");

  test.each([
    ["2 4 / 6 7", "2 4 6 7"],
    ["id / 5 2", "2 5"],
    ["Terminal nodes / 2 5 / 6 7", "2 5 6 7"],
    ['"x" / "1" 4 / "2" 6', "4 6"],
    [",0 / 0,4 / 1,6", "4 6"],
    ["0,4 / 1,6 / 2,7", "4 6 7"],
    [",terminal / 1,False / 4,True / 6,True", "4 6"],
    ["node;x;is_terminal / 1;0,5;no / 4;1,5;yes / 6;2;yes", "4 6"],
    ["node,role / 1,steiner / 4,terminal / 6,terminal", "4 6"],
    ["node,terminal / 1, / 4,x / 6,x", "4 6"],
    ["node, / 4,0 / 6,1", "4 6"],
    [",node / ,4 / 1,6", "4 6"],
    ['["4", "6"]', "4 6"],
    ["1 0 / 4 1 / 6 1", "4 6"],
    ['"","x" / "1","4" / "","" / "2","6"', "4 6"],
  ])("%j is read", async (text, terminals) => {
    expect(await readContent(GRAPH, { terminals: writeTempFile(toLines(text)) })).toMatchObject({
      terminals,
      warnings: "",
    });
  });

  test.each([
    ["1 4 / 2 5 / 3 6", /column 1 could hold row numbers or terminals/],
    ["node,selected / 1,0 / 2,1 / 3,1", /cannot determine which column flags the terminals/],
    ["node,kind / 1,p / 2,q / 3,p / 4,p / 5,q / 6,p / 7,p", /lists every node/],
    ["node,p,q / 1,0,1 / 2,1,1 / 3,1,0", /cannot determine which column flags the terminals/],
    ["node,is_steiner / 1,0 / 2,1 / 3,1", /cannot determine which column flags the terminals/],
    ["id,terminal / 1,1 / 2,maybe / 3,0", /line 3: terminal must be true or false/],
    ["id,terminal / 1, / 2,", /lists no terminals/],
    ["9 / 1 / 2", /line 1: the terminal "9" is not a node/],
  ])("%j is rejected", async (text, message) => {
    await expect(readContent(GRAPH, { terminals: writeTempFile(toLines(text)) })).rejects.toThrow(
      message,
    );
  });
});

test("terminals that are not nodes are named, the first ten, with a near match", async () => {
  const text = toLines("birch cedar / cedar Elm");
  await expect(readContent(text, { terminals: "brich" })).rejects.toThrow('did you mean "birch"?');
  const unknownNames = ["elm", "ceder", ...Array(10).keys()];
  await expect(readContent(text, { terminals: unknownNames })).rejects.toThrow(
    /12 terminals are not nodes: "elm" \(did you mean "Elm"\?\), "ceder" \(did.*"7" and 2 more/,
  );
});

test("a tuple is a terminal however it is spaced", async () => {
  for (const terminals of [
    "(0,0),(0, 1)",
    "[(0, 0), (0, 1)]",
    [
      [0, 0],
      [0, 1],
    ],
  ]) {
    expect((await readContent("(0, 0) (0, 1) {}\n", { terminals })).terminals).toBe(
      "(0, 0) (0, 1)",
    );
  }
});

describe("the library", () => {
  test("returns the warnings and the reading", async () => {
    const path = writeTempFile(toLines(",from,to,km / 0,a,b,7"));
    expect(
      await readInstance(path, { terminals: new Set(["a"]), unitweights: true }),
    ).toMatchObject({
      warnings: [expect.stringContaining('no option "unitweights"')],
      reading: 'endpoints: columns 2 and 3; no weights; first row is a header; ignored: "km"',
    });
  });

  test("writes what it has read", async () => {
    const result = await readInstance(writeTempFile(readSampleText("stp")), null);
    expect([...stpText(result)]).toEqual([...stpText(result.instance)]);
    expect([...paceText(result, (u) => u + 1)].join("")).toContain("E 3 5 3\n");
  });

  test.each([
    () => stpText({ edges: [[1, 2]], terminals: [1] }),
    () => paceText(null),
    () => readInstance(undefined),
    () => readInstance(writeTempFile("1 2"), [1, 2]),
    () => readInstance(writeTempFile("1 2"), { terminals: 1 }),
    () => readInstance(writeTempFile("1 2"), { format: 1 }),
  ])("rejects invalid call %# with an InputError", async (call) => {
    await expect(async () => call()).rejects.toThrow(InputError);
  });
});
