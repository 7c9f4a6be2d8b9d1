import { type Groups, IntList, type TimeLimit } from "@steiner12/graph";
import type { ThreeStars } from "../three-stars.ts";
import { ForkTable } from "./fork-table.ts";
import { StarComponents } from "./star-components.ts";

/** A (1,3)-comet joins this many groups. */
export const COMET_GROUP_COUNT = 5;

/** A comet joins two more groups than the star that it replaces, so it merges three trees. */
const MIN_TREE_COUNT = 3;

/**
 * The candidates of phase 5, which are the possible (1,3)-comets. Each consists of a 3-star, a free
 * neighbour of its centre as the fork, and two further groups of that fork. They are numbered in
 * the order of their stars.
 *
 * A candidate is left out if the components that it touches hold fewer than three trees of the
 * chosen forest, because no variant could take it.
 */
export class Candidates {
  readonly count: number;
  /** For each candidate, its 3-star. */
  readonly stars: Int32Array;
  readonly components: StarComponents;
  private readonly triples: Int32Array;
  private readonly forks: ForkTable;
  /** For each candidate, the number in `forks` of its fork's pair of groups. */
  private readonly pairs: Int32Array;
  private readonly groupBuffer = new Int32Array(COMET_GROUP_COUNT);
  /** The candidate whose groups are in `groupBuffer`. */
  private bufferedCandidate = -1;

  constructor(groups: Groups, threeStars: ThreeStars, timeLimit: TimeLimit) {
    const { centres, triples, isChosen, labels } = threeStars;
    this.triples = triples;
    this.forks = new ForkTable(groups, threeStars);
    // The forks go first, because they bring further groups, which the components must include.
    const adjacent = this.listAdjacentForks(groups, centres, timeLimit);
    this.components = new StarComponents({ groupCount: labels.count, triples, isChosen });

    const [stars, pairs] = [new IntList(adjacent.length), new IntList(adjacent.length)];
    for (let i = 0; i < adjacent.length && !timeLimit.isReachedAfter(1); i += 2) {
      const star = adjacent[i];
      const fork = adjacent[i + 1];
      if (!this.hasEnoughTrees(star, fork)) continue;
      for (let k = 0; k < this.forks.getPairCount(fork); k++) {
        stars.push(star);
        pairs.push(3 * fork + k);
      }
    }
    this.count = stars.length;
    this.stars = stars.items;
    this.pairs = pairs.items;
  }

  /** The three groups of the star, then the two of the fork. The next call reuses the array. */
  getGroups(candidate: number): Int32Array {
    const { groupBuffer: candidateGroups, triples, forks } = this;
    if (candidate === this.bufferedCandidate) return candidateGroups;
    this.bufferedCandidate = candidate;
    const star = this.stars[candidate];
    candidateGroups[0] = triples[3 * star];
    candidateGroups[1] = triples[3 * star + 1];
    candidateGroups[2] = triples[3 * star + 2];
    candidateGroups[3] = forks.getGroup(this.pairs[candidate], 0);
    candidateGroups[4] = forks.getGroup(this.pairs[candidate], 1);
    return candidateGroups;
  }

  /** The fork, as a node of the graph. */
  getFork(candidate: number): number {
    return this.forks.getNode(this.pairs[candidate]);
  }

  /** The fork's neighbour in the first or the second of its groups. */
  getEndpoint(candidate: number, side: 0 | 1): number {
    return this.forks.getEndpoint(this.pairs[candidate], side);
  }

  /** Lists a star and a fork, as two numbers, wherever they are adjacent and share no group. */
  private listAdjacentForks(groups: Groups, centres: Int32Array, timeLimit: TimeLimit): Int32Array {
    const { offsets, neighbours } = groups.instance;
    const adjacent = new IntList(4 * centres.length);
    for (let star = 0; star < centres.length; star++) {
      const first = offsets[centres[star]];
      const end = offsets[centres[star] + 1];
      if (timeLimit.isReachedAfter(end - first)) break;
      for (let i = first; i < end; i++) {
        if (!groups.isFree(neighbours[i])) continue;
        const fork = this.forks.getForkIndex(neighbours[i]);
        if (fork < 0 || this.hasCommonGroup(star, fork)) continue;
        adjacent.push(star);
        adjacent.push(fork);
      }
    }
    return adjacent.getView();
  }

  /**
   * Whether the components of the star and the fork have enough trees for a comet. If the fork is a
   * 3-star, all its groups lie in one component, so it is enough to look at its first pair.
   */
  private hasEnoughTrees(star: number, fork: number): boolean {
    const { components } = this;
    const starSet = components.findComponent(star);
    const first = components.sets.find(this.forks.getGroup(3 * fork, 0));
    const second = components.sets.find(this.forks.getGroup(3 * fork, 1));
    let trees = components.getTreeCount(starSet);
    if (first !== starSet) trees += components.getTreeCount(first);
    if (second !== starSet && second !== first) trees += components.getTreeCount(second);
    return trees >= MIN_TREE_COUNT;
  }

  /**
   * Whether the fork touches a group of the star. This rules out even a fork's third group, which
   * the comet would not use. The fork would then be a 3-star that could be chosen beside the
   * centre, so ν pieces with this comet would give a forest of ν + 1 stars, and ν is the maximum.
   */
  private hasCommonGroup(star: number, fork: number): boolean {
    for (let i = 3 * star; i < 3 * star + 3; i++) {
      if (this.forks.touchesGroup(fork, this.triples[i])) return true;
    }
    return false;
  }
}
