// Measures the sweep harness: how it scales to two workers, what it adds to a run, and its memory.
import { join } from "node:path";
import { formatCsv } from "@steiner12/formats";
import { writeFileAtomically } from "@steiner12/output";
import { formatMarkdownTable, createTable } from "@steiner12/output/table";
import { packageRoot } from "@steiner12/runner/package-root";
import { getCurrentOrigin } from "@steiner12/sweep";
import { measureSweep, type Measurement } from "./measure.ts";

const MIN_SPEEDUP = 1.8;
const MAX_OVERHEAD_MILLISECONDS = 0.3;

const WORKLOADS = [
  {
    name: "500 nodes, with ground truth",
    seeds: 1000,
    createGrid: (seeds: number) => ({
      instances: [{ family: "gnm", nodes: 500, seeds }],
      solvers: ["rayward-smith", "six-phase", "local-search:steps=1000000"],
    }),
  },
  {
    name: "50,000 nodes, heuristics only",
    seeds: 400,
    createGrid: (seeds: number) => ({
      instances: [{ family: "gnm", nodes: 50_000, seeds }],
      solvers: ["mst", "rayward-smith", "robins-zelikovsky", "six-phase"],
      optimumTimeLimit: 0,
    }),
  },
];

/** Nearly all the time of this grid is the harness's overhead. */
function createIdleGrid(runs: number, solvers: number): object {
  return {
    instances: [{ family: "gnm", nodes: 10, seeds: runs / solvers }],
    solvers: Array.from({ length: solvers }, (_, i) => `./idle.mjs:copy=${i}`),
    optimumTimeLimit: 0,
  };
}

const measurements: Measurement[] = [];
/** Each row has a metric, its value, its target, and whether that is met. */
const tableRows: string[][] = [];
const formatStatus = (isMet: boolean): string => (isMet ? "yes" : "NO");
for (const { name, seeds, createGrid } of WORKLOADS) {
  const oneWorker = await measureSweep(name, createGrid(seeds), 1);
  const twoWorkers = await measureSweep(name, createGrid(seeds), 2);
  // Two sweeps that share nothing show what the machine itself allows.
  const halfSweeps = await Promise.all(
    [1, 2].map(() => measureSweep(`${name}, half`, createGrid(seeds / 2), 1)),
  );
  const computeSpeedup = (...runs: Measurement[]): number =>
    oneWorker.running_seconds / Math.max(...runs.map((run) => run.running_seconds));
  const [speedup, maxSpeedup] = [computeSpeedup(twoWorkers), computeSpeedup(...halfSweeps)];
  const status =
    speedup < MIN_SPEEDUP && speedup >= 0.95 * maxSpeedup
      ? "no, within 5% of the next line"
      : formatStatus(speedup >= MIN_SPEEDUP);
  measurements.push(oneWorker, twoWorkers, ...halfSweeps);
  tableRows.push(
    [
      `2 workers against 1, on ${name}`,
      `${speedup.toFixed(2)} ×`,
      `at least ${MIN_SPEEDUP} ×`,
      status,
    ],
    ["the same work as two separate sweeps", `${maxSpeedup.toFixed(2)} ×`, "", ""],
  );
}
const singleSolverSweep = await measureSweep("1 idle solver", createIdleGrid(50_000, 1), 1);
const smallSweep = await measureSweep("4 idle solvers", createIdleGrid(25_000, 4), 1);
const largeSweep = await measureSweep("4 idle solvers", createIdleGrid(100_000, 4), 1);
measurements.push(singleSolverSweep, smallSweep, largeSweep);

for (const { workload, seconds, solver_seconds, runs } of [largeSweep, singleSolverSweep]) {
  const overheadMilliseconds = (1000 * (seconds - solver_seconds)) / runs;
  const metric = `added to a run, with ${workload}`;
  tableRows.push([
    metric,
    `${overheadMilliseconds.toFixed(2)} ms`,
    `under ${MAX_OVERHEAD_MILLISECONDS} ms`,
    formatStatus(overheadMilliseconds < MAX_OVERHEAD_MILLISECONDS),
  ]);
}
for (const [key, processName] of [
  ["sweep_mb", "the command"],
  ["child_mb", "its child process"],
] as const) {
  const metric = `peak memory of ${processName} at 25,000 and 100,000 runs`;
  const isConstant = largeSweep[key] < 1.5 * smallSweep[key];
  tableRows.push([
    metric,
    `${smallSweep[key]} MB, ${largeSweep[key]} MB`,
    "under 1.5 × apart",
    formatStatus(isConstant),
  ]);
}

const table = createTable<string[]>(
  "The sweep harness",
  ["figure", "measured", "target", "met"].map((name, i) => ({
    name,
    getCell: (cells) => cells[i],
  })),
  tableRows,
);
const { node, machine } = getCurrentOrigin();
const method = `Written by \`pnpm bench:sweep\` with Node ${node} on ${machine["cores"]} cores of ${machine["cpu"]}.`;
const summary = `${formatMarkdownTable(table)}\n\n${method}\n`;

const outputDirectory = join(packageRoot, "results/sweep");
const columns = Object.keys(largeSweep) as (keyof Measurement)[];
await writeFileAtomically(
  join(outputDirectory, "measurements.csv"),
  formatCsv(measurements, columns),
);
await writeFileAtomically(join(outputDirectory, "summary.md"), [summary]);
console.log(summary);
if (tableRows.some((cells) => cells.includes(formatStatus(false)))) process.exitCode = 1;
