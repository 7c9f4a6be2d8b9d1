import { createInstance, type Instance } from "../instance.ts";
import { listEdges } from "../structures/adjacency.ts";
import { allocateInt32Array } from "../structures/arrays.ts";

/**
 * How a chain joins the links of its copies: each to the next, the first to all others, or one new
 * non-terminal to all.
 */
export const TOPOLOGIES = ["path", "star", "hub"] as const;
export type Topology = (typeof TOPOLOGIES)[number];

export interface ChainSettings {
  /** The node of the block at which its copies are joined. */
  readonly link: number;
  readonly copyCount: number;
  readonly topology: Topology;
  /** Whether the terminals of all copies precede the non-terminals. By default they do not. */
  readonly terminalsFirst?: boolean;
}

/** What determines the optimum of every chain of a block whose link is a non-terminal. */
export interface BlockOptimum {
  readonly cost: number;
  /** Whether some optimal tree of the block contains the link. */
  readonly usesLink: boolean;
}

/** Creates a chain of copies of `block`, numbered copy by copy. A hub is the last node. */
export function createChain(block: Instance, settings: ChainSettings): Instance {
  const { link, copyCount, topology } = settings;
  const getNode = createChainNumbering(block, settings);
  const hub = copyCount * block.nodeCount;
  const hubCount = topology === "hub" ? 1 : 0;
  const blockEndpoints = listEdges(block);
  const endpoints = allocateInt32Array(2 * (copyCount * (block.edgeCount + 1) - 1 + hubCount));
  const terminals = allocateInt32Array(copyCount * block.terminals.length);
  for (let copy = 0, endpointCount = 0, terminalCount = 0; copy < copyCount; copy++) {
    for (let i = 0; i < block.terminals.length; i++) {
      terminals[terminalCount++] = getNode(copy, block.terminals[i]);
    }
    for (let i = 0; i < blockEndpoints.length; i++) {
      endpoints[endpointCount++] = getNode(copy, blockEndpoints[i]);
    }
    if (copy === 0 && topology !== "hub") continue;
    endpoints[endpointCount++] = getNode(copy, link);
    endpoints[endpointCount++] =
      topology === "hub" ? hub : getNode(topology === "star" ? 0 : copy - 1, link);
  }
  return createInstance({ nodeCount: hub + hubCount, edges: endpoints, terminals });
}

/** Returns the function that maps a node of one copy of `block` to its number in the chain. */
export function createChainNumbering(
  { nodeCount, terminals, isTerminal }: Instance,
  { copyCount, terminalsFirst = false }: Pick<ChainSettings, "copyCount" | "terminalsFirst">,
): (copy: number, node: number) => number {
  if (!terminalsFirst) return (copy, node) => copy * nodeCount + node;
  // Both arrays are indexed by `isTerminal[node]`.
  const strides = [nodeCount - terminals.length, terminals.length];
  const nextNumbers = [copyCount * terminals.length, 0];
  const firstCopy = Int32Array.from(isTerminal, (flag) => nextNumbers[flag]++);
  return (copy, node) => firstCopy[node] + copy * strides[isTerminal[node]];
}

/**
 * Returns the optimum of a chain of m = `copyCount` copies of a block that has a terminal.
 *
 * Joining the copies' optimal trees by non-edges costs m(cost + 2) − 2. If a tree contains k of the
 * links, a path or a star saves at most k − 1 of that, and a hub saves k − 2. If `usesLink`, all m
 * links are free. Otherwise k links cost at least k, which is more than they save.
 */
export function computeChainOptimum(
  { cost, usesLink }: BlockOptimum,
  copyCount: number,
  topology: Topology,
): number {
  const saving = usesLink ? Math.max(copyCount - (topology === "hub" ? 2 : 1), 0) : 0;
  return copyCount * (cost + 2) - 2 - saving;
}
