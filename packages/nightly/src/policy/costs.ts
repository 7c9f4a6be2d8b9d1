// Evaluates one solver's costs with the comparison of `report`, and schedules the runs that it needs.
//
// Every night runs a variable row with extra seeds, since any night may become the baseline. While a
// loss is suspected, the seeds are doubled for the next stage of the sequential test.
import {
  compareCosts,
  type CostComparison,
  type CostPair,
  SEQUENTIAL_TEST_LEVELS,
} from "@steiner12/report";
import type { Cost } from "../records.ts";
import { isCachingAnswers, MAX_MEASUREMENTS, type RowPair } from "./row-pair.ts";

/** A family gets at least this many runs, which is enough to find a gross loss on four of them. */
const MIN_RUNS_PER_FAMILY = 24;
/** Seeds are added up to this count while the total time is below FAMILY_BUDGET_SECONDS. */
const MAX_RUNS_PER_FAMILY = 500;
const FAMILY_BUDGET_SECONDS = 5;
/** The time limit of a rerun is at most this many times the sweep's. */
const MAX_TIME_LIMIT_FACTOR = 4;
const LAST_TEST_STAGE = SEQUENTIAL_TEST_LEVELS.length - 1;

export interface CostEvaluation {
  /** It is missing unless the row has a cost both in the baseline and now. */
  readonly comparison?: CostComparison;
  readonly hasRegressed: boolean;
  readonly isBetter: boolean;
  /** The baseline's cost, with the current costs of the regular seeds that it lacks. */
  readonly extendedBaseline?: Cost;
  readonly requiredMeasurementCount: number;
  /** The stage of the test that the row must reach, and the extra seeds that this takes. */
  readonly requiredTestStage: number;
  readonly requiredExtraSeedCount: number;
  /** If this is set, every seed must also be run with the time limit multiplied by it. */
  readonly timeLimitFactor?: number;
}

export function evaluateCosts(pairs: readonly RowPair[], maxSlowdown: number): CostEvaluation[] {
  const seedCounts = computeRegularSeedCounts(pairs);
  const countExtraSeeds = (pair: RowPair, stage: number): number =>
    Math.max((seedCounts.get(pair) ?? 0) * 2 ** stage - 1, 0);
  const stage = pairs.reduce((max, { observation }) => Math.max(max, observation.testStage), 0);
  const isStageComplete = pairs.every((pair) =>
    hasAllRuns(pair, countExtraSeeds(pair, pair.observation.testStage)),
  );
  const canAdvance = isStageComplete && stage < LAST_TEST_STAGE;
  const comparisons = compareWithBaseline(pairs, stage);
  const isUnchanged = isUnchangedSinceLastNight(
    pairs.filter(({ latest }) => latest.cost?.isVariable),
  );
  // A gain from a longer time limit is no gain.
  const hadExtendedLimit = pairs.some(
    ({ observation }) => observation.extendedLimitCosts.length > 0,
  );

  return pairs.map((pair) => {
    const { observation, entry, latest } = pair;
    const comparison = comparisons.get(pair);
    const isSuspected = comparison?.change === "suspected";
    const isStillOpen = isUnchanged && comparison?.test !== undefined && !!entry?.onsets.cost;
    const isUndecided = isSuspected && stage === LAST_TEST_STAGE;
    const hasRegressed = comparison?.change === "worse" || isUndecided || isStillOpen;
    const requiredTestStage = isSuspected && canAdvance ? stage + 1 : observation.testStage;
    const needsExtendedLimit = hasRegressed || observation.extendedLimitCosts.length > 0;
    return {
      comparison,
      hasRegressed,
      isBetter: comparison?.change === "better" && !hasRegressed && !hadExtendedLimit,
      extendedBaseline: addMissingSeeds(
        entry?.baseline.cost,
        latest.cost,
        countExtraSeeds(pair, 0),
      ),
      requiredMeasurementCount: getRequiredMeasurementCount(pair),
      requiredTestStage,
      requiredExtraSeedCount: countExtraSeeds(pair, requiredTestStage),
      timeLimitFactor: needsExtendedLimit ? computeTimeLimitFactor(pair, maxSlowdown) : undefined,
    };
  });
}

function compareWithBaseline(
  pairs: readonly RowPair[],
  stage: number,
): Map<RowPair, CostComparison> {
  const comparablePairs = pairs.filter(({ entry, latest }) => entry?.baseline.cost && latest.cost);
  const comparisons = compareCosts(comparablePairs.map(toCostPair), SEQUENTIAL_TEST_LEVELS[stage]);
  return new Map(comparablePairs.map((pair, i) => [pair, comparisons[i]]));
}

function toCostPair({ observation, entry, latest }: RowPair): CostPair {
  const { row, extendedLimitCosts } = observation;
  const baseline = entry?.baseline.cost;
  const currentCosts = listCosts(latest.cost).map((cost, i) => extendedLimitCosts[i] ?? cost);
  // A deterministic cost is the cost with every seed.
  const baselineCosts =
    baseline?.isVariable === false ? currentCosts.map(() => baseline.value) : listCosts(baseline);
  return { row, isVariable: latest.cost?.isVariable ?? false, baselineCosts, currentCosts };
}

