// Assigns the roles of an edge list's columns, by the flags or else by detection.
import { getWeightNameRank, InputError } from "@steiner12/graph";
import type { Columns } from "../layout.ts";
import type { ReadContext } from "../readers/reader.ts";
import { isDictionary } from "../tables/cells.ts";
import { quoteText } from "../text.ts";
import { findColumnByName, listNamedColumns } from "./column-names.ts";
import {
  type Column,
  detectWeight,
  isIndexColumn,
  isText,
  listColumns,
  type NamedTable,
} from "./column-types.ts";
import { detectEndpoints } from "./endpoint-columns.ts";
import { areDistinct } from "./values.ts";

const MAX_LISTED_NAMES = 20;

export function detectColumns(context: ReadContext, table: NamedTable): Columns {
  const { columns: userColumns, weight: userWeight } = context.userLayout;
  const columns = listColumns(table);
  const indices = userColumns && findUserColumns(context, table, userColumns);
  const [source, target] = indices ?? detectEndpoints(context, table, columns);
  const otherColumns = columns.filter(({ index }) => index !== source && index !== target);
  const dictionary = otherColumns.find(({ values }) => values.some(isDictionary))?.index;

  if (indices?.length === 3 || (userWeight !== undefined && dictionary === undefined)) {
    if (indices?.length === 3 && userWeight !== undefined && indices[2] !== dictionary) {
      throw new InputError("--columns and --weight both give the weight");
    }
    const weight = indices?.[2] ?? findUserColumns(context, table, [userWeight ?? ""])[0];
    if (weight === source || weight === target) {
      throw new InputError("--weight gives the column of an endpoint");
    }
    return {
      source,
      target,
      attributes: [],
      ...(weight === dictionary ? { dictionary } : { weight }),
    };
  }
  const weight = detectWeight(otherColumns, Math.max(source, target));
  if (indices === undefined || userWeight !== undefined) {
    const isAttribute = (column: Column): boolean =>
      column !== weight &&
      column.index !== dictionary &&
      !isIndexColumn(column, table, columns) &&
      !(getWeightNameRank(column.name) >= 0 && column.values.some(isText));
    const attributes = otherColumns.filter(isAttribute).map(({ index }) => index);
    return { source, target, weight: weight?.index, dictionary, attributes };
  }
  if (weight !== undefined && weight.name !== "") {
    const message = `the column ${quoteText(weight.name)} is ignored, since --columns gives no weight`;
    context.source.addWarning(message, table.header?.line);
  }
  return { source, target, attributes: [] };
}

function findUserColumns(
  { source }: ReadContext,
  { header, columnNames, body }: NamedTable,
  userColumns: readonly string[],
): number[] {
  const names = listNamedColumns(userColumns);
  const width = Math.max(columnNames.length, ...body.map(({ cells }) => cells.length));
  const indices = userColumns.map((name) => {
    const index = names.includes(name) ? findColumnByName(columnNames, name) : Number(name) - 1;
    if (index >= 0 && index < width) return index;
    const cells = (header ? columnNames : body[0].cells).slice(0, MAX_LISTED_NAMES);
    const list = `the ${header ? "header" : "first row"} has ${cells.map(quoteText).join(", ")}`;
    throw source.createError(
      `there is no column ${quoteText(name)} (${list}; numbers count from 1)`,
      { line: (header ?? body[0]).line },
    );
  });
  if (!areDistinct(indices.map(String))) throw new InputError("--columns gives a column twice");
  return indices;
}
