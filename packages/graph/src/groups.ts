import { IntList } from "./structures/arrays.ts";
import { DisjointSets } from "./structures/disjoint-sets.ts";
import type { Instance } from "./instance.ts";
import type { Answer } from "./solver/solver.ts";
import type { TimeLimit } from "./time-limit.ts";
import { TreeBuilder } from "./tree-builder.ts";

// These are the states of a node. A free node that is not a hub has the state 0.
const IN_GROUP = 1;
const FREE_HUB = 2;

/**
 * A free node of higher degree than this is a *hub*. It keeps a list of its groups, so that `listTouchedGroups` need
 * not read all its neighbours each time.
 */
const MAX_NON_HUB_DEGREE = 32;

/**
 * A partial solution. Its groups are its connected pieces, each named by one of its terminals.
 * A non-terminal is free until a collapse absorbs it into a group.
 */
export class Groups {
  readonly instance: Instance;
  readonly tree: TreeBuilder;
  /** An upper bound on the number of groups that each free node touches. `listTouchedGroups` makes it exact. */
  readonly touchBound: Int32Array;
  /** The distinct groups that the last call of `listTouchedGroups` found. */
  readonly touchedGroups: IntList = new IntList();
  /** For each of those groups, a node of it that is adjacent to the free node. */
  readonly touchedNodes: IntList = new IntList();
  /** `propagateCollapse` lists here the free neighbours of the absorbed nodes, which may touch one more group. */
  readonly updatedNodes: IntList = new IntList();
  /** If this is set, each merge adds to it the name of the group that has become part of another. */
  mergedGroups: IntList | undefined = undefined;

  private readonly state: Uint8Array;
  private readonly sets: DisjointSets;
  private readonly pendingNodes = new IntList();
  private readonly hubNeighbours = new Map<number, IntList>();
  /** Marks the groups that `listGroupsOfHub` has found, and is all zeros between its calls. */
  private isSeen: Uint8Array | undefined = undefined;

  constructor(instance: Instance) {
    this.instance = instance;
    this.tree = new TreeBuilder(instance.terminals.length);
    this.touchBound = new Int32Array(instance.nodeCount);
    this.state = instance.isTerminal.slice();
    this.sets = new DisjointSets(instance.nodeCount);
  }

  isFree(v: number): boolean {
    return this.state[v] !== IN_GROUP;
  }

  findGroup(v: number): number {
    return this.sets.find(v);
  }

  /**
   * Collapses the edges between terminals, which is every algorithm's first step. The same pass counts
   * the terminals next to each free node, as its first `touchBound`.
   */
  collapseTerminalEdges(timeLimit?: TimeLimit): void {
    const { offsets, neighbours, terminals, isTerminal } = this.instance;
    const touchBound = this.touchBound;
    for (let t = 0; t < terminals.length; t++) {
      const u = terminals[t];
      if (timeLimit?.isReachedAfter(offsets[u + 1] - offsets[u])) return;
      for (let i = offsets[u], end = offsets[u + 1]; i < end; i++) {
        const v = neighbours[i];
        touchBound[v]++;
        if (v < u && isTerminal[v] === 1) this.collapseEdge(v, u);
      }
    }
  }

  /** Counts the distinct groups that a free node touches, and lists them in `touchedGroups` and `touchedNodes`. */
  listTouchedGroups(v: number): number {
    const { offsets, neighbours } = this.instance;
    const { state, touchedGroups, touchedNodes } = this;
    const end = offsets[v + 1];
    touchedGroups.clear();
    touchedNodes.clear();
    if (end - offsets[v] > MAX_NON_HUB_DEGREE) return this.listGroupsOfHub(v);
    for (let i = offsets[v]; i < end; i++) {
      const w = neighbours[i];
      if (state[w] !== IN_GROUP) continue;
      const group = this.sets.find(w);
      let index = 0;
      while (index < touchedGroups.length && touchedGroups.items[index] !== group) index++;
      if (index < touchedGroups.length) continue;
      touchedGroups.push(group);
      touchedNodes.push(w);
    }
    this.touchBound[v] = touchedGroups.length;
    return touchedGroups.length;
  }

