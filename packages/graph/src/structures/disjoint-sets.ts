import { allocateInt32Array } from "./arrays.ts";

/** Union–find on 0 … size − 1, with union by size and path halving. */
export class DisjointSets {
  /** A member's parent, or minus the size of the set at its root. */
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = allocateInt32Array(size).fill(-1);
  }

  find(member: number): number {
    const parent = this.parent;
    for (let ancestor = parent[member]; ancestor >= 0; ancestor = parent[member]) {
      const grandparent = parent[ancestor];
      if (grandparent < 0) return ancestor;
      parent[member] = grandparent;
      member = grandparent;
    }
    return member;
  }

  isRoot(member: number): boolean {
    return this.parent[member] < 0;
  }

  getSize(root: number): number {
    return -this.parent[root];
  }

  /** Merges the sets of a and b, and returns whether they were distinct. At equal sizes, a's root stays. */
  union(a: number, b: number): boolean {
    const rootA = this.find(a);
    const rootB = this.find(b);
    if (rootA === rootB) return false;
    this.link(rootA, rootB);
    return true;
  }

  /** Merges the sets of two different roots, and returns the root that stays. */
  link(a: number, b: number): number {
    const parent = this.parent;
    const largerRoot = parent[a] <= parent[b] ? a : b;
    const smallerRoot = largerRoot === a ? b : a;
    parent[largerRoot] += parent[smallerRoot];
    parent[smallerRoot] = largerRoot;
    return largerRoot;
  }

  copy(): DisjointSets {
    const copy = new DisjointSets(this.parent.length);
    copy.parent.set(this.parent);
    return copy;
  }

  /** Makes every member a set of its own again. */
  reset(): void {
    this.parent.fill(-1);
  }
}
