// This is Edmonds' search (1965), with the blossoms kept as disjoint sets and the paths as Gabow's
// labels (1976). A node is exposed if it has no partner. One round grows an alternating tree from
// every exposed node at once, and takes O(m α(n)) time.
import {
  type Adjacency,
  DisjointSets,
  IntList,
  listMarkedNodes,
  type TimeLimit,
} from "@steiner12/graph";

const UNREACHED = 0;
const ODD = 1;
const EVEN = 2;
const NONE = -1;

/**
 * Augments `mate` until it is maximum, and returns the number of pairs gained and a Tutte–Berge
 * set. The search leaves out the forced nodes. Those must belong to a Tutte–Berge set, and all the
 * neighbours of their partners must be forced too.
 */
export function augmentFully(
  graph: Adjacency,
  mate: Int32Array,
  isForced: Uint8Array,
  timeLimit?: TimeLimit,
): { augmentationCount: number; barrier: Int32Array } {
  let forest: AlternatingForest | undefined;
  let augmentationCount = 0;
  let roots = listExposedNodes(graph, mate, isForced);
  while (roots.length >= 2 && !timeLimit?.isReachedAfter(graph.edgeCount)) {
    forest ??= new AlternatingForest(graph, mate);
    const paths = forest.augment(roots, isForced);
    if (paths === 0) return { augmentationCount, barrier: forest.listOddNodes() };
    augmentationCount += paths;
    roots = roots.filter((v) => mate[v] === NONE);
  }
  return { augmentationCount, barrier: listMarkedNodes(isForced) };
}

/**
 * The exposed nodes that have a neighbour that is not forced. No augmenting path ends elsewhere.
 */
function listExposedNodes(
  { offsets, neighbours }: Adjacency,
  mate: Int32Array,
  isForced: Uint8Array,
): Int32Array {
  const exposedNodes = new IntList();
  for (let v = 0; v < mate.length; v++) {
    if (mate[v] !== NONE) continue;
    let i = offsets[v];
    while (i < offsets[v + 1] && isForced[neighbours[i]]) i++;
    if (i < offsets[v + 1]) exposedNodes.push(v);
  }
  return exposedNodes.getView();
}

class AlternatingForest {
  private readonly graph: Adjacency;
  private readonly mate: Int32Array;
  private readonly label: Uint8Array;
  /**
   * The exposed node from which a node's tree grew. Once that root is matched, the tree is ignored
   * for the rest of the round.
   */
  private readonly root: Int32Array;
  /**
   * These record how an even node was reached. If it was through its partner, `from` is the even
   * node before that partner, and `to` is NONE. If it was by joining a blossom, they are the endpoints
   * of the edge that closed the blossom.
   */
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly blossoms: DisjointSets;
  /** A blossom's node nearest to the root, stored at the blossom's representative. */
  private readonly base: Int32Array;
  /** For each base, the number of the last walk towards the root that passed it. */
  private readonly lastWalk: Int32Array;
  private walkCount = 0;
  private readonly queue = new IntList();
  private readonly pendingNodes = new IntList();

  constructor(graph: Adjacency, mate: Int32Array) {
    const { nodeCount } = graph;
    this.graph = graph;
    this.mate = mate;
    this.label = new Uint8Array(nodeCount);
    this.root = new Int32Array(nodeCount);
    this.from = new Int32Array(nodeCount);
    this.to = new Int32Array(nodeCount);
    this.blossoms = new DisjointSets(nodeCount);
    this.base = new Int32Array(nodeCount);
    this.lastWalk = new Int32Array(nodeCount);
  }

  /** Augments along disjoint paths and returns their number: 0 only for a maximum matching. */
  augment(roots: Int32Array, isForced: Uint8Array): number {
    const { mate, queue, root } = this;
    // ODD is 1 and UNREACHED is 0, so this makes the forced nodes odd and all others unreached.
    this.label.set(isForced);
    this.blossoms.reset();
    this.lastWalk.fill(0);
    this.walkCount = 0;
    queue.length = 0;
    for (let i = 0; i < roots.length; i++) this.addEven(roots[i], roots[i], NONE);

    let augmentationCount = 0;
    for (let head = 0; head < queue.length && roots.length - 2 * augmentationCount >= 2; head++) {
      const v = queue.items[head];
      if (mate[root[v]] === NONE && this.scanEdges(v)) augmentationCount++;
    }
    return augmentationCount;
  }

