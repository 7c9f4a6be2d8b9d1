import type { ReadonlyInt32Array } from "./arrays.ts";
import { InputError } from "../errors.ts";
import { RowBlocks } from "./row-blocks.ts";

/**
 * A simple undirected graph on the nodes 0 … nodeCount − 1, in compressed sparse row form. The *row*
 * of a node is the list of its neighbours, and all rows stand one after another in one array.
 */
export interface Adjacency {
  readonly nodeCount: number;
  readonly edgeCount: number;
  /** The neighbours of v are `neighbours[offsets[v]]` … `neighbours[offsets[v + 1] - 1]`. */
  readonly offsets: ReadonlyInt32Array;
  /** Each row is in ascending order, so that the order of the input's edges changes no result. */
  readonly neighbours: ReadonlyInt32Array;
}

/** Pairs of nodes, or the same flattened: u₀, v₀, u₁, v₁, … */
export type EdgeList = ReadonlyInt32Array | Iterable<readonly number[]>;

// These constants choose between a plain counting sort and the sort by blocks of row-blocks.ts. Both
// give the same rows, so the choice affects only the speed.
/** A list of up to this many endpoints fits in the processor's cache, where blocks gain nothing. */
const MAX_CACHED_ENDPOINTS = 1 << 17;
/** With fewer endpoints than this in an average block, setting up each block costs more than it saves. */
const MIN_BLOCK_ENDPOINTS = 256;
/** The number of indices at which `hasPoorLocality` samples the list of edges. */
const LOCALITY_SAMPLE_COUNT = 256;
/** Nodes whose numbers differ by at most this have rows close enough to stay in the cache together. */
const MAX_LOCAL_DISTANCE = 1 << 13;

/** Builds the rows, dropping self-loops and repeated edges. */
export function buildAdjacency(nodeCount: number, edges: EdgeList): Adjacency {
  checkNodeCount(nodeCount);
  const endpoints = flattenEdges(nodeCount, edges);
  const offsets = new Int32Array(nodeCount + 1);
  const neighbours = new Int32Array(endpoints.length);
  const blocks = new RowBlocks(nodeCount);
  const isLarge =
    endpoints.length > MAX_CACHED_ENDPOINTS &&
    endpoints.length > MIN_BLOCK_ENDPOINTS * blocks.blockCount;
  const totalLength =
    isLarge &&
    (endpoints.length > MAX_INSERTION_SORT_LENGTH * nodeCount || hasPoorLocality(endpoints))
      ? blocks.fillRows(endpoints, offsets, neighbours)
      : fillRows(endpoints, offsets, neighbours);
  const rows = totalLength < neighbours.length ? neighbours.subarray(0, totalLength) : neighbours;
  return { nodeCount, edgeCount: totalLength / 2, offsets, neighbours: rows };
}

/** The flat form of an edge list, with every endpoint checked to be a node. */
export function flattenEdges(nodeCount: number, edges: EdgeList): ReadonlyInt32Array {
  if (isFlat(edges)) {
    if (edges.length % 2 !== 0) {
      throw new InputError(`expected two endpoints for each edge, got ${edges.length} endpoints`);
    }
    for (let i = 0; i < edges.length; i++) {
      // A valid node passes this quick test, so the slower `checkNode` runs only to format the error.
      if (edges[i] >>> 0 !== edges[i] || edges[i] >= nodeCount) checkNode(nodeCount, edges[i]);
    }
    return edges;
  }
  const endpoints: number[] = [];
  for (const edge of edges) {
    if (!Array.isArray(edge) || edge.length < 2) {
      throw new InputError(`expected an edge as a pair of nodes, got ${JSON.stringify(edge)}`);
    }
    endpoints.push(checkNode(nodeCount, edge[0]), checkNode(nodeCount, edge[1]));
  }
  return Int32Array.from(endpoints);
}

function checkNodeCount(nodeCount: number): void {
  if (!Number.isInteger(nodeCount) || nodeCount < 0 || nodeCount >= 2 ** 31 - 1) {
    throw new InputError(`expected a node count from 0 to 2147483646, got ${nodeCount}`);
  }
}

