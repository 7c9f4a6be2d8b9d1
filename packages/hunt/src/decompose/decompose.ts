// Cuts a tree into the stars and comets of the paper's Lemma 6, and accounts for its cost.
import type { Instance, Tree } from "@steiner12/graph";
import { EdgeRole, type Forest, NO_ARC } from "./forest.ts";
import { isPendantFork, normalizeTree } from "./normalize.ts";

/** The (a,b)-comets of one shape. A star has a = 0. */
export interface ComponentClass {
  /** The number of forks. */
  readonly a: number;
  /** The number of groups that are adjacent to the centre. */
  readonly b: number;
  readonly centres: number[];
}

/**
 * The parts of a tree. A tree of non-edges costs `nonEdgeTreeCost`. Each component saves a + b − 2
 * of that, each terminal edge and each bridge saves 1, and `excessCost` is lost again.
 */
export interface Decomposition {
  readonly nonEdgeTreeCost: number;
  /** In ascending order of a, and then of b. */
  readonly components: readonly ComponentClass[];
  readonly terminalEdgeCount: number;
  readonly bridgeCount: number;
  readonly pathCount: number;
  /**
   * The cost of the non-terminals that connect no terminals, plus k − 2 for each path of k edges.
   * It is 0 for an optimal tree.
   */
  readonly excessCost: number;
  /** The `EdgeRole` of each pair of the tree. */
  readonly edgeRoles: Uint8Array;
}

/** Decomposes `tree` in time that is about linear in its size. */
export function decomposeTree(instance: Instance, tree: Tree): Decomposition {
  const { forest, pathStepCount } = normalizeTree(instance, tree);
  const components = classifyComponents(instance, tree, forest);
  const countEdges = (role: EdgeRole): number =>
    forest.roles.reduce((count, edgeRole) => count + Number(edgeRole === role), 0);
  const terminalEdgeCount = countEdges(EdgeRole.terminalEdge);
  const bridgeCount = countEdges(EdgeRole.bridge);
  const nonEdgeTreeCost = 2 * Math.max(instance.terminals.length - 1, 0);
  const saving = components.reduce(
    (sum, component) => sum + component.centres.length * computeSaving(component),
    terminalEdgeCount + bridgeCount,
  );
  return {
    nonEdgeTreeCost,
    components,
    terminalEdgeCount,
    bridgeCount,
    pathCount: pathStepCount,
    excessCost: tree.cost - (nonEdgeTreeCost - saving),
    edgeRoles: forest.roles,
  };
}

/** Returns what one component saves against non-edges between its groups. */
export function computeSaving({ a, b }: ComponentClass): number {
  return a + b - 2;
}

/** Returns a name such as "3-star" or "(1,3)-comet". */
export function formatComponentName({ a, b }: ComponentClass): string {
  return a === 0 ? `${b}-star` : `(${a},${b})-comet`;
}

function classifyComponents(instance: Instance, tree: Tree, forest: Forest): ComponentClass[] {
  const { isTerminal } = instance;
  const classes = new Map<number, ComponentClass>();
  for (const node of tree.nodes) {
    if (isTerminal[node] === 1 || forest.getDegree(node) === 0) continue;
    let [a, b, lastNeighbour] = [0, 0, node];
    for (let arc = forest.getFirstArc(node); arc !== NO_ARC; arc = forest.getNextArc(arc)) {
      const target = forest.getTarget(arc);
      if (isTerminal[target] === 1) b++;
      else [a, lastNeighbour] = [a + 1, target];
    }
    // A (1,2)-comet can consist of two pendant forks. The lower node is then its centre.
    const isFork =
      isPendantFork(instance, forest, node) &&
      (lastNeighbour < node || !isPendantFork(instance, forest, lastNeighbour));
    if (isFork) continue;
    const key = a * instance.nodeCount + b;
    classes.getOrInsertComputed(key, () => ({ a, b, centres: [] })).centres.push(node);
  }
  return [...classes.values()].sort((first, second) => first.a - second.a || first.b - second.b);
}
