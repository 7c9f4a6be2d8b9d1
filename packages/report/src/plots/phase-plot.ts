import { removeDuplicates } from "../collections.ts";
import type { Aggregates } from "../summary/aggregates.ts";
import {
  createLabelExpression,
  type Frame,
  type PanelSpec,
  type Plot,
  type PlotInput,
} from "./plot.ts";

// These are in pixels.
const LINE_HEIGHT = 14;
const LABEL_PADDING = 5;
/** The names of the phases are rotated if their columns are narrower than this. */
const MIN_UNROTATED_COLUMN_WIDTH = 48;

/**
 * Draws a grid of families and phases for each solver that records its savings. Each cell holds its
 * number, so the colours need no legend.
 */
export function createPhasePlot({ aggregates: { savings }, styles }: PlotInput): Plot | undefined {
  // The finish joins what is left by non-edges. Savings are measured against that, so it has none.
  const cells = savings.filter(({ phase, saved }) => phase !== "finish" || saved !== 0);
  if (cells.length === 0) return undefined;
  const maxSaved = cells.reduce((max, { saved }) => Math.max(max, saved), 1);
  const panels = Array.from(
    Map.groupBy(cells, ({ solver }) => solver),
    ([solver, solverCells]) => ({
      title: solver,
      seriesKey: styles.get(solver).key,
      createSpec: (frame: Frame) => createHeatmapSpec(solverCells, maxSaved, frame),
    }),
  );
  return { panels, legend: [], minPanelWidth: 400 };
}

function createHeatmapSpec(
  cells: Aggregates["savings"],
  maxSaved: number,
  frame: Frame,
): PanelSpec {
  const families = removeDuplicates(cells.map(({ family }) => family));
  const phases = removeDuplicates(cells.map(({ phase }) => phase));
  const wrapLabel = (name: string): string[] => frame.wrapText(name, 0.36 * frame.width);
  const lineCount = Math.max(...families.map((name) => wrapLabel(name).length));
  const createLabelAxis = (names: readonly string[]) => ({
    labelExpr: createLabelExpression(names.map(wrapLabel)),
    labelLimit: 0,
    labelPadding: LABEL_PADDING,
    ticks: false,
    domain: false,
  });
  const labelAngle = (0.7 * frame.width) / phases.length < MIN_UNROTATED_COLUMN_WIDTH ? -90 : 0;
  // Vega adds the further lines of a label below its first, where they would run into the cells.
  const extraLineCount = Math.max(...phases.map((name) => wrapLabel(name).length)) - 1;
  const labelPadding = LABEL_PADDING + (labelAngle === 0 ? LINE_HEIGHT * extraLineCount : 0);
  const phaseAxis = {
    ...createLabelAxis(phases),
    labelAngle,
    labelPadding,
    orient: "top",
  } as const;
  const familyAxis = {
    ...createLabelAxis(families),
    labelOffset: (-LINE_HEIGHT * (lineCount - 1)) / 2,
  };
  const values = cells.map(({ family, phase, saved }) => {
    return { row: families.indexOf(family), column: phases.indexOf(phase), saved };
  });
  const savingChannel = { field: "saved", type: "quantitative" } as const;
  const scale = { domain: [0, maxSaved], range: ["#f7fafc", "#56b4e9"] };
  return {
    height: families.length * (6 + LINE_HEIGHT * lineCount),
    data: { values },
    encoding: {
      x: { field: "column", title: null, axis: phaseAxis },
      y: { field: "row", title: null, axis: familyAxis },
    },
    layer: [
      {
        mark: { type: "rect", stroke: "white" },
        encoding: { color: { ...savingChannel, scale, legend: null } },
      },
      { mark: "text", encoding: { text: { ...savingChannel, format: ".1f" } } },
    ],
  };
}
