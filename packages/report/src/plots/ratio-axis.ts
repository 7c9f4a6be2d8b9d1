import type { Ratios } from "../summary/aggregates.ts";
import type { PlotInput } from "./plot.ts";

/** What every plot of ratios is made from. */
export interface RatioPlotInput extends PlotInput {
  readonly ratios: Ratios;
  /** What the costs are divided by. */
  readonly denominator: "optimum" | "lower bound";
}

const TICKS = [0, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10];

/**
 * The axis of the field `excess`, which is a ratio less 1. It is linear near 1 and logarithmic
 * above, since otherwise one poor solver would flatten all the good ones.
 */
export function createExcessAxis(title: string, maxExcess: number) {
  const domain = [-0.0015, 1.15 * Math.max(maxExcess, 0.02)];
  return {
    field: "excess",
    type: "quantitative" as const,
    title,
    scale: { type: "symlog" as const, constant: 0.01, domain, nice: false },
    axis: {
      values: TICKS,
      labelExpr: "format(1 + datum.value, '~f')",
      labelOverlap: "greedy" as const,
      labelSeparation: 3,
    },
  };
}
