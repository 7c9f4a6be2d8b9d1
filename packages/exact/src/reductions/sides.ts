/**
 * Solves small sides. A side meets the rest of its problem in a single free node, its articulation
 * point, so it can be solved alone: once with the articulation point taken, and once with it
 * dropped. Without this, branching would take exponential time on a chain of blocks. Tested against
 * brute force.
 */
import { findSides, type Side } from "./blocks.ts";
import type { SubproblemBuilder } from "./subproblem-builder.ts";
import { type Choice, DROPPED, OPEN, type Problem, TAKEN, createOpenStates } from "../problem.ts";

/**
 * A larger side is left to the main search. Each side is solved exactly, twice, so the limit is a
 * size at which that is usually quick.
 */
const MAX_SIDE_NODES = 256;
/**
 * Sides are solved only if they hold this fraction of the nodes, since it costs a contraction. The
 * problem then shrinks geometrically, which keeps the number of rounds low.
 */
const MIN_REDUCTION_FRACTION = 1 / 256;

/** Finds the best choice that respects the states, or returns undefined at its work limit. */
export type SideSolver = (problem: Problem, states: Uint8Array) => Choice | undefined;

/** The decisions that solving the small sides gives, or nothing if they would be too few. */
export function solveSides(
  problem: Problem,
  solveExactly: SideSolver,
  builder: SubproblemBuilder,
): Uint8Array | undefined {
  const sides = findSides(
    problem,
    Math.min(problem.nodeCount / 2, MAX_SIDE_NODES),
    builder.timeLimit,
  );
  const minNodeCount = MIN_REDUCTION_FRACTION * problem.nodeCount;
  if (sides.reduce((sum, side) => sum + side.nodes.length, 0) <= minNodeCount) return undefined;
  const states = createOpenStates(problem);
  const outsideStates = new Uint8Array(problem.nodeCount).fill(DROPPED);
  let solvedCount = 0;
  for (const side of sides) {
    const sideProblem = extractSide(problem, side, outsideStates, builder);
    const usedNodes = findSafeChoice(sideProblem, solveExactly, builder);
    if (usedNodes === undefined) continue;
    solvedCount += side.nodes.length;
    for (const v of [side.articulationPoint, ...side.nodes]) {
      if (usedNodes.has(problem.origins[v])) states[v] = TAKEN;
      else if (v >= problem.groupCount && v !== side.articulationPoint) states[v] = DROPPED;
    }
  }
  return solvedCount > minNodeCount ? states : undefined;
}

/**
 * The side as a problem, with the articulation point as its last node. `states` must be all
 * dropped, and is left so.
 */
function extractSide(
  problem: Problem,
  { articulationPoint, nodes }: Side,
  states: Uint8Array,
  builder: SubproblemBuilder,
): Problem {
  const members = [...nodes, articulationPoint];
  for (const v of members) states[v] = v < problem.groupCount ? TAKEN : OPEN;
  const sideProblem = builder.extract(
    problem,
    members.filter((v) => states[v] === OPEN),
    states,
  );
  for (const v of members) states[v] = DROPPED;
  return sideProblem;
}

/**
 * A choice for the side that belongs to some optimal solution of the whole problem, if one is
 * found. Its nodes are given by their origins.
 */
function findSafeChoice(
  sideProblem: Problem,
  solveExactly: SideSolver,
  builder: SubproblemBuilder,
): Set<number> | undefined {
  const articulationPoint = sideProblem.nodeCount - 1;
  const withPoint = solveExactly(
    sideProblem,
    createOpenStates(sideProblem).with(articulationPoint, TAKEN),
  );
  if (withPoint === undefined) return undefined;
  const withoutPoint = solveExactly(
    sideProblem,
    createOpenStates(sideProblem).with(articulationPoint, DROPPED),
  );
  if (withoutPoint === undefined) return undefined;
  // Here the side alone pays for the articulation point, and a node that is paid for never harms
  // the rest.
  if (withPoint.saving >= withoutPoint.saving) return new Set(withPoint.nodes);

  // Otherwise the side can be solved only by a choice that is best both with the articulation point
  // and without it.
  for (const { nodes } of [withoutPoint, withPoint]) {
    const usedNodes = new Set(nodes);
    usedNodes.delete(sideProblem.origins[articulationPoint]);
    const states = createOpenStates(sideProblem).map((state, v) =>
      usedNodes.has(sideProblem.origins[v]) ? TAKEN : state,
    );
    if (builder.collapse(sideProblem, states).saving < withoutPoint.saving) continue;
    if (
      builder.collapse(sideProblem, states.with(articulationPoint, TAKEN)).saving ===
      withPoint.saving
    )
      return usedNodes;
  }
  return undefined;
}
