// Formats the results of `solve` and `bound` as text. `--json` does not use it.
import type { Bound } from "@steiner12/runner/solve";
import type { NodeName, ReadResult, Solution } from "@steiner12/formats";
import { getDistance, type Instance, type Run, type Trace } from "@steiner12/graph";
import { formatCount } from "@steiner12/output/text";
import { getInputLabel } from "./input.ts";
import { formatIndentedTable } from "./output.ts";

const MAX_PRINTED_PAIRS = 40;
const PAIRS_PER_LINE = 10;

/** What a summary says about a run besides its result. */
interface RunDetails {
  /** How the file's layout was read, and the warnings about its ambiguities. */
  readonly readResult: Pick<ReadResult, "reading" | "doubts">;
  readonly wasInterrupted: boolean;
  /** The file to which the proof of the lower bound is written. */
  readonly certificate?: string;
  /** Whether that proof was ended by the limit on its size. */
  readonly hasReachedSizeLimit?: boolean;
}

/** The summary that `solve` prints. `boundHint` says how to get a stronger lower bound. */
export function describeSolution(
  solution: Solution,
  details: RunDetails & { readonly boundHint?: string },
): string {
  const { readResult, boundHint } = details;
  const { file, instance, solver, run } = solution;
  const rows = [
    ...createLayoutRows(readResult),
    ["solver", `${solver}, ${formatSeconds(run.seconds)}`],
    ...(run.stoppedEarly ? [createStopRow(details, `${run.stoppedEarly} did not finish`)] : []),
    ["cost", String(run.tree.cost)],
    ["lower bound", String(run.lowerBound)],
    ...createCertificateRows(details),
    ["optimal", describeOptimality(run)],
    ...createDoubtRows(readResult),
    ...(boundHint === undefined ? [] : [["", boundHint]]),
    ...createTreeRows(solution),
  ];
  return [
    formatHeading(file, instance),
    ...formatIndentedTable(rows),
    ...formatPhases(run.trace),
    "",
  ].join("\n");
}

/** The summary that `bound` prints. */
export function describeBound(
  file: string,
  instance: Instance,
  bound: Bound,
  details: RunDetails,
): string {
  const rows = [
    ...createLayoutRows(details.readResult),
    ["lower bound", `${bound.lowerBound}, proven in ${formatSeconds(bound.seconds)}`],
    ...createCertificateRows(details),
    ...createDoubtRows(details.readResult),
    ...(bound.stoppedEarly ? [createStopRow(details, "a longer run may prove more")] : []),
  ];
  return [formatHeading(file, instance), ...formatIndentedTable(rows), ""].join("\n");
}

function formatHeading(file: string, { nodeCount, edgeCount, terminals }: Instance): string {
  const sizes = [
    formatCount(nodeCount, "node"),
    formatCount(edgeCount, "edge"),
    formatCount(terminals.length, "terminal"),
  ];
  return `${getInputLabel(file)}: ${sizes.join(", ")}`;
}

function createLayoutRows({ reading: layout }: RunDetails["readResult"]): string[][] {
  return layout === undefined ? [] : [["read as", layout]];
}

/** These warnings directly follow the row `optimal`, which holds only for the graph as it was read. */
function createDoubtRows({ doubts }: RunDetails["readResult"]): string[][] {
  return doubts.map((doubt) => ["doubt", doubt]);
}

function createCertificateRows({ certificate }: RunDetails): string[][] {
  return certificate === undefined ? [] : [["certificate", `${certificate} proves that bound`]];
}

function createStopRow(
  { wasInterrupted, hasReachedSizeLimit }: RunDetails,
  effect: string,
): string[] {
  const limit = hasReachedSizeLimit ? "size" : "time";
  return [
    "stopped early",
    `${wasInterrupted ? "by an interrupt" : `at the ${limit} limit`}: ${effect}`,
  ];
}

function describeOptimality({ optimal, tree, lowerBound }: Run): string {
  if (optimal) return "yes, proven: the cost equals the lower bound";
  if (lowerBound === 0) return "no: with fewer than two terminals, the optimum is 0";
  // The percentage is rounded up, so that "at most" stays true.
  const percent = Math.ceil((10_000 * (tree.cost - lowerBound)) / lowerBound) / 100;
  return `not proven: the cost is at most ${percent}% above the optimum`;
}

function createTreeRows({ instance, names, run: { tree } }: Solution): string[][] {
  const pairCount = tree.edges.length / 2;
  const nonEdgeCount = tree.cost - pairCount;
  const steinerNodeCount = tree.nodes.length - instance.terminals.length;
  const sizes = [
    formatCount(pairCount - nonEdgeCount, "edge"),
    formatCount(nonEdgeCount, "non-edge"),
    formatCount(steinerNodeCount, "non-terminal"),
  ].join(", ");
  if (pairCount > MAX_PRINTED_PAIRS) return [["tree", `${sizes} (--out or --json gives them)`]];

  const edges: string[] = [];
  const nonEdges: string[] = [];
  for (let i = 0; i < tree.edges.length; i += 2) {
    const [u, v] = [tree.edges[i], tree.edges[i + 1]];
    const list = getDistance(instance, u, v) === 1 ? edges : nonEdges;
    list.push(`${formatName(names.nameOf(u))}-${formatName(names.nameOf(v))}`);
  }
  const summary =
    tree.nodes.length === 1 ? `node ${formatName(names.nameOf(tree.nodes[0]))} alone` : sizes;
  return [["tree", summary], ...wrapPairs("edges", edges), ...wrapPairs("non-edges", nonEdges)];
}

function wrapPairs(label: string, pairs: readonly string[]): string[][] {
  return Array.from({ length: Math.ceil(pairs.length / PAIRS_PER_LINE) }, (_, line) => [
    line === 0 ? label : "",
    pairs.slice(line * PAIRS_PER_LINE, (line + 1) * PAIRS_PER_LINE).join(" "),
  ]);
}

function formatPhases(trace: Trace | undefined): string[] {
  if (trace === undefined) return [];
  const rows = trace.phases.map((phase) => [
    phase.name,
    phase.description,
    phase.collapses,
    phase.edges,
    phase.saved,
  ]);
  return ["", ...formatIndentedTable([["", "", "collapses", "pairs", "saved"], ...rows])];
}

function formatName(name: NodeName): string {
  return /^[\p{L}\p{N}_.]+$/u.test(String(name)) ? String(name) : JSON.stringify(String(name));
}

function formatSeconds(seconds: number): string {
  return `${seconds.toFixed(3)} s`;
}
