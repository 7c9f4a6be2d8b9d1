import { type Comparison, isProven, type SolverName, listSolvers } from "./comparison.ts";
import type { BenchmarkInstance } from "./instance-list.ts";

const DEFAULT_TIME_LIMIT_SECONDS = 10;
const MAX_MEGABYTES = 2048;
const MAX_PERCENT_ABOVE_LOCAL_SEARCH = 0.2;

export interface TargetEvaluation {
  readonly target: string;
  readonly measurement: string;
  readonly status: "met" | "missed" | "not run";
}

interface Target {
  readonly text: string;
  readonly appliesTo: (comparison: Comparison) => boolean;
  /** The time limit of `exact` on those instances, if it is not `DEFAULT_TIME_LIMIT_SECONDS`. */
  readonly seconds?: number;
  readonly evaluateComparisons: (comparisons: readonly Comparison[]) => {
    isMet: boolean;
    measurement: string;
  };
}

/** Returns the time limit of `solver` on an instance, in seconds. */
export function getTimeLimit(solver: SolverName, benchmarkInstance: BenchmarkInstance): number {
  if (solver !== "exact") return DEFAULT_TIME_LIMIT_SECONDS;
  const target = TARGETS.find(
    ({ seconds, appliesTo }) => seconds && appliesTo({ benchmarkInstance, results: {} }),
  );
  return target?.seconds ?? DEFAULT_TIME_LIMIT_SECONDS;
}

/** A target is evaluated only if all the instances that it covers were run. */
export function evaluateTargets(comparisons: readonly Comparison[]): TargetEvaluation[] {
  return TARGETS.map(({ text: target, appliesTo, evaluateComparisons }) => {
    const applicableComparisons = comparisons.filter(appliesTo);
    if (
      applicableComparisons.length === 0 ||
      applicableComparisons.some(({ results }) => results.exact === undefined)
    ) {
      return { target, measurement: "", status: "not run" };
    }
    const { isMet, measurement } = evaluateComparisons(applicableComparisons);
    return { target, measurement, status: isMet ? "met" : "missed" };
  });
}

const proofSpeedTarget: Target = {
  text: "exact proves all that a peer proved, in half the total of the fastest proofs",
  appliesTo: ({ benchmarkInstance }) => benchmarkInstance.proofSeconds !== undefined,
  evaluateComparisons(comparisons) {
    const provenCount = comparisons.filter(({ results }) => isProven(results.exact)).length;
    const exactSeconds = computeSum(
      comparisons.map(({ results }) => results.exact?.seconds ?? Infinity),
    );
    const peerSeconds = computeSum(
      comparisons.map(({ benchmarkInstance }) => benchmarkInstance.proofSeconds ?? 0),
    );
    return {
      isMet: provenCount === comparisons.length && exactSeconds <= peerSeconds / 2,
      measurement: `${provenCount} of ${comparisons.length} in ${exactSeconds.toFixed(2)} s, against ${peerSeconds.toFixed(2)} s`,
    };
  },
};

/**
 * The target that `exact` proves an instance, or every instance of a series, within
 * `seconds`. In a series, `maxUnprovenCount` seeds may stay unproven.
 */
const createProofTarget = (name: string, seconds: number, maxUnprovenCount = 0): Target => ({
  text: `exact proves ${name} in ${seconds} s${maxUnprovenCount > 0 ? `, on all seeds but ${maxUnprovenCount}` : ""}`,
  appliesTo: createNameFilter(name),
  seconds,
  evaluateComparisons(comparisons) {
    const runs = comparisons.map(({ results }) => results.exact ?? {});
    const times = runs.map((run) => run.seconds ?? Infinity);
    const provenCount = runs.filter((run, i) => isProven(run) && times[i] <= seconds).length;
    const summary =
      runs.length === 1
        ? `cost ${runs[0].cost}, bound ${runs[0].lowerBound},`
        : `${provenCount} of ${runs.length}, the longest run`;
    return {
      isMet: provenCount >= runs.length - maxUnprovenCount,
      measurement: `${summary} ${Math.max(...times).toFixed(2)} s`,
    };
  },
});

const createGapTarget = (name: string, percent: number, seconds: number): Target => ({
  text: `exact leaves a gap under ${percent}% on ${name} in ${seconds} s`,
  appliesTo: createNameFilter(name),
  seconds,
  evaluateComparisons([{ results }]) {
    const { cost = Infinity, lowerBound = 0 } = results.exact ?? {};
    const gap = computePercentAbove(cost, lowerBound);
    return {
      isMet: gap < percent,
      measurement: `cost ${cost}, bound ${lowerBound}: ${gap.toFixed(2)}%`,
    };
  },
});

