import { readText, verifySolution } from "@steiner12/formats";
import type { Instance } from "@steiner12/graph";
import type { Command } from "commander";
import {
  addInputFlags,
  checkStandardInput,
  getDoubtsField,
  type InputFlags,
  readInput,
  getInputLabel,
} from "../input.ts";
import { printOutput } from "../output.ts";

interface Flags extends InputFlags {
  readonly certificate?: string;
  readonly json?: boolean;
}

/** What `--json` prints. The bound is the certified one, so without a certificate there is none. */
type VerificationResult =
  | { readonly cost: number; readonly lowerBound?: number; readonly optimal: boolean }
  | { readonly valid: false; readonly optimal: false; readonly reason: string };

const EXAMPLES = `
Examples:
  steiner12 solve a.stp --out tree.sol && steiner12 verify a.stp tree.sol
  steiner12 solve a.stp --json | steiner12 verify a.stp -
  steiner12 solve a.stp --solver exact --out tree.sol --certificate proof.json
  steiner12 verify a.stp tree.sol --certificate proof.json

Give the same input flags as to solve. Exit status: 0 valid, 1 invalid, 2 unreadable.`;

/** Adds the command `verify`. */
export function addVerify(program: Command): void {
  const command = program
    .command("verify")
    .description("check a tree and its cost, and the certificate of a lower bound")
    .argument("<file>", "the instance; - is standard input")
    .argument("<solution>", "in any format that `solve` writes; - is standard input")
    .option("--certificate <file>", "also check this proof of a lower bound")
    .option("--json", "print one line of JSON");
  addInputFlags(command).addHelpText("after", EXAMPLES).action(runVerify);
}

async function runVerify(file: string, solution: string, flags: Flags): Promise<void> {
  const { certificate, json } = flags;
  checkStandardInput([file, solution, certificate ?? ""], flags);
  const namedInstance = await readInput(file, flags);
  const tree = await verifySolution(solution, namedInstance);
  let result: VerificationResult;
  if (!tree.valid) result = { valid: false, optimal: false, reason: tree.reason };
  else if (certificate === undefined) result = { cost: tree.cost, optimal: false };
  else result = await checkBound(namedInstance.instance, tree.cost, certificate);
  if ("reason" in result) process.exitCode = 1;
  const lines = json
    ? [JSON.stringify({ ...result, ...getDoubtsField(namedInstance.doubts) })]
    : [formatResult(result), ...namedInstance.doubts.map((doubt) => `doubt: ${doubt}`)];
  await printOutput(`${lines.join("\n")}\n`);
}

async function checkBound(
  instance: Instance,
  cost: number,
  path: string,
): Promise<VerificationResult> {
  const { parseCertificate, verifyCertificate } = await import("@steiner12/certificate");
  const name = getInputLabel(path);
  const certificateResult = verifyCertificate(
    instance,
    parseCertificate(await readText(path), name),
    name,
  );
  if (!certificateResult.valid)
    return { valid: false, optimal: false, reason: `${name}: ${certificateResult.reason}` };
  const { lowerBound } = certificateResult;
  if (lowerBound > cost) throw new Error(`the bound ${lowerBound} is above the cost ${cost}`);
  return { cost, lowerBound, optimal: lowerBound === cost };
}

function formatResult(result: VerificationResult): string {
  if ("reason" in result) return `invalid: ${result.reason}`;
  const { cost, lowerBound, optimal } = result;
  const tree = `valid: a tree on all terminals, of cost ${cost}`;
  if (lowerBound === undefined) return tree;
  return optimal
    ? `${tree}\noptimal, certified: no tree costs less than ${lowerBound}`
    : `${tree}\ncertified lower bound: ${lowerBound}, so the optimum is between ${lowerBound} and ${cost}`;
}
