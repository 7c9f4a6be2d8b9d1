import type { DisjointSets, TimeLimit } from "@steiner12/graph";
import { areInDistinctSets, uniteAll } from "./sets.ts";
import type { Phase5State } from "./state.ts";

/** From this index on, a candidate lists one group of the star and the two groups of the fork. */
const FORK_TRIPLE_START = 2;

/**
 * Takes a candidate if its centre is a chosen 3-star and its fork closes no cycle. The trees of the
 * forest only grow, so one pass leaves no such candidate. `preferredCandidates` are tried first.
 */
export function runExtend(
  state: Phase5State,
  timeLimit: TimeLimit,
  preferredCandidates: Iterable<number> = [],
): void {
  const { candidates, isChosen } = state;
  let trees: DisjointSets | undefined;
  const tryExtend = (candidate: number): void => {
    const star = candidates.stars[candidate];
    if (isChosen[star] === 0) return;
    trees ??= state.computeTrees();
    const candidateGroups = candidates.getGroups(candidate);
    if (
      !areInDistinctSets(trees, candidateGroups, FORK_TRIPLE_START) ||
      !state.isAvailable(candidate)
    )
      return;
    uniteAll(trees, candidateGroups, FORK_TRIPLE_START, 3);
    isChosen[star] = 0;
    state.acceptCandidate(candidate);
  };
  for (const candidate of preferredCandidates) tryExtend(candidate);
  for (
    let candidate = 0;
    candidate < candidates.count && !timeLimit.isReachedAfter(1);
    candidate++
  ) {
    tryExtend(candidate);
  }
}
