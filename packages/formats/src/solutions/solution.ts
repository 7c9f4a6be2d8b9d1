import { getDistance, type Run } from "@steiner12/graph";
import type { Source } from "../input/source.ts";
import type { NamedInstance, NodeName } from "../names.ts";
import { joinInChunks } from "../output/chunks.ts";

/** The version is stored in every format of trees that has a field for it. */
export const FORMAT_VERSION = 1;

/** A run, with all that is written about it. */
export interface Solution extends NamedInstance {
  /** The instance's path, as the user gave it. */
  readonly file: string;
  /** The solver with its options, such as "six-phase:phase5=swap". */
  readonly solver: string;
  readonly run: Run;
  /** The doubts about how the instance was read, if there are any. */
  readonly doubts?: readonly string[];
}

export type NamedEdge = readonly [u: NodeName, v: NodeName, distance?: number];

/** What a file says of a tree. Nothing in it has been checked. */
export interface ParsedTree {
  readonly edges: readonly NamedEdge[];
  readonly nodes?: readonly NodeName[];
  readonly cost?: number;
}

export function formatNodeChunks(
  { names, run }: Solution,
  formatItem: (name: NodeName, node: number, index: number) => string,
): Iterable<string> {
  const { nodes } = run.tree;
  return joinInChunks(nodes.length, (i) => formatItem(names.nameOf(nodes[i]), nodes[i], i));
}

export function formatEdgeChunks(
  solution: Solution,
  formatItem: (u: NodeName, v: NodeName, distance: number, index: number) => string,
): Iterable<string> {
  return joinInChunks(solution.run.tree.edges.length / 2, (i) => {
    const [u, v, distance] = getNamedEdge(solution, i);
    return formatItem(u, v, distance, i);
  });
}

export function getNamedEdge(
  { instance, names, run }: Solution,
  index: number,
): Required<NamedEdge> {
  const u = run.tree.edges[2 * index];
  const v = run.tree.edges[2 * index + 1];
  return [names.nameOf(u), names.nameOf(v), getDistance(instance, u, v)];
}

export function checkVersion(source: Source, version: unknown): void {
  if (version === undefined || Number(version) === FORMAT_VERSION) return;
  const actual = JSON.stringify(version);
  throw source.createError(
    `has format version ${actual}, but only version ${FORMAT_VERSION} is supported`,
    { line: 0 },
  );
}
