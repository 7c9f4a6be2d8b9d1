import { type Groups, IntList, findEdgeIndex, type TimeLimit } from "@steiner12/graph";
import type { ForkMatching } from "./fork-matching.ts";
import type { Forks } from "./forks.ts";
import { OddSetCover } from "./odd-set-cover.ts";

/** An entry of a group's list has three numbers: where the next entry is, a centre and a fork. */
const [NEXT, CENTRE, FORK] = [0, 1, 2];

/**
 * The odd-set covers of the centres that have one. This class notifies a cover whenever a group of one
 * of its forks merges into another group.
 *
 * For that purpose, each group has a list of the covered forks that touch it. A merge walks the
 * list of the smaller group and moves it to the larger group, so each entry is visited O(log n)
 * times.
 */
export class Covers {
  private readonly groups: Groups;
  private readonly forks: Forks;
  private readonly matching: ForkMatching;
  private readonly covers = new Map<number, OddSetCover>();
  private readonly mergedGroups = new IntList();
  /** For each group, where its list starts in `entries`. 0 stands for the end of a list. */
  private readonly first: Int32Array;
  private readonly entries: IntList;

  constructor(groups: Groups, forks: Forks, matching: ForkMatching) {
    this.groups = groups;
    this.forks = forks;
    this.matching = matching;
    this.first = new Int32Array(groups.instance.nodeCount);
    // A fork with one centre has three edges and takes six numbers, so this seldom has to grow.
    this.entries = new IntList(2 * groups.instance.edgeCount + 1);
    this.entries.push(0);
    groups.mergedGroups = this.mergedGroups;
  }

  getCover(centre: number): OddSetCover | undefined {
    return this.covers.get(centre);
  }

  /** Gives a centre a new cover, from the matching that has just been found for it. */
  rebuildCover(centre: number): void {
    let cover = this.covers.get(centre);
    if (cover === undefined) {
      cover = new OddSetCover(centre, this.groups, this.forks, this.matching);
      this.covers.set(centre, cover);
      const { usableForks } = this.matching;
      for (let f = 0; f < usableForks.length; f++) this.registerFork(centre, usableForks.items[f]);
    }
    cover.rebuild();
  }

  /** Notifies a centre's cover, if it has one, that a neighbour has become a fork on a new pair. */
  recordNewFork(centre: number, fork: number): void {
    const cover = this.covers.get(centre);
    if (cover === undefined) return;
    const edgeIndex = findEdgeIndex(this.groups.instance, centre, fork);
    this.registerFork(centre, edgeIndex);
    cover.recordNewFork(edgeIndex - this.groups.instance.offsets[centre]);
  }

  /** Notifies the covers of the merges since the last call. */
  processMerges(timeLimit: TimeLimit): void {
    const { groups, first, mergedGroups } = this;
    const entries = this.entries.items;
    while (mergedGroups.length > 0) {
      const group = mergedGroups.pop();
      while (first[group] !== 0 && !timeLimit.isReachedAfter(1)) {
        const index = first[group];
        first[group] = entries[index + NEXT];
        if (!groups.isFree(entries[index + CENTRE])) continue;
        const mergedGroup = groups.findGroup(group);
        entries[index + NEXT] = first[mergedGroup];
        first[mergedGroup] = index;
        this.covers.get(entries[index + CENTRE])?.recordMerge(entries[index + FORK], group);
      }
    }
  }

  /** Puts a fork of the centre, given by its index in `neighbours`, in the lists of its groups. */
  private registerFork(centre: number, edgeIndex: number): void {
    const { offsets, neighbours } = this.groups.instance;
    this.addEntry(
      this.forks.getGroup(neighbours[edgeIndex], 0),
      centre,
      edgeIndex - offsets[centre],
    );
    this.addEntry(
      this.forks.getGroup(neighbours[edgeIndex], 1),
      centre,
      edgeIndex - offsets[centre],
    );
  }

  private addEntry(group: number, centre: number, fork: number): void {
    const { entries, first } = this;
    const index = entries.length;
    entries.push(first[group]);
    entries.push(centre);
    entries.push(fork);
    first[group] = index;
  }
}
