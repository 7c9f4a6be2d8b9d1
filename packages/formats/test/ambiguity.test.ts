// A file that two layouts fit is rejected, and each flag in its message gives one of them.
import { describe, expect, test } from "vitest";
import { ReadError, readInstanceFrom } from "../src/from-text.ts";
import { listFlags, parseFlags, readContent } from "./helpers.ts";

const NO_TERMINALS = { terminals: [] };
const toLines = (text: string) => `${text.replaceAll(" / ", "\n")}\n`;
const getError = (text: string, options = {}) =>
  readInstanceFrom(toLines(text), { ...NO_TERMINALS, ...options }).catch((error) => error);

/** Each writes the path a-b-c, whose second edge has the attribute `name` with `value`. */
const ATTRIBUTE_WRITERS = {
  CSV: (name, value) => `from,to,${name} / a,b,1 / b,c,${value}`,
  NetworkX: (name, value) => `a b {'${name}': 1} / b c {'color': 'red', '${name}': ${value}}`,
  "NetworkX with commas": (name, value) => `a,b,{'${name}': 1} / b,c,{'${name}': ${value}}`,
  "a multiline list": (name, value) => `a 1 / b {'${name}': 1} / b 1 / c {'${name}': ${value}}`,
  DOT: (name, value) => `graph { a -- b [${name}=1]; b -- c [${name}=${value}] }`,
  Pajek: (name, value) =>
    `*Vertices 3 / 1 a / 2 b / 3 c / *Edges / 1 2 ${name} 1 / 2 3 ${name} ${value}`,
  GML: (name, value) =>
    `graph [ node [ id "a" ] node [ id "b" ] node [ id "c" ] edge [ source "a" target "b" ${name} 1 ] edge [ source "b" target "c" ${name} ${value} ] ]`,
  GraphML: (name, value) =>
    `<graphml><key id="d0" attr.name="${name}"/><graph><node id="a"/><node id="b"/><node id="c"/><edge source="a" target="b"><data key="d0">1</data></edge><edge source="b" target="c"><data key="d0">${value}</data></edge></graph></graphml>`,
  JSON: (name, value) =>
    JSON.stringify({
      nodes: [{ id: "a" }, { id: "b" }, { id: "c" }],
      links: [
        { source: "a", target: "b", [name]: 1 },
        { source: "b", target: "c", [name]: value },
      ],
    }),
};

const THREE_EDGES = "a-x b-x c-x";

const AMBIGUOUS_FILES: [text: string, edgesByFlag: Record<string, string>][] = [
  ...Object.values(ATTRIBUTE_WRITERS).flatMap((formatFile) =>
    [0, 2].map((value) => [
      formatFile("km", value),
      { "--weight km": "a-b", "--unit-weights": "a-b b-c" },
    ]),
  ),
  ...["CSV", "NetworkX", "DOT", "GraphML", "JSON"].map((format) => [
    ATTRIBUTE_WRITERS[format]("linked", false),
    { "--weight linked": "a-b", "--unit-weights": "a-b b-c" },
  ]),
  [
    "0,4,9 / 1,5,9 / 2,6,8",
    {
      "--columns 1,2": "0-4 1-5 2-6",
      "--columns 2,3": "4-9 5-9 6-8",
      "--format adjacency-list": "0-4 0-9 1-5 1-9 2-6 2-8",
    },
  ],
  ["from,to,linked / a,b,TRUE / a,c,FALSE / b,c,TRUE", { "--weight linked": "a-b b-c" }],
  ["a b 1 / a c 0 / b c 1", { "--weight 3": "a-b b-c" }],
  ["from,to,weight / a,b,1 / b,c,0", { "--weight weight": "a-b", "--unit-weights": "a-b b-c" }],
  ["from,to,weight,dist / a,b,1,2 / b,c,2,1", { "--weight weight": "a-b", "--weight dist": "b-c" }],
  [
    "from,to,weight,dist / a,b,7,2 / b,c,9,1",
    { "--weight dist": "b-c", "--unit-weights": "a-b b-c" },
  ],
  ["1 a / 2 b / 3 c / # / 1 2 1 / 2 3 2", { "--weight label": "a-b", "--unit-weights": "a-b b-c" }],
  ["source,target / source,a", { "--header": "a-source", "--no-header": "a-source source-target" }],
  ["0,1 / 0,3 / 1,3", { "--header": "0-3 1-3", "--no-header": "0-1 0-3 1-3" }],
  ["4 3 / 1 4 / 2 4 / 1 3", { "--no-header": "1-3 1-4 2-4 3-4", "--skip-lines 1": "1-3 1-4 2-4" }],
  [
    "a,x / b,x / c,x / None,a / None,b / None,c",
    { "--missing none": `None-a None-b None-c ${THREE_EDGES}`, "--missing None": THREE_EDGES },
  ],
  [
    "# a note / a,x / b,x / c,x / #h,a / #h,b / #h,c",
    { '--comment "#"': THREE_EDGES, '--comment "# "': `#h-a #h-b #h-c ${THREE_EDGES}` },
  ],
  [
    "#h,1 / #h,2 / #h,3 / 1,2 / 1,3",
    { '--comment "#"': "1-2 1-3", "--comment none": "#h-1 #h-2 #h-3 1-2 1-3" },
  ],
  [
    "#h,a, / #h,b, / #h,c, / a,b, / b,c,",
    { '--comment "#"': "a-b b-c", "--comment none": "#h-a #h-b #h-c a-b b-c" },
  ],
  ["#h,a / #h,b", { "--comment none": "#h-a #h-b" }],
  [
    "a,Room # 1 / a,Room # 2",
    { "--comment none": "Room # 1-a Room # 2-a", '--comment "#"': "Room-a" },
  ],
  ["a,b,x;y / b,c,x;z", { '--separator ";"': "a,b,x-y b,c,x-z", '--separator ","': "a-b b-c" }],
  ["0 1 / 1 0", { "--format matrix": "1-2", "--format edge-list": "0-1" }],
  ["a x b / b x c", { "--format adjacency-list": "a-b a-x b-c b-x", "--format sif": "a-b b-c" }],
  [
    "3 20 30 / 4 21 30",
    { "--unit-weights": "3-20 4-21", "--format adjacency-list": "3-20 3-30 4-21 4-30" },
  ],
  ["from to / 1 5 1 / 2 5 2 / 3 5 1", { "--columns 2,3": "1-5 2-5", "--columns 1,2,3": "1-5 3-5" }],
  ["p edge 3 3 / e 1 2 / e 2 3", { "--ignore-counts": "1-2 2-3" }],
  ["3 3 / 1 2 1 / 2 3 1 / 1 / 1", { "--ignore-counts": "1-2 2-3" }],
  ["# Nodes: 3 Edges: 3 / 1 2 / 2 3", { "--ignore-counts": "1-2 2-3" }],
  ["% sym unweighted / % 3 3 3 / 1 2 / 2 3", { "--ignore-counts": "1-2 2-3" }],
  [
    "%%MatrixMarket matrix coordinate pattern symmetric / 3 3 2 / 2 1",
    { "--ignore-counts": "1-2" },
  ],
  [
    '{"nodes":[{"name":"a","index":2},{"name":"b","index":1},{"name":"c","index":0}],"links":[{"source":0,"target":1}]}',
    { "--link-by index": "b-c", "--link-by position": "a-b" },
  ],
  [
    '{"nodes":[{"id":1},{"id":2}],"links":[{"source":0,"target":1}]}',
    { "--link-by position": "1-2" },
  ],
  ["Dog", { "--format graph6": "0-1 0-2 0-4 2-4" }],
];

