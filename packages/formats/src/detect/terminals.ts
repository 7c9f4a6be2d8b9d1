// Detects the layout of a file of terminals: a list, a column beside row numbers, or a table of nodes
// with a column that flags the terminals. The names of the instance's nodes are the main evidence.
import type { Source } from "../input/source.ts";
import type { Row, TerminalsLayout } from "../layout.ts";
import { endsWithEmptyCell, isRepeatedHeader } from "../tables/rows.ts";
import { parseTerminalFlag } from "../terminals/flags.ts";
import { splitNames } from "../terminals/list.ts";
import { isNumber } from "../text.ts";
import { arePlaceholders, isIndexName, splitIntoWords } from "./column-names.ts";
import { MAX_TITLE_COUNT, splitLastComment } from "./header.ts";
import { readSample } from "./sample.ts";
import {
  areDistinct,
  areIntegers,
  getTypicalWidth,
  hasQuotedRowNumbers,
  isCounter,
  isRagged,
  listValues,
} from "./values.ts";

export type NodeLookup = (name: string) => number | undefined;

export const TERMINALS_HINT = "give --terminals a list, or a file of one column";

interface Column {
  readonly index: number;
  readonly name: string;
  readonly values: readonly string[];
  /** The fraction of the rows that have a node in this column. */
  readonly nodeFraction: number;
  /** Whether it could hold the numbers of the rows. */
  readonly isIndex: boolean;
}

/** Returns undefined if the whole file is one list. */
export function detectTerminalsLayout(
  source: Source,
  findNode: NodeLookup,
): TerminalsLayout | undefined {
  const isName = (text: string): boolean => findNode(text) !== undefined;
  // An array in JSON or Python is a list, whose brackets would be stray characters in a table.
  if (source.head.trimStart().startsWith("[")) return undefined;
  const sample = readSample(source, {}, isName);
  const { rows, dialect } = sample;
  // Rows without any node are titles only above a header, since they may be misspelt terminals.
  const candidates = rows.slice(0, MAX_TITLE_COUNT + 1);
  const headerIndex = candidates.findLastIndex(
    (row, i) =>
      candidates.slice(0, i).every((title) => isTitle(title, row, isName)) &&
      isHeader(row, rows.slice(i + 1), isName),
  );
  const commentRow = splitLastComment(sample, getTypicalWidth(rows));
  const header =
    rows[headerIndex] ?? (commentRow?.cells.some(isNodeColumnName) ? commentRow : undefined);
  const body = rows.slice(headerIndex + 1).filter((row) => !isRepeatedHeader(row, header));
  const isList = body.every(({ text }) => isName(text.trim()));
  const columns = isList ? undefined : detectColumns(source, header, body, findNode);
  return { dialect, header, firstLine: headerIndex < 0 ? 1 : rows[headerIndex].line + 1, columns };
}

/** Whether `name` is a generic name for a column of nodes, or R's or pandas' default. */
function isNodeColumnName(name: string): boolean {
  const genericWord = /^(terminal|node|vertex|vertice|name|id|label|seed|symbol|gene)s?$/;
  return (
    /^(x|V1|value)$/.test(name) ||
    (splitIntoWords(name).some((word) => genericWord.test(word)) && !/\d/.test(name))
  );
}

function isTitle({ text }: Row, header: Row, isName: (text: string) => boolean): boolean {
  const hasNode = splitNames(text.trim(), isName).some((name) => !isNumber(name) && isName(name));
  return !hasNode && /\p{L}/u.test(text) && (/\s/.test(text.trim()) || header.cells.length > 1);
}

/** A header has a word that is no node. So has a misspelt terminal, so more evidence is needed. */
function isHeader(row: Row, rowsBelow: readonly Row[], isName: (text: string) => boolean): boolean {
  const { cells } = row;
  const text = row.text.trim();
  if (rowsBelow.length === 0 || isName(text)) return false;
  const width = getTypicalWidth(rowsBelow);
  if (cells[0] === "" && width > 1) {
    return !cells.some(isName) || (rowsBelow[0].cells[0] !== "" && arePlaceholders(cells.slice(1)));
  }
  const isAboveRowNumbers =
    rowsBelow.length > 1 && cells.length === width - 1 && isCounter(listValues(rowsBelow, 0));
  if (cells.every(isNumber) || splitNames(text, isName).every(isName)) {
    const isPlaceholder =
      arePlaceholders(cells) &&
      !isName(cells[0]) &&
      (width === 1 || !isCounter(listValues([row, ...rowsBelow], 0)));
    return isPlaceholder || (isAboveRowNumbers && hasQuotedRowNumbers(rowsBelow));
  }
  if (cells.some(isName)) return false;
  const body = rowsBelow.filter((other) => !isRepeatedHeader(other, row));
  if (cells.some((cell, i) => listValues(body, i).includes(cell))) return false;
  const isValue = (cell: string): boolean =>
    isNumber(cell) || parseTerminalFlag(cell) !== undefined;
  const isAboveValues = cells.some((cell, i) => {
    const values = listValues(body, i);
    return values.length > 0 && values.every(isValue) && !isValue(cell) && !/\d/.test(cell);
  });
  return cells.some(isNodeColumnName) || isAboveRowNumbers || isAboveValues;
}

