import { DisjointSets, hasEdge, type Instance, type ReadonlyInt32Array } from "@steiner12/graph";

/** The role of one pair of a tree in its decomposition. */
export const EdgeRole = {
  /** An edge of a star or a comet. Every edge at a non-terminal has this role until it is removed. */
  component: 0,
  nonEdge: 1,
  terminalEdge: 2,
  /** An edge of a branch that contains no terminal. */
  pruned: 3,
  /** An edge that a Path step removed. */
  path: 4,
  /** An edge that a Bridge step removed. */
  bridge: 5,
} as const;
export type EdgeRole = (typeof EdgeRole)[keyof typeof EdgeRole];

export const NO_ARC = -1;

/**
 * The paper's T = T* ∩ E, with the edges between terminals collapsed as phase 1 leaves them.
 *
 * An arc is an index into `endpoints`. It leads from `endpoints[arc]` to `endpoints[arc ^ 1]`, and
 * belongs to the edge `arc >> 1`.
 */
export class Forest {
  /** The `EdgeRole` of each edge. */
  readonly roles: Uint8Array;
  private readonly endpoints: ReadonlyInt32Array;
  private readonly groups: DisjointSets;
  /** The degree of each non-terminal, and of each group at its root. */
  private readonly degrees: Int32Array;
  private readonly firstArcs: Int32Array;
  private readonly nextArcs: Int32Array;

  constructor(instance: Instance, endpoints: ReadonlyInt32Array) {
    const { nodeCount, isTerminal } = instance;
    this.endpoints = endpoints;
    this.roles = new Uint8Array(endpoints.length / 2);
    this.groups = new DisjointSets(nodeCount);
    for (let arc = 0; arc < endpoints.length; arc += 2) {
      const u = endpoints[arc];
      const v = endpoints[arc + 1];
      if (!hasEdge(instance, u, v)) this.roles[arc >> 1] = EdgeRole.nonEdge;
      else if (isTerminal[u] === 1 && isTerminal[v] === 1) {
        this.roles[arc >> 1] = EdgeRole.terminalEdge;
        this.groups.union(u, v);
      }
    }

    this.degrees = new Int32Array(nodeCount);
    this.firstArcs = new Int32Array(nodeCount).fill(NO_ARC);
    this.nextArcs = new Int32Array(endpoints.length);
    for (let arc = endpoints.length - 1; arc >= 0; arc--) {
      if (!this.hasArc(arc)) continue;
      const source = endpoints[arc];
      this.degrees[this.groups.find(source)]++;
      this.nextArcs[arc] = this.firstArcs[source];
      this.firstArcs[source] = arc;
    }
  }

  /** Returns the degree of a non-terminal, or of the group of a terminal. */
  getDegree(node: number): number {
    return this.degrees[this.groups.find(node)];
  }

  getTarget(arc: number): number {
    return this.endpoints[arc ^ 1];
  }

  hasArc(arc: number): boolean {
    return this.roles[arc >> 1] === EdgeRole.component;
  }

  /** Returns the first remaining arc out of `node`, or `NO_ARC`. */
  getFirstArc(node: number): number {
    return this.skipRemovedArcs(this.firstArcs[node]);
  }

  /** Returns the next remaining arc out of the source of `arc`, or `NO_ARC`. */
  getNextArc(arc: number): number {
    return this.skipRemovedArcs(this.nextArcs[arc]);
  }

  removeEdge(arc: number, role: EdgeRole): void {
    this.roles[arc >> 1] = role;
    this.degrees[this.groups.find(this.endpoints[arc])]--;
    this.degrees[this.groups.find(this.endpoints[arc ^ 1])]--;
  }

  private skipRemovedArcs(arc: number): number {
    while (arc !== NO_ARC && !this.hasArc(arc)) arc = this.nextArcs[arc];
    return arc;
  }
}
