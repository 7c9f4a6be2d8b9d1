// Every run of every solver goes through this file. It calls the solver, computes the cost of its
// answer, and has the tree verified, so that no reported cost rests on a solver's word.
import { flattenEdges } from "../structures/adjacency.ts";
import { isIterable } from "../structures/arrays.ts";
import { computeCountingBound } from "../counting-bound.ts";
import { InputError, InvalidAnswerError } from "../errors.ts";
import type { Instance } from "../instance.ts";
import { type Options, resolveOptions } from "../options.ts";
import { createRandom, type Random } from "../random.ts";
import type { Answer, Context, Progress, Solver, Trace } from "./solver.ts";
import { type Tree, createTreeFromEdges, createTreeFromSteinerNodes } from "../tree.ts";
import { verifyTree } from "../verify.ts";
import { trackContextUsage } from "./context-usage.ts";

// Node and browsers both have `performance`, but the language's own types do not declare it.
declare const performance: { now(): number };

/** How to run a solver. */
export interface RunSettings {
  readonly options?: Options;
  /** The default is 1. */
  readonly seed?: number;
  /** In seconds. The solver is signalled to stop at this limit, but is not forced to. */
  readonly timeLimit?: number;
  /** Once this returns true, the solver is signalled to stop, as at the time limit. */
  readonly isInterrupted?: () => boolean;
  readonly onProgress?: (update: Progress) => void;
  /**
   * For built-in solvers only: their lower bound is trusted, and they get the instance itself.
   * Any other solver gets a copy, so that it cannot change what its tree is checked against.
   */
  readonly trusted?: boolean;
}

/** A verified tree, with what is proven about it. */
export interface Run {
  readonly tree: Tree;
  readonly lowerBound: number;
  /** Whether the lower bound equals the cost. */
  readonly optimal: boolean;
  /** The solver's own time, without the checks. */
  readonly seconds: number;
  readonly stoppedEarly?: string;
  readonly trace?: Trace;
  /** Why the trace that a plug-in returned was discarded. */
  readonly traceError?: string;
  /** Whether the solver drew from `context.random` or, if it is a plug-in, read `context.seed`. */
  readonly randomised?: boolean;
}

/** Times a solver and verifies its answer. Throws `InvalidAnswerError` if that is not a tree. */
export function runSolver(
  solver: Solver<Answer>,
  instance: Instance,
  settings: RunSettings = {},
): Run {
  const { answer, finish } = startSolver(solver, instance, settings);
  return finish(answer);
}

/** Does what `runSolver` does, for a solver that may answer with a promise. */
export async function runSolverAsync(
  solver: Solver,
  instance: Instance,
  settings: RunSettings = {},
): Promise<Run> {
  const { answer, finish } = startSolver(solver, instance, settings);
  return finish(answer instanceof Promise ? await answer : answer);
}

/** Makes the context that a solver gets for one run. The time limit counts from this call. */
export function createContext(solver: Solver, settings: RunSettings = {}): Context {
  const { seed = 1, timeLimit = Infinity, isInterrupted: interrupted, onProgress } = settings;
  const deadline = Date.now() + 1000 * timeLimit;
  let random: Random | undefined;
  return {
    options: resolveOptions(solver, settings.options),
    seed,
    // Seeding costs more than solving a small instance, and most solvers never draw a number.
    random() {
      random ??= createRandom("solver", seed);
      return random();
    },
    deadline,
    shouldStop: () => (deadline < Infinity && Date.now() >= deadline) || interrupted?.() === true,
    progress: onProgress ?? (() => {}),
  };
}

function startSolver<Returned extends Answer | Promise<Answer>>(
  solver: Solver<Returned>,
  instance: Instance,
  settings: RunSettings,
): { answer: Returned; finish: (answer: Answer) => Run } {
  const input = settings.trusted ? instance : copyInstance(instance);
  const { context, usage } = trackContextUsage(createContext(solver, settings), settings.trusted);
  const startTime = performance.now();
  const finishRun = (answer: Answer): Run => {
    const seconds = (performance.now() - startTime) / 1000;
    const tree = toVerifiedTree(instance, answer);
    const solverBound = settings.trusted ? (answer.lowerBound ?? 0) : 0;
    const lowerBound = Math.max(solverBound, computeCountingBound(instance));
    if (lowerBound > tree.cost) {
      throw new InvalidAnswerError(`the lower bound ${lowerBound} is above the cost ${tree.cost}`);
    }
    const { trace } = answer;
    // A plug-in that obeys `shouldStop` need not set `stoppedEarly` itself.
    const stoppedEarly = answer.stoppedEarly ?? (usage.wasStopRequested ? "the search" : undefined);
    const randomised = usage.hasDrawn || usage.seedReads > 0;
    const optimal = lowerBound === tree.cost;
    return { tree, lowerBound, optimal, seconds, stoppedEarly, trace, randomised };
  };
  return { answer: solver.solve(input, context), finish: finishRun };
}

function copyInstance(instance: Instance): Instance {
  return Object.freeze({
    ...instance,
    offsets: instance.offsets.slice(),
    neighbours: instance.neighbours.slice(),
    terminals: instance.terminals.slice(),
    isTerminal: instance.isTerminal.slice(),
  });
}

function toVerifiedTree(instance: Instance, answer: Answer): Tree {
  let tree: Tree;
  try {
    tree = toTree(instance, answer);
  } catch (error) {
    throw error instanceof InputError ? new InvalidAnswerError(error.message) : error;
  }
  const verification = verifyTree(instance, tree);
  if (!verification.valid)
    throw new InvalidAnswerError(`${verification.reason} (nodes count from 0)`);
  return tree;
}

/** Turns an answer into a tree and computes its cost, but does not verify it. */
export function toTree(instance: Instance, answer: Answer): Tree {
  if (typeof answer === "object" && answer !== null) {
    if ("edges" in answer && isIterable(answer.edges)) {
      return createTreeFromEdges(instance, flattenEdges(instance.nodeCount, answer.edges));
    }
    if ("steinerNodes" in answer && isIterable(answer.steinerNodes)) {
      return createTreeFromSteinerNodes(instance, answer.steinerNodes);
    }
  }
  throw new InvalidAnswerError(
    "expected { steinerNodes: [...] } or { edges: [...] } as the answer",
  );
}
