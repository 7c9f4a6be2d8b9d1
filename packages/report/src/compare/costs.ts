// Compares one solver's costs with a baseline's. `compare` and `nightly` both call this.
//
// A deterministic cost is worse if it is higher. The variable costs are tested together. Both sides
// ran the same instances, so the only randomness lies in the runs, and each run is one observation.
import { formatCount } from "@steiner12/output/text";
import type { Row } from "@steiner12/sweep";
import { removeDuplicates } from "../collections.ts";
import { applyHolmCorrection } from "../statistics/holm.ts";
import { type Block, testForChange } from "../statistics/permutation-test.ts";
import { Sample } from "../statistics/sample.ts";
import { formatPRelation } from "../tables/numbers.ts";
import type { TestLevels } from "./thresholds.ts";

/** In ascending order of precedence. */
const COST_CHANGES = [undefined, "better", "suspected", "worse"] as const;
export type CostChange = (typeof COST_CHANGES)[number];

/** The costs of one row on both sides. Neither list is empty, and equal indices have equal seeds. */
export interface CostPair {
  readonly row: Row;
  /** Whether random numbers or the time limit affect the cost. */
  readonly isVariable: boolean;
  readonly baselineCosts: readonly number[];
  readonly currentCosts: readonly number[];
}

export interface CostComparison {
  readonly change: CostChange;
  readonly baselineMean: number;
  readonly currentMean: number;
  /** For a variable cost, the test that decided. The rows of its group share this object. */
  readonly test?: CostTest;
}

/** The test of one family's variable costs, or of all families'. */
export interface CostTest {
  readonly change: CostChange;
  readonly families: readonly string[];
  /** Whether any seed gives another cost than in the baseline. */
  readonly hasChanged: boolean;
  /** These count the current runs: all, and those above and below their baseline run. */
  readonly runCount: number;
  readonly higherCount: number;
  readonly lowerCount: number;
  /** The current mean cost divided by the baseline's. */
  readonly costFactor: number;
  /** The adjusted p-value of a change in the direction in which the mean ratio has moved. */
  readonly p: number;
}

/** Returns a comparison for each of `pairs`, which must all be of one solver. */
export function compareCosts(pairs: readonly CostPair[], levels: TestLevels): CostComparison[] {
  const testsByFamily = testFamilies(removeDuplicateRuns(pairs), levels);
  return pairs.map((pair) => {
    const baselineMean = Sample.of(pair.baselineCosts.slice(0, pair.currentCosts.length)).mean;
    const currentMean = Sample.of(pair.currentCosts).mean;
    const means = { baselineMean, currentMean };
    if (pair.isVariable) {
      const test = testsByFamily.get(pair.row.family);
      return { change: test?.change, ...means, test };
    }
    if (currentMean === baselineMean) return { change: undefined, ...means };
    return { change: currentMean > baselineMean ? "worse" : "better", ...means };
  });
}

/** Formats a test's result, as the evidence for a regression. */
export function describeCostTest(test: CostTest): string {
  const { families, runCount, higherCount, lowerCount, costFactor, p } = test;
  const change = `${costFactor < 1 ? "-" : "+"}${(100 * Math.abs(costFactor - 1)).toFixed(2)}%`;
  const counts = `${higherCount} of ${formatCount(runCount, "run")} cost more and ${lowerCount} less`;
  return `${change} in cost on ${families.join(", ")}; ${counts} (${formatPRelation(p)})`;
}

/** Returns the variable pairs. A run with an earlier one's instance and seed is no new evidence. */
function removeDuplicateRuns(pairs: readonly CostPair[]): CostPair[] {
  const duplicateLists = Map.groupBy(
    pairs.filter(({ isVariable }) => isVariable),
    ({ row }) => [row.instanceHash ?? row.instance, row.solverSeed, row.permutation].join("\n"),
  );
  return Array.from(duplicateLists.values(), ([pair]) => pair);
}

/**
 * Tests each family, so that a loss on one cannot hide among the others, and all of them together.
 * A family gets the overall result if that has precedence, unless a single family is worse.
 */
function testFamilies(pairs: readonly CostPair[], levels: TestLevels): Map<string, CostTest> {
  const families = [...Map.groupBy(pairs, ({ row }) => row.family).values()];
  const groups = families.length > 1 ? [...families, pairs] : families;
  const rawTests = groups.map((group) =>
    testForChange(listRatioBlocks(group), levels.significance / groups.length),
  );
  const pIncrease = applyHolmCorrection(rawTests.map((test) => test.pIncrease));
  const pDecrease = applyHolmCorrection(rawTests.map((test) => test.pDecrease));
  const tests = groups.map((group, i) => ({
    ...summarizeRuns(group),
    change: classifyChange(pIncrease[i], pDecrease[i], levels),
    p: Math.min(pIncrease[i], pDecrease[i]),
  }));

  const familyTests = tests.slice(0, families.length);
  const isLossLocated = familyTests.some(({ change }) => change === "worse");
  const getPrecedence = ({ change }: CostTest): number => COST_CHANGES.indexOf(change);
  return new Map(
    familyTests.map((test) => {
      const overall = tests[tests.length - 1];
      const usesOverall = !isLossLocated && getPrecedence(overall) > getPrecedence(test);
      return [test.families[0], usesOverall ? overall : test];
    }),
  );
}

function classifyChange(pIncrease: number, pDecrease: number, levels: TestLevels): CostChange {
  if (pIncrease <= levels.significance) return "worse";
  if (pIncrease <= levels.suspicion) return "suspected";
  return pDecrease <= levels.significance ? "better" : undefined;
}

function summarizeRuns(pairs: readonly CostPair[]): Omit<CostTest, "change" | "p"> {
  const runs = pairs
    .flatMap(listCostBlocks)
    .flatMap(({ baseline, current }) => current.map((cost) => ({ baseline, cost })));
  const getMean = (key: "baseline" | "cost"): number => Sample.of(runs.map((run) => run[key])).mean;
  return {
    families: removeDuplicates(pairs.map(({ row }) => row.family)),
    hasChanged: hasChangedCost(pairs),
    runCount: runs.length,
    higherCount: runs.filter(({ baseline, cost }) => cost > baseline).length,
    lowerCount: runs.filter(({ baseline, cost }) => cost < baseline).length,
    costFactor: getMean("cost") / getMean("baseline") || 1,
  };
}

/**
 * Costs are divided by the lower bound, since dividing by the baseline's cost would give its
 * cheapest runs more weight. If every seed repeats its baseline cost, nothing has changed, and the
 * seeds that only the current side has must not suggest otherwise.
 */
function listRatioBlocks(pairs: readonly CostPair[]): Block[] {
  if (!hasChangedCost(pairs)) return [];
  return pairs.flatMap((pair) => {
    const toRatio = (cost: number): number => cost / (pair.row.lowerBound || 1);
    return listCostBlocks(pair).map(({ baseline, current }) => ({
      baseline: toRatio(baseline),
      current: current.map(toRatio),
    }));
  });
}

function hasChangedCost(pairs: readonly CostPair[]): boolean {
  return pairs.flatMap(listCostBlocks).some(({ baseline, current }) => current[0] !== baseline);
}

/** A block starts with the two runs that have one seed. The other current runs are dealt out evenly. */
function listCostBlocks({ baselineCosts, currentCosts }: CostPair): Block[] {
  const blocks = baselineCosts
    .slice(0, currentCosts.length)
    .map((baseline) => ({ baseline, current: [] as number[] }));
  currentCosts.forEach((cost, i) => blocks[i % blocks.length].current.push(cost));
  return blocks;
}
