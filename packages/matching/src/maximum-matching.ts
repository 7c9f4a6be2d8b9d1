import {
  type Adjacency,
  buildAdjacency,
  type EdgeList,
  InputError,
  TimeLimit,
} from "@steiner12/graph";
import { augmentFully } from "./alternating-forest.ts";
import { runKarpSipser } from "./karp-sipser.ts";

export interface Matching {
  /** The number of matched pairs. */
  readonly size: number;
  /** Each node's partner, or −1 if it is exposed. */
  readonly mate: Int32Array;
  /**
   * A Tutte–Berge set, ascending, which proves that no matching is larger: if removing it leaves
   * `odd` components of odd size, then 2 · size = nodeCount + barrier.length − odd.
   */
  readonly barrier: Int32Array;
}

/**
 * A maximum matching of a general graph on the nodes 0 … nodeCount − 1. Self-loops and repeated
 * edges are ignored, and the order of the edges changes nothing.
 *
 * Source: Edmonds, "Paths, Trees, and Flowers", Canadian Journal of Mathematics 17, 1965; with the
 * labels of Gabow, "An Efficient Implementation of Edmonds' Algorithm for Maximum Matching on
 * Graphs", Journal of the ACM 23, 1976; from the start of Karp and Sipser, "Maximum Matchings in
 * Sparse Random Graphs", FOCS 1981.
 * Guarantee: maximum, and `barrier` proves it.
 * Time: O(nm α(n)) at worst, and close to linear in practice.
 * Tested: against brute force, and on large graphs by checking the barrier.
 *
 * @example
 * maximumMatching(4, [[0, 1], [0, 2], [0, 3]]);
 * // { size: 1, mate: Int32Array [3, -1, -1, 0], barrier: Int32Array [0] }
 */
export function maximumMatching(nodeCount: number, edges: EdgeList): Matching {
  return findMatching(buildAdjacency(nodeCount, requireUnweighted(edges)), new TimeLimit());
}

/**
 * `maximumMatching` on a graph that is already built, for solvers with a time limit. If it is
 * stopped, the matching need not be maximum, and `barrier` proves nothing.
 */
export function findMatching(graph: Adjacency, timeLimit: TimeLimit): Matching {
  const mate = new Int32Array(graph.nodeCount).fill(-1);
  const { size: greedySize, isForced } = runKarpSipser(graph, mate, timeLimit);
  if (2 * greedySize >= graph.nodeCount - 1 || timeLimit.wasReached)
    return { size: greedySize, mate, barrier: new Int32Array(0) };
  const { augmentationCount, barrier } = augmentFully(graph, mate, isForced, timeLimit);
  return { size: greedySize + augmentationCount, mate, barrier };
}

/**
 * Rejects edges with weights. A caller who gives weights expects a heaviest matching, and a largest
 * matching need not be one.
 */
function requireUnweighted(edges: EdgeList): EdgeList {
  if (ArrayBuffer.isView(edges)) return edges;
  if (typeof edges !== "object" || edges === null || !(Symbol.iterator in edges)) {
    throw new InputError("expected the number of nodes, and then a list of edges");
  }
  const list: unknown[] = Array.isArray(edges) ? edges : [...edges];
  const index = list.findIndex(
    (edge) => Array.isArray(edge) && (edge.length > 3 || (edge[2] ?? 1) !== 1),
  );
  if (index < 0) return list as EdgeList;
  throw new InputError(
    `edges[${index}] has a weight other than 1, but maximumMatching finds the most pairs, ` +
      "not the heaviest; give each edge as [u, v]",
  );
}
