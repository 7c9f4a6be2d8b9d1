// This is the Wilcoxon signed-rank test.
//
// Each instance gives one difference between two solvers. The differences that are zero are set
// aside. The n others are ranked by their absolute size, from 1 to n, and equal sizes share the mean
// of their ranks. The statistic W is the sum of the ranks of the positive differences.
//
// If the two solvers are interchangeable, each difference is as likely to be positive as negative.
// All 2^n choices of signs are then equally likely, and the p-value is the fraction of them whose W is
// at least as extreme as the one observed.
import { computeNormalCdf } from "./distributions.ts";
import { type Interval, Sample } from "./sample.ts";

/**
 * Up to this many differences, the choices of signs are counted exactly. Beyond it, W is taken to be
 * normal. 2^50 still fits a double exactly. SciPy has the same limit only for data without ties or
 * zeros: otherwise its default switches to the approximation earlier, and its p-value differs.
 */
const MAX_EXACT_SAMPLE_SIZE = 50;

/** What a set of paired differences shows. */
export interface PairedTest {
  /** How many differences there are, including those that are zero. */
  readonly count: number;
  /** The mean of all the differences. It is 0 if there are none. */
  readonly mean: number;
  /** The 95% confidence interval of that mean, by Student's t. It needs two differences. */
  readonly interval?: Interval;
  /** The two-sided p-value. */
  readonly p: number;
  /** The one-sided p-value, which is small if the differences tend to be positive. */
  readonly pGreater: number;
  /** The one-sided p-value, which is small if the differences tend to be negative. */
  readonly pLess: number;
}

/**
 * Tests whether differences, one for each instance, lean to one side of zero.
 *
 * Two differences share a rank only if they are exactly equal. So compute each by one division, as
 * in (a − b) / optimum: a / optimum − b / optimum rounds equal fractions to different numbers.
 *
 * @example pairedTest([0.1, 0.2, 0, 0.1, 0.3, 0.1]).pGreater // 1/32
 */
export function runSignedRankTest(differences: ArrayLike<number> & Iterable<number>): PairedTest {
  const sample = Sample.of(differences);
  const { ranks, positiveSum } = computeSignedRanks(differences);
  const computeTails =
    ranks.length <= MAX_EXACT_SAMPLE_SIZE ? computeExactTails : computeNormalTails;
  const { pGreater, pLess } = computeTails(ranks, positiveSum);
  const p = Math.min(1, 2 * Math.min(pGreater, pLess));
  return {
    count: sample.count,
    mean: sample.mean,
    interval: sample.getInterval(),
    p,
    pGreater,
    pLess,
  };
}

/**
 * Returns the minimum number of nonzero differences with which a p-value can be at most `level`. They must
 * then all have the same sign, which one choice of signs in 2^n has.
 *
 * @example fewestInstances(0.05, "two-sided") // 6
 */
export function getMinSampleSize(level: number, sides: "one-sided" | "two-sided"): number {
  return Math.ceil(Math.log2((sides === "two-sided" ? 2 : 1) / level));
}

type Tails = Pick<PairedTest, "pGreater" | "pLess">;

/** The ranks and W are doubled, so that a shared rank such as 2.5 is an integer too. */
function computeSignedRanks(differences: ArrayLike<number>): {
  ranks: Uint32Array;
  positiveSum: number;
} {
  const values = Float64Array.from(differences);
  const positives = values.filter((difference) => difference > 0).sort();
  const magnitudes = values.filter((difference) => Math.abs(difference) > 0).map(Math.abs);
  magnitudes.sort();
  const ranks = new Uint32Array(magnitudes.length);
  let positiveSum = 0;
  for (let start = 0, end = 0, next = 0; start < magnitudes.length; start = end) {
    while (magnitudes[end] === magnitudes[start]) end++;
    const rank = start + 1 + end;
    ranks.fill(rank, start, end);
    for (; positives[next] === magnitudes[start]; next++) positiveSum += rank;
  }
  return { ranks, positiveSum };
}

/** Counts the choices of signs for each sum, as the dynamic program for subset sums does. */
function computeExactTails(ranks: Uint32Array, observedStatistic: number): Tails {
  const signCounts = new Float64Array(ranks.length * (ranks.length + 1) + 1);
  signCounts[0] = 1;
  for (const rank of ranks) {
    for (let sum = signCounts.length - 1; sum >= rank; sum--)
      signCounts[sum] += signCounts[sum - rank];
  }
  const getProbability = (counts: Float64Array): number =>
    counts.reduce((a, b) => a + b) / 2 ** ranks.length;
  return {
    pGreater: getProbability(signCounts.subarray(observedStatistic)),
    pLess: getProbability(signCounts.subarray(0, observedStatistic + 1)),
  };
}

/**
 * Each rank r adds r or 0 to W, with mean r/2 and variance r²/4. Summing over the actual ranks is
 * the usual correction for ties.
 */
function computeNormalTails(ranks: Uint32Array, observedStatistic: number): Tails {
  const mean = ranks.reduce((sum, rank) => sum + rank / 2, 0);
  const variance = ranks.reduce((sum, rank) => sum + rank ** 2 / 4, 0);
  const z = (observedStatistic - mean) / Math.sqrt(variance);
  return { pGreater: computeNormalCdf(-z), pLess: computeNormalCdf(z) };
}
