// Summarizes a night for the history's plots, with one point for each solver and family.
import { computeGeometricMean, Sample } from "@steiner12/report";
import type { RowEvaluation } from "./policy/evaluate.ts";
import type { Mark, Night, Point, RegressionKind } from "./records.ts";

/**
 * `previousNight` is the night that left the baseline. If it is an earlier run on the same date, its
 * marks are retained, since the changes that they mark are already part of the baseline.
 */
export function createPoints(
  evaluations: readonly RowEvaluation[],
  previousNight: Night | undefined,
  isSameDate: boolean,
): Point[] {
  const groups = Map.groupBy(evaluations, ({ observation: { row } }) =>
    JSON.stringify([row.solver, row.family]),
  );
  return Array.from(groups.values(), (group) => {
    const { solver, family } = group[0].observation.row;
    const previous = previousNight?.points.find(
      (point) => point.solver === solver && point.family === family,
    );
    const hasGridChanged =
      previous !== undefined &&
      (previous.rowCount !== group.length || group.some(({ entry }) => !entry));
    const listMarks = (kinds: RegressionKind[], previousMarks: readonly Mark[] = []): Mark[] => {
      const retainedMarks = previousMarks.filter((mark) => isSameDate && mark !== "red");
      const gridMarks: Mark[] = hasGridChanged ? ["grid"] : [];
      return [...new Set([...retainedMarks, ...gridMarks, ...listChangeMarks(group, kinds)])];
    };
    return {
      solver,
      family,
      rowCount: group.length,
      failedRowCount: group.filter(({ latest }) => latest.failure !== undefined).length,
      ...computeMeans(group),
      ratioMarks: listMarks(["cost", "failure"], previous?.ratioMarks),
      timeMarks: listMarks(["time"], previous?.timeMarks),
    };
  });
}

/**
 * The mean of the surviving runs could look like an improvement, so a failed run leaves the point
 * without means. The exception is an accepted failure of a row that was never part of them.
 */
function computeMeans(
  group: readonly RowEvaluation[],
): Pick<Point, "ratio" | "ratioWithoutGains" | "seconds" | "isProven"> {
  const survivors = group.filter(({ latest }) => latest.cost !== undefined);
  const isProven = survivors.every(({ observation }) => observation.row.optimum !== undefined);
  const isIncomplete = group.some(
    ({ latest, entry, hasRegressed }) =>
      !latest.cost && (hasRegressed.failure || entry?.baseline.cost),
  );
  if (isIncomplete) return { isProven };
  const getMeanRatio = (getCost: (evaluation: RowEvaluation) => number): number | undefined => {
    const ratios = survivors.map((evaluation) => {
      const [cost, { lowerBound = NaN }] = [getCost(evaluation), evaluation.observation.row];
      return cost === lowerBound ? 1 : cost / lowerBound;
    });
    return Sample.of(ratios.filter(Number.isFinite)).mean || undefined;
  };
  const getCost = ({ latest }: RowEvaluation): number => latest.cost?.value ?? NaN;
  const getCostWithoutGain = (evaluation: RowEvaluation): number => {
    const { comparison } = evaluation.cost;
    return comparison
      ? Math.max(comparison.baselineMean, comparison.currentMean)
      : getCost(evaluation);
  };
  const hasLoss = survivors.some(({ hasRegressed }) => hasRegressed.cost);
  const times = survivors
    .flatMap(({ observation, latest }) => latest.time?.seconds ?? observation.row.seconds ?? [])
    .filter((seconds) => seconds > 0);
  return {
    ratio: getMeanRatio(getCost),
    ratioWithoutGains: hasLoss ? getMeanRatio(getCostWithoutGain) : undefined,
    seconds: computeGeometricMean(times) || undefined,
    isProven,
  };
}

function listChangeMarks(
  group: readonly RowEvaluation[],
  kinds: readonly RegressionKind[],
): Mark[] {
  if (group.some(({ hasRegressed }) => kinds.some((kind) => hasRegressed[kind]))) return ["red"];
  const survivors = group.filter(({ latest }) => latest.cost !== undefined);
  if (survivors.some(({ entry }) => kinds.some((kind) => entry?.onsets[kind]))) return ["mended"];
  const isBetter = kinds.includes("time")
    ? isFaster(group)
    : group.some(({ isImproved }) => isImproved);
  return isBetter ? ["better"] : [];
}

/** Whether most rows get a clearly faster baseline, beyond what a faster machine explains. */
function isFaster(group: readonly RowEvaluation[]): boolean {
  const fasterRows = group.filter(({ entry, nextBaseline: { time } }) => {
    const previous = entry?.baseline.time;
    if (!time?.calibrationSeconds || !previous?.calibrationSeconds) return false;
    return (
      time.seconds / time.calibrationSeconds <
      (0.8 * previous.seconds) / previous.calibrationSeconds
    );
  });
  return fasterRows.length > group.length / 2;
}
