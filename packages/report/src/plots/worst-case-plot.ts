// Plots the ratio against the size, on each worst-case family.
//
// Many solvers pay exactly the same there, so their lines overlap. Each name therefore stands at the
// end of its line instead of in a legend.
import { type Family, formatRatio } from "@steiner12/graph";
import { removeDuplicates } from "../collections.ts";
import {
  type Frame,
  type PanelSpec,
  type Plot,
  type PlotInput,
  SERIES_KEY_ENCODING,
} from "./plot.ts";
import { createSeriesChannels, type SeriesStyle } from "./series.ts";

interface Point {
  readonly nodes: number;
  readonly ratio: number;
}

interface Curve {
  readonly solver: string;
  readonly style: SeriesStyle;
  /** They are in ascending order of size. */
  readonly points: readonly Point[];
}

/** The vertical axis. Its `height` is in pixels. */
interface Scale {
  readonly maxRatio: number;
  readonly height: number;
}

/** One line of a solver's name, beside the end of its curve. */
interface Label {
  readonly key: string;
  readonly text: string;
  /** Only the first line of a name has a marker. */
  readonly isFirstLine: boolean;
  /** The ratio at which the curve ends, and the one at which the label stands. */
  readonly ratio: number;
  position: number;
}

const MIN_RATIO = 0.98;
const GUIDE_RATIOS = [5 / 4, 1.279, 4 / 3];

// These are in pixels. With this height for a difference of 1, the labels 5/4 and 1.279 stay apart.
const UNIT_HEIGHT = 420;
const MAX_HEIGHT = 520;
const LABEL_HEIGHT = 14;

export function createWorstCasePlot(input: PlotInput): Plot | undefined {
  const groups = input.aggregates.families
    .map((family) => ({ family, curves: listCurves(input, family.name) }))
    .filter(({ curves }) => curves.length > 0);
  if (groups.length === 0) return undefined;
  const points = groups.flatMap(({ curves }) => curves.flatMap((curve) => curve.points));
  const maxRatio = points.reduce((max, { ratio }) => Math.max(max, ratio), 4 / 3) + 0.02;
  const getHeight = (frame: Frame): number =>
    Math.max(
      Math.min(Math.round(UNIT_HEIGHT * (maxRatio - MIN_RATIO)), MAX_HEIGHT),
      ...groups.map(({ curves }) => LABEL_HEIGHT * (listLabels(curves, frame).length + 1)),
    );
  const panels = groups.map(({ family, curves }) => ({
    title: family.name,
    subtitle: describeTargetSolver(family, input),
    createSpec: (frame: Frame) =>
      createPanelSpec(curves, { maxRatio, height: getHeight(frame) }, frame),
  }));
  return { panels, legend: [], minPanelWidth: 440 };
}

function describeTargetSolver(
  { worstCase }: Family,
  { aggregates }: PlotInput,
): string | undefined {
  const solver = aggregates.solvers.find(({ label }) => label === worstCase?.solver);
  if (solver === undefined) return undefined;
  const claim = solver.claimedRatio && `, which claims ${formatRatio(solver.claimedRatio)}`;
  return `built against ${solver.name}${claim ?? ""}`;
}

function listCurves({ aggregates, styles }: PlotInput, family: string): Curve[] {
  const points = aggregates.worstCaseRatios
    .listEntries()
    .filter((entry) => entry.family === family)
    .map(({ solver, nodes, value }) => ({ solver, nodes, ratio: value.getMeanRatio() ?? Infinity }))
    .filter(({ ratio }) => ratio < Infinity)
    .sort((a, b) => a.nodes - b.nodes);
  return Array.from(
    Map.groupBy(points, ({ solver }) => solver),
    ([solver, solverPoints]) => ({
      solver,
      style: styles.get(solver),
      points: solverPoints.map(({ nodes, ratio }) => ({ nodes, ratio })),
    }),
  );
}

