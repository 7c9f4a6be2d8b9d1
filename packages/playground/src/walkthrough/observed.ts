// The walkthrough of a live solver. Every fact in it comes from the solver's trace or from
// its observer: this file decides nothing, and only formats the observations as text.
import {
  type RunHistory,
  toPairs,
  type PositionedGraph,
  withShortNonEdges,
} from "@steiner12/drawing";
import type { TreeCollapse } from "@steiner12/eight-phase";
import type { Choice } from "@steiner12/greedy";
import { formatCount } from "@steiner12/output/text";
import { type LiveSolver, observeRun } from "../model/solvers.ts";
import { explainPhase4, explainPhase5 } from "./phases-4-5.ts";
import { toOverlayLines, type Walkthrough, WalkthroughBuilder } from "./walkthrough.ts";
import { capitalizeText, formatCostIndex, PhraseFormatter } from "./phrases.ts";

type Collapses = RunHistory["collapses"];

/** Why a phase collapsed nothing, by its name in the trace. */
const EMPTY_PHASE_TEXTS: Readonly<Record<string, string>> = {
  "phase 1": "No edge joins two terminals, so there is nothing to collapse.",
  "phase 2": "No non-terminal touches more than four groups, so there is no star to collapse.",
  "phase 3": "No free non-terminal touches four groups, so there is no 4-star to collapse.",
  "phase 3b":
    "No two 3-stars on six groups are adjacent, and no node has five adjacent 3-stars on fifteen groups, so there is no cluster to collapse.",
  "phase 7":
    "No free non-terminal has three branches on distinct groups, so there is no long comet to collapse.",
  "phase 6":
    "No star or comet has a cost index below 1, so none would save anything against non-edges.",
  preprocessing: "No edge joins two terminals, so there is nothing to collapse.",
  "greedy selection":
    "No non-terminal touches three groups or more, and a smaller star saves nothing against non-edges.",
};

/** Runs a solver under its observer, and explains the run. */
export function explainRun(graph: PositionedGraph, solver: LiveSolver): Walkthrough {
  const { run, history, observations } = observeRun(solver, graph.instance);
  const builder = new WalkthroughBuilder(graph, history.phases);
  const phrases = new PhraseFormatter(graph);
  const choices = new Map(
    observations
      .filter((observation) => "collapse" in observation)
      .map((choice) => [history.collapses[choice.collapse], choice]),
  );
  const forest = observations.find((observation) => observation.kind === "forest");
  const outcome = observations.find((observation) => observation.kind === "trades");

  builder.addStep(describeProblem(graph));
  for (const [phase, { name }] of history.phases.entries()) {
    builder.phase = phase;
    const collapses = history.collapses.filter((collapse) => collapse.phase === phase);
    if (name === "finish") {
      const tree = withShortNonEdges(graph, toPairs(run.tree.edges));
      explainFinish(builder, tree.slice(tree.length - collapses.length), run.tree.cost);
    } else if (name === "phase 4" && forest) {
      explainPhase4(builder, phrases, forest);
    } else if (name === "phase 5" && forest && outcome && solver.variant) {
      // The trace counts the 3-stars that were kept as phase 4's, but they are collapsed here.
      const retainedStars = history.collapses.filter((collapse) => collapse.phase === phase - 1);
      const pieces = [...retainedStars, ...collapses.slice(0, outcome.comets.length)];
      explainPhase5(builder, phrases, { forest, outcome, variant: solver.variant, pieces });
      explainNewEdges(builder, phrases, collapses.slice(outcome.comets.length));
    } else if (collapses.length === 0) {
      builder.addStep(EMPTY_PHASE_TEXTS[name] ?? "There is nothing to collapse.");
    } else if (phase === 0) {
      explainTerminalEdges(builder, phrases, collapses);
    } else {
      explainChoices(builder, phrases, collapses, choices);
    }
  }
  return builder.build();
}

function describeProblem({ instance }: PositionedGraph): string {
  const terminalCount = instance.terminals.length;
  if (terminalCount < 2)
    return "With fewer than two terminals there is nothing to join, and the cost is 0.";
  return (
    `The tree must join the ${terminalCount} terminals. An edge costs 1, and any other pair, a non-edge, ` +
    `costs 2, so non-edges alone would cost ${2 * (terminalCount - 1)}. Each terminal starts as its own ` +
    "group, and the solver tries to merge groups for less."
  );
}

function explainTerminalEdges(
  builder: WalkthroughBuilder,
  phrases: PhraseFormatter,
  collapses: Collapses,
): void {
  const { saving } = builder.addCollapses(collapses);
  const pairs = phrases.formatPairs(collapses.flatMap((collapse) => collapse.pairs));
  builder.addStep(
    `The solver collapses ${formatCount(collapses.length, "edge")} between terminals: ${pairs}. ` +
      `An edge joins two groups for 1 where a non-edge costs 2, so this saves ${saving}.`,
  );
}

