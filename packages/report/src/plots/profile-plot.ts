// A performance profile shows the fraction of the instances that a solver gets within each ratio.
import type { Profile } from "../summary/profile.ts";
import {
  createLegend,
  type LegendEntry,
  type PanelSpec,
  type Plot,
  SERIES_KEY_ENCODING,
} from "./plot.ts";
import { createExcessAxis, type RatioPlotInput } from "./ratio-axis.ts";
import { createSeriesChannels } from "./series.ts";

type Curve = { readonly solver: string; readonly value: Profile };

/** The curves of one plot have at most about this many steps in all, which bounds Vega's memory. */
const MAX_STEPS = 4000;
const MIN_PANEL_WIDTH = 225;

/** Plots the profiles of all instances in one panel. */
export function createProfilePlot(input: RatioPlotInput): Plot | undefined {
  const curves = input.ratios.profiles.listEntries();
  if (curves.every(({ value }) => value.isEmpty())) return undefined;
  const panel = { createSpec: () => createPanelSpec(input, curves, curves.length) };
  return { panels: [panel], legend: createProfileLegend(input), minPanelWidth: MIN_PANEL_WIDTH };
}

/** Plots a panel for each family, if there are several. They have the same axes. */
export function createFamilyProfilesPlot(input: RatioPlotInput): Plot | undefined {
  const curves = input.ratios.familyProfiles.listEntries();
  const curvesByFamily = Map.groupBy(curves, ({ family }) => family);
  if (curvesByFamily.size < 2 || curves.every(({ value }) => value.isEmpty())) return undefined;
  const panels = Array.from(curvesByFamily, ([family, familyCurves]) => ({
    title: `${family} (${Math.max(...familyCurves.map(({ value }) => value.instanceCount))})`,
    createSpec: () => createPanelSpec(input, familyCurves, curves.length),
  }));
  return { panels, legend: createProfileLegend(input), minPanelWidth: MIN_PANEL_WIDTH };
}

function createProfileLegend({ aggregates, ratios, styles }: RatioPlotInput): LegendEntry[] {
  const solvers = aggregates.plottedSolvers.filter((solver) => ratios.profiles.get({ solver }));
  return createLegend(solvers, styles);
}

function createPanelSpec(
  { ratios, styles, denominator }: RatioPlotInput,
  curves: readonly Curve[],
  plotCurveCount: number,
): PanelSpec {
  const maxExcess = Math.max(
    ...ratios.profiles.listEntries().map(({ value }) => value.getMaxExcess()),
  );
  const x = createExcessAxis(`cost / ${denominator}`, maxExcess);
  const values = curves.flatMap(({ solver, value }) => {
    const steps = value.listSteps(plotCurveCount / MAX_STEPS);
    const firstPoints = steps[0]?.excess === 0 ? [] : [{ excess: 0, fraction: 0 }];
    const lastPoint = { excess: x.scale.domain[1], fraction: steps.at(-1)?.fraction ?? 0 };
    return [...firstPoints, ...steps, lastPoint].map((point) => ({
      ...point,
      key: styles.get(solver).key,
    }));
  });
  const { color, strokeDash, strokeWidth } = createSeriesChannels(
    curves.map(({ solver }) => styles.get(solver)),
  );
  return {
    data: { values },
    layer: [
      {
        mark: { type: "line", interpolate: "step-after" },
        encoding: {
          x: { ...x, axis: { ...x.axis, labelSeparation: 6 } },
          y: {
            field: "fraction",
            type: "quantitative",
            title: "instances",
            scale: { domain: [-0.02, 1.02], nice: false },
            axis: { format: ".0%", values: [0, 0.25, 0.5, 0.75, 1] },
          },
          color,
          strokeDash,
          strokeWidth,
          ...SERIES_KEY_ENCODING,
        },
      },
    ],
  };
}
