import {
  drawLine,
  GROUP_LAYERS,
  type LineKind,
  NODE_STYLES,
  UNUSED_EDGE_STYLE,
  TREE_COLOUR,
} from "./styles.ts";
import { type Attributes, renderElement } from "./markup.ts";
import { INHERITED_ATTRIBUTES, type Picture } from "./picture.ts";

/** A symbol is SVG, `SYMBOL_WIDTH` wide, that starts at x = 0 and is centred on y = 0. */
export type LegendRow = readonly [symbol: string, description: string];

export const SYMBOL_WIDTH = 32;

const LINE_DESCRIPTIONS: Readonly<Record<LineKind, string>> = {
  edge: "tree edge (cost 1)",
  "non-edge": "non-edge (cost 2)",
  chosen: "chosen, not yet collapsed",
  rival: "rival",
  "given up": "given up",
};

const SAMPLE_ROUTE = { path: `M2,0H${SYMBOL_WIDTH - 2}`, midpoint: [SYMBOL_WIDTH / 2, 0] } as const;

/** Explains the nodes, and every kind of line that the pictures hold. */
export function buildLegend(pictures: readonly Picture[]): LegendRow[] {
  const drawNodeSymbol = (style: Attributes): string =>
    renderElement("rect", { x: 9, y: -7, width: 14, height: 14, ...style });
  const bandElements = GROUP_LAYERS.map(({ stroke, margin }) =>
    renderElement("path", { d: "M9,0H23", stroke, "stroke-width": 2 * margin + 2 }),
  );
  const symbols = new Map([
    ["terminal", drawNodeSymbol({ ...NODE_STYLES.terminal, rx: 2 })],
    ["non-terminal", drawNodeSymbol(NODE_STYLES.unused)],
    ["edge", renderElement("path", { d: SAMPLE_ROUTE.path, ...UNUSED_EDGE_STYLE })],
  ]);
  if (pictures.some(({ showsGroups }) => showsGroups)) symbols.set("group", bandElements.join(""));
  const lines = pictures.flatMap((picture) => picture.lines);
  for (const [style, defaultDescription] of Object.entries(LINE_DESCRIPTIONS) as [
    LineKind,
    string,
  ][]) {
    for (const line of lines.filter((candidate) => candidate.kind === style)) {
      const description =
        style === "non-edge" ? defaultDescription : (line.description ?? defaultDescription);
      if (!symbols.has(description))
        symbols.set(description, drawLine(style, SAMPLE_ROUTE, line.colour ?? TREE_COLOUR));
    }
  }
  return [...symbols].map(([description, symbol]) => [
    renderElement("g", INHERITED_ATTRIBUTES, symbol),
    description,
  ]);
}
