// Compares our solvers with HiGHS and with the results of other solvers.
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "@steiner12/graph";
import { writeFileAtomically } from "@steiner12/output";
import { escapeMarkdown, formatMarkdownTable, formatTextTable } from "@steiner12/output/table";
import { packageRoot } from "@steiner12/runner/package-root";
import { startProgress } from "@steiner12/runner/progress";
import { catchInterrupt } from "@steiner12/runner/system";
import { getCurrentOrigin } from "@steiner12/sweep";
import { Command } from "commander";
import { type Comparison, listErrors, listSolvers } from "./comparison.ts";
import { listGeneratedInstances, writeGeneratedInstance } from "./generated.ts";
import { type BenchmarkInstance, readInstanceList } from "./instance-list.ts";
import { runInProcess } from "./run.ts";
import {
  createBoundTable,
  createCostTable,
  createTargetTable,
  formatComparisonCsv,
} from "./tables.ts";
import { getTimeLimit, evaluateTargets } from "./targets.ts";

const BUNDLED_DIRECTORY = "experiments/bench/quality/instances";
/** The public instances are third-party files that we do not distribute, so they are used only if they are found here. */
const PUBLIC_DIRECTORY = "../shared/public/instances";

interface Flags {
  readonly only?: string[];
  readonly jobs: number;
  readonly out?: string;
}

async function runComparison(directories: string[], flags: Flags): Promise<void> {
  const { only, jobs, out } = flags;
  if (!Number.isInteger(jobs) || jobs < 1) {
    throw new InputError("--jobs must be an integer of at least 1");
  }
  const tempDirectory = mkdtempSync(join(tmpdir(), "steiner12-quality-"));
  process.on("exit", () => rmSync(tempDirectory, { recursive: true, force: true }));
  catchInterrupt().addEventListener("abort", () => process.exit(130));
  const instances =
    directories.length > 0
      ? await readDirectories(directories)
      : await listDefaultInstances(tempDirectory);
  const allComparisons = instances.map((benchmarkInstance): Comparison => ({
    benchmarkInstance,
    results: {},
  }));
  const selectedComparisons = allComparisons.filter(
    ({ benchmarkInstance }) =>
      only?.some((substring) => benchmarkInstance.name.includes(substring)) ?? true,
  );
  if (selectedComparisons.length === 0) throw new InputError("no instance is left to run");
  for (const { benchmarkInstance } of selectedComparisons)
    await writeGeneratedInstance(benchmarkInstance);
  await runSolvers(selectedComparisons, flags);

  const errors = selectedComparisons.flatMap(listErrors);
  const tables = [
    createTargetTable(evaluateTargets(allComparisons)),
    await createCostTable(selectedComparisons),
    createBoundTable(selectedComparisons),
  ];
  const failures = errors.map((message) => `**Failed:** ${escapeMarkdown(message)}`);
  const summary = [...failures, ...tables.map(formatMarkdownTable), formatMethod(flags)].join(
    "\n\n",
  );
  // A run of only some instances, or of other ones, must not replace the published comparison.
  const isComplete =
    !only && directories.length === 0 && existsSync(join(packageRoot, PUBLIC_DIRECTORY));
  const outputDirectory = out ?? join(packageRoot, isComplete ? "results" : "scratch", "quality");
  await writeFileAtomically(
    join(outputDirectory, "runs.csv"),
    formatComparisonCsv(selectedComparisons),
  );
  await writeFileAtomically(join(outputDirectory, "summary.md"), `${summary}\n`);

  console.log(`${tables.map(formatTextTable).join("\n\n")}\n\nWritten to ${outputDirectory}`);
  for (const message of errors) console.error(`failed: ${message}`);
  process.exitCode = errors.length > 0 ? 1 : 0;
}

async function readDirectories(directories: readonly string[]): Promise<BenchmarkInstance[]> {
  return (await Promise.all(directories.map(readInstanceList))).flat();
}

async function listDefaultInstances(tempDirectory: string): Promise<BenchmarkInstance[]> {
  const hasPublicInstances = existsSync(join(packageRoot, PUBLIC_DIRECTORY));
  if (!hasPublicInstances)
    console.error(`${PUBLIC_DIRECTORY} does not exist, so its instances are skipped`);
  const directories = hasPublicInstances
    ? [BUNDLED_DIRECTORY, PUBLIC_DIRECTORY]
    : [BUNDLED_DIRECTORY];
  return [
    ...(await readDirectories(directories.map((directory) => join(packageRoot, directory)))),
    ...listGeneratedInstances(tempDirectory),
  ];
}

/** Fills in the results. The longest runs go first, so that the jobs end together. */
async function runSolvers(comparisons: readonly Comparison[], { jobs }: Flags): Promise<void> {
  const runs = comparisons.flatMap(({ benchmarkInstance, results }) =>
    listSolvers(benchmarkInstance).map((solver) => ({
      benchmarkInstance,
      results,
      solver,
      timeLimit: getTimeLimit(solver, benchmarkInstance),
    })),
  );
  const progress = startProgress("runs", runs.length);
  const pendingRuns = runs.sort((a, b) => b.timeLimit - a.timeLimit).values();
  const runPending = async (): Promise<void> => {
    for (const { benchmarkInstance, results, solver, timeLimit } of pendingRuns) {
      progress.setStatus(`${solver} on ${benchmarkInstance.name}`);
      results[solver] = await runInProcess(solver, benchmarkInstance.path, timeLimit);
      progress.advance();
    }
  };
  await Promise.all(Array.from({ length: Math.min(jobs, runs.length) }, runPending));
  progress.stop();
}

function formatMethod({ jobs }: Flags): string {
  const { node, machine } = getCurrentOrigin();
  return (
    `Written by \`pnpm bench:quality --jobs ${jobs}\` with Node ${node} on ${machine["cores"]} ` +
    `cores of ${machine["cpu"]}. Each run has one thread and seed 1.`
  );
}

const command = new Command("pnpm bench:quality")
  .description("compare cost, bound and seconds with HiGHS and with known figures")
  .argument("[directory...]", "instances with a known.csv, instead of the default ones")
  .option("--only <text...>", "run just the instances whose names contain one of these")
  .option("--jobs <n>", "runs at a time, each on one core", Number, 1)
  .option("--out <dir>", "default: results/quality for the whole comparison, else scratch/quality")
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(runComparison);

try {
  await command.parseAsync();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  command.error(`error: ${error.message}`);
}
