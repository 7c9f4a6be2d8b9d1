// The helpers that several generators share. A list of edges is flat: it contains each edge's two endpoints.
import {
  createInstance,
  type Instance,
  IntList,
  type Random,
  randomBelow,
  shuffle,
} from "@steiner12/graph";

/** Returns the nodes 0 … count − 1. */
function listFirstNodes(count: number): Int32Array {
  const nodes = new Int32Array(count);
  for (let v = 0; v < count; v++) nodes[v] = v;
  return nodes;
}

/** Returns the nodes 0 … count − 1 in a uniformly random order. */
export function shuffleNodes(random: Random, count: number): Int32Array {
  return shuffle(random, listFirstNodes(count));
}

/** Appends the edge uv to a flat list of edges. */
export function addEdge(endpoints: IntList, u: number, v: number): void {
  endpoints.push(u);
  endpoints.push(v);
}

/** Returns the instance with these edges whose terminals are the nodes 0 … terminalCount − 1. */
export function createInstanceWithFirstTerminals(
  nodeCount: number,
  terminalCount: number,
  endpoints: IntList,
): Instance {
  return createInstance({
    nodeCount,
    edges: endpoints.getView(),
    terminals: listFirstNodes(terminalCount),
  });
}

/** Draws k different nodes from 0 … count − 1 in O(k) time, by k steps of a Fisher–Yates shuffle. */
export class NodeSampler {
  private readonly random: Random;
  private readonly nodes: Int32Array;

  constructor(random: Random, count: number) {
    this.random = random;
    this.nodes = listFirstNodes(count);
  }

  /** Adds an edge from the centre to each of `count` different nodes of the pool. */
  attachRandomNodes(endpoints: IntList, centre: number, count: number): void {
    const { nodes, random } = this;
    for (let i = 0; i < count; i++) {
      const j = i + randomBelow(random, nodes.length - i);
      const sampledNode = nodes[j];
      nodes[j] = nodes[i];
      nodes[i] = sampledNode;
      addEdge(endpoints, centre, sampledNode);
    }
  }
}

/**
 * Returns the edges of G(n,p). The number of pairs between one edge and the next has a geometric
 * distribution, so that number is drawn and skipped. The time is then linear in the graph's size.
 */
export function sampleGnpEdges(random: Random, nodeCount: number, p: number): Int32Array {
  const expectedEdgeCount = p * countPairs(nodeCount);
  if (!(expectedEdgeCount > 0)) return new Int32Array(0);
  const endpoints = new IntList(2 * computeUpperQuantile(expectedEdgeCount));
  const logNonEdgeProbability = Math.log1p(-Math.min(p, 1));
  for (let u = -1, v = 1; ;) {
    u += 1 + Math.floor(Math.log(1 - random()) / logNonEdgeProbability);
    while (u >= v && v < nodeCount) u -= v++;
    if (v === nodeCount) return endpoints.getView();
    addEdge(endpoints, u, v);
  }
}

/**
 * Returns the edges of G(n,m) with this mean degree. It draws a slightly denser G(n,p), and deletes
 * random edges until m are left. Every set of m edges is then equally likely, and no hash set
 * of the edges is needed.
 */
export function sampleGnmEdges(random: Random, nodeCount: number, degree: number): Int32Array {
  const length = 2 * Math.round((nodeCount * degree) / 2);
  const p = computeUpperQuantile(length / 2) / Math.max(countPairs(nodeCount), 1);
  let endpoints: Int32Array = new Int32Array(0);
  while (endpoints.length < length) endpoints = sampleGnpEdges(random, nodeCount, Math.min(p, 1));
  for (let last = endpoints.length - 2; last >= length; last -= 2) {
    endpoints.copyWithin(2 * randomBelow(random, last / 2 + 1), last, last + 2);
  }
  return endpoints.subarray(0, length);
}

/** Adds G(n,m) of this mean degree on the nodes `from` … `to` − 1. Returns the edge count. */
export function addRandomEdges(
  random: Random,
  endpoints: IntList,
  { from, to, degree }: { from: number; to: number; degree: number },
): number {
  const addedEndpoints = sampleGnmEdges(random, to - from, degree);
  for (let i = 0; i < addedEndpoints.length; i++) endpoints.push(from + addedEndpoints[i]);
  return addedEndpoints.length / 2;
}

function countPairs(nodeCount: number): number {
  return (nodeCount * (nodeCount - 1)) / 2;
}

/** Returns a count that a binomial of this mean rarely exceeds: four standard deviations more. */
function computeUpperQuantile(mean: number): number {
  return Math.ceil(mean + 4 * Math.sqrt(mean) + 4);
}
