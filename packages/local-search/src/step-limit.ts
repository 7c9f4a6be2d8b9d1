import type { Core } from "./core.ts";

/** The mean work of a step, in nodes and edge endpoints. A sweep reads the whole core once. */
export function estimateStepWork(core: Core): number {
  return getCoreSize(core) / (core.nodeCount - core.groupCount);
}

/**
 * The number of steps of a search with neither `steps` nor a deadline. A small core gets 2,000
 * sweeps, which is enough to find the optimum of a tiny instance. A larger one gets about a
 * second's work plus 20 sweeps, which take some seconds on a million nodes.
 */
export function getDefaultStepLimit(core: Core): number {
  const coreSize = getCoreSize(core);
  return Math.min(2000 * coreSize, 5e7 + 20 * coreSize) / estimateStepWork(core);
}

function getCoreSize({ nodeCount, edgeCount }: Core): number {
  return nodeCount + 2 * edgeCount;
}
