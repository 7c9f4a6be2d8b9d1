/**
 * Deletes the links that a group with few neighbours makes redundant.
 *
 * Suppose that a neighbour of group t touches another group too. Then some optimum uses a neighbour
 * of t, because otherwise that node could be added at no cost. A used node that is adjacent to all
 * neighbours of t is therefore connected to t, and two such nodes need no link between them. This
 * leaves only linearly many links of a clique of free nodes, such as the one in Bern and
 * Plassmann's reduction from vertex cover.
 *
 * The time is linear. Tested against brute force.
 */
import type { TimeLimit } from "@steiner12/graph";
import { spendWork } from "../work.ts";
import { getDegree, type Problem } from "../problem.ts";

/**
 * A group with more neighbours is skipped. That keeps the time linear, and loses little, since few
 * nodes are adjacent to all of many neighbours.
 */
const MAX_GROUP_DEGREE = 8;
/**
 * A group is skipped if one of its neighbours has a lower degree. The rule is meant for cliques,
 * and around such a node there are too few links to repay the test.
 */
const MIN_NEIGHBOUR_DEGREE = 6;
/**
 * The links are deleted only if they are this fraction of all edges, because deleting them means
 * copying the whole problem. The fraction is that of reduce.ts, and keeps the total time linear
 * too.
 */
const MIN_REDUCTION_FRACTION = 1 / 32;

/**
 * The problem without its redundant links, or nothing if there are too few. Only the rows of the
 * result are updated, so the caller must contract it before any other use.
 */
export function removeRedundantLinks(problem: Problem, timeLimit: TimeLimit): Problem | undefined {
  const { nodeCount, endpoints, firstLink } = problem;
  if (firstLink === endpoints.length) return undefined;
  const lastJoinedGroups = findConnectedGroups(problem, timeLimit);
  const isRedundant = (u: number, v: number): boolean =>
    lastJoinedGroups[u] >= 0 && lastJoinedGroups[u] === lastJoinedGroups[v];
  let deletedCount = 0;
  for (let i = firstLink; i < endpoints.length; i += 2)
    if (isRedundant(endpoints[i], endpoints[i + 1])) deletedCount += 2;
  if (deletedCount <= MIN_REDUCTION_FRACTION * endpoints.length) return undefined;

  const offsets = new Int32Array(nodeCount + 1);
  const neighbours = new Int32Array(endpoints.length - deletedCount);
  const endpointIndices = new Int32Array(endpoints.length - deletedCount);
  for (let v = 0, length = 0; v < nodeCount; v++) {
    spendWork(timeLimit, getDegree(problem, v));
    for (let i = problem.offsets[v]; i < problem.offsets[v + 1]; i++) {
      if (isRedundant(v, problem.neighbours[i])) continue;
      neighbours[length] = problem.neighbours[i];
      endpointIndices[length] = problem.endpointIndices[i];
      length++;
    }
    offsets[v + 1] = length;
  }
  return { ...problem, offsets, neighbours, endpointIndices };
}

/**
 * For each free node, a group that it does not touch but is connected to whenever it is used, or
 * −1. The argument for one group never relies on a node that was assigned to an earlier group, so
 * it never relies on a link that the earlier group deletes.
 */
function findConnectedGroups(problem: Problem, timeLimit: TimeLimit): Int32Array {
  const { groupCount, nodeCount, offsets, neighbours } = problem;
  const lastJoinedGroups = new Int32Array(nodeCount).fill(-1);
  const isRead = new Uint8Array(nodeCount);
  const isEligible = (u: number): boolean =>
    isRead[u] === 0 && lastJoinedGroups[u] < 0 && getDegree(problem, u) >= MIN_NEIGHBOUR_DEGREE;
  const adjacencyMarks = new Int32Array(nodeCount).fill(-1);
  for (let t = 0; t < groupCount; t++) {
    if (getDegree(problem, t) > MAX_GROUP_DEGREE || !isEligible(neighbours[offsets[t]])) continue;
    const groupNeighbours = Array.from(neighbours.subarray(offsets[t], offsets[t + 1]));
    if (!groupNeighbours.every(isEligible)) continue;
    let commonNodes: number[] | undefined;
    let hasOtherGroup = false;
    for (const u of groupNeighbours) {
      isRead[u] = 1;
      const reachable = listReachableFreeNodes(problem, u);
      spendWork(timeLimit, reachable.length);
      for (const v of reachable) adjacencyMarks[v] = u;
      commonNodes = (commonNodes ?? reachable).filter((v) => adjacencyMarks[v] === u);
      for (let i = offsets[u]; i < offsets[u + 1]; i++) {
        if (neighbours[i] < groupCount && neighbours[i] !== t) hasOtherGroup = true;
      }
    }
    if (!hasOtherGroup) continue;
    const joinedGroups = new Set(
      commonNodes?.filter((v) => lastJoinedGroups[v] < 0 && !groupNeighbours.includes(v)),
    );
    if (joinedGroups.size >= 2) for (const v of joinedGroups) lastJoinedGroups[v] = t;
  }
  return lastJoinedGroups;
}

/** The free nodes that u reaches by a link or through a small group. The list may have repeats. */
function listReachableFreeNodes(problem: Problem, u: number): number[] {
  const { groupCount, offsets, neighbours } = problem;
  const reachable: number[] = [];
  for (let i = offsets[u]; i < offsets[u + 1]; i++) {
    const v = neighbours[i];
    if (v >= groupCount) reachable.push(v);
    else if (getDegree(problem, v) <= MAX_GROUP_DEGREE) {
      for (let j = offsets[v]; j < offsets[v + 1]; j++) reachable.push(neighbours[j]);
    }
  }
  return reachable;
}
