// The one renderer of a graph. Saved pictures and the playground's canvas both show its output.
import { DisjointSets, listEdges, hasEdge } from "@steiner12/graph";
import {
  drawHighlight,
  drawLine,
  GROUP_LAYERS,
  FOREGROUND_COLOUR,
  type LineKind,
  NODE_STYLES,
  BACKGROUND_COLOUR,
  UNUSED_EDGE_STYLE,
  TREE_COLOUR,
} from "./styles.ts";
import { renderElement, renderTranslated, renderText, renderTooltip } from "./markup.ts";
import {
  type Box,
  FONT_SIZE,
  NODE_HEIGHT,
  getNodeLabels,
  getNodeWidth,
  type Pair,
  toPairs,
  type PositionedGraph,
  type Point,
} from "./positioned-graph.ts";
import { getRoute } from "./routes.ts";
import { drawBadge, drawAnnotations, type Annotation } from "./annotations.ts";

/** A line over the graph: a part of a tree, or of a candidate star or comet. */
export interface Line {
  readonly pair: Pair;
  readonly kind: LineKind;
  readonly colour?: string;
  /** What the legend and the tooltip call an edge of this colour, such as its phase. */
  readonly description?: string;
  /** A short text on the middle of the line, such as its cost. */
  readonly label?: string;
  /** Whether the line belongs to the current step, in which case it is highlighted. */
  readonly isCurrent?: boolean;
}

/** What is drawn over a graph. */
export interface Picture {
  readonly lines: readonly Line[];
  readonly annotations?: readonly Annotation[];
  /** Whether to shade the groups, which are the connected components of the tree's edges. */
  readonly showsGroups?: boolean;
}

/** The attributes that every part of a picture inherits from the SVG element around it. */
export const INHERITED_ATTRIBUTES = {
  fill: "none",
  "stroke-linecap": "round",
  "stroke-linejoin": "round",
  "font-family": "Helvetica, Arial, sans-serif",
};

/** A tree's pairs as lines of one colour. */
export function toTreeLines({ instance }: PositionedGraph, pairs: readonly Pair[]): Line[] {
  return pairs.map((pair) => ({ pair, kind: hasEdge(instance, ...pair) ? "edge" : "non-edge" }));
}

/** The graph with a picture over it, as one SVG group in the coordinates of its positions. */
export function drawPicture(graph: PositionedGraph, picture: Picture): string {
  return renderElement("g", INHERITED_ATTRIBUTES, `\n${drawElements(graph, picture).join("\n")}\n`);
}

/** The SVG of each band, line, node and annotation, back to front. They need INHERITED_ATTRIBUTES. */
export function drawElements(graph: PositionedGraph, picture: Picture): string[] {
  const { instance, names } = graph;
  const { lines, annotations = [] } = picture;
  const treeLines = lines.filter(({ kind }) => kind === "edge" || kind === "non-edge");
  const usedNodes = new Set(treeLines.flatMap(({ pair }) => pair));
  const edges = toPairs(listEdges(instance)).map((pair) => getRoute(graph, pair).path);
  return [
    ...(picture.showsGroups ? drawGroups(graph, lines) : []),
    ...lines
      .filter((line) => line.isCurrent)
      .map(({ pair }) => drawHighlight(getRoute(graph, pair))),
    renderElement("path", { d: edges.join(""), ...UNUSED_EDGE_STYLE }),
    ...lines.map((line) => drawLineWithTooltip(graph, line)),
    ...names.map((_, v) => drawNode(graph, v, usedNodes.has(v))),
    ...drawAnnotations(graph, annotations),
  ];
}

/** The smallest box that holds the nodes, the edges and the given lines. */
export function computeBounds(graph: PositionedGraph, lines: readonly Line[] = []): Box {
  const corners = graph.positions.flatMap(([x, y], v): Point[] => [
    [x - getNodeWidth(graph.names, v) / 2, y - NODE_HEIGHT / 2],
    [x + getNodeWidth(graph.names, v) / 2, y + NODE_HEIGHT / 2],
  ]);
  const pairs = [...toPairs(listEdges(graph.instance)), ...lines.map(({ pair }) => pair)];
  const points = [...corners, ...pairs.map((pair) => getRoute(graph, pair).midpoint)];
  if (points.length === 0) points.push([0, 0]);
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return { left, top, width: Math.max(...xs) - left, height: Math.max(...ys) - top };
}

function drawLineWithTooltip(graph: PositionedGraph, line: Line): string {
  const { pair, kind, colour = TREE_COLOUR, description, label } = line;
  const endpoints = pair.map((v) => graph.names[v]).join(" – ");
  const name = renderTooltip(
    description === undefined ? endpoints : `${endpoints} (${description})`,
  );
  const route = getRoute(graph, pair);
  const badge = label === undefined ? "" : drawBadge(label, route.midpoint);
  return renderElement("g", { "data-look": kind }, name + drawLine(kind, route, colour) + badge);
}

function drawNode(
  { instance, names, positions }: PositionedGraph,
  v: number,
  isUsed: boolean,
): string {
  const kind = instance.isTerminal[v] === 1 ? "terminal" : isUsed ? "used" : "unused";
  const width = getNodeWidth(names, v);
  const rectangle = { x: -width / 2, y: -NODE_HEIGHT / 2, width, height: NODE_HEIGHT };
  const fill = kind === "terminal" ? BACKGROUND_COLOUR : FOREGROUND_COLOUR;
  const parts = [
    renderTooltip(names[v]),
    renderElement("rect", { "data-look": kind, ...rectangle, ...NODE_STYLES[kind] }),
    renderText(getNodeLabels(names)[v].text, {
      y: 5.5,
      "text-anchor": "middle",
      "font-size": FONT_SIZE,
      fill,
    }),
  ];
  return renderTranslated(positions[v], parts.join(""));
}

/**
 * Draws a shaded band under each group. One group is drawn whole before the next, so that two
 * bands that cross keep their outlines.
 */
function drawGroups(graph: PositionedGraph, lines: readonly Line[]): string[] {
  const { instance, names, positions } = graph;
  const edges = lines.filter(({ kind }) => kind === "edge").map(({ pair }) => pair);
  const components = new DisjointSets(instance.nodeCount);
  for (const [u, v] of edges) components.union(u, v);

  const groups = new Map<number, { nodes: string; edges: string }>();
  const getGroupPaths = (v: number): { nodes: string; edges: string } => {
    const group = groups.get(components.find(v)) ?? { nodes: "", edges: "" };
    groups.set(components.find(v), group);
    return group;
  };
  for (const pair of edges) getGroupPaths(pair[0]).edges += getRoute(graph, pair).path;
  for (const v of new Set([...instance.terminals, ...edges.flat()])) {
    // A thick round stroke along this small box gives a band with the outline of the node.
    const [width, height] = [getNodeWidth(names, v) - NODE_HEIGHT + 10, 10];
    const [x, y] = positions[v];
    getGroupPaths(v).nodes += `M${x - width / 2},${y - height / 2}h${width}v${height}h${-width}z`;
  }
  return [...groups.values()].map((group) => {
    const layers = GROUP_LAYERS.flatMap(({ stroke, margin }) => [
      renderElement("path", {
        d: group.nodes,
        stroke,
        "stroke-width": NODE_HEIGHT - 10 + 2 * margin,
      }),
      renderElement("path", { d: group.edges, stroke, "stroke-width": 12 + 2 * margin }),
    ]);
    return renderElement("g", { "data-look": "group" }, layers.join(""));
  });
}
