import type { Iterate } from "../bound/iterate.ts";
import { getDegree, OPEN, type Problem, TAKEN } from "../problem.ts";

/**
 * One branch says little about a node, so the mean over all nodes counts as this many tries of it.
 * A higher value learns more slowly, but is misled less. This one made the trees of covering and
 * cubic instances about a fifth smaller than trusting the first tries did.
 */
const PRIOR_WEIGHT = 8;
/**
 * Before any branch has been tried, the bound is assumed to fall by this much for each neighbour of
 * the node. The estimate counts as a single try, so its value matters only for the first branches.
 */
const INITIAL_ESTIMATE = 0.05;
/**
 * A variable counts as at least this far from 0 and 1, so that nodes with integer values get scores
 * too and can be ranked. It is small, so that they still rank behind the fractional nodes.
 */
const MIN_FRACTIONALITY = 0.001;
/**
 * A decrease is divided by the distance that the variable moved, but by no less than this. The
 * primal point is only approximate, so dividing by a smaller move would mostly magnify its error.
 */
const MIN_VARIABLE_CHANGE = 0.05;

/**
 * Records how far the bound decreased when a node was decided in one direction. A decrease is
 * stored per unit that the variable moved and per neighbour of the node, because a node's degree
 * changes a lot down the tree and the decrease changes with it.
 */
class PseudoCostRecord {
  private readonly decreases: Float64Array;
  private readonly counts: Float64Array;
  /** The sum over all nodes, whose mean is the estimate for a node that has not been tried. */
  private decreasePerDegree = INITIAL_ESTIMATE;
  private count = 1;

  constructor(nodeCount: number) {
    this.decreases = new Float64Array(nodeCount);
    this.counts = new Float64Array(nodeCount);
  }

  recordDecrease(problem: Problem, v: number, decrease: number): void {
    this.decreases[problem.origins[v]] += decrease / getDegree(problem, v);
    this.counts[problem.origins[v]]++;
    this.decreasePerDegree += decrease / getDegree(problem, v);
    this.count++;
  }

  estimateDecrease(problem: Problem, v: number): number {
    const origin = problem.origins[v];
    const meanDecrease = this.decreasePerDegree / this.count;
    const decreases = this.decreases[origin] + PRIOR_WEIGHT * meanDecrease;
    return (getDegree(problem, v) * decreases) / (this.counts[origin] + PRIOR_WEIGHT);
  }
}

/** Pseudo-cost branching: chooses a node by how far earlier branches on it lowered the bound. */
export class PseudoCosts {
  private readonly takeRecord: PseudoCostRecord;
  private readonly dropRecord: PseudoCostRecord;

  constructor(component: Problem) {
    this.takeRecord = new PseudoCostRecord(component.nodeCount);
    this.dropRecord = new PseudoCostRecord(component.nodeCount);
  }

  /** The open node with the highest product of the expected decreases in its two branches. */
  selectNode({ problem, primal }: Iterate, states: Uint8Array): number {
    let [bestNode, bestScore] = [-1, -1];
    for (let v = problem.groupCount; v < problem.nodeCount; v++) {
      if (states[v] !== OPEN) continue;
      const clampedValue = Math.min(Math.max(primal[v], MIN_FRACTIONALITY), 1 - MIN_FRACTIONALITY);
      const score =
        clampedValue *
        (1 - clampedValue) *
        this.takeRecord.estimateDecrease(problem, v) *
        this.dropRecord.estimateDecrease(problem, v);
      if (score > bestScore) [bestNode, bestScore] = [v, score];
    }
    return bestNode;
  }

  /** Records that the bound decreased by `decrease` when node v was given this state. */
  recordDecrease({ problem, primal }: Iterate, v: number, state: number, decrease: number): void {
    const change = Math.max(MIN_VARIABLE_CHANGE, state === TAKEN ? 1 - primal[v] : primal[v]);
    (state === TAKEN ? this.takeRecord : this.dropRecord).recordDecrease(
      problem,
      v,
      Math.max(decrease, 0) / change,
    );
  }
}
