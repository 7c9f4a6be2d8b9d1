import { DisjointSets, IntList } from "@steiner12/graph";
import type { Subgraph } from "./subgraph.ts";

/**
 * Finds the pieces into which a component of G[R ∪ S] falls without one node.
 *
 * It runs a breadth-first search from each neighbour of the node, one edge at a time in rotation
 * (Even and Shiloach, "An on-line edge-deletion problem", 1981). Two searches that meet are merged,
 * and a search that runs out of nodes has found a piece. It ends when only one search is left, so
 * it does not read the rest of the largest piece.
 */
export class CutSearch {
  /** One node of each piece that the last `countPieces` found, except for the largest piece. */
  readonly separatedNodes: IntList = new IntList();
  /** The number of steps of all calls. */
  stepCount = 0;
  private readonly graph: Subgraph;
  /** For each node, the search that reached it, or −1. */
  private readonly searchByNode: Int32Array;
  private readonly visitedNodes = new IntList();
  /** For each visited node, the index in `graph.neighbours` of its first unread edge. */
  private readonly cursors: Int32Array;
  /** The queue of each search is a linked list, so that two queues are merged in O(1). */
  private readonly nextInQueue: Int32Array;
  private readonly heads: Int32Array;
  private readonly tails: Int32Array;
  private readonly rotation: Int32Array;

  constructor(graph: Subgraph) {
    const nodeCount = graph.isChosen.length;
    this.graph = graph;
    this.searchByNode = new Int32Array(nodeCount).fill(-1);
    this.cursors = new Int32Array(nodeCount);
    this.nextInQueue = new Int32Array(nodeCount);
    this.heads = new Int32Array(nodeCount);
    this.tails = new Int32Array(nodeCount);
    this.rotation = new Int32Array(nodeCount);
  }

  /** Returns the number of pieces that the chosen neighbours of `cutNode` lie in without it. */
  countPieces(cutNode: number): number {
    const { graph, heads, tails, rotation, separatedNodes, visitedNodes } = this;
    const degree = graph.getDegree(cutNode);
    separatedNodes.clear();
    if (degree <= 1) return degree;
    const firstEdge = graph.offsets[cutNode];
    for (let search = 0; search < degree; search++) {
      const start = graph.neighbours[firstEdge + search];
      this.visitNode(start, search);
      heads[search] = start;
      tails[search] = start;
      rotation[search] = search;
    }

    const searches = new DisjointSets(degree);
    for (let runningCount = degree, rotationLength = degree; runningCount > 1;) {
      let retainedCount = 0;
      for (let i = 0; i < rotationLength && runningCount > 1; i++) {
        const search = rotation[i];
        if (!searches.isRoot(search)) continue;
        if (this.advanceSearch(search, searches, cutNode)) runningCount--;
        if (heads[search] >= 0) rotation[retainedCount++] = search;
        else separatedNodes.push(graph.neighbours[firstEdge + search]);
      }
      rotationLength = retainedCount;
    }
    while (visitedNodes.length > 0) this.searchByNode[visitedNodes.pop()] = -1;
    return separatedNodes.length + 1;
  }

  /** Takes one step of `search`, and returns whether it has ended or merged with another search. */
  private advanceSearch(search: number, searches: DisjointSets, cutNode: number): boolean {
    const { graph, heads, tails, nextInQueue, cursors, searchByNode } = this;
    const node = heads[search];
    this.stepCount++;
    if (cursors[node] === graph.chosenEnds[node]) {
      heads[search] = nextInQueue[node];
      return heads[search] < 0;
    }
    const neighbour = graph.neighbours[cursors[node]++];
    if (neighbour === cutNode) return false;
    if (searchByNode[neighbour] < 0) {
      this.visitNode(neighbour, search);
      nextInQueue[tails[search]] = neighbour;
      tails[search] = neighbour;
      return false;
    }
    const otherSearch = searches.find(searchByNode[neighbour]);
    if (otherSearch === search) return false;
    nextInQueue[tails[search]] = heads[otherSearch];
    const root = searches.link(search, otherSearch);
    heads[root] = node;
    tails[root] = tails[otherSearch];
    return true;
  }

  private visitNode(node: number, search: number): void {
    this.searchByNode[node] = search;
    this.cursors[node] = this.graph.offsets[node];
    this.nextInQueue[node] = -1;
    this.visitedNodes.push(node);
  }
}

/**
 * Returns what `CutSearch.countPieces` would for every chosen node, in linear time, by Hopcroft and
 * Tarjan's depth-first search for articulation points.
 */
export function countPiecesOfAllNodes(graph: Subgraph): Int32Array {
  const { isChosen, offsets, chosenEnds, neighbours } = graph;
  const pieceCounts = new Int32Array(isChosen.length);
  const discoveryTimes = new Int32Array(isChosen.length);
  const lowTimes = new Int32Array(isChosen.length);
  const cursors = offsets.slice();
  const path = new IntList();
  let time = 0;
  for (let root = 0; root < isChosen.length; root++) {
    if (isChosen[root] === 0 || discoveryTimes[root] > 0) continue;
    discoveryTimes[root] = lowTimes[root] = ++time;
    path.push(root);
    while (path.length > 0) {
      const node = path.items[path.length - 1];
      if (cursors[node] < chosenEnds[node]) {
        const neighbour = neighbours[cursors[node]++];
        if (discoveryTimes[neighbour] === 0) {
          discoveryTimes[neighbour] = lowTimes[neighbour] = ++time;
          // The piece that holds the parent.
          pieceCounts[neighbour] = 1;
          path.push(neighbour);
        }
        lowTimes[node] = Math.min(lowTimes[node], discoveryTimes[neighbour]);
      } else if (path.pop() !== root) {
        const parent = path.items[path.length - 1];
        lowTimes[parent] = Math.min(lowTimes[parent], lowTimes[node]);
        if (lowTimes[node] >= discoveryTimes[parent]) pieceCounts[parent]++;
      }
    }
  }
  return pieceCounts;
}
