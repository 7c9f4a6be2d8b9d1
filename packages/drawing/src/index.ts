export { drawComparison, type DrawableRun, drawRun, layoutGraph } from "./draw.ts";
export { type RunHistory, buildHistory, describePhase } from "./history.ts";
export { layoutNodes } from "./layout.ts";
export { buildLegend, SYMBOL_WIDTH } from "./legend.ts";
export { getPhaseColour, TREE_COLOUR } from "./styles.ts";
export {
  computeBounds,
  drawElements,
  INHERITED_ATTRIBUTES,
  type Line,
  type Picture,
  toTreeLines,
} from "./picture.ts";
export {
  type Box,
  assertDrawable,
  toPairKey,
  NODE_HEIGHT,
  getNodeLabels,
  getNodeWidth,
  type Pair,
  toPairs,
  type PositionedGraph,
  type Point,
} from "./positioned-graph.ts";
export { getRoute } from "./routes.ts";
export { renderDocument } from "./document.ts";
export { withShortNonEdges } from "./short-non-edges.ts";
export type { Annotation } from "./annotations.ts";
export { estimateTextWidth, truncateNames } from "./text.ts";
