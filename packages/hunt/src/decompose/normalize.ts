// The Path and Bridge steps of the paper's sections 3 and 4.2, in linear time.
import { type Instance, IntList, type Tree } from "@steiner12/graph";
import { EdgeRole, Forest, NO_ARC } from "./forest.ts";

/** A tree after the steps. */
export interface NormalizedTree {
  readonly forest: Forest;
  readonly pathStepCount: number;
  /** The removed edges, as indices into the tree's pairs, in the order of their removal. */
  readonly removedEdges: Int32Array;
}

/**
 * Prunes the branches without a terminal, and applies Path and Bridge steps until neither applies.
 *
 * A Bridge step needs three edges on each side of its edge. It applies only if no Path step does,
 * so every non-terminal has degree 3 or more, and a side with fewer than three edges is a pendant
 * fork. Sides only shrink, so an edge that fails the test never passes it later, and one pass over
 * the edges is enough.
 */
export function normalizeTree(instance: Instance, tree: Tree): NormalizedTree {
  const { isTerminal } = instance;
  const forest = new Forest(instance, tree.edges);
  const removedEdges = new IntList();
  let pathStepCount = 0;
  const pendingNodes: number[] = [];

  /** Removes the edge of `arc`, and continues through each non-terminal that this makes a leaf. */
  const removeBranch = (arc: number, role: EdgeRole): void => {
    for (;;) {
      forest.removeEdge(arc, role);
      removedEdges.push(arc >> 1);
      const target = forest.getTarget(arc);
      if (isTerminal[target] === 1) return;
      if (forest.getDegree(target) !== 1) return void pendingNodes.push(target);
      arc = forest.getFirstArc(target);
    }
  };
  const applyPathSteps = (): void => {
    for (let node = pendingNodes.pop(); node !== undefined; node = pendingNodes.pop()) {
      if (forest.getDegree(node) !== 2) continue;
      removeBranch(forest.getFirstArc(node), EdgeRole.path);
      removeBranch(forest.getFirstArc(node), EdgeRole.path);
      pathStepCount++;
    }
  };
  const allowsBridge = (node: number): boolean =>
    isTerminal[node] === 0 && !isPendantFork(instance, forest, node);

  const steinerNodes = tree.nodes.filter((node) => isTerminal[node] === 0);
  for (const node of steinerNodes) {
    if (forest.getDegree(node) === 1) removeBranch(forest.getFirstArc(node), EdgeRole.pruned);
  }
  for (const node of steinerNodes) {
    pendingNodes.push(node);
    applyPathSteps();
  }
  for (let arc = 0; arc < tree.edges.length; arc += 2) {
    const u = tree.edges[arc];
    const v = tree.edges[arc + 1];
    if (!forest.hasArc(arc) || isTerminal[v] === 1 || !allowsBridge(u) || !allowsBridge(v))
      continue;
    removeBranch(arc, EdgeRole.bridge);
    pendingNodes.push(u);
    applyPathSteps();
  }
  return { forest, pathStepCount, removedEdges: removedEdges.getView() };
}

/** Whether the non-terminal `node` has one non-terminal neighbour, and two groups that are leaves. */
export function isPendantFork({ isTerminal }: Instance, forest: Forest, node: number): boolean {
  if (forest.getDegree(node) !== 3) return false;
  let [terminalCount, leafCount] = [0, 0];
  for (let arc = forest.getFirstArc(node); arc !== NO_ARC; arc = forest.getNextArc(arc)) {
    const target = forest.getTarget(arc);
    terminalCount += isTerminal[target];
    if (forest.getDegree(target) === 1) leafCount++;
  }
  return terminalCount === 2 && leafCount === 2;
}
