import type { ReadonlyInt32Array, TimeLimit } from "@steiner12/graph";
import type { Core } from "./core.ts";

/** G[R ∪ S] as S changes. Each row of the core is kept with its chosen neighbours first. */
export class Subgraph {
  /** A node is chosen, and has a 1 here, if it is a group or is in S. */
  readonly isChosen: Uint8Array;
  readonly offsets: ReadonlyInt32Array;
  readonly neighbours: Int32Array;
  /**
   * The chosen neighbours of any node v stand in `neighbours` from `offsets[v]` up to
   * `chosenEnds[v]`.
   */
  readonly chosenEnds: Int32Array;
  /** For each node, the number of groups that have it as their only chosen neighbour. */
  readonly leafCounts: Int32Array;
  readonly groupCount: number;
  /** The number of nodes in S. */
  size: number;
  /** For each index in `neighbours`, the index of the same edge in the other end's row. */
  private readonly twin: Int32Array;

  /** `start` is S in the instance's numbers. If it is stopped, the subgraph is invalid. */
  constructor(
    { nodeCount, groupCount, offsets, neighbours, coreNodes }: Core,
    start: Iterable<number>,
    timeLimit?: TimeLimit,
  ) {
    this.isChosen = new Uint8Array(nodeCount);
    this.leafCounts = new Int32Array(nodeCount);
    this.groupCount = groupCount;
    this.offsets = offsets;
    this.neighbours = neighbours.slice();
    this.twin = new Int32Array(neighbours.length);
    // The rows ascend, so a scan of all rows meets the twins of each row's entries in their order.
    this.chosenEnds = offsets.slice(0, nodeCount);
    for (let v = 0; v < nodeCount; v++) {
      if (timeLimit?.isReachedAfter(offsets[v + 1] - offsets[v])) break;
      for (let i = offsets[v]; i < offsets[v + 1]; i++)
        this.twin[i] = this.chosenEnds[neighbours[i]]++;
    }
    this.chosenEnds.set(offsets.subarray(0, nodeCount));
    this.size = -groupCount;
    const addIfAbsent = (v: number): void => {
      if (
        v >= 0 &&
        this.isChosen[v] === 0 &&
        !timeLimit?.isReachedAfter(offsets[v + 1] - offsets[v])
      )
        this.add(v);
    };
    for (let group = 0; group < groupCount; group++) addIfAbsent(group);
    for (const v of start) addIfAbsent(coreNodes[v]);
  }

  /** The number of chosen neighbours. */
  getDegree(v: number): number {
    return this.chosenEnds[v] - this.offsets[v];
  }

  add(v: number): void {
    const { offsets, neighbours, chosenEnds } = this;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const w = neighbours[i];
      this.countLeaf(w, -1);
      this.moveTwin(i, chosenEnds[w]);
      chosenEnds[w]++;
      this.countLeaf(w, 1);
    }
    this.isChosen[v] = 1;
    this.size++;
  }

  remove(v: number): void {
    const { offsets, neighbours, chosenEnds } = this;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const w = neighbours[i];
      this.countLeaf(w, -1);
      chosenEnds[w]--;
      this.moveTwin(i, chosenEnds[w]);
      this.countLeaf(w, 1);
    }
    this.isChosen[v] = 0;
    this.size--;
  }

  private countLeaf(w: number, change: number): void {
    if (w >= this.groupCount || this.getDegree(w) !== 1) return;
    this.leafCounts[this.neighbours[this.offsets[w]]] += change;
  }

  /** Swaps the twin of the entry at i with the entry at another index of the twin's row. */
  private moveTwin(i: number, to: number): void {
    const { neighbours, twin } = this;
    const from = twin[i];
    const movedNeighbour = neighbours[from];
    const other = twin[to];
    neighbours[from] = neighbours[to];
    neighbours[to] = movedNeighbour;
    twin[from] = other;
    twin[other] = from;
    twin[to] = i;
    twin[i] = to;
  }
}
