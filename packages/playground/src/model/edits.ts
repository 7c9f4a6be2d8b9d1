// Each edit returns a new graph and leaves the old one as it was, which is all that undo needs.
// The nodes keep their order, because the solvers break ties by it.
import {
  assertDrawable,
  toPairKey,
  NODE_HEIGHT,
  getNodeWidth,
  type Pair,
  toPairs,
  type PositionedGraph,
  type Point,
} from "@steiner12/drawing";
import {
  createInstance,
  listEdges,
  hasEdge,
  type Instance,
  type InstanceParts,
} from "@steiner12/graph";
import { MAX_COORDINATE } from "./address.ts";

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

export const EMPTY_GRAPH: PositionedGraph = {
  instance: createInstance({ nodeCount: 0, edges: [], terminals: [] }),
  names: [],
  positions: [],
};

/** Adds a node after all others. The nth node is named n, or the next number that is not taken. */
export function addNode(
  graph: PositionedGraph,
  position: Point,
  isTerminal: boolean,
): PositionedGraph {
  const { instance, names, positions } = graph;
  const node = instance.nodeCount;
  let number = node + 1;
  while (names.includes(String(number))) number++;
  const terminals = isTerminal ? [...instance.terminals, node] : instance.terminals;
  return {
    instance: updateInstance(instance, { nodeCount: node + 1, terminals }),
    names: [...names, String(number)],
    positions: [...positions, normalizePosition(position)],
  };
}

/** Moves a node. The instance stays the same object, so the page need not search for its optimum again. */
export function moveNode(graph: PositionedGraph, node: number, position: Point): PositionedGraph {
  return { ...graph, positions: graph.positions.with(node, normalizePosition(position)) };
}

/** Deletes a node with its edges. The later nodes are renumbered, and keep their names. */
export function deleteNode(
  { instance, names, positions }: PositionedGraph,
  node: number,
): PositionedGraph {
  const renumberNode = (v: number): number => (v > node ? v - 1 : v);
  const edges = toPairs(listEdges(instance)).filter((pair) => !pair.includes(node));
  return {
    instance: updateInstance(instance, {
      nodeCount: instance.nodeCount - 1,
      edges: edges.map((pair) => pair.map(renumberNode)),
      terminals: instance.terminals.filter((v) => v !== node).map(renumberNode),
    }),
    names: names.toSpliced(node, 1),
    positions: positions.toSpliced(node, 1),
  };
}

/** Makes a terminal a non-terminal, or the other way round. */
export function toggleTerminal(graph: PositionedGraph, node: number): PositionedGraph {
  const { instance } = graph;
  const remaining = instance.terminals.filter((v) => v !== node);
  const terminals = instance.isTerminal[node] === 1 ? remaining : [...remaining, node];
  return { ...graph, instance: updateInstance(instance, { terminals }) };
}

/** Adds the edge between two nodes, or deletes it if it is there. */
export function toggleEdge(graph: PositionedGraph, pair: Pair): PositionedGraph {
  const { instance } = graph;
  const remaining = toPairs(listEdges(instance)).filter(
    (edge) => toPairKey(edge) !== toPairKey(pair),
  );
  const edges = hasEdge(instance, ...pair) ? remaining : [...remaining, pair];
  return { ...graph, instance: updateInstance(instance, { edges }) };
}

/** The node nearest to a point, if the point is on it or close to it. */
export function findNodeAt(
  { names, positions }: PositionedGraph,
  [x, y]: Point,
): number | undefined {
  const gaps = positions.map(([u, v], i) => Math.hypot(u - x, v - y) - getNodeWidth(names, i) / 2);
  const minGap = Math.min(...gaps);
  return minGap < NODE_HEIGHT / 2 ? gaps.indexOf(minGap) : undefined;
}

/**
 * Returns the first free position on a spiral around `node`, for a node that is added by keyboard. The
 * spiral's start turns by the golden angle with each node, so that a series of nodes is not collinear.
 */
export function findFreePosition({ positions }: PositionedGraph, node: number): Point {
  const [x, y] = positions[node] ?? [0, 0];
  const isFree = (position: Point): boolean =>
    positions.every(([u, v]) => Math.hypot(u - position[0], v - position[1]) >= 2 * NODE_HEIGHT);
  for (let attempt = 0; ; attempt++) {
    const radius = 2.5 * NODE_HEIGHT + 2 * attempt;
    const angle = GOLDEN_ANGLE * positions.length + attempt;
    const position = normalizePosition([
      x + radius * Math.cos(angle),
      y + radius * Math.sin(angle),
    ]);
    if (isFree(position)) return position;
  }
}

/** Whether two graphs differ at most in their positions. */
export function isSameGraph(a: PositionedGraph, b: PositionedGraph): boolean {
  const serializeGraph = ({ instance, names }: PositionedGraph): string =>
    JSON.stringify([names, instance.terminals.join(), listEdges(instance).join()]);
  return a.instance.nodeCount === b.instance.nodeCount && serializeGraph(a) === serializeGraph(b);
}

/** Throws an `InputError` if the change would exceed the size limit of drawings. */
function updateInstance(instance: Instance, changes: Partial<InstanceParts>): Instance {
  const updatedInstance = createInstance({ ...instance, edges: listEdges(instance), ...changes });
  assertDrawable(updatedInstance);
  return updatedInstance;
}

/** Rounds and clamps a position to what the address can hold. */
function normalizePosition([x, y]: Point): Point {
  const clampCoordinate = (coordinate: number): number =>
    Math.max(-MAX_COORDINATE, Math.min(MAX_COORDINATE, Math.round(coordinate)));
  return [clampCoordinate(x), clampCoordinate(y)];
}
