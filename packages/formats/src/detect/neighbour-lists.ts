// Structural tests for the tables in which a row lists several neighbours: adjacency lists and SIF.
import type { Source } from "../input/source.ts";
import { isDictionary } from "../tables/cells.ts";
import { isMissing } from "../tables/missing-values.ts";
import { isNumber, parseNumber } from "../text.ts";
import type { Sample } from "./sample.ts";
import { areDistinct, areDistances, hasDictionary, isRagged, listValues } from "./values.ts";

/** NetworkX's second form has a node and its degree, and then a row for each neighbour. */
export function isMultilineList({ rows }: Sample): boolean {
  let remainingCount = 0;
  for (const { cells } of rows) {
    if (cells.length !== 2 || isDictionary(cells[1]) !== remainingCount > 0) return false;
    remainingCount = remainingCount > 0 ? remainingCount - 1 : parseNumber(cells[1]);
  }
  return rows.some(hasDictionary);
}

/** Whether no two rows start with the same node, and no row has NetworkX's attributes. */
export function couldBeAdjacencyList({ rows }: Sample): boolean {
  return areDistinct(rows.map(({ cells }) => cells[0])) && !rows.some(hasDictionary);
}

/** Whether the rows differ in length, apart from a truncated last one, and none repeats a cell. */
export function hasNeighbourRows({ head }: Source, sample: Sample): boolean {
  const { rows } = sample;
  return (
    couldBeAdjacencyList(sample) &&
    isRagged(head.endsWith("\n") || rows.length < 3 ? rows : rows.slice(0, -1)) &&
    rows.every(({ cells }) => areDistinct(cells.slice(1).filter((cell) => !isMissing(cell))))
  );
}

/**
 * Whether the file is an adjacency list as NetworkX writes it, with the date in a comment, or with a
 * row for every node. Each edge is listed once, so some row holds a node alone.
 */
export function isNetworkxAdjacencyList(source: Source, sample: Sample): boolean {
  const { rows, preamble } = sample;
  if (preamble.some(({ text }) => /^# GMT \w{3} /.test(text))) return couldBeAdjacencyList(sample);
  const firstCells = new Set(rows.map(({ cells }) => cells[0]));
  return (
    rows.some(({ cells }) => cells.length === 1) &&
    rows.every(({ cells }) => cells.every((cell) => firstCells.has(cell))) &&
    hasNeighbourRows(source, sample)
  );
}

/** Whether a cell beyond the second is a node, which a weight or a note would not be. */
export function hasNodesBeyondEndpoints({ rows }: Sample): boolean {
  const endpoints = new Set([0, 1].flatMap((column) => listValues(rows, column)));
  const laterCells = rows.flatMap(({ cells }) => cells.slice(2));
  const couldBeWeights = rows.every(({ cells }) => cells.length <= 3) && laterCells.every(isNumber);
  return !couldBeWeights && laterCells.some((cell) => endpoints.has(cell));
}

/**
 * Returns "standard" if the second column has only the relations of Cytoscape's manual, "custom" if
 * it has a few other words that are not nodes, and undefined if it holds no relations.
 */
export function classifyRelations({ rows, dialect }: Sample): "standard" | "custom" | undefined {
  const edgeRows = rows.filter(({ cells }) => cells.length > 1);
  if (!/\s/.test(dialect.separator) || edgeRows.length === 0) return undefined;
  if (edgeRows.some(({ cells }) => cells.length === 2 || isNumber(cells[1]))) return undefined;
  const relations = new Set(listValues(edgeRows, 1));
  const sources = new Set(listValues(rows, 0));
  const targets = edgeRows.flatMap(({ cells }) => cells.slice(2));
  if (targets.some(isDictionary)) return undefined;
  if ([...sources, ...targets].some((name) => relations.has(name))) return undefined;
  const isStandard = (word: string): boolean =>
    /^(p[pdrm]|rc|cr|gl|mp|interacts.*|<?-+>?)$/.test(word);
  if ([...relations].every(isStandard)) return "standard";
  // With ones and twos last, these could as well be weighted edges to a few hubs.
  if (areDistances(targets) && targets.length === edgeRows.length) return undefined;
  const isLinked = targets.some((name) => sources.has(name));
  return 2 * relations.size <= edgeRows.length && isLinked ? "custom" : undefined;
}
