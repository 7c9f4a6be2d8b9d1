import type { Results } from "@steiner12/experiments/results";
import { assertOutputFile } from "@steiner12/output";
import type { Row } from "@steiner12/sweep";
import type { Command } from "commander";
import { parseCount } from "../arguments.ts";
import { reportFailure, logToStandardError, printOutput, printWarning } from "../output.ts";
import { addResultsArgument, openResults, type ResultsFlags } from "../results.ts";
import { addOutputFlags, type OutputFlags, solveFiles } from "./solve.ts";

interface Flags extends OutputFlags, ResultsFlags {
  readonly row: number;
}

const HELP = `
Example:
  steiner12 rerun my-results --row 17 --draw row-17.html

Exit status 1 means that the cost is not the row's, or that the solver failed.`;

export function addRerunCommand(program: Command): void {
  const command = program
    .command("rerun")
    .description(
      "run one row of a directory of results again, and say whether its cost is the same",
    )
    .requiredOption("--row <n>", "of runs.csv, counting from 1 below the header", parseCount);
  addOutputFlags(addResultsArgument(command)).addHelpText("after", HELP).action(rerunRow);
}

async function rerunRow(
  directory: string,
  { row: rowNumber, baseDir, ...flags }: Flags,
): Promise<void> {
  logToStandardError();
  const results = await openResults(directory, { baseDir });
  const row = await results.readRow(rowNumber);
  if (flags.out !== undefined) assertOutputFile("--out", flags.out, results.listInputPaths());
  const originalInstance = await results.rebuildInstance(row);
  const { applyPermutationWithNames } = await import("@steiner12/sweep");
  const readResult = {
    ...originalInstance,
    ...applyPermutationWithNames(originalInstance, row.permutation),
  };
  const { timeLimit, grace, ...limits } = results.getLimits(row);
  const settings = { solver: row.solver, seed: row.solverSeed ?? 1, timeLimit, grace, bound: true };
  const storedRun = { baseDir: results.baseDir, readResult, limits };
  const cost = await solveFiles([row.instance], { ...flags, ...settings }, storedRun);

  const order = row.permutation ? ` and permutation ${row.permutation}` : "";
  const title = `row ${rowNumber} (${row.solver}, with solver seed ${settings.seed}${order})`;
  if (cost === undefined || cost !== row.cost) {
    return reportFailure(`${title} ${await describeDifference(results, row, cost)}`, 1);
  }
  const message = `The cost is the same as in ${title}: ${cost}.`;
  // With --json, standard output holds nothing but the line that `solve` prints.
  if (flags.json) printWarning(message);
  else await printOutput(`\n${message}\n`);
}

async function describeDifference(results: Results, row: Row, cost?: number): Promise<string> {
  const storedDescription = row.status === "ok" ? `has cost ${row.cost}` : `failed (${row.reason})`;
  const currentDescription =
    cost === undefined
      ? "this run gave no tree"
      : `this run has cost ${cost}, which is not the same`;
  const sentences = [`${storedDescription}, and ${currentDescription}`];
  if (row.stoppedEarly) sentences.push("The row's run was stopped early, so its cost can vary");
  if (await results.hasCodeChanged(row)) sentences.push("The solver's code has changed since then");
  return sentences.join(". ");
}
