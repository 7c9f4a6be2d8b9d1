import { writeFileAtomically } from "@steiner12/output";
import type { Bound, SerializedProof } from "@steiner12/runner/solve";
import type { Command } from "commander";
import { parseSeconds } from "../arguments.ts";
import { describeBound } from "../describe.ts";
import { addInputFlags, getDoubtsField, type InputFlags } from "../input.ts";
import { printOutput } from "../output.ts";
import { assertOutputFlags } from "../output-flags.ts";

interface Flags extends InputFlags {
  readonly timeLimit?: number;
  readonly json?: boolean;
  readonly certificate?: string;
}

const EXAMPLES = `
Examples:
  steiner12 bound large.stp --time-limit 60
  steiner12 bound *.gr --json
  steiner12 bound a.stp --certificate proof.json

On the time limit, Ctrl-C or SIGTERM it prints the best bound so far.`;

/** Adds the command `bound`. */
export function addBound(program: Command): void {
  const command = program
    .command("bound")
    .description("prove a lower bound on the optimum, without looking for a tree")
    .argument("<file...>", "instances, in any format that we read; - is standard input")
    .option("--time-limit <seconds>", "on each file", parseSeconds)
    .option("--certificate <file>", "write the proof of the bound, for `verify` to check")
    .option("--json", "print one line of JSON for each file");
  addInputFlags(command).addHelpText("after", EXAMPLES).action(printBounds);
}

async function printBounds(files: string[], flags: Flags): Promise<void> {
  const { timeLimit, certificate } = flags;
  assertOutputFlags({ "--certificate": certificate }, files, flags);
  const { findBound, findCertifiedBound } = await import("@steiner12/runner/solve");
  const { forEachFile, withProgress } = await import("../each-file.ts");
  const computeBound = certificate === undefined ? findBound : findCertifiedBound;
  await forEachFile(files, flags, async (file, readResult, signal) => {
    const { instance, doubts } = readResult;
    const { proof, ...bound } = await withProgress<Bound & { proof?: SerializedProof }>(
      file,
      (onNotification) => computeBound({ instance, timeLimit }, { signal, onNotification }),
    );
    if (certificate !== undefined && proof) await writeFileAtomically(certificate, proof.text);
    const details = { readResult, wasInterrupted: signal.aborted, certificate };
    if (!flags.json) return printOutput(describeBound(file, instance, bound, details));
    const seconds = Number(bound.seconds.toFixed(6));
    const stoppedEarly = bound.stoppedEarly ? "the bound" : undefined;
    const record = { file, ...bound, seconds, stoppedEarly, ...getDoubtsField(doubts) };
    return printOutput(`${JSON.stringify(record)}\n`);
  });
}
