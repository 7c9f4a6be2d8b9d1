// This is Gabow and Stallmann's search for augmenting paths, specialised to triples. It is Edmonds'
// search on the dependence graph, started from all singletons at once, and it uses their terms:
// bud, tip, bridge and transform. Their degenerate blossom never arises, because a triple's third
// corner is already the transform of the other two.
//
// A search takes time in the size of the dependence graph, which is O(mn) at worst, times a
// logarithm.
import { DisjointSets, IntList, type TimeLimit } from "@steiner12/graph";
import type { DependenceGraph } from "./dependence-graph.ts";
import { SearchLabels } from "./search-labels.ts";
import { NONE, getNextCorner, getTriple } from "./triples.ts";

export class PathSearch {
  private readonly graph: DependenceGraph;
  private readonly labels: SearchLabels;
  private readonly isReached: Uint8Array;
  /** The blossoms, as sets of elements. Each new element starts as a blossom of its own. */
  private readonly blossoms: DisjointSets;
  /**
   * For each blossom, its bud is the element that it was reached from, and its tip is a corner that
   * is adjacent to the bud.
   */
  private readonly bud: Int32Array;
  private readonly tip: Int32Array;
  /** For each root element, its component, and whether an augmenting path has already used it. */
  private readonly component: Int32Array;
  private readonly isUsed: Uint8Array;
  /** For each component, the number of singletons that no path has used. */
  private readonly unusedCount: Int32Array;
  /** Adjacent pairs of elements with different roots: each is the middle of an augmenting path. */
  private readonly pathMidpoints = new IntList();
  private readonly neighbours = new IntList();

  constructor(graph: DependenceGraph, tripleCount: number) {
    const { singletons, ownCorner, root } = graph.forest;
    const capacity = 2 * tripleCount + singletons.length;
    this.graph = graph;
    this.labels = new SearchLabels(capacity, 3 * graph.size);
    this.isReached = new Uint8Array(graph.size);
    this.blossoms = new DisjointSets(capacity);
    this.bud = new Int32Array(capacity);
    this.tip = new Int32Array(capacity);
    this.component = singletons.getView().map((v) => root[v]);
    this.isUsed = new Uint8Array(singletons.length);
    this.unusedCount = new Int32Array(root.length);
    for (const v of singletons.getView()) {
      this.labelCorner(ownCorner[v], NONE);
      this.unusedCount[root[v]]++;
    }
  }

  /**
   * Finds up to `limit` disjoint augmenting paths. A path is a list of triples and two singletons,
   * and exchanging them makes the forest one triple larger. If the search runs to its end and finds
   * no path in a component, that component's forest is maximum.
   */
  findPaths(limit: number, timeLimit: TimeLimit): number[][] {
    const { labels, pathMidpoints } = this;
    for (let e = 0; e < labels.count && pathMidpoints.length < 2 * limit; e++) {
      const root = labels.root[e];
      if (this.isUsed[root] || this.unusedCount[this.component[root]] < 2) continue;
      this.scanElement(e);
      if (timeLimit.isReachedAfter(1 + this.graph.touchedTriples.length)) break;
    }
    return labels.listPaths(pathMidpoints.getView());
  }

  private scanElement(e: number): void {
    const { graph, labels } = this;
    // Element e has the slots 2e and 2e + 1, and only a transform fills both.
    const endSlot = labels.corners[2 * e + 1] === NONE ? 2 * e + 1 : 2 * e + 2;
    graph.clear();
    for (let slot = 2 * e; slot < endSlot; slot++) graph.addNeighbours(labels.corners[slot]);

    // The earliest neighbour goes first, so that no search path has a shortcut.
    const neighbours = this.listScannedNeighbours(e).sort();
    for (let i = 0; i < neighbours.length; i++) {
      const f = neighbours[i];
      // A transform is a sum modulo 2, so if both its corners are adjacent, it is not.
      if (i + 1 < neighbours.length && neighbours[i + 1] === f) i++;
      else if (labels.root[f] === labels.root[e]) this.formBlossom(e, f);
      else return this.recordPath(e, f);
    }
    this.growTree(e);

    for (let slot = 2 * e; slot < endSlot; slot++) {
      labels.markScanned(slot);
      this.setEnabled(getTriple(labels.corners[slot]), true);
    }
  }

