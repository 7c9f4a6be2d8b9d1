import { DisjointSets, hasEdge } from "@steiner12/graph";
import type { Pair, PositionedGraph } from "./positioned-graph.ts";

/**
 * The same tree, but with its non-edges between terminals that are near each other on the page.
 * A non-edge costs 2 wherever it is, and a solver's own choice may run across the whole picture.
 * The edges keep their indices in the list. If the components of the tree cannot all be joined by
 * non-edges between terminals, the tree is returned as it is.
 */
export function withShortNonEdges(
  { instance, positions }: PositionedGraph,
  tree: readonly Pair[],
): Pair[] {
  const isEdge = (pair: Pair): boolean => hasEdge(instance, ...pair);
  const components = new DisjointSets(instance.nodeCount);
  const edges = tree.filter(isEdge);
  for (const [u, v] of edges) components.union(u, v);

  const candidates: { pair: Pair; length: number }[] = [];
  const { terminals } = instance;
  for (let i = 0; i < terminals.length; i++) {
    for (let j = 0; j < i; j++) {
      const pair = [terminals[j], terminals[i]] as const;
      if (components.find(pair[0]) === components.find(pair[1]) || isEdge(pair)) continue;
      const [from, to] = [positions[pair[0]], positions[pair[1]]];
      candidates.push({ pair, length: Math.hypot(from[0] - to[0], from[1] - to[1]) });
    }
  }
  // This is Kruskal's algorithm, with lengths on the page as the weights.
  candidates.sort((a, b) => a.length - b.length);
  const shortestCandidates = candidates.filter(({ pair }) => components.union(...pair));
  if (edges.length + shortestCandidates.length < tree.length) return [...tree];
  let nextIndex = 0;
  return tree.map((pair) => (isEdge(pair) ? pair : shortestCandidates[nextIndex++].pair));
}