  /** Adds one edge of a star or a comet. At least one of its endpoints, either one, must be in a group. */
  joinNodes(u: number, v: number): void {
    if (this.isFree(u)) {
      if (this.isFree(v)) throw new Error(`cannot join ${u} and ${v}: neither is in a group`);
      return this.joinNodes(v, u);
    }
    if (this.isFree(v)) {
      this.state[v] = IN_GROUP;
      this.pendingNodes.push(v);
      this.sets.link(this.sets.find(u), v);
      this.tree.addEdge(u, v, -1);
    } else if (this.mergeGroups(u, v)) {
      this.tree.addEdge(u, v, 1);
    }
  }

  /** Joins a free node to each group that `listTouchedGroups` has just found for it. */
  joinTouchedGroups(centre: number): void {
    const { touchedNodes } = this;
    for (let i = 0; i < touchedNodes.length; i++) this.joinNodes(touchedNodes.items[i], centre);
  }

  /** Merges the groups of two nodes without adding an edge, and returns whether they were distinct. */
  mergeGroups(u: number, v: number): boolean {
    const a = this.sets.find(u);
    const b = this.sets.find(v);
    if (a === b) return false;
    const root = this.sets.link(a, b);
    this.mergedGroups?.push(root === a ? b : a);
    return true;
  }

  /**
   * Call this after a collapse. It looks at the other edges of the nodes that were absorbed. An edge to
   * another group is collapsed, and an edge to a free node raises that node's `touchBound`.
   */
  propagateCollapse(timeLimit?: TimeLimit): void {
    const { offsets, neighbours } = this.instance;
    const { state, pendingNodes, updatedNodes } = this;
    updatedNodes.length = 0;
    for (let a = 0; a < pendingNodes.length; a++) {
      const u = pendingNodes.items[a];
      if (timeLimit?.isReachedAfter(offsets[u + 1] - offsets[u])) break;
      for (let i = offsets[u], end = offsets[u + 1]; i < end; i++) {
        const v = neighbours[i];
        if (state[v] === IN_GROUP) {
          this.collapseEdge(u, v);
          continue;
        }
        if (state[v] === FREE_HUB) this.hubNeighbours.get(v)?.push(u);
        this.touchBound[v]++;
        updatedNodes.push(v);
      }
    }
    pendingNodes.length = 0;
  }

  /** Joins the remaining groups with non-edges between terminals. */
  finishTree(): Answer {
    const { terminals } = this.instance;
    for (let t = 0, previous = -1; t < terminals.length; t++) {
      const terminal = terminals[t];
      if (!this.sets.isRoot(terminal)) continue;
      if (previous >= 0) {
        this.tree.addEdge(previous, terminal, 0);
        this.tree.endCollapse();
      }
      previous = terminal;
    }
    this.tree.endPhase("finish", "non-edges");
    return this.tree.toAnswer();
  }

  private collapseEdge(u: number, v: number): void {
    if (!this.mergeGroups(u, v)) return;
    this.tree.addEdge(u, v, 1);
    this.tree.endCollapse();
  }

  /** Does the work of `listTouchedGroups` for a hub. It shortens the hub's list to one neighbour in each group. */
  private listGroupsOfHub(v: number): number {
    const { touchedGroups, touchedNodes } = this;
    const isSeen = (this.isSeen ??= new Uint8Array(this.instance.nodeCount));
    const groupNeighbours = this.hubNeighbours.get(v) ?? this.listNeighboursInGroups(v);
    for (let i = 0; i < groupNeighbours.length; i++) {
      const group = this.sets.find(groupNeighbours.items[i]);
      if (isSeen[group] === 1) continue;
      isSeen[group] = 1;
      touchedGroups.push(group);
      touchedNodes.push(groupNeighbours.items[i]);
    }
    groupNeighbours.clear();
    for (let i = 0; i < touchedGroups.length; i++) {
      isSeen[touchedGroups.items[i]] = 0;
      groupNeighbours.push(touchedNodes.items[i]);
    }
    this.touchBound[v] = touchedGroups.length;
    return touchedGroups.length;
  }

  /** Starts a hub's list. From then on, `propagateCollapse` adds each neighbour that is absorbed. */
  private listNeighboursInGroups(hub: number): IntList {
    const { offsets, neighbours } = this.instance;
    const groupNeighbours = new IntList();
    for (let i = offsets[hub]; i < offsets[hub + 1]; i++) {
      if (this.state[neighbours[i]] === IN_GROUP) groupNeighbours.push(neighbours[i]);
    }
    this.hubNeighbours.set(hub, groupNeighbours);
    this.state[hub] = FREE_HUB;
    return groupNeighbours;
  }
}
