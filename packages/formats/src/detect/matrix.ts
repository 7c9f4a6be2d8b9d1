// A table is a matrix if it is square, and has the same names along both sides or zeros on its diagonal.
import type { Source } from "../input/source.ts";
import type { MatrixLayout, Row } from "../layout.ts";
import { createColumnLookup, isSameName } from "../readers/matrix.ts";
import { isMissing } from "../tables/missing-values.ts";
import { isNumber, parseNumber } from "../text.ts";
import { arePlaceholders } from "./column-names.ts";
import type { TableParts } from "./header.ts";
import type { Sample } from "./sample.ts";
import { isCounter, isNumericRow } from "./values.ts";

export interface Square {
  readonly size: number;
  /** The index in the sample of its first row. */
  readonly start: number;
  readonly header?: Row;
  readonly hasRowNames: boolean;
  /** Whether the rows are matched to the columns by their names. */
  readonly isMatchedByName: boolean;
}

/** `hasHeader` is what `--header` or `--no-header` says. A square that contradicts it is skipped. */
export function findSquare(sample: Sample, hasHeader: boolean | undefined): Square | undefined {
  return [findSquareByNames(sample), ...listSquaresByDiagonal(sample)].find(
    (square) => square !== undefined && hasHeader !== (square.header === undefined),
  );
}

/** Where the names along both sides agree, the cells may hold anything, or nothing. */
function findSquareByNames(sample: Sample): Square | undefined {
  const { isComplete } = sample;
  const start = sample.rows.findIndex(({ cells }) => cells.length > 3) + 1;
  if (start === 0) return undefined;
  const [header, rows] = [sample.rows[start - 1], sample.rows.slice(start)];
  const hasEmptyCorner = header.cells[0] === "";
  const size = isComplete ? rows.length : header.cells.length - 1;
  const matchesHeader =
    [size, size + 1].includes(header.cells.length) && (isComplete || hasEmptyCorner);
  if (size <= 3 || rows.length === 0 || rows.length > size || !matchesHeader) return undefined;
  // A header with no empty corner could be the first row of an adjacency list.
  if (!hasEmptyCorner && rows.some(({ cells }) => cells.length !== size + 1)) return undefined;

  const findColumn = createColumnLookup(header.cells.slice(-size));
  const columns = new Set(rows.map(({ cells }) => findColumn(cells[0])));
  if (columns.has(undefined) || columns.size < rows.length) return undefined;
  return { size, start, header, hasRowNames: true, isMatchedByName: true };
}

/** Only titles, a count and one header row may precede the matrix. Complete squares come first. */
function listSquaresByDiagonal({ rows, isComplete }: Sample): Square[] {
  const firstNumeric = rows.findIndex(({ cells }) => {
    const values = cells.slice(1);
    return values.some(isNumber) && values.every((cell) => isNumber(cell) || isEmptyEntry(cell));
  });
  // A header may consist of numbers, so the matrix may also start one row later.
  const starts = firstNumeric < 0 ? [rows.length - 1] : [firstNumeric, firstNumeric + 1];
  const squares = starts.flatMap((start) =>
    [false, true].flatMap((hasRowNames) => {
      const square = start < 0 ? undefined : findSquareAt(rows, start, hasRowNames);
      const skipsRow = start > firstNumeric && square?.size !== 1 && square?.header === undefined;
      return square === undefined || skipsRow ? [] : square;
    }),
  );
  const hasAllRows = ({ size, start }: Square): boolean =>
    !isComplete || rows.length - start === size;
  // A table with too few rows is a truncated matrix, unless it is narrow enough for an edge list.
  const isWide = ({ size, hasRowNames }: Square): boolean => size + Number(hasRowNames) > 3;
  return [...squares.filter(hasAllRows), ...squares.filter(isWide)];
}

function findSquareAt(
  allRows: readonly Row[],
  start: number,
  hasRowNames: boolean,
): Square | undefined {
  const rows = allRows.slice(start);
  const offset = Number(hasRowNames);
  const size = (rows[0]?.cells.length ?? 0) - offset;
  if (size <= offset || rows.length > size || rows[0].cells[0] === "") return undefined;
  const rowAbove = allRows[start - 1] as Row | undefined;
  const isHeader = size > 1 && [size, size + 1].includes(rowAbove?.cells.length ?? 0);
  const header = isHeader ? rowAbove : undefined;

  const isDiagonalEmpty = size > 2 && isEmptyEntry(rows[1]?.cells[offset + 1] ?? "0");
  const isZero = (row: Row, column = NaN): boolean => {
    const cell = row.cells[offset + column] ?? (column < size ? "0" : "?");
    return parseNumber(cell) === 0 || (isDiagonalEmpty && isEmptyEntry(cell));
  };
  const findColumn = header && hasRowNames && createColumnLookup(header.cells.slice(-size));
  const isMatchedByName =
    Boolean(findColumn) &&
    rows.every((row) => isZero(row, findColumn ? findColumn(row.cells[0]) : NaN));
  if (!isMatchedByName && !rows.slice(0, 3).every(isZero)) return undefined;
  return { size, start, header, hasRowNames, isMatchedByName };
}

