import { basename, extname } from "node:path";
import {
  formatCsv,
  formatLp,
  type NamedInstance,
  type NodeName,
  paceText,
  stpText,
} from "@steiner12/formats";
import { InputError, type Instance } from "@steiner12/graph";
import { writeFileAtomically } from "@steiner12/output";
import type { Command } from "commander";
import {
  addInputFlags,
  checkStandardInput,
  type InputFlags,
  readInput,
  getInputLabel,
} from "../input.ts";
import { printOutput, printWarning } from "../output.ts";
import { assertOutputFlags } from "../output-flags.ts";

interface Flags extends InputFlags {
  readonly out: string;
  readonly names?: string;
}

type Writer = (instance: Instance, comment: { name: string; remark?: string }) => Iterable<string>;

/** The writer for each extension. */
const WRITERS = new Map<string, Writer>([
  [".stp", (instance, comment) => stpText(instance, comment)],
  [".gr", (instance) => paceText(instance)],
  [".pace", (instance) => paceText(instance)],
  [".lp", (instance) => formatLp(instance)],
]);

const EXAMPLES = `
Examples:
  steiner12 convert edges.csv --terminals Ann,Bo,Zoë --out edges.stp --names names.csv
  steiner12 convert a.stp --out a.lp

STP and PACE list the edges alone. A program that does not know that every other pair costs 2
solves a different problem on them. The LP model has the non-edges, and the same optimum.`;

/** Adds the command `convert`. */
export function addConvert(program: Command): void {
  const command = program
    .command("convert")
    .description("write an instance as STP, as PACE, or as an integer program in LP format")
    .argument("<file>", "an instance, in any supported format; - is standard input")
    .requiredOption("--out <file>", "the file to write: .stp, .gr (PACE) or .lp")
    .option("--names <file>", "also write each node's number and its name in the input, as CSV");
  addInputFlags(command).addHelpText("after", EXAMPLES).action(runConvert);
}

/** Returns the writer that the extension of `--out` selects. Throws `InputError` for any other. */
export function getInstanceWriter(path: string): Writer {
  const writer = WRITERS.get(extname(path).toLowerCase());
  if (writer !== undefined) return writer;
  throw new InputError(`--out ${path}: the extension must be .stp, .gr (PACE) or .lp`);
}

async function runConvert(file: string, flags: Flags): Promise<void> {
  const { out, names } = flags;
  const write = getInstanceWriter(out);
  checkStandardInput([file], flags);
  assertOutputFlags({ "--out": out, "--names": names }, [file], flags);

  const namedInstance = await readInput(file, flags);
  // The new file numbers its nodes, so it gives no doubts about their names when it is read.
  const doubts = namedInstance.doubts.map((doubt) => `doubt: ${doubt}`);
  const remark = doubts.length > 0 ? doubts.join("; ") : undefined;
  await writeFileAtomically(
    out,
    write(namedInstance.instance, { name: basename(getInputLabel(file)), remark }),
  );
  for (const doubt of doubts) await printOutput(`${doubt}\n`);
  if (names !== undefined)
    await writeFileAtomically(names, formatCsv(listNodeNumbers(namedInstance), ["number", "name"]));
  else if (isRenumbered(namedInstance)) {
    printWarning(`${out} numbers the nodes from 1; --names FILE writes which name each number had`);
  }
}

function* listNodeNumbers({
  instance,
  names,
}: NamedInstance): Generator<{ number: number; name: NodeName }> {
  for (let v = 0; v < instance.nodeCount; v++) yield { number: v + 1, name: names.nameOf(v) };
}

function isRenumbered({ instance, names }: NamedInstance): boolean {
  for (let v = 0; v < instance.nodeCount; v++) if (names.nameOf(v) !== v + 1) return true;
  return false;
}
