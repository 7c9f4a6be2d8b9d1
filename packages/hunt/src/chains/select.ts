// Selects the worst series among the search's block and the built-in blocks, in every topology.
import { exceedsRatio, InputError, listWorstCaseBlocks, TOPOLOGIES } from "@steiner12/graph";
import { type Block, getMaxCopyCount, toBlock } from "../search/block.ts";
import { computeBlockOptimum } from "../search/optimum.ts";
import { SEED_RANGES, type SeedRange } from "../target/sample.ts";
import {
  type Measurement,
  measureSeries,
  type Series,
  type SeriesResult,
  type SeriesSettings,
} from "./series.ts";

/** The lengths that rank the candidates. */
const SELECTION_COPY_COUNTS = [1, 2, 3, 4, 6, 8, 16, 32, 64, 128, 256];
/** The lengths on which a reported formula is checked. The odd ones expose a dependence on parity. */
const FORMULA_COPY_COUNTS = [
  ...Array.from({ length: 16 }, (_, i) => i + 1),
  ...[32, 64, 128, 256].flatMap((copyCount) => [copyCount - 1, copyCount]),
];
/** If a limit exceeds the claimed ratio, chains of up to this size are searched for a violation. */
const MAX_COUNTEREXAMPLE_NODE_COUNT = 200_000;
/** Doubling a chain multiplies the time of a quartic solver, such as one with 4 flips, by this. */
const MAX_TIME_GROWTH_FACTOR = 16;
/** Noisy ratios are ranked by their mean less this many standard errors. */
const RANKING_STANDARD_ERRORS = 2;

export interface SelectionSettings extends Pick<SeriesSettings, "sampleSolver"> {
  readonly runLimit: number;
  readonly claimedRatio?: number;
}

export interface Selection {
  /** The series with the highest ratio or limit. It is one of `topologyResults`. */
  readonly worstResult: SeriesResult;
  /** The series of its block, in each topology. */
  readonly topologyResults: readonly SeriesResult[];
  /** The series of the search's block and of the built-in blocks, on fewer lengths. */
  readonly candidateResults: readonly SeriesResult[];
  /** The drawable chain of `worstResult`, or of a built-in family, with the highest ratio. */
  readonly worstChain: Measurement;
  /** A chain on which a finished run exceeds the claimed ratio. */
  readonly counterexample?: Measurement;
}

/** Ranks all candidates on a few lengths, and then measures the worst block in detail. */
export async function selectWorstSeries(
  searchBlock: Block,
  settings: SelectionSettings,
): Promise<Selection> {
  const { sampleSolver, claimedRatio } = settings;
  const candidateResults = await awaitInOrder(
    listCandidates(searchBlock).map((series) =>
      measureCandidate(series, SELECTION_COPY_COUNTS, settings),
    ),
  );
  const { series: worstCandidate } = findWorstResult(candidateResults);
  const detailedSeries = listTopologies({ ...worstCandidate, isFamily: false });
  if (worstCandidate.isFamily) detailedSeries.push(worstCandidate);
  const getSeeds = (copyCount: number): SeedRange =>
    isTableLength(worstCandidate, copyCount) ? SEED_RANGES.table : SEED_RANGES.longChain;
  const topologyResults = await awaitInOrder(
    detailedSeries.map((series) =>
      measureSeries(series, { sampleSolver, copyCounts: FORMULA_COPY_COUNTS, getSeeds }),
    ),
  );

  const worstResult = findWorstResult(topologyResults);
  const familyResults = candidateResults.filter(({ series }) => series.isFamily);
  const worstChain = findWorstChain([worstResult, ...familyResults].flatMap(listTableChains));
  const results = [worstResult, ...topologyResults, ...candidateResults];
  const chains = [worstChain, ...results.flatMap(({ measurements }) => measurements)];
  const counterexample =
    findViolation(chains, claimedRatio) ?? (await searchLongChains(worstResult, settings));
  return { worstResult, topologyResults, candidateResults, worstChain, counterexample };
}

/** Returns the chains of 1, 2, 4, … copies that are small enough to draw. */
export function listTableChains({ series, measurements }: SeriesResult): Measurement[] {
  return measurements.filter(({ copyCount }) => isTableLength(series, copyCount));
}

