import { availableParallelism } from "node:os";
import { formatRatio } from "@steiner12/graph";
import { catchInterrupt } from "@steiner12/runner/system";
import type { Command } from "commander";
import { parseCount, parseSeconds, parseSeed } from "../arguments.ts";
import { addInputFlags, type InputFlags, readInput } from "../input.ts";
import { reportFailure, printOutput } from "../output.ts";
import { listInputPaths } from "../output-flags.ts";

interface Flags extends InputFlags {
  readonly solver: string;
  readonly timeLimit?: number;
  readonly steps?: number;
  readonly seed: number;
  readonly out?: string;
  readonly from?: string;
  readonly jobs?: number;
  readonly runLimit: number;
}

const DEFAULT_TIME_LIMIT_SECONDS = 60;

const EXAMPLES = `
Examples:
  steiner12 hunt --solver rayward-smith --time-limit 10
  steiner12 hunt --solver six-phase:phase5=swap --steps 1000000 --seed 2 --out swap.stp
  steiner12 hunt --solver ./my-solver.mjs --from swap.block.stp

The result is a small block whose copies are joined as a path, as a star or by a hub. The built-in
worst-case blocks are always among the candidates. The instance with the highest ratio is saved as
NAME.stp and the block as NAME.block.stp, each with a drawing. A randomised solver is scored by its
mean over seeds. Ctrl-C ends the search and keeps its best block.
The exit status is 1 if the solver fails, breaks its claimed ratio or cannot repeat a run.`;

/** Adds the command `hunt`. */
export function addHuntCommand(program: Command): void {
  const command = program
    .command("hunt")
    .description("search for an instance on which a solver's ratio is high")
    .requiredOption("--solver <solver>", "a name from `list`, a module, a package or a program")
    .option(
      "--time-limit <seconds>",
      `for the search (default: ${DEFAULT_TIME_LIMIT_SECONDS}, or none with --steps)`,
      parseSeconds,
    )
    .option("--steps <n>", "instances to try; the result is the same for any --jobs", parseCount)
    .option("--seed <n>", "for the search and the solver", parseSeed, 1)
    .option("--out <file>", "where to save the instance (default: hunt.stp, hunt-2.stp, …)")
    .option("--jobs <n>", "threads (default: one for each core)", parseCount)
    .option("--run-limit <seconds>", "the solver's time limit on each instance", parseSeconds, 2)
    .option("--from <file>", "start from this instance, not from random ones");
  addInputFlags(command).addHelpText("after", EXAMPLES).action(runHunt);
}

async function runHunt(flags: Flags): Promise<void> {
  const { assertHuntFilesWritable, formatChainName, getHuntFiles, huntWorstCase } =
    await import("@steiner12/hunt");
  const { formatHuntReport, formatWorstRun } = await import("../format-hunt.ts");
  const { from, steps, jobs = availableParallelism() } = flags;
  const files = getHuntFiles(flags.out);
  await assertHuntFilesWritable(files, listInputPaths(from === undefined ? [] : [from], flags));

  const result = await huntWorstCase({
    ...flags,
    jobs,
    files,
    baseDir: process.cwd(),
    timeLimit: flags.timeLimit ?? (steps === undefined ? DEFAULT_TIME_LIMIT_SECONDS : undefined),
    from: from === undefined ? undefined : { file: from, ...(await readInput(from, flags)) },
    signal: catchInterrupt(),
  });
  const { label } = result;
  const path = files.worst.instance;
  if ("failure" in result) {
    return reportFailure(`${label} failed on the instance saved as ${path}: ${result.failure}`, 1);
  }
  await printOutput(`${formatHuntReport(result.report, label, files).join("\n")}\n`);
  const { isRepeatable, counterexample, claimedRatio, worstChain } = result.report;
  if (!isRepeatable) {
    const hint = "it may depend on the clock, on earlier runs, or on unseeded random numbers";
    reportFailure(
      `${label} gave another cost when it was run again on ${path} with the same seed: ${hint}`,
      1,
    );
  }
  if (counterexample !== undefined && claimedRatio !== undefined) {
    const isSaved =
      counterexample.series === worstChain.series &&
      counterexample.copyCount === worstChain.copyCount;
    const instanceName = isSaved ? path : formatChainName(counterexample);
    const claim = formatRatio(claimedRatio);
    reportFailure(
      `${label} breaks its claimed ratio ${claim} on ${instanceName}: ${formatWorstRun(counterexample)}`,
      1,
    );
  }
}
