import { gzipSync } from "node:zlib";
import { InputError } from "@steiner12/graph";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { INSTANCE_FORMATS, readInstance } from "../src/index.ts";
import { readSampleText, SAMPLES, tempDirectory, readContent, writeTempFile } from "./helpers.ts";
import { createMutations } from "./mutations.ts";

const NESTED_ENTITIES = Array.from(
  { length: 30 },
  (_, i) => `<!ENTITY e${i + 1} "&e${i};&e${i};">`,
).join("");
const BLANK_LINES = gzipSync(`${" ".repeat(1000)}\n`.repeat(4000));

test.each([
  [
    "10¹¹ nodes",
    readSampleText("stp").replace("Nodes 6", "Nodes 100000000000"),
    /line 8: .*above the limit/,
  ],
  [
    "10¹¹ edges",
    readSampleText("col").replace("6 5", "6 100000000000"),
    /line 2: .*above the limit/,
  ],
  ["10¹⁰ nodes in graph6", "~~~~~~~~\n", /above the limit/],
  ["far more edges than declared", `p edge 2 1\n${"e 1 2\n".repeat(1_100_000)}`, /far more than/],
  [
    "a gzip bomb",
    Buffer.concat([gzipSync("SECTION Graph\n"), ...Array(1000).fill(BLANK_LINES)]),
    /100 times/,
  ],
  [
    "a truncated gzip",
    gzipSync(readSampleText("stp")).subarray(0, -9),
    /gzip is corrupt or truncated/,
  ],
  ["a line without end", `SECTION Graph\n${"x".repeat(68_000_000)}`, /line 2: exceeds the limit/],
  [
    "XML entities",
    `<!DOCTYPE graphml [${NESTED_ENTITIES}]><graphml>&e30;</graphml>`,
    /entities are not supported/,
  ],
  ["XML nested deep", `<graphml>${"<a>".repeat(1000)}`, /nest over/],
  ["GML nested deep", "graph [ ".repeat(1000), /nest over/],
  ["a spreadsheet", "PK\x03\x04", /zip archive or a spreadsheet/],
  ["binary data", Buffer.alloc(100), /binary/],
  ["nothing", "\n", /is empty/],
])("%s is rejected", async (_, content, message) => {
  await expect(readContent(content)).rejects.toThrow(message);
});

test("a missing file, a directory and an unknown format are input errors", async () => {
  await expect(readInstance("missing.stp")).rejects.toThrow("missing.stp: no such file");
  await expect(readInstance(tempDirectory)).rejects.toThrow("is a directory");
  await expect(readContent("1 2", { format: "xls" })).rejects.toThrow(/no format "xls".*graphml/);
});

test.each(SAMPLES)("a mutated $file is an instance or an InputError", async ({ text, options }) => {
  const outcomeCounts = { read: 0, rejected: 0 };
  const formats = fc.option(fc.constantFrom(...INSTANCE_FORMATS), { nil: undefined });
  const property = fc.asyncProperty(
    createMutations(text),
    formats,
    fc.nat(3),
    async (bytes, format, formatChoice) => {
      try {
        await readInstance(writeTempFile(bytes), {
          ...options,
          format: formatChoice === 0 ? format : undefined,
        });
        outcomeCounts.read++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        outcomeCounts.rejected++;
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
  expect(outcomeCounts.read + outcomeCounts.rejected).toBe(150);
  expect(Math.min(outcomeCounts.read, outcomeCounts.rejected)).toBeGreaterThan(0);
});
