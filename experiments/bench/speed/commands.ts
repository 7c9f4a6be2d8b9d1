import { once } from "node:events";
import { createReadStream } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { readInstance, stpText } from "@steiner12/formats";
import type { Options } from "@steiner12/graph";
import { writeFileAtomically } from "@steiner12/output";
import { packageRoot } from "@steiner12/runner/package-root";
import { generateInstance } from "../../src/generators/index.ts";
import { type Measurement, assertResult, type Section } from "./row.ts";
import { runProgram, measurePeakBytes, measureTime, readWallClock } from "./timing.ts";

export const CLI_FILE = join(packageRoot, "dist/cli.js");
const EDGE_COUNT = 1e7;

export const readingSection: Section = {
  title: "Reading STP",
  async *measureRows(tempDirectory) {
    const file = await writeInstance(tempDirectory, { nodes: EDGE_COUNT / 4, degree: 8 });
    const row = { input: "edges of gnm:degree=8", size: EDGE_COUNT };
    const measurement = await measureTime(
      "readInstance",
      async () => (await readInstance(file)).instance.edgeCount,
    );
    assertResult(measurement, EDGE_COUNT);
    yield {
      ...row,
      measurement,
      reference: await measureTime("counting lines", () => countLines(file)),
      target: 3,
    };
    yield {
      ...row,
      measurement,
      reference: await measureTime("counting newline bytes", () => countNewlines(file)),
    };
    yield {
      ...row,
      unit: "GB",
      measurement: measurePeakMemory(file),
      reference: { name: "1 GB", value: 1 },
      target: 1,
    };
  },
};

export const startUpSection: Section = {
  title: "Start-up",
  async *measureRows(tempDirectory) {
    const file = await writeInstance(tempDirectory, { nodes: 10 });
    const emptyScript = join(tempDirectory, "empty.js");
    await writeFileAtomically(emptyScript, "");
    const measurement = await timeNode("steiner12 solve", [CLI_FILE, "solve", file]);
    const reference = await timeNode("an empty Node process", [emptyScript]);
    yield { input: "gnm", size: 10, measurement, reference, target: 3 };
  },
};

async function writeInstance(tempDirectory: string, options: Options): Promise<string> {
  const file = join(tempDirectory, "instance.stp");
  await writeFileAtomically(file, stpText(generateInstance({ name: "gnm", options }, 1).instance));
  return file;
}

async function countLines(file: string): Promise<number> {
  let count = 0;
  await once(
    createInterface({ input: createReadStream(file) }).on("line", () => count++),
    "close",
  );
  return count;
}

/** Counts the newline bytes and decodes nothing, which is the least that any reader must do. */
async function countNewlines(file: string): Promise<number> {
  let count = 0;
  for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
    for (let i = chunk.indexOf(10); i >= 0; i = chunk.indexOf(10, i + 1)) count++;
  }
  return count;
}

function measurePeakMemory(file: string): Measurement {
  return {
    name: "steiner12 solve, peak memory",
    value: measurePeakBytes(CLI_FILE, "solve", file) / 1e9,
  };
}

/** Times a Node process by the wall clock, since this process's CPU time excludes a child's. */
function timeNode(name: string, args: readonly string[]): Promise<Measurement> {
  return measureTime(name, () => void runProgram(process.execPath, args), readWallClock);
}
