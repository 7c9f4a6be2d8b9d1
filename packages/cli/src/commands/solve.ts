import {
  checkSolutionPath,
  type ReadResult,
  formatSolutionJson,
  writeSolution,
} from "@steiner12/formats";
import { InputError } from "@steiner12/graph";
import { writeFileAtomically } from "@steiner12/output";
import type { SerializedProof } from "@steiner12/runner/solve";
import type { Command } from "commander";
import { parseSeconds, parseSeed } from "../arguments.ts";
import { describeSolution } from "../describe.ts";
import type { FileHandler } from "../each-file.ts";
import { addInputFlags, getDoubtsField, getInputArguments, type InputFlags } from "../input.ts";
import { printOutput, printWarning } from "../output.ts";
import { assertOutputFlags, getDrawingFormat } from "../output-flags.ts";

export interface OutputFlags {
  readonly json?: boolean;
  readonly out?: string;
  readonly draw?: string;
}

interface Flags extends InputFlags, OutputFlags {
  readonly solver: string;
  readonly timeLimit?: number;
  readonly grace?: number;
  readonly seed: number;
  readonly bound: boolean;
  readonly certificate?: string;
}

/** What `rerun` knows of a stored run, beyond what the flags of `solve` can say. */
interface StoredRun {
  /** The directory that the solver's name is relative to. */
  readonly baseDir: string;
  readonly readResult: ReadResult;
  readonly limits: { readonly maxPolls?: number; readonly memoryLimit?: number };
}

const EXAMPLES = `
Examples:
  steiner12 solve a.stp
  steiner12 solve *.gr --solver exact --time-limit 60 --json
  steiner12 solve a.stp --solver six-phase:phase5=swap --out tree.json --draw steps.html
  steiner12 solve a.stp --solver exact --out tree.sol --certificate proof.json
  steiner12 solve edges.csv --terminals Ann,Bo,Zoë --solver ./my-solver.mjs
  steiner12 solve a.gr --solver "exec:python3 solver.py"
  steiner12 solve a.gr --solver pace:./weighted-steiner --time-limit 10

On the time limit, Ctrl-C or SIGTERM it prints the best tree and bound so far.`;

/** Adds the command `solve`. */
export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find a cheap tree, and say how close to optimal it is proven to be")
    .argument("<file...>", "instances, in any format that we read; - is standard input")
    .option(
      "--solver <solver>",
      "a name from `list`, a module, a package or a program",
      "six-phase",
    )
    .option("--time-limit <seconds>", "for the solver, on each file", parseSeconds)
    .option(
      "--grace <seconds>",
      "for a program to answer after SIGTERM (default: 1; pace: 30)",
      parseSeconds,
    )
    .option("--seed <n>", "for a solver that draws random numbers", parseSeed, 1)
    .option("--no-bound", "compute only the counting bound")
    .option("--certificate <file>", "write the proof of the lower bound, for `verify` to check");
  addInputFlags(addOutputFlags(command))
    .addHelpText("after", EXAMPLES)
    .action(async (files: string[], flags: Flags) => {
      await solveFiles(files, flags);
    });
}

/** Adds the flags that say how to write a tree, which `solve` and `rerun` share. */
export function addOutputFlags(command: Command): Command {
  return command
    .option("--json", "print one line of JSON for each file")
    .option("--out <file>", "write the tree: .json, .sol (PACE), .csv, .dot or .graphml")
    .option("--draw <file>", "draw the tree (.svg), or write a playground with this run (.html)");
}

