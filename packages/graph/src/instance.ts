import {
  type Adjacency,
  buildAdjacency,
  checkNode,
  type EdgeList,
  hasEdge,
} from "./structures/adjacency.ts";
import type { ReadonlyInt32Array, ReadonlyUint8Array } from "./structures/arrays.ts";

/**
 * An instance of the Steiner tree problem with distances 1 and 2: a graph and its terminals. It is
 * plain data, so it can be sent to a thread or a process.
 */
export interface Instance extends Adjacency {
  /** The terminals, which the paper calls R, in ascending order. */
  readonly terminals: ReadonlyInt32Array;
  /** 1 for a terminal and 0 for a non-terminal, by node. */
  readonly isTerminal: ReadonlyUint8Array;
}

/** What an instance is made from. */
export interface InstanceParts {
  readonly nodeCount: number;
  readonly edges: EdgeList;
  readonly terminals: Iterable<number>;
}

/** Builds an instance, whose nodes count from 0. Self-loops, repeated edges and repeated terminals are dropped. */
export function createInstance({ nodeCount, edges, terminals }: InstanceParts): Instance {
  const { edgeCount, offsets, neighbours } = buildAdjacency(nodeCount, edges);
  const isTerminal = new Uint8Array(nodeCount);
  for (const terminal of terminals) isTerminal[checkNode(nodeCount, terminal)] = 1;
  const sortedTerminals = listMarkedNodes(isTerminal);
  return Object.freeze({
    nodeCount,
    edgeCount,
    offsets,
    neighbours,
    terminals: sortedTerminals,
    isTerminal,
  });
}

/** The distance between two different nodes. */
export function getDistance(instance: Instance, u: number, v: number): 1 | 2 {
  return hasEdge(instance, u, v) ? 1 : 2;
}

/** The nodes whose mark is not 0, in ascending order. */
export function listMarkedNodes(marks: ReadonlyUint8Array): Int32Array {
  let count = 0;
  for (let v = 0; v < marks.length; v++) if (marks[v] !== 0) count++;
  const nodes = new Int32Array(count);
  for (let v = 0, i = 0; i < count; v++) if (marks[v] !== 0) nodes[i++] = v;
  return nodes;
}
