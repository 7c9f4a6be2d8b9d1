// Renders a plot's legend. It is separate from the panels, so that a page can wrap and filter it.
import { escapeHtml } from "@steiner12/output/text";
import type { LegendEntry } from "./plot.ts";
import { type Drawing, FONT_FAMILY, type Typesetting, wrapText } from "./render.ts";
import type { SeriesStyle } from "./series.ts";

// These are in pixels. A sample is long enough to show a whole dash pattern.
const FONT_SIZE = 12;
const LINE_HEIGHT = 16;
const SAMPLE_WIDTH = 44;
const GAP = 8;
const PADDING = 12;
const MAX_NAME_WIDTH = 320;

/** Renders a solver's line and marker as an SVG element. */
export function renderSample(
  { colour, shape, dashes, strokeWidth, markerSize }: SeriesStyle,
  x = 0,
  y = 0,
): string {
  const dashAttribute = dashes.length > 0 ? ` stroke-dasharray="${dashes.join(",")}"` : "";
  const transform = `translate(${SAMPLE_WIDTH - 7},${LINE_HEIGHT / 2}) scale(${Math.sqrt(markerSize) / 2})`;
  return (
    `<svg x="${x}" y="${y}" width="${SAMPLE_WIDTH}" height="${LINE_HEIGHT}">` +
    `<path d="M0,${LINE_HEIGHT / 2}H${SAMPLE_WIDTH}" stroke="${colour}" stroke-width="${strokeWidth}"${dashAttribute}/>` +
    `<path d="${shape}" fill="${colour}" transform="${transform}"/></svg>`
  );
}

/** Renders `entries` in as many columns as fit `width`. */
export function renderLegend(
  entries: readonly LegendEntry[],
  width: number,
  typesetting: Typesetting,
): Drawing {
  const availableWidth = width - 2 * PADDING;
  const maxNameWidth = Math.min(availableWidth - SAMPLE_WIDTH - GAP, MAX_NAME_WIDTH);
  const labels = entries.map(({ name }) => wrapText(name, maxNameWidth, typesetting));
  const nameWidths = labels.flat().map((line) => typesetting.measureText(line, FONT_SIZE, false));
  const columnWidth = Math.ceil(SAMPLE_WIDTH + Math.max(0, ...nameWidths) + 3 * GAP);
  const columnCount = Math.max(Math.floor((availableWidth + 2 * GAP) / columnWidth), 1);
  let [rowTop, height] = [0, 0];
  const elements = entries.map(({ style }, i) => {
    if (i % columnCount === 0) rowTop = height;
    height = Math.max(height, rowTop + LINE_HEIGHT * labels[i].length);
    const x = PADDING + columnWidth * (i % columnCount);
    const lines = labels[i].map((line, lineIndex) => {
      const y = rowTop + LINE_HEIGHT * lineIndex + FONT_SIZE;
      return `<text x="${x + SAMPLE_WIDTH + GAP}" y="${y}">${escapeHtml(line)}</text>`;
    });
    return renderSample(style, x, rowTop) + lines.join("");
  });
  const content = `<g font-family="${FONT_FAMILY}" font-size="${FONT_SIZE}px">${elements.join("")}</g>`;
  return { content, width, height: height && height + PADDING };
}
