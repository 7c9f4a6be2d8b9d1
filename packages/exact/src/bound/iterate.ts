import { Cuts } from "./cuts.ts";
import { getDegree, type Problem, TAKEN, createOpenStates } from "../problem.ts";

/**
 * A primal and a dual point of the linear program that gives the bound. That program is the
 * bidirected cut relaxation of the Steiner tree problem, with a variable for each node, written for
 * distances 1 and 2.
 *
 * Direct each component of a solution away from one of its groups: either the root, or a group that
 * hangs from a non-edge. Every other node then has exactly one parent. The primal variables, none
 * of which is below 0, are
 *
 *     hangs(t)     group t hangs from a non-edge
 *     used(v)      free node v is in the tree
 *     into(v, u)   the parent of free node v is its neighbour u
 *
 * They maximise the saving, groups − 1 − Σ hangs − Σ used, under the constraints below. The dual
 * variable of each constraint stands at its left.
 *
 *     y(t)      hangs(t) + Σ (used(v) − into(v, t)) ≥ 1    for each group t but the root
 *     y(v)      Σ into(v, u) = used(v)                     for each free node v
 *     y(v, u)   used(v) ≥ into(v, u) + into(u, v)          for each endpoint v of a link
 *     y(W)      Σ hangs in W + Σ into W from outside ≥ 1   for each cut W (see cuts.ts)
 *
 * The first sum runs over the neighbours v of t. It needs no variable for "v is the parent of t",
 * because a used node may as well be the parent of every group that it touches, except its own
 * parent.
 *
 * Both arrays have an index for each node, and then an index for each entry of `problem.endpoints`.
 * `primal` holds hangs or used, and then into. `dual` holds y(t) or y(v), and then y(v, u). Indices
 * that match no variable, such as the dual indices of a spoke, are unused.
 */
export interface Iterate {
  readonly problem: Problem;
  /** The group that needs no parent. */
  readonly root: number;
  readonly primal: Float64Array;
  readonly dual: Float64Array;
  cuts: Cuts;
  /** The length of a primal step relative to a dual step. PDLP's primal weight is its inverse. */
  stepRatio: number;
}

/**
 * An iterate of zeros. Its root is the group with the most neighbours, because the root can be the
 * parent of all of them.
 */
export function createIterate(problem: Problem, stepRatio: number): Iterate {
  let root = 0;
  for (let t = 1; t < problem.groupCount; t++) {
    if (getDegree(problem, t) > getDegree(problem, root)) root = t;
  }
  const size = problem.origins.length;
  return {
    problem,
    root,
    primal: new Float64Array(size),
    dual: new Float64Array(size),
    cuts: new Cuts(),
    stepRatio,
  };
}

/**
 * The cold start. At these dual values, a free node that touches three groups has reduced cost 0.
 */
export function createInitialIterate(problem: Problem): Iterate {
  // Primal variables have to move from 0 to 1, and dual variables about half as far.
  const iterate = createIterate(problem, 2);
  iterate.dual.fill(1 / 2, 0, problem.nodeCount).fill(1 / 4, problem.nodeCount);
  return iterate;
}

export function cloneIterate(iterate: Iterate): Iterate {
  const { problem, root, primal, dual, cuts, stepRatio } = iterate;
  return {
    problem,
    root,
    primal: primal.slice(),
    dual: dual.slice(),
    cuts: cuts.copy(),
    stepRatio,
  };
}

/** Rounds the primal point: it takes each free node whose variable is above ½. */
export function roundIterate({ problem, primal }: Iterate): Uint8Array {
  const states = createOpenStates(problem);
  for (let v = problem.groupCount; v < problem.nodeCount; v++)
    if (primal[v] > 0.5) states[v] = TAKEN;
  return states;
}