/** Returns the first chain with the highest mean ratio. `chains` must not be empty. */
export function findWorstChain(chains: readonly Measurement[]): Measurement {
  return chains.reduce((a, b) => (estimateRatio(b) > estimateRatio(a) ? b : a));
}

/** Returns the highest ratio that a series reaches or tends to, less its sampling error. */
function estimateSupremum({ measurements, formula }: SeriesResult): number {
  const limit = formula ? formula.limit - RANKING_STANDARD_ERRORS * formula.standardError : 1;
  return Math.max(limit, ...measurements.map(estimateRatio));
}

function listCandidates(searchBlock: Block): Series[] {
  const blockOptimum = computeBlockOptimum(searchBlock);
  if (blockOptimum === undefined) {
    throw new InputError("the optimum of the best block could not be proven within the timeout");
  }
  const builtInSeries = listWorstCaseBlocks().flatMap(({ name, instance, link, optimum }) => {
    const series = { block: toBlock(instance, link), blockOptimum: optimum, familyName: name };
    return [...listTopologies(series), { ...series, isFamily: true }];
  });
  return [...listTopologies({ block: searchBlock, blockOptimum }), ...builtInSeries];
}

function listTopologies(series: Series): Series[] {
  const topologies = series.block.link < 0 ? TOPOLOGIES.slice(0, 1) : TOPOLOGIES;
  return topologies.map((topology) => ({ ...series, block: { ...series.block, topology } }));
}

function measureCandidate(
  series: Series,
  copyCounts: readonly number[],
  { sampleSolver, runLimit }: SelectionSettings,
): Promise<SeriesResult> {
  const { selection } = SEED_RANGES;
  // Each length gets about the same number of blocks in total.
  const getSeeds = (copyCount: number): SeedRange => ({
    ...selection,
    maxCount: Math.max(2 * selection.minCount, Math.ceil(selection.maxCount / copyCount)),
  });
  const maxExtraSeconds = runLimit / MAX_TIME_GROWTH_FACTOR;
  return measureSeries(series, { sampleSolver, copyCounts, getSeeds, maxExtraSeconds });
}

/** Of two series with equal suprema it prefers the smaller block, and then the earlier series. */
function findWorstResult(results: readonly SeriesResult[]): SeriesResult {
  const countNodes = ({ series }: SeriesResult): number => series.block.isTerminal.length;
  return results.toSorted(
    (a, b) => estimateSupremum(b) - estimateSupremum(a) || countNodes(a) - countNodes(b),
  )[0];
}

function estimateRatio({ meanCost, standardError, optimum }: Measurement): number {
  return (meanCost - RANKING_STANDARD_ERRORS * standardError) / optimum;
}

function isTableLength({ block }: Series, copyCount: number): boolean {
  return Number.isInteger(Math.log2(copyCount)) && copyCount <= getMaxCopyCount(block);
}

/** A claim must hold for every seed, as in a sweep. It does not apply to an interrupted run. */
export function findViolation(
  chains: readonly Measurement[],
  claim = Infinity,
): Measurement | undefined {
  return chains.find(
    ({ worstRun: { tree, stoppedEarly }, optimum }) =>
      stoppedEarly === undefined && exceedsRatio(tree.cost, optimum, claim),
  );
}

/** A claim slightly below the limit is violated only by chains beyond `FORMULA_COPY_COUNTS`. */
async function searchLongChains(
  { series, formula, measurements, cutoff }: SeriesResult,
  settings: SelectionSettings,
): Promise<Measurement | undefined> {
  const { claimedRatio: claim = Infinity } = settings;
  if (formula === undefined || cutoff !== undefined || !exceedsRatio(formula.limit, 1, claim)) {
    return undefined;
  }
  const maxCopyCount = MAX_COUNTEREXAMPLE_NODE_COUNT / series.block.isTerminal.length;
  const copyCounts: number[] = [];
  const { copyCount: lastCopyCount } = measurements[measurements.length - 1];
  for (let m = 2 * lastCopyCount; m <= maxCopyCount; m *= 2) copyCounts.push(m);
  return findViolation((await measureCandidate(series, copyCounts, settings)).measurements, claim);
}

/** Like `Promise.all`, but rejects with the error of the lowest index, whichever occurred first. */
async function awaitInOrder<Value>(promises: readonly Promise<Value>[]): Promise<Value[]> {
  await Promise.allSettled(promises);
  return Array.fromAsync(promises);
}
