// Runs `exact`, which can take exponential time, off the page's thread.
import { exact } from "@steiner12/exact";
import { type Instance, runSolver, type Tree } from "@steiner12/graph";
import { serveJobs } from "./serve.ts";

export interface OptimumJob {
  readonly instance: Instance;
  /** In seconds. */
  readonly timeLimit: number;
}

/** The tree is optimal only if its cost equals the lower bound. */
export interface OptimumResult {
  readonly tree: Tree;
  readonly lowerBound: number;
}

serveJobs(({ instance, timeLimit }: OptimumJob): OptimumResult => {
  const { tree, lowerBound } = runSolver(exact, instance, { timeLimit, trusted: true });
  return { tree, lowerBound };
});
