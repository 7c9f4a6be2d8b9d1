import {
  allocateInt32Array,
  createChain,
  createInstance,
  listEdges,
  type Instance,
  type Topology,
} from "@steiner12/graph";

export type Edge = readonly [number, number];

/**
 * A small instance whose copies can be linked into a chain. A move creates a new block, so the
 * fields are ordinary arrays, which are cheap to copy.
 */
export interface Block {
  readonly isTerminal: readonly boolean[];
  readonly edges: readonly Edge[];
  /** The non-terminal at which copies are linked, or −1 if there is none. */
  readonly link: number;
  readonly topology: Topology;
}

/** The longest chain that the search scores. Its ratio is already close to the limit. */
const MAX_COPY_COUNT = 16;
/** A large block gets fewer copies, so that its chain can be drawn. */
export const MAX_CHAIN_SIZE = { nodeCount: 500, edgeCount: 4000 } as const;

/** Converts `instance` to a block. The default link is its first non-terminal. */
export function toBlock(instance: Instance, link: number = instance.isTerminal.indexOf(0)): Block {
  const endpoints = listEdges(instance);
  const getEdge = (index: number): Edge => [endpoints[2 * index], endpoints[2 * index + 1]];
  return {
    isTerminal: Array.from(instance.isTerminal, Boolean),
    edges: Array.from({ length: instance.edgeCount }, (_, index) => getEdge(index)),
    link,
    topology: "path",
  };
}

/** Returns the block alone if `copyCount` is 1, and otherwise its chain. */
export function toInstance(block: Block, copyCount = 1, terminalsFirst = false): Instance {
  const { isTerminal, edges, link, topology } = block;
  const endpoints = allocateInt32Array(2 * edges.length);
  for (let i = 0; i < edges.length; i++) {
    endpoints[2 * i] = edges[i][0];
    endpoints[2 * i + 1] = edges[i][1];
  }
  const terminals: number[] = [];
  for (let v = 0; v < isTerminal.length; v++) if (isTerminal[v]) terminals.push(v);
  const instance = createInstance({ nodeCount: isTerminal.length, edges: endpoints, terminals });
  if (copyCount === 1) return instance;
  return createChain(instance, { link, copyCount, topology, terminalsFirst });
}

/** Returns the number of copies in the longest chain of `block` that is scored or saved. */
export function getMaxCopyCount({ isTerminal, edges, link }: Block): number {
  if (link < 0) return 1;
  const copyCount = Math.min(
    MAX_COPY_COUNT,
    // One node is reserved for the hub.
    (MAX_CHAIN_SIZE.nodeCount - 1) / isTerminal.length,
    MAX_CHAIN_SIZE.edgeCount / edges.length,
  );
  return Math.max(1, Math.floor(copyCount));
}

export function listNodes({ isTerminal }: Block): number[] {
  return isTerminal.map((_, v) => v);
}

export function listTerminals(block: Block): number[] {
  return listNodes(block).filter((v) => block.isTerminal[v]);
}

export function listNonTerminals(block: Block): number[] {
  return listNodes(block).filter((v) => !block.isTerminal[v]);
}

/**
 * Returns the block that the nodes of `order` induce, numbered in that order. If `order` omits the
 * link, the first non-terminal becomes the link.
 */
export function renumberBlock(block: Block, order: readonly number[]): Block {
  const isTerminal = order.map((v) => block.isTerminal[v]);
  const edges = block.edges
    .map(([u, v]): Edge => [order.indexOf(u), order.indexOf(v)])
    .filter(([u, v]) => u >= 0 && v >= 0);
  const link = order.includes(block.link) ? order.indexOf(block.link) : isTerminal.indexOf(false);
  return { isTerminal, edges, link, topology: block.topology };
}
