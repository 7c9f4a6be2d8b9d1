import { checkNode } from "./structures/adjacency.ts";
import { IntList, type ReadonlyInt32Array } from "./structures/arrays.ts";
import { getDistance, type Instance, listMarkedNodes } from "./instance.ts";

/** A solution. Each of its edges is an edge of the graph (distance 1) or a non-edge (distance 2). */
export interface Tree {
  /** The terminals and the non-terminals that it uses, in ascending order. */
  readonly nodes: ReadonlyInt32Array;
  /** Flattened pairs of nodes, in the order that the solver gave. */
  readonly edges: ReadonlyInt32Array;
  readonly cost: number;
}

/** Adds up the cost of flattened pairs of nodes. Only `verifyTree` checks that they form a tree. */
export function createTreeFromEdges(instance: Instance, edges: ReadonlyInt32Array): Tree {
  const isUsed = instance.isTerminal.slice();
  let cost = 0;
  for (let i = 0; i < edges.length; i += 2) {
    isUsed[edges[i]] = 1;
    isUsed[edges[i + 1]] = 1;
    cost += getDistance(instance, edges[i], edges[i + 1]);
  }
  return { nodes: listMarkedNodes(isUsed), edges, cost };
}

/**
 * A cheapest tree on exactly the terminals R and the given non-terminals S. It costs |R| + |S| +
 * components(G[R ∪ S]) − 2. No useless node is pruned, so a solver is charged for the set that it chose.
 */
export function createTreeFromSteinerNodes(
  instance: Instance,
  steinerNodes: Iterable<number>,
): Tree {
  const { offsets, neighbours, terminals } = instance;
  const isPending = instance.isTerminal.slice();
  for (const v of steinerNodes) isPending[checkNode(instance.nodeCount, v)] = 1;
  const nodes = listMarkedNodes(isPending);
  const edges = new IntList(2 * nodes.length);
  const queue = new Int32Array(nodes.length);
  let [head, tail, cost] = [0, 0, 0];

  // Terminals come first, so that non-edges join terminals wherever they can.
  for (const roots of [terminals, nodes]) {
    for (let r = 0; r < roots.length; r++) {
      if (isPending[roots[r]] === 0) continue;
      if (tail > 0) {
        edges.push(queue[0]);
        edges.push(roots[r]);
        cost += 2;
      }
      isPending[roots[r]] = 0;
      for (queue[tail++] = roots[r]; head < tail; head++) {
        const u = queue[head];
        for (let i = offsets[u]; i < offsets[u + 1]; i++) {
          const v = neighbours[i];
          if (isPending[v] === 0) continue;
          isPending[v] = 0;
          queue[tail++] = v;
          edges.push(u);
          edges.push(v);
          cost++;
        }
      }
    }
  }
  return { nodes, edges: edges.getView(), cost };
}

/** The same tree without the branches that lead to no terminal. */
export function pruneLeaves(instance: Instance, tree: Tree): Tree {
  const { edges } = tree;
  const degree = new Int32Array(instance.nodeCount);
  // The XOR of a node's neighbours is its one neighbour once it is a leaf.
  const neighbourXor = new Int32Array(instance.nodeCount);
  for (let i = 0; i < edges.length; i++) {
    degree[edges[i]]++;
    neighbourXor[edges[i]] ^= edges[i ^ 1];
  }
  for (let leaf of tree.nodes) {
    while (degree[leaf] === 1 && instance.isTerminal[leaf] === 0) {
      const next = neighbourXor[leaf];
      degree[leaf] = 0;
      degree[next]--;
      neighbourXor[next] ^= leaf;
      leaf = next;
    }
  }
  const remainingEdges = edges.filter(
    (endpoint, i) => degree[endpoint] > 0 && degree[edges[i ^ 1]] > 0,
  );
  return createTreeFromEdges(instance, remainingEdges);
}

/** The non-terminals that a tree uses. */
export function listSteinerNodes(instance: Instance, tree: Tree): Int32Array {
  return tree.nodes.filter((v) => instance.isTerminal[v] === 0);
}
