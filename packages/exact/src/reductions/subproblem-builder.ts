import {
  type Adjacency,
  DisjointSets,
  type ReadonlyUint8Array,
  type TimeLimit,
} from "@steiner12/graph";
import { spendWork } from "../work.ts";
import { type Choice, OPEN, type Problem, type Remainder, TAKEN } from "../problem.ts";

/** A problem, or an instance in which the terminals count as taken. */
type Source = Omit<Adjacency, "edgeCount"> & Partial<Problem>;

/**
 * To see whether the endpoints of a link share a group, only this many groups of one endpoint are
 * compared. A redundant link at a hub may thus be kept, but the time stays linear. Few nodes touch
 * more groups.
 */
const MAX_GROUPS_COMPARED = 64;

/**
 * Is notified of each reduction, so that a certificate can record it. Nodes are given by origin.
 */
export interface ReductionListener {
  onDecidedByDegree(v: number, state: number): void;
  onDominated(v: number, by: number): void;
  /** Withdraws the last decisions, because they were too few to be worth applying. */
  onDiscarded(decisions: number): void;
  onRedundantLink(u: number, v: number, sharedGroup: number): void;
}

/** Builds the subproblems of an instance, and theirs in turn, with one set of buffers. */
export class SubproblemBuilder {
  /** It is set only in a run that writes a certificate. */
  listener: ReductionListener | undefined = undefined;
  /** For each node of the source, its number in the problem that is being built, or −1. */
  private readonly newIndices: Int32Array;
  /** For each node of the problem that is being built, its number in the source. */
  private readonly members: Int32Array;
  /** For each group, the last free node that was seen to touch it. */
  private readonly lastVisitors: Int32Array;
  /** Where the spokes of each free node begin in `endpoints`. */
  private readonly firstSpokes: Int32Array;
  private readonly endpoints: Int32Array;
  /** For each edge, its index in the source's rows. */
  private readonly positions: Int32Array;
  private endpointCount = 0;
  private groupCount = 0;
  readonly timeLimit: TimeLimit;

  constructor({ nodeCount, edgeCount }: Adjacency, timeLimit: TimeLimit) {
    this.timeLimit = timeLimit;
    this.newIndices = new Int32Array(nodeCount).fill(-1);
    this.members = new Int32Array(nodeCount);
    this.lastVisitors = new Int32Array(nodeCount);
    this.firstSpokes = new Int32Array(nodeCount + 1);
    this.endpoints = new Int32Array(2 * edgeCount);
    this.positions = new Int32Array(edgeCount);
  }

  /** Collapses the taken nodes into groups, and deletes the dropped ones. */
  contract(source: Source, states: ReadonlyUint8Array): Remainder {
    const groups = new DisjointSets(source.nodeCount);
    const fixedChoice = this.collapse(source, states, groups);
    const openNodes: number[] = [];
    for (let v = 0; v < source.nodeCount; v++) if (states[v] === OPEN) openNodes.push(v);
    return { fixedChoice, problem: this.extract(source, openNodes, states, groups) };
  }

