// Divides the sample of a table of edges into titles, the header and the body. A *title* is a line
// of prose above the table. A row that could be an edge is only set aside: see tables/top-rows.ts.
import type { Row, UndecidedRow, UserLayout } from "../layout.ts";
import { CellSplitter } from "../tables/cells.ts";
import { findPrefix, isRepeatedHeader } from "../tables/rows.ts";
import { isNumber } from "../text.ts";
import {
  arePlaceholders,
  findColumnByName,
  findEndpointNames,
  findPairedNames,
  listNamedColumns,
} from "./column-names.ts";
import type { Sample } from "./sample.ts";
import {
  areDistinct,
  areNumbers,
  getTypicalWidth,
  hasDictionary,
  isCounter,
  isNumericRow,
  listValues,
} from "./values.ts";

export const MAX_TITLE_COUNT = 4;

export interface TableParts {
  readonly header?: Row;
  /** Whether only its words identify `header`. */
  readonly isHeaderAssumed: boolean;
  readonly undecidedRows: readonly UndecidedRow[];
  readonly body: readonly Row[];
}

type Role = "header" | "assumed header" | "data" | UndecidedRow["defaultRole"];

export function divideTable(sample: Sample, userLayout: UserLayout): TableParts {
  const { rows } = sample;
  if (userLayout.header === false || rows.length === 0) {
    return { isHeaderAssumed: false, undecidedRows: [], body: rows };
  }
  const undecidedRows: UndecidedRow[] = [];
  let start = 0;
  let role = classifyRow(rows, 0, userLayout);
  while (role === "title") {
    undecidedRows.push({ ...rows[start], defaultRole: role });
    role = classifyRow(rows, ++start, userLayout);
  }
  const row = rows[start];
  const rowsBelow = rows.slice(start + 1).filter((other) => !isRepeatedHeader(other, row));
  if (role === "header" || role === "assumed header") {
    const isHeaderAssumed = role === "assumed header" && !userLayout.header;
    return { header: row, isHeaderAssumed, undecidedRows: [], body: rowsBelow };
  }
  const body = rows.slice(start);
  const header =
    role === "undecided header" ? undefined : findHeaderInComment(sample, body, userLayout);
  if (header !== undefined) return { header, isHeaderAssumed: false, undecidedRows: [], body };
  if (userLayout.header) {
    // A row that looks like data is the header only if no title above it can be.
    const isData = role === "data" || role === "counts";
    const title = isData ? undecidedRows.findLast(({ cells }) => cells.length > 1) : undefined;
    const parts = title
      ? { header: rows[undecidedRows.indexOf(title)], body }
      : { header: row, body: rowsBelow };
    return { ...parts, isHeaderAssumed: false, undecidedRows: [] };
  }
  if (role !== "data") undecidedRows.push({ ...row, defaultRole: role });
  return { isHeaderAssumed: false, undecidedRows, body: role === "data" ? body : rowsBelow };
}

