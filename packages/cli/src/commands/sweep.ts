import type { SweepRequest } from "@steiner12/experiments/sweeps";
import type { WorkerSettings } from "@steiner12/queue";
import type { Shard, SweepSummary } from "@steiner12/sweep";
import { type Command, InvalidArgumentError } from "commander";
import { parseCount } from "../arguments.ts";
import { reportFailure, printOutput } from "../output.ts";

const JOBS_HELP = "how many runs go at once (default: one for each core)";
const REDIS_HELP = "redis://HOST:PORT, with any password in REDIS_PASSWORD";

const SWEEP_FILE_HELP = `
A sweep file is YAML or JSON, and its paths are relative to it:

  instances:
    - family: gnm
      nodes: [100, 200]    # a list is an axis of the grid
      seeds: 5             # how many, or { from: 101, count: 40 }
      permutations: 20     # random node orders of each instance
    - { files: puc/*.stp, name: PUC, bestKnown: puc/known.csv }
  solvers:
    - six-phase
    - { solver: ./grasp.mjs, options: { alpha: [0, 0.5] }, repeats: 10 }
  timeLimit: 60            # seconds for each run
  optimumTimeLimit: 10     # seconds for each instance's ground truth
  memoryLimit: 4096        # megabytes for each run
  grace: 1                 # seconds for a program to answer after SIGTERM

Exit status 1 means that a run failed, a solver broke its claimed ratio, or a family
claimed a wrong optimum.`;

export function addSweepCommands(program: Command): void {
  const command = program
    .command("sweep")
    .description("run solvers on a grid of instances; run again, it resumes")
    .argument("<config>", "the sweep file")
    .requiredOption("--out <dir>", "the directory for the results");
  addSweepFlags(command)
    .addHelpText("after", SWEEP_FILE_HELP)
    .action(async (config: string, settings: SweepRequest) => {
      const { runSweep } = await import("@steiner12/experiments/sweeps");
      await printSummary(await runSweep(config, settings));
    });

  program
    .command("worker")
    .description("do the runs of sweep --redis, until it is stopped")
    .requiredOption("--redis <url>", REDIS_HELP)
    .option("--jobs <n>", JOBS_HELP, parseCount)
    .option("--solver <solver...>", "solvers that it may run besides the installed ones")
    .option("--family <family...>", "plug-in families that it may build")
    .option("--solvers-of <config...>", "sweep files, whose solvers and families it may run too")
    .action(async (settings: WorkerSettings) => {
      const { runWorker } = await import("@steiner12/queue");
      const { FAMILIES_MODULE } = await import("@steiner12/experiments/sweeps");
      const { TIMING_MODULE } = await import("@steiner12/nightly");
      await runWorker(settings, { families: FAMILIES_MODULE, wrapper: TIMING_MODULE });
    });

  program
    .command("merge")
    .description("join the shards of a sweep, or name what is missing or in conflict")
    .argument("<dirs...>", "the directorys of the shards")
    .requiredOption("--out <dir>", "the directory for the whole sweep")
    .action(async (directories: string[], { out }: { out: string }) => {
      const { mergeShards } = await import("@steiner12/experiments/sweeps");
      await printSummary(await mergeShards(directories, out));
    });
}

export function addSweepFlags(command: Command): Command {
  return command
    .option("--jobs <n>", JOBS_HELP, parseCount)
    .option("--shard <i/n>", "do only share I of N, counting from 1", parseShard)
    .option("--redis <url>", `let workers do the runs: ${REDIS_HELP}`)
    .option("--retry-failed", "repeat the runs that failed or timed out before");
}

export async function printSummary({ passed, text, reportError }: SweepSummary): Promise<void> {
  await printOutput(`${text}\n`);
  if (!passed) process.exitCode = 1;
  if (reportError !== undefined) reportFailure(reportError, 2);
}

function parseShard(text: string): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Expected I/N with I from 1 to N, as in 2/8.");
}

export function parseFactor(text: string): number {
  if (Number(text) >= 1) return Number(text);
  throw new InvalidArgumentError("Expected a number of at least 1.");
}
