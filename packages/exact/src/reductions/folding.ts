/**
 * Reductions for degree-2 groups, which are groups with exactly two neighbours. Unlike the rules of
 * reduce.ts, they postpone a decision until the rest of the problem is solved.
 *
 * In an instance that comes from vertex cover, each edge of the original graph is a degree-2 group.
 * There, these rules delete a parallel edge and fold a vertex of degree 2. Each is tested against
 * brute force.
 */
import type { SubproblemBuilder } from "./subproblem-builder.ts";
import type { TimeLimit } from "@steiner12/graph";
import { spendWork } from "../work.ts";
import {
  type Choice,
  combineChoices,
  getDegree,
  DROPPED,
  type Problem,
  type Remainder,
  TAKEN,
  createOpenStates,
} from "../problem.ts";
import { reduceProblem } from "./reduce.ts";

/**
 * Another round runs only if the last one folded this fraction of the nodes, which keeps the time
 * linear. The fraction is so low that below 1,024 nodes a single fold is enough.
 */
const MIN_REDUCTION_FRACTION = 1 / 1024;

/** A postponed decision, which saves 1. Its nodes are given by their origins. */
export interface Fold {
  /** The decision depends on whether the solution of the rest uses one of these nodes. */
  readonly witnesses: readonly number[];
  /** The node to add, if any, when a witness is used. */
  readonly ifUsed?: number;
  /** The node to add when no witness is used. */
  readonly ifUnused: number;
}

/** Applies the decisions in `states`, and then reduces and folds in turn. */
export function reduceAndFold(
  problem: Problem,
  states: Uint8Array,
  builder: SubproblemBuilder,
): Remainder & { folds: Fold[] } {
  const choices: Choice[] = [];
  const folds: Fold[] = [];
  for (;;) {
    const remainder = reduceProblem(problem, states, builder);
    choices.push(remainder.fixedChoice);
    problem = remainder.problem;
    states = createOpenStates(problem);
    const twins = dropTwinGroups(problem, states, builder.timeLimit);
    const round =
      twins.length > 0
        ? { foldedProblem: problem, folds: twins }
        : foldPaths(problem, states, builder.timeLimit);
    if (round.folds.length <= MIN_REDUCTION_FRACTION * problem.nodeCount) {
      return { fixedChoice: combineChoices(choices), problem, folds };
    }
    problem = round.foldedProblem;
    for (const fold of round.folds) folds.push(fold);
  }
}

/** Turns a choice for the folded problem into a choice for the problem before the folds. */
export function unfoldChoice(choice: Choice, folds: readonly Fold[]): Choice {
  if (folds.length === 0) return choice;
  const usedNodes = new Set(choice.nodes);
  for (const { witnesses, ifUsed, ifUnused } of folds.toReversed()) {
    const addedNode = witnesses.some((v) => usedNodes.has(v)) ? ifUsed : ifUnused;
    if (addedNode !== undefined) usedNodes.add(addedNode);
  }
  return { nodes: [...usedNodes], saving: choice.saving + folds.length };
}

/**
 * If two degree-2 groups both lie between u and v, and u touches a third group, the second of them
 * is dropped. A solution that uses u or v joins it by an edge. A solution that uses neither can add
 * u, which joins all three groups. Either way it saves 1 more. Every free node must still be open.
 */
export function dropTwinGroups(problem: Problem, states: Uint8Array, timeLimit: TimeLimit): Fold[] {
  const { groupCount, nodeCount, offsets, neighbours, origins } = problem;
  const folds: Fold[] = [];
  const pairedWith = new Int32Array(nodeCount).fill(-1);
  for (let u = groupCount; u < nodeCount; u++) {
    spendWork(timeLimit, getDegree(problem, u));
    let groups = 0;
    for (let i = offsets[u]; i < offsets[u + 1]; i++) if (states[neighbours[i]] === TAKEN) groups++;
    for (let i = offsets[u]; i < offsets[u + 1] && groups >= 3; i++) {
      const v = getOtherNeighbour(problem, u, neighbours[i]);
      if (v < 0 || states[neighbours[i]] === DROPPED) continue;
      if (pairedWith[v] === u) {
        states[neighbours[i]] = DROPPED;
        groups--;
        folds.push({ witnesses: [origins[u], origins[v]], ifUnused: origins[u] });
      }
      pairedWith[v] = u;
    }
  }
  return folds;
}

/**
 * Folds each free node v that has exactly three neighbours: a degree-2 group that leads to u, a
 * degree-2 group that leads to w, and a group that u and w touch as well.
 *
 * Unless both u and w are used, it pays to use v. If v is used beside one of them, it can be
 * exchanged for the other. So some optimum uses either v alone, or both u and w. Therefore u and w
 * are merged into one node, and v and its two degree-2 groups are dropped.
 *
 * Every free node must still be open. The caller must contract the returned graph by the states.
 */
