// Measures the peak memory of `report --format pdf` on a million made-up rows, in several shapes.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createRandom, randomBelow } from "@steiner12/graph";
import { type Row, writeRuns } from "@steiner12/sweep";
import { formatTextTable, createTable } from "@steiner12/output/table";

const CLI = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));
/** This module is loaded before the command, and prints the peak in kilobytes as its last line. */
const PRINT_PEAK =
  "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

interface Grid {
  readonly name: string;
  readonly family: string;
  readonly sizes: number;
  readonly seeds: number;
  readonly solvers: number;
}

const GRIDS: readonly Grid[] = [
  { name: "500,000 seeds", family: "gnm", sizes: 1, seeds: 500_000, solvers: 2 },
  { name: "25,000 values of a parameter", family: "gnm", sizes: 25_000, seeds: 1, solvers: 40 },
  { name: "25,000 sizes of a worst case", family: "twins", sizes: 25_000, seeds: 1, solvers: 40 },
  { name: "25,000 values of an option", family: "gnm", sizes: 2, seeds: 20, solvers: 25_000 },
];

function* generateRows({ family, sizes, seeds, solvers }: Grid): Generator<Row> {
  const random = createRandom("memory");
  for (let nodes = 100; nodes < 100 + sizes; nodes++) {
    for (let seed = 1; seed <= seeds; seed++) {
      const parameters = `nodes=${nodes}`;
      const instance = `${family}:${parameters} seed ${seed}`;
      const instanceHash = Array.from({ length: 24 }, () => randomBelow(random, 10)).join("");
      const optimum = 100 + randomBelow(random, 5000);
      const metadata = { instance, family, parameters, seed, nodes, instanceHash, optimum };
      for (let k = 0; k < solvers; k++) {
        const cost = optimum + randomBelow(random, Math.floor(optimum / 10));
        yield { ...metadata, solver: `./mine.mjs:k=${k}`, status: "ok", cost, seconds: random() };
      }
    }
  }
}

async function measurePeakMegabytes(grid: Grid): Promise<number> {
  const directory = mkdtempSync(join(tmpdir(), "steiner12-"));
  try {
    await writeRuns(directory, generateRows(grid));
    const args = ["--import", PRINT_PEAK, CLI, "report", directory, "--format", "pdf"];
    const output = execFileSync(process.execPath, args, { encoding: "utf8", maxBuffer: Infinity });
    return (Number(output.trimEnd().split("\n").at(-1)) * 1024) / 1e6;
  } finally {
    rmSync(directory, { recursive: true });
  }
}

const peaks: { name: string; megabytes: number }[] = [];
for (const grid of GRIDS)
  peaks.push({ name: grid.name, megabytes: await measurePeakMegabytes(grid) });
const table = createTable(
  `The peak memory of report on a million rows, with Node ${process.version}`,
  [
    { name: "Grid", getCell: ({ name }) => name },
    { name: "MB", numeric: true, getCell: ({ megabytes }) => megabytes.toFixed(0) },
  ],
  peaks,
);
console.log(formatTextTable(table));
