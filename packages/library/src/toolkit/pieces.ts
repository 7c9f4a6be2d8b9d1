// Stars, comets and forests as plain objects. Nothing here changes the partial solution.
import { DisjointSets, type Groups } from "@steiner12/graph";
import { maximumMatching } from "@steiner12/matching";
import { maximumForest } from "@steiner12/matroid-parity";

/** A free non-terminal and the s distinct groups that it touches. It saves s − 2. */
export interface Star {
  readonly centre: number;
  readonly groups: readonly number[];
}

/**
 * A free centre that touches b groups, and a adjacent free nodes, the forks, that touch two groups
 * each. All those groups are distinct. It saves a + b − 2.
 */
export interface Comet extends Star {
  readonly forks: readonly number[];
}

/**
 * Returns edges / (groups − 1) − 1 for a piece that joins `groupCount` groups directly at its
 * centre and two more at each fork. A piece that joins fewer than two groups has the index
 * Infinity.
 */
export function computeCostIndex(groupCount: number, forkCount: number): number {
  return (forkCount + 1) / Math.max(groupCount + 2 * forkCount - 1, 0);
}

/** Returns the star of the free node `centre`. */
export function findStar(groups: Groups, centre: number): Star {
  // `listTouchedGroups` lowers the node's `touchBound` to the exact count. The queue of stars holds
  // the node under the old value and would treat that entry as stale, so the old value is restored.
  const bound = groups.touchBound[centre];
  const groupCount = groups.listTouchedGroups(centre);
  groups.touchBound[centre] = bound;
  const touchedGroups: number[] = [];
  for (let i = 0; i < groupCount; i++) touchedGroups.push(groups.touchedGroups.items[i]);
  return { centre, groups: touchedGroups };
}

/** Returns the neighbours of `node` that are in no group. */
export function listFreeNeighbours(groups: Groups, node: number): number[] {
  const { offsets, neighbours } = groups.instance;
  const freeNeighbours: number[] = [];
  for (let i = offsets[node]; i < offsets[node + 1]; i++) {
    if (groups.isFree(neighbours[i])) freeNeighbours.push(neighbours[i]);
  }
  return freeNeighbours;
}

/**
 * Returns the comet with the most forks at the free node `centre`. No two forks may share a group,
 * so each possible fork is an edge between its two groups, and the forks are a maximum matching.
 */
export function findComet(groups: Groups, centre: number): Comet {
  const centreGroups = findStar(groups, centre).groups;
  const possibleForks = listFreeNeighbours(groups, centre)
    .filter((node) => groups.touchBound[node] >= 2)
    .map((node) => findStar(groups, node));
  if (possibleForks.length === 0) return { centre, groups: centreGroups, forks: [] };
  const excludedGroups = new Set(centreGroups);
  const candidates = possibleForks.filter(
    (fork) => fork.groups.length === 2 && !fork.groups.some((group) => excludedGroups.has(group)),
  );
  return { centre, groups: centreGroups, forks: matchForks(candidates) };
}

function matchForks(candidates: readonly Star[]): number[] {
  if (candidates.length <= 1) return candidates.map(({ centre }) => centre);
  const { groupCount, groupIndices } = numberGroups(candidates);
  const { mate } = maximumMatching(groupCount, groupIndices);
  const forks: number[] = [];
  for (const [i, { centre }] of candidates.entries()) {
    const [u, v] = [groupIndices[2 * i], groupIndices[2 * i + 1]];
    if (mate[u] !== v) continue;
    forks.push(centre);
    // Two forks may touch the same two groups, and only one of them can be used.
    mate[u] = -1;
    mate[v] = -1;
  }
  return forks;
}

/** Keeps each star in order, unless it closes a cycle with those kept before. */
export function selectGreedyForest(nodeCount: number, stars: readonly Star[]): Star[] {
  const trees = new DisjointSets(nodeCount);
  return stars.filter(({ groups }) => {
    if (new Set(groups.map((group) => trees.find(group))).size < groups.length) return false;
    for (const group of groups) trees.union(groups[0], group);
    return true;
  });
}

/** Returns a maximum forest of `threeStars`. It is the greedy one wherever that is maximum. */
export function selectMaximumForest(
  threeStars: readonly Star[],
  shouldStop: () => boolean,
): Star[] {
  const { groupCount, groupIndices } = numberGroups(threeStars);
  const { chosen } = maximumForest(groupCount, groupIndices, { shouldStop });
  return Array.from(chosen, (index) => threeStars[index]);
}

/**
 * Numbers the groups of `stars` from 0, and returns the numbers of each star in turn, flattened.
 */
function numberGroups(stars: readonly Star[]): { groupCount: number; groupIndices: Int32Array } {
  const indexByGroup = new Map<number, number>();
  const groupIndices: number[] = [];
  for (const { groups } of stars) {
    for (const group of groups) {
      if (!indexByGroup.has(group)) indexByGroup.set(group, indexByGroup.size);
      groupIndices.push(indexByGroup.get(group) ?? -1);
    }
  }
  return { groupCount: indexByGroup.size, groupIndices: Int32Array.from(groupIndices) };
}