function isEmptyEntry(cell: string): boolean {
  return isMissing(cell) || cell === "-";
}

/** Whether the rows are long and hold no number above 2, apart from a name at either end. */
export function isWideTableOfDistances({ body }: TableParts): boolean {
  const hasDistances = ({ cells }: Row): boolean => {
    const values = cells.slice(
      Number(!(parseNumber(cells[0]) <= 2)),
      cells.length > 5 ? -1 : undefined,
    );
    return values.length > 3 && values.every((cell) => parseNumber(cell) <= 2);
  };
  return body.length > 0 && body.slice(0, 4).every(hasDistances);
}

/** Whether rows and columns name different things, and the cells say which of them are adjacent. */
export function isTwoModeTable({ header, body }: TableParts): boolean {
  if (header === undefined || body.length < 2 || arePlaceholders(header.cells.filter(Boolean))) {
    return false;
  }
  const rowNames = new Set(body.map(({ cells }) => cells[0]));
  const isEntry = (cell: string): boolean => isEmptyEntry(cell) || parseNumber(cell) <= 2;
  // A narrow table of small numbers is more likely an edge list.
  const isNumbered = [...rowNames].every(isNumber) && header.cells.length < 5;
  return (
    header.cells.length > 2 &&
    rowNames.size === body.length &&
    !isNumbered &&
    !header.cells.some((name) => rowNames.has(name)) &&
    body.every(({ cells }) => cells.slice(1).every(isEntry))
  );
}

/** Without `square`, the matrix is the body of the table, whose diagonal is then not zero. */
export function detectMatrix(
  source: Source,
  { rows, dialect, isComplete }: Sample,
  parts: TableParts,
  square: Square | undefined,
): MatrixLayout {
  const { header } = square ?? parts;
  const body = square
    ? rows.slice(square.start)
    : rows.filter(({ line }) => line >= parts.body[0]?.line);
  if (body.length === 0) throw source.createError("expected a square table with a diagonal of 0");
  const hasRowNames =
    square?.hasRowNames ??
    (!isNumber(body[0].cells[0]) ||
      header?.cells[0] === "" ||
      header?.cells.length === body[0].cells.length - 1);
  const size = square?.size ?? body[0].cells.length - Number(hasRowNames);
  const firstLine = body[0].line;
  const sizeRow = rows.find(
    (row) => row.line < firstLine && row.cells.length === 1 && isNumericRow(row),
  );
  if (sizeRow !== undefined && sizeRow !== header && parseNumber(sizeRow.cells[0]) !== size) {
    const reason = `declares ${sizeRow.cells[0]} nodes, but the matrix has ${size} columns`;
    throw source.createError(reason, { line: sizeRow.line });
  }

  if (square === undefined && isComplete && body.length !== size) {
    throw source.createError(
      `has ${body.length} rows of ${size} entries, so it is a truncated matrix or a table with two modes`,
    );
  }

  const topNames = header?.cells.slice(-size) ?? [];
  if (header !== undefined && topNames.length < size) {
    throw source.createError(
      `the header has ${topNames.length} names, but the matrix ${size} columns`,
    );
  }
  const sideNames = hasRowNames ? body.map(({ cells }) => cells[0]) : [];
  const names = square?.isMatchedByName
    ? { columnNames: topNames, nameSource: "first row and column" as const }
    : chooseNames(topNames, sideNames);
  return { format: "matrix", dialect, header, firstLine, size, hasRowNames, ...names };
}

/** Real names have priority over generated ones: V1, V2, … along the top, or numbers down the side. */
function chooseNames(
  topNames: readonly string[],
  sideNames: readonly string[],
): Pick<MatrixLayout, "columnNames" | "nameSource" | "hasNumberAliases"> {
  const isTopGenerated = arePlaceholders(topNames);
  if (sideNames.length === 0) {
    if (topNames.length === 0) return { columnNames: [] };
    const hasNumberAliases = isTopGenerated && !isNumber(topNames[0]);
    return { columnNames: topNames, nameSource: "first row", hasNumberAliases };
  }
  if (topNames.length === 0 || isTopGenerated)
    return { columnNames: [], nameSource: "first column" };
  const hasMismatch = sideNames.some((name, i) => !isSameName(name, topNames[i] ?? name));
  const areRowsNumbered = isCounter(sideNames) && Number(sideNames[0]) <= 1;
  const nameSource = hasMismatch && areRowsNumbered ? "first row" : "first column";
  return { columnNames: topNames, nameSource };
}
