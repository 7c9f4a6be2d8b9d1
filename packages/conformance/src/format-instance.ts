import { type Instance, listEdges } from "@steiner12/graph";

const MAX_EDGE_COUNT = 200;

/** Formats `instance` as JSON for the end of an error message. It is empty past `MAX_EDGE_COUNT`. */
export function formatInstance(instance: Instance): string {
  if (instance.edgeCount > MAX_EDGE_COUNT) return "";
  const endpoints = listEdges(instance);
  const edges = Array.from({ length: instance.edgeCount }, (_, i) => [
    endpoints[2 * i],
    endpoints[2 * i + 1],
  ]);
  const parts = { nodeCount: instance.nodeCount, edges, terminals: [...instance.terminals] };
  return `\nThe instance, with nodes from 0: ${JSON.stringify(parts)}`;
}
