import { getDistance, type Phase, type Run } from "@steiner12/graph";
import type { ReadGraph } from "./graphs/types.ts";

/** A verified tree, with its nodes under the caller's names. */
export interface SolveResult<Name> {
  readonly solver: string;
  readonly cost: number;
  /** No tree costs less than this. It is always proven. */
  readonly lowerBound: number;
  /** Whether the lower bound equals the cost. If not, the tree may still be a cheapest one. */
  readonly optimal: boolean;
  /** The solver's own time. */
  readonly seconds: number;
  /** The stage that the time limit or an interrupt ended, if one did. */
  readonly stoppedEarly?: string;
  readonly nodes: Name[];
  /** A pair at distance 2 is a non-edge. */
  readonly edges: [u: Name, v: Name, distance: 1 | 2][];
  /** What each phase did, for a solver that has phases. */
  readonly phases?: readonly Phase[];
}

/** Converts `run` to a result with the caller's names for the nodes. */
export function toResult<Name>(
  { instance, names }: ReadGraph<Name>,
  solver: string,
  run: Run,
): SolveResult<Name> {
  const { tree, lowerBound, optimal, seconds, stoppedEarly, trace } = run;
  const nodes: Name[] = [];
  for (let i = 0; i < tree.nodes.length; i++) nodes.push(names.nameOf(tree.nodes[i]));
  const edges: SolveResult<Name>["edges"] = [];
  for (let i = 0; i < tree.edges.length; i += 2) {
    const u = tree.edges[i];
    const v = tree.edges[i + 1];
    edges.push([names.nameOf(u), names.nameOf(v), getDistance(instance, u, v)]);
  }
  return {
    solver,
    cost: tree.cost,
    lowerBound,
    optimal,
    seconds,
    ...(stoppedEarly !== undefined && { stoppedEarly }),
    nodes,
    edges,
    ...(trace && { phases: trace.phases }),
  };
}
