import { type Groups, allocateInt32Array } from "@steiner12/graph";

/**
 * The forks, which are the free non-terminals with exactly two groups. When a fork's two groups
 * merge, nothing is updated here. A caller finds that out by comparing the two groups.
 */
export class Forks {
  /** Holds 1 for every fork, and also for a node that was a fork when it was last looked at. */
  readonly isPossibleFork: Uint8Array;
  /** Two nodes for each fork: its neighbour in each of its groups. */
  readonly endpoints: Int32Array;
  private readonly groups: Groups;

  constructor(groups: Groups) {
    this.groups = groups;
    this.isPossibleFork = new Uint8Array(groups.instance.nodeCount);
    this.endpoints = allocateInt32Array(2 * groups.instance.nodeCount);
  }

  /** Looks again at a free node that is no star. Returns whether it is a fork on a new pair. */
  updateFork(v: number): boolean {
    const { groups, isPossibleFork, endpoints } = this;
    if (groups.touchBound[v] < 2 || groups.listTouchedGroups(v) < 2) {
      isPossibleFork[v] = 0;
      return false;
    }
    if (isPossibleFork[v] === 1 && this.getGroup(v, 0) !== this.getGroup(v, 1)) return false;
    isPossibleFork[v] = 1;
    endpoints[2 * v] = groups.touchedNodes.items[0];
    endpoints[2 * v + 1] = groups.touchedNodes.items[1];
    return true;
  }

  /** The current group on one side of a fork. */
  getGroup(fork: number, side: 0 | 1): number {
    return this.groups.findGroup(this.endpoints[2 * fork + side]);
  }
}
