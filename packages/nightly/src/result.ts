// Combines a night's evaluations into its record, its notes and the entries of the next baseline.
import { describeCostTest, getContentKey, getTimeFactor, REFUTED_OPTIMUM } from "@steiner12/report";
import type { TruncatedList } from "@steiner12/sweep";
import { type Baseline, getIdentity } from "./baseline.ts";
import { listNotes } from "./notes.ts";
import { createPoints } from "./points.ts";
import type { RowEvaluation } from "./policy/evaluate.ts";
import {
  type Entry,
  type Night,
  type NightId,
  type Regression,
  REGRESSION_KINDS,
  type RegressionKind,
} from "./records.ts";
import { describeRow } from "./text.ts";

export interface NightResult {
  readonly night: Night;
  readonly entries: Entry[];
  readonly notes: readonly TruncatedList[];
}

export interface NightContext {
  readonly id: NightId;
  readonly machine: string;
  readonly baseline: Baseline;
  /** The finished nights up to this date. An earlier run on the date itself is the last. */
  readonly earlierNights: readonly Night[];
  /** Whether earlier nights were expected, and none was found. */
  readonly isHistoryLost?: boolean;
  readonly createCommands: (
    regression: Regression,
    worstRow: RowEvaluation,
  ) => Promise<Pick<Regression, "command" | "bisect">>;
}

export async function createNightResult(
  evaluations: readonly RowEvaluation[],
  context: NightContext,
): Promise<NightResult> {
  const { id, machine, baseline, earlierNights } = context;
  const nextEntries = new Map(
    evaluations.map((evaluation) => [evaluation, createNextEntry(evaluation, context)]),
  );
  const regressions: Regression[] = [];
  for (const [regression, worstRow] of REGRESSION_KINDS.flatMap((kind) =>
    groupRegressions(kind, nextEntries),
  )) {
    regressions.push({ ...regression, ...(await context.createCommands(regression, worstRow)) });
  }
  const notes = listNotes(evaluations, baseline);
  const pairedRowCount =
    baseline.entries.length === 0 ? undefined : evaluations.filter(({ entry }) => entry).length;
  const previousNight = earlierNights.at(-1);
  const isSameDate = previousNight?.date === id.date;
  const historyLostOn = context.isHistoryLost ? id.date : previousNight?.historyLostOn;
  const calibrationTimes = evaluations
    .flatMap(({ observation }) => observation.measurements.at(0)?.calibrationSeconds ?? [])
    .sort((a, b) => a - b);
  const night = {
    ...id,
    machine,
    calibrationSeconds: calibrationTimes.at(calibrationTimes.length >> 1),
    rowCount: evaluations.length,
    pairedRowCount,
    regressions,
    historyLostOn,
    hasFailed: regressions.length > 0 || pairedRowCount === 0 || historyLostOn !== undefined,
    acceptances: isSameDate ? previousNight.acceptances : [],
    notes: notes.map((note) => note.formatLines()[0]),
    points: createPoints(evaluations, previousNight, isSameDate),
  };
  const pairedEntries = new Set(evaluations.map(({ entry }) => entry));
  const retiredEntries = baseline.entries
    .filter((entry) => !pairedEntries.has(entry))
    .map((entry) => ({ ...entry, isCurrent: false }));
  const entriesByContent = new Map(
    [...retiredEntries, ...nextEntries.values()].map((entry) => [getContentKey(entry), entry]),
  );
  return { night, entries: [...entriesByContent.values()], notes };
}

function createNextEntry(evaluation: RowEvaluation, { id, earlierNights }: NightContext): Entry {
  const { observation, entry, latest, nextBaseline, hasRegressed } = evaluation;
  // A run that fails has not fixed its cost or its time, so those regressions stay open.
  const onsets: Entry["onsets"] = latest.cost ? {} : { ...entry?.onsets, failure: undefined };
  for (const kind of REGRESSION_KINDS.filter((candidate) => hasRegressed[candidate])) {
    const lastPassed = entry && findNightId(entry.lastSeenOn, earlierNights);
    onsets[kind] = entry?.onsets[kind] ?? { since: id, lastPassed };
  }
  return {
    ...getIdentity(observation),
    instanceHash: observation.row.instanceHash ?? entry?.instanceHash,
    lastSeenOn: id.date,
    isCurrent: true,
    baseline: nextBaseline,
    latest,
    onsets,
  };
}

function findNightId(date: string, nights: readonly Night[]): NightId {
  const night = nights.findLast((candidate) => candidate.date === date);
  return { date, commit: night?.commit, gridCommit: night?.gridCommit };
}

/** Groups the regressed rows of one kind by solver and onset. Each group comes with its worst row. */
function groupRegressions(
  kind: RegressionKind,
  nextEntries: ReadonlyMap<RowEvaluation, Entry>,
): [Regression, RowEvaluation][] {
  const regressedRows = [...nextEntries].flatMap(([evaluation, { onsets }]) => {
    const onset = evaluation.hasRegressed[kind] && onsets[kind];
    if (!onset) return [];
    const isRefutation = kind === "failure" && evaluation.latest.failure === REFUTED_OPTIMUM;
    const severity = computeSeverity(kind, evaluation);
    return { onset, evaluation, isRefutation, severity, row: evaluation.observation.row };
  });
  const groups = Map.groupBy(regressedRows, ({ row, onset, isRefutation }) =>
    JSON.stringify([isRefutation || row.solver, onset.since]),
  );
  return Array.from(groups.values(), (group) => {
    const { onset, evaluation, isRefutation, row } = group.reduce((a, b) =>
      b.severity > a.severity ? b : a,
    );
    const test = kind === "cost" ? evaluation.cost.comparison?.test : undefined;
    // The test fails a whole family, including the instances whose cost has not risen.
    const affectedRows = group.filter(({ severity }) => kind !== "cost" || severity > 1);
    const countedRows = affectedRows.length > 0 ? affectedRows : group;
    const regression = {
      ...onset,
      kind,
      solver: row.solver,
      families: [...new Set(group.map((member) => member.row.family))],
      rowCount: new Set(countedRows.map((member) => member.row.instance)).size,
      isRefutation: isRefutation || undefined,
      isUndecided: test?.change === "suspected" || undefined,
      evidence: test && describeCostTest(test),
      worst: `${row.instance}: ${describeRow(kind, evaluation)}`,
    };
    return [regression, evaluation];
  });
}

/** The row with the highest severity is shown as the worst case of its regression. */
function computeSeverity(kind: RegressionKind, { observation, cost, time }: RowEvaluation): number {
  if (kind === "cost") {
    return cost.comparison ? cost.comparison.currentMean / cost.comparison.baselineMean : 0;
  }
  if (kind === "time") return time.times ? getTimeFactor(time.times.calibratedTimes) : 0;
  // Among runs that gave no tree, the smallest instance is the easiest to debug.
  const { ratioUpper = 0, nodes = 0 } = observation.row;
  return ratioUpper || -nodes;
}
