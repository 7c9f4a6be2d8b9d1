// Plots the mean ratio against an option of a solver, for tuning.
//
// Each point is one solver of the sweep, and solvers that differ only in this option form a line.
// Nothing is pooled: the solvers ran on the same instances, which would then count several times.
import type { VariedOption } from "../summary/options.ts";
import { createLinePlot } from "./mean-plots.ts";
import type { Plot } from "./plot.ts";
import type { RatioPlotInput } from "./ratio-axis.ts";
import type { SeriesStyle } from "./series.ts";

export function createOptionPlot(input: RatioPlotInput, option: VariedOption): Plot | undefined {
  const { aggregates, ratios, styles } = input;
  // A line has the style of its first solver, and the page hides it with that solver.
  const stylesBySeries = new Map<string, SeriesStyle>();
  for (const [solver, { series }] of option.points) {
    stylesBySeries.getOrInsertComputed(series, () => styles.get(solver));
  }
  const points = ratios.byFamily.listEntries().flatMap(({ family, solver, value: accumulator }) => {
    const point = option.points.get(solver);
    const style = point && stylesBySeries.get(point.series);
    return point && style ? { family, key: style.key, position: point.position, accumulator } : [];
  });
  // A constructed family is no random sample, so it is shown only if there is no other.
  const sampledPoints = points.filter(({ family }) => !aggregates.isConstructed(family));
  const plottedPoints = sampledPoints.length > 0 ? sampledPoints : points;
  return createLinePlot(input, {
    points,
    axes: new Map(plottedPoints.map(({ family }) => [family, option.axis])),
    axisTitle: option.name,
    series: Array.from(stylesBySeries, ([name, style]) => ({ name, style })),
  });
}
