import {
  BucketQueue,
  type Groups,
  IntList,
  allocateInt32Array,
  type TimeLimit,
} from "@steiner12/graph";
import { Covers } from "./covers.ts";
import { ForkMatching } from "./fork-matching.ts";
import { Forks } from "./forks.ts";

/**
 * For b ≤ 2 the cost index (a + 1)/(2a + b − 1) of an (a,b)-comet equals 1/2 + 3/(2 · priority),
 * where the priority is the integer 3(2a + b − 1)/(3 − b). So the least index is the greatest
 * priority, and no fractions are compared.
 */
function computePriority(a: number, b: number): number {
  if (b === 0) return 2 * a - 1;
  return b === 1 ? 3 * a : 6 * a + 3;
}

const INDEX_ONE_PRIORITY = 3;

/** A centre of higher degree keeps an odd-set cover. Any other is quick to match from scratch. */
const MAX_NON_HUB_DEGREE = 32;

/**
 * The comets of a partial solution without stars, least cost index first.
 *
 * Merging groups makes no comet better. Only a new fork or a new group of its own improves a
 * centre, so each centre waits in a queue under an upper bound on its priority, and is matched only
 * when it comes first. If it falls short of its bound, it goes back under its true priority.
 *
 * Where many hubs compete for the same groups, each collapse makes all of them fall short. A hub
 * therefore keeps an odd-set cover, which lowers its bound without matching all its forks again.
 */
export class Comets {
  /** For an observer. It is called after each collapse, before any new edge between groups. */
  onCollapse: ((centre: number) => void) | undefined = undefined;
  private readonly groups: Groups;
  private readonly timeLimit: TimeLimit;
  private readonly forks: Forks;
  private readonly matching: ForkMatching;
  private readonly queue = new BucketQueue();
  /** For each centre, an upper bound on its a, and the priority under which it waits in the queue. */
  private readonly forkBound: Int32Array;
  private readonly priorityBound: Int32Array;
  /** Most instances never need a cover, so these are made when the first one is. */
  private covers: Covers | undefined = undefined;
  private readonly pendingNodes = new IntList();

  constructor(groups: Groups, timeLimit: TimeLimit) {
    const { nodeCount } = groups.instance;
    this.groups = groups;
    this.timeLimit = timeLimit;
    this.forks = new Forks(groups);
    this.matching = new ForkMatching(groups, this.forks, timeLimit);
    this.forkBound = allocateInt32Array(nodeCount);
    this.priorityBound = allocateInt32Array(nodeCount);
    if (this.countForks() === 0 || timeLimit.wasReached) return;
    // The centres go in backwards, so that the first of equal comets is the first to leave the queue.
    for (let v = nodeCount - 1; v >= 0; v--) if (this.forkBound[v] > 0) this.enqueueCentre(v);
  }

  /**
   * Must be called after each `propagateCollapse`. It records the nodes next to what was absorbed, and
   * `collapseBest` looks at them again once no star is left.
   */
  recordUpdatedNodes(): void {
    const { updatedNodes } = this.groups;
    for (let i = 0; i < updatedNodes.length; i++) this.pendingNodes.push(updatedNodes.items[i]);
  }

  /** Collapses a comet of the least index if that is below 1, and returns whether it did. */
  collapseBest(): boolean {
    const { groups, queue, priorityBound, timeLimit } = this;
    this.covers?.processMerges(timeLimit);
    while (this.pendingNodes.length > 0 && !timeLimit.isReachedAfter(1))
      this.updateNode(this.pendingNodes.pop());
    for (
      let bound = queue.getMaxKey();
      bound > 0 && !timeLimit.isReachedAfter(1);
      bound = queue.getMaxKey()
    ) {
      const centre = queue.pop();
      if (priorityBound[centre] !== bound || !groups.isFree(centre)) continue;
      if (this.tryCollapse(centre, bound)) return true;
      priorityBound[centre] = 0;
      this.enqueueCentre(centre);
    }
    return false;
  }

