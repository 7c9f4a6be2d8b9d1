import { IntList } from "@steiner12/graph";
import type { Problem } from "../problem.ts";

/**
 * A list of cuts. A cut belongs to a set W of nodes that holds a group but not the root, and it is
 * the constraint that the tree enters W. The cut's entries are the indices in `primal` of its
 * variables: first hangs(t) for each group in W, and then into(v, u) for each edge that enters W.
 */
export class Cuts {
  /** The dual variable of each cut. */
  readonly dual: number[] = [];
  /** The entries of cut k stand from `firstEntries[k]` to just before `firstEntries[k + 1]`. */
  readonly entries = new IntList();
  readonly firstEntries: number[] = [0];
  /**
   * The nodes of each set, stored in the same way. They are origins, so subproblems can use them.
   */
  readonly nodes = new IntList();
  readonly firstNodes: number[] = [0];

  get count(): number {
    return this.dual.length;
  }

  getLength(k: number): number {
    return this.firstEntries[k + 1] - this.firstEntries[k];
  }

  /** The first group in the set of cut k. */
  getFirstGroup(k: number): number {
    return this.entries.items[this.firstEntries[k]];
  }

  /**
   * Adds the cut around a set of nodes, unless the set holds the root or no group, and returns
   * whether it did. The neighbours of the set's groups are first added to `set`, which never
   * weakens the cut. `isInside` is scratch space, which must be all 0 and is left so.
   */
  addAround(
    problem: Problem,
    root: number,
    set: IntList,
    isInside: Uint8Array,
    multiplier = 0,
  ): boolean {
    const { groupCount, nodeCount, offsets, neighbours, endpointIndices, origins } = problem;
    const { entries } = this;
    const first = entries.length;
    let containsRoot = false;
    for (let k = 0; k < set.length; k++) {
      if (set.items[k] < groupCount) entries.push(set.items[k]);
      if (set.items[k] === root) containsRoot = true;
    }
    if (containsRoot) entries.length = first;
    if (entries.length === first) return false;
    for (let k = 0; k < set.length; k++) isInside[set.items[k]] = 1;
    for (let k = first; k < entries.length; k++) {
      const t = entries.items[k];
      for (let i = offsets[t]; i < offsets[t + 1]; i++) {
        if (isInside[neighbours[i]] === 0) set.push(neighbours[i]);
        isInside[neighbours[i]] = 1;
      }
    }
    for (let k = 0; k < set.length; k++) {
      const v = set.items[k];
      this.nodes.push(origins[v]);
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        if (isInside[neighbours[i]] === 0) entries.push(nodeCount + endpointIndices[i]);
      }
    }
    for (let k = 0; k < set.length; k++) isInside[set.items[k]] = 0;
    this.finishCut(multiplier);
    return true;
  }

  /** Adds cut k of another list on the same problem. */
  addFrom({ entries, firstEntries, nodes, firstNodes, dual }: Cuts, k: number): void {
    for (let i = firstEntries[k]; i < firstEntries[k + 1]; i++) this.entries.push(entries.items[i]);
    for (let i = firstNodes[k]; i < firstNodes[k + 1]; i++) this.nodes.push(nodes.items[i]);
    this.finishCut(dual[k]);
  }

  copy(): Cuts {
    const copy = new Cuts();
    for (let k = 0; k < this.count; k++) copy.addFrom(this, k);
    return copy;
  }

  private finishCut(multiplier: number): void {
    this.dual.push(multiplier);
    this.firstEntries.push(this.entries.length);
    this.firstNodes.push(this.nodes.length);
  }
}
