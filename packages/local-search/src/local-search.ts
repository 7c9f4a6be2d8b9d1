import {
  type Answer,
  type Context,
  type Solver,
  listSteinerNodes,
  TimeLimit,
} from "@steiner12/graph";
import { searchTree } from "./search.ts";
import { findInitialSolution } from "./initial-solution.ts";

const REPORT_INTERVAL_MILLISECONDS = 50;

/**
 * Simulated annealing over the set of non-terminals, from the `six-phase` tree.
 *
 * Source: Kirkpatrick, Gelatt and Vecchi, "Optimization by Simulated Annealing", Science, 1983.
 * Guarantee: never worse than `six-phase`, whose ratio it inherits.
 * Time: that of `six-phase`, and then as long as it is given. See search.ts for the cost of a step.
 * Tested against brute force, and against counting the components from scratch after every step.
 */
export const localSearch: Solver<Answer, { steps: number }> = {
  name: "local-search",
  description: "Improves the six-phase tree by annealing, for as long as it is given",
  options: {
    steps: {
      default: 0,
      min: 0,
      integer: true,
      description: "flips to try; 0 uses the whole time limit, or a budget by size without one",
    },
  },
  claimedRatio: 5 / 4,
  anytime: true,
  solve(instance, context) {
    const { answer, start } = findInitialSolution(instance, context);
    const interruptedStage = answer.stoppedEarly ?? "the search";
    if (start === undefined) return { ...answer, stoppedEarly: interruptedStage };
    const { lowerBound } = start;
    if (start.tree.cost === lowerBound) return { edges: start.tree.edges };
    const timeLimit = new TimeLimit(context);
    const improvedTree = searchTree(instance, listSteinerNodes(instance, start.tree), {
      steps: context.options.steps || undefined,
      random: context.random,
      timeLimit,
      target: lowerBound,
      onCost: createProgressReporter(context, lowerBound),
    });
    const tree = improvedTree ?? start.tree;
    const wasInterrupted =
      (timeLimit.wasReached || answer.stoppedEarly !== undefined) && tree.cost > lowerBound;
    return { edges: tree.edges, stoppedEarly: wasInterrupted ? interruptedStage : undefined };
  },
};

function createProgressReporter({ progress }: Context, lowerBound: number): (cost: number) => void {
  let reportedCost = Infinity;
  let nextReportTime = 0;
  return (cost) => {
    if (cost === reportedCost || Date.now() < nextReportTime) return;
    reportedCost = cost;
    nextReportTime = Date.now() + REPORT_INTERVAL_MILLISECONDS;
    // Clearing the message keeps the last one of `six-phase` from staying on the screen.
    progress({ cost, lowerBound, message: undefined });
  };
}
