// The columns of a table's sample, and the tests for those that hold row numbers or weights.
import { getWeightNameRank } from "@steiner12/graph";
import type { Row } from "../layout.ts";
import { isDictionary } from "../tables/cells.ts";
import { isNumber } from "../text.ts";
import { arePlaceholders, isIndexName } from "./column-names.ts";
import {
  areDistances,
  areDistinct,
  areIntegers,
  getTypicalWidth,
  hasQuotedRowNumbers,
  isCounter,
  listValues,
} from "./values.ts";

export interface NamedTable {
  readonly header?: Row;
  /** The header's name for each column, or nothing. A column of row names has the name "". */
  readonly columnNames: readonly string[];
  readonly body: readonly Row[];
}

export interface Column {
  readonly index: number;
  /** It is empty if the column has no name, or only a placeholder such as `V1`. */
  readonly name: string;
  readonly values: readonly string[];
}

export function listColumns({ columnNames, body }: NamedTable): Column[] {
  const isNamed = !arePlaceholders(columnNames.filter(Boolean));
  const width = Math.max(columnNames.length, getTypicalWidth(body), body[0].cells.length, 2);
  return Array.from({ length: width }, (_, index) => ({
    index,
    name: (isNamed && columnNames[index]) || "",
    values: listValues(body, index),
  }));
}

/** The weight is the column with the best such name, or else unnamed numbers after the endpoints. */
export function detectWeight(
  otherColumns: readonly Column[],
  lastEndpoint: number,
): Column | undefined {
  const getRank = ({ name }: Column): number => getWeightNameRank(name);
  const [namedColumn] = otherColumns
    .filter(
      (column) => getRank(column) === 0 || (getRank(column) > 0 && !column.values.every(isText)),
    )
    .toSorted((a, b) => getRank(a) - getRank(b));
  const next = otherColumns.find(({ index }) => index === lastEndpoint + 1);
  const isUnnamedNumber =
    next?.name === "" &&
    next.values.some(isNumber) &&
    !(next.values[0] === "0" && next.values.length > 2 && isCounter(next.values));
  return namedColumn ?? (isUnnamedNumber ? next : undefined);
}

/** Whether `column` only labels the rows. */
export function isIndexColumn(
  { index, name, values }: Column,
  { columnNames, body }: NamedTable,
  columns: readonly Column[],
): boolean {
  if (columns.length < 3) return false;
  if (columnNames[index] === "") return index === 0 || isCounter(values);
  if (index > 0 || !areIntegers(values) || !areDistinct(values)) return false;
  const [, second, third] = columns;
  if (getWeightNameRank(third.name) >= 0 || third.values.some(isDictionary)) return false;
  return (
    [second, third].every((other) => other.values.length > 0 && !other.values.some(isNumber)) ||
    (name !== "" && isIndexName(name) && !areDistances(third.values)) ||
    hasQuotedRowNumbers(body)
  );
}

export function isText(value: string): boolean {
  return !isNumber(value) && !isDictionary(value);
}
