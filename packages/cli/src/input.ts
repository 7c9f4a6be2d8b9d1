// The flags that say how to read an instance, and reading one with them.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import {
  INSTANCE_FORMATS,
  LAYOUT_KEYS,
  type LayoutOptions,
  readInstance,
  type ReadResult,
} from "@steiner12/formats";
import { InputError } from "@steiner12/graph";
import { type Command, InvalidArgumentError } from "commander";
import { printWarning } from "./output.ts";

export interface InputFlags extends LayoutOptions {
  readonly terminals?: string;
  readonly unitWeights?: boolean;
  readonly undirected?: boolean;
}

/** Adds the flags of every command that reads instances. */
export function addInputFlags(command: Command): Command {
  const createConflictCheck = (value: boolean) => (): void => {
    if (command.getOptionValue("header") !== !value) return;
    throw new InputError("--header and --no-header contradict each other");
  };
  // These must come before the options, whose own listeners overwrite the earlier value.
  command
    .on("option:header", createConflictCheck(true))
    .on("option:no-header", createConflictCheck(false));
  return command
    .option("--terminals <file-or-list>", "the terminals, in place of the file's own: a,b,c")
    .option("--unit-weights", "make every listed pair an edge, whatever its weight")
    .option("--undirected", "read a directed file's arcs as edges")
    .option(
      "--format <name>",
      `the format, if it is not to be detected: ${INSTANCE_FORMATS.join(", ")}`,
    )
    .option("--encoding <name>", "the encoding, such as latin1 or shift_jis; the default is utf-8")
    .option("--separator <text>", "the separator of a table's cells: punctuation, tab or space")
    .option("--comment <prefix>", "the prefix of a comment in a table, or none")
    .option("--skip-lines <n>", "ignore this many lines at the top of a table", parseLineCount)
    .option("--header", "a table's first row names its columns")
    .option("--no-header", "a table's first row is data")
    .option("--columns <a,b[,weight]>", "an edge list's endpoints and weight, by name or number")
    .option("--weight <name>", "the attribute or column of weights, in which 0 and 2 mean no edge")
    .option("--missing <values>", "the cells that denote a missing endpoint, such as NA, or none")
    .option("--link-by <key>", "what links in JSON refer to: id, index or position")
    .option(
      "--ignore-counts",
      "accept a file that lists fewer edges or terminals than it declares",
    );
}

function parseLineCount(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a non-negative integer.");
}

/** Reads an instance as the flags say, and prints any warnings on standard error. */
export function readInput(file: string, flags: InputFlags): Promise<ReadResult> {
  const { terminals, unitWeights, undirected } = flags;
  const layout: LayoutOptions = Object.fromEntries(LAYOUT_KEYS.map((key) => [key, flags[key]]));
  const onWarning = (message: string): void => printWarning(`warning: ${message}`);
  return readInstance(file, { ...layout, terminals, unitWeights, undirected, onWarning });
}

/** Returns the arguments with which another command, run in any directory, reads the same instance. */
export function getInputArguments(file: string, flags: InputFlags): string[] {
  const { terminals } = flags;
  const resolvedFlags = {
    ...flags,
    terminals: terminals !== undefined && existsSync(terminals) ? resolve(terminals) : terminals,
  };
  const args = [resolve(file)];
  for (const key of ["terminals", "unitWeights", "undirected", ...LAYOUT_KEYS] as const) {
    const value = resolvedFlags[key];
    const flag = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    if (value === true) args.push(`--${flag}`);
    else if (value === false) args.push(...(key === "header" ? ["--no-header"] : []));
    else if (value !== undefined) args.push(`--${flag}`, String(value));
  }
  return args;
}

/** Returns the field that a line of JSON gets if there are doubts about its file's data. */
export function getDoubtsField(doubts: readonly string[]): { doubts?: readonly string[] } {
  return doubts.length === 0 ? {} : { doubts };
}

/** Throws `InputError` if more than one of the inputs is "-", which stands for standard input. */
export function checkStandardInput(files: readonly string[], { terminals }: InputFlags): void {
  if ([...files, terminals].filter((file) => file === "-").length < 2) return;
  throw new InputError('"-" is given twice, but standard input can be read only once');
}

/** Returns the name of `file` in messages. */
export function getInputLabel(file: string): string {
  return file === "-" ? "standard input" : file;
}
