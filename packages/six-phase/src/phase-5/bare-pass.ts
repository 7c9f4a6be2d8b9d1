import { IntList, type TimeLimit } from "@steiner12/graph";
import { COMET_GROUP_COUNT } from "./candidates.ts";
import { DivideAndConquer } from "./divide-and-conquer.ts";
import type { Phase5State } from "./state.ts";

/**
 * Establishes condition (C) of docs/proof.md, which is all that the ratio 5/4 needs of phase 5. A
 * tree of the chosen forest is bare if it holds no comet, and (C) says that no candidate fits among
 * the bare trees.
 *
 * The pass runs `exchange` on the bare trees alone. A new comet usually lands in a tree that covers
 * most of its component, and the candidates on that tree then need no decision. So each round takes
 * only a few comets in each component, and the next round looks at what is still bare. The number
 * that a round may take doubles each time, which keeps the number of rounds logarithmic.
 */
export function runBarePass(state: Phase5State, searchLimit: TimeLimit): void {
  let maxCometCount = 1;
  while (!searchLimit.wasReached && !decideBareCandidates(state, searchLimit, maxCometCount))
    maxCometCount *= 2;
}

/** Takes up to `maxCometCount` comets in each component. Returns whether it decided every candidate. */
function decideBareCandidates(
  state: Phase5State,
  searchLimit: TimeLimit,
  maxCometCount: number,
): boolean {
  const { candidates, triples, comets } = state;
  const isBare = markBareGroups(state);
  const bareCandidates = new IntList();
  for (
    let candidate = 0;
    candidate < candidates.count && !searchLimit.isReachedAfter(1);
    candidate++
  ) {
    if (areAllMarked(isBare, candidates.getGroups(candidate), 0, COMET_GROUP_COUNT))
      bareCandidates.push(candidate);
  }
  if (bareCandidates.length === 0) return true;

  const components = state.components.sets.copy();
  const findComponent = (candidate: number): number =>
    components.find(candidates.getGroups(candidate)[0]);
  const cometCounts = new Int32Array(state.groupCount);
  let countedComets = comets.length;
  let isAnyDeferred = false;
  const isEligible = (candidate: number): boolean => {
    for (; countedComets < comets.length; countedComets++)
      cometCounts[findComponent(comets.items[countedComets])]++;
    if (cometCounts[findComponent(candidate)] < maxCometCount) return true;
    isAnyDeferred = true;
    return false;
  };
  const stars = state.selectStars((star) => areAllMarked(isBare, triples, 3 * star, 3));
  new DivideAndConquer(state, searchLimit, Infinity, isEligible).decideCandidates(
    stars,
    bareCandidates.getView(),
  );
  return !isAnyDeferred;
}

function markBareGroups(state: Phase5State): Uint8Array {
  const trees = state.computeTrees();
  const isBare = new Uint8Array(state.groupCount).fill(1);
  for (const comet of state.comets.getView())
    isBare[trees.find(state.candidates.getGroups(comet)[0])] = 0;
  for (let group = 0; group < isBare.length; group++) isBare[group] = isBare[trees.find(group)];
  return isBare;
}

function areAllMarked(
  marks: Uint8Array,
  groups: Int32Array,
  start: number,
  count: number,
): boolean {
  for (let i = start; i < start + count; i++) if (marks[groups[i]] === 0) return false;
  return true;
}
