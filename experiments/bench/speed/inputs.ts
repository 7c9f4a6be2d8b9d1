// These functions generate any family at a given size, and put two instances into one.
import { createInstance, listEdges, type Instance, IntList, type Spec } from "@steiner12/graph";
import { families, generateInstance } from "../../src/generators/index.ts";

/** Each family has one of these parameters, and grows with it. */
export const SIZE_PARAMETERS = [
  "nodes",
  "blocks",
  "stars",
  "sharedTerminals",
  "length",
  "vertices",
];

/**
 * Generates an instance with about `size` nodes. A family that holds a clique is sized by its edges
 * instead, and gets about twice `size` of them.
 */
export function generateAtSize({ name, options }: Spec, size: number): Instance {
  const family = families.find((candidate) => candidate.name === name);
  const key = SIZE_PARAMETERS.find((parameter) => family && parameter in family.options);
  if (!family || !key) throw new Error(`no parameter of ${name} is known to set its size`);
  const parameterEntries = Object.entries(family.options).map(([option, spec]) => [
    option,
    Number(options[option] ?? spec.default),
  ]);
  const parameters: Record<string, number> = Object.fromEntries(parameterEntries);
  const computeSize = (value: number): ReturnType<typeof family.size> =>
    family.size({ ...parameters, [key]: value });
  const isDense = computeSize(2000).edges > 3 * computeSize(1000).edges;

  // The value stays even, because a cubic graph has an even number of vertices.
  let value = 2;
  while (isDense ? computeSize(value).edges < 2 * size : computeSize(value).nodes < size)
    value += 2;
  return generateInstance({ name, options: { ...parameters, [key]: value } }, 1).instance;
}

/**
 * Puts two instances into one. The first `sharedCount` terminals of the second are identified with
 * terminals of the first.
 */
export function mergeInstances(first: Instance, second: Instance, sharedCount: number): Instance {
  const mergedNodes = new Int32Array(second.nodeCount).fill(-1);
  const actualSharedCount = Math.min(sharedCount, first.terminals.length, second.terminals.length);
  for (let t = 0; t < actualSharedCount; t++) mergedNodes[second.terminals[t]] = first.terminals[t];
  let nodeCount = first.nodeCount;
  for (let v = 0; v < second.nodeCount; v++) if (mergedNodes[v] < 0) mergedNodes[v] = nodeCount++;
  const endpoints = new IntList();
  for (const v of listEdges(first)) endpoints.push(v);
  for (const v of listEdges(second)) endpoints.push(mergedNodes[v]);
  const terminals = [...first.terminals, ...second.terminals.map((v) => mergedNodes[v])];
  return createInstance({ nodeCount, edges: endpoints.getView(), terminals });
}
