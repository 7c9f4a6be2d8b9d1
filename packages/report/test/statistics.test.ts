import { createRandom, randomBelow } from "@steiner12/graph";
import { expect, test } from "vitest";
import { applyHolmCorrection } from "../src/statistics/holm.ts";
import { getMinSampleSize, runSignedRankTest } from "../src/statistics/paired-test.ts";
import { testForChange } from "../src/statistics/permutation-test.ts";
import { Sample } from "../src/statistics/sample.ts";

/** Ranks by counting, and tries every choice of signs. */
function enumerateTails(differences) {
  const nonZeroDifferences = differences.filter((difference) => difference !== 0);
  const sizes = nonZeroDifferences.map(Math.abs);
  const ranks = sizes.map(
    (size) =>
      sizes.filter((other) => other < size).length +
      (sizes.filter((other) => other === size).length + 1) / 2,
  );
  const sumRanks = (isPositive) =>
    ranks.reduce((sum, rank, i) => sum + (isPositive(i) ? rank : 0), 0);
  const observedRankSum = sumRanks((i) => nonZeroDifferences[i] > 0);
  const sums = Array.from({ length: 2 ** ranks.length }, (_, bits) =>
    sumRanks((i) => (bits >> i) & 1),
  );
  return {
    pGreater: sums.filter((sum) => sum >= observedRankSum).length / sums.length,
    pLess: sums.filter((sum) => sum <= observedRankSum).length / sums.length,
  };
}

test("the p-values equal those from trying every choice of signs, with ties and zeros", () => {
  expect.assertions(200);
  const random = createRandom(1);
  for (let trial = 0; trial < 200; trial++) {
    const differences = Array.from({ length: trial % 11 }, () => (randomBelow(random, 8) - 3) / 7);
    expect(runSignedRankTest(differences)).toMatchObject(enumerateTails(differences));
  }
});

test("the normal approximation continues the exact count", () => {
  const differences = Array.from({ length: 50 }, (_, i) => (i % 3 === 0 ? -1 : 1) * (i + 1));
  const exact = runSignedRankTest(differences).p;
  expect(runSignedRankTest([...differences, -0.5]).p / exact).toBeCloseTo(1, 0);
});

test("differences that are all zero show nothing", () => {
  expect(runSignedRankTest([0, 0, 0])).toMatchObject({ count: 3, mean: 0, interval: [0, 0], p: 1 });
});

test.each([0.05, 0.01, 1 / 64, 0.001])(
  "the minimum sample size reaches %f, and no smaller one does",
  (level) => {
    const testPositiveSample = (count) => runSignedRankTest(Array(count).fill(1));
    for (const [sides, field] of [
      ["one-sided", "pGreater"],
      ["two-sided", "p"],
    ]) {
      const minSampleSize = getMinSampleSize(level, sides);
      expect(testPositiveSample(minSampleSize)[field]).toBeLessThanOrEqual(level);
      expect(testPositiveSample(minSampleSize - 1)[field]).toBeGreaterThan(level);
    }
  },
);

test("Holm's correction keeps the order given, never falls, and stops at 1", () => {
  expect(applyHolmCorrection([0.01, 0.04, 0.03])).toEqual([0.03, 0.06, 0.06]);
  expect(applyHolmCorrection([0.9, 0.6])).toEqual([1, 1]);
});

test("an interval has the width that the table of Student's t gives", () => {
  expect(Sample.of([1, 3]).getInterval()[1]).toBeCloseTo(2 + 12.7062, 4);
  expect(Sample.of([1]).getInterval()).toBeUndefined();
});

test.each([
  [9, 1],
  [4, 2],
  [3, 16],
])(
  "%i blocks with %i higher values each have the least possible p-value",
  (blockCount, valueCount) => {
    const blocks = Array.from({ length: blockCount }, (_, i) => ({
      baseline: i,
      current: Array(valueCount).fill(2 * i + 1),
    }));
    const { pIncrease, pDecrease } = testForChange([...blocks, { baseline: 1, current: [1] }], 0.5);
    expect(pIncrease * (valueCount + 1) ** blockCount).toBeCloseTo(1, 9);
    expect(pDecrease).toBe(1);
  },
);

test.each([
  [3, 1, 4000],
  [12, 1, 4000],
  [24, 4, 2000],
  [700, 1, 400],
])(
  "on noise in %i blocks of %i, the permutation test keeps its level",
  (blockCount, valueCount, trialCount) => {
    const random = createRandom("noise", blockCount);
    const drawSkewed = () => -Math.log(1 - random());
    let falsePositiveCount = 0;
    for (let trial = 0; trial < trialCount; trial++) {
      const blocks = Array.from({ length: blockCount }, () => ({
        baseline: drawSkewed(),
        current: Array.from({ length: valueCount }, drawSkewed),
      }));
      if (testForChange(blocks, 0.05).pIncrease <= 0.05) falsePositiveCount++;
    }
    expect(falsePositiveCount / trialCount).toBeGreaterThan(0.02);
    expect(falsePositiveCount / trialCount).toBeLessThan(0.075);
  },
);
