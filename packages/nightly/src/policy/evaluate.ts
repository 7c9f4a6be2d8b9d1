// The policy of a night: when a row has regressed, when the baseline moves, and which reruns it takes
// to decide. Nothing in this directory runs a solver or reads a file.
//
//   1. Whatever fails a sweep is a regression, unless that failure was accepted.
//   2. So is a worse cost (costs.ts) or a longer time (times.ts).
//   3. A solver's baseline moves only on a night on which that solver has no regression, or when the
//      night is accepted. Its costs move all together, so reverting a change is never a regression.
import type { Baseline } from "../baseline.ts";
import type { Observation } from "../observations.ts";
import { type Entry, REGRESSION_KINDS, type RegressionKind, type RowResult } from "../records.ts";
import { type CostEvaluation, evaluateCosts } from "./costs.ts";
import { pairWithBaseline, type PolicySettings, type RowPair } from "./row-pair.ts";
import { evaluateTimes, type TimeEvaluation } from "./times.ts";

/** An evaluation is provisional until the runs that `cost` and `time` require have been made. */
export interface RowEvaluation extends RowPair {
  readonly hasRegressed: Readonly<Record<RegressionKind, boolean>>;
  readonly nextBaseline: RowResult;
  /** Whether the row's costs are better, and have become the baseline. */
  readonly isImproved: boolean;
  readonly cost: CostEvaluation;
  readonly time: TimeEvaluation;
}

/** Evaluates every row of a night. No solver's result depends on another solver's rows. */
export function evaluateRows(
  observations: readonly Observation[],
  baseline: Baseline,
  settings: PolicySettings,
): RowEvaluation[] {
  return [...Map.groupBy(observations, ({ row }) => row.solver).values()].flatMap((solverRows) =>
    evaluateSolver(pairWithBaseline(solverRows, baseline, settings), settings),
  );
}

function evaluateSolver(pairs: readonly RowPair[], settings: PolicySettings): RowEvaluation[] {
  const costs = evaluateCosts(pairs, settings.maxSlowdown);
  const times = evaluateTimes(pairs, settings);
  const regressionFlags = pairs.map(({ entry, latest: { failure } }, i) => ({
    failure: failure !== undefined && failure !== entry?.baseline.failure,
    cost: costs[i].hasRegressed,
    time: times[i].hasRegressed,
  }));
  const hasAnyRegression = regressionFlags.some((flags) => Object.values(flags).includes(true));
  const hasBetterCosts = costs.some(({ isBetter }) => isBetter);

  return pairs.map((pair, i) => {
    const [baseline, { latest }, cost, time] = [
      pair.entry?.baseline ?? {},
      pair,
      costs[i],
      times[i],
    ];
    const next = hasAnyRegression
      ? baseline
      : {
          cost: hasBetterCosts ? latest.cost : cost.extendedBaseline,
          time: time.replacesBaseline ? latest.time : baseline.time,
        };
    const nextBaseline = {
      // An accepted failure is dropped once the run succeeds.
      failure: latest.failure === undefined ? undefined : baseline.failure,
      cost: next.cost ?? baseline.cost ?? latest.cost,
      time: next.time ?? (time.hasRegressed ? undefined : latest.time),
    };
    const isImproved = !hasAnyRegression && cost.isBetter;
    return { ...pair, hasRegressed: regressionFlags[i], nextBaseline, isImproved, cost, time };
  });
}

/** Makes the latest results the baseline of each solver that has an open regression. */
export function acceptEntries(entries: readonly Entry[]): Entry[] {
  const findSolversWith = (...kinds: RegressionKind[]): Set<string> => {
    const regressedEntries = entries.filter(
      ({ isCurrent, onsets }) => isCurrent && kinds.some((kind) => onsets[kind]),
    );
    return new Set(regressedEntries.map(({ solver }) => solver));
  };
  const [regressedSolvers, slowSolvers] = [
    findSolversWith(...REGRESSION_KINDS),
    findSolversWith("time"),
  ];
  return entries.map((entry) => {
    const { solver, isCurrent, baseline, latest } = entry;
    if (!isCurrent || !regressedSolvers.has(solver)) return entry;
    // Times are accepted only if they regressed, or each acceptance would excuse a small slowdown.
    const time = slowSolvers.has(solver) && latest.cost ? latest.time : baseline.time;
    const cost = latest.cost ?? baseline.cost;
    return { ...entry, baseline: { failure: latest.failure, cost, time }, onsets: {} };
  });
}
