// The input of the policy: a night's row, together with its entry in the baseline.
import { getFailure } from "@steiner12/report";
import { type Baseline, getIdentity } from "../baseline.ts";
import { getMinTime, type Observation } from "../observations.ts";
import type { Cost, Entry, RowResult } from "../records.ts";

/** No row is measured more often than this in one night. */
export const MAX_MEASUREMENTS = 5;
/** A run of more seconds than this averages out its own noise, and is expensive to repeat. */
export const LONG_RUN_SECONDS = 0.5;

export interface PolicySettings {
  readonly date: string;
  readonly cpu: string;
  /** The factor by which a time may exceed the baseline's without being a regression. */
  readonly maxSlowdown: number;
}

export interface RowPair {
  readonly observation: Observation;
  /** It is missing for a new row. */
  readonly entry?: Entry;
  /** The current result, in the form of a baseline. */
  readonly latest: RowResult;
}

/** `observations` must all be of one solver. */
export function pairWithBaseline(
  observations: readonly Observation[],
  baseline: Baseline,
  settings: PolicySettings,
): RowPair[] {
  // Unseeded randomness, such as that of `node:crypto`, shows on some rows only, but affects all.
  const isNondeterministic = observations.some(differsWhenRepeated);
  return observations.map((observation) => {
    const { row, rerunFailure } = observation;
    const latest = {
      failure: getFailure(row) ?? rerunFailure?.status,
      cost: toCost(observation, isNondeterministic, settings.date),
      // The time of a run that the limit ended can show a slowdown, but cannot be a baseline.
      time: row.stoppedEarly === undefined ? getMinTime(observation, settings) : undefined,
    };
    return { observation, entry: baseline.find(getIdentity(observation)), latest };
  });
}

/**
 * Whether the solver caches its answers, so that only its first run on an instance shows its time.
 * Any solver's first run in a process is slow, so four in five of its rows must show this pattern.
 */
export function isCachingAnswers(pairs: readonly RowPair[]): boolean {
  const repeatedRuns = pairs
    .flatMap(({ observation }) => observation.measurements.at(0) ?? [])
    .filter(({ firstRunSeconds = Infinity, seconds }) => firstRunSeconds > 2 * seconds);
  const cachedRuns = repeatedRuns.filter(({ firstRunSeconds }) => firstRunSeconds !== undefined);
  return cachedRuns.length >= 0.8 * repeatedRuns.length;
}

function toCost(
  observation: Observation,
  isNondeterministic: boolean,
  date: string,
): Cost | undefined {
  const { row, measurements, extraCosts } = observation;
  if (row.cost === undefined) return undefined;
  if (row.randomised || row.stoppedEarly !== undefined || isNondeterministic) {
    const calibrationSeconds = measurements.at(0)?.calibrationSeconds;
    return { date, value: row.cost, isVariable: true, extraCosts, calibrationSeconds };
  }
  // A long run that was made only once has not shown whether it varies.
  const wasRepeated = measurements.some(({ seconds }, i) => i > 0 || seconds < LONG_RUN_SECONDS);
  return { date, value: row.cost, isVariable: wasRepeated ? false : undefined };
}

function differsWhenRepeated({ row, measurements }: Observation): boolean {
  if (row.stoppedEarly !== undefined) return false;
  return measurements.some(({ cost, costSpread }) => cost !== row.cost || costSpread > 0);
}
