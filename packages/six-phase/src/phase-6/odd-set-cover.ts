/**
 * An upper bound on one centre's matching that falls as groups merge, at the cost of the change.
 *
 * The centre's forks are the edges of a graph on the groups. Split those edges into parts in any
 * way, and give each part a capacity that is at least its own maximum matching. Then the sum of the
 * capacities is at least the maximum matching of the whole, and it stays so when groups merge.
 *
 * The parts come from the dual solution of a maximum matching, which Edmonds calls an odd-set
 * cover. Each group of the Tutte–Berge barrier gets a part with the forks on it, of capacity 1. Each
 * connected component of the other forks is a part, of capacity ⌊groups / 2⌋. At first the sum
 * therefore equals the matching.
 *
 * After a collapse, only the parts that it has touched are looked at again. The sum can then be too
 * high, if a better split would need the untouched parts too. That costs time, since the centre is
 * then matched from scratch, but it never changes which comets are the best.
 */
import { DisjointSets, type Groups, IntList, allocateInt32Array } from "@steiner12/graph";
import type { ForkMatching } from "./fork-matching.ts";
import type { Forks } from "./forks.ts";
import { BARRIER, COMPONENT, DISSOLVED, FIXED_BARRIER, NO_PART, Parts, TOUCHED } from "./parts.ts";

/** A part with up to this many forks is matched again whenever it is touched. */
const MAX_SMALL_PART_FORKS = 16;

/** A cover is rebuilt once it has assigned each fork this many times on average. That bounds its memory. */
const MAX_ASSIGNMENTS_PER_FORK = 16;

/** A fork is named here by its index in the centre's row, counted from 0. */
export class OddSetCover {
  /** The sum of the capacities. It covers all that has been recorded, once `update` has run. */
  capacity = 0;
  private readonly groups: Groups;
  private readonly forks: Forks;
  private readonly matching: ForkMatching;
  private readonly rowStart: number;
  private readonly parts: Parts;
  /** The part of each group that is in the barrier or is counted in a large component. */
  private readonly partByGroup = new Map<number, number>();
  /** The forks that wait for a part. */
  private readonly uncoveredForks = new IntList();
  /** Two numbers for each merge recorded since the last `update`: the fork and the group. */
  private readonly merges = new IntList();
  /** The parts of kind TOUCHED. */
  private readonly touchedParts = new IntList();

  constructor(centre: number, groups: Groups, forks: Forks, matching: ForkMatching) {
    const { offsets } = groups.instance;
    this.groups = groups;
    this.forks = forks;
    this.matching = matching;
    this.rowStart = offsets[centre];
    this.parts = new Parts(offsets[centre + 1] - offsets[centre]);
  }

  /** Whether the cover should be rebuilt rather than updated again. */
  get needsRebuild(): boolean {
    return this.parts.entryCount > MAX_ASSIGNMENTS_PER_FORK * this.parts.partByFork.length;
  }

  /** Starts again from the matching that has just been found for all the centre's forks. */
  rebuild(): void {
    this.capacity = 0;
    for (const collection of [
      this.parts,
      this.partByGroup,
      this.uncoveredForks,
      this.merges,
      this.touchedParts,
    ]) {
      collection.clear();
    }
    this.addParts();
  }

  recordNewFork(fork: number): void {
    this.uncoveredForks.push(fork);
  }

  /** Records that one of the fork's groups has merged into another group, and so lost its name. */
  recordMerge(fork: number, group: number): void {
    this.merges.push(fork);
    this.merges.push(group);
  }

  /**
   * Matches the new forks and the small parts that were touched, and counts the groups of the large
   * ones again. The centre's own groups must be in `groups.touchedGroups`.
   */
  update(): void {
    const { items, length } = this.merges;
    for (let i = 0; i < length; i += 2) this.invalidatePart(this.parts.partByFork[items[i]]);
    for (let i = 1; i < length && this.partByGroup.size > 0; i += 2) this.renameGroup(items[i]);
    this.merges.clear();
    this.coverUncovered();
  }

  /** After `update`, matches the large components that were touched. That can take much longer. */
  matchLargeParts(): void {
    while (this.touchedParts.length > 0) this.dissolvePart(this.touchedParts.pop());
    this.coverUncovered();
  }

  private invalidatePart(part: number): void {
    if (part === NO_PART) return;
    const { kind, forkCount } = this.parts;
    if (forkCount[part] <= MAX_SMALL_PART_FORKS) {
      if (kind[part] === COMPONENT || kind[part] === BARRIER) this.dissolvePart(part);
    } else if (kind[part] === COMPONENT) {
      kind[part] = TOUCHED;
      this.touchedParts.push(part);
    }
  }

