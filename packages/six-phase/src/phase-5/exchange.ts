import { IntList, type TimeLimit } from "@steiner12/graph";
import { COMET_GROUP_COUNT } from "./candidates.ts";
import { MAX_BRUTE_FORCE_STARS } from "./brute-force-forest.ts";
import { FitTest } from "./fit-test.ts";
import { DivideAndConquer } from "./divide-and-conquer.ts";
import type { Phase5State } from "./state.ts";

/**
 * The variant `exchange`. It takes a candidate if that candidate, the comets taken so far and some
 * 3-stars, reselected, form ν pieces with no cycle. Taking more comets never enables a
 * rejected candidate, so each is decided once, in any order. Returns whether all were decided within
 * `steps`.
 */
export function runExchange(state: Phase5State, steps: number, searchLimit: TimeLimit): boolean {
  if (steps === 0 || searchLimit.wasReached) return false;
  const undecidedCandidates = decideTinyComponents(state, searchLimit);
  if (searchLimit.wasReached) return false;
  if (undecidedCandidates.length === 0) return true;

  const { candidates, components } = state;
  const isTouched = new Uint8Array(state.groupCount);
  for (let i = 0; i < undecidedCandidates.length && !searchLimit.isReachedAfter(1); i++) {
    const candidateGroups = candidates.getGroups(undecidedCandidates[i]);
    for (let j = 0; j < COMET_GROUP_COUNT; j++)
      isTouched[components.sets.find(candidateGroups[j])] = 1;
  }
  const stars = state.selectStars((star) => isTouched[components.findComponent(star)] === 1);
  // Dividing down to even one candidate solves the stars about log₂(candidates) times. If `steps`
  // does not allow that much, the search would decide nothing, so it is not begun.
  if (stars.isChosen.length * Math.log2(undecidedCandidates.length) > steps) return false;
  return new DivideAndConquer(state, searchLimit, steps).decideCandidates(
    stars,
    undecidedCandidates,
  );
}

/**
 * Decides the candidates whose components hold only a few stars, and returns the others. Each takes
 * constant time, so it spends no steps.
 */
function decideTinyComponents(state: Phase5State, searchLimit: TimeLimit): Int32Array {
  const { candidates } = state;
  const fitTest = new FitTest(state, state.contractedSets, state.components, searchLimit);
  const undecidedCandidates = new IntList();
  for (
    let candidate = 0;
    candidate < candidates.count && !searchLimit.isReachedAfter(1);
    candidate++
  ) {
    if (!state.isAvailable(candidate)) continue;
    const result = fitTest.decideCandidate(
      candidates.getGroups(candidate),
      COMET_GROUP_COUNT,
      MAX_BRUTE_FORCE_STARS,
    );
    if (result === "fits") state.acceptCandidate(candidate);
    if (result === "undecided") undecidedCandidates.push(candidate);
  }
  return undecidedCandidates.getView();
}