/** Solves each file and writes its result. Returns the cost of the last tree that it printed. */
export async function solveFiles(
  files: string[],
  flags: Flags,
  storedRun?: StoredRun,
): Promise<number | undefined> {
  const { seed, timeLimit, json, out, draw, certificate } = flags;
  validateFlags(files, flags);
  const [{ openRunner, solveAndCertify, tightenBound }, { forEachFile, withProgress }] =
    await Promise.all([import("@steiner12/runner/solve"), import("../each-file.ts")]);
  const runner = await openRunner(flags.solver, storedRun?.baseDir ?? process.cwd(), flags.grace);
  let cost: number | undefined;

  const solveFile: FileHandler = async (file, readResult, signal) => {
    const { instance, names, doubts } = readResult;
    if (draw) (await import("@steiner12/drawing")).assertDrawable(instance);
    const job = { instance, seed, timeLimit, ...storedRun?.limits };
    const certification =
      certificate === undefined
        ? undefined
        : await withProgress(file, (onNotification) =>
            solveAndCertify(runner, job, { signal, onNotification }),
          );
    const solverRun =
      certification?.run ??
      (await withProgress(file, (onNotification) => runner.solve(job, { signal, onNotification })));
    // Tightening runs the first stage of `exact`, so it could add nothing to that solver's own bound.
    const shouldTighten =
      flags.bound &&
      !certification &&
      !solverRun.optimal &&
      !signal.aborted &&
      runner.label !== "exact";
    const { run, isCountedOnly } = shouldTighten
      ? await tightenBound(solverRun, job)
      : { run: solverRun, isCountedOnly: false };
    const canBeReadAgain = file !== "-" && flags.terminals !== "-" && storedRun === undefined;
    const boundHint = isCountedOnly
      ? await formatBoundHint(canBeReadAgain ? getInputArguments(file, flags) : undefined)
      : undefined;
    if (boundHint !== undefined && json) printWarning(`${file}: ${boundHint}`);
    if (run.traceError !== undefined)
      printWarning(`${file}: the trace is ignored: ${run.traceError}`);
    const solution = {
      file,
      instance,
      names,
      solver: runner.label,
      run,
      ...getDoubtsField(doubts),
    };
    const hasReachedSizeLimit = certification?.proof.stoppedBy === "size";
    const details = {
      readResult,
      wasInterrupted: signal.aborted,
      boundHint,
      certificate,
      hasReachedSizeLimit,
    };
    const separator = cost === undefined ? "" : "\n";
    const text = json
      ? formatSolutionJson(solution)
      : separator + describeSolution(solution, details);
    const isOutputOpen = await printOutput(text);
    cost = run.tree.cost;
    if (out) await writeSolution(out, solution);
    if (certificate !== undefined && certification) {
      await writeFileAtomically(certificate, certification.proof.text);
      warnAboutWeakCertificate(certificate, certification.proof, certification.solverBound);
    }
    if (draw) await (await import("../drawings.ts")).writeDrawing(draw, solution);
    return isOutputOpen;
  };
  await forEachFile(files, flags, solveFile, storedRun?.readResult);
  return cost;
}

/** Recommends `bound`. If the input can be named on a command line, it gives the whole command. */
async function formatBoundHint(input: string[] | undefined): Promise<string> {
  const hint =
    "only the counting bound was affordable: the command `bound` takes longer, and may prove more";
  if (input === undefined) return hint;
  const { formatCliCommand } = await import("@steiner12/runner/system");
  return `${hint}. Run: ${formatCliCommand("bound", ...input)}`;
}

function validateFlags(files: string[], flags: Flags): void {
  const { out, draw, certificate } = flags;
  if (out !== undefined) checkSolutionPath(out);
  if (draw !== undefined) getDrawingFormat(draw);
  if (certificate !== undefined && !flags.bound) {
    throw new InputError("--certificate proves a lower bound, which --no-bound rules out");
  }
  assertOutputFlags({ "--out": out, "--draw": draw, "--certificate": certificate }, files, flags);
}

/** Warns if the certificate has reached its size limit, or proves less than the solver itself did. */
function warnAboutWeakCertificate(
  path: string,
  { lowerBound, stoppedBy }: SerializedProof,
  solverBound: number,
): void {
  if (stoppedBy === "size") printWarning(`${path} has reached the size limit of certificates`);
  if (lowerBound >= solverBound) return;
  printWarning(
    `${path} proves a bound of ${lowerBound}; without a certificate, ${solverBound} is proven`,
  );
}
