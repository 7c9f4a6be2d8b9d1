// Checks the optima of `exact` against HiGHS, on instances that are too large for brute force.
import { exact } from "@steiner12/exact";
import { parseSpec, runSolver } from "@steiner12/graph";
import { formatTextTable, createTable } from "@steiner12/output/table";
import { startProgress } from "@steiner12/runner/progress";
import { generateInstance } from "../../src/generators/index.ts";
import { listErrors, isProven } from "./comparison.ts";
import { solveWithHighs } from "./highs.ts";

const FAMILIES = [
  "gnm:nodes=80,degree=3",
  "gnm:nodes=60,degree=6",
  "preferential:nodes=100,degree=3",
  "grid:nodes=64",
  "grid:nodes=100,terminals=0.4",
  "strip:width=4,length=20,terminals=0.3",
  "cover:nodes=60",
  "comet:nodes=60",
  "planted:stars=10,degree=2",
  "bern-plassmann-cubic:vertices=14",
];
const HIGHS_TIME_LIMIT_SECONDS = 5;

interface FamilyCounts {
  readonly family: string;
  /** The instances on which both proved the same optimum. */
  agreementCount: number;
  /** Those on which HiGHS ran out of time, with a cost and a bound that enclose the optimum. */
  withinGapCount: number;
}

const seedCount = Number(process.argv[2] ?? 30);
if (!Number.isInteger(seedCount) || seedCount < 1 || process.argv.length > 3) {
  console.error("usage: pnpm bench:cross-check [SEEDS], with an integer of at least 1");
  process.exit(2);
}

const progress = startProgress("instances", FAMILIES.length * seedCount);
const familyCounts = FAMILIES.map((family): FamilyCounts => ({
  family,
  agreementCount: 0,
  withinGapCount: 0,
}));
const errors: string[] = [];
for (let seed = 1; seed <= seedCount; seed++) {
  for (const counts of familyCounts) {
    const name = `${counts.family} with seed ${seed}`;
    const { instance } = generateInstance(parseSpec(counts.family), seed);
    const { tree, lowerBound, optimal } = runSolver(exact, instance, { trusted: true });
    const highs = await solveWithHighs(instance, HIGHS_TIME_LIMIT_SECONDS);
    const results = { exact: { cost: tree.cost, lowerBound }, highs };
    const instanceErrors = listErrors({
      benchmarkInstance: { name, path: "", isPublished: false },
      results,
    });
    if (!optimal) instanceErrors.push(`${name}: exact proved no optimum`);
    if (highs.failure !== undefined) instanceErrors.push(`${name}: highs ${highs.failure}`);
    errors.push(...instanceErrors);
    if (instanceErrors.length === 0)
      counts[isProven(highs) ? "agreementCount" : "withinGapCount"]++;
    progress.advance();
  }
}
progress.stop();

const table = createTable<FamilyCounts>(
  `exact against HiGHS, on seeds 1 to ${seedCount}`,
  [
    { name: "family", getCell: ({ family }) => family },
    {
      name: "same proven optimum",
      numeric: true,
      getCell: ({ agreementCount }) => `${agreementCount}`,
    },
    {
      name: "within the gap of HiGHS",
      numeric: true,
      getCell: ({ withinGapCount }) => `${withinGapCount}`,
    },
    {
      name: "failed",
      numeric: true,
      getCell: (counts) => `${seedCount - counts.agreementCount - counts.withinGapCount}`,
    },
  ],
  familyCounts,
);
console.log(formatTextTable(table));
for (const message of errors) console.error(`failed: ${message}`);
process.exitCode = errors.length > 0 ? 1 : 0;
