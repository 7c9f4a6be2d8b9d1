// This is the greedy start of Karp and Sipser (1981), which takes O(n + m) time. A leaf is a node
// with only one unmatched neighbour. Some maximum matching pairs a leaf with that neighbour, so
// leaves go first, and an arbitrary choice is made only when there is none. On sparse random graphs
// this leaves only a handful of augmenting paths to find.
import { type Adjacency, IntList, type TimeLimit } from "@steiner12/graph";

export interface InitialMatching {
  readonly size: number;
  /**
   * Marks the forced nodes: the partners of the leaves that were matched before the first arbitrary
   * choice. They belong to a Tutte–Berge set.
   */
  readonly isForced: Uint8Array;
}

/** Fills an empty `mate` with a maximal matching. */
export function runKarpSipser(
  { nodeCount, offsets, neighbours }: Adjacency,
  mate: Int32Array,
  timeLimit?: TimeLimit,
): InitialMatching {
  const isForced = new Uint8Array(nodeCount);
  // `degree` holds each node's number of unmatched neighbours, and 0 once the node is matched.
  const degree = new Int32Array(nodeCount);
  const leaves = new IntList();
  for (let v = 0; v < nodeCount; v++) {
    degree[v] = offsets[v + 1] - offsets[v];
    if (degree[v] === 1) leaves.push(v);
  }

  let size = 0;
  for (let next = 0; next < nodeCount;) {
    const v = leaves.length > 0 ? leaves.pop() : next++;
    if (degree[v] === 0) continue;
    if (timeLimit?.isReachedAfter(degree[v])) break;
    let w = -1;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) {
      const u = neighbours[i];
      if (degree[u] === 0) continue;
      if (--degree[u] === 1) leaves.push(u);
      if (w < 0 || degree[u] < degree[w]) w = u;
    }
    mate[v] = w;
    mate[w] = v;
    degree[v] = 0;
    degree[w] = 0;
    size++;
    if (next === 0) isForced[w] = 1;
    for (let i = offsets[w]; i < offsets[w + 1]; i++) {
      const u = neighbours[i];
      if (degree[u] > 0 && --degree[u] === 1) leaves.push(u);
    }
  }
  return { size, isForced };
}
