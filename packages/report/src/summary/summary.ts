// Makes the findings of a report and its main tables, in no format yet. They hold no times, so
// the same runs give the same summary on any machine.
import { formatRatio } from "@steiner12/graph";
import { formatCount } from "@steiner12/output/text";
import type { Row } from "@steiner12/sweep";
import { type Counts, countFailures, type Result, type Solver } from "../runs/result.ts";
import { formatDecimal, formatUpperBound } from "../tables/numbers.ts";
import { type Column, type Table, createTable } from "@steiner12/output/table";
import {
  type Aggregates,
  exceedsFiveQuarters,
  MAX_PLOTTED_SOLVERS,
  type Ratios,
} from "./aggregates.ts";

export interface Summary {
  /** Whether no run failed, no claimed ratio was broken, and no claimed optimum was refuted. */
  readonly isClean: boolean;
  readonly findings: readonly string[];
  readonly tables: readonly Table[];
}

/** A row of a table of ratios. */
interface Entry {
  readonly solver: Solver;
  readonly counts: Counts;
  readonly worst: Result;
  readonly mean?: number;
}

/** The table of failures is for a first look, so it need not grow with the grid. */
const MAX_LISTED_FAILURES = 1000;

export function summarizeAggregates(aggregates: Aggregates): Summary {
  const getTotal = (key: keyof Counts): number =>
    aggregates.solvers.reduce((sum, solver) => sum + getCount(aggregates, solver, key), 0);
  const failedCount = getTotal("timeout") + getTotal("error") + getTotal("invalid");
  const tables = [
    createProvenTable(aggregates),
    createBoundedTable(aggregates),
    createRefutationTable(aggregates),
    createWarningTable(aggregates),
  ];
  if (failedCount + getTotal("stoppedEarly") > 0) tables.push(createCountTable(aggregates));
  return {
    isClean: failedCount + getTotal("broken") + aggregates.refutedCount === 0,
    findings: [
      aggregates.refutedCount > 0 &&
        `The optimum that a family claims is REFUTED on ${formatCount(aggregates.refutedCount, "instance")}.`,
      describeClaims(aggregates),
      describeSwapExcess(aggregates),
      aggregates.warnings.size > 0 &&
        `There are warnings about ${formatCount(aggregates.warnings.size, "instance")}.`,
      `${formatCount(getTotal("ok") + failedCount, "run")}: ${formatCount(getTotal("timeout"), "time-out")}, ` +
        `${formatCount(getTotal("error"), "error")}, ${formatCount(getTotal("invalid"), "invalid tree")}, ` +
        `${getTotal("stoppedEarly")} stopped early.`,
      describeOptima(aggregates),
      aggregates.multiSeedCount > 0 &&
        `${formatCount(aggregates.multiSeedCount, "instance")} came from more than one seed. The runs of ` +
          "all those seeds count as repeats.",
      aggregates.duplicateCount > 0 &&
        `The instances include ${formatCount(aggregates.duplicateCount, "duplicate")} of others. A mean, an ` +
          "interval or a test takes only the first of equal instances.",
      hasRepeats(aggregates) &&
        "Some runs are repeated. Means and intervals take each instance once, with the mean of " +
          "its runs. The worst ratio is that of a single run.",
      aggregates.solvers.length > MAX_PLOTTED_SOLVERS &&
        `The plots and the tables by family show the first ${MAX_PLOTTED_SOLVERS} of the ` +
          `${aggregates.solvers.length} solvers. Choose others with report --solver.`,
    ].filter((finding) => finding !== false),
    tables: tables.filter(({ rows }) => rows.length > 0),
  };
}

/** The first few runs that failed or broke a claim. */
export function createFailureTable(aggregates: Aggregates): Table {
  const getReason = ({ reason = "", claim, cost, upperBound }: Row): string =>
    claim === "broken" ? `it pays ${cost} where a tree of cost ${upperBound} exists` : reason;
  return createTable(
    "The first failures of each solver (runs.csv has them all)",
    [
      { name: "Solver", isKey: true, getCell: (row) => row.solver },
      { name: "Instance", getCell: (row) => row.instance },
      { name: "Failure", getCell: (row) => (row.claim === "broken" ? "broken claim" : row.status) },
      { name: "Reason", getCell: getReason },
    ],
    aggregates.failures.slice(0, MAX_LISTED_FAILURES),
  );
}

function createRefutationTable({ refutations }: Aggregates): Table {
  return createTable(
    "The first refuted optima (runs.csv has them all)",
    [
      { name: "Instance", getCell: ([instance]) => instance },
      { name: "Refutation", getCell: ([, sentence]) => sentence },
    ],
    [...refutations],
  );
}

function createWarningTable({ warnings }: Aggregates): Table {
  return createTable(
    `Warnings about instances${warnings.size > MAX_LISTED_FAILURES ? " (runs.csv has them all)" : ""}`,
    [
      { name: "Instance", isKey: true, getCell: ([instance]) => instance },
      { name: "Warning", getCell: ([, sentences]) => sentences.join("; ") },
    ],
    [...warnings].slice(0, MAX_LISTED_FAILURES),
  );
}

function createProvenTable(aggregates: Aggregates): Table {
  const columns = createRatioColumns(
    "Worst",
    aggregates.hasFiles ? "Mean" : "Random mean",
    formatDecimal,
  );
  return createTable(
    "Cost over the proven optimum",
    columns,
    listEntries(aggregates, aggregates.provenRatios),
  );
}

