import { DisjointSets, IntList, type TimeLimit } from "@steiner12/graph";
import { findGreedyForest } from "@steiner12/matroid-parity";
import { COMET_GROUP_COUNT } from "./candidates.ts";
import { MAX_SMALL_COMPONENT_STARS } from "./divide-and-conquer.ts";
import { isCometAcyclic, uniteAll } from "./sets.ts";
import { contractStars, countChosen, regrowForest } from "./star-set.ts";
import { createSolverLimit } from "./step-limit.ts";
import type { Phase5State } from "./state.ts";

/** Augmenting the new forest may take this many steps for each star, on top of `steps`. */
const STEPS_PER_STAR = 16;

/**
 * Reselects the maximum forest of the large components, so that it is compatible with many
 * comets. `extend` then finds in one pass most of what `exchange` would find one by one. This must
 * run before any comet is taken. Returns the candidates that it planned for.
 */
export function planBatchReplacement(
  state: Phase5State,
  steps: number,
  searchLimit: TimeLimit,
): Int32Array {
  const { candidates, components, groupCount } = state;
  const isInLargeComponent = (star: number): boolean =>
    components.starCount[components.findComponent(star)] > MAX_SMALL_COMPONENT_STARS;
  const noCandidates = new Int32Array(0);
  if (steps === 0 || searchLimit.wasReached || components.maxStarCount <= MAX_SMALL_COMPONENT_STARS)
    return noCandidates;

  // 1. Choose a large forest of the centres that have a spare fork, and give each a fork if
  // possible.
  const plannedComets = planComets(state, isInLargeComponent, searchLimit);
  if (plannedComets.length === 0 || searchLimit.wasReached) return noCandidates;

  // 2. Contract those comets, and choose a large forest of the other stars.
  const contractedSets = new DisjointSets(groupCount);
  const isPlanned = new Uint8Array(state.isChosen.length);
  for (const comet of plannedComets) {
    uniteAll(contractedSets, candidates.getGroups(comet), 0, COMET_GROUP_COUNT);
    isPlanned[candidates.stars[comet]] = 1;
  }
  const stars = state.selectStars(isInLargeComponent);
  const isChosen = findGreedyForest(
    groupCount,
    contractStars(stars, contractedSets).triples,
    searchLimit,
  );

  // 3. The centres and those stars form a forest. Augment it to ν stars, which displaces few
  // centres.
  for (let s = 0; s < isChosen.length; s++)
    if (isPlanned[stars.originalIndices[s]]) isChosen[s] = 1;
  const stepLimit = searchLimit.createNested({
    workLimit: steps + STEPS_PER_STAR * isChosen.length,
  });
  const reselectedStars = { ...stars, isChosen };
  const requiredCount = countChosen(stars);
  if (regrowForest(reselectedStars, createSolverLimit(stepLimit), requiredCount) < requiredCount)
    return noCandidates;
  state.applySelection(reselectedStars);
  return plannedComets;
}

function planComets(
  state: Phase5State,
  isInLargeComponent: (star: number) => boolean,
  searchLimit: TimeLimit,
): Int32Array {
  const { candidates, groupCount } = state;
  const { stars, count } = candidates;
  const trees = state.computeTrees();
  const hasFork = new Uint8Array(state.isChosen.length);
  for (let candidate = 0; candidate < count && !searchLimit.isReachedAfter(1); candidate++) {
    const star = stars[candidate];
    if (hasFork[star] || !isInLargeComponent(star)) continue;
    if (isForkSpare(trees, candidates.getGroups(candidate))) hasFork[star] = 1;
  }

  const starsWithFork = state.selectStars((star) => hasFork[star] === 1);
  const inForest = findGreedyForest(groupCount, starsWithFork.triples, searchLimit);
  const needsFork = new Uint8Array(state.isChosen.length);
  for (let s = 0; s < inForest.length; s++)
    needsFork[starsWithFork.originalIndices[s]] = inForest[s];

  const plannedComets = new IntList();
  const comets = new DisjointSets(groupCount);
  for (let candidate = 0; candidate < count && !searchLimit.isReachedAfter(1); candidate++) {
    if (!needsFork[stars[candidate]]) continue;
    const candidateGroups = candidates.getGroups(candidate);
    if (!isForkSpare(trees, candidateGroups) || !isCometAcyclic(comets, candidateGroups)) continue;
    uniteAll(comets, candidateGroups, 0, COMET_GROUP_COUNT);
    uniteAll(trees, candidateGroups, 2, 3);
    needsFork[stars[candidate]] = 0;
    plannedComets.push(candidate);
  }
  return plannedComets.getView();
}

/**
 * Whether the fork is spare: it leads to two different trees that the star does not touch. Any
 * other fork would close a cycle, and so push a star out of the forest.
 */
function isForkSpare(trees: DisjointSets, candidateGroups: Int32Array): boolean {
  const first = trees.find(candidateGroups[3]);
  const second = trees.find(candidateGroups[4]);
  for (let i = 0; i < 3; i++) {
    const starSet = trees.find(candidateGroups[i]);
    if (starSet === first || starSet === second) return false;
  }
  return first !== second;
}
