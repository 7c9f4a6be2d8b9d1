// The types and functions that the descriptions of plots share with their layout.
import type { TopLevelSpec } from "vega-lite";
import type { Aggregates } from "../summary/aggregates.ts";
import type { SeriesStyle, SeriesStyles } from "./series.ts";

/** Layers that share their axes. */
export type PanelSpec = Omit<Extract<TopLevelSpec, { layer: unknown }>, "config" | "params">;

export interface PlotInput {
  readonly aggregates: Aggregates;
  readonly styles: SeriesStyles;
}

/** The space of one panel, in pixels. */
export interface Frame {
  /** The panel's width, including its axes and labels. */
  readonly width: number;
  /** The default height of the area within the axes. */
  readonly height: number;
  /** Breaks `text` into lines of at most `maxWidth`. */
  wrapText(text: string, maxWidth: number): string[];
}

export interface Panel {
  readonly title?: string;
  readonly subtitle?: string;
  /** The key of the solver that the whole panel is about, if there is one. */
  readonly seriesKey?: string;
  readonly createSpec: (frame: Frame) => PanelSpec;
}

export interface LegendEntry {
  readonly name: string;
  readonly style: SeriesStyle;
}

/** A plot is a list of panels, which the layout breaks into rows to suit a screen or a page. */
export interface Plot {
  readonly panels: readonly Panel[];
  readonly legend: readonly LegendEntry[];

  /** On a page, a panel is at least this wide if the page allows it. */
  readonly minPanelWidth: number;
}

/**
 * With this encoding, the page can hide a solver's marks. Vega writes it as their aria-label, which
 * is the only attribute that data can set.
 */
export const SERIES_KEY_ENCODING = { description: { field: "key" } };

export function createLegend(names: readonly string[], styles: SeriesStyles): LegendEntry[] {
  return names.map((name) => ({ name, style: styles.get(name) }));
}

/** Creates a Vega expression that gives the lines of the label for each index on an axis. */
export function createLabelExpression(labels: readonly (readonly string[])[]): string {
  return `${JSON.stringify(labels)}[datum.value]`;
}
