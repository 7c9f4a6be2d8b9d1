// Plots mean ratios with their 95% confidence intervals, in one panel for each family.
import { removeDuplicates } from "../collections.ts";
import type { RatioAccumulator } from "../runs/ratio-accumulator.ts";
import type { Axis } from "../summary/axis.ts";
import {
  createLabelExpression,
  createLegend,
  type Frame,
  type LegendEntry,
  type PanelSpec,
  type Plot,
  SERIES_KEY_ENCODING,
} from "./plot.ts";
import { createExcessAxis, type RatioPlotInput } from "./ratio-axis.ts";
import { createSeriesChannels } from "./series.ts";

/** A mean ratio and its interval, as the excess over 1. */
interface Estimate {
  readonly excess: number;
  readonly low: number;
  readonly high: number;
}

/** A mean ratio at one position of the horizontal axis. */
export interface LinePoint {
  readonly family: string;
  /** The key of the series' style. */
  readonly key: string;
  readonly position: number;
  readonly accumulator: RatioAccumulator;
}

export interface Lines {
  readonly points: readonly LinePoint[];
  /** The horizontal axis of each family. */
  readonly axes: ReadonlyMap<string, Axis>;
  readonly axisTitle: string;
  readonly series: readonly LegendEntry[];
}

/** The series are spread over this fraction of the space between two positions. */
const SPREAD_FRACTION = 0.7;
// These are in pixels.
const LABEL_CHARACTER_WIDTH = 6.5;
const VERTICAL_AXIS_WIDTH = 75;
const MIN_PANEL_WIDTH = 230;

/** Plots a line for each solver, in each family in which the parameter `name` varies. */
export function createParameterPlot(
  input: RatioPlotInput,
  name: string,
  axisTitle: string,
): Plot | undefined {
  const { aggregates, ratios, styles } = input;
  const points = ratios.byParameter
    .listEntries()
    .filter(({ parameter }) => parameter === name)
    .map(({ family, solver, position, value }) => {
      return { family, key: styles.get(solver).key, position, accumulator: value };
    });
  const parameters = aggregates.parameters.filter((parameter) => parameter.name === name);
  const axes = new Map(parameters.map(({ family, axis }) => [family, axis]));
  const series = createLegend(aggregates.plottedSolvers, styles);
  return createLinePlot(input, { points, axes, axisTitle, series });
}

/** A family gets a panel only if its points lie at two or more positions. */
export function createLinePlot(input: RatioPlotInput, lines: Lines): Plot | undefined {
  const { series, axisTitle } = lines;
  const allEstimates = lines.points.flatMap(({ accumulator, ...point }) =>
    computeEstimate(point, accumulator, input),
  );
  const groups = [...lines.axes]
    .map(([family, axis]) => ({
      family,
      axis,
      estimates: allEstimates.filter((point) => point.family === family),
    }))
    .filter(
      ({ estimates }) => removeDuplicates(estimates.map(({ position }) => position)).length > 1,
    );
  if (groups.length === 0) return undefined;
  const plottedEstimates = groups.flatMap(({ estimates }) => estimates);
  const { legend, y, intervalLayer, channels } = createSharedParts(input, series, plottedEstimates);
  const { color, shape, size, strokeDash, strokeWidth } = channels;
  // The series are offset from each other, so that those with the same mean all show.
  const getOffset = (key: string): number => {
    const index = series.findIndex(({ style }) => style.key === key);
    return (SPREAD_FRACTION * (index - (series.length - 1) / 2)) / Math.max(series.length, 10);
  };
  const panels = groups.map(({ family, axis, estimates }) => ({
    title: family,
    createSpec: (frame: Frame): PanelSpec => ({
      data: {
        values: estimates.map((point) => ({
          ...point,
          position: point.position + getOffset(point.key),
        })),
      },
      encoding: {
        x: createPositionChannel(axis, axisTitle, frame),
        y,
        color,
        ...SERIES_KEY_ENCODING,
      },
      layer: [
        ...(axis.isNumeric
          ? [{ mark: "line" as const, encoding: { strokeDash, strokeWidth } }]
          : []),
        intervalLayer,
        { mark: { type: "point", filled: true, opacity: 1 }, encoding: { shape, size } },
      ],
    }),
  }));
  return { panels, legend, minPanelWidth: MIN_PANEL_WIDTH };
}

