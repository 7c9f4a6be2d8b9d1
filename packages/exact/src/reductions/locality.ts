import type { Instance, TimeLimit } from "@steiner12/graph";
import { spendWork } from "../work.ts";

/**
 * Up to this many nodes, the relaxation's arrays take a few megabytes and fit in the processor's
 * cache in any order, so reordering would gain nothing.
 */
const MAX_CACHED_NODES = 30_000;

/**
 * The non-terminals, in the order in which to number them. Breadth-first order puts the two
 * endpoints of most links near each other in memory, however the instance was numbered.
 */
export function orderFreeNodes(instance: Instance, timeLimit: TimeLimit): number[] {
  const { nodeCount, offsets, neighbours, isTerminal } = instance;
  const isListed = isTerminal.slice();
  const order: number[] = [];
  for (let first = 0, head = 0; first < nodeCount; first++) {
    if (isListed[first] === 1) continue;
    isListed[first] = 1;
    order.push(first);
    for (; nodeCount > MAX_CACHED_NODES && head < order.length; head++) {
      const v = order[head];
      spendWork(timeLimit, offsets[v + 1] - offsets[v]);
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        if (isListed[neighbours[i]] === 0) order.push(neighbours[i]);
        isListed[neighbours[i]] = 1;
      }
    }
  }
  return order;
}
