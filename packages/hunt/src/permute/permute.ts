// The outline of `permute`: sample random node orders, search for the worst, and bound the optimum.
import { exceedsRatio, type Instance } from "@steiner12/graph";
import { startProgress } from "@steiner12/runner/progress";
import { monitorTasks } from "../target/monitor.ts";
import { SharedState } from "../target/shared-state.ts";
import { type PoolSettings, SolverPool } from "../target/solver-pool.ts";
import type { EvaluatedOrder, OrderStatistics } from "./order-search.ts";

export interface PermuteSettings extends PoolSettings {
  /** The number of random orders. */
  readonly count: number;
  /** The number of orders that the search tries. */
  readonly steps: number;
  /** The seconds for the runs of the solver. The random orders get at most half. */
  readonly timeLimit?: number;
  /** The seconds for `exact`. */
  readonly optimumTimeLimit: number;
  /** An abort ends the runs, and the result covers those that have finished. */
  readonly signal?: AbortSignal;
}

export interface PermuteResult {
  readonly label: string;
  /** It is present only if it is proven. */
  readonly optimum?: number;
  readonly lowerBound: number;
  /** The cost in the input's own order. */
  readonly inputCost: number;
  /** The cost of each random order. */
  readonly costs: readonly number[];
  readonly stepCount: number;
  /** The worst of the input's order, the random orders and the search's orders. */
  readonly worst: EvaluatedOrder;
  readonly stoppedRunCount: number;
  readonly isRandomised: boolean;
  /** It is present if the worst cost exceeds the claimed ratio against a verified tree. */
  readonly claimViolation?: { readonly claimedRatio: number; readonly upperBound: number };
}

/**
 * Runs a solver on many numberings of `instance`. The result does not depend on `jobs`. Throws a
 * `SolverFailure` with the renumbered instance if the solver fails.
 */
export async function permuteNodes(
  instance: Instance,
  settings: PermuteSettings,
): Promise<PermuteResult> {
  await using pool = await SolverPool.open(settings);
  const { label, claimedRatio } = pool.identity;
  const { inputRun, samples, search } = await runOrderTasks(pool, instance, settings);
  const statistics = [inputRun, ...samples, search];
  const { worst } = search;

  const state = SharedState.withCapacity({ nodeCount: 0, edgeCount: 0 });
  const bounds = await monitorTasks({ states: [state], signal: settings.signal }, () =>
    pool.runTask("boundOptimum", { instance, timeLimit: settings.optimumTimeLimit }, state),
  );
  const upperBound = statistics
    .flatMap(({ costs }) => costs)
    .reduce((minCost, cost) => Math.min(minCost, cost), bounds.upperBound);
  const violatesClaim =
    claimedRatio !== undefined &&
    !worst.hasStoppedEarly &&
    exceedsRatio(worst.cost, upperBound, claimedRatio);
  return {
    label,
    optimum: upperBound === bounds.lowerBound ? upperBound : undefined,
    lowerBound: bounds.lowerBound,
    inputCost: inputRun.worst.cost,
    costs: samples.flatMap(({ costs }) => costs),
    stepCount: search.costs.length,
    worst,
    stoppedRunCount: statistics.reduce((sum, { stoppedRunCount }) => sum + stoppedRunCount, 0),
    isRandomised: statistics.some(({ isRandomised }) => isRandomised),
    claimViolation: violatesClaim ? { claimedRatio, upperBound } : undefined,
  };
}

async function runOrderTasks(
  pool: SolverPool,
  instance: Instance,
  { count, steps, jobs, timeLimit = Infinity, signal }: PermuteSettings,
): Promise<{ inputRun: OrderStatistics; samples: OrderStatistics[]; search: OrderStatistics }> {
  const states = Array.from({ length: Math.min(jobs, count) }, () =>
    SharedState.withCapacity(instance),
  );
  const progress = startProgress("orders", 1 + count + steps);
  const startTime = performance.now();
  let completedRunCount = 0;
  const onPoll = (runCount: number): void => {
    progress.advance(runCount - completedRunCount);
    completedRunCount = runCount;
  };
  const runStage = <Result>(timeFraction: number, action: () => Promise<Result>) => {
    const remainingSeconds = timeFraction * timeLimit - (performance.now() - startTime) / 1000;
    return monitorTasks({ states, timeLimit: remainingSeconds, signal, onPoll }, action);
  };
  const getFirstIndex = (job: number): number => Math.floor((job * count) / states.length);

  try {
    const inputRun = await pool.runTask("evaluateInputOrder", { instance }, states[0]);
    const samples = await runStage(1 / 2, () =>
      Promise.all(
        states.map((state, job) => {
          const range = { firstIndex: getFirstIndex(job), endIndex: getFirstIndex(job + 1) };
          return pool.runTask("sampleOrders", { instance, ...range }, state);
        }),
      ),
    );
    // Each task returns its last order with the highest cost, so the last of all is selected too.
    const { worst: start } = [inputRun, ...samples].reduce((a, b) =>
      b.worst.cost >= a.worst.cost ? b : a,
    );
    const search = await runStage(1, () =>
      pool.runTask("searchOrders", { instance, start, stepCount: steps }, states[0]),
    );
    return { inputRun, samples, search };
  } finally {
    progress.stop();
  }
}