function createBoundedTable(aggregates: Aggregates): Table {
  return createTable(
    "Cost over a lower bound, where no optimum is proven: the true ratios are at most these",
    createRatioColumns("Worst at most", "Mean at most", formatUpperBound),
    listEntries(aggregates, aggregates.boundRatios),
  );
}

function createRatioColumns(
  worstName: string,
  meanName: string,
  format: typeof formatDecimal,
): Column<Entry>[] {
  return [
    { name: "Solver", isKey: true, getCell: ({ solver }) => solver.name },
    { name: "Claim", getCell: formatClaimStatus },
    { name: worstName, numeric: true, getCell: ({ worst }) => format(worst.getWorstRatio()) },
    { name: meanName, numeric: true, getCell: ({ mean }) => format(mean) },
    { name: "Worst instance", getCell: ({ worst }) => describeWorstRun(worst) },
  ];
}

function describeWorstRun(result: Result): string {
  if (result.getWorstRatio() === 1) return "optimal in every run";
  const { instance, worst } = result;
  const suffix = worst?.stoppedEarly ? ", stopped early" : "";
  return `${instance.name} (${worst?.cost}/${instance.denominator}${suffix})`;
}

function createCountTable(aggregates: Aggregates): Table {
  const createColumn = (name: string, key: keyof Counts): Column<Solver> => ({
    name,
    numeric: true,
    getCell: (solver) => String(getCount(aggregates, solver, key)),
  });
  return createTable(
    "How the runs ended: only trees have a ratio, and a run that stopped early gave one",
    [
      { name: "Solver", isKey: true, getCell: ({ name }) => name },
      createColumn("Trees", "ok"),
      createColumn("Stopped early", "stoppedEarly"),
      createColumn("Time-outs", "timeout"),
      createColumn("Errors", "error"),
      createColumn("Invalid", "invalid"),
    ],
    aggregates.solvers,
  );
}

function getCount(
  { provenRatios, boundRatios }: Aggregates,
  { name: solver }: Solver,
  key: keyof Counts,
): number {
  const getPartialCount = ({ totals }: Ratios): number => totals.get({ solver })?.counts[key] ?? 0;
  return getPartialCount(provenRatios) + getPartialCount(boundRatios);
}

function hasRepeats({ provenRatios, boundRatios }: Aggregates): boolean {
  return [...provenRatios.totals.listEntries(), ...boundRatios.totals.listEntries()].some(
    ({ value: { counts, instanceCount } }) => counts.ok + countFailures(counts) > instanceCount,
  );
}

function listEntries(aggregates: Aggregates, { totals }: Ratios): Entry[] {
  return aggregates.solvers.flatMap((solver) => {
    const total = totals.get({ solver: solver.name });
    if (total?.worst === undefined) return [];
    return {
      solver,
      counts: total.counts,
      worst: total.worst,
      mean: total.getMeanRatio(),
    };
  });
}

function formatClaimStatus({ solver, worst, counts: { ok, held, broken } }: Entry): string {
  if (solver.claimedRatio === undefined) {
    const isVariant = solver.label.startsWith("six-phase:");
    return isVariant && exceedsFiveQuarters(worst) ? "none (> 5/4)" : "none";
  }
  const claim = formatRatio(solver.claimedRatio);
  if (broken > 0) return `${claim} BROKEN in ${broken} of ${ok}`;
  if (held === 0) return `${claim} undecided`;
  return held === ok ? `${claim} held` : `${claim} held in ${held}, rest undecided`;
}

function describeClaims(aggregates: Aggregates): string {
  const listSolversWith = (key: keyof Counts): string[] =>
    aggregates.solvers
      .filter((solver) => getCount(aggregates, solver, key) > 0)
      .map(({ name }) => name);
  const violatingSolvers = listSolversWith("broken");
  if (violatingSolvers.length > 0)
    return `A claimed ratio is BROKEN by ${violatingSolvers.join(", ")}.`;
  const isTested = listSolversWith("held").length > 0;
  return isTested
    ? "No claimed ratio is broken."
    : "No run could confirm or refute a claimed ratio.";
}

/** Points out the smallest instance on which the variant `swap` exceeds the paper's ratio. */
function describeSwapExcess({ swapExcess }: Aggregates): string | false {
  if (swapExcess === undefined) return false;
  const { solver, instance, worst } = swapExcess;
  return (
    `${solver.name}, the variant of phase 5 that the preprint's proof uses, exceeds 5/4: ` +
    `it pays ${worst?.cost} on ${instance.name}, whose optimum is ${instance.denominator}.`
  );
}

function describeOptima({ optimumCounts }: Aggregates): string {
  const parts = [
    [optimumCounts.exact, "with an optimum proven by exact"],
    [optimumCounts.generator, "with an optimum known by construction"],
    [optimumCounts.bound, "with a tree that meets a lower bound"],
    [optimumCounts.unproven, "with no proven optimum"],
  ] as const;
  const total = formatCount(
    parts.reduce((sum, [count]) => sum + count, 0),
    "instance",
  );
  const countPhrases = parts.flatMap(([count, text]) => (count > 0 ? `${count} ${text}` : []));
  return countPhrases.length === 0 ? `${total}.` : `${total}: ${countPhrases.join(", ")}.`;
}
