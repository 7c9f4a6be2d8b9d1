import { IntList, type ReadonlyUint8Array } from "@steiner12/graph";
import {
  type Buckets,
  sortIntoBuckets,
  NONE,
  getNextCorner,
  getTriple,
  type Triples,
} from "./triples.ts";

/**
 * The basis from which the search exchanges. It holds the chosen triples, and extra edges that join
 * their trees into one rooted tree for each component. Those edges are called singletons. The
 * singleton from node v to its parent is numbered as triple `count + v`, and has only a first
 * corner.
 */
export class SpanningForest {
  readonly parent: Int32Array;
  /** The root of a node's tree. */
  readonly root: Int32Array;
  /** For each node, its corner in the triple or singleton that joins it to its parent. */
  readonly ownCorner: Int32Array;
  /** The corner of that triple at the parent, or NONE for a singleton. */
  readonly parentCorner: Int32Array;
  /**
   * The subtree of node v occupies `size[v]` positions, from `position[v]` on. The two subtrees
   * that hang from one triple are next to each other.
   */
  readonly position: Int32Array;
  readonly size: Int32Array;
  /** The nodes that hang from a singleton. */
  readonly singletons: IntList = new IntList();
  private readonly triples: Triples;
  private readonly isChosen: ReadonlyUint8Array;
  private readonly corners: Buckets;
  /** All the nodes, with each parent before its children. */
  private readonly order: IntList;

  constructor(triples: Triples, isChosen: ReadonlyUint8Array) {
    const { nodeCount, nodes } = triples;
    this.triples = triples;
    this.isChosen = isChosen;
    this.corners = sortIntoBuckets(nodes, nodeCount);
    this.parent = new Int32Array(nodeCount);
    this.root = new Int32Array(nodeCount).fill(NONE);
    this.ownCorner = new Int32Array(nodeCount);
    this.parentCorner = new Int32Array(nodeCount);
    this.position = new Int32Array(nodeCount);
    this.size = new Int32Array(nodeCount).fill(1);
    this.order = new IntList(nodeCount);
    for (let v = 0; v < nodeCount; v++) if (this.root[v] === NONE) this.spanComponent(v);
    this.assignPositions();
  }

  /**
   * Spans the component of `root`. The singletons are edges of unchosen triples, and are taken
   * breadth first to keep the paths in the tree short.
   */
  private spanComponent(root: number): void {
    const { order } = this;
    const { nodes, count } = this.triples;
    const { offsets, items } = this.corners;
    let head = order.length;
    this.spanTree(root, NONE, NONE);
    for (; head < order.length; head++) {
      const v = order.items[head];
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        for (
          let corner = getNextCorner(items[i]);
          corner !== items[i];
          corner = getNextCorner(corner)
        ) {
          const w = nodes[corner];
          if (this.root[w] !== NONE) continue;
          this.singletons.push(w);
          this.spanTree(w, v, 3 * (count + w));
        }
      }
    }
  }

  /** Adds all the nodes that chosen triples join to `treeRoot`. */
  private spanTree(treeRoot: number, parent: number, singleton: number): void {
    const { order } = this;
    const { nodes } = this.triples;
    const { offsets, items } = this.corners;
    let head = order.length;
    this.add(treeRoot, parent, singleton, NONE);
    for (; head < order.length; head++) {
      const v = order.items[head];
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        if (!this.isChosen[getTriple(items[i])] || items[i] === this.ownCorner[v]) continue;
        for (
          let corner = getNextCorner(items[i]);
          corner !== items[i];
          corner = getNextCorner(corner)
        ) {
          this.add(nodes[corner], v, corner, items[i]);
        }
      }
    }
  }

  private add(v: number, parent: number, ownCorner: number, parentCorner: number): void {
    if (this.root[v] !== NONE) throw new Error("the chosen triples close a cycle");
    this.parent[v] = parent;
    this.root[v] = parent === NONE ? v : this.root[parent];
    this.ownCorner[v] = ownCorner;
    this.parentCorner[v] = parentCorner;
    this.order.push(v);
  }

  private assignPositions(): void {
    const { parent, position, size } = this;
    const order = this.order.getView();
    for (let i = order.length - 1; i >= 0; i--) {
      if (parent[order[i]] !== NONE) size[parent[order[i]]] += size[order[i]];
    }
    const nextFree = new Int32Array(order.length);
    for (let i = 0; i < order.length; i++) {
      const v = order[i];
      position[v] = parent[v] === NONE ? i : nextFree[parent[v]];
      if (parent[v] !== NONE) nextFree[parent[v]] += size[v];
      nextFree[v] = position[v] + 1;
    }
  }
}
