import { paceText } from "@steiner12/formats";
import {
  type Answer,
  type Context,
  InputError,
  type Instance,
  IntList,
  InvalidAnswerError,
  getErrorMessage,
  type Solver,
  type Spec,
  verifyTree,
} from "@steiner12/graph";
import { formatCommandLine } from "../system/command-line.ts";
import { type Program, runInProcessGroup } from "../system/process-group.ts";
import { HubInstance } from "./hub.ts";
import { StderrTail } from "./stderr-tail.ts";
import { getFileStats } from "./file-stats.ts";

/** A program was stopped by the deadline or an interrupt, and gave no answer. */
export class ProgramTimeoutError extends Error {
  override name = "NoAnswerInTimeError";
}

/** An instance as a program gets it. */
interface ProgramInput {
  readonly nodeCount: number;
  formatInput(): Iterable<string>;
  /**
   * Checks the program's pairs (with nodes from 0) and its VALUE, and returns the pairs of the tree
   * in the original instance.
   */
  toTreeEdges(edges: Int32Array, value?: number): Int32Array;
}

/** The rules that a program follows. */
export interface ProgramProtocol {
  readonly prefix: string;
  /** The default of `Program.grace`. */
  readonly grace: number;
  /** The seed that the program gets, for the seed of the run. */
  convertSeed(seed: number): number;
  /** Returns undefined if the empty tree is the answer, so that the program need not be started. */
  createInput(instance: Instance): ProgramInput | undefined;
}

/** The rules for a program that knows that a non-edge costs 2. */
const EXEC_PROTOCOL: ProgramProtocol = {
  prefix: "exec:",
  grace: 1,
  convertSeed: (seed) => seed,
  createInput: (instance) => ({
    nodeCount: instance.nodeCount,
    formatInput: () => paceText(instance),
    // `runSolver` verifies every tree too, but its messages count nodes from 0 and programs from 1.
    toTreeEdges(edges, cost) {
      const verification = verifyTree(instance, { edges, cost }, (v) => String(v + 1));
      if (!verification.valid) throw new InvalidAnswerError(verification.reason);
      return edges;
    },
  }),
};

/** The rules of PACE 2018: https://pacechallenge.org/2018/steiner-tree/ */
const PACE_PROTOCOL: ProgramProtocol = {
  prefix: "pace:",
  grace: 30,
  // PACE's seeds are 0 to 2³² − 1, and a run's seed may be any integer, so this takes the
  // remainder.
  convertSeed: (seed) => seed >>> 0,
  // PACE's instances all have several terminals, so a program may fail on one that has fewer.
  createInput: (instance) =>
    instance.terminals.length < 2 ? undefined : new HubInstance(instance),
};

/** An executable file, whose label has no prefix, follows the rules of `exec:`. */
export function getProtocol(label: string): ProgramProtocol {
  return label.startsWith(PACE_PROTOCOL.prefix) ? PACE_PROTOCOL : EXEC_PROTOCOL;
}

/** A shell command as a solver: it reads PACE format, and prints the pairs of its tree. */
export function createProgramSolver(name: string, program: Program): Solver {
  const protocol = getProtocol(name);
  const solve = async (instance: Instance, context: Context): Promise<Answer> => {
    const programInput = protocol.createInput(instance);
    if (programInput === undefined) return { edges: new Int32Array() };
    const maxOutputLength = 2 ** 24 + 32 * instance.nodeCount;
    const stderrTail = new StderrTail();
    const { output, stopped, failure } = await runInProcessGroup({
      ...program,
      env: createEnvironment(protocol.convertSeed(context.seed), context.deadline),
      input: programInput.formatInput(),
      maxOutputLength,
      shouldStop: context.shouldStop,
      onStandardError(text) {
        stderrTail.add(text);
        context.progress({ message: stderrTail.lastLine });
      },
    });
    if (output.length > maxOutputLength) {
      throw new InvalidAnswerError("the program printed more than any tree needs");
    }
    if (failure !== undefined && !stopped) {
      const { summary } = stderrTail;
      throw new Error(`the program ended with ${failure}${summary && `: ${summary}`}`);
    }
    try {
      const edges = parseTree(programInput, output);
      return stopped ? { edges, stoppedEarly: "the program" } : { edges };
    } catch (error) {
      if (!stopped) throw error;
      const detail = output === "" ? "" : ` (${getErrorMessage(error)})`;
      throw new ProgramTimeoutError(`the program was stopped before it printed a tree${detail}`);
    }
  };
  return { name, options: {}, anytime: true, solve };
}

/** The command that runs an executable file, with each option as `--key=value`. */
export function formatExecutableCommand(file: string, { name, options }: Spec): string {
  if (((getFileStats(file)?.mode ?? 0) & 0o111) === 0) {
    throw new InputError(
      `solver ${name} is neither a JavaScript module nor executable. ` +
        `Make it executable, or give its command, as in "exec:python3 ${name}"`,
    );
  }
  const words = [file, ...Object.entries(options).map(([key, value]) => `--${key}=${value}`)];
  return formatCommandLine(words);
}

function createEnvironment(seed: number, deadline: number): Record<string, string> {
  const secondsLeft = Math.max(deadline - Date.now(), 0) / 1000;
  return {
    STEINER12_SEED: String(seed),
    STEINER12_TIME_LIMIT: deadline < Infinity ? String(secondsLeft) : "",
  };
}

function parseTree(programInput: ProgramInput, output: string): Int32Array {
  const endpoints = new IntList();
  let cost: number | undefined;
  for (const [index, line] of output.split("\n").entries()) {
    const text = line.trim();
    if (text === "" || /^(#|c\b)/.test(text)) continue;
    const value = /^VALUE\s+(\d+(\.\d*)?(e\+?\d+)?)$/i.exec(text);
    const pair = /^(\d+)\s+(\d+)$/.exec(text)?.slice(1).map(Number);
    if (value !== null) cost = Number(value[1]);
    else if (pair?.every((v) => v >= 1 && v <= programInput.nodeCount)) {
      for (const v of pair) endpoints.push(v - 1);
    } else {
      throw new InvalidAnswerError(
        `line ${index + 1} of the program's output: expected two nodes from 1 to ` +
          `${programInput.nodeCount}, got "${text.slice(0, 60)}"`,
      );
    }
  }
  return programInput.toTreeEdges(endpoints.getView(), cost);
}
