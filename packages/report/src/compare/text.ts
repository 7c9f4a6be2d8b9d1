import {
  createTable,
  escapeMarkdown,
  formatMarkdownTable,
  formatTextTable,
} from "@steiner12/output/table";
import { formatCount } from "@steiner12/output/text";
import { MIN_T_TEST_BLOCK_COUNT } from "../statistics/permutation-test.ts";
import { formatFactor } from "../tables/numbers.ts";
import type { SolverChange, SweepComparison } from "./compare.ts";
import { SINGLE_MEASUREMENT_JITTER_SECONDS, SINGLE_TEST_LEVELS } from "./thresholds.ts";

/** Formats the result for a terminal, or as Markdown for the summary of a CI job. */
export function formatComparison(comparison: SweepComparison, isMarkdown: boolean): string {
  const { passed, maxSlowdown, rowCounts, solvers, regressions, notes } = comparison;
  const failureTitle =
    rowCounts.paired === 0 ? "Nothing was paired, so nothing is known" : "Regressions found";
  const table = createTable<SolverChange>(
    passed ? "No regression" : failureTitle,
    [
      { name: "solver", getCell: ({ solver }) => solver },
      { name: "pairs", numeric: true, getCell: ({ pairCount }) => String(pairCount) },
      { name: "lower cost", numeric: true, getCell: (change) => String(change.lowerCostCount) },
      { name: "higher cost", numeric: true, getCell: (change) => String(change.higherCostCount) },
      {
        name: "time, new / base",
        numeric: true,
        getCell: (change) => formatFactor(change.timeRatio),
      },
    ],
    solvers,
  );
  const formatItem = isMarkdown ? (text: string) => `- ${escapeMarkdown(text)}` : undefined;
  return [
    isMarkdown ? formatMarkdownTable(table) : formatTextTable(table),
    `Paired ${formatCount(rowCounts.paired, "row")}, of ${rowCounts.base} in the base and ${rowCounts.current} in the new directory.`,
    ...[...regressions, ...notes].map((list) => list.formatLines(formatItem).join("\n")),
    "Times, and costs that depend on random numbers or the time limit, get a one-sided paired " +
      `test at the level ${SINGLE_TEST_LEVELS.significance}, which needs ${MIN_T_TEST_BLOCK_COUNT} pairs. ` +
      `A slowdown counts above ${maxSlowdown} times, with ${1000 * SINGLE_MEASUREMENT_JITTER_SECONDS} ms ` +
      "added to both times. The ratios shown are those of the measured times.",
  ]
    .filter(Boolean)
    .join("\n\n");
}
