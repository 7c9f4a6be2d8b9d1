// Writes random graphs in every format, damages some of the files, and reads them back with no flags.
import { bruteForceOptimum } from "@steiner12/conformance";
import { createInstance, createRandom, listEdges, randomBelow } from "@steiner12/graph";
import { describe, expect, test } from "vitest";
import { ReadError, readInstanceFrom } from "../src/from-text.ts";
import { INSTANCE_FORMATS } from "../src/index.ts";
import { listFlags, parseFlags } from "./helpers.ts";
import { createGraph, type Graph, NAMINGS, SHAPES } from "./random-graphs.ts";
import { type Writer, WRITERS } from "./writers.ts";

/** A layout is detected from at most this many characters. */
const HEAD_LENGTH = 1 << 20;

function createFile(writer: Writer, shape: string, naming: string, nodeCount: number, seed = 0) {
  const random = createRandom(writer.extension, shape, naming, nodeCount, seed);
  const graph = createGraph(SHAPES[shape](nodeCount, random), (n) => NAMINGS[naming](n, random));
  return { graph, text: `${writer.formatLines(graph).join("\n")}\n` };
}

/** Generates small files of every shape and naming, each with random terminals and its optimum. */
function* generateCases(writer: Writer, roundCount: number) {
  const random = createRandom("cases", writer.extension);
  const namings = writer.naming ? [writer.naming, writer.naming] : Object.keys(NAMINGS);
  for (let round = 0; round < roundCount; round++) {
    for (const shape of Object.keys(SHAPES)) {
      for (const naming of namings) {
        const { graph, text } = createFile(
          writer,
          shape,
          naming,
          6 + randomBelow(random, 10),
          round,
        );
        const { names, edges } = graph;
        const nodes = [...names.keys()].filter((node) => node === 3 || random() < 0.6);
        const instance = createInstance({ nodeCount: names.length, edges, terminals: nodes });
        const terminals = nodes.map((node) => names[node]);
        yield { graph, text, naming, terminals, optimum: bruteForceOptimum(instance) };
      }
    }
  }
}

async function readOrReject(text: string, options) {
  try {
    return await readInstanceFrom(text, options);
  } catch (error) {
    if (error instanceof ReadError) return error;
    throw error;
  }
}

function isSameGraph(graph: Graph, result): boolean {
  if (result instanceof ReadError) return false;
  const nodesByName = new Map(graph.names.map((name, node) => [name, node]));
  const endpoints = listEdges(result.instance).map(
    (node) => nodesByName.get(String(result.names.nameOf(node))) ?? -1,
  );
  return Buffer.compare(encodeEdges(endpoints), encodeEdges(graph.edges.flat())) === 0;
}

function encodeEdges(endpoints: ArrayLike<number>): Uint8Array {
  const keys = Float64Array.from({ length: endpoints.length / 2 }, (_, i) => {
    const [u, v] = [endpoints[2 * i], endpoints[2 * i + 1]];
    return Math.min(u, v) * 1e7 + Math.max(u, v);
  });
  return new Uint8Array(keys.sort().buffer);
}

/** Follows the flags that rejections suggest, and returns whether some choice passes `isCorrect`. */
async function canBeReadByHints(text: string, options, isCorrect, depth = 3): Promise<boolean> {
  const result = await readOrReject(text, options);
  if (!(result instanceof ReadError)) return isCorrect(result);
  for (const flag of depth > 0 ? listFlags(result.hint) : []) {
    const nextOptions = { ...options, ...parseFlags(flag) };
    if (await canBeReadByHints(text, nextOptions, isCorrect, depth - 1)) return true;
  }
  return false;
}

test("every format has a writer", () => {
  const formats = Object.values(WRITERS).map(({ layout }) => layout.format);
  expect(new Set(formats)).toEqual(new Set(INSTANCE_FORMATS));
});

const ROUND_COUNT = 2;

