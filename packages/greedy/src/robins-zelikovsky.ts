import {
  type Answer,
  Groups,
  listMarkedNodes,
  pruneLeaves,
  type Solver,
  TimeLimit,
  createTreeFromSteinerNodes,
} from "@steiner12/graph";
import { ConnectedSetSearch, type Shape } from "./connected-sets.ts";

/**
 * Robins and Zelikovsky's loss-contracting scheme. With distances 1 and 2, a full component of j
 * non-terminals that joins g ≤ k groups has loss j and gain g − 1 − j, so the best has the highest
 * (g − 1)/j.
 *
 * Source: Robins and Zelikovsky, "Tighter Bounds for Graph Steiner Tree Approximation", SIAM
 * Journal on Discrete Mathematics 19, 2005.
 *
 * Guarantee: the ratio tends to 1.279 only as k grows, so none is claimed.
 *
 * Time: O(m Δ^(k − 4)) for k ≥ 4 and largest degree Δ.
 *
 * Tested against a search over all subsets.
 */
export const robinsZelikovsky: Solver<Answer, { k: number }> = {
  name: "robins-zelikovsky",
  description: "Loss-contracting greedy over full components of at most k groups",
  options: {
    k: { default: 3, integer: true, min: 3, max: 8, description: "the most groups in a component" },
  },
  solve(instance, context) {
    const timeLimit = new TimeLimit({ shouldStop: context.shouldStop });
    const groups = new Groups(instance);
    const isSelected = new Uint8Array(instance.nodeCount);
    groups.collapseTerminalEdges();
    // Merging groups makes no component better, so each shape needs one pass.
    for (const shape of listShapesBestFirst(context.options.k)) {
      selectComponents(groups, shape, isSelected, timeLimit);
    }
    const { edges } = pruneLeaves(
      instance,
      createTreeFromSteinerNodes(instance, listMarkedNodes(isSelected)),
    );
    return { edges, stoppedEarly: timeLimit.wasReached ? "the search for components" : undefined };
  },
};

/**
 * Lists every shape of j non-terminals and g groups that has a positive gain, from the highest (g −
 * 1)/j down. Among equals, the one with fewer non-terminals comes first.
 */
function listShapesBestFirst(k: number): Shape[] {
  const shapes: Shape[] = [];
  for (let size = 1; size <= k - 2; size++) {
    for (let groupCount = size + 2; groupCount <= k; groupCount++)
      shapes.push({ size, groupCount });
  }
  return shapes.sort((a, b) => (b.groupCount - 1) * a.size - (a.groupCount - 1) * b.size);
}

function selectComponents(
  groups: Groups,
  shape: Shape,
  isSelected: Uint8Array,
  timeLimit: TimeLimit,
): void {
  const search = new ConnectedSetSearch(groups, shape, timeLimit);
  const { members, touchedGroups } = search;
  // Some member touches at least ⌈g/j⌉ of the groups, and the search can start from that one.
  const minRootGroupCount = Math.ceil(shape.groupCount / shape.size);
  for (let root = 0; root < isSelected.length && !timeLimit.isReachedAfter(1); root++) {
    if (groups.touchBound[root] < minRootGroupCount || !groups.isFree(root)) continue;
    if (groups.listTouchedGroups(root) < minRootGroupCount) continue;
    while (search.findSet(root)) {
      for (let i = 0; i < members.length; i++) isSelected[members.items[i]] = 1;
      // A set that touches more than g groups counts as taken several times, and each time it
      // merges g − 1 further groups. The `remainder` groups are too few for another time.
      const remainder = (touchedGroups.length - 1) % (shape.groupCount - 1);
      for (let i = 1; i < touchedGroups.length - remainder; i++)
        groups.mergeGroups(touchedGroups.items[0], touchedGroups.items[i]);
    }
  }
}
