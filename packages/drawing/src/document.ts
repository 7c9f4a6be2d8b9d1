// A whole SVG file: one or more pictures of a graph side by side, over one legend.
import { type LegendRow, buildLegend, SYMBOL_WIDTH } from "./legend.ts";
import { FOREGROUND_COLOUR, BACKGROUND_COLOUR } from "./styles.ts";
import { renderElement, renderTranslated, renderText, renderTooltip } from "./markup.ts";
import { computeBounds, drawPicture, INHERITED_ATTRIBUTES, type Picture } from "./picture.ts";
import type { PositionedGraph } from "./positioned-graph.ts";
import { estimateTextWidth } from "./text.ts";

/** One picture, under a title and a line of smaller text. */
export interface Panel {
  readonly title: string;
  readonly summary: string;
  readonly picture: Picture;
}

const MARGIN = 16;
const HEADER_HEIGHT = 68;
const TITLE_FONT_SIZE = 16;
const BODY_FONT_SIZE = 13;
const LEGEND_ROW_HEIGHT = 22;
const LEGEND_INDENT = SYMBOL_WIDTH + 6;
/** The extra margin around a graph whose annotations may extend beyond its nodes. */
const ANNOTATION_MARGIN = 20;

/** The text of a self-contained SVG file. All panels show the graph with the same positions. */
export function renderDocument(graph: PositionedGraph, panels: readonly Panel[]): string {
  const pictures = panels.map(({ picture }) => picture);
  const bounds = computeBounds(
    graph,
    pictures.flatMap(({ lines }) => lines),
  );
  const annotationMargin = pictures.some(({ annotations }) => annotations?.length)
    ? ANNOTATION_MARGIN
    : 0;
  const legend = buildLegend(pictures);
  const contentWidth = Math.max(
    bounds.width + 2 * annotationMargin,
    ...panels.flatMap(({ title, summary }) => [
      estimateTextWidth(title, TITLE_FONT_SIZE),
      estimateTextWidth(summary, BODY_FONT_SIZE),
    ]),
    ...legend.map((row) => getLegendRowWidth(row) / panels.length),
  );
  const panelWidth = Math.ceil(contentWidth + 2 * MARGIN);
  const width = panelWidth * panels.length;
  const legendTop = HEADER_HEIGHT + bounds.height + 2 * (annotationMargin + MARGIN);
  const { entries, rowCount } = layoutLegend(legend, width - 2 * MARGIN);
  const height = Math.ceil(legendTop + LEGEND_ROW_HEIGHT * rowCount);

  const drawPanel = ({ title, summary, picture }: Panel, i: number): string => {
    const parts = [
      i > 0
        ? renderElement("path", {
            d: `M0,${MARGIN}V${Math.round(legendTop) - 24}`,
            stroke: "#d5dae1",
          })
        : "",
      renderText(title, { x: MARGIN, y: 28, "font-size": TITLE_FONT_SIZE, "font-weight": "bold" }),
      renderText(summary, { x: MARGIN, y: 48 }),
      renderTranslated(
        [
          (panelWidth - bounds.width) / 2 - bounds.left,
          HEADER_HEIGHT + annotationMargin - bounds.top,
        ],
        drawPicture(graph, picture),
      ),
    ];
    return renderTranslated([i * panelWidth, 0], parts.join("\n"));
  };
  const parts = [
    renderTooltip(panels.map(({ title, summary }) => `${title}: ${summary}`).join("; ")),
    renderElement("rect", { width, height, fill: BACKGROUND_COLOUR }),
    ...panels.map(drawPanel),
    renderTranslated([MARGIN, legendTop], entries.join("\n")),
  ];
  const dimensions = { width, height, viewBox: `0 0 ${width} ${height}` };
  const font = { "font-family": INHERITED_ATTRIBUTES["font-family"], "font-size": BODY_FONT_SIZE };
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    ...dimensions,
    ...font,
    fill: FOREGROUND_COLOUR,
  };
  return `${renderElement("svg", attributes, `\n${parts.join("\n")}\n`)}\n`;
}

function getLegendRowWidth([, description]: LegendRow): number {
  return LEGEND_INDENT + estimateTextWidth(description, BODY_FONT_SIZE);
}

/** Wraps the legend's entries into rows of at most `width` pixels. */
function layoutLegend(
  legend: readonly LegendRow[],
  width: number,
): { entries: string[]; rowCount: number } {
  let [x, row] = [0, 0];
  const entries = legend.map((entry) => {
    if (x > 0 && x + getLegendRowWidth(entry) > width) [x, row] = [0, row + 1];
    const [symbol, description] = entry;
    const markup = renderTranslated(
      [x, LEGEND_ROW_HEIGHT * row],
      symbol + renderText(description, { x: LEGEND_INDENT, y: 4.5 }),
    );
    x += getLegendRowWidth(entry) + 10;
    return markup;
  });
  return { entries, rowCount: row + 1 };
}
