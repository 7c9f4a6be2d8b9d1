// A line that passes under a node looks like two edges of that node, so such a line is bent into a
// parabola. Unlike Graphviz's router, this is fast enough to follow a node while it is dragged.
import { roundPixels } from "./markup.ts";
import {
  toPairKey,
  NODE_HEIGHT,
  getNodeLabels,
  type Pair,
  type PositionedGraph,
  type Point,
} from "./positioned-graph.ts";

/** How far the middle of a line may move sideways, in pixels, in the order tried. */
const BEND_OFFSETS = [0, 10, -10, 20, -20, 30, -30, 42, -42, 56, -56, 72, -72];

/** The gap to keep between a line and a node, in pixels. */
const CLEARANCE = 6;

/** Above this product of nodes and edges, bending is slow and rarely finds a gap, so lines are straight. */
const MAX_ROUTING_WORK = 150_000;

export interface Route {
  /** The `d` of an SVG path. */
  readonly path: string;
  readonly midpoint: Point;
}

/**
 * A node beside a straight line. `parameter` is its projection onto the line, from 0 to 1, `offset` is
 * its signed distance from the line, and a line must keep `minDistance` from its centre.
 */
interface Obstacle {
  readonly parameter: number;
  readonly offset: number;
  readonly minDistance: number;
}

const routers = new WeakMap<PositionedGraph, (pair: Pair) => Route>();

/** Returns the route between the nodes of `pair`. Routes are cached for each `graph`. */
export function getRoute(graph: PositionedGraph, pair: Pair): Route {
  const router = routers.get(graph) ?? createRouter(graph);
  routers.set(graph, router);
  return router(pair);
}

function createRouter({ instance, names, positions }: PositionedGraph): (pair: Pair) => Route {
  const canBend = instance.nodeCount * instance.edgeCount <= MAX_ROUTING_WORK;
  const widths = canBend ? getNodeLabels(names).map(({ width }) => width) : [];
  const routeCache = new Map<string, Route>();
  return (pair) => {
    const key = toPairKey(pair);
    const [from, to] = [positions[Math.min(...pair)], positions[Math.max(...pair)]];
    const route = routeCache.get(key) ?? findRoute(from, to, positions, widths);
    routeCache.set(key, route);
    return route;
  };
}

/** Finds a line that avoids the nodes. If `widths` is empty, it ignores them and goes straight. */
function findRoute(from: Point, to: Point, positions: readonly Point[], widths: number[]): Route {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]) || 1;
  const [dx, dy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  const obstacles: Obstacle[] = [];
  for (let v = 0; v < widths.length; v++) {
    if (positions[v] === from || positions[v] === to) continue;
    const x = positions[v][0] - from[0];
    const y = positions[v][1] - from[1];
    const parameter = (x * dx + y * dy) / length;
    if (parameter <= 0 || parameter >= 1) continue;
    const minDistance = (Math.abs(dy) * widths[v] + Math.abs(dx) * NODE_HEIGHT) / 2 + CLEARANCE;
    obstacles.push({ parameter, offset: y * dx - x * dy, minDistance });
  }

  const bend = findBestBend(obstacles, length);
  const computeOffsetMidpoint = (distance: number): Point => [
    (from[0] + to[0]) / 2 - distance * dy,
    (from[1] + to[1]) / 2 + distance * dx,
  ];
  const formatPoint = (point: Point): string => point.map(roundPixels).join(",");
  // A quadratic curve goes half of the way towards its control point.
  const curve = bend === 0 ? "L" : `Q${formatPoint(computeOffsetMidpoint(2 * bend))} `;
  return {
    path: `M${formatPoint(from)}${curve}${formatPoint(to)}`,
    midpoint: computeOffsetMidpoint(bend),
  };
}

/** The first bend that clears every obstacle, or else the one that has the least overlap. */
function findBestBend(obstacles: readonly Obstacle[], length: number): number {
  let bestRoute = { bend: 0, overlap: Infinity };
  for (const bend of BEND_OFFSETS) {
    if (bestRoute.overlap === 0 || Math.abs(bend) > length / 2) break;
    let overlap = 0;
    for (const { parameter, offset, minDistance } of obstacles) {
      const gap = Math.abs(offset - 4 * bend * parameter * (1 - parameter));
      if (gap < minDistance) overlap += (minDistance - gap) ** 2;
    }
    if (overlap < bestRoute.overlap) bestRoute = { bend, overlap };
  }
  return bestRoute.bend;
}
