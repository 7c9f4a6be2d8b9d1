// The steps of phases 4 and 5, in which 3-stars are chosen and replaced by comets before any of them
// is collapsed. A "piece" is a star or a comet.
import { type RunHistory, type Line, getPhaseColour, type Annotation } from "@steiner12/drawing";
import type { Piece } from "@steiner12/greedy";
import type { Forest, Replacements } from "@steiner12/six-phase";
import type { Phase5Variant } from "../model/solvers.ts";
import { toOverlayLines, type WalkthroughBuilder } from "./walkthrough.ts";
import { splitReplacements, type Replacement } from "./replacements.ts";
import { capitalizeText, formatList, type PhraseFormatter } from "./phrases.ts";

/** Why a variant that may remove 3-stars rejects a comet. */
const REJECTION_REASONS = {
  swap: "Swap gives up only one 3-star for a comet, and it found no single star that makes room for this one.",
  exchange:
    "Exchange found no choice of 3-stars that makes room for it with as many stars and comets in all as before.",
};

export interface Phase5Result {
  readonly forest: Forest;
  readonly outcome: Replacements;
  readonly variant: Phase5Variant;
  /** The collapses of the 3-stars and the comets with which the phase ends. */
  readonly pieces: RunHistory["collapses"];
}

/** Explains phase 4 in one step, which marks every chosen 3-star and one unchosen one. */
export function explainPhase4(
  builder: WalkthroughBuilder,
  phrases: PhraseFormatter,
  { chosen, unchosen }: Forest,
): void {
  if (chosen.length === 0) {
    return builder.addStep(
      "No free non-terminal touches three groups, so there is no 3-star to choose.",
    );
  }
  const shownStars = unchosen.slice(0, 1);
  const othersClause = unchosen.length > 1 ? ` and ${unchosen.length - 1} more are` : " is";
  const sentences = [
    `The solver chooses ${phrases.formatThreeStars(chosen)}.`,
    ...shownStars.map(
      (star) =>
        `No more than ${chosen.length} of the ${chosen.length + unchosen.length} on offer fit ` +
        `without closing a cycle, so ${phrases.formatPiece(star)}${othersClause} left out.`,
    ),
    "A 3-star has cost index 1/2 and saves 1. None is collapsed yet, as phase 5 may trade it.",
  ];
  const overlayLines = [
    ...toOverlayLines(shownStars, { kind: "rival" }),
    ...toChosenLines(chosen, builder.phase),
  ];
  builder.addStep(sentences.join(" "), overlayLines, annotatePieces(shownStars, "left out"));
}

/** Explains phase 5: a step for each replacement, one for a rejected comet, and one for the collapse. */
export function explainPhase5(
  builder: WalkthroughBuilder,
  phrases: PhraseFormatter,
  phase: Phase5Result,
): void {
  const { forest, outcome, variant, pieces } = phase;
  if (forest.chosen.length === 0)
    return builder.addStep("No 3-star was chosen, so there is none to trade for a comet.");

  const starPhase = builder.phase - 1;
  let chosenPieces = forest.chosen;
  for (const replacement of splitReplacements(forest, outcome, (v) => builder.findGroup(v))) {
    const addedPieces = [...replacement.comets, ...replacement.addedStars];
    const retainedPieces = chosenPieces.filter(
      (piece) => !replacement.removedStars.includes(piece),
    );
    chosenPieces = [...retainedPieces, ...addedPieces];
    // A star is not crossed out if its centre becomes a node of a comet.
    const reusedNodes = new Set(
      replacement.comets.flatMap(({ centre, forks }) => [centre, ...forks]),
    );
    const droppedStars = replacement.removedStars.filter(({ centre }) => !reusedNodes.has(centre));
    const overlayLines = [
      ...toChosenLines(retainedPieces, starPhase),
      ...toOverlayLines(droppedStars, { kind: "given up" }),
      ...toChosenLines(addedPieces, starPhase).map((line) => ({ ...line, isCurrent: true })),
    ];
    const annotations = [
      // Several such annotations would hide the crosses that they explain.
      ...annotatePieces(droppedStars.length === 1 ? droppedStars : [], "given up"),
      ...annotatePieces(replacement.comets, "comet"),
      ...annotatePieces(replacement.addedStars, "new star"),
    ];
    builder.addStep(describeReplacement(phrases, replacement), overlayLines, annotations);
  }

  if (variant !== "none" && outcome.rejected.length > 0) {
    const [rejectedComet] = outcome.rejected;
    const reason = explainRejection(phrases, rejectedComet, outcome.stars, variant);
    const othersSentence = outcome.rejected.length > 1 ? " Other comets are rejected too." : "";
    builder.addStep(
      `${capitalizeText(phrases.formatPiece(rejectedComet))} would save 2, but it is rejected. ${reason}${othersSentence}`,
      [
        ...toChosenLines(chosenPieces, starPhase),
        ...toOverlayLines([rejectedComet], { kind: "rival" }),
      ],
      annotatePieces([rejectedComet], "rejected"),
    );
  }

  const { cost, saving } = builder.addCollapses(pieces);
  const choicePhrases = [
    ...(outcome.stars.length > 0 ? [phrases.formatThreeStars(outcome.stars)] : []),
    ...(outcome.comets.length > 0 ? [phrases.formatComets(outcome.comets)] : []),
  ].join(", and ");
  builder.addStep(
    `${explainNoReplacement(phase)}The solver collapses ${choicePhrases}. That costs ${cost}, and saves ${saving} against non-edges.`,
  );
}

