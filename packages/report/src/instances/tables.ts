// Formats the comparison on instances, with a row for each instance and a column group for each solver.
import { formatCsv } from "@steiner12/formats";
import { type Cell, type Column, createTable, type Table } from "@steiner12/output/table";
import { fitsLatexLine, formatLatexTables } from "../tables/latex.ts";
import { formatFactor, formatPercent, MISSING_TEXT } from "../tables/numbers.ts";
import type { InstanceComparison, InstanceRow, SolverResult } from "./comparison.ts";

const NOTE =
  "The lowest cost of each row is bold. The gap is the percentage by which a cost exceeds the " +
  "best-known value. A value with * is an optimum that the sweep proved. The others are published " +
  "values, which are not verified here. Repeated runs are averaged, and + marks a mean that " +
  "leaves out failed runs.";

/** Creates the table for the solvers from `startIndex` up to, but not including, `endIndex`. */
export function createInstanceTable(
  { solvers, rows }: InstanceComparison,
  startIndex = 0,
  endIndex: number = solvers.length,
): Table {
  const hasSeveralFamilies = rows.some(({ family }) => family !== rows[0].family);
  const columns: Column<InstanceRow>[] = [
    ...(hasSeveralFamilies
      ? [{ name: "Family", isKey: true, getCell: (row: InstanceRow) => row.family }]
      : []),
    { name: "Instance", isKey: true, getCell: ({ name }) => name },
    { name: "|V|", numeric: true, getCell: ({ nodes }) => String(nodes ?? MISSING_TEXT) },
    { name: "|E|", numeric: true, getCell: ({ edges }) => String(edges ?? MISSING_TEXT) },
    { name: "|T|", numeric: true, getCell: ({ terminals }) => String(terminals ?? MISSING_TEXT) },
    { name: "Best known", numeric: true, getCell: formatBestKnown },
    ...solvers
      .slice(startIndex, endIndex)
      .flatMap(({ name }, i) => createSolverColumns(name, startIndex + i)),
  ];
  return { ...createTable("Cost, gap and time on each instance", columns, rows), notes: [NOTE] };
}

/** The solvers are divided among as many tables as it takes to fit the line. */
export function formatInstanceLatex(comparison: InstanceComparison): string {
  const tables: Table[] = [];
  for (let start = 0, end = 1; start < comparison.solvers.length; start = end++) {
    while (
      end < comparison.solvers.length &&
      fitsLatexLine(createInstanceTable(comparison, start, end + 1))
    )
      end++;
    tables.push(createInstanceTable(comparison, start, end));
  }
  return `${formatLatexTables(tables)}\n`;
}

/** The figures are not rounded, and a gap is a fraction as in runs.csv. */
export function formatInstanceCsv({ solvers, rows }: InstanceComparison): string {
  const records = rows.map((row) => {
    const { name: instance, family, nodes, edges, terminals, optimum } = row;
    const solverCells = solvers.flatMap(({ name }, i) =>
      (["cost", "gap", "seconds", "status"] as const).map(
        (field) => [`${name} ${field}`, row.results[i]?.[field]] as const,
      ),
    );
    const bestSolvers = solvers.filter((_, i) => row.results[i]?.isBest).map(({ name }) => name);
    return {
      instance,
      family,
      nodes,
      edges,
      terminals,
      best_known: row.bestKnown,
      optimum,
      ...Object.fromEntries(solverCells),
      best_solvers: bestSolvers.join(" | "),
    };
  });
  return [...formatCsv(records, Object.keys(records[0]) as (keyof (typeof records)[0])[])].join("");
}

function createSolverColumns(group: string, index: number): Column<InstanceRow>[] {
  return [
    { group, name: "Cost", numeric: true, getCell: ({ results }) => formatCost(results[index]) },
    {
      group,
      name: "Gap (%)",
      numeric: true,
      getCell: ({ results }) => formatPercent(results[index]?.gap),
    },
    {
      group,
      name: "Time (s)",
      numeric: true,
      getCell: ({ results }) => formatFactor(results[index]?.seconds),
    },
  ];
}

function formatBestKnown({ bestKnown, optimum }: InstanceRow): string {
  const value = bestKnown ?? optimum;
  return value === undefined ? MISSING_TEXT : `${value}${value === optimum ? "*" : ""}`;
}

function formatCost(result: SolverResult | undefined): Cell {
  if (result?.cost === undefined) return result?.status ?? MISSING_TEXT;
  return {
    text: `${Number(result.cost.toFixed(2))}${result.hasFailedRuns ? "+" : ""}`,
    isBold: result.isBest,
  };
}
