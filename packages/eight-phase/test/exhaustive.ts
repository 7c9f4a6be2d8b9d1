// The stop conditions of phases 3b and 7 by exhaustive search, transcribed from their definitions in
// Coq. Tails may pass through nodes with two groups, and may repeat nodes.
import { NaiveGroups } from "@steiner12/test-support/naive-groups";

/** Whether `count` of the lists have no group in common, and none within one list. */
export function hasDisjointLists(lists, count, start = 0, usedGroups = []) {
  if (count === 0) return true;
  for (let i = start; i < lists.length; i++) {
    const groups = [...usedGroups, ...lists[i]];
    if (new Set(groups).size < groups.length) continue;
    if (hasDisjointLists(lists, count - 1, i + 1, groups)) return true;
  }
  return false;
}

const listFreeNeighbours = (state: NaiveGroups, node) =>
  state.rows[node].filter((v) => state.group[v] < 0);

/** Drops the lists that repeat a group, and all but one of the lists with the same groups. */
function deduplicateLists(lists) {
  const validLists = lists.filter((list) => new Set(list).size === list.length);
  return [
    ...new Map(validLists.map((list) => [list.toSorted((a, b) => a - b).join(), list])).values(),
  ];
}

/** The negation of `no_cluster`. */
export function hasCluster(state: NaiveGroups) {
  if (state.hasEdgeBetweenGroups() || state.getLargestStarSize() >= 4) return true;
  return state.listFreeNodes().some((node) => {
    const ownGroups = state.listTouchedGroups(node);
    const stars = listFreeNeighbours(state, node)
      .map((v) => state.listTouchedGroups(v))
      .filter((groups) => groups.length === 3);
    if (ownGroups.length === 3 && hasDisjointLists(stars, 1, 0, ownGroups)) return true;
    return hasDisjointLists(deduplicateLists(stars), 5);
  });
}

/** The negation of `no_long_comet`. */
export function hasLongComet(state: NaiveGroups) {
  if (state.hasEdgeBetweenGroups()) return true;
  let tails = state.rows.map(() => []);
  const listAdjacentTails = (node) => listFreeNeighbours(state, node).flatMap((v) => tails[v]);
  for (let length = 1; length <= 3; length++) {
    tails = state.rows.map((_, node) => {
      const groups = state.group[node] < 0 ? state.listTouchedGroups(node) : [];
      const suffixes = [...groups.map((group) => [group]), ...listAdjacentTails(node)];
      return deduplicateLists(
        groups.flatMap((group) => suffixes.map((suffix) => [group, ...suffix])),
      );
    });
  }
  return state.listFreeNodes().some((centre) => {
    const ownBranches = state.listTouchedGroups(centre).map((group) => [group]);
    return hasDisjointLists(deduplicateLists([...ownBranches, ...listAdjacentTails(centre)]), 3);
  });
}
