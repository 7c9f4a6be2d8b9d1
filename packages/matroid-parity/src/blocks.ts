// This is Hopcroft and Tarjan's depth-first search for blocks, in O(n + m) time. It runs on the
// incidence graph, which joins each triple to its three nodes. It splits that graph only at nodes,
// never at a triple, because whether such a triple is chosen affects the choices on all its sides.
import { IntList, type TimeLimit } from "@steiner12/graph";
import {
  type Buckets,
  sortIntoBuckets,
  validateTriples,
  hasRepeatedNode,
  NONE,
  getTriple,
  type TripleList,
  type Triples,
} from "./triples.ts";

/**
 * Each triple's block, numbered from 0 without gaps. No cycle has triples of two blocks, so blocks
 * can be solved one by one. A triple with a repeated node is a block of its own.
 *
 * @internal
 */
export function findTripleBlocks(
  nodeCount: number,
  triples: TripleList,
  timeLimit?: TimeLimit,
): Int32Array {
  return computeBlocks(validateTriples(nodeCount, triples), timeLimit);
}

/**
 * `findTripleBlocks` for validated triples. If `timeLimit` is reached, the result is incomplete.
 */
export function computeBlocks(triples: Triples, timeLimit?: TimeLimit): Int32Array {
  return new BlockSearch(triples).findBlocks(timeLimit);
}

/** A frame of the search's stack holds a vertex, its next neighbour to try, and its low link. */
const [VERTEX, CURSOR, LOW_LINK, FRAME_LENGTH] = [0, 1, 2, 3];
/** A vertex with this discovery time is never entered, and lowers no low link. */
const EXCLUDED = 2 ** 31 - 1;

/**
 * The vertices of this search are the nodes, and after them the triples. The low link of a vertex is
 * the earliest discovery time among the vertices that are adjacent to its subtree. It is kept on the
 * stack, because an array by vertex would cost a cache miss for each visit.
 */
class BlockSearch {
  private readonly triples: Triples;
  private readonly corners: Buckets;
  /** For each vertex, its position in the order of discovery, counted from 1, or 0 before that. */
  private readonly discoveryTime: Int32Array;
  private readonly stack = new IntList();
  private readonly unassignedVertices = new IntList();
  private readonly block: Int32Array;
  private time = 0;
  private blockCount = 0;

  constructor(triples: Triples) {
    this.triples = triples;
    this.corners = sortIntoBuckets(triples.nodes, triples.nodeCount);
    this.discoveryTime = new Int32Array(triples.nodeCount + triples.count);
    this.block = new Int32Array(triples.count).fill(NONE);
  }

  findBlocks(timeLimit?: TimeLimit): Int32Array {
    const { triples, discoveryTime, stack } = this;
    for (let t = 0; t < triples.count; t++) {
      if (!hasRepeatedNode(triples, t)) continue;
      this.block[t] = this.blockCount++;
      discoveryTime[triples.nodeCount + t] = EXCLUDED;
    }
    for (let root = 0; root < triples.nodeCount; root++) {
      if (discoveryTime[root] === 0) this.enterVertex(root);
      while (stack.length > 0) {
        if (timeLimit?.isReachedAfter(1)) return this.block;
        const frame = stack.length - FRAME_LENGTH;
        const neighbour = this.getNextNeighbour(frame);
        if (neighbour === NONE) this.leaveVertex();
        else if (discoveryTime[neighbour] === 0) this.enterVertex(neighbour);
        else this.lowerLowLink(frame, discoveryTime[neighbour]);
      }
    }
    return this.block;
  }

  private getNextNeighbour(frame: number): number {
    const { nodeCount, nodes } = this.triples;
    const { offsets, items } = this.corners;
    const vertex = this.stack.items[frame + VERTEX];
    const cursor = this.stack.items[frame + CURSOR]++;
    if (vertex >= nodeCount) return cursor < 3 ? nodes[3 * (vertex - nodeCount) + cursor] : NONE;
    const index = offsets[vertex] + cursor;
    return index < offsets[vertex + 1] ? nodeCount + getTriple(items[index]) : NONE;
  }

  private lowerLowLink(frame: number, time: number): void {
    const { items } = this.stack;
    items[frame + LOW_LINK] = Math.min(items[frame + LOW_LINK], time);
  }

  private enterVertex(vertex: number): void {
    this.discoveryTime[vertex] = ++this.time;
    this.stack.push(vertex);
    this.stack.push(0);
    this.stack.push(this.time);
    if (vertex >= this.triples.nodeCount)
      this.unassignedVertices.push(vertex - this.triples.nodeCount);
  }

  private leaveVertex(): void {
    const { stack, block } = this;
    stack.length -= FRAME_LENGTH;
    if (stack.length === 0) return;
    const lowLink = stack.items[stack.length + LOW_LINK];
    const t = stack.items[stack.length + VERTEX] - this.triples.nodeCount;
    const parentFrame = stack.length - FRAME_LENGTH;
    this.lowerLowLink(parentFrame, lowLink);
    if (t < 0 || lowLink < this.discoveryTime[stack.items[parentFrame + VERTEX]]) return;
    while (block[t] === NONE) block[this.unassignedVertices.pop()] = this.blockCount;
    this.blockCount++;
  }
}
