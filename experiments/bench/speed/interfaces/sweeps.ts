// Times the commands that work on a sweep, and the two kinds of plug-in.
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runSolverAsync } from "@steiner12/graph";
import { loadSolver } from "@steiner12/runner/solvers";
import { generateInstance } from "../../../src/generators/index.ts";
import type { BenchmarkRow } from "../row.ts";
import { measureTime, readWallClock } from "../timing.ts";
import { timeCommand, writeRandomInstance } from "./commands.ts";

const MODULE_SOURCE = 'export default { name: "empty", solve: () => ({ steinerNodes: [] }) };';
const AWK_SOURCE = '$1 == "T" { if (previous) print previous, $2; previous = $2 }';

const SWEEPS = [
  { seeds: 1, solvers: ["six-phase"], resumeTarget: 3 },
  { seeds: 1000, solvers: ["six-phase", "rayward-smith"] },
];

export async function* measureSweeps(directory: string): AsyncGenerator<BenchmarkRow> {
  const [sweepFile, outputDirectory] = [join(directory, "sweep.json"), join(directory, "sweep")];
  const instanceFile = await writeRandomInstance(directory, 10);
  const reference = await timeCommand("solve on 10 nodes", ["solve", instanceFile]);
  const removeOutput = (): void => rmSync(outputDirectory, { recursive: true, force: true });
  for (const { seeds, solvers, resumeTarget } of SWEEPS) {
    const instances = [{ family: "gnm", nodes: 30, seeds }];
    writeFileSync(sweepFile, JSON.stringify({ instances, solvers }));
    const row = { input: "runs of a sweep", size: seeds * solvers.length, reference };
    const args = ["sweep", sweepFile, "--out", outputDirectory];
    yield { ...row, measurement: await timeCommand("sweep", args, removeOutput) };
    yield { ...row, measurement: await timeCommand("sweep, resumed", args), target: resumeTarget };
    const commands = {
      report: ["report", outputDirectory],
      compare: ["compare", outputDirectory, outputDirectory],
      rerun: ["rerun", outputDirectory, "--row", "1"],
      audit: ["audit", outputDirectory],
      ...(solvers.length > 1 && { versus: ["versus", outputDirectory, ...solvers] }),
    };
    for (const [name, commandArgs] of Object.entries(commands)) {
      yield { ...row, measurement: await timeCommand(name, commandArgs) };
    }
  }
}

export async function* measurePlugIns(directory: string): AsyncGenerator<BenchmarkRow> {
  const [moduleFile, awkFile] = [join(directory, "empty.mjs"), join(directory, "path.awk")];
  writeFileSync(moduleFile, MODULE_SOURCE);
  writeFileSync(awkFile, AWK_SOURCE);
  const { solver } = await loadSolver("exec:awk -f path.awk", directory);
  for (const size of [10, 200_000]) {
    const file = await writeRandomInstance(directory, size);
    const solveArgs = ["solve", file, "--no-bound", "--solver"];
    yield {
      input: "gnm",
      size,
      measurement: await timeCommand("solve with a module", [...solveArgs, moduleFile]),
      reference: await timeCommand("solve with mst", [...solveArgs, "mst"]),
    };
    const { instance } = generateInstance({ name: "gnm", options: { nodes: size } }, 1);
    const runPlugIn = async (): Promise<number> =>
      (await runSolverAsync(solver, instance)).tree.cost;
    const spawnProgram = (): undefined =>
      void spawnSync("awk", ["-f", awkFile, file], { maxBuffer: 2 ** 30 });
    yield {
      input: "gnm",
      size,
      measurement: await measureTime("a run of an awk program", runPlugIn, readWallClock),
      reference: await measureTime("a bare spawn of it", spawnProgram, readWallClock),
      target: size === 10 ? 2 : undefined,
    };
  }
}
