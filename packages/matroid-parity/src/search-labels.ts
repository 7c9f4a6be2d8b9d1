import type { IntList } from "@steiner12/graph";
import { NONE, getTriple } from "./triples.ts";

/**
 * The labelled elements of a search, numbered in the order in which they are labelled and scanned.
 * An element is a corner, or a transform: the sum of two corners.
 *
 * Each has a search path, a set of triples that starts at a singleton. For an element that was
 * grown, it is the path of its `bud` and its own triple. For one that a blossom labelled, it is the
 * sum modulo 2 of the paths of its `bud` and of the two endpoints of the blossom's `bridge`.
 */
export class SearchLabels {
  count = 0;
  /** Two slots for each element. The second is NONE unless it is a transform. */
  readonly corners: Int32Array;
  /** The element of the singleton where the search path starts. */
  readonly root: Int32Array;
  private readonly bud: Int32Array;
  private readonly bridge: Int32Array;
  /** For each corner, a linked list of the slots of scanned elements that hold it. */
  private readonly firstSlot: Int32Array;
  private readonly nextSlot: Int32Array;

  constructor(capacity: number, cornerCount: number) {
    this.corners = new Int32Array(2 * capacity).fill(NONE);
    this.root = new Int32Array(capacity);
    this.bud = new Int32Array(capacity);
    this.bridge = new Int32Array(2 * capacity).fill(NONE);
    this.firstSlot = new Int32Array(cornerCount).fill(NONE);
    this.nextSlot = new Int32Array(2 * capacity);
  }

  /** The bud of a singleton is NONE. */
  add(corner: number, bud: number): number {
    const x = this.count++;
    this.corners[2 * x] = corner;
    this.bud[x] = bud;
    this.root[x] = bud === NONE ? x : this.root[bud];
    return x;
  }

  setBridge(x: number, e: number, f: number): void {
    this.bridge[2 * x] = e;
    this.bridge[2 * x + 1] = f;
  }

  markScanned(slot: number): void {
    this.nextSlot[slot] = this.firstSlot[this.corners[slot]];
    this.firstSlot[this.corners[slot]] = slot;
  }

  /** Adds to the list the scanned elements that hold the corner. */
  listScanned(corner: number, list: IntList): void {
    for (let slot = this.firstSlot[corner]; slot !== NONE; slot = this.nextSlot[slot]) {
      list.push(slot >> 1);
    }
  }

  /** For each pair of elements, its two search paths. No two of the elements may share a root. */
  listPaths(pairs: Int32Array): number[][] {
    const paths = Array.from({ length: pairs.length / 2 }, (): number[] => []);
    const pairOfRoot = new Int32Array(this.count);
    const isSummed = new Uint8Array(this.count);
    for (let i = 0; i < pairs.length; i++) {
      pairOfRoot[this.root[pairs[i]]] = i >> 1;
      isSummed[pairs[i]] = 1;
    }
    // A path refers only to earlier ones, so one sweep expands them all.
    for (let x = this.count - 1; x >= 0; x--) {
      if (!isSummed[x]) continue;
      if (this.bud[x] !== NONE) isSummed[this.bud[x]] ^= 1;
      if (this.bridge[2 * x] === NONE) {
        paths[pairOfRoot[this.root[x]]].push(getTriple(this.corners[2 * x]));
      } else {
        isSummed[this.bridge[2 * x]] ^= 1;
        isSummed[this.bridge[2 * x + 1]] ^= 1;
      }
    }
    return paths;
  }
}
