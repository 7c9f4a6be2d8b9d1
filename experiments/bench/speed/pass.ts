// The reference for the approximations: one breadth-first pass over the same instance.
import type { Adjacency } from "@steiner12/graph";
import type { Measurement } from "./row.ts";
import { measureTime } from "./timing.ts";

/** The median time of a pass after a warm-up, by `clock` or else by the default clock. */
export function timePass(graph: Adjacency, clock?: () => number): Promise<Measurement> {
  return measureTime("breadth-first pass", () => void traverseBreadthFirst(graph), clock);
}

/** Visits every node and every edge, component by component, and returns the order. */
function traverseBreadthFirst({ nodeCount, offsets, neighbours }: Adjacency): Int32Array {
  const isVisited = new Uint8Array(nodeCount);
  const queue = new Int32Array(nodeCount);
  for (let root = 0, head = 0, tail = 0; root < nodeCount; root++) {
    if (isVisited[root]) continue;
    isVisited[root] = 1;
    queue[tail++] = root;
    while (head < tail) {
      const v = queue[head++];
      for (let i = offsets[v], end = offsets[v + 1]; i < end; i++) {
        const w = neighbours[i];
        if (isVisited[w]) continue;
        isVisited[w] = 1;
        queue[tail++] = w;
      }
    }
  }
  return queue;
}
