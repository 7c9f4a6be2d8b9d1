import { join } from "node:path";
import { formatCsv } from "@steiner12/formats";
import { writeFileAtomically } from "@steiner12/output";
import { type Column, formatMarkdownTable, type Table, createTable } from "@steiner12/output/table";
import { renderPlot, SeriesStyles } from "@steiner12/report";
import { getCurrentOrigin } from "@steiner12/sweep";
import type { TopLevelSpec } from "vega-lite";
import { type Measurement, type BenchmarkRow, computeRatio, getTargetStatus } from "./row.ts";

export interface SectionResult {
  readonly section: string;
  readonly title: string;
  readonly rows: readonly BenchmarkRow[];
}

const roundFigure = (value?: number): number | undefined => value && Number(value.toPrecision(3));

const getReference = ({ reference }: BenchmarkRow): Partial<Measurement> => reference;

function formatAmount(value: number | undefined, unit: BenchmarkRow["unit"]): string {
  if (value === undefined) return "";
  if (unit === "cost") return `cost ${formatInteger(value)}`;
  if (unit !== undefined) return `${roundFigure(value)} ${unit}`;
  return value < 1 ? `${roundFigure(1000 * value)} ms` : `${roundFigure(value)} s`;
}

const formatInteger = (value?: number): string => value?.toLocaleString("en-US") ?? "";

const COLUMNS: readonly Column<BenchmarkRow>[] = [
  { name: "input", getCell: ({ input }) => input },
  { name: "size", numeric: true, getCell: ({ size }) => formatInteger(size) },
  { name: "what", getCell: ({ measurement }) => measurement.name },
  {
    name: "took",
    numeric: true,
    getCell: ({ measurement, unit }) => formatAmount(measurement.value, unit),
  },
  {
    name: "answer",
    numeric: true,
    getCell: ({ measurement }) => formatInteger(measurement.result),
  },
  { name: "reference", getCell: ({ reference }) => reference.name },
  {
    name: "took",
    numeric: true,
    getCell: (row) => formatAmount(getReference(row).value, row.unit),
  },
  { name: "answer", numeric: true, getCell: (row) => formatInteger(getReference(row).result) },
  { name: "ratio", numeric: true, getCell: (row) => String(roundFigure(computeRatio(row)) ?? "") },
  { name: "target", numeric: true, getCell: ({ target }) => (target ? `≤ ${target}` : "") },
  { name: "status", getCell: getTargetStatus },
];

export function createSectionTable({ title, rows }: SectionResult): Table {
  const tableRows = rows.filter(({ isPlotOnly }) => !isPlotOnly);
  const usedColumns = COLUMNS.filter(({ getCell }) => tableRows.some(getCell));
  return createTable(title, usedColumns, tableRows);
}

export function summarizeTargets(sectionResults: readonly SectionResult[]): string {
  const statuses = sectionResults.flatMap(({ rows }) => rows.map(getTargetStatus));
  const countStatus = (prefix: string): number =>
    statuses.filter((text) => text.startsWith(prefix)).length;
  return `${countStatus("met")} targets met, ${countStatus("missed")} missed, ${countStatus("skipped")} rows skipped.`;
}

export async function writeResults(
  outputDirectory: string,
  command: string,
  sectionResults: readonly SectionResult[],
): Promise<void> {
  const { node, machine, commit = "unknown" } = getCurrentOrigin();
  const heading = [
    "# Speed",
    `Written by \`${command}\` at commit ${commit.slice(0, 7)}, with Node ${node} on ${machine.cpu} ` +
      `(${machine.cores} cores, ${machine.gigabytes} GB).`,
    summarizeTargets(sectionResults),
  ];
  const tables = sectionResults.map((sectionResult) =>
    formatMarkdownTable(createSectionTable(sectionResult)),
  );
  const records = sectionResults.flatMap(({ section, rows }) =>
    rows.map((row) => toCsvRecord(section, row)),
  );
  await writeFileAtomically(
    join(outputDirectory, "speed.md"),
    `${[...heading, ...tables].join("\n\n")}\n`,
  );
  await writeFileAtomically(
    join(outputDirectory, "speed.csv"),
    formatCsv(records, Object.keys(records[0])),
  );
  await writeFileAtomically(
    join(outputDirectory, "speed.svg"),
    await renderPlot(createCurvePlot(sectionResults)),
  );
}

function toCsvRecord(
  section: string,
  row: BenchmarkRow,
): Record<string, string | number | undefined> {
  const { input, size, unit = "s", measurement, target } = row;
  const { name, value, result } = getReference(row);
  const toCsvNumber = (amount?: number): number | undefined =>
    unit === "cost" ? amount : roundFigure(amount);
  return {
    section,
    input,
    size,
    unit,
    what: measurement.name,
    value: toCsvNumber(measurement.value),
    answer: measurement.result,
    yardstick: name,
    yardstick_value: toCsvNumber(value),
    yardstick_answer: result,
    ratio: roundFigure(computeRatio(row)),
    target,
    verdict: getTargetStatus(row),
  };
}

/** A panel for each input that was measured at several sizes. */
function createCurvePlot(sectionResults: readonly SectionResult[]): TopLevelSpec {
  const points = sectionResults.flatMap(({ rows }) => {
    const hasCurve = ({ input, reference }: BenchmarkRow): boolean =>
      rows.some(
        (row) => row.isPlotOnly && row.input === input && row.reference.name === reference.name,
      );
    return rows.filter(hasCurve).flatMap((row) =>
      [row.measurement, getReference(row)].map(({ name = "", value }) => ({
        input: row.input,
        size: row.size,
        name,
        value,
      })),
    );
  });
  const names = [...new Set(points.map(({ name }) => name))];
  const styles = new SeriesStyles(names);
  const [color, shape] = (["colour", "shape"] as const).map((property) => ({
    field: "name",
    title: null,
    scale: { domain: names, range: names.map((name) => styles.get(name)[property]) },
  }));
  const scale = { type: "log", nice: false, padding: 8 } as const;
  return {
    title: { text: "Time against size", subtitle: "Both axes are logarithmic" },
    data: { values: points },
    facet: { field: "input", title: null, sort: null },
    columns: 5,
    spec: {
      width: 140,
      height: 140,
      encoding: {
        x: {
          field: "size",
          type: "quantitative",
          title: "nodes",
          scale,
          axis: { values: [1e4, 1e5, 1e6], format: "~s" },
        },
        y: {
          field: "value",
          type: "quantitative",
          title: "seconds",
          scale,
          axis: { values: [1e-4, 1e-3, 0.01, 0.1, 1, 10], format: "~g" },
        },
        color,
      },
      layer: [
        { mark: "line" },
        { mark: { type: "point", filled: true, opacity: 1 }, encoding: { shape } },
      ],
    },
  };
}