  /** The choice that consists of the taken nodes. It unites in `groups` what they connect. */
  collapse(
    source: Source,
    states: ReadonlyUint8Array,
    groups: DisjointSets = new DisjointSets(source.nodeCount),
  ): Choice {
    const { nodeCount, offsets, neighbours, origins, groupCount = 0 } = source;
    const nodes: number[] = [];
    let connections = 0;
    for (let v = groupCount; v < nodeCount; v++) {
      if (states[v] !== TAKEN) continue;
      spendWork(this.timeLimit, offsets[v + 1] - offsets[v]);
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        // No pair is closer than 1, so Kruskal's algorithm may take this edge first.
        if (states[neighbours[i]] === TAKEN && groups.union(neighbours[i], v)) connections++;
      }
      if (origins !== undefined) nodes.push(origins[v]);
    }
    return { nodes, saving: connections - 2 * nodes.length };
  }

  /**
   * The problem on the given open nodes and the groups that they touch. The list must include every
   * open neighbour of its nodes.
   */
  extract(
    source: Source,
    openNodes: readonly number[],
    states: ReadonlyUint8Array,
    groups?: DisjointSets,
  ): Problem {
    const { newIndices, members, firstSpokes, endpoints } = this;
    this.endpointCount = 0;
    this.groupCount = 0;
    for (let k = 0; k < openNodes.length; k++) {
      this.addSpokes(source, openNodes[k], states, groups);
      firstSpokes[k + 1] = this.endpointCount;
    }
    const { groupCount, endpointCount: firstLink } = this;
    const nodeCount = groupCount + openNodes.length;
    for (let v = groupCount; v < nodeCount; v++) {
      members[v] = openNodes[v - groupCount];
      newIndices[members[v]] = v;
    }
    for (let i = 0; i < firstLink; i += 2) endpoints[i] = newIndices[endpoints[i]];
    this.lastVisitors.fill(-1, 0, groupCount);
    for (let v = groupCount; v < nodeCount; v++) this.addLinks(source, v, states);
    for (let v = 0; v < nodeCount; v++) newIndices[members[v]] = -1;

    const origins = this.buildOrigins(source, nodeCount);
    const edges = endpoints.slice(0, this.endpointCount);
    const { offsets, neighbours, endpointIndices } = this.buildRows(nodeCount);
    return {
      groupCount,
      nodeCount,
      offsets,
      neighbours,
      endpoints: edges,
      firstLink,
      endpointIndices,
      origins,
    };
  }

  /** Adds one spoke from v to each group that it touches. Groups are numbered as they are met. */
  private addSpokes(
    { offsets, neighbours }: Source,
    v: number,
    states: ReadonlyUint8Array,
    groups?: DisjointSets,
  ): void {
    const { newIndices, lastVisitors } = this;
    spendWork(this.timeLimit, offsets[v + 1] - offsets[v]);
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      if (states[neighbours[i]] !== TAKEN) continue;
      const representative = groups === undefined ? neighbours[i] : groups.find(neighbours[i]);
      if (newIndices[representative] < 0) {
        newIndices[representative] = this.groupCount;
        this.members[this.groupCount++] = representative;
      } else if (lastVisitors[newIndices[representative]] === v) continue;
      lastVisitors[newIndices[representative]] = v;
      this.addEdge(v, newIndices[representative], i);
    }
  }

  /** Adds the links of v, except those whose endpoints share a group, which joins them anyway. */
  private addLinks(source: Source, v: number, states: ReadonlyUint8Array): void {
    const { offsets, neighbours } = source;
    const { newIndices, lastVisitors, firstSpokes, endpoints, groupCount } = this;
    const member = this.members[v];
    spendWork(this.timeLimit, offsets[member + 1] - offsets[member]);
    for (let i = firstSpokes[v - groupCount]; i < firstSpokes[v - groupCount + 1]; i += 2) {
      lastVisitors[endpoints[i + 1]] = v;
    }
    for (let i = offsets[member]; i < offsets[member + 1]; i++) {
      if (states[neighbours[i]] !== OPEN) continue;
      const w = newIndices[neighbours[i]];
      if (w <= v) continue;
      const t = this.findSharedGroup(w, v);
      if (t < 0) this.addEdge(v, w, i);
      else {
        this.listener?.onRedundantLink(
          this.getOrigin(source, v),
          this.getOrigin(source, w),
          this.getOrigin(source, t),
        );
      }
    }
  }

  /** A group of w that v touches too, or −1. */
  private findSharedGroup(w: number, v: number): number {
    const first = this.firstSpokes[w - this.groupCount];
    const last = Math.min(
      this.firstSpokes[w - this.groupCount + 1],
      first + 2 * MAX_GROUPS_COMPARED,
    );
    for (let i = first; i < last; i += 2) {
      if (this.lastVisitors[this.endpoints[i + 1]] === v) return this.endpoints[i + 1];
    }
    return -1;
  }

  /** The origin of a node of the problem that is being built. */
  private getOrigin({ origins }: Source, v: number): number {
    return origins === undefined ? this.members[v] : origins[this.members[v]];
  }

  private addEdge(v: number, w: number, index: number): void {
    this.positions[this.endpointCount >> 1] = index;
    this.endpoints[this.endpointCount++] = v;
    this.endpoints[this.endpointCount++] = w;
  }

  /**
   * An instance does not number the endpoints of its edges, so there only the nodes have origins.
   */
  private buildOrigins(source: Source, nodeCount: number): Int32Array {
    const { positions, endpointCount } = this;
    const origins = new Int32Array(nodeCount + endpointCount);
    for (let v = 0; v < nodeCount; v++) origins[v] = this.getOrigin(source, v);
    if (source.origins === undefined || source.endpointIndices === undefined) return origins;
    for (let i = 0; i < endpointCount; i += 2) {
      const endpointIndex = source.endpointIndices[positions[i >> 1]];
      origins[nodeCount + i] = source.origins[source.nodeCount + endpointIndex];
      origins[nodeCount + i + 1] = source.origins[source.nodeCount + (endpointIndex ^ 1)];
    }
    return origins;
  }

  private buildRows(
    nodeCount: number,
  ): Pick<Problem, "offsets" | "neighbours" | "endpointIndices"> {
    const { endpoints, endpointCount } = this;
    const offsets = new Int32Array(nodeCount + 1);
    const neighbours = new Int32Array(endpointCount);
    const endpointIndices = new Int32Array(endpointCount);
    for (let i = 0; i < endpointCount; i++) offsets[endpoints[i]]++;
    for (let v = 1; v <= nodeCount; v++) offsets[v] += offsets[v - 1];
    for (let i = endpointCount - 1; i >= 0; i--) {
      if ((i & 255) === 0) spendWork(this.timeLimit, 256);
      const index = --offsets[endpoints[i]];
      neighbours[index] = endpoints[i ^ 1];
      endpointIndices[index] = i;
    }
    return { offsets, neighbours, endpointIndices };
  }
}
