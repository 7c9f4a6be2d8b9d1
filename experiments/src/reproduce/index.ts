import { join } from "node:path";
import { assertNoStoredResults, OutputDirectory } from "@steiner12/output";
import type { Report } from "@steiner12/report";
import { packageRoot, isCheckout } from "@steiner12/runner/package-root";
import { type Row, writeRuns } from "@steiner12/sweep";
import { ratiosAndReport, writeRatiosAndReport } from "../tables/index.ts";
import { checkFormulas } from "./formulas.ts";
import {
  describeFamilies,
  planAddedParameterSets,
  planBuiltInParameterSets,
  planSolvers,
} from "./plan.ts";
import { writeRecord } from "./record.ts";
import { runGrid } from "./run.ts";

/** An installed copy must not write into itself, so it uses the current directory. */
export function getDefaultOutputDirectory(): string {
  return isCheckout() ? join(packageRoot, "results") : "steiner12-results";
}

/** The solvers and the families that the user adds to the built-in ones. */
export interface ReproduceOptions {
  /** Additional solvers, as the user wrote them. */
  readonly solver?: readonly string[];
  /** Additional families, as the user wrote them. */
  readonly family?: readonly string[];
  /** In seconds, for each run of a solver that is not built in, or on an added family. */
  readonly timeLimit?: number;
}

/** Runs every solver on the chains and on random instances, and writes the tables and the report. */
export async function reproduce(
  outputDirectory: string,
  { solver = [], family = [], timeLimit }: ReproduceOptions = {},
): Promise<Report> {
  const baseDir = process.cwd();
  const solvers = await planSolvers(solver, baseDir);
  const parameterSets = [
    ...planBuiltInParameterSets(),
    ...(await planAddedParameterSets(family, baseDir)),
  ];
  await assertResultsWritable(outputDirectory);
  const rows = await runGrid({ cells: parameterSets, solvers, baseDir, timeLimit });
  await writeRuns(outputDirectory, rows);
  await writeRecord(outputDirectory, baseDir, timeLimit);
  const { file, text, clean } = await writeRatiosAndReport(outputDirectory);
  const formulas = checkFormulas(rows);
  const refutations = rows.flatMap(({ instance, refutation }) =>
    refutation ? `On ${instance}, ${refutation}.` : [],
  );
  const lines = [
    text,
    "",
    ...describeFamilies(parameterSets),
    "",
    "The cost formulas, on m blocks:",
    ...formulas.map((formula) => `  ${formula.text}`),
    ...describeFirstFailures(rows),
    ...refutations.slice(0, 1).map((line) => `\n${line}`),
  ];
  return {
    file,
    text: lines.join("\n"),
    clean: clean && refutations.length === 0 && formulas.every(({ isSatisfied }) => isSatisfied),
  };
}

/** Rejects an unusable directory before the runs, and not after them. */
async function assertResultsWritable(outputDirectory: string): Promise<void> {
  assertNoStoredResults(outputDirectory, ["sweep"]);
  const directory = new OutputDirectory(outputDirectory);
  await directory.assertWritable(["runs.csv", "reproduce.json"]);
  await ratiosAndReport.assertWritable(directory);
}

/** Returns a line for each solver that failed, with the reason of its first failure. */
function describeFirstFailures(rows: readonly Row[]): string[] {
  const lines = new Map<string, string>();
  for (const { solver, instance, status, reason } of rows) {
    if (status === "ok" || lines.has(solver)) continue;
    lines.set(solver, `\n${solver} first failed on ${instance}: ${reason}`);
  }
  return [...lines.values()];
}
