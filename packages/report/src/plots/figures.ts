// Lists the plots of a report in their order, with their titles and captions.
import { removeDuplicates } from "../collections.ts";
import { MAX_AXIS_POSITIONS } from "../summary/axis.ts";
import { createParameterPlot, createTimePlot } from "./mean-plots.ts";
import { createOptionPlot } from "./option-plot.ts";
import { createPhasePlot } from "./phase-plot.ts";
import type { Plot, PlotInput } from "./plot.ts";
import { createFamilyProfilesPlot, createProfilePlot } from "./profile-plot.ts";
import type { RatioPlotInput } from "./ratio-axis.ts";
import { createWorstCasePlot } from "./worst-case-plot.ts";

export interface Figure {
  /** The stem of its file in the directory `plots`. */
  readonly name: string;
  readonly title: string;
  readonly caption: string;
  /** It is missing if the runs hold nothing for this figure. */
  readonly plot?: Plot;
}

/** The ratios to an optimum or those to a bound, with the texts that their figures append. */
interface RatioKind {
  readonly input: RatioPlotInput;
  readonly name: string;
  readonly title: string;
  readonly caption: string;
}

const AXIS_TITLES = new Map([
  ["degree", "density (degree)"],
  ["terminals", "terminal share"],
]);

const INTERVAL_CAPTION =
  "Bars are 95% confidence intervals of the mean (Student's t), and a single instance has none. " +
  "The vertical axis is stretched near 1.";

export function listFigures(input: PlotInput): Figure[] {
  const { provenRatios, boundRatios } = input.aggregates;
  const kinds: RatioKind[] = [
    {
      input: { ...input, ratios: provenRatios, denominator: "optimum" },
      name: "",
      title: "",
      caption: "Only instances with a proven optimum are shown.",
    },
    {
      input: { ...input, ratios: boundRatios, denominator: "lower bound" },
      name: "-bound",
      title: ", where no optimum is proven",
      caption: "Costs are divided by a lower bound, so the true ratios are at most these.",
    },
  ];
  return [
    {
      name: "worst-case",
      title: "Ratio against size on the worst-case families",
      caption:
        "Cost over the proven optimum. The lines of solvers that pay the same overlap. " +
        "The grey lines are the bounds of Rayward-Smith (4/3), of Robins–Zelikovsky as k grows " +
        "(1.279) and of Six-Phase (5/4).",
      plot: createWorstCasePlot(input),
    },
    ...kinds.flatMap(listProfileFigures),
    ...kinds.flatMap(listMeanFigures),
    ...kinds.flatMap(listOptionFigures),
    {
      name: "phases",
      title: "What each phase saves",
      caption:
        "The mean saving for every 100 terminals, against joining them all by non-edges, " +
        "which costs about 200.",
      plot: createPhasePlot(input),
    },
  ];
}

function listProfileFigures({ input, ...kind }: RatioKind): Figure[] {
  return [
    {
      name: `profile${kind.name}`,
      title: `Performance profile${kind.title}`,
      caption:
        `The fraction of the instances that a solver gets within each ratio of the ${input.denominator}. ` +
        `Higher is better, and a run that failed is within no ratio. ${kind.caption}`,
      plot: createProfilePlot(input),
    },
    {
      name: `profile-by-family${kind.name}`,
      title: `The profile of each family${kind.title}`,
      caption: `The number of instances is in brackets. ${kind.caption}`,
      plot: createFamilyProfilesPlot(input),
    },
  ];
}

function listMeanFigures({ input, ...kind }: RatioKind): Figure[] {
  const byParameter = removeDuplicates(input.aggregates.parameters.map(({ name }) => name)).map(
    (parameter) => {
      const axis = AXIS_TITLES.get(parameter) ?? parameter;
      return {
        name: `ratio-by-${parameter}${kind.name}`,
        title: `Ratio against ${axis}${kind.title}`,
        caption: `${kind.caption} A family's other parameters are pooled. ${INTERVAL_CAPTION}`,
        plot: createParameterPlot(input, parameter, axis),
      };
    },
  );
  const byTime = {
    name: `cost-against-time${kind.name}`,
    title: `Cost against time${kind.title}`,
    caption: `${kind.caption} Lower and further left is better. ${INTERVAL_CAPTION}`,
    plot: createTimePlot(input),
  };
  return [...byParameter, byTime];
}

function listOptionFigures({ input, ...kind }: RatioKind): Figure[] {
  return input.aggregates.options.map((option) => ({
    name: `ratio-by-option-${option.name}${kind.name}`,
    title: `Ratio against the solver's option ${option.name}${kind.title}`,
    caption:
      `${kind.caption} Each series is one setting of the other options. Of more than ` +
      `${MAX_AXIS_POSITIONS} values, only ${MAX_AXIS_POSITIONS} evenly chosen ones are shown. ${INTERVAL_CAPTION}`,
    plot: createOptionPlot(input, option),
  }));
}
