// Structural tests on the cells of a table's sample.
import type { Row } from "../layout.ts";
import { isDictionary } from "../tables/cells.ts";
import { isMissing } from "../tables/missing-values.ts";
import { isNumber, parseNumber } from "../text.ts";

/** Returns the cells of `column` that are not missing. */
export function listValues(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? "").filter((cell) => !isMissing(cell));
}

export function isNumericRow({ cells }: Row): boolean {
  return cells.every(isNumber);
}

export function hasDictionary({ cells }: Row): boolean {
  return cells.some(isDictionary);
}

export function areNumbers(values: readonly string[]): boolean {
  return values.length > 0 && values.every(isNumber);
}

export function areIntegers(values: readonly string[]): boolean {
  return values.length > 0 && values.every((value) => Number.isInteger(parseNumber(value)));
}

/** Whether `values` are all 1 or 2, as the weights of an instance are. */
export function areDistances(values: readonly string[]): boolean {
  return values.length > 0 && values.every((value) => [1, 2].includes(parseNumber(value)));
}

export function areDistinct(values: readonly string[]): boolean {
  return new Set(values).size === values.length;
}

/** Whether `values` increase in steps of 1, as row numbers do. */
export function isCounter(values: readonly string[]): boolean {
  const first = parseNumber(values[0] ?? "");
  return Number.isInteger(first) && values.every((value, i) => parseNumber(value) === first + i);
}

/** R quotes its row numbers, but no other numbers. */
export function hasQuotedRowNumbers(rows: readonly Row[]): boolean {
  return rows.every(
    ({ text }) => /^"\d+"/.test(text) && /[\s,;]\d/.test(text.replace(/"[^"]*"/g, "")),
  );
}

/** Whether two columns share a value without being copies, as the endpoints of edges do. */
export function areLinked(rows: readonly Row[], column: number, otherColumn: number): boolean {
  const values = new Set(listValues(rows, column));
  const loopCount = rows.filter(({ cells }) => cells[column] === cells[otherColumn]).length;
  return (
    2 * loopCount <= rows.length && listValues(rows, otherColumn).some((value) => values.has(value))
  );
}

/** Returns the most frequent number of cells in a row, and of several such the largest. */
export function getTypicalWidth(rows: readonly Row[]): number {
  const rowsByWidth = [...Map.groupBy(rows, ({ cells }) => cells.length)];
  return rowsByWidth.sort((a, b) => b[1].length - a[1].length || b[0] - a[0])[0]?.[0] ?? 0;
}

export function isRagged(rows: readonly Row[]): boolean {
  return rows.some(({ cells }) => cells.length !== rows[0].cells.length);
}