export function foldPaths(
  problem: Problem,
  states: Uint8Array,
  timeLimit: TimeLimit,
): { foldedProblem: Problem; folds: Fold[] } {
  const { groupCount, nodeCount, offsets, neighbours, origins } = problem;
  const folds: Fold[] = [];
  /** For each node of a fold, the node that it becomes. For each u, `mergeSources` holds its w. */
  const mergeTargets = new Int32Array(nodeCount).fill(-1);
  const mergeSources = new Int32Array(nodeCount).fill(-1);
  for (let v = groupCount; v < nodeCount; v++) {
    if (getDegree(problem, v) !== 3 || mergeTargets[v] >= 0) continue;
    for (let k = 0; k < 3; k++) {
      const sharedGroup = neighbours[offsets[v] + k];
      const first = neighbours[offsets[v] + ((k + 1) % 3)];
      const second = neighbours[offsets[v] + ((k + 2) % 3)];
      const u = getOtherNeighbour(problem, v, first);
      const w = getOtherNeighbour(problem, v, second);
      if (sharedGroup >= groupCount || u < 0 || w < 0 || u === w) continue;
      if (mergeTargets[u] >= 0 || mergeTargets[w] >= 0) continue;
      if (
        !isAdjacentToGroup(problem, u, sharedGroup, timeLimit) ||
        !isAdjacentToGroup(problem, w, sharedGroup, timeLimit)
      )
        continue;
      for (const node of [v, w, first, second]) states[node] = DROPPED;
      mergeTargets[v] = v;
      mergeTargets[u] = u;
      mergeTargets[w] = u;
      mergeSources[u] = w;
      folds.push({ witnesses: [origins[u]], ifUsed: origins[w], ifUnused: origins[v] });
      break;
    }
  }
  return {
    foldedProblem:
      folds.length > 0 ? mergeRows(problem, mergeTargets, mergeSources, timeLimit) : problem,
    folds,
  };
}

/** If the node is a degree-2 group beside v, this is its other neighbour. Otherwise it is −1. */
function getOtherNeighbour(
  { groupCount, offsets, neighbours }: Problem,
  v: number,
  node: number,
): number {
  if (node >= groupCount || offsets[node + 1] - offsets[node] !== 2) return -1;
  return neighbours[offsets[node]] + neighbours[offsets[node] + 1] - v;
}

/**
 * Whether v touches the group. It reads the shorter row, so that hubs do not take quadratic time.
 */
function isAdjacentToGroup(
  problem: Problem,
  v: number,
  group: number,
  timeLimit: TimeLimit,
): boolean {
  const { offsets, neighbours } = problem;
  const from = getDegree(problem, v) < getDegree(problem, group) ? v : group;
  spendWork(timeLimit, getDegree(problem, from) >> 2);
  for (let i = offsets[from]; i < offsets[from + 1]; i++) {
    if (neighbours[i] === v + group - from) return true;
  }
  return false;
}

/** Builds rows in which each u also has the edges of its w, without repeating an edge. */
function mergeRows(
  problem: Problem,
  mergeTargets: Int32Array,
  mergeSources: Int32Array,
  timeLimit: TimeLimit,
): Problem {
  const { groupCount, nodeCount, endpoints, firstLink, origins } = problem;
  const offsets = new Int32Array(nodeCount + 1);
  const neighbours = new Int32Array(endpoints.length);
  const endpointIndices = new Int32Array(endpoints.length);
  const lastVisitors = new Int32Array(nodeCount).fill(-1);
  let length = 0;
  for (let v = 0; v < nodeCount; v++) {
    lastVisitors[v] = v;
    for (
      let member = mergeTargets[v] < 0 || mergeTargets[v] === v ? v : -1;
      member >= 0;
      member = mergeSources[member]
    ) {
      spendWork(timeLimit, getDegree(problem, member));
      for (let i = problem.offsets[member]; i < problem.offsets[member + 1]; i++) {
        const oldNeighbour = problem.neighbours[i];
        const w = mergeTargets[oldNeighbour] < 0 ? oldNeighbour : mergeTargets[oldNeighbour];
        if (lastVisitors[w] === v) continue;
        lastVisitors[w] = v;
        neighbours[length] = w;
        endpointIndices[length] = problem.endpointIndices[i];
        length++;
      }
    }
    offsets[v + 1] = length;
  }
  return {
    groupCount,
    nodeCount,
    offsets,
    neighbours,
    endpoints,
    firstLink,
    endpointIndices,
    origins,
  };
}
