import { type Groups, IntList, type TimeLimit } from "@steiner12/graph";

/** What to look for: `size` connected non-terminals that touch at least `groupCount` groups. */
export interface Shape {
  readonly size: number;
  readonly groupCount: number;
}

/** A depth-first search for a connected set of one shape. It recurses only as deep as the set. */
export class ConnectedSetSearch {
  /** After a successful `findSet`: the set, and the distinct groups that it touches. */
  readonly members: IntList = new IntList();
  readonly touchedGroups: IntList = new IntList();

  private readonly groups: Groups;
  private readonly shape: Shape;
  private readonly timeLimit: TimeLimit;
  /** The maximum number of groups that one non-terminal can add. */
  private readonly maxGroupsPerNode: number;
  /** The neighbours of the members, which are the nodes that can come next. */
  private readonly frontier = new IntList();
  /**
   * Marks the nodes that may not enter the frontier: the terminals, the members, the nodes already
   * in the frontier, and the roots whose sets have all been tried.
   */
  private readonly isClosed: Uint8Array;
  private readonly isTouched: Uint8Array;

  constructor(groups: Groups, shape: Shape, timeLimit: TimeLimit) {
    const { nodeCount, isTerminal } = groups.instance;
    this.groups = groups;
    this.shape = shape;
    this.timeLimit = timeLimit;
    this.isClosed = isTerminal.slice();
    this.isTouched = new Uint8Array(nodeCount);
    this.maxGroupsPerNode = groups.touchBound.reduce(
      (max, bound, v) => (isTerminal[v] === 1 ? max : Math.max(max, bound)),
      0,
    );
  }

  /** Looks for a set that holds `root` and none of the earlier roots. */
  findSet(root: number): boolean {
    this.isClosed[root] = 1;
    this.members.clear();
    this.touchedGroups.clear();
    return this.extendSet(root, 0);
  }

  /**
   * Adds v, and tries to complete the set with nodes from `frontier[next]` on. Skipping the earlier
   * part of the frontier ensures that no set is tried twice.
   */
  private extendSet(v: number, frontierStart: number): boolean {
    const { members, touchedGroups, frontier, shape } = this;
    const previousGroupCount = touchedGroups.length;
    const previousFrontierLength = frontier.length;
    members.push(v);
    this.addGroups(v);

    const missingNodeCount = shape.size - members.length;
    const isFeasible =
      touchedGroups.length + missingNodeCount * this.maxGroupsPerNode >= shape.groupCount;
    let isFound = isFeasible && missingNodeCount === 0;
    if (isFeasible && missingNodeCount > 0) {
      this.addNeighbours(v);
      for (
        let i = frontierStart;
        i < frontier.length && !isFound && !this.timeLimit.isReachedAfter(1);
        i++
      ) {
        isFound = this.extendSet(frontier.items[i], i + 1);
      }
    }

    while (frontier.length > previousFrontierLength) this.isClosed[frontier.pop()] = 0;
    for (let i = previousGroupCount; i < touchedGroups.length; i++)
      this.isTouched[touchedGroups.items[i]] = 0;
    if (isFound) return true;
    members.pop();
    touchedGroups.length = previousGroupCount;
    return false;
  }

  private addGroups(v: number): void {
    const { groups, isTouched } = this;
    for (let i = 0, count = groups.listTouchedGroups(v); i < count; i++) {
      const group = groups.touchedGroups.items[i];
      if (isTouched[group] === 0) this.touchedGroups.push(group);
      isTouched[group] = 1;
    }
  }

  private addNeighbours(v: number): void {
    const { offsets, neighbours } = this.groups.instance;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      if (this.isClosed[neighbours[i]] === 0) this.frontier.push(neighbours[i]);
      this.isClosed[neighbours[i]] = 1;
    }
  }
}