/** Plots one point for each solver, in each sampled family. */
export function createTimePlot(input: RatioPlotInput): Plot | undefined {
  const { aggregates, ratios, styles } = input;
  const solvers = aggregates.plottedSolvers;
  const estimates = ratios.byFamily.listEntries().flatMap(({ family, solver, value }) => {
    const seconds = value.getMeanSeconds();
    if (seconds === undefined || aggregates.isConstructed(family) || !solvers.includes(solver))
      return [];
    return computeEstimate({ family, seconds, key: styles.get(solver).key }, value, input);
  });
  if (estimates.length === 0) return undefined;
  const x = createTimeChannel(estimates.map(({ seconds }) => seconds));
  const { legend, y, intervalLayer, channels } = createSharedParts(
    input,
    createLegend(solvers, styles),
    estimates,
  );
  const { color, shape, size } = channels;
  const panels = Array.from(
    Map.groupBy(estimates, ({ family }) => family),
    ([family, values]) => ({
      title: family,
      createSpec: (): PanelSpec => ({
        data: { values },
        encoding: { x, y, color, ...SERIES_KEY_ENCODING },
        layer: [
          intervalLayer,
          { mark: { type: "point", filled: true, opacity: 1 }, encoding: { shape, size } },
        ],
      }),
    }),
  );
  return { panels, legend, minPanelWidth: MIN_PANEL_WIDTH };
}

/** There is no estimate if no run gave a tree, or if a ratio is infinite because the optimum is 0. */
function computeEstimate<Fields extends { family: string }>(
  fields: Fields,
  { ratios }: RatioAccumulator,
  { aggregates }: RatioPlotInput,
): (Fields & Estimate)[] {
  if (ratios.count === 0 || ratios.mean === Infinity) return [];
  const interval = aggregates.isConstructed(fields.family) ? undefined : ratios.getInterval();
  const [low, high] = interval ?? [ratios.mean, ratios.mean];
  return [{ ...fields, excess: ratios.mean - 1, low: Math.max(low - 1, 0), high: high - 1 }];
}

/** If labels would overlap, some numbers are left out. Words are all needed, so they are rotated. */
function createPositionChannel({ labels, isNumeric, isBinned }: Axis, title: string, frame: Frame) {
  const axisWidth = frame.width - VERTICAL_AXIS_WIDTH;
  const maxLength = Math.max(...labels.map(({ length }) => length));
  const isRotated = !isNumeric && LABEL_CHARACTER_WIDTH * maxLength * labels.length > axisWidth;
  return {
    field: "position",
    type: "quantitative" as const,
    title: frame.wrapText(isBinned ? `${title}, in ranges` : title, axisWidth),
    scale: { domain: [-0.5, labels.length - 0.5], nice: false },
    axis: {
      values: [...labels.keys()],
      labelExpr: createLabelExpression(labels.map((label) => frame.wrapText(label, 150))),
      labelAngle: isRotated ? -90 : 0,
      labelLimit: 0,
      labelFlush: false,
      labelOverlap: isNumeric || isBinned,
      labelSeparation: 4,
      grid: false,
    },
  };
}

function createTimeChannel(times: readonly number[]) {
  // A factor of √10 on each side makes the axis hold a power of ten, whatever the times are.
  const domain = [Math.min(...times) / 3.2, Math.max(...times) * 3.2];
  return {
    field: "seconds",
    type: "quantitative" as const,
    title: "time (geometric mean)",
    scale: { type: "log" as const, domain, nice: false },
    axis: {
      values: Array.from({ length: 12 }, (_, power) => 10 ** (power - 6)),
      labelExpr:
        "datum.value < 1 ? format(datum.value, '~s') + 's' : format(datum.value, ',d') + 's'",
    },
  };
}

/** Creates the legend and the encodings that all panels of a plot share. */
function createSharedParts(
  { denominator }: RatioPlotInput,
  series: readonly LegendEntry[],
  estimates: readonly (Estimate & { key: string })[],
) {
  const plottedKeys = new Set(estimates.map(({ key }) => key));
  const legend = series.filter(({ style }) => plottedKeys.has(style.key));
  const maxExcess = estimates.reduce((max, { high }) => Math.max(max, high), 0);
  const y = createExcessAxis(`mean cost / ${denominator}`, maxExcess);
  return {
    legend,
    y,
    channels: createSeriesChannels(legend.map(({ style }) => style)),
    intervalLayer: {
      mark: "rule" as const,
      encoding: { y: { ...y, field: "low" }, y2: { field: "high" } },
    },
  };
}