/** Returns undefined for a list, in which every cell is a terminal. */
function detectColumns(
  source: Source,
  header: Row | undefined,
  body: readonly Row[],
  findNode: NodeLookup,
): TerminalsLayout["columns"] {
  const createError = (reason: string): Error =>
    source.createError(reason, { line: (header ?? body[0]).line, hint: TERMINALS_HINT });
  const bodyWidth = Math.max(...body.map(({ cells }) => cells.length));
  let names = header?.cells ?? [];
  if (header !== undefined && names.length === bodyWidth - 1 && names[0] !== "") {
    const isIndexLast = endsWithEmptyCell(header) && !endsWithEmptyCell(body[0]);
    names = isIndexLast ? [...names, ""] : ["", ...names];
  }
  // With spaces alone, "Terminal nodes" is as likely a title above a list.
  const hasColumnNames =
    header !== undefined && /[",;\t]|^(x|V1)\s*$/.test(header.text) && names.length >= bodyWidth;
  const width = hasColumnNames ? names.length : bodyWidth;
  if (width < 2 || (!hasColumnNames && (body.length < 2 || isRagged(body)))) return undefined;

  const columns = Array.from({ length: width }, (_, index): Column => {
    const name = names.length === width ? names[index] : "";
    const values = listValues(body, index);
    const nodeCount = values.filter((value) => findNode(value) !== undefined).length;
    const isIndex =
      names.length === width
        ? name === "" || (isCounter(values) && isIndexName(name) && !isNodeColumnName(name))
        : index === 0 && areIntegers(values);
    return { index, name, values, nodeFraction: nodeCount / body.length, isIndex };
  });
  const flagColumns = columns.filter((column) => holdsFlags(column, columns));
  const flag = flagColumns.find(isNamedAsFlag) ?? flagColumns.at(0);
  const isFlagUnclear =
    flag !== undefined &&
    (/steiner|non.?terminal/i.test(flag.name) ||
      (!isNamedAsFlag(flag) &&
        (flagColumns.length > 1 || flag.name !== "") &&
        !flag.values.some((value) => /terminal/i.test(value))));
  if (isFlagUnclear) {
    throw createError(
      'cannot determine which column flags the terminals, since none is named "terminal"',
    );
  }

  if (flag === undefined && !hasColumnNames && !hasQuotedRowNumbers(body)) {
    const [first, second] = columns;
    const isIndexed = width === 2 && isCounter(first.values) && second.nodeFraction === 1;
    if (first.nodeFraction === 1 && width === 2 && couldBeRowNumbers(first, second, findNode)) {
      throw createError("column 1 could hold row numbers or terminals");
    }
    // If every column holds nodes, a cell that is none is a misspelt name in a list.
    const isList = first.nodeFraction === 1 || !isIndexed;
    if (isList && columns.every(({ nodeFraction }) => nodeFraction > 0)) return undefined;
  }

  const otherColumns = columns.filter((column) => !flagColumns.includes(column));
  const nameColumns = listNameColumns(otherColumns, flag !== undefined);
  const listNodes = ({ values }: Column): string => values.map(findNode).join();
  if (new Set(nameColumns.map(listNodes)).size > 1) {
    const numbers = nameColumns.map(({ index }) => index + 1).join(" or ");
    throw createError(`the terminals could be in column ${numbers}`);
  }
  // Where ids and labels name the same nodes, the tree gets the labels.
  const nameColumn =
    nameColumns.find(({ values }) => !areIntegers(values)) ?? nameColumns[0] ?? columns[0];
  const hasOtherData = otherColumns.some(
    (column) => !column.isIndex && !nameColumns.includes(column) && new Set(column.values).size > 1,
  );
  return { name: nameColumn.index, flag: flag?.index, hasOtherData };
}

function isNamedAsFlag({ name }: Column): boolean {
  return /terminal|required|seed/i.test(name);
}

function holdsFlags(column: Column, columns: readonly Column[]): boolean {
  const { values, nodeFraction, isIndex } = column;
  const flagCount = values.filter((cell) => parseTerminalFlag(cell) !== undefined).length;
  const hasNodesInOtherColumn = columns.some(
    (other) => other !== column && !other.isIndex && other.nodeFraction > 0,
  );
  // Half is enough here, so that one invalid value is rejected and does not hide the whole column.
  if (isNamedAsFlag(column) && hasNodesInOtherColumn && 2 * flagCount >= values.length) return true;
  if (values.length === 0 || flagCount < values.length) return false;
  return !areDistinct(values) || (nodeFraction < 1 && !isIndex);
}

/** Whether `first`, whose cells are all nodes, could also be there only to number the rows. */
function couldBeRowNumbers(first: Column, second: Column, findNode: NodeLookup): boolean {
  const { values } = first;
  if (!areIntegers(values) || second.nodeFraction < 1) return false;
  if (values.every((value, i) => findNode(value) === findNode(second.values[i]))) return false;
  const isAscending = (cells: readonly string[]): boolean =>
    cells.every((cell, i) => i === 0 || Number(cell) > Number(cells[i - 1]));
  const allCells = values.flatMap((value, i) => [value, second.values[i]]);
  return isCounter(values) || (values.length > 2 && isAscending(values) && !isAscending(allCells));
}

/** Returns the columns that are equally likely to hold the names. */
function listNameColumns(columns: readonly Column[], hasFlags: boolean): Column[] {
  const dataColumns = columns.filter(({ isIndex }) => !isIndex);
  let choices = dataColumns.filter(({ nodeFraction }) => nodeFraction > 0);
  if (choices.length === 0) {
    // pandas and R may keep a table's nodes in its row names.
    choices = columns.filter(
      ({ nodeFraction, values }) => nodeFraction > 0 && (hasFlags || !areIntegers(values)),
    );
  }
  if (choices.length === 0) return dataColumns.slice(0, 1);
  const namedChoices = choices.filter(({ name }) => isNodeColumnName(name));
  const preferredChoices = namedChoices.length > 0 ? namedChoices : choices;
  const maxFraction = Math.max(...preferredChoices.map(({ nodeFraction }) => nodeFraction));
  return preferredChoices.filter(({ nodeFraction }) => nodeFraction === maxFraction);
}
