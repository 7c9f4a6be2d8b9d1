import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageRoot } from "@steiner12/runner/package-root";
import { readRuns } from "@steiner12/sweep";
import { PEAK_KILOBYTES_EXPRESSION } from "../peak-memory.ts";

export interface Measurement {
  readonly workload: string;
  readonly jobs: number;
  readonly runs: number;
  /** Of the whole command: start-up, runs, tables and report. */
  readonly seconds: number;
  /** From the start of the first child process to the last result. */
  readonly running_seconds: number;
  /** The sum of the `seconds` column. */
  readonly solver_seconds: number;
  /** Peak resident memory of the command, and of its largest child process. */
  readonly sweep_mb: number;
  readonly child_mb: number;
}

/** Loaded into every process of the sweep. The pool ends its children with SIGTERM. */
const MEMORY_PROBE_SOURCE = `
const recordPeak = () => require("node:fs").appendFileSync("peaks", ${PEAK_KILOBYTES_EXPRESSION} + "\\n");
if (require("node:worker_threads").isMainThread) process.on("exit", recordPeak).on("SIGTERM", () => process.exit());`;

const IDLE_SOLVER_SOURCE = `export default { name: "idle", solve: () => ({ steinerNodes: [] }) };`;

/** Runs the built command on a grid, in which `./idle.mjs` is a solver that does nothing. */
export async function measureSweep(
  workload: string,
  grid: object,
  jobs: number,
): Promise<Measurement> {
  const directory = mkdtempSync(join(tmpdir(), "steiner12-bench-"));
  try {
    const files = {
      "probe.cjs": MEMORY_PROBE_SOURCE,
      "idle.mjs": IDLE_SOLVER_SOURCE,
      "grid.json": JSON.stringify(grid),
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(directory, name), text);
    const args = ["sweep", "grid.json", "--out", "out", "--jobs", String(jobs)];
    const startTime = performance.now();
    const command = spawn(process.execPath, [join(packageRoot, "dist/cli.js"), ...args], {
      cwd: directory,
      env: { ...process.env, NODE_OPTIONS: "--require ./probe.cjs" },
      stdio: ["ignore", "ignore", "inherit"],
    });
    const [status] = (await once(command, "exit")) as [number | null];
    const seconds = (performance.now() - startTime) / 1000;
    if (status !== 0) throw new Error(`the sweep "${workload}" ended with status ${status}`);
    return {
      workload,
      jobs,
      seconds: roundSeconds(seconds),
      ...(await readMeasurement(directory)),
    };
  } finally {
    rmSync(directory, { recursive: true });
  }
}

async function readMeasurement(
  directory: string,
): Promise<Omit<Measurement, "workload" | "jobs" | "seconds">> {
  let [runs, solverSeconds] = [0, 0];
  for await (const { seconds = 0 } of readRuns(join(directory, "out"))) {
    runs++;
    solverSeconds += seconds;
  }
  const getModificationTime = (name: string): number =>
    statSync(join(directory, "out", name)).mtimeMs / 1000;
  // In kilobytes. The command ends after its children.
  const peakKilobytes = readFileSync(join(directory, "peaks"), "utf8")
    .trim()
    .split("\n")
    .map(Number);
  return {
    runs,
    running_seconds: roundSeconds(
      getModificationTime("journal.jsonl") - getModificationTime("manifest.json"),
    ),
    solver_seconds: roundSeconds(solverSeconds),
    sweep_mb: Math.round(peakKilobytes[peakKilobytes.length - 1] / 1024),
    child_mb: Math.round(Math.max(...peakKilobytes.slice(0, -1)) / 1024),
  };
}

function roundSeconds(seconds: number): number {
  return Number(seconds.toFixed(2));
}
