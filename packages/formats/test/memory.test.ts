// The readers are given a small heap limit, so that small files are enough to overflow it.
import { expect, test } from "vitest";
import { splitIntoChunks } from "../src/input/chunks.ts";
import { Diagnostics } from "../src/input/diagnostics.ts";
import { Source } from "../src/input/source.ts";
import { readSource } from "../src/read-source.ts";
import { createRange } from "./random-graphs.ts";

async function readWithSmallHeap(text: string) {
  const input = { label: "a", chunks: splitIntoChunks(text), getHeapLimit: () => 96 << 20 };
  return readSource(await Source.open(input, new Diagnostics()), {}, { kind: "names", names: [] });
}

const joinItems = (count: number, formatItem: (i: number) => string, separator: string): string =>
  createRange(count).map(formatItem).join(separator);

test.each([
  ["JSON", () => `{"nodes":[${joinItems(400_000, (i) => `{"id":${i}}`, ",")}],"links":[]}`],
  ["one long line of SIF", () => `a pp b\nhub pp ${joinItems(300_000, String, " ")}\n`],
  ["DOT", () => `graph { ${joinItems(700_000, (i) => `n${i}`, " ")} }`],
  ["JSON with many keys", () => `{"graph":{${joinItems(200_000, (i) => `"k${i}" :1`, ",")}}}`],
  ["a cell of doubled quotes", () => `a,b\nb,c\nc,"${'""'.repeat(600_000)}"\n`],
  ["DOT with a chain of subgraphs", () => `graph { ${"{} -- ".repeat(50_000)} {} }`],
  ["DOT with a name in many pieces", () => `graph { "a"${'+"b"'.repeat(300_000)} }`],
  ["GML with many entities", () => `graph [ label "${"&lt;".repeat(200_000)}" ]`],
  ["GraphML with many attributes", () => `<graphml ${joinItems(50_000, (i) => `k${i}=""`, " ")}/>`],
  [
    "GraphML with many data",
    () => `<graphml>${joinItems(100_000, (i) => `<data key="k${i}"/>`, "")}</graphml>`,
  ],
])(
  "a file that would overflow the heap is rejected with the memory that it needs: %s",
  async (_, createText) => {
    await expect(readWithSmallHeap(createText())).rejects.toThrow(
      /needs at least \d+ MB of memory.*--max-old-space-size=\d+/,
    );
  },
);

test("names are not stored on the heap", async () => {
  const { instance } = await readWithSmallHeap(joinItems(100_000, (i) => `a${i},b${i % 9}`, "\n"));
  expect(instance.nodeCount).toBe(100_009);
});

test("nodes that Pajek only declares are not stored on the heap", async () => {
  const { instance } = await readWithSmallHeap("*Vertices 5000000\n*Edges\n1 2\n");
  expect(instance.nodeCount).toBe(5_000_000);
});
