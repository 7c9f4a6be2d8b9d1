import { isRecord, readJson } from "../input/json.ts";
import type { Source } from "../input/source.ts";
import type { NodeName } from "../names.ts";
import {
  checkVersion,
  formatEdgeChunks,
  FORMAT_VERSION,
  type NamedEdge,
  formatNodeChunks,
  type Solution,
  type ParsedTree,
} from "./solution.ts";

/** The line that `solve --json` prints, in chunks. `leadingFields` is put before its other keys. */
export function* formatSolutionJson(
  solution: Solution,
  leadingFields: object = {},
): Generator<string> {
  const { file, solver, run } = solution;
  const doubts = solution.doubts?.length ? solution.doubts : undefined;
  const { lowerBound, optimal, stoppedEarly } = run;
  const seconds = Number(run.seconds.toFixed(6));
  const summary = { file, solver, cost: run.tree.cost, lowerBound, optimal, seconds, stoppedEarly };
  yield `${JSON.stringify({ ...leadingFields, ...summary, doubts }).slice(0, -1)},"nodes":[`;
  yield* formatNodeChunks(solution, (name, _, i) => `${i > 0 ? "," : ""}${formatName(name)}`);
  yield '],"edges":[';
  yield* formatEdgeChunks(
    solution,
    (u, v, distance, i) => `${i > 0 ? "," : ""}[${formatName(u)},${formatName(v)},${distance}]`,
  );
  yield "]}\n";
}

export function formatTree(solution: Solution): Iterable<string> {
  return formatSolutionJson(solution, { formatVersion: FORMAT_VERSION });
}

export async function readTree(source: Source): Promise<ParsedTree> {
  const record = await readJson(source, "solutions");
  const { formatVersion, edges, nodes, cost } = isRecord(record) ? record : {};
  checkVersion(source, formatVersion);
  if (!isMatchingArray(edges, isEdge))
    throw source.createError('expected "edges": [[u, v, distance], …]');
  if (nodes !== undefined && !isMatchingArray(nodes, isName)) {
    throw source.createError('expected a list of names as "nodes"');
  }
  if (cost !== undefined && typeof cost !== "number") {
    throw source.createError('expected a number as "cost"');
  }
  return { edges, nodes, cost };
}

function formatName(name: NodeName): NodeName {
  return typeof name === "number" ? name : JSON.stringify(name);
}

function isMatchingArray<Item>(
  value: unknown,
  isItem: (item: unknown) => item is Item,
): value is Item[] {
  return Array.isArray(value) && value.every(isItem);
}

function isName(value: unknown): value is NodeName {
  return typeof value === "string" || typeof value === "number";
}

function isEdge(value: unknown): value is NamedEdge {
  if (!isMatchingArray(value, isName)) return false;
  return value.length === 2 || (value.length === 3 && typeof value[2] === "number");
}
