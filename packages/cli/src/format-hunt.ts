// Formats the result of `hunt` for the terminal.
import { resolve } from "node:path";
import { exceedsRatio, formatRatio } from "@steiner12/graph";
import {
  findWorstChain,
  formatChainName,
  type HuntFiles,
  type HuntReport,
  listTableChains,
  type Measurement,
  type SeriesResult,
} from "@steiner12/hunt";
import { formatCliCommand, toPosixPath } from "@steiner12/runner/system";
import { formatIndentedTable } from "./output.ts";

/** Returns the lines that `hunt` prints. */
export function formatHuntReport(report: HuntReport, label: string, files: HuntFiles): string[] {
  const { search, worstResult, topologyResults, candidateResults } = report;
  const heading = `Tried ${search.stepCount} instances on ${label} in ${search.seconds.toFixed(1)} s.`;
  const chains = [...topologyResults, ...candidateResults].flatMap((result) => result.measurements);
  if (chains.every(({ worstRun, optimum }) => worstRun.tree.cost === optimum)) {
    return [
      heading,
      `Found nothing: ${label} is optimal on the search's best block and on the built-in chains.`,
      ...formatCandidateCutoffs(report),
      `${files.worst.instance} contains only an instance with ratio 1.`,
    ];
  }
  const sections = [
    [
      heading,
      ...formatSearchNote(report),
      ...formatBlock(report, files),
      ...formatWorstChain(report, files),
    ],
    [
      ...formatSeriesResults(report),
      ...formatLimitNotes(report),
      ...formatCandidateCutoffs(report),
    ],
    formatBuildCommand(worstResult, files),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index === 0 ? lines : ["", ...lines]));
}

/** Formats the ratio of the most expensive run, with its seed if there were several runs. */
export function formatWorstRun({ worstRun, worstSeed, runCount, optimum }: Measurement): string {
  const { tree, stoppedEarly } = worstRun;
  const seedNote = runCount > 1 ? ` with seed ${worstSeed}` : "";
  const stopNote = stoppedEarly === undefined ? "" : " (the solver stopped early)";
  return `${tree.cost}/${optimum} = ${formatDecimal(tree.cost / optimum)}${seedNote}${stopNote}`;
}

/** If a built-in block is the result, this states how far the search's own block came. */
function formatSearchNote({ worstResult, candidateResults }: HuntReport): string[] {
  if (worstResult.series.familyName === undefined) return [];
  const searchResults = candidateResults.filter(({ series }) => series.familyName === undefined);
  const chain = findWorstChain(searchResults.flatMap(({ measurements }) => measurements));
  return [
    `The search did not beat the built-in blocks: its best has ${formatRatios(chain)} on ${formatChainName(chain)}.`,
  ];
}

function formatBlock({ search, worstResult }: HuntReport, { block: paths }: HuntFiles): string[] {
  const { block, familyName } = worstResult.series;
  const terminalCount = block.isTerminal.filter(Boolean).length;
  const size = `${block.isTerminal.length} nodes, ${terminalCount} terminals, ${block.edges.length} edges`;
  const link = block.link < 0 ? "no link" : `link at node ${block.link + 1}`;
  const searchTitle = search.isMinimal ? "Minimal block" : "Block (shrinking it timed out)";
  const title = familyName === undefined ? searchTitle : `The block of the family ${familyName}`;
  const chains = listTableChains(worstResult);
  return [
    `${title}: ${size}, ${link}.`,
    `Saved as ${paths.instance}, drawn in ${paths.drawing}. Its chains with topology=${block.topology}, against proven optima:`,
    ...(chains.some(({ runCount }) => runCount > 1) ? formatMeans(chains) : formatCosts(chains)),
  ];
}

function formatWorstChain(report: HuntReport, { worst: paths }: HuntFiles): string[] {
  const { worstChain, recheckedChain, worstResult } = report;
  const origin =
    worstChain.series === worstResult.series ? "" : ` on ${formatChainName(worstChain)}`;
  const seedNote = recheckedChain && recheckedChain.runCount > 1 ? ", on fresh seeds" : "";
  const check = recheckedChain ? formatRatios(recheckedChain) : "exact timed out";
  return [
    `Highest ratio: ${formatRatios(worstChain)}${origin}, saved as ${paths.instance}, drawn in ${paths.drawing}.`,
    `Checked again from that file${seedNote}: ${check}.`,
  ];
}

function formatCosts(chains: readonly Measurement[]): string[] {
  const rows = chains.map(({ copyCount, nodeCount, meanCost, optimum }) => {
    return [copyCount, nodeCount, meanCost, optimum, formatDecimal(meanCost / optimum)];
  });
  return formatIndentedTable([["copies", "nodes", "cost", "optimum", "ratio"], ...rows]);
}

function formatMeans(chains: readonly Measurement[]): string[] {
  const rows = chains.map(({ copyCount, nodeCount, runCount, meanCost, worstRun, optimum }) => {
    const ratios = [meanCost, worstRun.tree.cost].map((cost) => formatDecimal(cost / optimum));
    return [copyCount, nodeCount, optimum, runCount, ...ratios];
  });
  const header = ["copies", "nodes", "optimum", "seeds", "mean ratio", "worst ratio"];
  return formatIndentedTable([header, ...rows]);
}

