import { IntList, type ReadonlyUint8Array } from "@steiner12/graph";
import { Arcs } from "./arcs.ts";
import { SpanningForest } from "./spanning-forest.ts";
import { NONE, getNextCorner, getTriple, type Triples } from "./triples.ts";

/**
 * Marks a triple as listed in `touchedTriples`. Its three other bits can return to zero, and it would then
 * be listed twice.
 */
const LISTED = 0b1000;

/**
 * The dependence graph, which says what can be exchanged for what in a spanning forest. Its edges
 * are computed on demand, because there can be quadratically many.
 *
 * Draw a chosen triple as three spokes from a centre to its nodes. Each of its corners stands for
 * the cut that removing that spoke makes in the forest. A singleton (see `SpanningForest`) stands
 * for the cut at its edge. A corner of an unchosen triple stands for the edge between the triple's
 * other two nodes. A cut and an edge are adjacent if the edge crosses the cut.
 *
 * Any cut or edge is adjacent to either none or two of a triple's corners. So modulo 2, each corner
 * is the sum of the other two.
 */
export class DependenceGraph {
  readonly forest: SpanningForest;
  /** Finds the unchosen triples that cross a cut. The search disables those that it does not need. */
  readonly arcs: Arcs;
  /** The triples and singletons that have come up since `clear`. */
  readonly touchedTriples: IntList = new IntList();
  /** The number of triples, plus one slot for each node, since any node can have a singleton. */
  readonly size: number;
  /**
   * For each triple, bit j is set if corner j is adjacent to an odd number of the corners added.
   */
  private readonly adjacent: Uint8Array;
  private readonly triples: Triples;
  private readonly isChosen: ReadonlyUint8Array;
  private readonly tails = new IntList();

  constructor(triples: Triples, isChosen: ReadonlyUint8Array) {
    const { nodeCount, count, nodes } = triples;
    this.triples = triples;
    this.isChosen = isChosen;
    this.forest = new SpanningForest(triples, isChosen);
    const position = nodes.map((v) => this.forest.position[v]);
    this.arcs = new Arcs(position, nodeCount, (t) => !isChosen[t]);
    this.size = count + nodeCount;
    this.adjacent = new Uint8Array(this.size);
  }

  isUnchosen(t: number): boolean {
    return t < this.triples.count && !this.isChosen[t];
  }

  /** Whether corner j of a triple is adjacent to the sum of the corners added since `clear`. */
  isAdjacent(t: number, j: number): boolean {
    return (this.adjacent[t] & (1 << j)) !== 0;
  }

  clear(): void {
    while (this.touchedTriples.length > 0) this.adjacent[this.touchedTriples.pop()] = 0;
  }

  addNeighbours(corner: number): void {
    const { nodes, count } = this.triples;
    const t = getTriple(corner);
    const second = getNextCorner(corner);
    if (t >= count) {
      this.toggleCutEdges(t - count, t - count);
    } else if (!this.isChosen[t]) {
      this.togglePathCuts(nodes[second], nodes[getNextCorner(second)]);
    } else if (this.forest.ownCorner[nodes[corner]] === corner) {
      this.toggleCutEdges(nodes[corner], nodes[corner]);
    } else {
      this.toggleCutEdges(nodes[second], nodes[getNextCorner(second)]);
    }
  }

  /** Toggles the edges that leave the subtrees of `first` and `last`, which are side by side. */
  private toggleCutEdges(first: number, last: number): void {
    const { tails } = this;
    const { nodes } = this.triples;
    const { position, size } = this.forest;
    const start = position[first];
    const end = position[last] + size[last];
    this.arcs.findLeavingArcs(start, end, tails);
    while (tails.length > 0) {
      const insideCorner = tails.pop();
      const outsideCorner = getNextCorner(insideCorner);
      const third = getNextCorner(outsideCorner);
      const thirdPosition = position[nodes[third]];
      this.toggleCorner(third);
      this.toggleCorner(
        start <= thirdPosition && thirdPosition < end ? insideCorner : outsideCorner,
      );
    }
  }

  /** Toggles the cuts on the tree path between two nodes. */
  private togglePathCuts(u: number, v: number): void {
    const { position, parent, ownCorner, parentCorner } = this.forest;
    while (u !== v) {
      // The node with the later position cannot be an ancestor of the other, so it climbs.
      const laterNode = position[u] > position[v] ? u : v;
      this.toggleCorner(ownCorner[laterNode]);
      if (parentCorner[laterNode] !== NONE) this.toggleCorner(parentCorner[laterNode]);
      if (laterNode === u) u = v;
      v = parent[laterNode];
    }
  }

  private toggleCorner(corner: number): void {
    const t = getTriple(corner);
    if (this.adjacent[t] === 0) this.touchedTriples.push(t);
    this.adjacent[t] = (this.adjacent[t] | LISTED) ^ (1 << (corner - 3 * t));
  }
}
