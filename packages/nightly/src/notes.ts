// Lists the changes of a night that are not regressions.
import { describeCostTest } from "@steiner12/report";
import { TruncatedList } from "@steiner12/sweep";
import { type Baseline, formatRowName, getIdentity, hasOpenRegression } from "./baseline.ts";
import type { RowEvaluation } from "./policy/evaluate.ts";

export function listNotes(
  evaluations: readonly RowEvaluation[],
  baseline: Baseline,
): TruncatedList[] {
  const notes = [...listGridNotes(evaluations, baseline), ...listResultNotes(evaluations)];
  return notes.filter(({ count }) => count > 0);
}

function listGridNotes(evaluations: readonly RowEvaluation[], baseline: Baseline): TruncatedList[] {
  const removedRegressions = new TruncatedList("Removed or changed during a regression");
  const removedRows = new TruncatedList("No longer in the grid");
  const changedRows = new TruncatedList("Starting a new baseline, since the instance has changed");
  const addedRows = new TruncatedList("New in the grid");
  const removedEntries = new Set(baseline.currentEntries);
  for (const { observation, entry } of evaluations) {
    const identity = getIdentity(observation);
    const sameNameEntry = baseline.findByName(identity);
    if (sameNameEntry && !hasOpenRegression(sameNameEntry)) removedEntries.delete(sameNameEntry);
    if (entry !== undefined) removedEntries.delete(entry);
    else if (baseline.currentEntries.length > 0) {
      (sameNameEntry ? changedRows : addedRows).add(formatRowName(identity));
    }
  }
  for (const entry of removedEntries) {
    (hasOpenRegression(entry) ? removedRegressions : removedRows).add(formatRowName(entry));
  }
  return [removedRegressions, removedRows, changedRows, addedRows];
}

function listResultNotes(evaluations: readonly RowEvaluation[]): TruncatedList[] {
  const fixedRows = new TruncatedList("Fixed");
  const betterCosts = new TruncatedList("Better costs, now the baseline");
  const randomChanges = new TruncatedList("Changes in cost that randomness can explain");
  const acceptedFailures = new TruncatedList("Failing, as accepted");
  const untimedRows = new TruncatedList(
    "Times not compared, since the baseline is an uncalibrated sweep on another processor",
  );
  // A test gets one note, and none if a regression already gives it as its evidence.
  const reportedTests = new Set(
    evaluations.flatMap(({ cost }) => (cost.hasRegressed && cost.comparison?.test) || []),
  );
  for (const { observation, entry, latest, cost, time, hasRegressed, isImproved } of evaluations) {
    if (entry === undefined) continue;
    const name = formatRowName(getIdentity(observation));
    if (hasOpenRegression(entry) && !Object.values(hasRegressed).includes(true))
      fixedRows.add(name);
    if (latest.failure && !hasRegressed.failure) acceptedFailures.add(`${name}: ${latest.failure}`);
    if (latest.time?.calibrationSeconds && entry.baseline.time && !time.times)
      untimedRows.add(name);

    const { test, baselineMean, currentMean } = cost.comparison ?? {};
    if (test === undefined) {
      if (isImproved) betterCosts.add(`${name}: ${baselineMean} → ${currentMean}`);
    } else if (!reportedTests.has(test) && test.hasChanged) {
      reportedTests.add(test);
      const text = `${observation.row.solver}: ${describeCostTest(test)}`;
      if (isImproved) betterCosts.add(text);
      else if (test.change !== "better") randomChanges.add(text);
    }
  }
  return [fixedRows, betterCosts, randomChanges, acceptedFailures, untimedRows];
}
