// Measures the chains of one block. Every cost here is that of a verified tree, and every optimum
// follows from the block's proven optimum by `computeChainOptimum`.
import { type BlockOptimum, computeChainOptimum, type Instance } from "@steiner12/graph";
import { type Block, getMaxCopyCount, toInstance } from "../search/block.ts";
import type { Sample, SeedRange } from "../target/sample.ts";
import { SolverFailure } from "../target/solver-failure.ts";
import {
  type Fit,
  fitExactCosts,
  fitMeanCosts,
  formatEstimate,
  formatQuotient,
  type Line,
} from "./formula.ts";

/** The chains of all lengths of one block, in the block's topology. */
export interface Series {
  readonly block: Block;
  readonly blockOptimum: BlockOptimum;
  /** The worst-case family that the block belongs to, unless the search found it. */
  readonly familyName?: string;
  /** Whether the chains are that family's own instances, which number all terminals first. */
  readonly isFamily?: boolean;
}

/** The solver's runs on one chain. */
export interface Measurement extends Sample {
  readonly series: Series;
  readonly copyCount: number;
  readonly nodeCount: number;
  readonly optimum: number;
}

/** A formula for cost / optimum on m blocks. It holds for the observed multiples of `period`. */
export interface Formula extends Pick<Fit, "minCopyCount" | "period"> {
  readonly text: string;
  readonly limit: number;
  /** The standard error of `limit`. */
  readonly standardError: number;
}

export interface SeriesResult {
  readonly series: Series;
  /** In ascending order of length. */
  readonly measurements: readonly Measurement[];
  readonly formula?: Formula;
  /** The first chain that was not measured, if the series ended early. */
  readonly cutoff?: { readonly copyCount: number; readonly reason: string };
}

export interface SeriesSettings {
  readonly sampleSolver: (instance: Instance, seeds: SeedRange) => Promise<Sample>;
  /** In ascending order. */
  readonly copyCounts: readonly number[];
  readonly getSeeds: (copyCount: number) => SeedRange;
  /** The series ends once a run takes this much longer than the run on its first chain. */
  readonly maxExtraSeconds?: number;
}

export function createSeriesInstance({ block, isFamily }: Series, copyCount: number): Instance {
  return toInstance(block, copyCount, isFamily);
}

/** Returns a phrase such as "16 blocks on a hub" or "twins:blocks=16". */
export function formatChainName({
  series: { block, familyName, isFamily },
  copyCount,
}: Pick<Measurement, "series" | "copyCount">): string {
  if (isFamily) return `${familyName}:blocks=${copyCount}`;
  const noun = familyName === undefined ? "block" : `${familyName} block`;
  if (copyCount === 1) return `the ${noun} alone`;
  return `${copyCount} ${noun}s ${block.topology === "hub" ? "on" : "in"} a ${block.topology}`;
}

/**
 * Runs the solver on each chain, and fits a formula to its costs.
 *
 * A solver may be meant only for small instances. So a timeout on a chain, or any failure on a chain
 * that is longer than those of the search, ends the series. Any other failure is thrown.
 */
export async function measureSeries(
  series: Series,
  { sampleSolver, copyCounts, getSeeds, maxExtraSeconds = Infinity }: SeriesSettings,
): Promise<SeriesResult> {
  const { block, blockOptimum } = series;
  const measurements: Measurement[] = [];
  const createResult = (cutoff?: SeriesResult["cutoff"]): SeriesResult => {
    return { series, measurements, formula: fitFormula(series, measurements), cutoff };
  };
  for (const copyCount of block.link < 0 ? [1] : copyCounts) {
    const durations = measurements.map(({ worstRun }) => worstRun.seconds);
    if (durations[durations.length - 1] - durations[0] > maxExtraSeconds) {
      return createResult({ copyCount, reason: "it would probably exceed the run limit" });
    }
    const instance = createSeriesInstance(series, copyCount);
    let sample: Sample;
    try {
      sample = await sampleSolver(instance, getSeeds(copyCount));
    } catch (error) {
      if (!(error instanceof SolverFailure)) throw error;
      if (copyCount <= (error.isTimeout ? 1 : getMaxCopyCount(block))) throw error;
      return createResult({ copyCount, reason: error.message });
    }
    const hasStoppedEarly = sample.worstRun.stoppedEarly !== undefined;
    // The block alone is always retained, so that a solver that uses all its time has a result.
    if (!hasStoppedEarly || copyCount === 1) {
      const optimum = computeChainOptimum(blockOptimum, copyCount, block.topology);
      measurements.push({ ...sample, series, copyCount, nodeCount: instance.nodeCount, optimum });
    }
    if (hasStoppedEarly) return createResult({ copyCount, reason: "it stopped at the run limit" });
  }
  return createResult();
}

function fitFormula(series: Series, measurements: readonly Measurement[]): Formula | undefined {
  const optimum = getOptimumLine(series);
  const points = measurements.filter(
    (point) => point.optimum === optimum.slope * point.copyCount + optimum.intercept,
  );
  const isEstimate = points.some(({ standardError }) => standardError > 0);
  const fit = isEstimate ? fitMeanCosts(points) : fitExactCosts(points);
  if (fit === undefined) return undefined;
  const { slope, standardError, minCopyCount, period } = fit;
  return {
    text: isEstimate ? formatEstimate(fit, optimum) : formatQuotient(fit, optimum),
    limit: slope / (period * optimum.slope),
    standardError: standardError / optimum.slope,
    minCopyCount,
    period,
  };
}

/** The optimum is linear in m from m = 2 on. A hub does not pay off for the block alone. */
function getOptimumLine({ block, blockOptimum }: Series): Line {
  const [second, third] = [2, 3].map((m) => computeChainOptimum(blockOptimum, m, block.topology));
  const slope = third - second;
  return { slope, intercept: second - 2 * slope, period: 1 };
}
