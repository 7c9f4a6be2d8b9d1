// Exports runs to the checker in packages/proof/theories/checker. The checker verifies every move,
// so a mistake in this file cannot make it accept an invalid run of the exported instance.
import { type Instance, type Options, runSolver, type Solver } from "@steiner12/graph";
import { groupCollapsesByPhase, NaiveGroups } from "@steiner12/test-support/naive-groups";
import { runCoq } from "./coq.ts";

type Edges = readonly (readonly number[])[];

export interface RecordedRun {
  readonly instance: Instance;
  /** The collapses of each phase, by the phase's name in the trace. */
  readonly phases: Record<string, Edges[]>;
}

export interface CheckResult {
  /** Constructors of `condition` in Checker.v. The list is empty if the run is accepted. */
  readonly violations: string[];
  readonly cost: number;
}

export function recordRun(solver: Solver, instance: Instance, options: Options = {}) {
  const run = runSolver(solver, instance, { options });
  return { instance, phases: groupCollapsesByPhase(run), cost: run.tree.cost };
}

const formatList = (items: readonly (string | number)[]) => `[:: ${items.join("; ")}]`;
const formatNode = (node: number) => `v ${node}`;
const formatPair = (pair: readonly number[]) => `(${pair.map(formatNode).join(", ")})`;

/** Formats the collapses of one run as Coq terms. The calls must be in the order of the run. */
class RunFormatter {
  readonly #groups: NaiveGroups;
  readonly #phases: RecordedRun["phases"];

  constructor({ instance, phases }: RecordedRun) {
    this.#groups = new NaiveGroups(instance);
    this.#phases = phases;
  }

  listCollapses(...phaseNames: string[]): Edges[] {
    return phaseNames.flatMap((name) => this.#phases[name] ?? []);
  }

  formatMoves(collapses: Edges[]): string {
    return this.#formatCollapses(collapses, (edges) =>
      edges.length === 1
        ? `@EdgeMove instance (${formatNode(edges[0][0])}) (${formatNode(edges[0][1])})`
        : `@PieceMove instance (${this.#formatPiece(edges)})`,
    );
  }

  /** Two lists of moves. The second starts at the first star of fewer than `minSize` groups. */
  formatSplitMoves(collapses: Edges[], minSize: number): string[] {
    const parts = splitBefore(collapses, ({ length }) => length > 1 && length < minSize);
    return parts.map((part) => this.formatMoves(part));
  }

  formatTrees(phaseName: string): string {
    return this.#formatCollapses(this.listCollapses(phaseName), (edges) =>
      formatList(edges.map(formatPair)),
    );
  }

  /** The forest and the moves of phase 6, which begin with the edges that follow phase 5's comets. */
  formatPhases4To6(): string[] {
    const [pieces, moves] = splitBefore(
      this.listCollapses("phase 4", "phase 5"),
      ({ length }) => length === 1,
    );
    const forest = formatList(pieces.map((edges) => this.#formatPiece(edges)));
    for (const edges of pieces) this.#groups.collapse(edges);
    return [forest, this.formatMoves([...moves, ...this.listCollapses("phase 6")])];
  }

  formatFinish(): string {
    return formatList(this.listCollapses("finish").flat().map(formatPair));
  }

  #formatCollapses(collapses: Edges[], formatCollapse: (edges: Edges) => string): string {
    const terms = [];
    for (const edges of collapses) {
      terms.push(formatCollapse(edges));
      this.#groups.collapse(edges);
    }
    return formatList(terms);
  }

  #formatPiece(edges: Edges): string {
    const { free } = this.#groups.describe(edges);
    const listNeighbours = (node: number) =>
      edges.filter((edge) => edge.includes(node)).map(([u, v]) => (u === node ? v : u));
    const listForks = (node: number) => listNeighbours(node).filter((v) => free.includes(v));
    const listEndpoints = (node: number) => listNeighbours(node).filter((v) => !free.includes(v));
    const centre = free.find(
      (node) =>
        listForks(node).length === free.length - 1 &&
        listForks(node).every((fork) => listEndpoints(fork).length === 2),
    );
    if (centre === undefined) throw new Error(`not a star or a comet: ${JSON.stringify(edges)}`);
    const endpoints = formatList(listEndpoints(centre).map(formatNode));
    const forks = listForks(centre).map(
      (fork) => `(${formatNode(fork)}, ${formatPair(listEndpoints(fork))})`,
    );
    return `Piece (${formatNode(centre)}) ${endpoints} ${formatList(forks)}`;
  }
}

function splitBefore<T>(items: T[], isFirstOfSuffix: (item: T) => boolean): [T[], T[]] {
  const index = items.findIndex(isFirstOfSuffix);
  return index < 0 ? [items, []] : [items.slice(0, index), items.slice(index)];
}

/** The arguments of each function of Checker.v. */
const ARGUMENT_FORMATTERS = {
  check_rayward_smith: (run: RunFormatter) => [
    ...run.formatSplitMoves(run.listCollapses("preprocessing", "greedy selection"), 4),
    run.formatFinish(),
  ],
  check_six_phase: (run: RunFormatter) => [
    run.formatMoves(run.listCollapses("phase 1", "phase 2")),
    run.formatMoves(run.listCollapses("phase 3")),
    ...run.formatPhases4To6(),
    run.formatFinish(),
  ],
  check_eight_phase: (run: RunFormatter) => [
    ...run.formatSplitMoves(run.listCollapses("phase 1", "phase 2"), 7),
    run.formatMoves(run.listCollapses("phase 3")),
    run.formatTrees("phase 3b"),
    ...run.formatPhases4To6(),
    run.formatTrees("phase 7"),
    run.formatFinish(),
  ],
};

type Checker = keyof typeof ARGUMENT_FORMATTERS;

function formatCommand(checker: Checker, run: RecordedRun): string {
  const { instance } = run;
  const maxNode = instance.nodeCount - 1;
  const rows = formatList(new NaiveGroups(instance).rows.map(formatList));
  const args = ARGUMENT_FORMATTERS[checker](new RunFormatter(run));
  return `Eval vm_compute in
    let instance := make_instance ${maxNode} ${rows} ${formatList([...instance.terminals])} in
    let v : nat -> node_type instance := make_node ${maxNode} in
    summarize (@${checker} instance ${args.join("\n")})`;
}

/** Evaluates the Coq function `checker` on each of `runs`. */
export async function checkRuns(checker: Checker, runs: RecordedRun[]): Promise<CheckResult[]> {
  const outputs = await runCoq(
    ["Statement", "State", "GreedyPhases", "Checker", "NumberedInstances"],
    runs.map((run) => formatCommand(checker, run)),
  );
  return outputs.map((output) => {
    const match = /^= \(\[::([\w; ]*)\], (\d+)\)/.exec(output);
    if (match === null) throw new Error(`unexpected output of ${checker}: ${output}`);
    return { violations: match[1].match(/\w+/g) ?? [], cost: Number(match[2]) };
  });
}
