import { IntList } from "@steiner12/graph";
import { createIterate, type Iterate } from "../bound/iterate.ts";
import type { Problem } from "../problem.ts";

/**
 * A subproblem with less than this fraction of its parent's nodes starts without cuts. Inherited
 * cuts give a stronger first bound, but copying them reads all of the parent's cuts. At most 16
 * subproblems can be so large, which keeps the time linear.
 */
const MIN_FRACTION_FOR_CUTS = 1 / 16;

/** Starts the relaxation of each subproblem from the primal and dual values of its parent. */
export class WarmStart {
  /** The values that were saved last, indexed by origin. */
  private readonly primal: Float64Array;
  private readonly dual: Float64Array;
  /** For each origin, the node's number in the subproblem being processed, or −1. */
  private readonly nodeByOrigin: Int32Array;
  private readonly isInside: Uint8Array;
  private readonly remainingNodes = new IntList();

  constructor(component: Problem) {
    this.primal = new Float64Array(component.origins.length);
    this.dual = new Float64Array(component.origins.length);
    this.nodeByOrigin = new Int32Array(component.nodeCount).fill(-1);
    this.isInside = new Uint8Array(component.nodeCount);
  }

  /** Keeps the iterate's values, for the subproblems that are restored next. */
  saveIterate({ problem: { origins }, primal, dual }: Iterate): void {
    for (let i = 0; i < origins.length; i++) {
      this.primal[origins[i]] = primal[i];
      this.dual[origins[i]] = dual[i];
    }
  }

  /** The first iterate for a subproblem: the values that were saved last, and the parent's cuts. */
  restoreIterate(parent: Iterate, problem: Problem): Iterate {
    const { origins } = problem;
    const iterate = createIterate(problem, parent.stepRatio);
    for (let i = 0; i < origins.length; i++) {
      iterate.primal[i] = this.primal[origins[i]];
      iterate.dual[i] = this.dual[origins[i]];
    }
    if (problem.nodeCount >= MIN_FRACTION_FOR_CUTS * parent.problem.nodeCount)
      this.restoreCuts(parent, iterate);
    return iterate;
  }

  /** Each cut is built again around what is left of its nodes, so it is valid in the subproblem. */
  private restoreCuts(parent: Iterate, iterate: Iterate): void {
    const { nodeByOrigin, remainingNodes } = this;
    const { nodeCount, origins } = iterate.problem;
    for (let v = 0; v < nodeCount; v++) nodeByOrigin[origins[v]] = v;
    const { count, nodes, firstNodes, dual } = parent.cuts;
    for (let k = 0; k < count; k++) {
      if (dual[k] <= 0) continue;
      remainingNodes.length = 0;
      for (let i = firstNodes[k]; i < firstNodes[k + 1]; i++) {
        if (nodeByOrigin[nodes.items[i]] >= 0) remainingNodes.push(nodeByOrigin[nodes.items[i]]);
      }
      iterate.cuts.addAround(iterate.problem, iterate.root, remainingNodes, this.isInside, dual[k]);
    }
    for (let v = 0; v < nodeCount; v++) nodeByOrigin[origins[v]] = -1;
  }
}