/** Each choice is followed by the edges between groups that it created, if any. */
function explainChoices(
  builder: WalkthroughBuilder,
  phrases: PhraseFormatter,
  collapses: Collapses,
  choices: ReadonlyMap<Collapses[number], Choice | TreeCollapse>,
): void {
  let newEdges: Collapses = [];
  for (const collapse of collapses) {
    const choice = choices.get(collapse);
    if (choice === undefined) {
      newEdges = [...newEdges, collapse];
      continue;
    }
    explainNewEdges(builder, phrases, newEdges);
    newEdges = [];
    if (choice.kind === "choice") explainChoice(builder, phrases, collapse, choice);
    else explainTreeCollapse(builder, phrases, collapse, choice);
  }
  explainNewEdges(builder, phrases, newEdges);
}

function explainChoice(
  builder: WalkthroughBuilder,
  phrases: PhraseFormatter,
  collapse: Collapses[number],
  { chosen, runnerUp }: Choice,
): void {
  const { cost, saving } = builder.addCollapses([collapse]);
  const choiceText =
    `${capitalizeText(phrases.formatPiece(chosen))} is collapsed. It joins ${chosen.groupCount} groups with ${cost} ` +
    `edges, has cost index ${formatCostIndex(chosen)}, and saves ${saving} against non-edges.`;
  const annotations = [{ node: chosen.centre, text: "chosen" }];
  if (runnerUp === undefined) {
    // Only phase 6 compares comets, so elsewhere one may exist that would save something.
    const noRunnerUpText =
      builder.phaseName === "phase 6"
        ? "It had no rival."
        : "No other star would save anything, and this step considers only stars.";
    return builder.addStep(`${choiceText} ${noRunnerUpText}`, [], annotations);
  }

  const comparison =
    formatCostIndex(runnerUp) === formatCostIndex(chosen)
      ? "the same cost index, so this was a tie"
      : `the worse cost index ${formatCostIndex(runnerUp)}`;
  builder.addStep(
    `${choiceText} Its best rival was ${phrases.formatPiece(runnerUp)}, with ${comparison}.`,
    toOverlayLines([runnerUp], { kind: "rival" }),
    [...annotations, { node: runnerUp.centre, text: "rival" }],
  );
}

/** Explains a cluster of Eight-Phase's phase 3b, or a long comet of its phase 7. */
function explainTreeCollapse(
  builder: WalkthroughBuilder,
  phrases: PhraseFormatter,
  collapse: Collapses[number],
  tree: TreeCollapse,
): void {
  const { cost, saving } = builder.addCollapses([collapse]);
  const isCluster = tree.kind !== "long-comet";
  const reason = isCluster
    ? "That is better than a 3-star's 1/2, so it is taken before phase 4."
    : "A tail is a path of non-terminals that each add a group, and the last adds two.";
  builder.addStep(
    `${capitalizeText(phrases.formatTree(tree))} is collapsed. It joins ${tree.groupCount} groups with ${cost} ` +
      `edges, saves ${saving} against non-edges, and has cost index ${formatCostIndex(tree)}. ${reason}`,
    [],
    [{ node: tree.centre, text: isCluster ? "cluster" : "long comet" }],
  );
}

function explainNewEdges(
  builder: WalkthroughBuilder,
  phrases: PhraseFormatter,
  collapses: Collapses,
): void {
  if (collapses.length === 0) return;
  const { saving } = builder.addCollapses(collapses);
  const pairs = phrases.formatPairs(collapses.flatMap((collapse) => collapse.pairs));
  const [edges, pronoun] = collapses.length === 1 ? ["an edge", "It is"] : ["edges", "They are"];
  builder.addStep(
    `The edges of a collapsed non-terminal belong to its group. That gives ${edges} between ` +
      `groups: ${pairs}. ${pronoun} collapsed at once, which saves ${saving}.`,
  );
}

function explainFinish(
  builder: WalkthroughBuilder,
  pairs: Collapses[number]["pairs"],
  treeCost: number,
): void {
  const groupCount = builder.countGroups();
  const { cost } = builder.addCollapses([{ phase: builder.phase, pairs }]);
  const joinText =
    pairs.length === 0
      ? "No separate groups are left, so no non-edge is needed."
      : `The ${groupCount} groups that are left are joined by ${formatCount(pairs.length, "non-edge")}, at a cost of ${cost}.`;
  builder.addStep(`${joinText} The whole tree costs ${treeCost}.`);
}
