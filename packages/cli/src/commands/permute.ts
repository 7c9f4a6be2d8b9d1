import { availableParallelism } from "node:os";
import { formatRatio, type Instance, renumberInstance } from "@steiner12/graph";
import type { PermuteResult } from "@steiner12/hunt/permute";
import { writeFileAtomically } from "@steiner12/output";
import { catchInterrupt } from "@steiner12/runner/system";
import { type Command, InvalidArgumentError } from "commander";
import { parseCount, parseSeconds, parseSeed } from "../arguments.ts";
import {
  addInputFlags,
  checkStandardInput,
  getDoubtsField,
  getInputLabel,
  type InputFlags,
  readInput,
} from "../input.ts";
import { reportFailure, formatIndentedTable, printOutput, printWarning } from "../output.ts";
import { assertOutputFlags } from "../output-flags.ts";
import { getInstanceWriter } from "./convert.ts";

interface Flags extends InputFlags {
  readonly solver: string;
  readonly count: number;
  readonly steps: number;
  readonly seed: number;
  readonly timeLimit?: number;
  readonly runLimit: number;
  readonly optimumTimeLimit: number;
  readonly jobs?: number;
  readonly out?: string;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  steiner12 generate crossed:blocks=4 | steiner12 permute - --solver six-phase:phase5=swap
  steiner12 permute a.stp --solver ./my-solver.mjs --count 200 --steps 0 --json
  steiner12 permute a.stp --solver six-phase --out worst.stp

On the time limit or Ctrl-C it prints the result for the orders so far.
The exit status is 1 if the solver fails or breaks its claimed ratio.`;

/** Adds the command `permute`. */
export function addPermuteCommand(program: Command): void {
  const command = program
    .command("permute")
    .description("run a solver on random node orders, and search for its worst order")
    .argument("<file>", "an instance, in any format that we read; - is standard input")
    .requiredOption("--solver <solver>", "a name from `list`, a module, a package or a program")
    .option("--count <n>", "random orders", parseCount, 1000)
    .option("--steps <n>", "orders for the search to try", parseStepCount, 5000)
    .option("--seed <n>", "for the orders and the solver", parseSeed, 1)
    .option("--time-limit <seconds>", "for all runs of the solver together", parseSeconds)
    .option("--run-limit <seconds>", "the solver's time limit on each order", parseSeconds, 10)
    .option("--optimum-time-limit <seconds>", "for proving the optimum", parseSeconds, 10)
    .option("--jobs <n>", "threads for the random orders (default: one for each core)", parseCount)
    .option("--out <file>", "write the instance in the worst order: .stp or .gr (PACE)")
    .option("--json", "print one line of JSON");
  addInputFlags(command).addHelpText("after", EXAMPLES).action(runPermute);
}

function parseStepCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected an integer of at least 0.");
}

async function runPermute(file: string, flags: Flags): Promise<void> {
  const { out, jobs = availableParallelism() } = flags;
  const formatInstance = out === undefined ? undefined : getInstanceWriter(out);
  checkStandardInput([file], flags);
  assertOutputFlags({ "--out": out }, [file], flags);
  const saveInstance = async (instance: Instance, remark: string): Promise<void> => {
    if (out === undefined || formatInstance === undefined) return;
    await writeFileAtomically(out, formatInstance(instance, { name: "permute", remark }));
  };

  const { permuteNodes, SolverFailure } = await import("@steiner12/hunt/permute");
  const { instance, names, doubts } = await readInput(file, flags);
  const settings = { ...flags, jobs, baseDir: process.cwd(), signal: catchInterrupt() };
  let result: PermuteResult;
  try {
    result = await permuteNodes(instance, settings);
  } catch (error) {
    if (!(error instanceof SolverFailure)) throw error;
    await saveInstance(error.instance, `${flags.solver} fails on this order: ${error.message}`);
    const location = out === undefined ? "which --out FILE would save" : `saved as ${out}`;
    return reportFailure(
      `${flags.solver} failed on a node order, ${location}: ${error.message}`,
      1,
    );
  }

  const { label, worst, stoppedRunCount, claimViolation } = result;
  const remark = `${label} with seed ${flags.seed} costs ${worst.cost} in this order`;
  await saveInstance(renumberInstance(instance, worst.order), remark);
  if (flags.json) {
    const worstOrder = Array.from(worst.order, (node) => names.nameOf(node));
    const record = { file, ...toJsonRecord(result), worstOrder, ...getDoubtsField(doubts) };
    await printOutput(`${JSON.stringify(record)}\n`);
  } else {
    const lines = [...formatResult(result, file, flags), ...doubts.map((text) => `doubt: ${text}`)];
    await printOutput(`${lines.join("\n")}\n`);
  }
  if (stoppedRunCount > 0) {
    printWarning(
      `${stoppedRunCount} runs stopped at --run-limit ${flags.runLimit}, and count with the cost at that time`,
    );
  }
  if (claimViolation !== undefined) {
    const { claimedRatio, upperBound } = claimViolation;
    const costComparison = `cost ${worst.cost} against a tree of cost ${upperBound}`;
    reportFailure(
      `${label} breaks its claimed ratio ${formatRatio(claimedRatio)}: ${costComparison}`,
      1,
    );
  }
}

/** Returns the pairs of a cost and its number of orders, in ascending order of cost. */
function computeHistogram({ costs }: PermuteResult): [cost: number, count: number][] {
  return [...Map.groupBy(costs, (cost) => cost)]
    .map(([cost, { length }]): [number, number] => [cost, length])
    .sort(([a], [b]) => a - b);
}

function toJsonRecord(result: PermuteResult): object {
  const histogram = computeHistogram(result);
  return {
    solver: result.label,
    optimum: result.optimum ?? null,
    lowerBound: result.lowerBound,
    inputCost: result.inputCost,
    count: result.costs.length,
    histogram: Object.fromEntries(histogram),
    minCost: histogram[0][0],
    maxCost: result.worst.cost,
    steps: result.stepCount,
    stoppedEarly: result.stoppedRunCount,
  };
}

function formatResult(result: PermuteResult, file: string, { out, seed }: Flags): string[] {
  const { label, optimum, lowerBound, inputCost, costs, stepCount, worst } = result;
  const ratioName = optimum === undefined ? "ratio at most" : "ratio";
  const formatCostRatio = (cost: number): string =>
    (cost === lowerBound ? 1 : cost / lowerBound).toFixed(4);
  const formatCost = (cost: number): string => `${cost} (${ratioName} ${formatCostRatio(cost)})`;
  const bound =
    optimum === undefined
      ? `The optimum is not proven, and is at least ${lowerBound}.`
      : `The proven optimum is ${optimum}.`;
  const rows = computeHistogram(result).map(([cost, count]) => [
    cost,
    count,
    formatCostRatio(cost),
  ]);
  return [
    `${label} on ${getInputLabel(file)} costs ${formatCost(inputCost)} in the input's order. ${bound}`,
    `Its costs on ${costs.length} random orders:`,
    ...formatIndentedTable([["cost", "orders", ratioName], ...rows]),
    `After a search of ${stepCount} more orders, the highest cost is ${formatCost(worst.cost)}.`,
    ...(out === undefined ? [] : [`The instance in that order is saved as ${out}.`]),
    ...(result.isRandomised
      ? [`The solver is randomised, and every run had the seed ${seed}.`]
      : []),
  ];
}
