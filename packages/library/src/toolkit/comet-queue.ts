import type { Groups } from "@steiner12/graph";
import { type Comet, computeCostIndex, findComet, listFreeNeighbours } from "./pieces.ts";
import { type GetRank, TieQueue } from "./tie-queue.ts";

/**
 * Finds the comet with the least cost index in a partial solution that has no 3-star or larger.
 *
 * Merging groups makes no comet better, so a centre can improve only if it is within two edges of a
 * newly absorbed node. Those centres are evaluated again. Every other one stays queued under its
 * old priority, which is an upper bound, and is evaluated when it comes first.
 */
export class CometQueue {
  private readonly groups: Groups;
  private readonly queue: TieQueue;
  /** The priority of each centre's current entry in `queue`. Its other entries are stale. */
  private readonly priorities: Int32Array;
  /** Marks the nodes in groups whose surroundings have been evaluated since they were absorbed. */
  private readonly isProcessed: Uint8Array;
  private processedEndpointCount: number;

  constructor(groups: Groups, getRank: GetRank) {
    const { nodeCount } = groups.instance;
    this.groups = groups;
    this.queue = new TieQueue(getRank);
    this.priorities = new Int32Array(nodeCount);
    this.isProcessed = new Uint8Array(nodeCount).map((_, v) => Number(!groups.isFree(v)));
    this.processedEndpointCount = listTreeEndpoints(groups).length;
    for (let v = 0; v < nodeCount; v++) if (groups.isFree(v)) this.evaluateCentre(v);
  }

  /** Returns a comet with the least cost index, if that is below 1. */
  peekBest(): Comet | undefined {
    const { groups, queue, priorities } = this;
    for (const centre of this.listAffectedCentres()) this.evaluateCentre(centre);
    for (let priority = queue.getMaxKey(); priority > 0; priority = queue.getMaxKey()) {
      const centre = queue.pop();
      if (priorities[centre] !== priority || !groups.isFree(centre)) continue;
      priorities[centre] = 0;
      const comet = this.evaluateCentre(centre);
      if (priorities[centre] === priority) return comet;
    }
    return undefined;
  }

  private evaluateCentre(centre: number): Comet {
    const comet = findComet(this.groups, centre);
    const costIndex = computeCostIndex(comet.groups.length, comet.forks.length);
    // With at most two groups at the centre, the priority is an integer that rises as the index
    // falls. A centre with more is left only if the tree was stopped before it had queued that
    // star.
    const isCandidate = costIndex < 1 && comet.groups.length <= 2;
    const priority = isCandidate ? Math.round(3 / (2 * costIndex - 1)) : 0;
    if (priority > 0 && priority !== this.priorities[centre]) this.queue.push(centre, priority);
    this.priorities[centre] = priority;
    return comet;
  }

  private listAffectedCentres(): Set<number> {
    const { groups, isProcessed } = this;
    const endpoints = listTreeEndpoints(groups);
    const adjacentNodes = new Set<number>();
    for (const node of endpoints.subarray(this.processedEndpointCount)) {
      if (isProcessed[node] === 1) continue;
      isProcessed[node] = 1;
      for (const neighbour of listFreeNeighbours(groups, node)) adjacentNodes.add(neighbour);
    }
    this.processedEndpointCount = endpoints.length;
    const centres = new Set(adjacentNodes);
    for (const node of adjacentNodes) {
      for (const neighbour of listFreeNeighbours(groups, node)) centres.add(neighbour);
    }
    return centres;
  }
}

/** The flattened edges of the partial solution, in the order in which they were added. O(1). */
function listTreeEndpoints(groups: Groups): Int32Array {
  return (groups.tree.toAnswer() as { edges: Int32Array }).edges;
}
