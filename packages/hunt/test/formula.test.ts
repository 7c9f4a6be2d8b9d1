import { expect, test } from "vitest";
import {
  fitExactCosts,
  fitMeanCosts,
  formatEstimate,
  formatQuotient,
} from "../src/chains/formula.ts";

const COPY_COUNTS = [...Array.from({ length: 16 }, (_, i) => i + 1), 31, 32, 255, 256];
const OPTIMUM = { slope: 10, intercept: -1, period: 1 };

const listPoints = (getCost, getStandardError = () => 0) =>
  COPY_COUNTS.map((m) => ({
    copyCount: m,
    meanCost: getCost(m),
    standardError: getStandardError(m),
  }));

test.each([
  ["a line", (m) => 12 * m - 2, "(12m − 2)/(10m − 1) → 6/5", 1, 1],
  ["a line without a constant", (m) => 20 * m, "(20m)/(10m − 1) → 2", 1, 1],
  ["a line that starts late", (m) => 12 * m + Math.min(m, 3), "(12m + 3)/(10m − 1) → 6/5", 3, 1],
  ["period 2", (m) => 12 * m + (m >> 1) - 2, "(25m/2 − 2)/(10m − 1) → 5/4", 2, 2],
  ["period 3", (m) => 12 * m + Math.floor(m / 3), "(37m/3)/(10m − 1) → 37/30", 3, 3],
])("the formula is found for %s", (_, getCost, formula, minCopyCount, period) => {
  const fit = fitExactCosts(listPoints(getCost));
  expect(fit).toMatchObject({ minCopyCount, period });
  expect(formatQuotient(fit, OPTIMUM)).toBe(formula);
});

test.each([
  ["are superlinear", (m) => 12 * m + Math.floor((m * m) / 7)],
  ["deviate on long chains", (m) => 12 * m + (m > 200 ? 1 : 0)],
])("no formula fits costs that %s", (_, getCost) => {
  expect(fitExactCosts(listPoints(getCost))).toBeUndefined();
});

test("mean costs have a fit only if they are linear within their sampling error", () => {
  const fitMeans = (getCost) => fitMeanCosts(listPoints(getCost, () => 0.1));
  const fit = fitMeans((m) => 11.43 * m - 1.4 + (m % 2) * 0.3);
  expect(formatEstimate(fit, OPTIMUM)).toBe("about (11.43m − 1.40)/(10m − 1) → 1.143 ± 0.000");
  expect(fitMeans((m) => 10 * m + 3 * Math.sqrt(m))).toBeUndefined();
});

test("the limit of mean costs is printed with its standard error", () => {
  const points = listPoints(
    (m) => 12 * m,
    (m) => m / 10,
  );
  expect(formatEstimate(fitMeanCosts(points), OPTIMUM)).toContain("→ 1.200 ± 0.010");
});
