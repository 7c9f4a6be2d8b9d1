import { hash } from "node:crypto";
import type { OutputDirectory, OutputFile } from "@steiner12/output";
import { formatCodePoint } from "../code-point.ts";
import type { Figure } from "./figures.ts";
import { composeFigure, createGrid, createPanelSpecs, parsePanels, renderPanel } from "./layout.ts";
import type { PdfWriter } from "./pdf.ts";
import type { Plot } from "./plot.ts";
import { type Drawing, SVG_TYPESETTING, toSvg, VEGA_CONFIG } from "./render.ts";

/** With neither field, the figures are SVG files sized for a screen. */
export interface FigureOptions {
  /** The printed width, in points of 1/72 inch. */
  readonly width?: number;
  /** If it is given, each figure is also written as PDF. */
  readonly pdf?: PdfWriter;
}

export interface RenderedFigure extends Figure {
  readonly plot: Plot;
  /** There is one drawing for each of the plot's panels. */
  readonly panels: readonly Drawing[];
  readonly files: readonly OutputFile[];
}

/**
 * Renders each figure that has a plot. Loading Vega is most of a small report's time, so the panels
 * of a figure whose specification is unchanged are taken from its file in `directory`.
 */
export async function renderFigures(
  figures: readonly Figure[],
  directory: OutputDirectory,
  options: FigureOptions,
): Promise<RenderedFigure[]> {
  const typesetting = options.pdf ?? SVG_TYPESETTING;
  const usedStems = new Set<string>();
  const renderedFigures = [];
  for (const { plot, ...figure } of figures) {
    if (plot === undefined) continue;
    const grid = createGrid(plot, options.width);
    const specs = createPanelSpecs(plot, grid, typesetting);
    const firstStem = reserveFileStem(figure.name, usedStems);
    // A printed figure may span several files and depends on its font, so it is not cached.
    const inputHash = options.width
      ? undefined
      : hash("sha256", JSON.stringify([VEGA_CONFIG, specs]));
    const storedSvg =
      inputHash && (await directory.readIfCurrent(`plots/${firstStem}.svg`, inputHash));
    const panels = storedSvg
      ? parsePanels(storedSvg.toString())
      : await Array.fromAsync(specs, (spec) => renderPanel(spec, typesetting.measureText));
    const files = [];
    for (const [i, page] of composeFigure(plot, panels, grid, typesetting).entries()) {
      const stem = i === 0 ? firstStem : reserveFileStem(figure.name, usedStems);
      files.push(...(await createFiles(page, `plots/${stem}`, options, inputHash)));
    }
    renderedFigures.push({ ...figure, plot, panels, files });
  }
  return renderedFigures;
}

async function createFiles(
  drawing: Drawing,
  stem: string,
  { width, pdf }: FigureOptions,
  inputHash?: string,
): Promise<OutputFile[]> {
  if (width === undefined) return [{ name: `${stem}.svg`, content: toSvg(drawing), inputHash }];
  const height = (width * drawing.height) / drawing.width;
  const svg = toSvg(drawing, `width="${width.toFixed(2)}pt" height="${height.toFixed(2)}pt"`);
  return [
    { name: `${stem}.svg`, content: svg },
    ...(pdf ? [{ name: `${stem}.pdf`, content: await pdf.renderPdf(drawing, width) }] : []),
  ];
}

/**
 * Returns a name that is safe in a file system, a link and LaTeX. A number is appended for the later
 * pages of a figure, and for names that differ only in case, which macOS and Windows treat as equal.
 */
function reserveFileStem(name: string, usedStems: Set<string>): string {
  const safeName = name.replace(/[^\w-]/gu, (character) =>
    formatCodePoint(character).replace("+", ""),
  );
  let stem = safeName;
  for (let suffix = 2; usedStems.has(stem.toLowerCase()); suffix++) stem = `${safeName}-${suffix}`;
  usedStems.add(stem.toLowerCase());
  return stem;
}
