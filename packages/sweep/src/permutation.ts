import type { NamedInstance } from "@steiner12/formats";
import {
  createNodeOrder,
  type Instance,
  permuteInstance,
  renumberInstance,
} from "@steiner12/graph";
import { hashInstance } from "./hashes.ts";

/** Returns the instance in the node order of a row. The order depends on no name or path. */
export function applyPermutation(
  instance: Instance,
  instanceHash: string,
  permutation = 0,
): Instance {
  return permutation === 0 ? instance : permuteInstance(instance, instanceHash, permutation);
}

/** Like `applyPermutation`, for an instance whose nodes keep their names. */
export function applyPermutationWithNames(
  originalInstance: NamedInstance,
  permutation = 0,
): NamedInstance {
  if (permutation === 0) return originalInstance;
  const { instance, names } = originalInstance;
  const order = createNodeOrder(instance.nodeCount, hashInstance(instance), permutation);
  const newIndices = new Int32Array(order.length);
  for (const [index, node] of order.entries()) newIndices[node] = index;
  return {
    instance: renumberInstance(instance, order),
    names: {
      nameOf: (node) => names.nameOf(order[node]),
      nodeOf(name) {
        const node = names.nodeOf(name);
        return node === undefined ? undefined : newIndices[node];
      },
    },
  };
}
