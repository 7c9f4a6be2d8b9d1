// Writes a comparison of two solvers as a table, and as sentences that a reader can quote.
import { formatCount } from "@steiner12/output/text";
import { getMinSampleSize } from "../statistics/paired-test.ts";
import {
  formatFactor,
  formatInterval,
  formatP,
  formatSigned,
  formatPRelation,
  MISSING_TEXT,
} from "../tables/numbers.ts";
import { type Column, formatTextTable, type Table, createTable } from "@steiner12/output/table";
import type { Versus, VersusEntry } from "./versus.ts";

/** A difference is called significant if its adjusted p-value is at most this. */
const SIGNIFICANCE_LEVEL = 0.05;

export const TEST_NAME = "two-sided Wilcoxon signed-rank test";

/** Writes the table for a terminal, and ends with the conclusion. */
export function formatVersus(versus: Versus): string {
  return formatTextTable(createVersusTable(versus));
}

/** Writes the comparison as one line of JSON, for programs to read. */
export function formatVersusJson(versus: Versus): string {
  return JSON.stringify({ ...versus, test: TEST_NAME, conclusion: formatConclusion(versus) });
}

/** The table has a row for each sampled family, one for all of them, and the constructed ones last. */
export function createVersusTable(versus: Versus): Table {
  const { a, b, families, overall } = versus;
  const columns: Column<VersusEntry>[] = [
    {
      name: "Family",
      isKey: true,
      getCell: (entry) => (entry.constructed ? `${entry.family}*` : entry.family),
    },
    ...createStatisticsColumns([overall]),
    { name: "p (Holm)", numeric: true, getCell: (entry) => formatTestedP(entry, entry.pAdjusted) },
    TIME_COLUMN,
  ];
  const entries = [...families, overall].sort(
    (x, y) => Number(x.constructed) - Number(y.constructed),
  );
  const method =
    "A wins an instance if its mean cost is lower. The difference is the mean of A's ratio less " +
    `B's, with Student's 95% interval. The p-values are of the ${TEST_NAME}, and Holm's ` +
    "correction is over the families. The time is the geometric mean of A's over B's.";
  return {
    ...createTable(`${a} (A) against ${b} (B)`, columns, entries),
    notes: [method, ...listCaveats(versus), formatConclusion(versus)],
  };
}

/** The table has a line for each solver that was compared with the same B. */
export function createOverallTable(comparisons: readonly Versus[]): Table {
  const columns: Column<VersusEntry>[] = [
    { name: "Solver", isKey: true, getCell: ({ family }) => family },
    ...createStatisticsColumns(comparisons.map(({ overall }) => overall)),
    TIME_COLUMN,
  ];
  return {
    ...createTable(
      `Each solver (A) against ${comparisons[0].b} (B), on all ${comparisons[0].overall.constructed ? "constructed" : "sampled"} families together`,
      columns,
      comparisons.map(({ a, overall }) => ({ ...overall, family: a })),
    ),
    notes: ["A family can differ from the whole: versus.md has a line for each."],
  };
}

/** The table names the sampled and the constructed family on which each solver loses most to B. */
export function createLargestLossTable(comparisons: readonly Versus[]): Table {
  const createLossColumn = (name: string, isConstructed: boolean): Column<Versus> => ({
    name,
    getCell: ({ families }) => {
      const getLoss = ({ meanDifference }: VersusEntry): number => meanDifference ?? 0;
      const worst = families
        .filter((entry) => entry.constructed === isConstructed && getLoss(entry) > 0)
        .sort((x, y) => getLoss(y) - getLoss(x))
        .at(0);
      return worst ? `${worst.family} (${formatSigned(getLoss(worst))})` : MISSING_TEXT;
    },
  });
  const columns = [
    { name: "Solver", isKey: true, getCell: ({ a }: Versus) => a },
    createLossColumn("Sampled family", false),
    createLossColumn("Constructed family", true),
  ];
  const { b } = comparisons[0];
  return {
    ...createTable(`Where each solver is furthest behind ${b}`, columns, comparisons),
    notes: [
      `The figure is the solver's mean ratio on that family, less that of ${b}. A dash means that it is behind on none.`,
    ],
  };
}

const TIME_COLUMN: Column<VersusEntry> = {
  name: "Time A/B",
  numeric: true,
  getCell: ({ timeRatio }) => formatFactor(timeRatio),
};

/** The columns for failures appear only if one of these entries needs them. */
function createStatisticsColumns(totals: readonly VersusEntry[]): Column<VersusEntry>[] {
  const createColumn = (name: string, getCell: (entry: VersusEntry) => string | number) => ({
    name,
    numeric: true,
    getCell: (entry: VersusEntry) => String(getCell(entry)),
  });
  const hasFailures = totals.some(({ failedRuns }) => failedRuns.a + failedRuns.b > 0);
  return [
    createColumn("Wins", ({ wins }) => wins),
    createColumn("Ties", ({ ties }) => ties),
    createColumn("Losses", ({ losses }) => losses),
    ...(hasFailures ? [createColumn("Failed A/B", ({ failedRuns: { a, b } }) => `${a}/${b}`)] : []),
    createColumn("Difference", ({ meanDifference }) => formatSigned(meanDifference)),
    createColumn("95% interval", ({ interval }) => formatInterval(interval, formatSigned)),
    createColumn("p", (entry) => formatTestedP(entry, entry.p)),
  ];
}