  /** The scanned elements outside the blossom of e, listed once for each corner adjacent to e. */
  private listScannedNeighbours(e: number): Int32Array {
    const { graph, neighbours, labels, blossoms } = this;
    const { touchedTriples } = graph;
    neighbours.length = 0;
    for (let i = 0; i < touchedTriples.length; i++) {
      const t = touchedTriples.items[i];
      for (let j = 0; j < 3; j++) {
        if (graph.isAdjacent(t, j)) labels.listScanned(3 * t + j, neighbours);
      }
    }
    const ownBlossom = blossoms.find(e);
    let count = 0;
    for (let i = 0; i < neighbours.length; i++) {
      const f = neighbours.items[i];
      if (blossoms.find(f) !== ownBlossom && !this.isUsed[labels.root[f]])
        neighbours.items[count++] = f;
    }
    return neighbours.items.subarray(0, count);
  }

  /** In each new triple next to e, labels the one corner that is not adjacent to e. */
  private growTree(e: number): void {
    const { graph } = this;
    for (let i = 0; i < graph.touchedTriples.length; i++) {
      const t = graph.touchedTriples.items[i];
      // Two of a triple's corners are adjacent or none is, so the first two tell which.
      const first = graph.isAdjacent(t, 0);
      const second = graph.isAdjacent(t, 1);
      if (this.isReached[t] || !(first || second)) continue;
      if (first && second) this.labelCorner(3 * t + 2, e);
      else this.labelCorner(first ? 3 * t + 1 : 3 * t, e);
      this.setEnabled(t, false);
    }
  }

  private labelCorner(corner: number, bud: number): void {
    const x = this.labels.add(corner, bud);
    this.isReached[getTriple(corner)] = 1;
    this.bud[x] = bud;
    this.tip[x] = getNextCorner(corner);
  }

  /**
   * An unchosen triple is disabled from the time it is reached until it is scanned. Cuts would
   * otherwise find it again and again, to no purpose.
   */
  private setEnabled(t: number, isEnabled: boolean): void {
    if (this.graph.isUnchosen(t)) this.graph.arcs.setEnabled(t, isEnabled);
  }

  /**
   * Climbs from both endpoints of the bridge ef, latest bud first, and labels the tip of each blossom
   * passed. If the two sides end at one bud, only the sum of their tips can be labelled.
   */
  private formBlossom(e: number, f: number): void {
    const { blossoms, labels, bud, tip } = this;
    const firstNewLabel = labels.count;
    let a = blossoms.find(e);
    let b = blossoms.find(f);
    while (a !== b) {
      if (bud[a] < bud[b]) [a, b] = [b, a];
      const x = labels.add(tip[a], bud[a]);
      labels.setBridge(x, e, f);
      if (bud[a] === bud[b]) {
        labels.corners[2 * x + 1] = tip[b];
        a = this.joinSiblings(a, b);
      } else {
        a = this.absorbBlossom(a, blossoms.find(bud[a]));
      }
      b = blossoms.find(b);
    }
    for (let x = firstNewLabel; x < labels.count; x++) a = this.absorbBlossom(x, a);
  }

  /** Merges two blossoms into one that has the bud and the tip of the second. */
  private absorbBlossom(blossom: number, targetBlossom: number): number {
    const mergedRoot = this.blossoms.link(targetBlossom, blossom);
    this.bud[mergedRoot] = this.bud[targetBlossom];
    this.tip[mergedRoot] = this.tip[targetBlossom];
    return mergedRoot;
  }

  /**
   * Merges two blossoms that have the same bud. Either tip would be correct. Keeping that of the
   * smaller blossom ensures that no corner is part of many transforms.
   */
  private joinSiblings(a: number, b: number): number {
    const mergedRoot = this.blossoms.link(a, b);
    this.tip[mergedRoot] = this.tip[mergedRoot === a ? b : a];
    return mergedRoot;
  }

  private recordPath(e: number, f: number): void {
    for (const x of [e, f]) {
      const root = this.labels.root[x];
      this.pathMidpoints.push(x);
      this.isUsed[root] = 1;
      this.unusedCount[this.component[root]]--;
    }
  }
}
