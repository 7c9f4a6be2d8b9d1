import type { PositionedGraph, RunHistory } from "@steiner12/drawing";
import { escapeControlCharacters, formatCount } from "@steiner12/output/text";
import type { Recording } from "../model/content.ts";
import { type Walkthrough, WalkthroughBuilder } from "./walkthrough.ts";
import { PhraseFormatter } from "./phrases.ts";

/** Explains a run that had no observer. It can state each cost and saving, but not the reason. */
export function explainRecording(
  graph: PositionedGraph,
  { history, stoppedEarly }: Recording,
): Walkthrough {
  const builder = new WalkthroughBuilder(graph, history.phases);
  const phrases = new PhraseFormatter(graph);
  const stopText =
    stoppedEarly === undefined
      ? ""
      : ` The run was stopped early, in ${escapeControlCharacters(stoppedEarly)}.`;
  builder.addStep(describeHistory(history) + stopText);

  for (const collapse of history.collapses) {
    builder.phase = collapse.phase;
    const groupsBefore = builder.countGroups();
    const { cost, saving } = builder.addCollapses([collapse]);
    const remainingGroups = formatCount(builder.countGroups(), "group");
    const savingText = saving >= 0 ? `saves ${saving}` : `loses ${-saving}`;
    const isMerge = history.isTraced && builder.countGroups() < groupsBefore;
    const effectText = isMerge
      ? ` That leaves ${remainingGroups}, and ${savingText} against non-edges.`
      : "";
    builder.addStep(
      `The solver pays ${cost} for ${phrases.formatPairs(collapse.pairs)}.${effectText}`,
    );
  }
  return builder.build();
}

function describeHistory({ isTraced, traceError }: RunHistory): string {
  if (isTraced) {
    return "Each terminal starts as a group of its own. The steps follow the solver's trace, which says what was taken but not why.";
  }
  const reason =
    traceError === undefined
      ? "This solver does not say how it built its tree."
      : `The solver's trace was rejected: ${escapeControlCharacters(traceError)}.`;
  return `${reason} The tree's edges therefore come one by one, with the non-edges last.`;
}