/** Formats the worst series in sentences, and the other topologies of its block in a table. */
function formatSeriesResults({ worstResult, topologyResults }: HuntReport): string[] {
  if (worstResult.series.block.link < 0) return [];
  const { measurements, formula, cutoff } = worstResult;
  const lines: string[] = [];
  if (formula === undefined) {
    lines.push(
      `No formula fits the costs. The longest chain has ${formatLongestChain(worstResult)}.`,
    );
  } else {
    const { minCopyCount, period, standardError } = formula;
    const lengths = measurements
      .map(({ copyCount }) => copyCount)
      .filter((m) => m >= minCopyCount && m % period === 0);
    const cost = standardError > 0 ? "mean cost" : "cost";
    lines.push(
      `On a chain of m blocks${formatCondition(formula)}, ${cost}/optimum is ${formula.text}.`,
      `This is observed, not proven: it rests on ${lengths.length} chains of up to ${lengths.at(-1)} blocks.`,
    );
  }
  if (cutoff)
    lines.push(`The solver went no further. On ${cutoff.copyCount} blocks: ${cutoff.reason}`);
  const rows = topologyResults.map((result) => {
    const { block, familyName, isFamily } = result.series;
    const fit = result.formula
      ? `${result.formula.text}${formatCondition(result.formula)}`
      : `no formula; ${formatLongestChain(result)}`;
    return [isFamily ? `${block.topology}, numbered as ${familyName}` : block.topology, fit];
  });
  return [...lines, ...formatIndentedTable([["topology", "cost/optimum"], ...rows])];
}

function formatCondition({ minCopyCount, period }: NonNullable<SeriesResult["formula"]>): string {
  const conditions = [
    ...(minCopyCount > period ? [`m ≥ ${minCopyCount}`] : []),
    ...(period > 1 ? [`m divisible by ${period}`] : []),
  ];
  return conditions.length === 0 ? "" : `, for ${conditions.join(" and ")}`;
}

function formatLongestChain({ measurements }: SeriesResult): string {
  const chain = measurements[measurements.length - 1];
  return `${formatRatios(chain)} at m = ${chain.copyCount}`;
}

/** Points out a chain whose ratio exceeds the limit, and a limit that exceeds the claimed ratio. */
function formatLimitNotes({ worstResult, claimedRatio, counterexample }: HuntReport): string[] {
  const { formula, measurements } = worstResult;
  if (formula === undefined) return [];
  const lines: string[] = [];
  const chain = findWorstChain(measurements);
  const margin = 2 * (chain.standardError / chain.optimum + formula.standardError);
  if (exceedsRatio(chain.meanCost, chain.optimum, formula.limit + margin)) {
    const subject =
      chain.copyCount === 1 ? "The block alone" : `The chain of ${chain.copyCount} blocks`;
    lines.push(`${subject} is worse than the limit of its chains, with ${formatRatios(chain)}.`);
  }
  if (
    claimedRatio !== undefined &&
    !counterexample &&
    exceedsRatio(formula.limit, 1, claimedRatio)
  ) {
    lines.push(
      `The limit is above the claimed ratio ${formatRatio(claimedRatio)}, so a longer chain probably breaks it.`,
    );
  }
  return lines;
}

/** The result is at least that of the built-in chains only as far as the solver finished them. */
function formatCandidateCutoffs({ candidateResults }: HuntReport): string[] {
  const cutoffs = candidateResults.flatMap(({ series, cutoff }) =>
    cutoff && series.familyName ? [{ series, ...cutoff }] : [],
  );
  if (cutoffs.length === 0) return [];
  const [shortestCutoff] = cutoffs.toSorted((a, b) => a.copyCount - b.copyCount);
  return [
    `The solver did not finish ${cutoffs.length} of the built-in series. On ${formatChainName(shortestCutoff)}: ${shortestCutoff.reason}`,
  ];
}

/** Formats the command for the longest chain that was tried, which is the failed one if any failed. */
function formatBuildCommand(
  { series, measurements, cutoff }: SeriesResult,
  files: HuntFiles,
): string[] {
  const { copyCount } = cutoff ?? measurements[measurements.length - 1];
  const command = formatGenerateCommand({ series, copyCount }, files);
  if (copyCount === 1 || command === undefined) return [];
  return [`To build the chain of ${copyCount} blocks:`, `  ${command}`];
}

/** Returns the `generate` command for a chain of the saved block or of a built-in family. */
function formatGenerateCommand(
  chain: Pick<Measurement, "series" | "copyCount">,
  files: HuntFiles,
): string | undefined {
  const { block, isFamily } = chain.series;
  if (isFamily) return formatCliCommand("generate", formatChainName(chain));
  const path = toPosixPath(resolve(files.block.instance));
  // A comma ends a family's parameter, so no command can name such a file by its absolute path.
  if (path.includes(",")) return undefined;
  const parameters = `link=${block.link + 1},topology=${block.topology},blocks=${chain.copyCount}`;
  return formatCliCommand("generate", `chain:block=${path},${parameters}`);
}

function formatRatios(measurement: Measurement): string {
  const { runCount, meanCost, standardError, optimum } = measurement;
  if (runCount === 1) return formatWorstRun(measurement);
  const mean = `${formatDecimal(meanCost / optimum)} ± ${formatDecimal(standardError / optimum)}`;
  return `mean ${mean} over ${runCount} seeds, worst ${formatWorstRun(measurement)}`;
}

function formatDecimal(ratio: number): string {
  return ratio.toFixed(4);
}
