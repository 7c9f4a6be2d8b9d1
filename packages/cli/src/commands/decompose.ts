import { InputError } from "@steiner12/graph";
import { writeFileAtomically } from "@steiner12/output";
import type { Command } from "commander";
import { parseSeconds, parseSeed } from "../arguments.ts";
import { addInputFlags, getDoubtsField, getInputLabel, type InputFlags } from "../input.ts";
import { printOutput } from "../output.ts";
import { assertOutputFlags } from "../output-flags.ts";

interface Flags extends InputFlags {
  readonly solver: string;
  readonly timeLimit?: number;
  readonly seed: number;
  readonly json?: boolean;
  readonly draw?: string;
}

const EXAMPLES = `
Examples:
  steiner12 generate tails:blocks=6 | steiner12 decompose -
  steiner12 decompose a.stp --solver six-phase --draw parts.svg
  steiner12 decompose *.stp --time-limit 10 --json

On the time limit, Ctrl-C or SIGTERM it decomposes the best tree so far.`;

/** Adds the command `decompose`. */
export function addDecomposeCommand(program: Command): void {
  const command = program
    .command("decompose")
    .description("cut a tree into stars and comets, by the paper's Path and Bridge steps")
    .argument("<file...>", "instances, in any format that we read; - is standard input")
    .option("--solver <solver>", "the solver whose tree is cut", "exact")
    .option("--time-limit <seconds>", "for the solver, on each file", parseSeconds)
    .option("--seed <n>", "for a randomised solver", parseSeed, 1)
    .option("--json", "print one line of JSON for each file")
    .option("--draw <file>", "draw the components (.svg)");
  addInputFlags(command).addHelpText("after", EXAMPLES).action(runDecompose);
}

async function runDecompose(files: string[], flags: Flags): Promise<void> {
  const { seed, timeLimit, draw } = flags;
  if (draw !== undefined && !draw.toLowerCase().endsWith(".svg")) {
    throw new InputError(`--draw ${draw}: the extension must be .svg`);
  }
  assertOutputFlags({ "--draw": draw }, files, flags);
  const { decomposeTree } = await import("@steiner12/hunt/decompose");
  const { formatParts, formatRunSummary, toJsonRecord } =
    await import("../format-decomposition.ts");
  const { openRunner } = await import("@steiner12/runner/solve");
  const { forEachFile, withProgress } = await import("../each-file.ts");
  const { label, solve } = await openRunner(flags.solver, process.cwd());

  await forEachFile(files, flags, async (file, { instance, names, doubts }, signal) => {
    if (draw !== undefined) (await import("@steiner12/drawing")).assertDrawable(instance);
    const run = await withProgress(file, (onNotification) =>
      solve({ instance, seed, timeLimit }, { signal, onNotification }),
    );
    const decomposition = decomposeTree(instance, run.tree);
    const title = `The tree of ${label} on ${getInputLabel(file)}`;
    const summary = formatRunSummary(run);
    if (draw !== undefined) {
      const { drawDecomposition } = await import("@steiner12/hunt/decompose/draw");
      const settings = { title, summary, getName: (node: number) => String(names.nameOf(node)) };
      const drawing = await drawDecomposition(instance, run.tree, decomposition, settings);
      await writeFileAtomically(draw, drawing);
    }
    if (flags.json) {
      const record = { file, solver: label, ...toJsonRecord(run, decomposition) };
      return printOutput(`${JSON.stringify({ ...record, ...getDoubtsField(doubts) })}\n`);
    }
    const lines = [
      `${title}: ${summary}.`,
      ...formatParts(decomposition, run.tree.cost),
      ...doubts.map((text) => `doubt: ${text}`),
    ];
    return printOutput(`${lines.join("\n")}\n`);
  });
}