describe.each(Object.entries(WRITERS))("a small graph as %s", (title, writer) => {
  test("has the same optimum, or is rejected with a flag that gives it", async () => {
    let caseCount = 0;
    for (const { graph, text, naming, terminals, optimum } of generateCases(writer, ROUND_COUNT)) {
      const hasOptimum = ({ instance }) => bruteForceOptimum(instance) === optimum;
      for (const name of [`a${writer.extension}`, "a"]) {
        const result = await readOrReject(text, { name, terminals });
        const context = `${name} ${terminals.join()}\n${text}${result.message}`;
        caseCount++;
        if (!(result instanceof ReadError)) {
          expect(hasOptimum(result), context).toBe(true);
          continue;
        }
        // A first row 0,1 could be pandas' header, and a few formats need their extension.
        const isAmbiguous =
          naming === "unusual" ||
          text.startsWith("0,1\n") ||
          (name === "a" && /TGF|6$/.test(title));
        expect(isAmbiguous, context).toBe(true);
        expect(await canBeReadByHints(text, { name, terminals }, hasOptimum), context).toBe(true);
      }
      const result = await readOrReject(text, { terminals, ...writer.layout });
      expect(isSameGraph(graph, result) || /repeats the header/.test(result.message), text).toBe(
        true,
      );
    }
    expect(caseCount).toBeGreaterThanOrEqual(20 * ROUND_COUNT);
  });

  test.each(writer.detectableDamage ?? [])(
    "has the same optimum after a %s, or is rejected",
    async (corruptionKind) => {
      const random = createRandom(title, corruptionKind);
      let rejectionCount = 0;
      for (const { text, terminals, optimum } of generateCases(writer, ROUND_COUNT)) {
        const lines = text.split(/(?<=\n)/);
        // Without an end mark, a last number that lacks digits is another valid number.
        const maxLength = lines.length > 1 ? text.length - lines.at(-1).length : text.length;
        const damagedText =
          corruptionKind === "lost line"
            ? lines.toSpliced(randomBelow(random, lines.length), 1).join("")
            : text.slice(0, randomBelow(random, maxLength));
        const result = await readOrReject(damagedText, { name: `a${writer.extension}`, terminals });
        if (result instanceof ReadError) rejectionCount++;
        // A file that has lost its counts is a valid edge list, and half of DIMACS counts edges twice.
        else if (damagedText.startsWith(lines[0]) && !/each twice/.test(result.warnings.join())) {
          expect(bruteForceOptimum(result.instance), `${text}\n${damagedText}`).toBe(optimum);
        }
      }
      expect(rejectionCount).toBeGreaterThan(3 * ROUND_COUNT);
    },
  );
});

// A format with a signature is identified by its first lines, so only the others need large files.
test.each([
  ["METIS", "bipartite", "from 1", 90_000],
  ["METIS", "star", "from 1", 130_000],
  ["METIS", "regular", "from 1", 100_000],
  ["OR-Library", "bipartite", "from 1", 80_000],
  ["sparse6", "regular", "from 0", 200_000],
  ["pairs between spaces", "regular", "from 1", 100_000],
  ["CSV with a header", "bipartite", "words", 55_000],
  ["an adjacency list", "bipartite", "words", 52_000],
  ["an adjacency list", "regular", "from 0", 70_000],
  ["SIF", "star", "words", 60_000],
  ["TGF", "sparse", "words", 70_000],
  ["a matrix with names", "sparse", "words", 730],
])(
  "%s of a %s graph that is longer than the head is read, or without its extension names its flag",
  async (title, shape, naming, nodeCount) => {
    const writer = WRITERS[title];
    const { graph, text } = createFile(writer, shape, naming, nodeCount);
    expect(text.length).toBeGreaterThan(HEAD_LENGTH);
    const withExtension = await readOrReject(text, { name: `a${writer.extension}`, terminals: [] });
    expect(isSameGraph(graph, withExtension), withExtension.message).toBe(true);
    const result = await readOrReject(text, { name: "a", terminals: [] });
    if (result instanceof ReadError)
      expect(result.hint).toContain(`--format ${writer.layout.format}`);
    else expect(isSameGraph(graph, result)).toBe(true);
  },
);