const exactTreeTarget: Target = {
  text: `exact's tree is at most ${MAX_PERCENT_ABOVE_LOCAL_SEARCH}% above that of local-search, wherever both run`,
  appliesTo: ({ benchmarkInstance }) => listSolvers(benchmarkInstance).includes("local-search"),
  evaluateComparisons(comparisons) {
    const excesses = comparisons.map(({ results }) =>
      computePercentAbove(results.exact?.cost ?? NaN, results["local-search"]?.cost ?? NaN),
    );
    const failures = comparisons.filter((_, i) => !(excesses[i] <= MAX_PERCENT_ABOVE_LOCAL_SEARCH));
    const names = failures
      .map(({ benchmarkInstance }) => `; missed on ${benchmarkInstance.name}`)
      .join("");
    return {
      isMet: failures.length === 0,
      measurement: `at most ${Math.max(...excesses).toFixed(2)}% on ${comparisons.length} instances${names}`,
    };
  },
};

const memoryTarget: Target = {
  text: `exact takes at most ${MAX_MEGABYTES} MB on a million nodes`,
  appliesTo: ({ benchmarkInstance }) =>
    benchmarkInstance.generated?.series.startsWith("million") ?? false,
  evaluateComparisons(comparisons) {
    const peakMegabytes = Math.max(
      ...comparisons.map(({ results }) => results.exact?.megabytes ?? Infinity),
    );
    return { isMet: peakMegabytes <= MAX_MEGABYTES, measurement: `${peakMegabytes.toFixed(0)} MB` };
  },
};

const cimatTarget: Target = {
  text: "local-search is never worse than cimat, both in 10 s",
  appliesTo: ({ benchmarkInstance }) => benchmarkInstance.cimat !== undefined,
  evaluateComparisons(comparisons) {
    const signs = comparisons.map((comparison) =>
      Math.sign(getLocalSearchCost(comparison) - (comparison.benchmarkInstance.cimat ?? 0)),
    );
    const countSign = (sign: number): number => signs.filter((other) => other === sign).length;
    return {
      isMet: countSign(1) === 0,
      measurement: `better on ${countSign(-1)}, equal on ${countSign(0)}, worse on ${countSign(1)}`,
    };
  },
};

const publishedUpperBoundTarget: Target = {
  text: "local-search is on average within 0.5% of the published upper bounds in 10 s",
  appliesTo: ({ benchmarkInstance }) =>
    benchmarkInstance.isPublished && benchmarkInstance.upper !== undefined,
  evaluateComparisons(comparisons) {
    const gaps = comparisons.map((comparison) =>
      computePercentAbove(getLocalSearchCost(comparison), comparison.benchmarkInstance.upper ?? 0),
    );
    const mean = computeSum(gaps) / gaps.length;
    return {
      isMet: mean <= 0.5,
      measurement: `${mean.toFixed(3)}% above, over ${gaps.length} instances`,
    };
  },
};

const TARGETS = [
  proofSpeedTarget,
  ...["cover_k120", "comet_k160", "hc6u", "cc3-5n", "cc6-2n", "bipe2u"].map((name) =>
    createProofTarget(name, 60),
  ),
  createProofTarget("grid_30", 30, 1),
  createProofTarget("grid_40", 30, 1),
  createProofTarget("strip_8x2000", 30),
  createProofTarget("cubic_200", 5),
  createProofTarget("cubic_250", 30),
  createGapTarget("gnm_d4_n10000", 0.5, 20),
  createGapTarget("gnm_d8_n10000", 0.5, 20),
  createGapTarget("s3", 2, 30),
  createGapTarget("pace-t2-052", 2, 30),
  exactTreeTarget,
  createGapTarget("million_comet", 1.5, 60),
  createGapTarget("million_grid", 1.5, 60),
  memoryTarget,
  cimatTarget,
  publishedUpperBoundTarget,
];

function createNameFilter(name: string): Target["appliesTo"] {
  return ({ benchmarkInstance }) =>
    (benchmarkInstance.generated?.series ?? benchmarkInstance.name) === name;
}

function getLocalSearchCost({ results }: Comparison): number {
  return results["local-search"]?.cost ?? Infinity;
}

function computePercentAbove(value: number, base: number): number {
  return value === base ? 0 : (100 * (value - base)) / base;
}

function computeSum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
