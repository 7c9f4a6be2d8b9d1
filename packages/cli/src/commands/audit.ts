import type { AuditResult } from "@steiner12/experiments/audit";
import type { Command } from "commander";
import { parseSeconds } from "../arguments.ts";
import { logToStandardError, printOutput } from "../output.ts";
import { addResultsArgument, openResults, type ResultsFlags } from "../results.ts";

interface Flags extends ResultsFlags {
  readonly timeLimit: number;
  readonly json?: boolean;
  readonly out?: string;
}

const EXAMPLES = `
Examples:
  steiner12 audit results
  steiner12 audit my-sweep --out supplement

Exit status 1 means that some optimum is wrong, or could not be certified.`;

/** Adds the command `audit`. */
export function addAudit(program: Command): void {
  const command = program
    .command("audit")
    .description("certify each optimum in a directory of results")
    .option("--time-limit <seconds>", "on each instance", parseSeconds, 60)
    .option("--json", "print one line of JSON")
    .option("--out <dir>", "write the instances, trees, certificates and checker, for a referee");
  addResultsArgument(command).addHelpText("after", EXAMPLES).action(auditDirectory);
}

async function auditDirectory(directory: string, flags: Flags): Promise<void> {
  logToStandardError();
  const results = await openResults(directory, flags);
  const { auditResults } = await import("@steiner12/experiments/audit");
  const result = await auditResults(results, flags);
  if (result.uncertified.length > 0) process.exitCode = 1;
  await printOutput(`${flags.json ? JSON.stringify(result) : formatAudit(result, flags.out)}\n`);
}

function formatAudit(
  { optima, certified, withoutOptimum, uncertified }: AuditResult,
  out?: string,
): string {
  const lines = [`${certified} of ${optima} optima are certified.`];
  for (const { instance, optimum, refuted, reason } of uncertified) {
    lines.push(`  ${instance}: ${optimum} is ${refuted ? "WRONG" : "not certified"}: ${reason}`);
  }
  if (withoutOptimum > 0) {
    lines.push(`Instances for which the directory states no optimum: ${withoutOptimum}.`);
  }
  if (out !== undefined)
    lines.push(`The supplement is in ${out}. Its README.md says how to check it.`);
  return lines.join("\n");
}
