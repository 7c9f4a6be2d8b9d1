// Compares one solver's times with a baseline's. `compare` and `nightly` both call this.
import type { Row } from "@steiner12/sweep";
import { testForChange } from "../statistics/permutation-test.ts";
import { computeGeometricMean } from "../statistics/sample.ts";

/** The times of one row on both sides. */
export interface TimePair {
  readonly row: Row;
  readonly baselineSeconds: number;
  readonly currentSeconds: number;
  /** The seconds that are added to both times before they are divided. */
  readonly jitterSeconds: number;
}

export interface TimeComparison {
  /** The current time divided by the baseline's, with the jitter added to both. */
  readonly rowFactor: number;
  /** The geometric mean of `rowFactor` over the rows of the timing group. */
  readonly groupFactor: number;
}

/** Returns a comparison for each of `pairs`, which must all be of one solver. */
export function compareTimes(pairs: readonly TimePair[]): TimeComparison[] {
  const groups = Map.groupBy(pairs, ({ row }) => getTimingGroup(row));
  const groupFactors = new Map(
    Array.from(groups, ([name, group]) => [name, computeGeometricMean(group.map(getTimeFactor))]),
  );
  return pairs.map((pair) => ({
    rowFactor: getTimeFactor(pair),
    groupFactor: groupFactors.get(getTimingGroup(pair.row)) ?? NaN,
  }));
}

/**
 * The rows of one parameter set, or of one file, are compared together. The time of a randomised
 * run depends on its random numbers, so such rows are pooled over their whole family.
 */
export function getTimingGroup({ family, parameters, randomised }: Row): string {
  return randomised || parameters === "" ? family : `${family}:${parameters}`;
}

export function getTimeFactor(pair: TimePair): number {
  return (pair.currentSeconds + pair.jitterSeconds) / (pair.baselineSeconds + pair.jitterSeconds);
}

/** Returns the p-value of a slowdown by more than `maxSlowdown`, for times measured only once. */
export function testSlowdown(
  pairs: readonly TimePair[],
  maxSlowdown: number,
  significanceLevel: number,
): number {
  const blocks = pairs.map((pair) => ({
    baseline: Math.log(maxSlowdown),
    current: [Math.log(getTimeFactor(pair))],
  }));
  return testForChange(blocks, significanceLevel).pIncrease;
}
