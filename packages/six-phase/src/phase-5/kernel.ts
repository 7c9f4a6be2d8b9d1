import { type DisjointSets, IntList, type TimeLimit } from "@steiner12/graph";
import { findTripleBlocks } from "@steiner12/matroid-parity";
import { Numbering } from "../numbering.ts";
import { COMET_GROUP_COUNT } from "./candidates.ts";
import { MIN_GROUP_COUNT } from "./fit-test.ts";
import { areInDistinctSets, listDistinctSets } from "./sets.ts";
import type { StarSet } from "./star-set.ts";

/**
 * Some candidates, with only the 3-stars that can affect whether they fit. Whichever of these
 * candidates are contracted, the kernel's φ (see `FitTest`) differs from that of all the stars by
 * one and the same constant. So the kernel gives the same results as all the stars would.
 */
export interface Kernel extends StarSet {
  readonly candidates: Int32Array;
  /** Five groups for each of `candidates`. Shrinking may have made some of the five equal. */
  readonly candidateGroups: Int32Array;
}

/**
 * Creates a smaller kernel for the candidates at some positions, after the given contractions.
 * Returns nothing if it is stopped. The new `isChosen` need not be maximum, and is only a start for a
 * search.
 */
export function shrinkKernel(
  kernel: Kernel,
  contractedSets: DisjointSets,
  positions: Int32Array,
  timeLimit: TimeLimit,
): Kernel | undefined {
  const sets = contractedSets.copy();
  const stars = applyLeafRule(kernel, sets, positions, timeLimit);
  if (timeLimit.wasReached) return undefined;
  const relabelledKernel = relabelKernel(kernel, sets, stars, positions, timeLimit);
  return timeLimit.wasReached ? undefined : keepBlocksOfCandidates(relabelledKernel, timeLimit);
}

/**
 * Applies the leaf rule. Suppose that a star has three different groups, and that no other star and
 * no candidate touches one of them. Then it is in some maximum forest, whichever candidates are
 * contracted, so it is contracted here. Returns the stars that are left.
 */
function applyLeafRule(
  { groupCount, triples, candidateGroups }: Kernel,
  sets: DisjointSets,
  positions: Int32Array,
  timeLimit: TimeLimit,
): Int32Array {
  const degree = new Int32Array(groupCount);
  const stars = new Int32Array(triples.length / 3).map((_, star) => star);
  const roots = new Int32Array(triples.length);
  let count = stars.length;
  // Applying the rule is optional. Stopping at the first round that removes under a tenth of the
  // stars keeps the total time linear.
  for (
    let previousCount = Infinity;
    count < 0.9 * previousCount && !timeLimit.isReachedAfter(count);
  ) {
    previousCount = count;
    degree.fill(0);
    for (const position of positions) {
      for (let i = 0; i < COMET_GROUP_COUNT; i++)
        degree[sets.find(candidateGroups[COMET_GROUP_COUNT * position + i])] = 1;
    }
    let liveCount = 0;
    for (let s = 0; s < count; s++) {
      const star = stars[s];
      if (!areInDistinctSets(sets, triples, 3 * star)) continue;
      for (let i = 0; i < 3; i++) {
        const group = sets.find(triples[3 * star + i]);
        roots[3 * liveCount + i] = group;
        degree[group]++;
      }
      stars[liveCount++] = star;
    }
    count = 0;
    for (let s = 0; s < liveCount; s++) {
      const a = roots[3 * s];
      const b = roots[3 * s + 1];
      const c = roots[3 * s + 2];
      if (degree[a] === 1) sets.union(b, c);
      else if (degree[b] === 1) sets.union(a, c);
      else if (degree[c] === 1) sets.union(a, b);
      else stars[count++] = stars[s];
    }
  }
  return stars.subarray(0, count);
}

/**
 * Renumbers the contracted groups. It drops each star that has fewer than three groups left,
 * and each candidate that has too few left to fit.
 */
function relabelKernel(
  kernel: Kernel,
  sets: DisjointSets,
  stars: Int32Array,
  positions: Int32Array,
  timeLimit: TimeLimit,
): Kernel {
  const labels = new Numbering(kernel.groupCount);
  const [triples, isChosen, candidates, candidateGroups] = [
    new IntList(),
    new IntList(),
    new IntList(),
    new IntList(),
  ];
  const roots = new IntList();
  for (const star of stars) {
    if (!areInDistinctSets(sets, kernel.triples, 3 * star)) continue;
    for (let i = 0; i < 3; i++)
      triples.push(labels.getLabel(sets.find(kernel.triples[3 * star + i])));
    isChosen.push(kernel.isChosen[star]);
  }
  for (const position of positions) {
    if (timeLimit.isReachedAfter(1)) break;
    const distinctSets = listDistinctSets(
      sets,
      kernel.candidateGroups,
      COMET_GROUP_COUNT * position,
      COMET_GROUP_COUNT,
      roots,
    );
    if (distinctSets < MIN_GROUP_COUNT) continue;
    candidates.push(kernel.candidates[position]);
    // If only four groups are left, the first is repeated to fill the candidate.
    for (let i = 0; i < COMET_GROUP_COUNT; i++)
      candidateGroups.push(labels.getLabel(roots.items[i % distinctSets]));
  }
  return {
    groupCount: labels.count,
    triples: triples.getView(),
    isChosen: new Uint8Array(isChosen.getView()),
    candidates: candidates.getView(),
    candidateGroups: candidateGroups.getView(),
  };
}

/**
 * Keeps only the stars that share a block with a candidate. The blocks are those of the graph that
 * joins each star and each candidate to its groups. No cycle runs through two blocks, so the other
 * stars cannot affect a result.
 */
function keepBlocksOfCandidates(kernel: Kernel, timeLimit: TimeLimit): Kernel | undefined {
  const { triples, isChosen, candidateGroups } = kernel;
  const withCandidates = new Int32Array(triples.length + 6 * kernel.candidates.length);
  withCandidates.set(triples);
  // Two triples that share the middle group of the candidate stand in for each candidate.
  for (
    let index = triples.length, start = 0;
    start < candidateGroups.length;
    start += COMET_GROUP_COUNT
  ) {
    for (const i of [0, 1, 2, 2, 3, 4]) withCandidates[index++] = candidateGroups[start + i];
  }
  const blocks = findTripleBlocks(kernel.groupCount, withCandidates, timeLimit);
  if (timeLimit.wasReached) return undefined;
  const isRelevant = new Uint8Array(blocks.length);
  for (let i = isChosen.length; i < blocks.length; i++) isRelevant[blocks[i]] = 1;
  return {
    ...kernel,
    triples: triples.filter((_, i) => isRelevant[blocks[Math.floor(i / 3)]] === 1),
    isChosen: isChosen.filter((_, star) => isRelevant[blocks[star]] === 1),
  };
}
