// Detects which two columns of an edge list hold the endpoints. Two columns are *linked* if they
// share a value, as the endpoints of edges nearly always do.
import { getWeightNameRank } from "@steiner12/graph";
import type { ReadContext } from "../readers/reader.ts";
import { isDictionary } from "../tables/cells.ts";
import { quoteText } from "../text.ts";
import { type ColumnPair, findEndpointNames, findPairedNames } from "./column-names.ts";
import {
  type Column,
  detectWeight,
  isIndexColumn,
  listColumns,
  type NamedTable,
} from "./column-types.ts";
import {
  areDistances,
  areDistinct,
  areIntegers,
  areLinked,
  areNumbers,
  getTypicalWidth,
  isCounter,
  listValues,
} from "./values.ts";

/** Comparing all pairs of columns takes quadratic time, and the endpoints are never far right. */
const MAX_COMPARED_COLUMNS = 12;
const MAX_LISTED_CHOICES = 3;

export function detectEndpoints(
  context: ReadContext,
  table: NamedTable,
  columns: readonly Column[],
): ColumnPair {
  const { header, body } = table;
  const names = columns.map(({ name }) => name);
  const endpointPairs = findEndpointNames(names);
  if (endpointPairs.length === 1) return endpointPairs[0];
  if (endpointPairs.length > 1) throw createEndpointsError(context, table, endpointPairs);

  const candidates = columns.filter((column) => couldHoldNodes(column, table, columns));
  if (candidates.length < 2) {
    // Two columns are the endpoints even if one has no value in the first rows.
    if (columns.length === 2 && getWeightNameRank(names[1]) < 0) return [0, 1];
    throw createEndpointsError(context, table, []);
  }
  const [first, second, ...rest] = candidates;
  const firstPair = [first.index, second.index] as const;
  if (rest.length === 0) return firstPair;

  // Columns of numbers share values by chance, but columns of text seldom do.
  const textColumns = candidates.filter(({ values }) => !areNumbers(values));
  const linkedTextPairs = listPairs(textColumns).filter((pair) => areLinked(body, ...pair));
  const isLinkedText = (pair: ColumnPair): boolean =>
    linkedTextPairs.some((other) => other.every((index) => pair.includes(index)));
  const namedPairs = findPairedNames(names).filter((pair) =>
    pair.every((index) => candidates.some((column) => column.index === index)),
  );
  const [linkedPair, ...otherLinkedPairs] = namedPairs.filter(isLinkedText);
  if (linkedPair?.includes(first.index) && otherLinkedPairs.length === 0) return linkedPair;
  if (namedPairs.length > 1) throw createEndpointsError(context, table, namedPairs);
  if (namedPairs[0]?.includes(first.index) || (namedPairs[0] && isLinkedText(namedPairs[0]))) {
    return namedPairs[0];
  }

  const alternatives = [...namedPairs, ...linkedTextPairs].filter(
    (pair) => String(pair) !== String(firstPair),
  );
  const isFirstUnique = areDistinct(first.values);
  // `--unit-weights` shows that the user knows the third column as weights.
  const hasKnownWeights = context.pairs.unitWeights && rest.length === 1;
  const isThirdLinked = areLinked(body, second.index, rest[0].index);
  // The endpoints beside a counter need not be linked, since the graph may be bipartite.
  const couldBeIndex = header
    ? isFirstUnique && areIntegers(first.values) && isThirdLinked
    : isCounter(first.values) && (isThirdLinked || !hasKnownWeights);
  if (couldBeIndex && body.length > 2 && !listsPath(first, second, rest[0])) {
    alternatives.push([second.index, rest[0].index]);
  }
  const areRestNumbers = rest.every(({ values }) => areNumbers(values));
  const isRestPlausible = header
    ? rest.every(({ values }) => areNumbers(values) || new Set(values).size === 1)
    : areRestNumbers;
  // Without a header, rows that start with distinct numbers could be a node and its neighbours.
  const couldBeNeighbours =
    !header && isFirstUnique && textColumns.length === 0 && body.length > 1 && !hasKnownWeights;
  const isPlausible = areLinked(body, ...firstPair) || isRestPlausible;
  if (alternatives.length === 0 && isPlausible && !couldBeNeighbours) return firstPair;
  throw createEndpointsError(context, table, [firstPair, ...alternatives]);
}

