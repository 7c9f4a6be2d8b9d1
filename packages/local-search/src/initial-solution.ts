import {
  type Answer,
  type Context,
  computeCountingBound,
  type Instance,
  resolveOptions,
  TimeLimit,
  type Tree,
  toTree,
} from "@steiner12/graph";
import { sixPhase, type SixPhaseOptions } from "@steiner12/six-phase";

/**
 * Up to this many nodes and edges, the bound is computed even after the time limit: it is quick.
 */
const MAX_UNINTERRUPTED_SIZE = 100_000;

export interface InitialSolution {
  readonly tree: Tree;
  /** The counting bound. */
  readonly lowerBound: number;
}

/**
 * Runs `six-phase` for a solver that goes on from its tree. If the time has run out, the result has
 * no `start`, and that solver should return `answer` as its own.
 */
export function findInitialSolution(
  instance: Instance,
  context: Context,
): { answer: Answer; start?: InitialSolution } {
  const options = resolveOptions(sixPhase, {}) as SixPhaseOptions;
  const answer = { ...sixPhase.solve(instance, { ...context, options }), trace: undefined };
  const isLarge = instance.nodeCount + instance.edgeCount > MAX_UNINTERRUPTED_SIZE;
  const timeLimit = new TimeLimit({ shouldStop: () => isLarge && context.shouldStop() });
  if (timeLimit.isReached()) return { answer };
  const lowerBound = computeCountingBound(instance, timeLimit);
  if (timeLimit.isReached()) return { answer };
  return { answer, start: { tree: toTree(instance, answer), lowerBound } };
}