function createPanelSpec(curves: readonly Curve[], scale: Scale, frame: Frame): PanelSpec {
  // The reference solver's thick line is drawn first, so that the others show on top of it.
  const orderedCurves = curves.toSorted((a, b) => a.style.index - b.style.index);
  const { color, shape, size, strokeDash, strokeWidth } = createSeriesChannels(
    orderedCurves.map(({ style }) => style),
  );
  const points = {
    values: orderedCurves.flatMap((curve) =>
      curve.points.map((point) => ({ ...point, key: curve.style.key })),
    ),
  };
  const labels = { values: separateLabels(listLabels(curves, frame), scale) };
  const firstLines = { values: labels.values.filter(({ isFirstLine }) => isFirstLine) };
  const x = createSizeChannel(points.values);
  const labelY = { field: "position", type: "quantitative" } as const;
  const marker = { type: "point", filled: true, opacity: 1 } as const;
  const series = { color, ...SERIES_KEY_ENCODING };
  return {
    height: scale.height,
    encoding: { y: createRatioChannel(scale) },
    layer: [
      {
        data: { values: GUIDE_RATIOS.map((ratio) => ({ ratio })) },
        mark: { type: "rule", color: "#999", strokeWidth: 0.8 },
      },
      { data: points, mark: "line", encoding: { x, ...series, strokeDash, strokeWidth } },
      { data: points, mark: marker, encoding: { x, ...series, shape, size } },
      {
        data: firstLines,
        mark: { type: "rule", strokeWidth: 0.8 },
        encoding: {
          x: { value: { expr: "width" } },
          x2: { value: { expr: "width + 20" } },
          y2: { field: "position" },
          ...series,
        },
      },
      {
        data: firstLines,
        mark: { ...marker, x: { expr: "width + 25" } },
        encoding: { y: labelY, ...series, shape, size },
      },
      {
        data: labels,
        mark: { type: "text", x: { expr: "width + 33" }, align: "left" },
        encoding: { y: labelY, text: { field: "text" }, ...SERIES_KEY_ENCODING },
      },
    ],
  };
}

function createSizeChannel(points: readonly Point[]) {
  const sizes = removeDuplicates(points.map(({ nodes }) => nodes));
  const isWide = Math.max(...sizes) >= 100 * Math.min(...sizes);
  const values = isWide ? Array.from({ length: 8 }, (_, power) => 10 ** power) : sizes;
  return {
    field: "nodes",
    type: "quantitative",
    title: "nodes",
    scale: { type: "log", nice: false, padding: 6 },
    axis: { grid: false, values, labelExpr: "format(datum.value, ',d')", labelSeparation: 4 },
  } as const;
}

/** The guides are labelled on the axis, where no line can cross their labels. */
function createRatioChannel({ maxRatio }: Scale) {
  const guideCases = GUIDE_RATIOS.map(
    (ratio) => `datum.value == ${ratio} ? '${formatRatio(ratio)}' : `,
  );
  const values = [1, 1.1, 1.2, ...GUIDE_RATIOS, 1.4, 1.5, 1.75, 2, 3, 5, 10];
  return {
    field: "ratio",
    type: "quantitative" as const,
    title: "cost / optimum",
    scale: { domain: [MIN_RATIO, maxRatio], nice: false },
    axis: {
      grid: false,
      values,
      labelOverlap: false,
      labelExpr: `${guideCases.join("")}datum.value`,
    },
  };
}

/** Lists the labels from the highest curve to the lowest. */
function listLabels(curves: readonly Curve[], frame: Frame): Label[] {
  // Among equal curves, the main solvers get the labels nearest to the curve. Labels are moved down
  // from it, except near the ratio 1.
  const getEndRatio = ({ points }: Curve): number => points[points.length - 1].ratio;
  const orderedCurves = curves.toSorted(
    (a, b) =>
      getEndRatio(b) - getEndRatio(a) ||
      (getEndRatio(a) < 1.05 ? -1 : 1) * (a.style.index - b.style.index),
  );
  return orderedCurves.flatMap((curve) => {
    const [
      {
        solver,
        style: { key },
      },
      ratio,
    ] = [curve, getEndRatio(curve)];
    return frame
      .wrapText(solver, 0.42 * frame.width)
      .map((text, i) => ({ key, text, isFirstLine: i === 0, ratio, position: ratio }));
  });
}

/** Moves the labels down until none overlap, and then up again where they have passed the ratio 1. */
function separateLabels(labels: Label[], { maxRatio, height }: Scale): Label[] {
  const spacing = ((maxRatio - MIN_RATIO) * LABEL_HEIGHT) / height;
  for (let i = 1; i < labels.length; i++) {
    labels[i].position = Math.min(labels[i].position, labels[i - 1].position - spacing);
  }
  let minPosition = 1;
  for (const label of labels.toReversed()) {
    label.position = Math.max(label.position, minPosition);
    minPosition = label.position + spacing;
  }
  return labels;
}
