// Converts the stored points of one solver on one family into the series that the history plots.
import { formatCount } from "@steiner12/output/text";
import type { Mark, Night, Point, RegressionKind } from "../records.ts";
import { formatSeconds } from "../text.ts";

/** A failed run has a mark of its own in the plots, which is not stored. */
export type PlotMark = Mark | "failure";

export interface DatedValue {
  readonly date: string;
  /** It is missing where the night has no value, which breaks the line. */
  readonly value?: number;
  readonly marks: readonly PlotMark[];
  /** The value in words, for the tooltip. */
  readonly description: string;
}

export interface PointSeries {
  readonly ratios: readonly DatedValue[];
  readonly times: readonly DatedValue[];
  readonly isProven: boolean;
}

/** `points` has an element for each of `nights`. */
export function createSeries(
  nights: readonly Night[],
  points: readonly (Point | undefined)[],
): PointSeries {
  const [ratios, times]: DatedValue[][] = [[], []];
  for (const [i, night] of nights.entries()) {
    const point = points[i];
    const previousRatio = ratios.findLast(({ value }) => value !== undefined)?.value;
    const missingPoint = { date: night.date, marks: [], description: "not in the grid" };
    ratios.push(point ? toRatioValue(night, point, previousRatio) : missingPoint);
    times.push(point ? toTimeValue(night, point) : missingPoint);
  }
  return { ratios, times, isProven: points.every((point) => point?.isProven ?? true) };
}

function toRatioValue(night: Night, point: Point, previousRatio = 1): DatedValue {
  const failure = describeFailures(night, point);
  const hasLoss = point.ratioMarks.includes("red") && hasRegression(night, point, "cost");
  let value = hasSurvivorMeans(night, point) ? undefined : point.ratio;
  // An earlier release did not store the loss alone, so the most that can be shown is no gain.
  if (hasLoss && value) value = point.ratioWithoutGains ?? Math.max(value, previousRatio);
  const marks = point.ratioMarks.filter((mark) => mark !== "red" || hasLoss);
  const ratio =
    value &&
    `${point.isProven ? "" : "at most "}${value.toFixed(4)}${hasLoss ? " without gains" : ""}`;
  return {
    date: night.date,
    value,
    marks: failure ? [...marks, "failure"] : marks,
    description: [ratio, failure].filter(Boolean).join(", ") || "no ratio",
  };
}

function toTimeValue(night: Night, point: Point): DatedValue {
  const failure = describeFailures(night, point);
  const value = hasSurvivorMeans(night, point) ? undefined : point.seconds;
  return {
    date: night.date,
    value,
    marks: failure ? [...point.timeMarks, "failure"] : point.timeMarks,
    description: [value && formatSeconds(value), failure].filter(Boolean).join(", ") || "no time",
  };
}

/** Whether an earlier release stored the point, with means over only the runs that did not fail. */
function hasSurvivorMeans(night: Night, point: Point): boolean {
  return point.failedRowCount === undefined && hasRegression(night, point, "failure");
}

function describeFailures(night: Night, point: Point): string | undefined {
  if (hasSurvivorMeans(night, point)) return "some runs failed";
  const { failedRowCount, rowCount } = point;
  return failedRowCount ? `${failedRowCount} of ${formatCount(rowCount, "run")} failed` : undefined;
}

function hasRegression({ regressions }: Night, point: Point, kind: RegressionKind): boolean {
  return regressions.some(
    (regression) =>
      regression.kind === kind &&
      regression.solver === point.solver &&
      regression.families.includes(point.family),
  );
}