function listCosts(cost: Cost | undefined): number[] {
  return cost === undefined ? [] : [cost.value, ...(cost.extraCosts ?? [])];
}

function hasAllRuns({ observation }: RowPair, extraSeedCount: number): boolean {
  const { extraCosts, extendedLimitCosts, rerunFailure } = observation;
  if (rerunFailure !== undefined) return true;
  const lacksExtendedRuns =
    extendedLimitCosts.length > 0 && extendedLimitCosts.length <= extraCosts.length;
  return extraCosts.length >= extraSeedCount && !lacksExtendedRuns;
}

/**
 * Whether the rows cost what they did last night, and some of them more than the baseline. Nothing
 * was fixed then, so an open regression stays open, even if an earlier release's test found it.
 */
function isUnchangedSinceLastNight(pairs: readonly RowPair[]): boolean {
  const pairedRows = pairs.filter(({ entry }) => entry?.baseline.cost);
  const isUnchanged = ({ entry, latest }: RowPair): boolean => {
    const previousCosts = listCosts(entry?.latest.cost);
    const isSameCost = (cost: number, i: number): boolean => cost === (previousCosts[i] ?? cost);
    return previousCosts.length > 0 && listCosts(latest.cost).every(isSameCost);
  };
  const hasHigherCost = ({ baselineCosts, currentCosts }: CostPair): boolean =>
    currentCosts.some((cost, i) => cost > baselineCosts[i]);
  return pairedRows.every(isUnchanged) && pairedRows.map(toCostPair).some(hasHigherCost);
}

/** The seeds of later stages are left out, since they were run on suspicion of a loss. */
function addMissingSeeds(
  baseline: Cost | undefined,
  currentCost: Cost | undefined,
  extraSeedCount: number,
): Cost | undefined {
  if (!baseline || !currentCost || baseline.isVariable === false) return baseline;
  const { extraCosts = [], isVariable = currentCost.isVariable } = baseline;
  const missingCosts = currentCost.extraCosts?.slice(extraCosts.length, extraSeedCount) ?? [];
  return { ...baseline, isVariable, extraCosts: [...extraCosts, ...missingCosts] };
}

/** Returns the number of seeds of each variable row at the first stage, including its own. */
function computeRegularSeedCounts(pairs: readonly RowPair[]): Map<RowPair, number> {
  // A row may record the time of its first run, which a new process slows down. Extra runs take the
  // minimum time instead, unless the solver caches its answers.
  const isCaching = isCachingAnswers(pairs);
  const getSeconds = ({ observation, latest }: RowPair): number =>
    (isCaching ? undefined : latest.time?.seconds) ?? observation.row.seconds ?? 0;
  const families = Map.groupBy(
    pairs.filter(({ latest }) => latest.cost?.isVariable),
    ({ observation }) => observation.row.family,
  );
  const seedCounts = families.values().flatMap((family) => {
    const toSeedCount = (runCount: number): number => Math.ceil(runCount / family.length);
    const secondsPerSeed = family.reduce((sum, pair) => sum + getSeconds(pair), 0);
    const seedCount = Math.max(
      toSeedCount(MIN_RUNS_PER_FAMILY),
      Math.min(
        toSeedCount(MAX_RUNS_PER_FAMILY),
        Math.floor(FAMILY_BUDGET_SECONDS / secondsPerSeed),
      ),
    );
    return family.map((pair) => [pair, seedCount] as const);
  });
  return new Map(seedCounts);
}

/** A cost that has changed is measured again, which shows whether it is variable after all. */
function getRequiredMeasurementCount({ entry, latest: { cost } }: RowPair): number {
  const baseline = entry?.baseline.cost;
  if (!baseline || !cost || cost.isVariable || cost.value === baseline.value) return 1;
  return baseline.isVariable ? MAX_MEASUREMENTS : 2;
}

/**
 * A run that the time limit ends does less work on a slower or contended machine. So before it counts
 * as a regression, its limit is multiplied by the machine's slowdown and by `maxSlowdown`.
 */
function computeTimeLimitFactor(
  { observation, entry }: RowPair,
  maxSlowdown: number,
): number | undefined {
  const measurement = observation.measurements.at(0);
  if (observation.row.stoppedEarly === undefined || measurement === undefined) return undefined;
  const { seconds, wallSeconds, calibrationSeconds } = measurement;
  const cpuContention = measurement.cpuContention ?? wallSeconds / seconds;
  const machineSlowdown =
    calibrationSeconds / (entry?.baseline.cost?.calibrationSeconds ?? calibrationSeconds);
  return Math.min(
    maxSlowdown * Math.max(cpuContention * machineSlowdown, 1),
    MAX_TIME_LIMIT_FACTOR,
  );
}
