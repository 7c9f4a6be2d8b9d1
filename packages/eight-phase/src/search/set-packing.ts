// Both new phases look for a constant number of branches with pairwise disjoint groups, and each
// branch has a constant number of groups. Plain backtracking over τ branches would take τ³ or τ⁵
// steps. This search is exact too, but first reduces the list to a bounded number of representatives.
//
// A sublist is q-representative if, for every set of at most q groups that some branch avoids, a
// branch of the sublist avoids it too (Monien, "How to find long paths efficiently", 1985). If the
// rest of a solution has at most q groups, any one of its branches can be replaced by a representative.
import { allocateInt32Array, type TimeLimit } from "@steiner12/graph";
import type { Branches } from "./branches.ts";

/** Reducing a list of up to this many branches costs more time than it saves. */
export const MAX_UNREDUCED_LENGTH = 16;

export class SetPacking {
  private readonly branches: Branches;
  private readonly timeLimit: TimeLimit;
  /** A counter for each group, which is 0 between the calls of this class's methods. */
  private readonly frequency: Int32Array;

  constructor(branches: Branches, nodeCount: number, timeLimit: TimeLimit) {
    this.branches = branches;
    this.timeLimit = timeLimit;
    this.frequency = allocateInt32Array(nodeCount);
  }

  /**
   * Finds `count` pairwise disjoint branches in `list`. Returns undefined if there are none, or if
   * the time limit is reached. The recursion is `count` deep.
   */
  findDisjoint(list: readonly number[], count: number): number[] | undefined {
    if (list.length < count) return undefined;
    if (count === 1) return [list[0]];
    const { branches } = this;
    let remainingBranches =
      list.length > MAX_UNREDUCED_LENGTH ? this.reduceList(list, count) : list;
    while (
      remainingBranches.length >= count &&
      !this.timeLimit.isReachedAfter(remainingBranches.length)
    ) {
      // At most one branch of a solution has the pivot, so count − 1 of them are among the others.
      const pivot = this.choosePivot(remainingBranches);
      const otherBranches = remainingBranches.filter((branch) => !branches.hasGroup(branch, pivot));
      if (this.findDisjoint(otherBranches, count - 1) === undefined) return undefined;
      const solution = this.findWithOneOf(
        remainingBranches.filter((branch) => branches.hasGroup(branch, pivot)),
        otherBranches,
        count,
      );
      if (solution !== undefined) return solution;
      remainingBranches = otherBranches;
    }
    return undefined;
  }

  /**
   * Selects an `avoidCount`-representative sublist, whose length is bounded by a constant.
   *
   * Every branch of `list` has all the groups of `core`, and its other groups are its petal. A greedy
   * family of more than `avoidCount` disjoint petals is representative, since `avoidCount` groups
   * cannot meet them all. A smaller maximal family has a few groups that meet every petal, and the
   * branches on each of those groups are reduced with that group added to the core.
   */
  selectRepresentatives(
    list: readonly number[],
    avoidCount: number,
    core: readonly number[] = [],
  ): number[] {
    const { branches, frequency } = this;
    const family: number[] = [];
    const hittingSet: number[] = [];
    for (const branch of list) {
      if (branches.getGroupCount(branch) === core.length) return [branch];
      if (branches.hasAnyGroup(branch, hittingSet)) continue;
      if (family.push(branch) > avoidCount) return family;
      hittingSet.push(...branches.listGroups(branch).filter((group) => !core.includes(group)));
    }

    // The most frequent group goes first, so that a group that all branches share is the only core.
    this.addToFrequencies(list, 1);
    hittingSet.sort((a, b) => frequency[b] - frequency[a]);
    this.addToFrequencies(list, -1);
    const representatives: number[] = [];
    let remainingBranches = list;
    for (const group of hittingSet) {
      const withGroup = remainingBranches.filter((branch) => branches.hasGroup(branch, group));
      if (withGroup.length === 0) continue;
      representatives.push(...this.selectRepresentatives(withGroup, avoidCount, [...core, group]));
      remainingBranches = remainingBranches.filter((branch) => !branches.hasGroup(branch, group));
    }
    return representatives;
  }

  /** Counts the distinct groups of the branches in `list`. */
  countGroups(list: readonly number[]): number {
    const groupCount = this.addToFrequencies(list, 1);
    this.addToFrequencies(list, -1);
    return groupCount;
  }

  /** Finds `count` disjoint branches: one of `candidates`, and the rest from `otherBranches`. */
  private findWithOneOf(
    candidates: readonly number[],
    otherBranches: readonly number[],
    count: number,
  ): number[] | undefined {
    const { branches } = this;
    // For each candidate that has failed, its groups that occur in `otherBranches`. A later candidate with
    // all those groups is compatible with no further branch, so it would fail too.
    const conflicts: number[][] = [];
    for (const candidate of candidates) {
      const hasGroup = (group: number): boolean => branches.hasGroup(candidate, group);
      if (conflicts.some((conflict) => conflict.every(hasGroup))) continue;
      const compatibleBranches = otherBranches.filter((other) =>
        branches.areDisjoint(candidate, other),
      );
      const rest = this.findDisjoint(compatibleBranches, count - 1);
      if (rest !== undefined) return [candidate, ...rest];
      const groups = branches.listGroups(candidate);
      conflicts.push(
        groups.filter((group) => otherBranches.some((other) => branches.hasGroup(other, group))),
      );
    }
    return undefined;
  }

  /** Returns a sublist that has `count` disjoint branches if `list` has. */
  private reduceList(list: readonly number[], count: number): readonly number[] {
    let [minSize, maxSize] = [Infinity, 0];
    for (const branch of list) {
      minSize = Math.min(minSize, this.branches.getGroupCount(branch));
      maxSize = Math.max(maxSize, this.branches.getGroupCount(branch));
    }
    if (this.countGroups(list) < count * minSize) return [];
    return this.selectRepresentatives(list, (count - 1) * maxSize);
  }

  /** Returns the group of the first branch that occurs in the most branches. */
  private choosePivot(list: readonly number[]): number {
    const { branches } = this;
    let pivot = -1;
    for (let i = 0, maxCount = 0; i < branches.getGroupCount(list[0]); i++) {
      const group = branches.getGroup(list[0], i);
      let count = 0;
      for (const branch of list) if (branches.hasGroup(branch, group)) count++;
      if (count <= maxCount) continue;
      pivot = group;
      maxCount = count;
    }
    return pivot;
  }

  /** Adds `delta` for each occurrence of a group, and returns how many counters were 0 before. */
  private addToFrequencies(list: readonly number[], delta: number): number {
    const { branches, frequency } = this;
    let zeroCount = 0;
    for (const branch of list) {
      for (let i = 0; i < branches.getGroupCount(branch); i++) {
        const group = branches.getGroup(branch, i);
        if (frequency[group] === 0) zeroCount++;
        frequency[group] += delta;
      }
    }
    return zeroCount;
  }
}
