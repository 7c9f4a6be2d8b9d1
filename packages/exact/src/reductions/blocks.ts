/**
 * Finds the components and the articulation points of a problem, with Hopcroft and Tarjan's
 * depth-first search, in linear time. The reductions that use them are tested against brute force.
 */
import type { SubproblemBuilder } from "./subproblem-builder.ts";
import type { TimeLimit } from "@steiner12/graph";
import { spendWork } from "../work.ts";
import { type Problem, createOpenStates } from "../problem.ts";

/**
 * Splits a problem into independent components, and returns them smallest first. Components share
 * only groups, which every solution holds, and no cycle runs through two of them. So their savings
 * add up. Free nodes that reach no group are left out.
 */
export function splitIntoComponents(problem: Problem, builder: SubproblemBuilder): Problem[] {
  const { groupCount, nodeCount } = problem;
  const components: number[][] = [];
  traverseDepthFirst(problem, builder.timeLimit, (articulationPoint, from, list) => {
    if (articulationPoint < groupCount)
      components.push(list.splice(from).filter((v) => v >= groupCount));
  });
  if (components[0]?.length === nodeCount - groupCount) return [problem];
  const states = createOpenStates(problem);
  components.sort((a, b) => a.length - b.length);
  return components.map((component) => builder.extract(problem, component, states));
}

/**
 * A set of nodes that reach the rest of the problem only through one free node, the articulation
 * point.
 */
export interface Side {
  readonly articulationPoint: number;
  readonly nodes: readonly number[];
}

/** The maximal sides among those with at most `maxNodes` nodes. No two of them overlap. */
export function findSides(problem: Problem, maxNodes: number, timeLimit: TimeLimit): Side[] {
  const sideRanges: { articulationPoint: number; from: number; to: number }[] = [];
  const list = traverseDepthFirst(problem, timeLimit, (articulationPoint, from, { length: to }) => {
    if (articulationPoint < problem.groupCount || to - from < 2 || to - from > maxNodes) return;
    while (sideRanges.length > 0 && sideRanges[sideRanges.length - 1].from >= from)
      sideRanges.pop();
    sideRanges.push({ articulationPoint, from, to });
  });
  return sideRanges.map(({ articulationPoint, from, to }) => ({
    articulationPoint,
    nodes: list.slice(from, to),
  }));
}

/**
 * Searches depth first, and returns the list of nodes in the order in which it entered them. It
 * calls `onSeparation` whenever the nodes from index `from` to the end of the list reach the
 * earlier ones only through `articulationPoint`. The callback may remove those nodes from the list.
 */
function traverseDepthFirst(
  problem: Problem,
  timeLimit: TimeLimit,
  onSeparation: (articulationPoint: number, from: number, list: number[]) => void,
): number[] {
  const { groupCount, nodeCount, offsets, neighbours } = problem;
  const discoveryTimes = new Int32Array(nodeCount);
  const low = new Int32Array(nodeCount);
  const list: number[] = [];
  const path: { v: number; next: number; from: number }[] = [];
  let time = 0;
  const visitNode = (v: number): void => {
    spendWork(timeLimit, offsets[v + 1] - offsets[v]);
    time++;
    discoveryTimes[v] = time;
    low[v] = time;
    path.push({ v, next: offsets[v], from: list.length });
    list.push(v);
  };
  for (let start = 0; start < groupCount; start++) {
    if (discoveryTimes[start] === 0) visitNode(start);
    while (path.length > 0) {
      const top = path[path.length - 1];
      if (top.next < offsets[top.v + 1]) {
        const w = neighbours[top.next++];
        if (discoveryTimes[w] === 0) visitNode(w);
        else low[top.v] = Math.min(low[top.v], discoveryTimes[w]);
        continue;
      }
      path.pop();
      if (path.length === 0) break;
      const parent = path[path.length - 1].v;
      low[parent] = Math.min(low[parent], low[top.v]);
      if (low[top.v] >= discoveryTimes[parent]) onSeparation(parent, top.from, list);
    }
  }
  return list;
}
