import {
  type Answer,
  type Context,
  exceedsRatio,
  formatRatio,
  getClaimedRatio,
  getErrorMessage,
  haveSameItems,
  type Instance,
  type Options,
  resolveOptions,
  type Run,
  runSolverAsync,
  type Solver,
} from "@steiner12/graph";
import { bruteForceOptimum } from "./brute-force.ts";
import { checkChains, listChainFactories, MAX_SHORT_COPY_COUNT } from "./chains.ts";
import { listEdgeCases, type TestCase } from "./edge-cases.ts";
import { formatInstance } from "./format-instance.ts";
import { smallInstances } from "./small-instances.ts";

/** The second argument of `assertConformance`. */
export interface ConformanceSettings {
  /** The solver's options. */
  readonly options?: Options;
  /** The number of random instances. The default is 200. */
  readonly instances?: number;
  /** The seed of the random instances and of the solver. The default is 1. */
  readonly seed?: number;
  /** The seconds for each run. The default is 10, or 0.1 for a solver that is marked `anytime`. */
  readonly timeLimit?: number;
  /** Whether the solver must also find the optimum of each edge case. */
  readonly optimalOnEdgeCases?: boolean;
}

/** What was checked for a solver that has passed. */
export interface ConformanceReport {
  readonly instances: number;
  /** The number of runs that reached the time limit. Only their validity was checked. */
  readonly stoppedEarly: number;
  /** The number of worst-case chains that stayed below their full length, as the solver is slow. */
  readonly truncatedChains: number;
  /** The highest cost / optimum among the runs that finished. */
  readonly worstRatio: number;
}

interface CaseChecks {
  readonly checksDeterminism: boolean;
  readonly requiresOptimum?: boolean;
}

/**
 * Checks, on edge cases, worst-case chains and random instances, that a solver returns valid trees,
 * is deterministic, respects its claimed ratio and does not modify its input. It rejects with the
 * first violation and its instance, so it works in any test runner.
 */
export async function assertConformance(
  solver: Solver,
  settings: ConformanceSettings = {},
): Promise<ConformanceReport> {
  const { instances = 200, seed = 1, optimalOnEdgeCases = false } = settings;
  const timeLimit = settings.timeLimit ?? (solver.anytime ? 0.1 : 10);
  const options = resolveOptions(solver, settings.options);
  const claim = getClaimedRatio(solver, options);
  const report = { instances: 0, stoppedEarly: 0, truncatedChains: 0, worstRatio: 1 };

  const checkCase = async (testCase: TestCase, checks: CaseChecks): Promise<Run> => {
    const { name, instance, optimum } = testCase;
    const runCase = (): Promise<Run> =>
      runSolverAsync(withAnswerChecks(solver, testCase), instance, { options, seed, timeLimit });
    report.instances++;
    try {
      const run = await runCase();
      if (run.stoppedEarly !== undefined) {
        report.stoppedEarly++;
        return run;
      }
      if (checks.checksDeterminism) assertSameTree(run, await runCase());
      assertRatio(run, testCase, claim);
      if (checks.requiresOptimum) assertOptimal(run, testCase);
      if (optimum > 0) report.worstRatio = Math.max(report.worstRatio, run.tree.cost / optimum);
      return run;
    } catch (cause) {
      const message = `${solver.name} fails on ${name}: ${getErrorMessage(cause)}`;
      throw new Error(`${message}${formatInstance(instance)}`, { cause });
    }
  };

  for (const testCase of listEdgeCases()) {
    await checkCase(testCase, { checksDeterminism: true, requiresOptimum: optimalOnEdgeCases });
  }
  for (const createCase of listChainFactories()) {
    const isComplete = await checkChains(createCase, claim, (testCase, copyCount) =>
      checkCase(testCase, { checksDeterminism: copyCount <= MAX_SHORT_COPY_COUNT }),
    );
    if (!isComplete) report.truncatedChains++;
  }
  for (const testCase of listRandomCases(instances, seed)) {
    await checkCase(testCase, { checksDeterminism: true });
  }
  return report;
}

function listRandomCases(count: number, seed: number): TestCase[] {
  return Array.from(smallInstances(count, seed), (instance, i) => ({
    name: `random instance ${i + 1} of seed ${seed}`,
    instance,
    optimum: bruteForceOptimum(instance),
  }));
}

/**
 * Wraps `solver` in the checks that a finished `Run` does not allow. A run contains neither the
 * solver's copy of the instance nor the lower bound that the solver stated.
 */
function withAnswerChecks(solver: Solver, { instance, optimum }: TestCase): Solver {
  const solveCopy = async (copy: Instance, context: Context): Promise<Answer> => {
    const answer = await solver.solve(copy, context);
    for (const field of ["offsets", "neighbours", "terminals", "isTerminal"] as const) {
      if (!haveSameItems(copy[field], instance[field])) {
        throw new Error(`it modified instance.${field}`);
      }
    }
    if ((answer?.lowerBound ?? 0) > optimum) {
      throw new Error(`its lower bound ${answer.lowerBound} is above the optimum ${optimum}`);
    }
    if (answer?.stoppedEarly !== undefined && !context.shouldStop()) {
      throw new Error("it set stoppedEarly before its deadline");
    }
    return answer;
  };
  return { name: solver.name, options: solver.options, solve: solveCopy };
}

function assertSameTree(first: Run, second: Run): void {
  if (second.stoppedEarly !== undefined) return;
  if (haveSameItems(first.tree.edges, second.tree.edges)) return;
  throw new Error("two runs with one seed gave different trees (draw from context.random)");
}

function assertRatio({ tree }: Run, { optimum }: TestCase, claim: number | undefined): void {
  if (claim === undefined || !exceedsRatio(tree.cost, optimum, claim)) return;
  throw new Error(
    `cost ${tree.cost} against the optimum ${optimum} breaks its claimed ratio ${formatRatio(claim)}`,
  );
}

function assertOptimal({ tree }: Run, { optimum }: TestCase): void {
  if (tree.cost !== optimum) throw new Error(`cost ${tree.cost} is not the optimum ${optimum}`);
}