/** Returns the value if it is a node of a graph of this size, and throws `InputError` otherwise. */
export function checkNode(nodeCount: number, node: unknown): number {
  if (typeof node === "number" && Number.isInteger(node) && node >= 0 && node < nodeCount) {
    return node;
  }
  const formattedNode = typeof node === "string" ? `"${node}"` : String(node);
  throw new InputError(`expected a node from 0 to ${nodeCount - 1}, got ${formattedNode}`);
}

/** Whether u and v share an edge. */
export function hasEdge(graph: Adjacency, u: number, v: number): boolean {
  return findEdgeIndex(graph, u, v) >= 0;
}

/** Where v stands in the row of u, as an index into `neighbours`, or −1. It is a binary search. */
export function findEdgeIndex({ offsets, neighbours }: Adjacency, u: number, v: number): number {
  let low = offsets[u];
  let high = offsets[u + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (neighbours[middle] === v) return middle;
    if (neighbours[middle] < v) low = middle + 1;
    else high = middle;
  }
  return -1;
}

/** Every edge once, flattened, with its smaller endpoint first and in ascending order. */
export function listEdges({ nodeCount, edgeCount, offsets, neighbours }: Adjacency): Int32Array {
  const endpoints = new Int32Array(2 * edgeCount);
  let length = 0;
  for (let u = 0; u < nodeCount; u++) {
    for (let i = offsets[u]; i < offsets[u + 1]; i++) {
      if (neighbours[i] < u) continue;
      endpoints[length++] = u;
      endpoints[length++] = neighbours[i];
    }
  }
  return endpoints;
}

function isFlat(edges: EdgeList): edges is ReadonlyInt32Array {
  return ArrayBuffer.isView(edges);
}

/**
 * Whether consecutive edges are often far apart in the numbering. If they are not, as in a grid that
 * is listed in order, the plain counting sort finds its rows still in the cache, and is faster.
 */
function hasPoorLocality(endpoints: ReadonlyInt32Array): boolean {
  const stride = Math.floor(endpoints.length / LOCALITY_SAMPLE_COUNT) | 1;
  let jumpCount = 0;
  for (let i = 2; i < endpoints.length; i += stride)
    if (Math.abs(endpoints[i] - endpoints[i - 2]) > MAX_LOCAL_DISTANCE) jumpCount++;
  return jumpCount > LOCALITY_SAMPLE_COUNT / 8;
}

/** Fills the rows by a counting sort, and returns their total length. */
function fillRows(
  endpoints: ReadonlyInt32Array,
  offsets: Int32Array,
  neighbours: Int32Array,
): number {
  for (let i = 0; i < endpoints.length; i++) offsets[endpoints[i]]++;
  for (let v = 1; v < offsets.length; v++) offsets[v] += offsets[v - 1];
  for (let i = endpoints.length - 1; i >= 0; i--)
    neighbours[--offsets[endpoints[i]]] = endpoints[i ^ 1];
  return simplifyRows(offsets, neighbours);
}

/** Sorts each row and closes the gaps that loops and repeats leave. Returns the new length. */
function simplifyRows(offsets: Int32Array, neighbours: Int32Array): number {
  let totalLength = 0;
  for (let v = 0; v + 1 < offsets.length; v++) {
    const start = offsets[v];
    const end = offsets[v + 1];
    sortRow(neighbours, start, end);
    offsets[v] = totalLength;
    for (let i = start, previous = -1; i < end; i++) {
      const w = neighbours[i];
      if (w !== v && w !== previous) neighbours[totalLength++] = w;
      previous = w;
    }
  }
  offsets[offsets.length - 1] = totalLength;
  return totalLength;
}

/** Up to this length, an insertion sort is faster than making a subarray for the built-in sort. */
const MAX_INSERTION_SORT_LENGTH = 32;

function sortRow(items: Int32Array, start: number, end: number): void {
  if (end - start > MAX_INSERTION_SORT_LENGTH) {
    items.subarray(start, end).sort();
    return;
  }
  for (let i = start + 1; i < end; i++) {
    const item = items[i];
    let j = i;
    for (; j > start && items[j - 1] > item; j--) items[j] = items[j - 1];
    items[j] = item;
  }
}
