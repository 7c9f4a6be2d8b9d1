import { IntList, type TimeLimit } from "@steiner12/graph";
import { DependenceGraph } from "./dependence-graph.ts";
import { PathSearch } from "./path-search.ts";
import type { Selection } from "./selection.ts";
import { TripleComponents } from "./triple-components.ts";
import { type Subproblem, createSubproblem, type Triples } from "./triples.ts";

/**
 * Augments the forest until it has `enough` triples or is maximum. Returns whether it is proven
 * maximum.
 */
export function augmentFully(
  subproblem: Subproblem,
  selection: Selection,
  timeLimit: TimeLimit,
  { enough = Infinity, onProgress }: { enough?: number; onProgress?: (size: number) => void },
): boolean {
  for (;;) {
    const unresolvedComponents = new TripleComponents(
      subproblem,
      selection.restrictTo(subproblem),
    ).listUnresolvedTriples();
    if (unresolvedComponents.length === 0) return true;
    if (selection.size >= enough || timeLimit.isReached()) return false;
    onProgress?.(selection.size);
    subproblem = createSubproblem(subproblem, unresolvedComponents);
    if (timeLimit.isReachedAfter(subproblem.count)) return false;
    const { exchangedTriples, unresolvedTriples } = augmentForest(
      subproblem,
      selection.restrictTo(subproblem),
      enough - selection.size,
      timeLimit,
    );
    for (const t of exchangedTriples) selection.flip(subproblem.originalIndices[t]);
    if (timeLimit.wasReached) return false;
    subproblem = createSubproblem(subproblem, unresolvedTriples);
  }
}

export interface AugmentationRound {
  /** The triples that enter or leave the forest. */
  readonly exchangedTriples: Int32Array;
  /** The triples of the components where the search has not proven the forest maximum. */
  readonly unresolvedTriples: Int32Array;
}

/** Runs one search for augmenting paths, which gains up to `limit` triples. */
export function augmentForest(
  triples: Triples,
  isChosen: Uint8Array,
  limit: number,
  timeLimit: TimeLimit,
): AugmentationRound {
  const { nodeCount, count, nodes } = triples;
  const graph = new DependenceGraph(triples, isChosen);
  const { root } = graph.forest;
  const paths = new PathSearch(graph, count).findPaths(limit, timeLimit);
  const hasGained = new Uint8Array(nodeCount);
  const exchangedTriples = new IntList();
  for (const t of selectCompatiblePaths(graph, paths).flat()) {
    if (t < count) exchangedTriples.push(t);
    else hasGained[root[t - count]] = 1;
  }
  const wasInterrupted = timeLimit.wasReached || paths.length >= limit;
  const unresolvedTriples = new IntList();
  for (let t = 0; t < count; t++) {
    if (wasInterrupted || hasGained[root[nodes[3 * t]]]) unresolvedTriples.push(t);
  }
  return {
    exchangedTriples: exchangedTriples.getView(),
    unresolvedTriples: unresolvedTriples.getView(),
  };
}

/**
 * Picks augmenting paths that can be applied together. Each path is valid alone. Several are valid
 * together if they have an order in which no path removes a triple from a cycle that a later path
 * closes. So a path is kept if it can go before all those kept so far, or after all of them.
 */
function selectCompatiblePaths(graph: DependenceGraph, paths: readonly number[][]): number[][] {
  const isRemoved = new Uint8Array(graph.size);
  const isOnCycle = new Uint8Array(graph.size);
  const cycles = new IntList();
  return paths.filter((path) => {
    cycles.length = 0;
    for (const t of path) if (graph.isUnchosen(t)) listCycles(graph, t, cycles);
    const removedTriples = path.filter((t) => !graph.isUnchosen(t));
    if (removedTriples.some((t) => isOnCycle[t]) && cycles.getView().some((t) => isRemoved[t]))
      return false;
    for (const t of removedTriples) isRemoved[t] = 1;
    for (const t of cycles.getView()) isOnCycle[t] = 1;
    return true;
  });
}

/** Lists the triples and singletons on the two cycles that an unchosen triple closes. */
function listCycles(graph: DependenceGraph, t: number, list: IntList): void {
  for (const corner of [3 * t, 3 * t + 1]) {
    graph.clear();
    graph.addNeighbours(corner);
    for (let i = 0; i < graph.touchedTriples.length; i++) list.push(graph.touchedTriples.items[i]);
  }
}
