// How each kind of node and line is drawn. The kinds differ in shape, weight or pattern, so that
// none is distinguished from another by its colour alone.
import { type Attributes, renderElement, renderTranslated } from "./markup.ts";
import { NODE_HEIGHT } from "./positioned-graph.ts";
import type { Route } from "./routes.ts";

export const FOREGROUND_COLOUR = "#1c2430";
export const BACKGROUND_COLOUR = "#ffffff";

/** From Okabe and Ito's palette for colour-blind readers, without its yellow, which is illegible on white.
 * An olive and a brown extend it to Eight-Phase's eight phases.
 */
const PHASE_COLOURS = [
  "#e69f00",
  "#56b4e9",
  "#d55e00",
  "#0072b2",
  "#009e73",
  "#cc79a7",
  "#8a8a00",
  "#7a4b1e",
];

/** The colour of a tree whose phases are not known. */
export const TREE_COLOUR = "#0072b2";

/** The colour of the edges that a phase takes. Phases count from 0. */
export function getPhaseColour(phase: number): string {
  return PHASE_COLOURS[phase % PHASE_COLOURS.length];
}

export const NODE_STYLES = {
  terminal: { rx: 4, fill: FOREGROUND_COLOUR, stroke: FOREGROUND_COLOUR },
  used: {
    rx: NODE_HEIGHT / 2,
    fill: BACKGROUND_COLOUR,
    stroke: FOREGROUND_COLOUR,
    "stroke-width": 3,
  },
  unused: { rx: NODE_HEIGHT / 2, fill: BACKGROUND_COLOUR, stroke: "#7b8594", "stroke-width": 1.3 },
} satisfies Record<string, Attributes>;

export const UNUSED_EDGE_STYLE = { stroke: "#8d97a5", "stroke-width": 1.3 };

/** A group is a band under its nodes and edges: an outline, and then a narrower fill over it. */
export const GROUP_LAYERS = [
  { stroke: "#8fa3bf", margin: 7.4 },
  { stroke: "#e0e9f6", margin: 6 },
] as const;

/**
 * An edge or a non-edge of the tree, or an edge of a star or comet that is chosen but not yet
 * collapsed, is the runner-up, or is replaced in phase 5. The SVG has it as `data-look`.
 */
export type LineKind = "edge" | "non-edge" | "chosen" | "rival" | "given up";

const RUNNER_UP_COLOUR = "#5b2a9d";
const REMOVED_COLOUR = "#c2321b";

/** The paths that draw one line. */
export function drawLine(kind: LineKind, { path: d, midpoint }: Route, colour: string): string {
  const drawPath = (stroke: string, width: number, extraAttributes: Attributes = {}): string =>
    renderElement("path", { d, stroke, "stroke-width": width, ...extraAttributes });
  switch (kind) {
    case "edge":
      return drawPath(colour, 5);
    case "non-edge":
      return drawPath(FOREGROUND_COLOUR, 2.5, {
        "stroke-dasharray": "8 6",
        "stroke-linecap": "butt",
      });
    case "chosen":
      return drawPath(colour, 8) + drawPath(BACKGROUND_COLOUR, 3);
    case "rival":
      return (
        drawPath(BACKGROUND_COLOUR, 2) +
        drawPath(RUNNER_UP_COLOUR, 4.5, { "stroke-dasharray": "0.1 7.5" })
      );
    case "given up": {
      const cross = { d: "M-5,-5L5,5M5,-5L-5,5", stroke: REMOVED_COLOUR, "stroke-width": 3 };
      return drawPath(REMOVED_COLOUR, 2) + renderTranslated(midpoint, renderElement("path", cross));
    }
  }
}

/** Draws the highlight under the lines of the current step. */
export function drawHighlight({ path }: Route): string {
  return renderElement("path", { d: path, stroke: "#ffe27a", "stroke-width": 17 });
}
