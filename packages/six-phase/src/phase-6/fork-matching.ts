import {
  buildAdjacency,
  type Groups,
  IntList,
  allocateInt32Array,
  type TimeLimit,
} from "@steiner12/graph";
import { findMatching } from "@steiner12/matching";
import { Numbering } from "../numbering.ts";
import type { Forks } from "./forks.ts";

/** With more forks than this at a centre, the blossom algorithm runs without a greedy try first. */
const MAX_GREEDY_FORKS = 16;

/**
 * The best comet at one centre: a maximum matching in the graph whose edges are its forks' pairs of
 * groups, leaving out the forks that touch one of the centre's own groups.
 */
export class ForkMatching {
  /** The forks that the latest matching could use, as their indices in `instance.neighbours`. */
  readonly usableForks: IntList = new IntList();
  /** Those of them that it did use, in the same order. They are the forks of the best comet. */
  readonly matchedForks: IntList = new IntList();
  /**
   * The Tutte–Berge set that proves the latest matching maximum, numbered as in `getLabelledGraph`. It
   * is empty if the greedy matching was enough.
   */
  readonly barrier: IntList = new IntList();

  private readonly groups: Groups;
  private readonly forks: Forks;
  private readonly timeLimit: TimeLimit;
  private readonly labels: Numbering;
  /** Two groups for each usable fork. */
  private readonly pairs = new IntList();
  /** The groups of `pairs` as labels, once `getLabelledGraph` has computed them. */
  private edges: Int32Array | undefined = undefined;

  constructor(groups: Groups, forks: Forks, timeLimit: TimeLimit) {
    this.timeLimit = timeLimit;
    this.groups = groups;
    this.forks = forks;
    this.labels = new Numbering(groups.instance.nodeCount);
  }

  /**
   * Matches all the forks of a centre. Returns b, the number of the centre's own groups, and leaves
   * those groups in `groups.touchedGroups`.
   */
  match(centre: number): number {
    const { offsets } = this.groups.instance;
    const b = this.groups.listTouchedGroups(centre);
    this.clear();
    for (let i = offsets[centre], end = offsets[centre + 1]; i < end; i++) this.addFork(i);
    this.solve();
    return b;
  }

  /** Starts a matching of only some forks. The centre's own groups must be in `groups.touchedGroups`. */
  clear(): void {
    this.usableForks.clear();
    this.pairs.clear();
    this.barrier.clear();
    this.edges = undefined;
  }

  /** Adds the node at this index of the centre's row, if it is a fork that the centre can use. */
  addFork(edgeIndex: number): void {
    const { forks } = this;
    const fork = this.groups.instance.neighbours[edgeIndex];
    if (forks.isPossibleFork[fork] === 0) return;
    const u = forks.getGroup(fork, 0);
    const v = forks.getGroup(fork, 1);
    // This also catches a fork that has been absorbed, since that merged its groups.
    if (u === v) forks.isPossibleFork[fork] = 0;
    if (u === v || this.isCentreGroup(u) || this.isCentreGroup(v)) return;
    this.usableForks.push(edgeIndex);
    this.pairs.push(u);
    this.pairs.push(v);
  }

  /** Matches the forks that have been offered. */
  solve(): void {
    if (this.usableForks.length > MAX_GREEDY_FORKS || !this.matchGreedily()) this.matchByBlossoms();
  }

  /** Whether a group is one of the centre's own, of which there are at most two. */
  isCentreGroup(group: number): boolean {
    const { items, length } = this.groups.touchedGroups;
    return (length > 0 && items[0] === group) || (length > 1 && items[1] === group);
  }

  /** The graph of the latest matching, with its groups numbered from 0. Fork f is edge f. */
  getLabelledGraph(): { labels: Numbering; edges: Int32Array } {
    const { labels, pairs } = this;
    if (this.edges === undefined) {
      labels.clear();
      const edges = allocateInt32Array(pairs.length);
      for (let i = 0; i < edges.length; i++) edges[i] = labels.getLabel(pairs.items[i]);
      this.edges = edges;
    }
    return { labels, edges: this.edges };
  }

  /** Returns whether the greedy matching is certain to be maximum. */
  private matchGreedily(): boolean {
    const { usableForks, matchedForks } = this;
    const pairs = this.pairs.items;
    let takenBits = 0;
    // At most one of the forks on a group can be matched. Some group has `maxConflictCount` + 1
    // forks, so every matching leaves out at least `maxConflictCount` forks.
    let maxConflictCount = 0;
    matchedForks.length = 0;
    for (let f = 0; f < usableForks.length; f++) {
      let [firstConflictCount, secondConflictCount, conflictBits] = [0, 0, 0];
      for (let i = 0; i < 2 * f; i++) {
        if (pairs[i] === pairs[2 * f]) firstConflictCount++;
        else if (pairs[i] === pairs[2 * f + 1]) secondConflictCount++;
        else continue;
        conflictBits |= takenBits & (1 << (i >> 1));
      }
      maxConflictCount = Math.max(maxConflictCount, firstConflictCount, secondConflictCount);
      if (conflictBits !== 0) continue;
      takenBits |= 1 << f;
      matchedForks.push(usableForks.items[f]);
    }
    return matchedForks.length === usableForks.length - maxConflictCount;
  }

  private matchByBlossoms(): void {
    const { usableForks, matchedForks, timeLimit } = this;
    matchedForks.clear();
    if (timeLimit.isReachedAfter(usableForks.length)) return;
    const { labels, edges } = this.getLabelledGraph();
    if (timeLimit.isReachedAfter(usableForks.length)) return;
    const { mate, barrier } = findMatching(buildAdjacency(labels.count, edges), timeLimit);
    for (const label of barrier) this.barrier.push(label);
    for (let f = 0; f < usableForks.length; f++) {
      if (mate[edges[2 * f]] !== edges[2 * f + 1]) continue;
      matchedForks.push(usableForks.items[f]);
      // Two forks may have the same pair of groups, and only the first of them is taken.
      mate[edges[2 * f]] = -1;
      mate[edges[2 * f + 1]] = -1;
    }
  }
}
