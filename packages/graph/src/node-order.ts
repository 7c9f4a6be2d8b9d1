// Solvers break ties by node number, so renumbering an instance can change their trees.
import { type Instance, listMarkedNodes } from "./instance.ts";
import { createRandom, shuffle } from "./random.ts";
import type { ReadonlyInt32Array } from "./structures/arrays.ts";

/** Returns the nodes 0 … nodeCount − 1 in a uniformly random order that depends only on `key`. */
export function createNodeOrder(
  nodeCount: number,
  ...key: readonly (string | number)[]
): Int32Array {
  const order = new Int32Array(nodeCount);
  for (let v = 0; v < nodeCount; v++) order[v] = v;
  return shuffle(createRandom("node order", ...key), order);
}

/** Returns the instance whose node i is the node `order[i]` of `instance`, in linear time. */
export function renumberInstance(instance: Instance, order: ReadonlyInt32Array): Instance {
  const { nodeCount, edgeCount } = instance;
  const offsets = new Int32Array(nodeCount + 1);
  const isTerminal = new Uint8Array(nodeCount);
  // The index of the next free entry in each node's new row, by the node's old number.
  const cursors = new Int32Array(nodeCount);
  for (let v = 0; v < nodeCount; v++) {
    const oldNode = order[v];
    cursors[oldNode] = offsets[v];
    offsets[v + 1] = offsets[v] + instance.offsets[oldNode + 1] - instance.offsets[oldNode];
    isTerminal[v] = instance.isTerminal[oldNode];
  }
  // Appending v to its neighbours' rows, in ascending order of v, leaves every row sorted.
  const neighbours = new Int32Array(2 * edgeCount);
  for (let v = 0; v < nodeCount; v++) {
    const end = instance.offsets[order[v] + 1];
    for (let i = instance.offsets[order[v]]; i < end; i++) {
      neighbours[cursors[instance.neighbours[i]]++] = v;
    }
  }
  const terminals = listMarkedNodes(isTerminal);
  return Object.freeze({ nodeCount, edgeCount, offsets, neighbours, terminals, isTerminal });
}

/** Returns `instance` with its nodes in the random order of `createNodeOrder`. */
export function permuteInstance(
  instance: Instance,
  ...key: readonly (string | number)[]
): Instance {
  return renumberInstance(instance, createNodeOrder(instance.nodeCount, ...key));
}
