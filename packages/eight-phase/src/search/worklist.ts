import { type Adjacency, IntList, type TimeLimit } from "@steiner12/graph";

/** Class 0 holds the degrees below 2⁵, and each further class spans a factor of 2³. */
const [FIRST_CLASS_BITS, CLASS_BITS] = [5, 3];

/**
 * The nodes that a phase still has to visit, each in one or more stages.
 *
 * A visit takes time in the node's degree, and every collapse next to a hub schedules the hub again.
 * So after the first round, a node is visited only when no node of a lower degree class is waiting.
 * A long sequence of collapses beside a hub then costs one visit to the hub, not one for each collapse.
 */
export class Worklist {
  private readonly graph: Adjacency;
  private readonly stageCount: number;
  /** The queue of each degree class and stage, at the index degreeClass · stageCount + stage. */
  private readonly queues: (IntList | undefined)[] = [];
  /** For each node, a bit for each stage in which it is waiting. */
  private readonly waitingStages: Uint8Array;

  constructor(graph: Adjacency, stageCount: number) {
    this.graph = graph;
    this.stageCount = stageCount;
    this.waitingStages = new Uint8Array(graph.nodeCount);
  }

  /** Schedules a visit, unless the same visit is already waiting. */
  push(node: number, stage: number): void {
    if ((this.waitingStages[node] & (1 << stage)) !== 0) return;
    this.waitingStages[node] |= 1 << stage;
    const degreeBits = 32 - Math.clz32(this.getDegree(node));
    const degreeClass = Math.max(0, Math.ceil((degreeBits - FIRST_CLASS_BITS) / CLASS_BITS));
    (this.queues[degreeClass * this.stageCount + stage] ??= new IntList()).push(node);
  }

  /** Calls `visit` until no visit is waiting or `timeLimit` is reached. `visit` may push more. */
  drain(visit: (node: number, stage: number) => void, timeLimit: TimeLimit): void {
    const { queues, stageCount } = this;
    let lastIndex = queues.length - 1;
    while (lastIndex >= 0) {
      const maxClass = Math.floor(lastIndex / stageCount);
      for (let stage = 0; stage < stageCount; stage++) {
        for (let degreeClass = 0; degreeClass <= maxClass; degreeClass++) {
          const queue = queues[degreeClass * stageCount + stage];
          for (let i = 0; queue !== undefined && i < queue.length; i++) {
            const node = queue.items[i];
            if (timeLimit.isReachedAfter(1 + this.getDegree(node))) return;
            this.waitingStages[node] &= ~(1 << stage);
            visit(node, stage);
          }
          queue?.clear();
        }
      }
      lastIndex = queues.findIndex((queue) => queue !== undefined && queue.length > 0);
    }
  }

  private getDegree(node: number): number {
    return this.graph.offsets[node + 1] - this.graph.offsets[node];
  }
}