function classifyRow(rows: readonly Row[], index: number, userLayout: UserLayout): Role {
  const row = rows[index];
  const { cells } = row;
  if (hasUserColumns(row, userLayout)) return "header";
  const rowsBelow = rows.slice(index + 1).filter((other) => !isRepeatedHeader(other, row));
  if (hasDictionary(row)) return "data";
  const width = getTypicalWidth(rowsBelow);
  const cellsBelow = new Set(rowsBelow.flatMap((other) => other.cells));
  const hasRecurringCell = cells.some(
    (cell) => cell !== "" && !isNumber(cell) && cellsBelow.has(cell),
  );
  if (hasEndpointNames(row)) return "assumed header";
  if (rowsBelow.length === 0) return "data";

  const mayBeTitle = index < MAX_TITLE_COUNT && !isNumericRow(row);
  const isAboveHeader = rowsBelow
    .slice(0, MAX_TITLE_COUNT - index)
    .some((other) => hasUserColumns(other, userLayout) || hasEndpointNames(other));
  const filledCount = cells.filter(Boolean).length;
  const isLoneCell = filledCount === 1 && width > 1 && cells[0] !== "";
  if (
    !hasRecurringCell &&
    ((mayBeTitle && isAboveHeader) || (index < MAX_TITLE_COUNT && isLoneCell))
  )
    return "title";

  // An empty corner is what R and pandas write above their row names.
  if (cells[0] === "" && rowsBelow[0].cells[0] !== "") return hasRecurringCell ? "data" : "header";
  const isOneShort = cells.length === width - 1;
  const startsWithRowNumbers = isOneShort && isCounter(listValues(rowsBelow, 0));
  const areEndpointsNumbers = areNumbers(listEndpoints(rowsBelow));
  if (cells.slice(0, 2).every(isNumber)) {
    // pandas calls its columns 0, 1, ….
    if (startsWithRowNumbers && rowsBelow[0].cells[0] === "0" && arePlaceholders(cells)) {
      return "header";
    }
    const isAboveNames = [0, 1].every((column) => !listValues(rowsBelow, column).some(isNumber));
    if (isAboveNames && cells.slice(0, 2).toSorted().join() === "0,1") return "assumed header";
    return cells.length === 2 && width === 2 && areEndpointsNumbers ? "counts" : "data";
  }
  if (hasRecurringCell) return "data";

  const hasNumber = cells.some(isNumber);
  const offset = Number(isOneShort);
  const isAboveNumbers = cells.map(
    (cell, i) => !isNumber(cell) && areNumbers(listValues(rowsBelow.slice(0, 100), i + offset)),
  );
  const hasTableWidth = cells.length === width || isOneShort || /[,;\t]/.test(row.text);
  const isNextRowHeading =
    !rowsBelow[0].cells.some(isNumber) && rowsBelow.slice(1).some(isNumericRow);
  const isProse = !hasTableWidth || (isNextRowHeading && rowsBelow.slice(1).every(isNumericRow));
  if (mayBeTitle && (isProse || (hasNumber && isAboveNumbers.slice(0, 2).every(Boolean)))) {
    return "title";
  }
  if (hasNumber) return areEndpointsNumbers && width === 2 ? "title" : "data";
  if (startsWithRowNumbers || (width > 2 && isAboveNumbers.includes(true))) return "header";
  const hasPairedNames = findPairedNames(cells).length > 0;
  if (width > 2 && hasPairedNames) return "assumed header";
  // Among edges that share no endpoints, one more of them is nothing unusual.
  const resemblesRowsBelow = areDistinct(listEndpoints(rowsBelow)) && !areEndpointsNumbers;
  return resemblesRowsBelow && !(hasPairedNames && cells[0].length > 2)
    ? "edge"
    : "undecided header";
}

function listEndpoints(rows: readonly Row[]): string[] {
  return [0, 1].flatMap((column) => listValues(rows, column));
}

function hasEndpointNames({ cells }: Row): boolean {
  return findEndpointNames(cells).length > 0;
}

/** Whether `--columns` gives columns by name, and `row` has all of those names. */
function hasUserColumns({ cells }: Row, { columns }: UserLayout): boolean {
  const names = listNamedColumns(columns);
  return names.length > 0 && names.every((name) => findColumnByName(cells, name) >= 0);
}

/** Returns the last comment above the rows as cells, if it has a name for each column. */
export function splitLastComment({ preamble, dialect }: Sample, width: number): Row | undefined {
  const comment = preamble.at(-1);
  if (comment === undefined) return undefined;
  const prefix = findPrefix(comment.text, dialect.commentPrefixes) ?? "";
  const text = comment.text
    .trimStart()
    .slice(prefix.length)
    .replace(/^[#%]* */, "");
  const isSpaced = dialect.separator === "\t" && !text.includes("\t");
  const allCells = new CellSplitter(isSpaced ? " " : dialect.separator).splitRow(text);
  if (typeof allCells === "string") return undefined;
  const cells = allCells.slice(0, allCells.findLastIndex(Boolean) + 1);
  const hasWidth = dialect.separator === " " ? cells.length === width : cells.length >= width;
  if (!hasWidth || cells.length < 2 || cells.some(isNumber)) return undefined;
  return { cells, text, line: comment.line };
}

/** SNAP, STRING, BioGRID and NumPy write their header as the last comment above the rows. */
function findHeaderInComment(
  sample: Sample,
  body: readonly Row[],
  userLayout: UserLayout,
): Row | undefined {
  const row = splitLastComment(sample, getTypicalWidth(body));
  if (row === undefined || hasUserColumns(row, userLayout) || hasEndpointNames(row)) return row;
  const { separator } = sample.dialect;
  const isTabular = separator !== " " && row.text.includes(separator) && !row.text.includes(", ");
  const isNamed = isTabular || findPairedNames(row.cells).length > 0;
  // The cells of a row such as `#hub,a,note` recur below, and those of a header do not.
  const hasRecurringCell = body.some(({ cells }) => cells.some((cell) => row.cells.includes(cell)));
  return row.cells.length > 2 && isNamed && !hasRecurringCell ? row : undefined;
}
