import { expect, test } from "vitest";
import { exceedsRatio, formatRatio } from "../src/index.ts";

test.each([
  [1, "1"],
  [4 / 3, "4/3"],
  [5 / 4, "5/4"],
  [1.24999999, "5/4 − 10⁻⁸"],
  [5 / 4 - 1e-8, "5/4 − 10⁻⁸"],
  [1.24999997, "1.24999997"],
  [1 + Math.log(3) / 2, "1.549306"],
])("the ratio %d is formatted as %s", (ratio, expected) => {
  expect(formatRatio(ratio)).toBe(expected);
});

test.each([
  [4, 3, 4 / 3, false],
  [4, 3, 1 + 1 / 3, false],
  [26, 21, 26 / 21, false],
  [5, 4, 5 / 4, false],
  [5, 4, 1.24999999, true],
  [0, 0, 1.24999999, false],
  [124_999_999, 100_000_000, 1.24999999, false],
  // These two ratios differ from the claim by 1.2 × 10⁻¹⁵ and 4 × 10⁻¹⁶.
  [31_249_996, 24_999_997, 1.24999999, false],
  [31_250_001, 25_000_001, 1.24999999, true],
])("cost %d against the optimum %d exceeds %d: %s", (cost, optimum, ratio, expected) => {
  expect(exceedsRatio(cost, optimum, ratio)).toBe(expected);
});
