import type { IntList, ReadonlyInt32Array } from "@steiner12/graph";
import { sortIntoBuckets, getNextCorner } from "./triples.ts";

/**
 * Finds the triples that cross a cut of the candidatening forest.
 *
 * The nodes have positions such that each subtree is an interval. Draw an arc from each corner of a
 * triple to its next corner. If an interval holds some of a triple's corners but not all, exactly
 * one of the triple's three arcs leaves the interval.
 *
 * The arcs are the leaves of a segment tree, in the order of their tails. Each vertex of that tree
 * stores the least and the greatest head below it, so each arc that leaves an interval is found in
 * O(log m) time. Vertex x has the children 2x and 2x + 1, so an odd vertex is a right child.
 */
export class Arcs {
  private readonly position: ReadonlyInt32Array;
  /** The corners in the order of their positions, and where those of each position begin. */
  private readonly corners: Int32Array;
  private readonly offsets: Int32Array;
  private readonly leaf: Int32Array;
  private readonly minHead: Int32Array;
  private readonly maxHead: Int32Array;

  /** `position` gives the position of each corner. Only the arcs of enabled triples are found. */
  constructor(
    position: ReadonlyInt32Array,
    positionCount: number,
    isTripleEnabled: (t: number) => boolean,
  ) {
    const count = position.length;
    this.position = position;
    const { items, offsets } = sortIntoBuckets(position, positionCount);
    this.corners = items;
    this.offsets = offsets;
    this.leaf = new Int32Array(count);
    this.minHead = new Int32Array(2 * count);
    this.maxHead = new Int32Array(2 * count);
    for (let i = 0; i < count; i++) this.leaf[this.corners[i]] = count + i;
    for (let corner = 0; corner < count; corner += 3) {
      const isEnabled = isTripleEnabled(corner / 3);
      for (let j = 0; j < 3; j++) this.setLeaf(corner + j, isEnabled);
    }
    for (let x = count - 1; x > 0; x--) this.updateVertex(x);
  }

  setEnabled(t: number, isEnabled: boolean): void {
    for (let corner = 3 * t; corner < 3 * t + 3; corner++) {
      this.setLeaf(corner, isEnabled);
      for (let x = this.leaf[corner] >> 1; x > 0 && this.updateVertex(x);) x >>= 1;
    }
  }

  /** Adds to `tails` the enabled arcs that leave the positions from `start` to before `end`. */
  findLeavingArcs(start: number, end: number, tails: IntList): void {
    let left = this.corners.length + this.offsets[start];
    let right = this.corners.length + this.offsets[end];
    for (; left < right; left >>= 1, right >>= 1) {
      if (left & 1) this.descend(left++, start, end, tails);
      if (right & 1) this.descend(--right, start, end, tails);
    }
  }

  private descend(x: number, start: number, end: number, tails: IntList): void {
    const count = this.corners.length;
    for (; this.minHead[x] < start || this.maxHead[x] >= end; x = 2 * x + 1) {
      if (x >= count) return tails.push(this.corners[x - count]);
      this.descend(2 * x, start, end, tails);
    }
  }

  /** A disabled arc ends where it starts, so it leaves no interval. */
  private setLeaf(corner: number, isEnabled: boolean): void {
    const x = this.leaf[corner];
    const head = this.position[isEnabled ? getNextCorner(corner) : corner];
    this.minHead[x] = head;
    this.maxHead[x] = head;
  }

  /** Recomputes a vertex from its children, and returns whether it changed. */
  private updateVertex(x: number): boolean {
    const minHead = Math.min(this.minHead[2 * x], this.minHead[2 * x + 1]);
    const maxHead = Math.max(this.maxHead[2 * x], this.maxHead[2 * x + 1]);
    if (minHead === this.minHead[x] && maxHead === this.maxHead[x]) return false;
    this.minHead[x] = minHead;
    this.maxHead[x] = maxHead;
    return true;
  }
}
