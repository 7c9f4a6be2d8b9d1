import { smallInstances } from "@steiner12/conformance";
import { createInstance, createRandom, randomBelow } from "@steiner12/graph";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { paceText, readInstance, stpText } from "../src/index.ts";
import { readSampleText, readContent, writeTempFile } from "./helpers.ts";

const STP = readSampleText("stp");

test("what is written is read back", async () => {
  const emptyInstance = createInstance({ nodeCount: 0, edges: [], terminals: [] });
  expect.assertions(2 * 41);
  for (const instance of [emptyInstance, ...smallInstances(40)]) {
    for (const text of [paceText(instance), stpText(instance, { name: 'a "b"\nEND' })]) {
      expect((await readInstance(writeTempFile([...text].join("")))).instance).toEqual(instance);
    }
  }
});

test("the byte scanner agrees with the line parser, across reads and on numbers of any length", async () => {
  const random = createRandom("long file", 1);
  const drawNode = () => 1 + randomBelow(random, 2 * 10 ** randomBelow(random, 7));
  const lines = Array.from(
    { length: 120_000 },
    () => `E ${drawNode()} ${drawNode()} ${drawNode() % 9 ? 1 : 2}`,
  );
  const terminals = Array.from({ length: 1000 }, () => `T ${drawNode()}`);
  const formatFile = (lineEnd: string) =>
    ["SECTION Graph", "Nodes 2000000", ...lines, "E 00000012 000000013 1", "END"]
      .concat(["SECTION Terminals", ...terminals, "END", "EOF"])
      .join(lineEnd);
  const readArrays = async (content: string | Buffer) => {
    const { neighbours, offsets, isTerminal } = (await readInstance(writeTempFile(content)))
      .instance;
    return Buffer.concat(
      [neighbours, offsets, isTerminal].map((array) => Buffer.from(array.slice().buffer)),
    );
  };
  const expected = await readArrays(formatFile("\n "));
  expect(expected.equals(await readArrays(formatFile("\n")))).toBe(true);
  expect(expected.equals(await readArrays(gzipSync(formatFile("\r\n"), { level: 1 })))).toBe(true);
  await expect(readContent(formatFile("\n").replace("E 00000012", "E 0"))).rejects.toThrow(
    "line 120003:",
  );
});

test("loops, repeats, reversals and unknown sections change nothing", async () => {
  const text = STP.replace("Edges 6", "Edges 9\nE 5 1 1\nE 1 5\nE 4 4 7").replace(
    "EOF",
    "SECTION Drawing\nE 3 4 1\nT 6\nEND\nEOF",
  );
  expect(await readContent(text)).toEqual(await readContent(STP));
});

test("unitWeights makes every listed pair an edge", async () => {
  const { edges } = await readContent(STP.replace("E 1 5 1", "E 1 5 7"), { unitWeights: true });
  expect(edges).toBe("1-2 1-5 2-5 3-5 4-6 5-6");
});

test.each([
  ["Edges 6", "Edges 5", "line 9: declares 5 edges but lists 6"],
  ["Terminals 4", "Terminals 3", "line 19: declares 3 terminals but lists 4"],
  ["E 1 2 2", "E 5 1 2", "the pair 5, 1 has both weights"],
  ["EOF", "", "no EOF line"],
])("%j changed to %j is a warning", async (from, to, warning) => {
  const { edges, warnings } = await readContent(STP.replace(from, to));
  expect(edges).toBe("1-5 2-5 3-5 4-6 5-6");
  expect(warnings).toMatch(warning);
});

test.each([
  ["Edges 6", "Edges 7", /line 9: declares 7 edges but lists 6.*--ignore-counts/],
  ["T 2\n", "", /line 19: declares 4 terminals but lists 3.*--ignore-counts/],
  ["E 2 5 1", "E 2 5 3", /line 11: weight 3 .*--unit-weights/],
  ["E 2 5 1", "E 2 5 10", /line 11: weight 10 /],
  ["E 2 5 1", "E 2 5 1,5", /line 11: weight 1.5 /],
  ["E 2 5 1", "E 2 7 1", /line 11: node 7 is out of range/],
  ["E 2 5 1", "E 0 5 1", /line 11: node 0 is out of range/],
  ["E 2 5 1", "E 4294967298 5 1", /line 11: node 4294967298 is out of range/],
  ["E 2 5 1", "E 2", /line 11: expected two nodes/],
  ["E 2 5 1", "END\nE 2 5 1", /line 12: this E line is outside/],
  ["T 2", "T 9", /line 21: terminal 9 is out of range/],
  ["E 2 5 1", "A 2 5 1", /line 11: this is a directed/],
  ["T 2", "Root 2", /directed/],
  [/E 1 5 1([^]*)T 2/, "E 1 5 9$1TP 2 5", /line 21: this is a prize-collecting/],
  ["T 2", "T 2 -0.5", /node-weighted/],
  ["EOF", "SECTION NodeWeights\nNW 1\nEND\nEOF", /node-weighted/],
  ["EOF", "SECTION MaximumDegrees\nMD 1\nEND\nEOF", /degree-constrained/],
  ["Name", 'Problem "Directed Steiner Tree"\nName', /line 4: this is a directed/],
  ["EOF", `EOF\n${readSampleText("gr")}`, /a second graph/],
  [/SECTION Terminals[^]*END/, "", /names no terminals.*--terminals/],
])("%j changed to %j is rejected", async (from, to, message) => {
  await expect(readContent(STP.replace(from, to))).rejects.toThrow(message);
});

test("a file truncated anywhere before its last END is rejected", async () => {
  const [first, last] = [STP.indexOf("SECTION"), STP.lastIndexOf("END") + 2];
  expect.assertions(last - first);
  for (let length = first; length < last; length++) {
    await expect(readContent(STP.slice(0, length), { terminals: "1" })).rejects.toThrow(
      /line \d+: /,
    );
  }
});
