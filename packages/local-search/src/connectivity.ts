import type { TimeLimit } from "@steiner12/graph";
import { ExpiringSets } from "./expiring-sets.ts";
import type { Subgraph } from "./subgraph.ts";

/**
 * The components of G[R ∪ S], while the non-terminals are visited in order, to join or leave S.
 *
 * Finding what a component falls into without one of its nodes would normally take a search. Here
 * it takes none, because the nodes are visited cyclically in order, so it is known in advance when a node
 * can leave. Each edge is a union that expires at the next visit to either endpoint. When a node is
 * visited, all its edges have just expired, and the sets are the components without it. A node that
 * is in S after its visit makes its unions again.
 *
 * The clock shows v at the visit to node v, and is rewound by the node count after each sweep.
 */
export class Connectivity {
  /** The number of components. */
  count: number;
  /** The non-terminal that is visited next. */
  nextNode: number;
  private readonly graph: Subgraph;
  private readonly sets: ExpiringSets;
  /** For each set, the last call of `countAdjacentComponents` that counted it. */
  private readonly lastCallBySet: Float64Array;
  private callCount = 0;

  /** The graph must have a non-terminal. If the timeLimit stops this, the result is invalid. */
  constructor(graph: Subgraph, timeLimit?: TimeLimit) {
    const { isChosen, groupCount, offsets, chosenEnds, neighbours } = graph;
    this.graph = graph;
    this.sets = new ExpiringSets(isChosen.length);
    this.lastCallBySet = new Float64Array(isChosen.length);
    this.count = groupCount + graph.size;
    this.nextNode = groupCount;
    for (
      let v = groupCount;
      v < isChosen.length && !timeLimit?.isReachedAfter(1 + graph.getDegree(v));
      v++
    ) {
      if (isChosen[v] === 0) continue;
      for (let i = offsets[v]; i < chosenEnds[v]; i++) {
        const w = neighbours[i];
        const expiresWithV = w < groupCount || w > v;
        if (expiresWithV && this.sets.union(v, w, v, 0)) this.count--;
      }
    }
  }

  /**
   * Flips `nextNode`, if that raises the cost by `slack` at most, and returns
   * whether it did. A node between k components changes the cost by 2 − k as it joins, and k − 2 as
   * it leaves.
   */
  step(slack: number): boolean {
    const { isChosen, groupCount } = this.graph;
    const v = this.nextNode;
    const isFlipped = isChosen[v] === 1 ? this.tryRemove(v, 2 + slack) : this.tryAdd(v, 2 - slack);
    if (isChosen[v] === 1) this.connectNode(v);
    this.nextNode++;
    if (this.nextNode === isChosen.length) {
      this.nextNode = groupCount;
      this.sets.rewind(isChosen.length);
    }
    return isFlipped;
  }

  /** Adds v if it joins `minComponents` components or more. */
  private tryAdd(v: number, minComponents: number): boolean {
    if (minComponents > this.count || minComponents > this.graph.getDegree(v)) return false;
    const componentCount = this.countAdjacentComponents(v, this.count);
    if (componentCount < minComponents) return false;
    this.count -= componentCount - 1;
    this.graph.add(v);
    return true;
  }

  /** Removes v if that breaks its component into `maxComponents` pieces or fewer. */
  private tryRemove(v: number, maxComponents: number): boolean {
    // Each group that hangs from v alone is a piece, and any further neighbour is in one more.
    if (this.graph.leafCounts[v] >= maxComponents && this.graph.getDegree(v) > maxComponents)
      return false;
    const componentCount = this.countAdjacentComponents(v, maxComponents + 1);
    if (componentCount > maxComponents) return false;
    this.count += componentCount - 1;
    this.graph.remove(v);
    return true;
  }

  /**
   * Counts the components that v's neighbours lie in without v, and stops if it finds `maxCount`.
   */
  private countAdjacentComponents(v: number, maxCount: number): number {
    const { sets, lastCallBySet } = this;
    const { offsets, chosenEnds, neighbours } = this.graph;
    const call = ++this.callCount;
    let count = 0;
    for (let i = offsets[v], end = chosenEnds[v]; i < end && count < maxCount; i++) {
      const set = sets.find(neighbours[i], v);
      if (lastCallBySet[set] !== call) count++;
      lastCallBySet[set] = call;
    }
    return count;
  }

  /** Unites v with each neighbour until the next visit to either. A group is never visited. */
  private connectNode(v: number): void {
    const { offsets, chosenEnds, neighbours, groupCount, isChosen } = this.graph;
    for (let i = offsets[v], end = chosenEnds[v]; i < end; i++) {
      const w = neighbours[i];
      const next = w < groupCount ? v : w;
      this.sets.union(v, w, next > v ? next : next + isChosen.length, v);
    }
  }
}
