// Arranges a plot's panels for a screen, or for a page of a given width.
//
// Each panel is rendered separately, so that the report's page can show as many in a row as fit the
// window. A figure's file holds the same panels in a fixed grid, above the legend.
import type { TopLevelSpec } from "vega-lite";
import { splitIntoChunks } from "../collections.ts";
import { renderLegend } from "./legend.ts";
import type { Plot } from "./plot.ts";
import {
  type Drawing,
  type MeasureText,
  renderPlot,
  type Typesetting,
  wrapText,
} from "./render.ts";

/** At this scale the smallest text has 7.7 points. */
const POINTS_PER_PIXEL = 0.7;

// These are in pixels. A panel of SCREEN_PANEL_WIDTH fits a phone with little scaling.
const SCREEN_PANEL_WIDTH = 400;
const SCREEN_COLUMN_COUNT = 3;
/** This is 17.5 cm, which leaves space for a caption on a page of LaTeX's class `article`. */
const PAGE_HEIGHT = 710;
const [MIN_PANEL_HEIGHT, MAX_PANEL_HEIGHT] = [120, 230];

const PANEL_PATTERN = /<svg class="panel" [^>]* width="(\S+)" height="(\S+)">(.*?)<\/svg>/gs;

export interface Grid {
  readonly columnCount: number;
  readonly panelWidth: number;
  readonly maxHeight: number;
}

/** `printedWidth` is in points. Without it, the grid is for a screen. */
export function createGrid({ panels, minPanelWidth }: Plot, printedWidth?: number): Grid {
  if (printedWidth === undefined) {
    // Four panels look better as a square than as a row and a single one.
    const columnCount = panels.length === 4 ? 2 : Math.min(SCREEN_COLUMN_COUNT, panels.length);
    return { columnCount, panelWidth: SCREEN_PANEL_WIDTH, maxHeight: Infinity };
  }
  const width = printedWidth / POINTS_PER_PIXEL;
  const columnCount = Math.min(Math.max(Math.floor(width / minPanelWidth), 1), panels.length);
  return { columnCount, panelWidth: Math.floor(width / columnCount), maxHeight: PAGE_HEIGHT };
}

export function createPanelSpecs(
  { panels }: Plot,
  { panelWidth: width }: Grid,
  typesetting: Typesetting,
): TopLevelSpec[] {
  const frame = {
    width,
    height: Math.round(Math.min(Math.max(0.5 * width, MIN_PANEL_HEIGHT), MAX_PANEL_HEIGHT)),
    wrapText: (text: string, maxWidth: number) =>
      wrapText(text, maxWidth, typesetting).map(escapeVegaString),
  };
  const wrapTitle = (text?: string): string[] | undefined =>
    text === undefined ? undefined : frame.wrapText(text, width - 30);
  return panels.map(({ title, subtitle, createSpec }) => ({
    title: title && { text: wrapTitle(title) ?? "", subtitle: wrapTitle(subtitle), fontSize: 12 },
    autosize: { type: "fit-x", contains: "padding" },
    width,
    height: frame.height,
    ...createSpec(frame),
  }));
}

export async function renderPanel(spec: TopLevelSpec, measureText: MeasureText): Promise<Drawing> {
  const svg = await renderPlot(spec, measureText);
  const [, width, height, content] = /viewBox="0 0 (\S+) (\S+)">(.*)<\/svg>$/s.exec(svg) ?? [];
  return { content, width: Number(width), height: Number(height) };
}

/** Returns one drawing, or one for each page if the rows exceed the grid's `maxHeight`. */
export function composeFigure(
  plot: Plot,
  panels: readonly Drawing[],
  grid: Grid,
  typesetting: Typesetting,
): Drawing[] {
  const width = grid.columnCount * grid.panelWidth;
  const legend = renderLegend(plot.legend, width, typesetting);
  const pages: { elements: string[]; height: number }[] = [];
  for (const row of splitIntoChunks(panels, grid.columnCount)) {
    const rowHeight = Math.max(...row.map(({ height }) => height));
    let page = pages.at(-1);
    if (page === undefined || page.height + rowHeight + legend.height > grid.maxHeight) {
      pages.push((page = { elements: [], height: 0 }));
    }
    for (const [column, panel] of row.entries()) {
      const position = `x="${column * grid.panelWidth}" y="${page.height}"`;
      page.elements.push(
        `<svg class="panel" ${position} width="${panel.width}" height="${panel.height}">${panel.content}</svg>`,
      );
    }
    page.height += rowHeight;
  }
  return pages.map(({ elements, height: panelsHeight }) => {
    const height = panelsHeight + legend.height;
    const background = `<rect width="${width}" height="${height}" fill="white"/>`;
    const legendGroup = `<g transform="translate(0,${panelsHeight})">${legend.content}</g>`;
    return { content: background + elements.join("") + legendGroup, width, height };
  });
}

/** Extracts the panels from a figure that `composeFigure` made. */
export function parsePanels(svg: string): Drawing[] {
  return Array.from(svg.matchAll(PANEL_PATTERN), ([, width, height, content]) => {
    return { content, width: Number(width), height: Number(height) };
  });
}

/** Vega takes the strings "if", "constructor" and the like for variables. A space prevents that. */
function escapeVegaString(line: string): string {
  return line === "if" || line in Object.prototype ? `${line} ` : line;
}
