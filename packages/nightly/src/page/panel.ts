// Renders the small plot of one series against the date.
import { PALETTE, SALTIRE } from "@steiner12/report";
import * as vega from "vega";
import type { DatedValue, PlotMark } from "./series.ts";

/** A panel's sizes in pixels. The page's script finds the night under the pointer by these. */
export const FRAME = { left: 46, width: 206, right: 14, top: 8, height: 76, bottom: 20 };

const MILLISECONDS_PER_DAY = 86_400_000;
/** With more nights than this, only isolated values get a dot, and repeated marks are small. */
const MAX_DOTTED_NIGHTS = 40;

export type Range = readonly [min: number, max: number];

type MarkStyle = Readonly<Record<"shape" | "glyph" | "colour" | "label", string>>;

/** The marks in the order of drawing. Their shapes differ too, for colour-blind readers. */
export const MARK_STYLES: Readonly<Record<PlotMark, MarkStyle>> = {
  grid: { shape: "square", glyph: "■", colour: "#777777", label: "instances changed" },
  red: { shape: "circle", glyph: "●", colour: PALETTE[1], label: "regression" },
  failure: { shape: SALTIRE, glyph: "✖", colour: "#b00020", label: "runs failed" },
  mended: { shape: "cross", glyph: "✚", colour: PALETTE[2], label: "fixed" },
  better: { shape: "triangle-down", glyph: "▼", colour: PALETTE[2], label: "better" },
  accepted: { shape: "diamond", glyph: "◆", colour: "#7b3294", label: "accepted" },
};

const AXIS_STYLE = {
  labelFont: "sans-serif",
  labelFontSize: 10,
  labelColor: "#444",
  domain: false,
};
const POSITION = { x: { scale: "x", field: "time" }, y: { scale: "y", field: "value" } };

// This is Vega itself, since compiling Vega-Lite for hundreds of panels would take many seconds.
const SPEC: vega.Spec = {
  autosize: "none",
  width: FRAME.width,
  height: FRAME.height,
  padding: { left: FRAME.left, right: FRAME.right, top: FRAME.top, bottom: FRAME.bottom },
  config: { mark: { aria: false }, axis: { aria: false }, group: { stroke: "#bbb" } },
  signals: ["timeRange", "valueRange", "ticks", "dateFormat"].map((name) => ({ name })),
  data: [{ name: "line" }, { name: "dots" }, { name: "marks" }, { name: "machineChanges" }],
  scales: [
    { name: "x", type: "utc", range: "width", domain: { signal: "timeRange" } },
    { name: "y", range: "height", domain: { signal: "valueRange" }, zero: false },
  ],
  axes: [
    {
      ...AXIS_STYLE,
      orient: "bottom",
      scale: "x",
      values: { signal: "ticks" },
      format: { signal: "dateFormat" },
      labelFlush: 12,
    },
    {
      ...AXIS_STYLE,
      orient: "left",
      scale: "y",
      tickCount: 3,
      grid: true,
      gridColor: "#eee",
      ticks: false,
      labelPadding: 4,
    },
  ],
  marks: [
    {
      type: "rule",
      from: { data: "machineChanges" },
      encode: {
        update: {
          x: POSITION.x,
          y2: { signal: "height" },
          y: { value: 0 },
          stroke: { value: "#999" },
          strokeDash: { value: [2, 2] },
        },
      },
    },
    {
      type: "line",
      from: { data: "line" },
      encode: {
        update: {
          ...POSITION,
          defined: { signal: "isValid(datum.value)" },
          stroke: { value: PALETTE[0] },
          strokeWidth: { value: 1.2 },
        },
      },
    },
    {
      type: "symbol",
      from: { data: "dots" },
      encode: { update: { ...POSITION, size: { value: 14 }, fill: { value: PALETTE[0] } } },
    },
    {
      type: "symbol",
      from: { data: "marks" },
      encode: {
        update: {
          ...POSITION,
          size: { field: "size" },
          shape: { field: "shape" },
          fill: { field: "colour" },
        },
      },
    },
  ],
};

/** Renders panels that all have the same axis of dates. */
export class PanelRenderer {
  /** The limits of that axis, in milliseconds. */
  readonly timeRange: Range;
  private readonly view = new vega.View(vega.parse(SPEC), { renderer: "none" });

  /** Each of `machineChangeDates` gets a dotted line. */
  constructor(dates: readonly string[], machineChangeDates: readonly string[]) {
    const [start, end] = [Date.parse(dates[0]), Date.parse(dates[dates.length - 1])];
    const dayCount = (end - start) / MILLISECONDS_PER_DAY;
    const margin = Math.max(0.03 * dayCount, 0.25) * MILLISECONDS_PER_DAY;
    const midpoint = start + MILLISECONDS_PER_DAY * Math.round(dayCount / 2);
    this.timeRange = [start - margin, end + margin];
    this.view
      .signal("timeRange", this.timeRange)
      .signal("ticks", [...new Set([start, midpoint, end])])
      .signal("dateFormat", dayCount > 180 ? "%b %Y" : "%b %-d")
      .data(
        "machineChanges",
        machineChangeDates.map((date) => ({ time: Date.parse(date) })),
      );
  }

  /** The vertical axis covers at least `minRange`, so that noise does not fill the panel. */
  renderPanel(series: readonly DatedValue[], minRange: Range): Promise<string> {
    const line = series.map(({ date, value }) => ({ time: Date.parse(date), value }));
    const values = [...minRange, ...series.flatMap(({ value }) => value ?? [])];
    const [min, max] = [Math.min(...values), Math.max(...values)];
    const margin = 0.08 * (max - min);
    // A failure is worse than any value, so its mark lies above them all.
    const top = series.some(({ marks }) => marks.includes("failure")) ? max + 3 * margin : max;
    const isDense = series.length > MAX_DOTTED_NIGHTS;
    const isIsolated = (i: number): boolean => !line[i - 1]?.value && !line[i + 1]?.value;
    const dots = line.filter(({ value }, i) => value !== undefined && (!isDense || isIsolated(i)));
    const markData = (Object.keys(MARK_STYLES) as PlotMark[]).flatMap((mark) =>
      series.flatMap(({ marks, value = top }, i) => {
        if (!marks.includes(mark)) return [];
        const size = isDense && series[i - 1]?.marks.includes(mark) ? 10 : 70;
        return {
          time: line[i].time,
          value: mark === "failure" ? top : value,
          ...MARK_STYLES[mark],
          size,
        };
      }),
    );
    return this.view
      .signal("valueRange", [min === 0 ? 0 : min - margin, top + margin])
      .data("line", line)
      .data("dots", structuredClone(dots))
      .data("marks", markData)
      .toSVG();
  }
}
