import type { Instance, Run } from "@steiner12/graph";
import { formatCount } from "@steiner12/output/text";
import { buildHistory, describePhase } from "./history.ts";
import { layoutNodes } from "./layout.ts";
import { getPhaseColour } from "./styles.ts";
import { toTreeLines } from "./picture.ts";
import { assertDrawable, type PositionedGraph, type Point } from "./positioned-graph.ts";
import { renderDocument, type Panel } from "./document.ts";

/** The part of a run that a drawing shows. */
export type DrawableRun = Pick<
  Run,
  "tree" | "lowerBound" | "trace" | "traceError" | "stoppedEarly"
>;

export interface DrawingOptions {
  readonly getName: (node: number) => string;
  readonly title: string;
  /** Fixed node positions, which replace Graphviz's layout. */
  readonly positions?: readonly Point[];
}

/** The text of an SVG file that shows the instance and the run's tree. */
export async function drawRun(
  instance: Instance,
  run: DrawableRun,
  options: DrawingOptions,
): Promise<string> {
  const graph = await layoutGraph(instance, options);
  return renderDocument(graph, [createPanel(graph, run, options.title)]);
}

/**
 * The text of an SVG file that shows a run's tree and, beside it on the same layout, the best tree
 * known. That tree is called optimal only if its `lowerBound` equals its cost.
 */
export async function drawComparison(
  instance: Instance,
  run: DrawableRun,
  bestRun: DrawableRun,
  options: DrawingOptions,
): Promise<string> {
  const graph = await layoutGraph(instance, options);
  const lowerBound = Math.max(run.lowerBound, bestRun.lowerBound);
  const title = lowerBound === bestRun.tree.cost ? "An optimal tree" : "The best tree found";
  return renderDocument(graph, [
    createPanel(graph, { ...run, lowerBound }, options.title),
    createPanel(graph, { ...bestRun, lowerBound, trace: undefined, traceError: undefined }, title),
  ]);
}

/** Names the nodes, and lays them out unless their positions are given. */
export async function layoutGraph(
  instance: Instance,
  { getName, positions }: Pick<DrawingOptions, "getName" | "positions">,
): Promise<PositionedGraph> {
  assertDrawable(instance);
  const names = Array.from({ length: instance.nodeCount }, (_, v) => getName(v));
  return { instance, names, positions: positions ?? (await layoutNodes(instance, names)) };
}

function createPanel(graph: PositionedGraph, run: DrawableRun, title: string): Panel {
  const { isTraced, traceError, phases, collapses } = buildHistory(graph.instance, run);
  const lines = collapses.flatMap(({ phase, pairs }) => {
    const phaseStyle = isTraced
      ? { colour: getPhaseColour(phase), description: describePhase(phases[phase]) }
      : {};
    return toTreeLines(graph, pairs).map((line) => ({ ...line, ...phaseStyle }));
  });
  const traceNote = traceError === undefined ? "" : `; trace ignored: ${traceError}`;
  return { title, summary: formatSummary(run) + traceNote, picture: { lines } };
}

function formatSummary({ tree, lowerBound, stoppedEarly }: DrawableRun): string {
  // Each pair costs 1, and a non-edge 1 more.
  const nonEdgeCount = tree.cost - tree.edges.length / 2;
  const edgeCounts = `${formatCount(tree.cost - 2 * nonEdgeCount, "edge")}, ${formatCount(nonEdgeCount, "non-edge")}`;
  const boundText = lowerBound === tree.cost ? "proven optimal" : `lower bound ${lowerBound}`;
  const stopText = stoppedEarly === undefined ? "" : `, stopped early (${stoppedEarly})`;
  return `cost ${tree.cost} (${edgeCounts}), ${boundText}${stopText}`;
}
