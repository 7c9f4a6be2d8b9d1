import { getDistance, type Instance, type Run, type Trace, type Tree } from "@steiner12/graph";
import { type Pair, toPairs } from "./positioned-graph.ts";

/** One collapse: the pairs that it added to the tree, and the number of its phase. */
export interface Collapse {
  readonly phase: number;
  readonly pairs: readonly Pair[];
}

export interface Phase {
  readonly name: string;
  readonly description: string;
}

/** How a tree was built. It is plain data, so a page can hold it. */
export interface RunHistory {
  /** Whether it comes from a trace. If not, each pair is a collapse, and the non-edges come last. */
  readonly isTraced: boolean;
  /** Why the trace that the solver returned is not used. */
  readonly traceError?: string;
  readonly phases: readonly Phase[];
  readonly collapses: readonly Collapse[];
}

/** The history of a run, from its trace if it has one that is consistent with its tree. */
export function buildHistory(
  instance: Instance,
  run: Pick<Run, "tree" | "trace" | "traceError">,
): RunHistory {
  const { tree, trace } = run;
  const pairs = toPairs(tree.edges);
  const traceError = trace ? findTraceError(trace, tree) : run.traceError;
  if (trace && traceError === undefined) {
    // A plug-in may put anything in these fields, so they are converted to strings.
    const phases = trace.phases.map(({ name, description }, i) => ({
      name: `${name ?? `phase ${i + 1}`}`,
      description: `${description ?? ""}`,
    }));
    return { isTraced: true, phases, collapses: listCollapses(trace, pairs) };
  }
  const collapses = pairs
    .map((pair) => ({ phase: getDistance(instance, ...pair) - 1, pairs: [pair] }))
    .sort((a, b) => a.phase - b.phase);
  const phases = [
    { name: "edges", description: "the tree's pairs at distance 1" },
    { name: "non-edges", description: "the tree's pairs at distance 2" },
  ];
  return { isTraced: false, traceError, phases, collapses };
}

/** As in "phase 3: 4-stars". */
export function describePhase({ name, description }: Phase): string {
  return description === "" ? name : `${name}: ${description}`;
}

/** A plug-in's trace may have any shape, and one that miscounts would leave edges undrawn. */
function findTraceError({ phases, collapseEnds }: Trace, tree: Tree): string | undefined {
  if (!Array.isArray(phases) || typeof collapseEnds?.every !== "function") {
    return "phases and collapseEnds must be arrays";
  }
  const counts = phases.map((phase: Trace["phases"][number]) => phase?.collapses);
  const collapseCount = counts.reduce((sum, count) => sum + count, 0);
  if (
    !counts.every((count) => Number.isInteger(count) && count >= 0) ||
    collapseCount !== collapseEnds.length
  ) {
    return `the phases' collapses must be counts whose sum is ${collapseEnds.length}, the length of collapseEnds`;
  }
  const edgeCount = tree.edges.length / 2;
  const isIncreasing = collapseEnds.every(
    (end, i) => Number.isInteger(end) && end > (collapseEnds[i - 1] ?? 0),
  );
  if (isIncreasing && (collapseEnds[collapseEnds.length - 1] ?? 0) === edgeCount) return undefined;
  return `collapseEnds must increase strictly to ${edgeCount}, the number of the tree's edges`;
}

function listCollapses({ phases, collapseEnds }: Trace, pairs: readonly Pair[]): Collapse[] {
  return phases
    .flatMap(({ collapses }, phase) => Array.from({ length: collapses }, () => phase))
    .map((phase, i) => ({ phase, pairs: pairs.slice(collapseEnds[i - 1] ?? 0, collapseEnds[i]) }));
}
