// Describes a layout, for the summary of a run and for error messages.
import type { EdgeListLayout, Format, Layout } from "./layout.ts";
import { quoteText } from "./text.ts";

const MAX_LISTED_COLUMNS = 5;

const FORMAT_NAMES: Partial<Record<Format, string>> = {
  "edge-list": "an edge list",
  "adjacency-list": "an adjacency list",
  matrix: "a matrix",
  "or-library": "OR-Library",
  "matrix-market": "Matrix Market",
  pajek: "Pajek",
  graphml: "GraphML",
  graph6: "graph6",
  sparse6: "sparse6",
};

export function getFormatName(format: Format): string {
  return FORMAT_NAMES[format] ?? format.toUpperCase();
}

/** Returns the row "read as" of a summary, or undefined if the layout involved no choice. */
export function summarizeLayout(layout: Layout, unitWeights: boolean): string | undefined {
  const { format } = layout;
  if (format === "edge-list") {
    const isPairList = layout.header === undefined && layout.maxWidth === 2 && !layout.isBipartite;
    return isPairList ? undefined : describeColumns(layout, unitWeights);
  }
  if (format === "matrix") return layout.nameSource && `a matrix; names: ${layout.nameSource}`;
  if (format === "sif") return "SIF; column 2 is the relation";
  return ["adjacency-list", "metis", "tgf"].includes(format) ? getFormatName(format) : undefined;
}

/** Returns a clause that says how the file was read. */
export function describeLayout(layout: Layout, unitWeights: boolean): string {
  const clause = `the instance was read as ${getFormatName(layout.format)}`;
  if (!("dialect" in layout)) return clause;
  const columns = layout.format === "edge-list" ? `; ${describeColumns(layout, unitWeights)}` : "";
  return `${clause} (separator: ${getSeparatorName(layout.dialect.separator)}${columns})`;
}

/** Returns `separator` as `--separator` takes it. */
export function getSeparatorName(separator: string): string {
  return { " ": "space", "\t": "tab" }[separator] ?? quoteText(separator);
}

function describeColumns(layout: EdgeListLayout, unitWeights: boolean): string {
  const { header, columnNames, columns } = layout;
  const { source, target, weight = columns.dictionary } = columns;
  const ignoredNames = columnNames.filter(
    (name, column) => name !== "" && ![source, target, weight].includes(column),
  );
  const list = ignoredNames.slice(0, MAX_LISTED_COLUMNS).map(quoteText).join(", ");
  const ellipsis = ignoredNames.length > MAX_LISTED_COLUMNS ? ", …" : "";
  const headerRow = header?.line === 1 ? "first row" : `line ${header?.line}`;
  return [
    `endpoints: columns ${source + 1} and ${target + 1}`,
    weight === undefined || unitWeights ? "no weights" : `weights: column ${weight + 1}`,
    header === undefined ? "no header" : `${headerRow} is a header`,
    ...(ignoredNames.length > 0 ? [`ignored: ${list}${ellipsis}`] : []),
  ].join("; ");
}
