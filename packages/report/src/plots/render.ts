import { estimateTextWidth } from "@steiner12/drawing";
import { escapeControlCharacters } from "@steiner12/output/text";
import type { Config, TopLevelSpec } from "vega-lite";

declare module "vega" {
  export const textMetrics: {
    width(item: { fontSize?: number; fontWeight?: string }, text: unknown): number;
  };
}

/** No text of a report's plots is smaller than this many pixels. */
export const MIN_FONT_SIZE = 11;

/** Gives the width of a text, in the unit of its font's size. */
export type MeasureText = (text: string, fontSize: number, isBold: boolean) => number;

export interface Typesetting {
  readonly measureText: MeasureText;
  readonly substituteMissingGlyphs: (text: string) => string;
}

/** The content of an SVG element, with its size in pixels. */
export interface Drawing {
  readonly content: string;
  readonly width: number;
  readonly height: number;
}

export const FONT_FAMILY = "Helvetica, Arial, sans-serif";
/** Text is wrapped as if it had this size and were bold, which no text of a panel exceeds. */
const WRAPPED_FONT_SIZE = 12;

/** The reader's system chooses an SVG's font, so widths are estimates. Vega's own are 50% too wide. */
export const SVG_TYPESETTING: Typesetting = {
  measureText: (text, fontSize) => 0.9 * estimateTextWidth(text, fontSize),
  substituteMissingGlyphs: (text) => text,
};

export const VEGA_CONFIG: Config = {
  // A plot with no background could not be read on a dark page.
  background: "white",
  font: FONT_FAMILY,
  // An accessible label on every mark would be most of the file.
  aria: false,
  padding: 8,
  view: { stroke: "#bbb" },
  title: { fontSize: 14, anchor: "start", subtitleFontSize: 12, subtitleColor: "#444", offset: 10 },
  axis: {
    labelFontSize: MIN_FONT_SIZE,
    titleFontSize: 12,
    titleFontWeight: "normal",
    titlePadding: 8,
    gridColor: "#eee",
  },
  text: { fontSize: MIN_FONT_SIZE },
  header: { labelFontSize: 12, labelFontWeight: "bold", titleFontSize: 12 },
  // Unless its limit is lifted, Vega ends a legend after 30 names.
  legend: { labelFontSize: 12, titleFontSize: 12, labelLimit: 280, symbolLimit: 0 },
};

/** Draws a Vega-Lite plot as a standalone SVG, in the project's style. */
export async function renderPlot(
  spec: TopLevelSpec,
  measure: MeasureText = SVG_TYPESETTING.measureText,
): Promise<string> {
  // Vega is slow to load, and `versus` and `compare` do not need it.
  const [vega, { compile }] = await Promise.all([import("vega"), import("vega-lite")]);
  vega.textMetrics.width = ({ fontSize = MIN_FONT_SIZE, fontWeight }, text) =>
    measure(String(text), fontSize, fontWeight === "bold");
  // By default, Vega prints an error and returns a plot with parts missing.
  const errors: unknown[] = [];
  const logger = vega.logger(vega.Error, undefined, (_method, _level, [error]) =>
    errors.push(error),
  );
  const view = new vega.View(vega.parse(compile(spec, { config: VEGA_CONFIG }).spec), {
    renderer: "none",
    logger,
  });
  try {
    const svg = await view.toSVG();
    if (errors.length > 0) throw errors[0];
    return withRoundedCoordinates(svg);
  } finally {
    view.finalize();
  }
}

/**
 * Logarithms differ in their last digits from one version of Node to the next. Rounding keeps the
 * file the same. Only tags are changed, since the text between them may hold a user's numbers.
 */
function withRoundedCoordinates(svg: string): string {
  const roundNumber = (number: string): string => String(Number(Number(number).toFixed(2)));
  return svg.replace(/<[^>]*>/g, (tag) => tag.replace(/-?\d+\.\d{3,}(e-\d+)?/g, roundNumber));
}

/** Breaks after spaces and punctuation where that is enough, and otherwise within a word. */
export function wrapText(text: string, maxWidth: number, typesetting: Typesetting): string[] {
  const fitsWidth = (line: string): boolean =>
    typesetting.measureText(line, WRAPPED_FONT_SIZE, true) <= maxWidth;
  const words = typesetting
    .substituteMissingGlyphs(escapeControlCharacters(text))
    .split(/(?<=[\s,:/|]|\w-)/);
  const lines = [""];
  for (const piece of words.flatMap((word) => (fitsWidth(word) ? word : Array.from(word)))) {
    const lastIndex = lines.length - 1;
    if (lines[lastIndex] === "" || fitsWidth(lines[lastIndex] + piece)) lines[lastIndex] += piece;
    else lines.push(piece);
  }
  return lines;
}

/** Wraps `drawing` in an SVG element with `attributes`, which must give its size if it has one. */
export function toSvg(
  { content, width, height }: Drawing,
  attributes = `width="${width}" height="${height}"`,
): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" ${attributes} viewBox="0 0 ${width} ${height}">${content}</svg>`;
}
