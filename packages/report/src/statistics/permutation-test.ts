// A permutation test of whether values have increased from a baseline.
//
// The data come in blocks. A block holds one baseline value and k ≥ 1 current values, which are
// exchangeable if nothing has changed. The baseline value is then equally likely to be any of the
// block's k + 1 values, independently of the other blocks. With k = 1 this is the paired sign-flip
// test. A larger k adds evidence when the baseline cannot be run again.
//
// A value's score is the signed square root of its distance from the block's median, and the test
// statistic is the sum of the baseline values' scores. With ranks as scores, as in Wilcoxon's test,
// the noise of the other blocks would hide a large increase in a few. With the distances themselves,
// one outlier would hide a small increase in all.
import { computeNormalCdf } from "./distributions.ts";
import { Sample } from "./sample.ts";

/** Scores are rounded to integers, so that the widest block spans this many units. */
const SCORE_RESOLUTION = 32;
/** The exact distribution takes quadratic time, so with more blocks the sum is taken to be normal. */
const MAX_EXACT_BLOCK_COUNT = 600;
/** Two differences that happen to be equal would seem to have no noise at all. */
export const MIN_T_TEST_BLOCK_COUNT = 3;

export interface Block {
  readonly baseline: number;
  readonly current: readonly number[];
}

/** A p-value is 1 unless the mean has moved in its direction. */
export interface ChangeTest {
  readonly pIncrease: number;
  readonly pDecrease: number;
}

/**
 * With very few blocks, no permutation test can reach `significanceLevel`, however large the change
 * is. Student's t-test then decides.
 *
 * @example testForChange([1, 2, 3].map((baseline) => ({ baseline, current: [9] })), 0.2).pIncrease // 1/8
 */
export function testForChange(blocks: readonly Block[], significanceLevel: number): ChangeTest {
  const differences = Sample.of(
    blocks.map(({ baseline, current }) => Sample.of(current).mean - baseline),
  );
  if (differences.mean === 0) return { pIncrease: 1, pDecrease: 1 };
  const sign = Math.sign(differences.mean);
  const minP = blocks.reduce((product, { current }) => product / (current.length + 1), 1);
  const p =
    minP > significanceLevel && blocks.length >= MIN_T_TEST_BLOCK_COUNT
      ? differences.runOneSidedTTest()
      : computeLowerTail(computeScores(blocks, sign));
  return sign > 0 ? { pIncrease: p, pDecrease: 1 } : { pIncrease: 1, pDecrease: p };
}

/** Returns the scores of each block that is not constant, with the baseline's first and 0 the least. */
function computeScores(blocks: readonly Block[], sign: number): number[][] {
  const scoreLists = blocks.map(({ baseline, current }) => {
    const values = [baseline, ...current].map((value) => sign * value);
    const sortedValues = values.toSorted((a, b) => a - b);
    const median =
      (sortedValues[(sortedValues.length - 1) >> 1] + sortedValues[sortedValues.length >> 1]) / 2;
    const getScore = (value: number): number =>
      Math.sign(value - median) * Math.sqrt(Math.abs(value - median));
    return values.map((value) => getScore(value) - getScore(sortedValues[0]));
  });
  const maxScore = scoreLists.flat().reduce((a, b) => Math.max(a, b), 0);
  return scoreLists
    .map((scores) => scores.map((score) => Math.round((SCORE_RESOLUTION * score) / maxScore)))
    .filter((scores) => scores.some((score) => score > 0));
}

/** Returns the probability that one random score of each list sums to at most the first scores' sum. */
function computeLowerTail(scoreLists: readonly (readonly number[])[]): number {
  const observedSum = scoreLists.reduce((sum, [score]) => sum + score, 0);
  if (scoreLists.length > MAX_EXACT_BLOCK_COUNT) {
    const samples = scoreLists.map((scores) => Sample.of(scores));
    const mean = samples.reduce((sum, sample) => sum + sample.mean, 0);
    const variance = samples.reduce((sum, sample) => sum + sample.getPopulationVariance(), 0);
    return computeNormalCdf((observedSum - mean) / Math.sqrt(variance));
  }
  // Scores are not negative, so the convolution can ignore every sum above the observed one.
  let probabilities = new Float64Array(observedSum + 1);
  probabilities[0] = 1;
  for (const scores of scoreLists) {
    const next = new Float64Array(probabilities.length);
    for (const score of scores) {
      for (let sum = score; sum < next.length; sum++) {
        next[sum] += probabilities[sum - score] / scores.length;
      }
    }
    probabilities = next;
  }
  return probabilities.reduce((a, b) => a + b);
}