test.each(AMBIGUOUS_FILES)("%j is rejected with the flags %j", async (text, edgesByFlag) => {
  const error = await getError(text);
  expect(error).toBeInstanceOf(ReadError);
  expect(error.reason).not.toMatch(/--[a-z]/);
  expect(listFlags(error.hint)).toEqual(Object.keys(edgesByFlag));
  for (const [flag, edges] of Object.entries(edgesByFlag)) {
    const options = { ...NO_TERMINALS, ...parseFlags(flag) };
    expect((await readContent(toLines(text), options)).edges, flag).toBe(edges);
  }
});

describe.each(Object.entries(ATTRIBUTE_WRITERS))("in %s", (_, formatFile) => {
  test.each(["weight", "dist", "len", "Cost", "edge_length"])("%s is the weight", async (name) => {
    const result = await readContent(toLines(formatFile(name, 2)), NO_TERMINALS);
    expect(result).toMatchObject({ edges: "a-b", warnings: "" });
  });

  test("an attribute with other values is ignored", async () => {
    const result = await readContent(toLines(formatFile("year", 2020)), NO_TERMINALS);
    expect(result).toMatchObject({ edges: "a-b b-c", warnings: "" });
  });
});

test("--unit-weights does not make a complete graph of all pairs with 0 or 1", async () => {
  const error = await getError("a b 1 / a c 0 / b c 1", { unitWeights: true });
  expect(error.hint).toMatch("--weight 3 in place of --unit-weights");
});

test("weights of both 0 and 2 are rejected even where they are selected", async () => {
  const error = await getError("from,to,km / a,b,2 / b,c,0", { weight: "km" });
  expect(error.reason).toMatch("line 3: weight 0");
});

test("a row that repeats the header is rejected if it could be an edge", async () => {
  const error = await getError("s,t / s,a / s,t", { header: true });
  expect(error.hint).toMatch("--skip-lines 1 --no-header");
  const options = { ...NO_TERMINALS, skipLines: 1, header: false };
  expect((await readContent("s,t\ns,a\ns,t\n", options)).edges).toBe("a-s s-t");
});

test.each([
  "Dog",
  "hello",
  "https://example.org/a#b",
  "Hello world",
  "Hello, world",
  "This is not a graph",
  "see https://example.org/playground#graph",
  "Dear Ann, / thank you for the paper. I will read it soon. / Best wishes, Bo",
  "It rained, so we left. / It stopped, so we returned.",
])("%j is not a graph", async (text) => {
  expect((await getError(text)).reason).toMatch("is not a graph");
});

test("an adjacency list with colons is not read with the colons in its names", async () => {
  for (const text of ["a: b c / b: a / c: a", "a: b, c / b: a, c / c: a, b"]) {
    expect((await getError(text)).reason).toMatch("has a colon");
  }
});

test("a single line of words is an edge if one of them is a terminal", async () => {
  expect((await readContent("Ann Bob\n", { terminals: "Ann" })).edges).toBe("Ann-Bob");
});

test.each([
  ",chess,choir / ash,1,0 / elm,1,1 / fir,0,1",
  "name;chess;choir;golf / ash;1;0;0 / elm;1;1;0 / fir;0;1;1",
  "chess choir golf / ash 0 1 0 / elm 1 0 0 / fir 1 1 0",
])("%j is rejected for its two modes", async (text) => {
  expect((await getError(text, { unitWeights: true })).reason).toMatch("two modes");
});
