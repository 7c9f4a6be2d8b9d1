import type { ReadonlyInt32Array } from "@steiner12/graph";

/**
 * What is left to decide. A group is a set of terminals and chosen nodes that edges connect
 * already, collapsed into one node. A free node is a non-terminal that is still undecided. No edge
 * joins two groups. An edge from a free node to a group is a spoke, and an edge between two free
 * nodes is a link.
 *
 * Joining the groups by non-edges alone costs 2 · (groups − 1). Using a set S of free nodes saves
 * groups − components − |S| of that, where the connected components counted are those of the graph
 * on the groups and S. The solver maximises this saving, so an upper bound on it is a lower bound
 * on the cost.
 */
export interface Problem {
  /** The nodes with a lower number than this are the groups, and the others are free. */
  readonly groupCount: number;
  readonly nodeCount: number;
  readonly offsets: ReadonlyInt32Array;
  readonly neighbours: ReadonlyInt32Array;
  /**
   * The two endpoints of each edge. The spokes come first, each with its free node before its
   * group.
   */
  readonly endpoints: ReadonlyInt32Array;
  /** The index in `endpoints` where the links begin. */
  readonly firstLink: number;
  /**
   * For each index in a node's row of `neighbours`, the index in `endpoints` of that node's
   * endpoint.
   */
  readonly endpointIndices: ReadonlyInt32Array;
  /**
   * For each node and then for each endpoint, its origin: the number that it has in the instance or
   * component from which this problem was derived.
   */
  readonly origins: ReadonlyInt32Array;
}

/** The same problem with itself as its origin, so that its subproblems refer to its numbers. */
export function withIdentityOrigins(problem: Problem): Problem {
  const { groupCount, nodeCount, offsets, neighbours, endpoints, firstLink, endpointIndices } =
    problem;
  const origins = new Int32Array(problem.origins.length);
  for (let i = 0; i < origins.length; i++) origins[i] = i;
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

export function getDegree({ offsets }: Problem, v: number): number {
  return offsets[v + 1] - offsets[v];
}

/**
 * The states of a node. A group counts as taken, so an instance's `isTerminal` is an array of
 * states too.
 */
export const OPEN = 0;
export const TAKEN = 1;
export const DROPPED = 2;

/** The states in which every free node is open. */
export function createOpenStates(problem: Problem): Uint8Array {
  return new Uint8Array(problem.nodeCount).fill(TAKEN, 0, problem.groupCount);
}

/** A set of free nodes, given by their origins, and what it saves. */
export interface Choice {
  readonly nodes: readonly number[];
  readonly saving: number;
}

export const EMPTY_CHOICE: Choice = { nodes: [], saving: 0 };

/** The union of choices that were made in independent problems. */
export function combineChoices(choices: readonly Choice[]): Choice {
  const nodes: number[] = [];
  let saving = 0;
  for (const choice of choices) {
    for (const v of choice.nodes) nodes.push(v);
    saving += choice.saving;
  }
  return { nodes, saving };
}

/** The problem that is left after some decisions, and the nodes that those decisions took. */
export interface Remainder {
  readonly fixedChoice: Choice;
  readonly problem: Problem;
}
