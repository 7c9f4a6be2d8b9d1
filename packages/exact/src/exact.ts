import {
  type Answer,
  type Context,
  type Instance,
  pruneLeaves,
  type Solver,
  createTreeFromSteinerNodes,
} from "@steiner12/graph";
import { type InitialSolution, findInitialSolution } from "@steiner12/local-search";
import { runUntilStopped } from "./work.ts";
import { ExactSolverState } from "./solver-state.ts";

/**
 * An instance with at least this many edges starts from the tree of `six-phase`, so that a run that
 * is stopped early has a good tree. On a smaller one that would only delay the proof, because the
 * relaxation gives its first trees about as soon.
 */
const MIN_EDGES_FOR_WARM_START = 2000;

/**
 * Finds an optimal tree and proves it, by reductions, a Lagrangian bound, branch-and-cut on the
 * non-terminals, and a dynamic program for narrow instances. `solveToOptimality` below is the
 * outline.
 *
 * Source: the bound relaxes the directed cut model of Wong, "A dual ascent approach for Steiner
 * tree problems on a directed graph", Mathematical Programming, 1984. bound/pdhg.ts names the
 * sources of the method that solves the relaxation.
 * Guarantee: an optimal tree or, if it is stopped, its best tree and a proven lower bound.
 * Time: exponential at worst. Each round of the bound is linear.
 * Tested against brute force and Dreyfus and Wagner's dynamic program, and each rule alone.
 */
export const exact: Solver<Answer> = {
  name: "exact",
  description: "Branch-and-bound: an optimal tree, or the best found and a proven bound",
  options: {},
  claimedRatio: 1,
  anytime: true,
  solve(instance, context) {
    if (instance.terminals.length < 2) return { steinerNodes: [], lowerBound: 0 };
    if (instance.edgeCount < MIN_EDGES_FOR_WARM_START) return solveToOptimality(instance, context);
    const { answer, start } = findInitialSolution(instance, { ...context, progress: () => {} });
    if (start === undefined) return { ...answer, lowerBound: 0, stoppedEarly: "the proof" };
    const { tree, lowerBound } = start;
    context.progress({ cost: tree.cost, lowerBound });
    if (tree.cost === lowerBound) return { edges: tree.edges, lowerBound };
    return solveToOptimality(instance, context, start);
  },
};

function solveToOptimality(instance: Instance, context: Context, start?: InitialSolution): Answer {
  const state = new ExactSolverState(instance, context);
  runUntilStopped(() => {
    // Reduce the instance, and split what is left into independent components (reductions/).
    state.presolveInstance();
    // Let local search improve the tree between the steps of the next two stages.
    state.enableLocalSearch(start);
    // Bound each component by its relaxation, and round the relaxation to trees (bound/).
    state.solveRelaxations();
    // Close each component's gap by branching (search/) or by dynamic programming (treewidth/).
    state.searchComponents();
  });
  const { edges, cost } =
    start !== undefined && start.tree.cost <= state.getCost()
      ? start.tree
      : pruneLeaves(instance, createTreeFromSteinerNodes(instance, state.getSteinerNodes()));
  const bound = Math.max(state.getLowerBound(), start?.lowerBound ?? 0);
  return { edges, lowerBound: bound, stoppedEarly: bound < cost ? "the proof" : undefined };
}
