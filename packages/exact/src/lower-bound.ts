/** The bound that `exact` has before it branches, for callers that need no tree from it. */
import { type Context, computeCountingBound, type Instance, type Tree } from "@steiner12/graph";
import { runUntilStopped } from "./work.ts";
import { ExactSolverState } from "./solver-state.ts";

/**
 * The quick bound gets this work for each node and each edge endpoint. More would give a better
 * bound and a slower `solve`. This value pays for about 150 PDHG steps, which a grid needs to bring
 * its gap to 2%.
 */
const WORK_PER_SIZE = 250;
/** The quick bound spends no more than this, about half a second, so that `solve` stays quick. */
const MAX_WORK = 1.5e7;
/**
 * If `MAX_WORK` leaves less than this for each node and edge endpoint, the quick bound is not
 * tried, because the relaxation then seldom overtakes the counting bound.
 */
const MIN_WORK_PER_SIZE = 70;
/**
 * An instance with at most this many nodes is tried however many edges it has, because the
 * reductions delete many links of a dense instance, and it needs no long cuts. With more nodes, the
 * reductions alone could use up the work.
 */
const MAX_DENSE_NODES = 2000;

/**
 * A proven lower bound on the optimum, which is never below the counting bound. It runs until the
 * relaxation stops improving, so it needs no time limit.
 */
export function computeLowerBound(instance: Instance, context: Context): number {
  if (instance.terminals.length < 2) return 0;
  const countingBound = computeCountingBound(instance);
  const state = new ExactSolverState(instance, context);
  runUntilStopped(() => {
    state.presolveInstance();
    state.solveRelaxations();
  });
  return Math.max(state.getLowerBound(), countingBound);
}

/** What `computeQuickBound` has proven. */
export interface QuickBound {
  /** A proven lower bound, which may be below the counting bound. */
  readonly lowerBound: number;
  /** Whether the relaxation ran to completion. If it did not, more work may prove more. */
  readonly isFinished: boolean;
}

/**
 * The bound that a small work limit proves. A large instance gets no work, and the bound 0. Once
 * the given tree is proven optimal in a component of the instance, that component gets no more
 * work.
 */
export function computeQuickBound(instance: Instance, tree: Tree, context: Context): QuickBound {
  if (instance.terminals.length < 2) return { lowerBound: 0, isFinished: true };
  const size = instance.nodeCount + 2 * instance.edgeCount;
  const isWithinWorkLimit =
    MIN_WORK_PER_SIZE * size <= MAX_WORK || instance.nodeCount <= MAX_DENSE_NODES;
  if (!isWithinWorkLimit) return { lowerBound: 0, isFinished: false };
  const state = new ExactSolverState(instance, context, Math.min(WORK_PER_SIZE * size, MAX_WORK));
  let isFinished = false;
  runUntilStopped(() => {
    state.presolveInstance();
    state.startFrom(tree);
    state.solveRelaxations();
    isFinished = true;
  });
  return { lowerBound: state.getLowerBound(), isFinished };
}