function formatTestedP({ constructed }: VersusEntry, p: number): string {
  return constructed ? MISSING_TEXT : formatP(p);
}

/** Says what a reader must know before trusting the table. */
function listCaveats({ a, b, families, overall }: Versus): string[] {
  const { failedRuns, stoppedEarly, unpaired, unproven, withSeveralSeeds, duplicates } = overall;
  const caveats = [
    families.some(({ constructed }) => constructed) &&
      "* The sizes of a constructed family are no random sample, so it has no interval and no test." +
        (overall.constructed ? "" : " The overall figures leave it out."),
    failedRuns.a + failedRuns.b > 0 &&
      `${a} failed in ${formatCount(failedRuns.a, "run")}, and ${b} in ${failedRuns.b}. ` +
        "A failed run has no cost, so the figures leave it out.",
    unpaired > 0 &&
      `The figures leave out ${formatCount(unpaired, "instance")} for which a solver has no tree.`,
    stoppedEarly.a + stoppedEarly.b > 0 &&
      `${a} stopped early in ${formatCount(stoppedEarly.a, "run")}, and ${b} in ${stoppedEarly.b}.`,
    unproven > 0 &&
      `On ${formatCount(unproven, "instance")} no optimum is proven. There the costs are divided by ` +
        "a lower bound, which can overstate the size of a difference.",
    withSeveralSeeds > 0 &&
      `${formatCount(withSeveralSeeds, "instance")} came from more than one seed. Each counts once, ` +
        "and the runs of all those seeds are its repeats.",
    duplicates > 0 &&
      `The overall figures leave out ${formatCount(duplicates, "duplicate")} of other instances. ` +
        "Equal instances count once in a family, and once overall.",
  ];
  return caveats.filter((caveat) => caveat !== false);
}

/** Says in one sentence who finds cheaper trees, on which families, and how long it takes. */
function formatConclusion(versus: Versus): string {
  const { a, b, overall } = versus;
  const { instances, timeRatio, failedRuns } = overall;
  if (instances === 0)
    return `${a} and ${b} have a tree on no common instance, so nothing is known.`;
  const failures = [
    failedRuns.a > 0 && `${a} failed in ${formatCount(failedRuns.a, "run")}`,
    failedRuns.b > 0 && `${b} failed in ${formatCount(failedRuns.b, "run")}`,
  ];
  const time = timeRatio !== null && `it takes ${formatFactor(timeRatio)} times as long`;
  const clauses = [formatOverallClause(versus), formatFamiliesClause(versus), time, ...failures];
  return `On ${formatCount(instances, "instance")}, ${clauses.filter(Boolean).join("; ")}.`;
}

function formatOverallClause({ a, b, overall }: Versus): string {
  const { wins, losses, p, meanDifference } = overall;
  if (wins + losses === 0) return `${a} always pays the same as ${b}`;
  if (overall.constructed) {
    return `${a} pays less than ${b} on ${wins} and more on ${losses}, with no test since all are constructed`;
  }
  const minSampleSize = getMinSampleSize(SIGNIFICANCE_LEVEL, "two-sided");
  if (wins + losses < minSampleSize) {
    return `${a} differs from ${b} on only ${wins + losses}, and the test needs ${minSampleSize} to tell them apart`;
  }
  const evidence = formatPRelation(p);
  const direction = getSignificantDirection(overall);
  if (direction === undefined) return `${a} is not significantly different from ${b} (${evidence})`;
  // A few large losses can outweigh many small wins in the mean, though not in the ranks.
  const mean = meanDifference ?? 0;
  const meanAgrees = direction === "better" ? mean < 0 : mean > 0;
  return meanAgrees
    ? `${a} is significantly ${direction} than ${b} overall (${evidence})`
    : `${a} is significantly ${direction} than ${b} by ranks (${evidence}), though not in the mean`;
}

function formatFamiliesClause({ families }: Versus): string | undefined {
  if (families.filter(({ constructed }) => !constructed).length < 2) return undefined;
  const parts = (["better", "worse"] as const).flatMap((direction) => {
    const names = families.flatMap((entry) =>
      getSignificantDirection(entry) === direction ? entry.family : [],
    );
    return names.length === 0 ? [] : `${direction} on ${new Intl.ListFormat("en").format(names)}`;
  });
  if (parts.length === 0) return "no single family shows a significant difference";
  return `by family, it is significantly ${parts.join(", but ")}`;
}

/** Whether A is significantly better or worse. */
function getSignificantDirection({
  pAdjusted,
  favoured,
}: VersusEntry): "better" | "worse" | undefined {
  if (pAdjusted > SIGNIFICANCE_LEVEL) return undefined;
  return favoured === "A" ? "better" : "worse";
}