  /** Finds the forks, counts each in the bounds of its neighbours, and returns their number. */
  private countForks(): number {
    const { groups, forks, forkBound, timeLimit } = this;
    const { nodeCount, offsets, neighbours } = groups.instance;
    let count = 0;
    for (let v = 0; v < nodeCount; v++) {
      if (groups.touchBound[v] < 2 || !groups.isFree(v)) continue;
      if (timeLimit.isReachedAfter(offsets[v + 1] - offsets[v])) break;
      if (!forks.updateFork(v)) continue;
      for (let i = offsets[v]; i < offsets[v + 1]; i++) forkBound[neighbours[i]]++;
      count++;
    }
    return count;
  }

  /** Collapses the centre's best comet if it has the given priority. Otherwise lowers its bound. */
  private tryCollapse(centre: number, bound: number): boolean {
    const { groups, matching, timeLimit } = this;
    if (this.isExcludedByCover(centre, bound)) return false;
    const b = matching.match(centre);
    const a = matching.matchedForks.length;
    // A matching that was stopped need not be maximum. The run is about to end, so any comet that
    // saves something is taken.
    if (
      computePriority(a, b) === bound ||
      (timeLimit.wasReached && computePriority(a, b) > INDEX_ONE_PRIORITY)
    ) {
      this.collapseComet(centre, b);
      return true;
    }
    this.forkBound[centre] = a;
    const degree = groups.instance.offsets[centre + 1] - groups.instance.offsets[centre];
    if (degree > MAX_NON_HUB_DEGREE && !timeLimit.isReachedAfter(degree)) {
      this.covers ??= new Covers(groups, this.forks, matching);
      this.covers.rebuildCover(centre);
    }
    return false;
  }

  /** Whether the centre has a cover that shows its priority to be below the bound. */
  private isExcludedByCover(centre: number, bound: number): boolean {
    const cover = this.covers?.getCover(centre);
    if (cover === undefined || cover.needsRebuild) return false;
    const b = this.groups.listTouchedGroups(centre);
    cover.update();
    if (computePriority(cover.capacity, b) >= bound) cover.matchLargeParts();
    this.forkBound[centre] = Math.min(this.forkBound[centre], cover.capacity);
    return computePriority(this.forkBound[centre], b) < bound;
  }

  private collapseComet(centre: number, b: number): void {
    const { groups, forks } = this;
    const { matchedForks } = this.matching;
    for (let i = 0; i < b; i++) groups.joinNodes(groups.touchedNodes.items[i], centre);
    for (let i = 0; i < matchedForks.length; i++) {
      const fork = groups.instance.neighbours[matchedForks.items[i]];
      groups.joinNodes(forks.endpoints[2 * fork], fork);
      groups.joinNodes(fork, forks.endpoints[2 * fork + 1]);
      groups.joinNodes(fork, centre);
    }
    groups.tree.endCollapse();
    this.onCollapse?.(centre);
  }

  /** A node next to a collapse may be a better centre, and a new fork of its neighbours. */
  private updateNode(v: number): void {
    const { groups } = this;
    if (!groups.isFree(v)) return;
    const isNewFork = this.forks.updateFork(v);
    this.enqueueCentre(v);
    if (!isNewFork) return;
    const { offsets, neighbours } = groups.instance;
    this.timeLimit.isReachedAfter(offsets[v + 1] - offsets[v]);
    for (let i = offsets[v], end = offsets[v + 1]; i < end; i++) {
      const centre = neighbours[i];
      if (!groups.isFree(centre)) continue;
      this.covers?.recordNewFork(centre, v);
      this.forkBound[centre]++;
      this.enqueueCentre(centre);
    }
  }

  private enqueueCentre(centre: number): void {
    const bound = computePriority(
      this.forkBound[centre],
      Math.min(2, this.groups.touchBound[centre]),
    );
    if (bound <= INDEX_ONE_PRIORITY || bound <= this.priorityBound[centre]) return;
    if (!this.groups.isFree(centre)) return;
    this.priorityBound[centre] = bound;
    this.queue.push(centre, bound);
  }
}
