// The verifier imports only a type, and no code. If it shared a function with the solvers, a bug in
// that function could both produce a wrong tree and accept it.
import type { Instance } from "./instance.ts";

/** What a solver or a file states about a tree. Every field that is present is checked. */
export interface ClaimedTree {
  /** Flattened pairs of nodes. */
  readonly edges: ArrayLike<number>;
  /** The stated distance of each pair. */
  readonly distances?: ArrayLike<number>;
  readonly nodes?: ArrayLike<number>;
  readonly cost?: number;
}

/** The verifier's answer: the tree's true cost, or the first error that it found. */
export type VerificationResult =
  | { readonly valid: true; readonly cost: number }
  | { readonly valid: false; readonly reason: string };

type NodeFormatter = (node: number) => string;

/** Checks that the pairs form one tree that holds every terminal, and computes its cost. */
export function verifyTree(
  instance: Instance,
  claimedTree: ClaimedTree,
  formatNode: NodeFormatter = String,
): VerificationResult {
  const error =
    findInvalidNode(instance, claimedTree) ?? findStructureError(instance, claimedTree, formatNode);
  if (error !== undefined) return { valid: false, reason: error };

  const { edges, distances } = claimedTree;
  let cost = 0;
  for (let i = 0; i < edges.length; i += 2) {
    const actual = computeDistance(instance, edges[i], edges[i + 1]);
    if (distances !== undefined && distances[i / 2] !== actual) {
      const pair = `${formatNode(edges[i])} and ${formatNode(edges[i + 1])}`;
      return { valid: false, reason: `${pair} are at distance ${actual}, not ${distances[i / 2]}` };
    }
    cost += actual;
  }
  if (claimedTree.cost !== undefined && claimedTree.cost !== cost) {
    return { valid: false, reason: `the tree costs ${cost}, not the stated ${claimedTree.cost}` };
  }
  return { valid: true, cost };
}

function findInvalidNode({ nodeCount }: Instance, claimedTree: ClaimedTree): string | undefined {
  if (claimedTree.edges.length % 2 !== 0) return "the last edge has only one endpoint";
  for (const list of [claimedTree.edges, claimedTree.nodes ?? []]) {
    for (let i = 0; i < list.length; i++) {
      const v = list[i];
      if (!Number.isInteger(v) || v < 0 || v >= nodeCount) return `${v} is not a node`;
    }
  }
  return undefined;
}

function findStructureError(
  { nodeCount, terminals }: Instance,
  { edges, nodes }: ClaimedTree,
  formatNode: NodeFormatter,
): string | undefined {
  const parent = new Int32Array(nodeCount);
  for (let v = 0; v < nodeCount; v++) parent[v] = v;
  const findRoot = (v: number): number => {
    while (parent[v] !== v) {
      parent[v] = parent[parent[v]];
      v = parent[v];
    }
    return v;
  };
  for (let i = 0; i < edges.length; i += 2) {
    const a = findRoot(edges[i]);
    const b = findRoot(edges[i + 1]);
    if (a === b)
      return `the pair ${formatNode(edges[i])}, ${formatNode(edges[i + 1])} closes a cycle`;
    parent[a] = b;
  }

  const members: ArrayLike<number>[] = [terminals, edges, nodes ?? []];
  const firstNode = members.find((list) => list.length > 0)?.[0] ?? 0;
  for (const list of members) {
    for (let i = 0; i < list.length; i++) {
      if (findRoot(list[i]) === findRoot(firstNode)) continue;
      const kind = list === terminals ? "terminal" : "node";
      return `${kind} ${formatNode(list[i])} is not joined to ${formatNode(firstNode)}`;
    }
  }

  if (nodes === undefined) return undefined;
  const isListed = new Uint8Array(nodeCount);
  for (let i = 0; i < nodes.length; i++) isListed[nodes[i]] = 1;
  for (const list of [terminals, edges]) {
    for (let i = 0; i < list.length; i++) {
      if (isListed[list[i]] === 0)
        return `${formatNode(list[i])} is missing from the list of nodes`;
    }
  }
  return undefined;
}

/**
 * The distance of u and v. It scans the neighbours of the one that has fewer, so that all the pairs of
 * a tree together take time linear in the size of the graph.
 */
function computeDistance({ offsets, neighbours }: Instance, u: number, v: number): number {
  const from = offsets[u + 1] - offsets[u] <= offsets[v + 1] - offsets[v] ? u : v;
  const to = from === u ? v : u;
  for (let i = offsets[from]; i < offsets[from + 1]; i++) if (neighbours[i] === to) return 1;
  return 2;
}
