// Compares the solvers on each instance that was read from a file, as papers on Steiner trees do.
import { formatCount } from "@steiner12/output/text";
import { countFailures, type Instance, type Result, type Solver } from "../runs/result.ts";
import type { Runs } from "../runs/runs.ts";

const MAX_LISTED_IMPROVEMENTS = 10;

export interface InstanceComparison {
  readonly solvers: readonly Solver[];
  readonly rows: readonly InstanceRow[];
}

export interface InstanceRow {
  readonly name: string;
  readonly family: string;
  readonly nodes?: number;
  readonly edges?: number;
  readonly terminals?: number;
  /** The published bounds. They never count as proven. */
  readonly bestKnown?: number;
  readonly bestKnownLower?: number;
  /** It is set only if the sweep has proven it. */
  readonly optimum?: number;
  /** There is an element for each solver, which is missing if the solver has no run. */
  readonly results: readonly (SolverResult | undefined)[];
}

/** The cost, the gap and the time are means over the runs that gave a tree. */
export interface SolverResult {
  /** This is "ok", "stopped early", the status of the failed runs, or a text like "1 of 3 failed". */
  readonly status: string;
  readonly cost?: number;
  readonly minCost: number;
  /** This is cost / bestKnown − 1, or cost / optimum − 1 if no best-known value is given. */
  readonly gap?: number;
  readonly seconds?: number;
  readonly hasFailedRuns: boolean;
  /** Whether no run failed, and no other solver without a failed run has a lower cost. */
  readonly isBest: boolean;
}

export function compareOnInstances(
  runs: Runs,
  solvers: readonly Solver[] = runs.solvers,
): InstanceComparison {
  if (runs.shortFileNames.size === 0) return { solvers, rows: [] };
  const rows = runs.iterateInstances(solvers).flatMap(({ instance, results }) => {
    const { family, file } = instance.parameterSet;
    if (file === undefined) return [];
    const { path, ...metadata } = file;
    const optimum = getOptimum(instance);
    const row = {
      name: runs.shortFileNames.get(path) ?? path,
      family,
      nodes: instance.nodes,
      ...metadata,
      optimum,
      results: summarizeResults(
        solvers.map((solver) => results.get(solver)),
        file.bestKnown ?? optimum,
      ),
    };
    return [row];
  });
  return { solvers, rows: rows.toArray() };
}

/** Describes each verified tree that costs less than its instance's best-known value. */
export function listImprovements({ solvers, rows }: InstanceComparison): string[] {
  const sentences = rows.flatMap(({ name, bestKnown = 0, bestKnownLower = 0, results }) => {
    const costs = results.map((result) => result?.minCost ?? Infinity);
    const minCost = costs.reduce((a, b) => Math.min(a, b));
    if (minCost >= bestKnown) return [];
    const remark =
      minCost < bestKnownLower
        ? ` It is also below the published lower bound ${bestKnownLower}, which therefore does not hold with distances 1 and 2.`
        : "";
    return `On ${name}, ${solvers[costs.indexOf(minCost)].name} found a verified tree of cost ${minCost}, which BEATS the best-known value ${bestKnown}.${remark}`;
  });
  const omittedCount = sentences.splice(MAX_LISTED_IMPROVEMENTS).length;
  if (omittedCount === 0) return sentences;
  return [
    ...sentences,
    `A best-known value is beaten on ${formatCount(omittedCount, "more instance")}.`,
  ];
}

function getOptimum({ optimumSource, denominator }: Instance): number | undefined {
  return optimumSource === undefined ? undefined : denominator;
}

function summarizeResults(
  results: readonly (Result | undefined)[],
  referenceCost: number | undefined,
): InstanceRow["results"] {
  const completeCosts = results.map((result) =>
    result && countFailures(result.counts) === 0 ? result.getMeanCost() : undefined,
  );
  const bestCost = completeCosts.reduce<number>(
    (min, cost = Infinity) => Math.min(min, cost),
    Infinity,
  );
  return results.map((result, i) => {
    if (result === undefined) return undefined;
    const cost = result.getMeanCost();
    const hasGap = cost !== undefined && referenceCost !== undefined;
    return {
      status: describeStatus(result),
      cost,
      minCost: result.minCost,
      gap: hasGap ? computeGap(cost, referenceCost) : undefined,
      seconds: result.getMeanSeconds(),
      hasFailedRuns: countFailures(result.counts) > 0,
      isBest: completeCosts[i] === bestCost,
    };
  });
}

function computeGap(cost: number, referenceCost: number): number {
  return cost === referenceCost ? 0 : cost / referenceCost - 1;
}

function describeStatus({ counts }: Result): string {
  const failedCount = countFailures(counts);
  if (failedCount === 0) return counts.stoppedEarly > 0 ? "stopped early" : "ok";
  if (counts.ok > 0) return `${failedCount} of ${failedCount + counts.ok} failed`;
  return (["invalid", "error"] as const).find((status) => counts[status] > 0) ?? "timeout";
}