/** Whether row i joins i to i + 1, and the third column follows no such rule, as a weight does not. */
function listsPath(first: Column, second: Column, third: Column): boolean {
  const listSteps = ({ values }: Column): number[] =>
    first.values.slice(0, -1).map((value, i) => Number(values[i]) - Number(value));
  return (
    listSteps(second).every((step) => step === 1) && new Set(listSteps(third).slice(0, 2)).size > 1
  );
}

function couldHoldNodes(column: Column, table: NamedTable, columns: readonly Column[]): boolean {
  const { index, name, values } = column;
  if (values.length === 0 || getWeightNameRank(name) >= 0) return false;
  if (columns.length === 2) return true;
  if (values.some(isDictionary) || isIndexColumn(column, table, columns)) return false;
  const precedingCount = columns
    .slice(0, index)
    .filter((other) => other.values.length > 0 && !isIndexColumn(other, table, columns)).length;
  if (name === "" && precedingCount < 2) return true;
  const isWeightLike = areDistances(values) || values.every((value) => /^[01]$/.test(value));
  if (precedingCount >= 2 && isWeightLike) return false;
  return areIntegers(values) || !areNumbers(values);
}

function listPairs(columns: readonly Column[]): ColumnPair[] {
  const indices = columns.slice(0, MAX_COMPARED_COLUMNS).map(({ index }) => index);
  return indices.flatMap((index, i) =>
    indices.slice(i + 1).map((other) => [index, other] as const),
  );
}

function createEndpointsError(
  { source, userLayout }: ReadContext,
  table: NamedTable,
  pairs: readonly ColumnPair[],
): Error {
  const { header, columnNames, body } = table;
  const choices = [...new Map(pairs.map((pair) => [String(pair), pair])).values()].slice(
    0,
    MAX_LISTED_CHOICES,
  );
  const describePair = (pair: ColumnPair): string => {
    const names = pair.map((index) => columnNames[index]);
    const suffix = names.every(Boolean) ? ` (${names.map(quoteText).join(", ")})` : "";
    return `columns ${pair[0] + 1} and ${pair[1] + 1}${suffix}`;
  };
  // `--columns` with two columns ignores the weights, so a hint must include them.
  const formatColumnsFlag = (pair: ColumnPair): string => {
    const others = listColumns(table).filter(({ index }) => !pair.includes(index));
    const weight = detectWeight(others, Math.max(...pair));
    const isOnlyEdgeList = choices.length === 1 && !header && getTypicalWidth(body) === 3;
    if (weight !== undefined && isOnlyEdgeList && !areDistances(weight.values))
      return "--unit-weights";
    const hasWeights = weight !== undefined && areDistances(weight.values);
    return `--columns ${[...pair, ...(hasWeights ? [weight.index] : [])].map((i) => i + 1).join()}`;
  };
  const couldBeAdjacencyList =
    !header && userLayout.format === undefined && areDistinct(listValues(body, 0));
  const descriptions = choices.map(describePair).join(", or ");
  let reason = "cannot determine which two columns hold the endpoints of the edges";
  if (couldBeAdjacencyList && choices.length > 0) {
    reason = `could be an adjacency list, or an edge list with the endpoints in ${descriptions}`;
  } else if (choices.length > 1) reason = `the endpoints could be ${descriptions}`;
  const flags = [
    ...(choices.length > 0
      ? choices.map(formatColumnsFlag)
      : ["--columns with their names or numbers"]),
    ...(couldBeAdjacencyList ? ["--format adjacency-list"] : []),
  ];
  const hint =
    flags.length === 1 && choices.length === 1
      ? `if they are ${descriptions}, give ${flags[0]}`
      : `give ${flags.join(" or ")}`;
  return source.createError(reason, { line: (header ?? body[0]).line, hint });
}