  /** The odd nodes. After a round that gained nothing, they form a Tutte–Berge set. */
  listOddNodes(): Int32Array {
    return listMarkedNodes(this.label.map((label) => (label === ODD ? 1 : 0)));
  }

  /** Follows the edges of an even node, and returns whether one of them augmented. */
  private scanEdges(v: number): boolean {
    const { mate, label, root } = this;
    const { offsets, neighbours } = this.graph;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const w = neighbours[i];
      if (label[w] === ODD) continue;
      if (label[w] === UNREACHED) {
        label[w] = ODD;
        this.addEven(mate[w], root[v], v);
      } else if (root[w] === root[v]) {
        this.shrinkBlossom(v, w);
      } else if (mate[root[w]] === NONE) {
        this.flipPath(v, w);
        this.flipPath(w, v);
        return true;
      }
    }
    return false;
  }

  private addEven(v: number, root: number, from: number, to = NONE): void {
    this.label[v] = EVEN;
    this.root[v] = root;
    this.from[v] = from;
    this.to[v] = to;
    this.base[v] = v;
    this.queue.push(v);
  }

  private findBase(v: number): number {
    return this.base[this.blossoms.find(v)];
  }

  /** The base of the next blossom on the way to the root. */
  private findParentBase(base: number): number {
    return this.from[base] === NONE ? NONE : this.findBase(this.from[base]);
  }

  /** Makes one blossom of the odd cycle that the edge vw closes. */
  private shrinkBlossom(v: number, w: number): void {
    const baseV = this.findBase(v);
    const baseW = this.findBase(w);
    if (baseV === baseW) return;
    const ancestor = this.findCommonAncestor(baseV, baseW);
    this.absorbPath(baseV, ancestor, v, w);
    this.absorbPath(baseW, ancestor, w, v);
  }

  /**
   * Finds the lowest base above both a and b. It climbs from the two in turn, so that the work is
   * proportional to the length of the cycle and not to the depth of the tree.
   */
  private findCommonAncestor(a: number, b: number): number {
    this.walkCount++;
    const { walkCount: walk } = this;
    for (;;) {
      if (a !== NONE) {
        if (this.lastWalk[a] === walk) return a;
        this.lastWalk[a] = walk;
        a = this.findParentBase(a);
      }
      const other = b;
      b = a;
      a = other;
    }
  }

  /** Adds the path from `base` up to `ancestor` to the blossom of `ancestor`. Its odd nodes become even. */
  private absorbPath(base: number, ancestor: number, from: number, to: number): void {
    const { blossoms } = this;
    while (base !== ancestor) {
      const oddNode = this.mate[base];
      const next = this.findParentBase(base);
      this.addEven(oddNode, this.root[ancestor], from, to);
      blossoms.union(ancestor, oddNode);
      blossoms.union(ancestor, base);
      this.base[blossoms.find(ancestor)] = ancestor;
      base = next;
    }
  }

  /** Matches the even node to `partner`, and flips the alternating path from it to its root. */
  private flipPath(node: number, partner: number): void {
    const { mate, from, to } = this;
    this.schedulePair(node, partner);
    while (this.pendingNodes.length > 0) {
      const w = this.pendingNodes.pop();
      const v = this.pendingNodes.pop();
      const previousMate = mate[v];
      mate[v] = w;
      // The walk has come to the root, or to the part of the path that is flipped already.
      if (previousMate === NONE || mate[previousMate] !== v) continue;
      if (to[v] === NONE) {
        mate[previousMate] = from[v];
        this.schedulePair(from[v], previousMate);
      } else {
        this.schedulePair(to[v], from[v]);
        this.schedulePair(from[v], to[v]);
      }
    }
  }

  private schedulePair(node: number, partner: number): void {
    this.pendingNodes.push(node);
    this.pendingNodes.push(partner);
  }
}
