// What an observer receives about a greedy choice. Nothing here runs unless a run is observed.
import { Groups, toTree } from "@steiner12/graph";

/** A star, or a comet if it has forks. Its cost index is edges / (groups − 1) − 1. */
export interface Piece {
  readonly centre: number;
  readonly forks: readonly number[];
  /** The number of groups that it joins. */
  readonly groupCount: number;
  readonly edges: readonly (readonly [number, number])[];
}

/** A star or a comet that has just been collapsed because it was the best. */
export interface Choice {
  readonly kind: "choice";
  /** Its number among the collapses of the run's trace, from 0. */
  readonly collapse: number;
  readonly chosen: Piece;
  /** The best piece of cost index below 1 that does not use the chosen centre, if there was one. */
  readonly runnerUp: Piece | undefined;
}

/** Finds the best piece of a partial solution among those that leave out one node. */
export type RunnerUpSearch = (groups: Groups, excludedNode: number) => Piece | undefined;

/**
 * Describes the latest collapse, which must be that of the piece at `centre`.
 *
 * Measuring a star updates the bounds by which the solver orders its queue, and that could change
 * a later tie. So the runner-up is looked for in a copy of the partial solution as it was before the
 * collapse. Making the copy takes linear time, which makes an observed run quadratic.
 */
export function describeLatestChoice(
  groups: Groups,
  centre: number,
  findRunnerUp: RunnerUpSearch,
): Choice {
  const answer = groups.tree.toAnswer();
  const endpoints = toTree(groups.instance, answer).edges;
  const collapseEnds = answer.trace?.collapseEnds ?? [];
  const collapse = collapseEnds.length - 1;
  const start = collapseEnds[collapse - 1] ?? 0;
  const previousGroups = new Groups(groups.instance);
  for (let i = 0; i < start; i++) previousGroups.joinNodes(endpoints[2 * i], endpoints[2 * i + 1]);

  const edges: [number, number][] = [];
  for (let i = start; i < collapseEnds[collapse]; i++)
    edges.push([endpoints[2 * i], endpoints[2 * i + 1]]);
  const forks = [...new Set(edges.flat())].filter((v) => v !== centre && previousGroups.isFree(v));
  const chosenPiece = createPiece(centre, forks, edges);
  return {
    kind: "choice",
    collapse,
    chosen: chosenPiece,
    runnerUp: findRunnerUp(previousGroups, centre),
  };
}

/**
 * Creates a piece. Each of its edges leads to a group, except for the one that leads to each fork.
 */
export function createPiece(
  centre: number,
  forks: readonly number[],
  edges: Piece["edges"],
): Piece {
  return { centre, forks, groupCount: edges.length - forks.length, edges };
}

/** The star at a free node, with an edge to each of its groups. */
export function getStar(groups: Groups, centre: number): Piece {
  groups.listTouchedGroups(centre);
  const edges = Array.from(
    groups.touchedNodes.getView(),
    (endpoint) => [endpoint, centre] as const,
  );
  return createPiece(centre, [], edges);
}

/** The first of the largest stars with s ≥ 3, leaving out the one at `excludedNode`. */
export function findLargestStar(groups: Groups, excludedNode: number): Piece | undefined {
  let largestPiece: Piece | undefined;
  for (let v = 0; v < groups.instance.nodeCount; v++) {
    if (v === excludedNode || !groups.isFree(v)) continue;
    if (groups.listTouchedGroups(v) > (largestPiece?.groupCount ?? 2))
      largestPiece = getStar(groups, v);
  }
  return largestPiece;
}