  private dissolvePart(part: number): void {
    this.parts.kind[part] = DISSOLVED;
    this.capacity -= this.parts.capacity[part];
    this.parts.listForks(part, this.uncoveredForks);
  }

  /** Follows a group to the one that it has merged into, which may be counted already. */
  private renameGroup(group: number): void {
    const part = this.getPart(group);
    if (part === NO_PART) return;
    this.partByGroup.delete(group);
    const mergedGroup = this.groups.findGroup(group);
    const otherPart = this.getPart(mergedGroup);
    if (otherPart === part || this.matching.isCentreGroup(mergedGroup)) {
      this.decrementGroupCount(part);
    } else if (this.isBarrier(otherPart)) {
      this.transferToBarrier(part, otherPart);
    } else {
      this.partByGroup.set(mergedGroup, part);
      if (otherPart !== NO_PART && this.isBarrier(part)) this.transferToBarrier(otherPart, part);
    }
  }

  /**
   * One of the part's groups has merged with a group of the barrier. The barrier's part covers the
   * forks on the merged group without needing more capacity, so the first part loses a group.
   */
  private transferToBarrier(part: number, barrier: number): void {
    this.decrementGroupCount(part);
    this.parts.kind[barrier] = FIXED_BARRIER;
  }

  private decrementGroupCount(part: number): void {
    const { capacity, groupCount } = this.parts;
    groupCount[part]--;
    const newCapacity = Math.min(capacity[part], groupCount[part] >> 1);
    this.capacity -= capacity[part] - newCapacity;
    capacity[part] = newCapacity;
  }

  /**
   * Gives each waiting fork a part. A fork on a group of the barrier joins that group's part, whose
   * capacity stays 1. The other forks are matched, and form new parts.
   */
  private coverUncovered(): void {
    const { uncoveredForks, forks, matching, rowStart } = this;
    const { neighbours } = this.groups.instance;
    matching.clear();
    while (uncoveredForks.length > 0) {
      const fork = uncoveredForks.pop();
      const u = forks.getGroup(neighbours[rowStart + fork], 0);
      const v = forks.getGroup(neighbours[rowStart + fork], 1);
      if (u === v) continue;
      if (this.isBarrier(this.getPart(u))) this.parts.add(fork, this.getPart(u));
      else if (this.isBarrier(this.getPart(v))) this.parts.add(fork, this.getPart(v));
      else matching.addFork(rowStart + fork);
    }
    if (matching.usableForks.length === 0) return;
    matching.solve();
    this.addParts();
  }

  /** Splits the forks of the latest matching into parts, by its barrier. */
  private addParts(): void {
    const { parts } = this;
    const { usableForks, matchedForks, barrier } = this.matching;
    const { labels, edges } = this.matching.getLabelledGraph();
    const inBarrier = allocateInt32Array(labels.count);
    for (let i = 0; i < barrier.length; i++) inBarrier[barrier.items[i]] = 1;
    const components = new DisjointSets(labels.count);
    for (let i = 0; i < edges.length; i += 2) {
      if (inBarrier[edges[i]] + inBarrier[edges[i + 1]] > 0) continue;
      components.union(edges[i], edges[i + 1]);
    }

    const partByRoot = allocateInt32Array(labels.count).fill(NO_PART);
    for (let f = 0, m = 0; f < usableForks.length; f++) {
      // The fork joins the part of its second group if that is in the barrier, or else of its
      // first.
      const root = components.find(edges[2 * f + inBarrier[edges[2 * f + 1]]]);
      if (partByRoot[root] === NO_PART) {
        const kind = inBarrier[root] === 1 ? BARRIER : COMPONENT;
        partByRoot[root] = parts.createPart(kind, components.getSize(root));
      }
      parts.add(usableForks.items[f] - this.rowStart, partByRoot[root]);
      // A maximum matching fills every part, so counting its forks gives the capacities.
      if (m === matchedForks.length || matchedForks.items[m] !== usableForks.items[f]) continue;
      parts.capacity[partByRoot[root]]++;
      m++;
    }
    this.capacity += matchedForks.length;

    for (let label = 0; label < labels.count; label++) {
      const part = partByRoot[components.find(label)];
      if (
        part === NO_PART ||
        (inBarrier[label] === 0 && parts.forkCount[part] <= MAX_SMALL_PART_FORKS)
      )
        continue;
      this.partByGroup.set(labels.getItem(label), part);
    }
  }

  private getPart(group: number): number {
    const part = this.partByGroup.get(group) ?? NO_PART;
    return part === NO_PART || this.parts.kind[part] === DISSOLVED ? NO_PART : part;
  }

  private isBarrier(part: number): boolean {
    if (part === NO_PART) return false;
    return this.parts.kind[part] === BARRIER || this.parts.kind[part] === FIXED_BARRIER;
  }
}
