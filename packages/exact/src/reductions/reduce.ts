/**
 * The reductions that decide a free node by its degree or by dominance. Each keeps at least one
 * optimal solution, and each is tested alone against brute force.
 */
import type { SubproblemBuilder, ReductionListener } from "./subproblem-builder.ts";
import type { TimeLimit } from "@steiner12/graph";
import { spendWork } from "../work.ts";
import {
  combineChoices,
  getDegree,
  DROPPED,
  OPEN,
  type Problem,
  type Remainder,
  TAKEN,
  createOpenStates,
} from "../problem.ts";

/**
 * Another round runs only if the last one decided this fraction of the nodes. The problem then
 * shrinks geometrically, which keeps the total time linear. A lower fraction reduces further, in
 * more rounds.
 */
const MIN_REDUCTION_FRACTION = 1 / 32;
/**
 * The test for dominance scans no node of a higher degree. It may miss a dominated node among hubs,
 * but its time stays linear. The value is far above the degrees of a sparse instance, so there it
 * misses nothing.
 */
const MAX_SCANNED_DEGREE = 256;

/** Applies the decisions in `states`, and the reductions that follow from them. */
export function reduceProblem(
  problem: Problem,
  states: Uint8Array,
  builder: SubproblemBuilder,
): Remainder {
  const { timeLimit, listener } = builder;
  const choices = [];
  decideByDegree(problem, states, timeLimit, listener);
  for (;;) {
    const remainder = builder.contract(problem, states);
    choices.push(remainder.fixedChoice);
    problem = remainder.problem;
    states = createOpenStates(problem);
    const decidedCount =
      dropDominated(problem, states, timeLimit, listener) +
      decideByDegree(problem, states, timeLimit, listener);
    if (decidedCount <= MIN_REDUCTION_FRACTION * problem.nodeCount) {
      listener?.onDiscarded(decidedCount);
      return { fixedChoice: combineChoices(choices), problem };
    }
  }
}

/**
 * Applies two rules, and returns how many nodes they decided.
 *
 * - A free node with at most two neighbours is dropped. It joins at most two components, and a
 *   non-edge does that at the same cost.
 * - A free node is taken if it is the last neighbour of one group and also touches another. Added
 *   to any solution, it joins at least two components, which pays for it.
 */
export function decideByDegree(
  problem: Problem,
  states: Uint8Array,
  timeLimit: TimeLimit,
  listener?: ReductionListener,
): number {
  const { nodeCount, offsets, neighbours, origins } = problem;
  const degrees = computeLiveDegrees(problem, states);
  const pendingNodes: number[] = [];
  let decidedCount = 0;
  const applyDegreeRules = (v: number): void => {
    if (states[v] === OPEN && degrees[v] <= 2) {
      states[v] = DROPPED;
      listener?.onDecidedByDegree(origins[v], DROPPED);
      decidedCount++;
      for (let i = offsets[v]; i < offsets[v + 1]; i++) {
        if (--degrees[neighbours[i]] <= 2) pendingNodes.push(neighbours[i]);
      }
    } else if (states[v] === TAKEN && degrees[v] === 1) {
      let i = offsets[v];
      while (states[neighbours[i]] === DROPPED) i++;
      const last = neighbours[i];
      if (states[last] !== OPEN || !hasOtherGroup(problem, states, last, v)) return;
      states[last] = TAKEN;
      listener?.onDecidedByDegree(origins[last], TAKEN);
      decidedCount++;
    }
  };
  for (let v = nodeCount - 1; v >= 0; v--) if (degrees[v] <= 2) pendingNodes.push(v);
  for (let v = pendingNodes.pop(); v !== undefined; v = pendingNodes.pop()) {
    spendWork(timeLimit, getDegree(problem, v));
    applyDegreeRules(v);
  }
  return decidedCount;
}

/** For each node, the number of its neighbours that are not dropped. */
function computeLiveDegrees(problem: Problem, states: Uint8Array): Int32Array {
  const { nodeCount, offsets, neighbours } = problem;
  const degrees = new Int32Array(nodeCount);
  for (let v = 0; v < nodeCount; v++) {
    degrees[v] += getDegree(problem, v);
    if (states[v] !== DROPPED) continue;
    for (let i = offsets[v]; i < offsets[v + 1]; i++) degrees[neighbours[i]]--;
  }
  return degrees;
}

function hasOtherGroup(
  { offsets, neighbours }: Problem,
  states: Uint8Array,
  v: number,
  group: number,
): boolean {
  for (let i = offsets[v]; i < offsets[v + 1]; i++) {
    if (states[neighbours[i]] === TAKEN && neighbours[i] !== group) return true;
  }
  return false;
}

/**
 * Drops each free node u that is dominated by a free node v, which means that every neighbour of u
 * is v or a neighbour of v. A solution without v can use v instead of u, and in a solution with v,
 * u joins nothing new. Every free node must still be open. Returns how many were dropped.
 */
export function dropDominated(
  problem: Problem,
  states: Uint8Array,
  timeLimit: TimeLimit,
  listener?: ReductionListener,
): number {
  const { groupCount, nodeCount, offsets, neighbours, origins } = problem;
  const adjacencyMarks = new Int32Array(nodeCount).fill(-1);
  // A node's signature has a bit for each neighbour, modulo 32. It rules out most pairs at once.
  const signatures = new Int32Array(nodeCount);
  for (let v = groupCount; v < nodeCount; v++) {
    for (let i = offsets[v]; i < offsets[v + 1]; i++) signatures[v] |= 1 << neighbours[i];
  }
  const isDominating = (v: number, u: number): boolean => {
    if ((signatures[u] & ~(signatures[v] | (1 << v))) !== 0) return false;
    if (v === u || states[v] !== OPEN || getDegree(problem, v) > MAX_SCANNED_DEGREE) return false;
    spendWork(timeLimit, getDegree(problem, v));
    let sharedCount = adjacencyMarks[v] === u ? 1 : 0;
    for (let i = offsets[v]; i < offsets[v + 1]; i++)
      if (adjacencyMarks[neighbours[i]] === u) sharedCount++;
    return sharedCount === getDegree(problem, u);
  };

  let droppedCount = 0;
  for (let u = groupCount; u < nodeCount; u++) {
    let [minDegreeNeighbour, minDegree] = [-1, MAX_SCANNED_DEGREE];
    for (let i = offsets[u]; i < offsets[u + 1]; i++) {
      adjacencyMarks[neighbours[i]] = u;
      if (getDegree(problem, neighbours[i]) > minDegree) continue;
      minDegreeNeighbour = neighbours[i];
      minDegree = getDegree(problem, minDegreeNeighbour);
    }
    if (minDegreeNeighbour < 0) continue;
    spendWork(timeLimit, getDegree(problem, u) + minDegree);
    let dominator = isDominating(minDegreeNeighbour, u) ? minDegreeNeighbour : -1;
    for (
      let i = offsets[minDegreeNeighbour];
      i < offsets[minDegreeNeighbour + 1] && dominator < 0;
      i++
    ) {
      if (isDominating(neighbours[i], u)) dominator = neighbours[i];
    }
    if (dominator < 0) continue;
    states[u] = DROPPED;
    listener?.onDominated(origins[u], origins[dominator]);
    droppedCount++;
  }
  return droppedCount;
}
