import { BucketQueue, type Groups, type TimeLimit } from "@steiner12/graph";

/** A smaller star saves nothing against non-edges. */
const MIN_STAR_SIZE = 3;

/** A queue of centres, keyed by the size of their star. Its order among equal keys breaks ties. */
export type StarQueue = Pick<BucketQueue, "push" | "getMaxKey" | "pop">;

/**
 * The s-stars of a partial solution with s ≥ 3, largest first.
 *
 * Merging groups shrinks stars in places that are costly to find, so each centre waits under an
 * upper bound on its size, and is measured only when it comes first.
 */
export class Stars {
  /** For an observer. It is called after each collapse, before any new edge between groups. */
  onCollapse: ((centre: number) => void) | undefined = undefined;
  private readonly groups: Groups;
  private readonly queue: StarQueue;

  /** The edges between terminals must have been collapsed. */
  constructor(groups: Groups, queue: StarQueue = new BucketQueue()) {
    this.groups = groups;
    this.queue = queue;
    // The centres go in backwards, so that the first of equal stars is the first to leave the
    // queue.
    for (let v = groups.instance.nodeCount - 1; v >= 0; v--) this.enqueueCentre(v);
  }

  /** While the largest star has s ≥ `minSize`, collapses it. */
  collapseAll(minSize: number, timeLimit: TimeLimit): void {
    while (!timeLimit.isReachedAfter(minSize) && this.collapseLargest(minSize, timeLimit));
  }

  /** Collapses the largest star if it has s ≥ `minSize`, and returns whether it did. */
  collapseLargest(minSize: number, timeLimit?: TimeLimit): boolean {
    const centre = this.popLargest(minSize, timeLimit);
    if (centre < 0) return false;
    this.groups.joinTouchedGroups(centre);
    this.groups.tree.endCollapse();
    this.onCollapse?.(centre);
    this.propagateCollapse(timeLimit);
    return true;
  }

  /** The centre that `collapseLargest` would take, or −1 if there is no star. */
  peekLargest(): number {
    const centre = this.popLargest(MIN_STAR_SIZE);
    if (centre >= 0) this.enqueueCentre(centre);
    return centre;
  }

  /** Calls `Groups.propagateCollapse`, and queues again the stars that this may have made larger. */
  propagateCollapse(timeLimit?: TimeLimit): void {
    this.groups.propagateCollapse(timeLimit);
    const { updatedNodes } = this.groups;
    for (let i = 0; i < updatedNodes.length && !timeLimit?.isReachedAfter(1); i++)
      this.enqueueCentre(updatedNodes.items[i]);
  }

  /**
   * Takes the centre of a largest star with s ≥ `minSize` out of the queue, and leaves its groups in
   * `groups.touchedGroups`. Returns −1 if there is no such star.
   */
  private popLargest(minSize: number, timeLimit?: TimeLimit): number {
    const { groups, queue } = this;
    for (let bound = queue.getMaxKey(); bound >= minSize; bound = queue.getMaxKey()) {
      if (timeLimit?.isReachedAfter(bound)) break;
      const centre = queue.pop();
      if (!groups.isFree(centre) || groups.touchBound[centre] !== bound) continue;
      if (groups.listTouchedGroups(centre) === bound) return centre;
      this.enqueueCentre(centre);
    }
    return -1;
  }

  private enqueueCentre(centre: number): void {
    const bound = this.groups.touchBound[centre];
    if (bound >= MIN_STAR_SIZE && this.groups.isFree(centre)) this.queue.push(centre, bound);
  }
}
