// Assembles the layout of an edge list.
import { getWeightNameRank } from "@steiner12/graph";
import type { EdgeListLayout, Row } from "../layout.ts";
import type { ReadContext } from "../readers/reader.ts";
import { endsWithEmptyCell } from "../tables/rows.ts";
import { createHeaderOrEdgeError } from "../tables/top-rows.ts";
import { detectColumns } from "./columns.ts";
import type { TableParts } from "./header.ts";
import type { Sample } from "./sample.ts";
import {
  areDistances,
  areDistinct,
  areIntegers,
  areLinked,
  areNumbers,
  getTypicalWidth,
  hasQuotedRowNumbers,
  isCounter,
  isNumericRow,
  listValues,
} from "./values.ts";

/** KONECT's first line, as in `% bip unweighted`. Its columns are the endpoints, a weight and a time. */
const KONECT_BANNER = /^%\s*(bip|a?sym)\s+[a-z]+\s*$/i;

export function detectEdgeList(
  context: ReadContext,
  sample: Sample,
  { header, isHeaderAssumed, undecidedRows, body }: TableParts,
): EdgeListLayout {
  const { userLayout } = context;
  const { dialect } = sample;
  if (body.length === 0) throw createNoRowsError(context, sample);
  if (header === undefined) rejectPandasHeader(context, sample);
  const konectKind = KONECT_BANNER.exec(sample.preamble[0]?.text ?? "")?.[1].toLowerCase();
  const columnNames = header ? alignHeader(context, header, body) : [];
  const columns =
    konectKind && userLayout.columns === undefined
      ? { source: 0, target: 1, weight: body[0].cells.length > 2 ? 2 : undefined, attributes: [] }
      : detectColumns(context, { header, columnNames, body });

  // A row of another width suggests that its cells are shifted, as by a name that holds a space.
  const lastEndpoint = Math.max(columns.source, columns.target);
  const width = Math.max(
    columnNames.length || body[0].cells.length,
    Math.max(columns.weight ?? 0, lastEndpoint) + 1,
  );
  const isSpaced = dialect.separator === " ";
  const allowsAnyWidth = userLayout.columns !== undefined && (!isSpaced || lastEndpoint < 2);
  const allowsShortRows = allowsAnyWidth || !isSpaced || (header && columnNames[0] !== "");
  const ids = listValues(body, 0);
  return {
    format: "edge-list",
    dialect,
    header,
    firstLine: body[0].line,
    columns,
    columnNames,
    minWidth: allowsShortRows ? lastEndpoint + 1 : width,
    maxWidth: allowsAnyWidth ? Infinity : width,
    isHeaderAssumed,
    undecidedRows,
    isBipartite: konectKind === "bip",
    isNumeric: body.every(isNumericRow),
    couldBeTgf:
      !sample.isComplete &&
      (userLayout.format ?? userLayout.columns ?? header) === undefined &&
      (isSpaced || isCounter(ids)) &&
      areDistinct(ids) &&
      (!areLinked(body, 0, 1) || isCounter(ids)),
  };
}

function createNoRowsError({ source }: ReadContext, sample: Sample): Error {
  if (!sample.isComplete) {
    return source.createError(
      "has no edge in its first mebibyte, from which the layout is detected",
      { hint: "remove the lines above the graph" },
    );
  }
  const row = sample.commentRows.at(0);
  if (row === undefined) return source.createError("holds no graph");
  return source.createError("holds no graph, but this comment could be a row", {
    line: row.line,
    hint: "if it is, give --comment none",
  });
}

/**
 * pandas calls its columns 0 and 1. Above numbers, such a row is an edge if the list continues in
 * order or repeats it. It changes nothing if 0 is a leaf.
 */
function rejectPandasHeader(context: ReadContext, { rows, preamble }: Sample): void {
  if (context.userLayout.header !== undefined || preamble.length > 0) return;
  if (rows.length < 3 || !/^0[,;]1[,;]?$/.test(rows[0].text.trim())) return;
  const pairs = rows.slice(1).map(({ cells }) => cells.join());
  const isEdge =
    ["0,2", "1,2"].includes(pairs[0]) || pairs.includes("0,1") || pairs.includes("1,0");
  if (isEdge || !rows.slice(1).some(({ cells }) => cells.includes("0"))) return;
  throw createHeaderOrEdgeError(context, rows[0]);
}

/**
 * Returns a name for each column. A header that is one name short is either R's, which has no name
 * for the row names in the first column, or has no name for the weights in the last.
 */
function alignHeader(
  { source, pairs, userLayout }: ReadContext,
  header: Row,
  body: readonly Row[],
): readonly string[] {
  const { cells } = header;
  if (getTypicalWidth(body) !== cells.length + 1 || cells[0] === "") return cells;
  // pandas leaves the last name empty if the index has been moved to the end.
  if (endsWithEmptyCell(header) && !endsWithEmptyCell(body[0])) return [...cells, ""];

  const [first, second, last] = [0, 1, cells.length].map((column) => listValues(body, column));
  if (!areDistinct(first)) return cells;
  const couldBeWeights = areNumbers(last) && !cells.some((name) => getWeightNameRank(name) >= 0);
  if (!couldBeWeights || isNumericRow(header) || hasQuotedRowNumbers(body)) return ["", ...cells];
  if (!areIntegers(first)) return cells;
  const startsWithCounter = isCounter(first) && Number(first[0]) <= 1;
  if (cells.length > 2) return startsWithCounter || !areNumbers(second) ? ["", ...cells] : cells;
  if (!areIntegers(last) || !areNumbers(second) || userLayout.columns !== undefined) return cells;
  if (areDistances(last) && !startsWithCounter) return cells;
  if (!areDistances(last) && startsWithCounter && !pairs.unitWeights) return ["", ...cells];
  throw source.createError(
    "the header is one name short, so the first column could number the rows, or the last hold weights",
    { line: header.line, hint: "give --columns 2,3 or --columns 1,2,3" },
  );
}
