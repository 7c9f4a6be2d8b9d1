import { checkNode, InputError, type ReadonlyInt32Array } from "@steiner12/graph";

/** Triples of nodes, or the same flattened: u₀, v₀, w₀, u₁, v₁, w₁, … */
export type TripleList = ReadonlyInt32Array | Iterable<readonly number[]>;

/** Triple t has the corners 3t, 3t + 1 and 3t + 2, and `nodes` holds the node at each corner. */
export interface Triples {
  readonly nodeCount: number;
  readonly count: number;
  readonly nodes: ReadonlyInt32Array;
}

/** Some of the caller's triples, with their nodes renumbered. */
export interface Subproblem extends Triples {
  /** Each triple's index in the caller's list. */
  readonly originalIndices: ReadonlyInt32Array;
}

export const NONE = -1;

export function getTriple(corner: number): number {
  return (corner / 3) | 0;
}

/** The next corner of the same triple. The first corner follows the last. */
export function getNextCorner(corner: number): number {
  return corner % 3 === 2 ? corner - 2 : corner + 1;
}

/** Such a triple is a cycle by itself, so it can never be chosen. */
export function hasRepeatedNode({ nodes }: Triples, t: number): boolean {
  const u = nodes[3 * t];
  const v = nodes[3 * t + 1];
  const w = nodes[3 * t + 2];
  return u === v || v === w || w === u;
}

/** Flattens a caller's triples, and throws an `InputError` if they are not triples of nodes. */
export function validateTriples(nodeCount: number, list: TripleList): Triples {
  if (!Number.isInteger(nodeCount) || nodeCount < 0 || nodeCount >= 2 ** 30) {
    throw new InputError(`expected a node count from 0 to ${2 ** 30 - 1}, got ${nodeCount}`);
  }
  const nodes = isFlat(list) ? list : flattenTriples(nodeCount, list);
  if (nodes.length % 3 !== 0) {
    throw new InputError(`expected three nodes for each triple, got ${nodes.length} nodes`);
  }
  for (let corner = 0; corner < nodes.length; corner++) {
    // `checkNode` words the error, but it is slow, so it is called only when this test fails.
    const node = nodes[corner];
    if (node >>> 0 !== node || node >= nodeCount) checkNode(nodeCount, node);
  }
  return { nodeCount, count: nodes.length / 3, nodes };
}

function isFlat(list: TripleList): list is ReadonlyInt32Array {
  return ArrayBuffer.isView(list);
}

function flattenTriples(nodeCount: number, list: Iterable<readonly number[]>): Int32Array {
  const nodes: number[] = [];
  for (const triple of list) {
    if (!Array.isArray(triple) || triple.length !== 3) {
      throw new InputError(`expected a triple of nodes, got ${JSON.stringify(triple)}`);
    }
    for (const node of triple) nodes.push(checkNode(nodeCount, node));
  }
  return Int32Array.from(nodes);
}

/** Indices sorted by key. Those with key k are in `items` from `offsets[k]` to `offsets[k + 1]`. */
export interface Buckets {
  readonly offsets: Int32Array;
  readonly items: Int32Array;
}

/** Sorts the indices of `keys` by their key, with a counting sort. */
export function sortIntoBuckets(keys: ReadonlyInt32Array, keyCount: number): Buckets {
  const offsets = new Int32Array(keyCount + 1);
  for (let i = 0; i < keys.length; i++) offsets[keys[i]]++;
  for (let key = 1; key <= keyCount; key++) offsets[key] += offsets[key - 1];
  const items = new Int32Array(keys.length);
  for (let i = keys.length - 1; i >= 0; i--) items[--offsets[keys[i]]] = i;
  return { offsets, items };
}

/**
 * Copies the selected triples, and renumbers their nodes. If `partition` gives each triple a
 * number, triples with different numbers share no node in the copy: a common node is split. The
 * triples of one partition must then be next to each other in `selectedTriples`.
 */
export function createSubproblem(
  source: Triples | Subproblem,
  selectedTriples: ReadonlyInt32Array,
  partition?: ReadonlyInt32Array,
): Subproblem {
  const nodes = new Int32Array(3 * selectedTriples.length);
  const newIndices = new Int32Array(source.nodeCount).fill(NONE);
  let nodeCount = 0;
  for (let i = 0, partitionStart = 0; i < selectedTriples.length; i++) {
    const t = selectedTriples[i];
    if (partition && i > 0 && partition[t] !== partition[selectedTriples[i - 1]])
      partitionStart = nodeCount;
    for (let j = 0; j < 3; j++) {
      const v = source.nodes[3 * t + j];
      if (newIndices[v] < partitionStart) newIndices[v] = nodeCount++;
      nodes[3 * i + j] = newIndices[v];
    }
  }
  const originalIndices =
    "originalIndices" in source
      ? selectedTriples.map((t) => source.originalIndices[t])
      : selectedTriples;
  return { nodeCount, count: selectedTriples.length, nodes, originalIndices };
}
