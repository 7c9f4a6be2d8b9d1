// A space at the end of a line keeps it from the byte scanner, so both paths can be compared.
import { createRandom, randomBelow } from "@steiner12/graph";
import { expect, test } from "vitest";
import { readContent } from "./helpers.ts";

const NODE_COUNT = 12_000;
const EDGE_COUNT = 300;

test.each([
  ["DIMACS", `p edge ${NODE_COUNT} ${EDGE_COUNT}`, "e ", " "],
  ["DIMACS without keywords", `p tw ${NODE_COUNT} ${EDGE_COUNT}`, "", " "],
  ["Pajek", `*Vertices ${NODE_COUNT}\n*Edges`, "", "\t"],
  [
    "Matrix Market",
    `%%MatrixMarket matrix coordinate integer symmetric\n${NODE_COUNT} ${NODE_COUNT} ${EDGE_COUNT}`,
    "",
    " ",
  ],
  ["weighted CSV", "from,to,weight", "", ","],
])(
  "%s is read alike by the byte scanner and the line parser",
  async (title, header, prefix, separator) => {
    const random = createRandom(title);
    const drawNode = () => 1 + randomBelow(random, NODE_COUNT / 10 ** randomBelow(random, 3));
    const lines = Array.from(
      { length: EDGE_COUNT },
      (_, i) => prefix + [drawNode(), drawNode(), i % 7 ? 1 : 2].join(separator),
    );
    const [scannerResult, parserResult] = await Promise.all(
      ["\n", " \n"].map((lineEnd) =>
        readContent(`${header}\n${lines.join(lineEnd)}${lineEnd}`, { terminals: [] }),
      ),
    );
    expect(scannerResult).toEqual(parserResult);
    expect(scannerResult.edges.split(" ").length).toBeGreaterThan(240);
  },
);

test("a line after non-ASCII text is scanned from its start", async () => {
  const text = `${"1 2\n".repeat(20)}# Zoë 😀 東京\n${"3 4\n".repeat(20)}x\n`;
  expect((await readContent(text.slice(0, -2), { terminals: [] })).edges).toBe("1-2 3-4");
  await expect(readContent(text, { terminals: [] })).rejects.toThrow("line 42");
});

test.each([0, 1, 7, 15])("a 16-digit id in JSON is exact after %i spaces", async (spaceCount) => {
  const text = `{"nodes":[${" ".repeat(spaceCount)}{"id":9007199254740993}],"links":[]}`;
  expect((await readContent(text, { terminals: [] })).nodes).toEqual(["9007199254740993"]);
});
