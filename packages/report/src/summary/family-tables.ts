// Tabulates each solver's mean ratio on each family, with its interval and its time.
import { removeDuplicates } from "../collections.ts";
import { countFailures } from "../runs/result.ts";
import type { RatioAccumulator } from "../runs/ratio-accumulator.ts";
import {
  formatDecimal,
  formatUpperBound,
  formatFactor,
  formatInterval,
} from "../tables/numbers.ts";
import { type Column, type Table, createTable } from "@steiner12/output/table";
import type { Aggregates, Ratios } from "./aggregates.ts";

type FamilyRow = {
  readonly family: string;
  readonly solver: string;
  readonly value: RatioAccumulator;
};

const METHOD =
  "Each instance counts once, with the mean of its runs that gave a tree. The interval is " +
  "Student's, cut off at 1. A constructed family is no random sample, and has none. " +
  "The worst ratio is that of a single run, and the time is the " +
  "geometric mean over the instances.";

/** Makes one table for the instances with a proven optimum, and one for the others. */
export function createFamilyTables(aggregates: Aggregates): Table[] {
  const createRatioTable = (title: string, ratios: Ratios, format: typeof formatDecimal): Table => {
    const familyRows = listRows(ratios, aggregates.plottedSolvers);
    return {
      ...createTable(title, createColumns(familyRows, format, aggregates), familyRows),
      notes: [METHOD],
    };
  };
  return [
    createRatioTable(
      "Cost over the proven optimum, by family",
      aggregates.provenRatios,
      formatDecimal,
    ),
    createRatioTable(
      "Cost over a lower bound, by family, where no optimum is proven: the true ratios are at most these",
      aggregates.boundRatios,
      formatUpperBound,
    ),
  ].filter(({ rows }) => rows.length > 0);
}

function listRows({ byFamily }: Ratios, solvers: readonly string[]): FamilyRow[] {
  const familyRows = byFamily.listEntries().filter(({ solver }) => solvers.includes(solver));
  const families = removeDuplicates(familyRows.map(({ family }) => family));
  return familyRows.sort(
    (a, b) =>
      families.indexOf(a.family) - families.indexOf(b.family) ||
      solvers.indexOf(a.solver) - solvers.indexOf(b.solver),
  );
}

function createColumns(
  familyRows: readonly FamilyRow[],
  format: typeof formatDecimal,
  aggregates: Aggregates,
): Column<FamilyRow>[] {
  const createColumn = (
    name: string,
    getCell: (accumulator: RatioAccumulator) => string,
  ): Column<FamilyRow> => ({
    name,
    numeric: true,
    getCell: ({ value }) => getCell(value),
  });
  const failedColumn = createColumn("Failed runs", ({ counts }) => String(countFailures(counts)));
  const stoppedEarlyColumn = createColumn("Stopped early", ({ counts }) =>
    String(counts.stoppedEarly),
  );
  return [
    { name: "Family", isKey: true, getCell: ({ family }) => family },
    { name: "Solver", isKey: true, getCell: ({ solver }) => solver },
    createColumn("Instances", ({ ratios }) => String(ratios.count)),
    ...[failedColumn, stoppedEarlyColumn].filter(({ getCell }) =>
      familyRows.some((familyRow) => getCell(familyRow) !== "0"),
    ),
    createColumn("Mean", (accumulator) => format(accumulator.getMeanRatio())),
    {
      name: "95% interval",
      numeric: true,
      getCell: ({ family, value }) => {
        const interval = aggregates.isConstructed(family) ? undefined : value.ratios.getInterval();
        return formatInterval(interval, (bound) => format(Math.max(bound, 1)));
      },
    },
    createColumn("Worst", ({ worst }) => format(worst?.getWorstRatio())),
    createColumn("Time (ms)", (accumulator) =>
      formatFactor(1000 * (accumulator.getMeanSeconds() ?? 0)),
    ),
  ];
}
