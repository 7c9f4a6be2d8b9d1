import { type Groups, IntList } from "@steiner12/graph";

/** A record holds the number of groups, then up to four groups, then up to three nodes. */
const [GROUP_COUNT, FIRST_GROUP, FIRST_NODE, RECORD_LENGTH] = [0, 1, 5, 8];
const NO_NODE = -1;

/**
 * Storage for branches. A branch is a path of free nodes with distinct groups that they touch: a
 * 3-star in phase 3b, and a tail in phase 7. Branches are numbered in the order in which they are added.
 */
export class Branches {
  private readonly groups: Groups;
  private readonly records: IntList;

  constructor(groups: Groups, capacity = 1) {
    this.groups = groups;
    this.records = new IntList(capacity * RECORD_LENGTH);
  }

  get count(): number {
    return this.records.length / RECORD_LENGTH;
  }

  clear(): void {
    this.records.clear();
  }

  /** Adds the branch of one node, whose groups must be in `groups.touchedGroups`. */
  addStar(node: number): number {
    const { records } = this;
    const { items, length } = this.groups.touchedGroups;
    records.push(length);
    for (let i = 0; i < FIRST_NODE - FIRST_GROUP; i++) records.push(i < length ? items[i] : 0);
    for (let i = FIRST_NODE; i < RECORD_LENGTH; i++)
      records.push(i === FIRST_NODE ? node : NO_NODE);
    return this.count - 1;
  }

  /** Adds a copy of `tail` that is extended by `node` and its `group`. */
  addExtension(tail: number, node: number, group: number): void {
    const { records } = this;
    const groupCount = this.getGroupCount(tail);
    const start = records.length;
    for (let i = 0; i < RECORD_LENGTH; i++) records.push(records.items[tail * RECORD_LENGTH + i]);
    records.items[start + GROUP_COUNT]++;
    records.items[start + FIRST_GROUP + groupCount] = group;
    records.items[start + FIRST_NODE + groupCount - 1] = node;
  }

  getGroupCount(branch: number): number {
    return this.records.items[branch * RECORD_LENGTH + GROUP_COUNT];
  }

  getGroup(branch: number, index: number): number {
    return this.records.items[branch * RECORD_LENGTH + FIRST_GROUP + index];
  }

  listGroups(branch: number): number[] {
    const groups: number[] = [];
    for (let i = 0; i < this.getGroupCount(branch); i++) groups.push(this.getGroup(branch, i));
    return groups;
  }

  hasGroup(branch: number, group: number): boolean {
    for (let i = this.getGroupCount(branch) - 1; i >= 0; i--) {
      if (this.getGroup(branch, i) === group) return true;
    }
    return false;
  }

  hasAnyGroup(branch: number, groups: readonly number[]): boolean {
    for (let i = 0; i < groups.length; i++) if (this.hasGroup(branch, groups[i])) return true;
    return false;
  }

  areDisjoint(first: number, second: number): boolean {
    for (let i = this.getGroupCount(first) - 1; i >= 0; i--) {
      if (this.hasGroup(second, this.getGroup(first, i))) return false;
    }
    return true;
  }

  /** Lists the nodes of the path, starting from the one that is farthest from the centre. */
  listNodes(branch: number): number[] {
    const { items } = this.records;
    const nodes: number[] = [];
    for (let i = branch * RECORD_LENGTH + FIRST_NODE; i < (branch + 1) * RECORD_LENGTH; i++) {
      if (items[i] !== NO_NODE) nodes.push(items[i]);
    }
    return nodes;
  }

  /**
   * Replaces each stored group with the group that now contains it. Returns whether the branch is
   * still valid: its nodes are free, and its groups are distinct.
   */
  revalidateBranch(branch: number): boolean {
    const { groups } = this;
    const { items } = this.records;
    const start = branch * RECORD_LENGTH;
    for (let i = start + FIRST_NODE; i < start + RECORD_LENGTH && items[i] !== NO_NODE; i++) {
      if (!groups.isFree(items[i])) return false;
    }
    const firstGroup = start + FIRST_GROUP;
    for (let i = firstGroup; i < firstGroup + items[start + GROUP_COUNT]; i++) {
      items[i] = groups.findGroup(items[i]);
      for (let j = firstGroup; j < i; j++) if (items[j] === items[i]) return false;
    }
    return true;
  }
}
