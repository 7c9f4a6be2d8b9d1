import { IntList, allocateInt32Array } from "./structures/arrays.ts";
import { DisjointSets } from "./structures/disjoint-sets.ts";
import type { Instance } from "./instance.ts";
import type { TimeLimit } from "./time-limit.ts";

/**
 * A proven lower bound on the optimum, in about linear time.
 *
 * Let the edges between the terminals R join them into g groups. The tree that joins those groups by
 * non-edges costs |R| + g − 2. A set S of non-terminals that lowers the number of components by c
 * makes c *connections*, and saves c − |S| of that cost. Each component of the graph saves
 * independently of the others, and `computeMaxSaving` bounds what one can save by counting degrees.
 *
 * If `timeLimit` is reached, it returns |R| − 1, which every tree costs at least.
 */
export function computeCountingBound(instance: Instance, timeLimit?: TimeLimit): number {
  const { nodeCount, offsets, neighbours, terminals, isTerminal } = instance;
  if (terminals.length < 2) return 0;
  const sets = groupTerminals(instance);
  const groupByNode = allocateInt32Array(nodeCount).fill(-1);
  for (let i = 0; i < terminals.length; i++) groupByNode[terminals[i]] = sets.find(terminals[i]);

  // One pass in node order counts the groups at each non-terminal, and merges `sets` into the graph's
  // components. A breadth-first search would read the rows in random order, which is much slower.
  const lastCountingNodes = allocateInt32Array(nodeCount).fill(-1);
  const candidates = {
    nodes: new IntList(),
    touchCounts: new IntList(),
    connectionCounts: new IntList(),
  };
  for (let u = 0; u < nodeCount; u++) {
    if (isTerminal[u] === 1) continue;
    if (timeLimit?.isReachedAfter(1)) return terminals.length - 1;
    let root = u;
    let touchCount = 0;
    let hasFreeNeighbour = false;
    for (let i = offsets[u]; i < offsets[u + 1]; i++) {
      const v = neighbours[i];
      if (isTerminal[v] === 0) {
        hasFreeNeighbour = true;
        if (v > u) continue;
      } else if (lastCountingNodes[groupByNode[v]] !== u) {
        lastCountingNodes[groupByNode[v]] = u;
        touchCount++;
      }
      const otherRoot = sets.find(v);
      if (otherRoot !== root) root = sets.link(otherRoot, root);
    }
    if (touchCount < 2) continue;
    candidates.nodes.push(u);
    candidates.touchCounts.push(touchCount);
    candidates.connectionCounts.push(hasFreeNeighbour ? touchCount : touchCount - 1);
  }

  const groupCounts = allocateInt32Array(nodeCount);
  let bound = terminals.length - 2;
  for (let i = 0; i < terminals.length; i++) {
    if (groupByNode[terminals[i]] !== terminals[i]) continue;
    groupCounts[sets.find(terminals[i])]++;
    bound++;
  }
  return bound - sumMaxSavings(candidates, sets, groupCounts);
}

/** The non-terminals that touch two groups or more, with two counts for each. */
interface Candidates {
  readonly nodes: IntList;
  readonly touchCounts: IntList;
  readonly connectionCounts: IntList;
}

/** Adds up `computeMaxSaving` over `components`. `groupCounts` is indexed by their roots. */
function sumMaxSavings(
  candidates: Candidates,
  components: DisjointSets,
  groupCounts: Int32Array,
): number {
  const { nodes } = candidates;
  // The candidates of each component form a linked list.
  const lastCandidates = allocateInt32Array(groupCounts.length).fill(-1);
  const previousCandidates = allocateInt32Array(nodes.length);
  const roots = new IntList();
  for (let i = 0; i < nodes.length; i++) {
    const root = components.find(nodes.items[i]);
    if (lastCandidates[root] < 0) roots.push(root);
    previousCandidates[i] = lastCandidates[root];
    lastCandidates[root] = i;
  }
  const [touchCounts, connectionCounts] = [new IntList(), new IntList()];
  let saving = 0;
  for (const root of roots.getView()) {
    touchCounts.clear();
    connectionCounts.clear();
    for (let i = lastCandidates[root]; i >= 0; i = previousCandidates[i]) {
      touchCounts.push(candidates.touchCounts.items[i]);
      connectionCounts.push(candidates.connectionCounts.items[i]);
    }
    saving += computeMaxSaving(groupCounts[root], touchCounts, connectionCounts);
  }
  return saving;
}

function groupTerminals(instance: Instance): DisjointSets {
  const { offsets, neighbours, isTerminal } = instance;
  const groups = new DisjointSets(instance.nodeCount);
  for (const u of instance.terminals) {
    for (let i = offsets[u]; i < offsets[u + 1]; i++) {
      if (isTerminal[neighbours[i]] === 1) groups.union(u, neighbours[i]);
    }
  }
  return groups;
}

/**
 * An upper bound on what any set S of non-terminals saves in one component of the graph.
 *
 * Each non-terminal costs 1, so one that touches fewer than two groups saves nothing by itself and
 * is left out. For each size of S, three numbers limit its connections:
 *
 * - The groups need only `groupCount` − 1 connections in all.
 * - Nodes that touch d₁, d₂, … groups make at most d₁ + d₂ + … − 1 connections together.
 * - A node that touches d groups makes at most d − 1, or d if it also has a non-terminal neighbour.
 */
function computeMaxSaving(
  groupCount: number,
  touchCounts: IntList,
  connectionCounts: IntList,
): number {
  const sortedTouchCounts = touchCounts.items.slice(0, touchCounts.length).sort();
  const sortedConnectionCounts = connectionCounts.items.slice(0, touchCounts.length).sort();
  let [maxSaving, touchCount, connectionCount] = [0, 0, 0];
  for (let size = 1; size <= touchCounts.length; size++) {
    touchCount += sortedTouchCounts[touchCounts.length - size];
    connectionCount += sortedConnectionCounts[touchCounts.length - size];
    maxSaving = Math.max(
      maxSaving,
      Math.min(groupCount - 1, touchCount - 1, connectionCount) - size,
    );
  }
  return maxSaving;
}
