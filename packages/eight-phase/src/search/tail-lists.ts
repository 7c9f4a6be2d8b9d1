import { allocateInt32Array, type Groups, IntList } from "@steiner12/graph";
import type { Branches } from "./branches.ts";
import { MAX_UNREDUCED_LENGTH, type SetPacking } from "./set-packing.ts";

export const MAX_TAIL_LENGTH = 3;

/** Besides a stored tail, a long comet has at most two tails of four groups and one further node. */
const MAX_OTHER_GROUPS = 9;

/** A header holds a list's range of branches, and its number of groups if it is reduced, or else 0. */
const [START, END, GROUP_COUNT] = [0, 1, 2];
const NO_LIST = 0;

/**
 * For each node and each length, the tails that start at that node.
 *
 * A long list is reduced to its representatives, so that a neighbour of a hub reads only a bounded
 * number of the hub's tails. A list that is built from a reduced one counts as reduced too. Such a list
 * stays representative until one of its nodes is absorbed or two of its groups merge. Reading it after
 * that calls `onStale`, so that it is built again.
 */
export class TailLists {
  private readonly groups: Groups;
  private readonly branches: Branches;
  private readonly packing: SetPacking;
  private readonly onStale: (node: number, length: number) => void;
  /** For each node and length, the index of its list in `headers`, or NO_LIST. */
  private readonly headerIndices: Int32Array;
  private readonly headers = new IntList();

  constructor(
    groups: Groups,
    branches: Branches,
    packing: SetPacking,
    onStale: (node: number, length: number) => void,
  ) {
    this.groups = groups;
    this.branches = branches;
    this.packing = packing;
    this.onStale = onStale;
    this.headerIndices = allocateInt32Array(MAX_TAIL_LENGTH * groups.instance.nodeCount);
    this.headers.push(NO_LIST);
  }

  clearNode(node: number): void {
    for (let length = 1; length <= MAX_TAIL_LENGTH; length++) {
      this.headerIndices[getSlot(node, length)] = NO_LIST;
    }
  }

  /** Stores the tail of length 1 at a fork, whose groups must be in `groups.touchedGroups`. */
  storeFork(node: number): void {
    this.storeList(node, 1, this.branches.addStar(node), 0);
  }

  hasValidFork(node: number): boolean {
    const header = this.headerIndices[getSlot(node, 1)];
    return header !== NO_LIST && this.branches.revalidateBranch(this.headers.items[header + START]);
  }

  /**
   * Builds the list of a node whose only group is `group`, from the tails of `length` − 1 at its
   * neighbours. Returns whether it has any tail.
   */
  rebuildList(node: number, length: number, group: number): boolean {
    const { branches, packing } = this;
    const { offsets, neighbours } = this.groups.instance;
    const adjacentTails: number[] = [];
    let isReduced = false;
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      if (this.readList(neighbours[i], length - 1, adjacentTails)) isReduced = true;
    }
    let tails = adjacentTails.filter((tail) => !branches.hasGroup(tail, group));
    this.headerIndices[getSlot(node, length)] = NO_LIST;
    if (tails.length === 0) return false;
    if (tails.length > MAX_UNREDUCED_LENGTH) {
      tails = packing.selectRepresentatives(tails, MAX_OTHER_GROUPS);
      isReduced = true;
    }
    const start = branches.count;
    for (const tail of tails) branches.addExtension(tail, node, group);
    this.storeList(node, length, start, isReduced ? packing.countGroups(tails) + 1 : 0);
    return true;
  }

  /** Appends the valid tails of one list to `tails`, and returns whether that list is reduced. */
  readList(node: number, length: number, tails: number[]): boolean {
    const header = this.headerIndices[getSlot(node, length)];
    if (header === NO_LIST || !this.groups.isFree(node)) return false;
    const { items } = this.headers;
    const [start, end, previousLength] = [items[header + START], items[header + END], tails.length];
    for (let tail = start; tail < end; tail++)
      if (this.branches.revalidateBranch(tail)) tails.push(tail);
    const groupCount = items[header + GROUP_COUNT];
    if (groupCount === 0) return false;
    const validTails = tails.slice(previousLength);
    if (validTails.length < end - start || this.packing.countGroups(validTails) < groupCount) {
      this.onStale(node, length);
    }
    return true;
  }

  /** Stores the branches from `start` to the last one as a list. */
  private storeList(node: number, length: number, start: number, groupCount: number): void {
    const { headers } = this;
    this.headerIndices[getSlot(node, length)] = headers.length;
    headers.push(start);
    headers.push(this.branches.count);
    headers.push(groupCount);
  }
}

function getSlot(node: number, length: number): number {
  return MAX_TAIL_LENGTH * node + length - 1;
}
