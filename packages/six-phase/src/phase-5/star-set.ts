import { DisjointSets, IntList, type TimeLimit } from "@steiner12/graph";
import { maximumForest } from "@steiner12/matroid-parity";
import { areInDistinctSets, uniteAll } from "./sets.ts";

/** Some 3-stars on the groups 0 … groupCount − 1, and a choice among them. */
export interface StarSet {
  readonly groupCount: number;
  /** Three groups for each star. */
  readonly triples: Int32Array;
  /** Holds 1 for each star that is chosen, and 0 for the others. */
  readonly isChosen: Uint8Array;
}

/** The number of stars that are chosen. */
export function countChosen({ isChosen }: StarSet): number {
  let count = 0;
  for (let star = 0; star < isChosen.length; star++) count += isChosen[star];
  return count;
}

/** Merges the groups of each chosen star in `sets`, and returns `sets`. */
export function linkChosenStars({ triples, isChosen }: StarSet, sets: DisjointSets): DisjointSets {
  for (let star = 0; star < isChosen.length; star++) {
    if (isChosen[star] === 1) uniteAll(sets, triples, 3 * star, 3);
  }
  return sets;
}

/**
 * Returns the same stars with each set of groups made one group. `isChosen` is shared, not copied.
 */
export function contractStars(stars: StarSet, sets: DisjointSets): StarSet {
  return { ...stars, triples: stars.triples.map((group) => sets.find(group)) };
}

/**
 * Rewrites `isChosen` as a maximum forest, or as one of `enough` stars, starting from those of the
 * old choice that still close no cycle. Returns its size.
 */
export function regrowForest(stars: StarSet, timeLimit: TimeLimit, targetSize?: number): number {
  const { groupCount, triples, isChosen } = stars;
  const trees = new DisjointSets(groupCount);
  const start = new IntList();
  for (let star = 0; star < isChosen.length; star++) {
    if (isChosen[star] === 0 || !areInDistinctSets(trees, triples, 3 * star)) continue;
    uniteAll(trees, triples, 3 * star, 3);
    start.push(star);
  }
  const shouldStop = (): boolean => timeLimit.isReached();
  const forest = maximumForest(groupCount, triples, {
    start: start.getView(),
    enough: targetSize,
    shouldStop,
  });
  isChosen.fill(0);
  for (const star of forest.chosen) isChosen[star] = 1;
  return forest.chosen.length;
}
