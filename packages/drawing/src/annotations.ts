import { FOREGROUND_COLOUR, BACKGROUND_COLOUR } from "./styles.ts";
import { renderElement, renderTranslated, renderText } from "./markup.ts";
import { NODE_HEIGHT, getNodeWidth, type PositionedGraph, type Point } from "./positioned-graph.ts";
import { estimateTextWidth } from "./text.ts";

/** A short text beside a node, such as "rival". */
export interface Annotation {
  readonly node: number;
  readonly text: string;
}

const FONT_SIZE = 13;
const BADGE_HEIGHT = 19;

/** The sides of a node at which its annotation may be drawn, in order of preference. */
const SIDES: readonly Point[] = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
  [0.8, -1],
  [-0.8, -1],
  [0.8, 1],
  [-0.8, 1],
];

/** A rectangle by its centre and its size. */
type Rectangle = readonly [x: number, y: number, width: number, height: number];

/** Draws each annotation on the side of its node with the least overlap. */
export function drawAnnotations(
  graph: PositionedGraph,
  annotations: readonly Annotation[],
): string[] {
  if (annotations.length === 0) return [];
  const { names, positions } = graph;
  const occupiedRectangles = positions.map(([x, y], v): Rectangle => [
    x,
    y,
    getNodeWidth(names, v),
    NODE_HEIGHT,
  ]);
  const [minX, maxX] = [
    Math.min(...occupiedRectangles.map(([x]) => x)),
    Math.max(...occupiedRectangles.map(([x]) => x)),
  ];
  return annotations.map((annotation) => {
    const width = getBadgeWidth(annotation.text);
    const [x, y, nodeWidth] = occupiedRectangles[annotation.node];
    const obstacles = [...occupiedRectangles, ...listEdgeStubs(graph, annotation.node)];
    const candidates = SIDES.map(([dx, dy]) => {
      const [offsetX, offsetY] = [
        (nodeWidth + width) / 2 + 4,
        (NODE_HEIGHT + BADGE_HEIGHT) / 2 + 4,
      ];
      const rectangle: Rectangle = [x + dx * offsetX, y + dy * offsetY, width, BADGE_HEIGHT];
      const overlapArea = obstacles.reduce(
        (sum, other) => sum + computeOverlap(rectangle, other),
        0,
      );
      // An annotation outside minX and maxX could be clipped by the viewport.
      return {
        area: rectangle,
        hidden: rectangle[0] < minX || rectangle[0] > maxX ? Infinity : overlapArea,
      };
    });
    const { area: rectangle } = candidates.reduce((bestCandidate, next) =>
      next.hidden < bestCandidate.hidden ? next : bestCandidate,
    );
    occupiedRectangles.push(rectangle);
    return drawBadge(annotation.text, [rectangle[0], rectangle[1]]);
  });
}

/** Draws `content` on an opaque background, so that it is legible over lines. */
export function drawBadge(content: string, centre: Point): string {
  const width = getBadgeWidth(content);
  const box = { x: -width / 2, y: -BADGE_HEIGHT / 2, width, height: BADGE_HEIGHT, rx: 5 };
  const label = { y: 4.5, "text-anchor": "middle", "font-size": FONT_SIZE, "font-weight": "bold" };
  const badge = renderElement("rect", {
    ...box,
    fill: BACKGROUND_COLOUR,
    stroke: FOREGROUND_COLOUR,
    "stroke-width": 0.8,
  });
  return renderTranslated(
    centre,
    badge + renderText(content, { ...label, fill: FOREGROUND_COLOUR }),
  );
}

function getBadgeWidth(content: string): number {
  return 1.1 * estimateTextWidth(content, FONT_SIZE) + 9;
}

/** Lists a small square where each edge leaves node `v`. Annotations avoid these, to cover no edge. */
function listEdgeStubs({ instance, positions }: PositionedGraph, v: number): Rectangle[] {
  const [x, y] = positions[v];
  const neighbours = instance.neighbours.subarray(instance.offsets[v], instance.offsets[v + 1]);
  return Array.from(neighbours, (w) => {
    const angle = Math.atan2(positions[w][1] - y, positions[w][0] - x);
    return [x + NODE_HEIGHT * Math.cos(angle), y + NODE_HEIGHT * Math.sin(angle), 10, 10];
  });
}

function computeOverlap(a: Rectangle, b: Rectangle): number {
  const getOverlapLength = (axis: 0 | 1): number => {
    const [first, second] = [a[axis + 2], b[axis + 2]];
    const length = (first + second) / 2 - Math.abs(a[axis] - b[axis]);
    return Math.max(0, Math.min(length, first, second));
  };
  return getOverlapLength(0) * getOverlapLength(1);
}
