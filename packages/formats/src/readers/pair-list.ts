import { type Adjacency, buildAdjacency, hasEdge, haveSameItems, IntList } from "@steiner12/graph";
import type { Source } from "../input/source.ts";
import { LIMITS } from "../limits.ts";
import type { NodeNames } from "../names.ts";
import { EdgeWeights, type WeightOptions } from "./edge-weights.ts";

/** A declared count may be wrong, so at most 256 MB is allocated before the pairs have been read. */
const MAX_PREALLOCATED_EDGES = 1 << 25;

/** The pairs of nodes that a file lists. It applies weights and directions for all formats. */
export class PairList {
  /** The pairs at distance 1, as u₀, v₀, u₁, v₁, …. */
  readonly edges: IntList = new IntList();
  /** The number of listed pairs, whatever their weight. */
  count = 0;
  readonly weights: EdgeWeights;
  readonly unitWeights: boolean;
  readonly undirected: boolean;
  private readonly nonEdges = new IntList();
  private maxCount: number = LIMITS.edgeCount;
  /** It is thrown unless every edge is listed in both directions. */
  private directedError: Error | undefined;
  private readonly source: Source;

  constructor(source: Source, options: WeightOptions & { readonly undirected?: boolean }) {
    this.source = source;
    this.weights = new EdgeWeights(source, options);
    this.unitWeights = Boolean(options.unitWeights);
    this.undirected = Boolean(options.undirected);
  }

  /** Allocates for `declaredCount` pairs, and makes `add` reject a file that lists far more. */
  reserve(declaredCount: number): void {
    this.maxCount = Math.min(2 * declaredCount + 1_000_000, LIMITS.edgeCount);
    if (this.count > 0) return;
    this.edges.items = new Int32Array(2 * Math.min(declaredCount + 1, MAX_PREALLOCATED_EDGES));
  }

  /** Sets an attribute of the pair that is added next. */
  setAttribute(name: string, value: string): void {
    this.weights.setValue(this.weights.getAttribute(name), value);
  }

  /** `weight` is short for setting the attribute "weight" first. */
  add(u: number, v: number, weight?: string): void {
    if (++this.count > this.maxCount) {
      const bound = this.maxCount === LIMITS.edgeCount ? "the limit" : "far more than it declares";
      throw this.source.createError(`lists over ${this.maxCount} edges, ${bound}`);
    }
    if (weight !== undefined) this.setAttribute("weight", weight);
    const list = this.weights.evaluatePair(u === v) ? this.edges : this.nonEdges;
    if (u === v) return;
    list.push(u);
    list.push(v);
  }

  /** Replaces ids by nodes, in a format whose nodes get their order only once all are known. */
  renumber(getNode: (id: number) => number): void {
    for (const { items, length } of [this.edges, this.nonEdges]) {
      for (let i = 0; i < length; i++) items[i] = getNode(items[i]);
    }
  }

  /** Declares the pairs to be arcs, which are valid only if each is listed in both directions. */
  markDirected(evidence: string, line?: number): void {
    if (this.undirected || this.directedError !== undefined) return;
    const reason = `${evidence}, and not every edge is listed in both directions`;
    this.directedError = this.createDirectedError(reason, line);
  }

  /** Throws unless the user has asked to read arcs as edges. */
  rejectDirected(evidence: string): void {
    if (!this.undirected) throw this.createDirectedError(evidence);
  }

  /**
   * Rejects one-way arcs and invalid weights. It is called after reading, because a later line may
   * show that the file holds another problem, which is the more useful message.
   */
  validate(nodeCount: number): void {
    if (this.directedError !== undefined && !this.isSymmetric(nodeCount)) throw this.directedError;
    this.weights.validate(() => nodeCount > 2 && this.isComplete(nodeCount));
  }

  /** Returns the number of distinct pairs, whatever their weight and direction. */
  countDistinct(nodeCount: number): number {
    const endpoints = new Int32Array(this.edges.length + this.nonEdges.length);
    endpoints.set(this.edges.getView());
    endpoints.set(this.nonEdges.getView(), this.edges.length);
    return buildAdjacency(nodeCount, endpoints).edgeCount;
  }

  /** Warns of the first pair that is listed both as an edge and as a non-edge. */
  warnOfBothWeights(graph: Adjacency, { nameOf }: NodeNames): void {
    const { items, length } = this.nonEdges;
    for (let i = 0; i < length; i += 2) {
      if (!hasEdge(graph, items[i], items[i + 1])) continue;
      const pair = `${nameOf(items[i])}, ${nameOf(items[i + 1])}`;
      this.source.addWarning(`the pair ${pair} has both weights, 1 and 2; the shorter counts`, 0);
      return;
    }
  }

  private createDirectedError(evidence: string, line?: number): Error {
    return this.source.createError(`this is a directed instance (${evidence})`, {
      line,
      hint: "--undirected reads its arcs as edges",
    });
  }

  private isComplete(nodeCount: number): boolean {
    const pairCount = (nodeCount * (nodeCount - 1)) / 2;
    return this.count >= pairCount && this.countDistinct(nodeCount) === pairCount;
  }

  private isSymmetric(nodeCount: number): boolean {
    const endpoints = this.edges.getView();
    // A typed array's `filter` would collect its result on the heap.
    const [ascendingPairs, descendingPairs] = [new IntList(), new IntList()];
    for (let i = 0; i < endpoints.length; i += 2) {
      const list = endpoints[i] < endpoints[i + 1] ? ascendingPairs : descendingPairs;
      list.push(endpoints[i]);
      list.push(endpoints[i + 1]);
    }
    const forward = buildAdjacency(nodeCount, ascendingPairs.getView());
    const backward = buildAdjacency(nodeCount, descendingPairs.getView());
    return (
      haveSameItems(forward.offsets, backward.offsets) &&
      haveSameItems(forward.neighbours, backward.neighbours)
    );
  }
}