function explainRejection(
  phrases: PhraseFormatter,
  { centre, forks: [fork] }: Piece,
  chosenStars: readonly Piece[],
  variant: Exclude<Phase5Variant, "none">,
): string {
  const isChosenCentre = (node: number): boolean =>
    chosenStars.some((star) => star.centre === node);
  const forkText = `${phrases.formatNode(fork)} is already the centre of a chosen 3-star.`;
  if (variant !== "extend")
    return (isChosenCentre(fork) ? `Its fork ${forkText} ` : "") + REJECTION_REASONS[variant];
  const rule = "Extend only adds a fork to a chosen 3-star";
  if (!isChosenCentre(centre))
    return `${rule}, and the star at ${phrases.formatNode(centre)} was not chosen.`;
  return isChosenCentre(fork)
    ? `${rule}, and ${forkText}`
    : `${rule}, and this fork would close a cycle.`;
}

function explainNoReplacement({ outcome, variant }: Phase5Result): string {
  if (variant === "none") return "This variant trades nothing. ";
  const hasNoCandidate = outcome.comets.length + outcome.rejected.length === 0;
  return hasNoCandidate ? "No (1,3)-comet can take the place of a 3-star. " : "";
}

function describeReplacement(
  phrases: PhraseFormatter,
  { removedStars, comets, addedStars }: Replacement,
): string {
  const subject = `${capitalizeText(phrases.formatThreeStars(removedStars))} ${removedStars.length === 1 ? "is" : "are"} given up for`;
  const addedPieces = comets.map((comet) => phrases.formatPiece(comet));
  if (comets.length === 0) {
    return `${subject} ${phrases.formatThreeStars(addedStars)}. This gains and loses nothing: exchange is free to choose other 3-stars while it looks for room for comets.`;
  }
  const starsClause = addedStars.length > 0 ? `, and ${phrases.formatThreeStars(addedStars)}` : "";
  return (
    `${subject} ${formatList(addedPieces)}${starsClause}. Both kinds have cost index 1/2, but such a comet joins ` +
    `5 groups and saves 2 where a 3-star saves 1, so the trade gains ${comets.length}.`
  );
}

/** Chosen 3-stars have the colour of phase 4, whose index is `starPhase`, and comets that of phase 5. */
function toChosenLines(pieces: readonly Piece[], starPhase: number): Line[] {
  return pieces.flatMap((piece) => {
    const colour = getPhaseColour(piece.forks.length > 0 ? starPhase + 1 : starPhase);
    return toOverlayLines([piece], { kind: "chosen", colour });
  });
}

function annotatePieces(pieces: readonly Piece[], text: string): Annotation[] {
  return pieces.map(({ centre }) => ({ node: centre, text }));
}
