import { type Answer, Groups, type Solver } from "@steiner12/graph";

/**
 * A minimum spanning tree of the terminals alone.
 *
 * Source: folklore. Guarantee: ratio 2, as it costs at most 2(|R| − 1) and any tree at least half.
 * Time: O(m α(n)). Tested against the cheapest tree on the terminals, found by a search.
 */
export const mst: Solver<Answer> = {
  name: "mst",
  description: "Edges between terminals, then non-edges",
  options: {},
  claimedRatio: 2,
  solve(instance) {
    const groups = new Groups(instance);
    groups.collapseTerminalEdges();
    groups.tree.endPhase("preprocessing", "edges between terminals");
    return groups.finishTree();
  },
};
