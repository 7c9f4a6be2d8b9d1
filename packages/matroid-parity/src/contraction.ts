// This file has the leaf rule, and the greedy start that generalises it: always choose a triple at
// the group that the fewest triples still touch. On random triples that leaves next to nothing to
// augment. It takes O(m log m) time.
import { BucketQueue, DisjointSets, IntList, type TimeLimit } from "@steiner12/graph";
import type { Selection } from "./selection.ts";
import { NONE, getNextCorner, type Subproblem, createSubproblem, getTriple } from "./triples.ts";

/** The priority of a group that only one triple touches. It is the highest. */
const LEAF_PRIORITY = 40;

/**
 * A group's key in the queue, which is higher for a lower degree. From degree 8 on, all the degrees
 * up to the next power of two share a key, so that a large group is seldom queued under a new key.
 */
function getPriority(degree: number): number {
  return degree < 8 ? LEAF_PRIORITY + 1 - degree : Math.clz32(degree);
}

/** Merges the nodes of chosen triples into groups. A triple is live while it has three groups. */
export class Contraction {
  private readonly subproblem: Subproblem;
  private readonly selection: Selection;
  private readonly timeLimit: TimeLimit;
  private readonly groups: DisjointSets;
  private readonly isLive: Uint8Array;
  /** The number of live triples at a group. */
  private readonly degree: Int32Array;
  /** Each group's corners, as a linked list that may still hold dead ones. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly queue = new BucketQueue();

  /** `subproblem` must have no triple with a repeated node. */
  constructor(subproblem: Subproblem, selection: Selection, timeLimit: TimeLimit) {
    const { nodeCount, count, nodes } = subproblem;
    this.subproblem = subproblem;
    this.selection = selection;
    this.timeLimit = timeLimit;
    this.groups = new DisjointSets(nodeCount);
    this.isLive = new Uint8Array(count).fill(1);
    this.degree = new Int32Array(nodeCount);
    this.first = new Int32Array(nodeCount).fill(NONE);
    this.next = new Int32Array(3 * count);
    for (let corner = 3 * count - 1; corner >= 0; corner--) {
      this.attachCorner(corner, nodes[corner]);
      this.degree[nodes[corner]]++;
    }
    for (let v = nodeCount - 1; v >= 0; v--) this.enqueueGroup(v);
  }

  /** Chooses the triple, unless it would close a cycle. */
  tryChoose(t: number): void {
    if (!this.isLive[t]) return;
    this.removeTriple(t);
    this.mergeGroups(this.findGroup(3 * t), this.findGroup(3 * t + 1));
    this.mergeGroups(this.findGroup(3 * t), this.findGroup(3 * t + 2));
    this.enqueueGroup(this.findGroup(3 * t));
    this.selection.flip(this.subproblem.originalIndices[t]);
  }

  /** A triple with a group that no other triple touches belongs to some maximum forest. */
  chooseLeaves(): void {
    this.chooseDownTo(LEAF_PRIORITY);
  }

  chooseGreedily(): void {
    this.chooseDownTo(1);
  }

  /** The live triples, on the groups. */
  getRemainder(): Subproblem {
    const liveTriples = new IntList();
    for (let t = 0; t < this.subproblem.count; t++) if (this.isLive[t]) liveTriples.push(t);
    const nodes = this.subproblem.nodes.map((v) => this.groups.find(v));
    return createSubproblem({ ...this.subproblem, nodes }, liveTriples.getView());
  }

  private chooseDownTo(minPriority: number): void {
    const { queue, degree } = this;
    for (let key = queue.getMaxKey(); key >= minPriority; key = queue.getMaxKey()) {
      if (this.timeLimit.isReachedAfter(1)) return;
      const group = queue.pop();
      if (degree[group] > 0 && getPriority(degree[group]) === key)
        this.tryChoose(this.findBestTriple(group));
    }
  }

  /** The group's live triple whose other groups have the fewest triples. */
  private findBestTriple(group: number): number {
    const { degree } = this;
    let selection = NONE;
    let minDegreeSum = Infinity;
    for (let corner = this.first[group]; corner !== NONE; corner = this.next[corner]) {
      if (!this.isLive[getTriple(corner)]) continue;
      const second = getNextCorner(corner);
      const degreeSum =
        degree[this.findGroup(second)] + degree[this.findGroup(getNextCorner(second))];
      if (degreeSum >= minDegreeSum) continue;
      selection = getTriple(corner);
      minDegreeSum = degreeSum;
    }
    return selection;
  }

  /**
   * Merges two groups. It moves the corners of the one with fewer triples to the other, and removes
   * each triple that touches both.
   */
  private mergeGroups(a: number, b: number): void {
    const { degree, first } = this;
    const smallerGroup = degree[a] <= degree[b] ? a : b;
    const largerGroup = smallerGroup === a ? b : a;
    for (let corner = first[smallerGroup], next; corner !== NONE; corner = next) {
      next = this.next[corner];
      if (!this.isLive[getTriple(corner)]) continue;
      const second = this.findGroup(getNextCorner(corner));
      const third = this.findGroup(getNextCorner(getNextCorner(corner)));
      if (second === largerGroup || third === largerGroup) {
        this.removeTriple(getTriple(corner));
        this.enqueueGroup(second === largerGroup ? third : second);
      } else {
        this.attachCorner(corner, largerGroup);
      }
    }
    const total = degree[a] + degree[b];
    const mergedRoot = this.groups.link(a, b);
    degree[a] = 0;
    degree[b] = 0;
    degree[mergedRoot] = total;
    first[mergedRoot] = first[largerGroup];
  }

  private removeTriple(t: number): void {
    this.isLive[t] = 0;
    for (let corner = 3 * t; corner < 3 * t + 3; corner++) this.degree[this.findGroup(corner)]--;
  }

  private attachCorner(corner: number, group: number): void {
    this.next[corner] = this.first[group];
    this.first[group] = corner;
  }

  private enqueueGroup(group: number): void {
    if (this.degree[group] > 0) this.queue.push(group, getPriority(this.degree[group]));
  }

  private findGroup(corner: number): number {
    return this.groups.find(this.subproblem.nodes[corner]);
  }
}
