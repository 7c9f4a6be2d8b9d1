// The controls that step through the walkthrough, its caption and its legend.
import { buildLegend, getPhaseColour, SYMBOL_WIDTH } from "@steiner12/drawing";
import { escapeControlCharacters, escapeHtml, formatCount } from "@steiner12/output/text";
import { select } from "d3-selection";
import type { Walkthrough } from "../walkthrough/walkthrough.ts";
import { capitalizeText } from "../walkthrough/phrases.ts";
import { getElement, onClick, setAvailable, setText } from "./dom.ts";
import type { Session, ResolvedView } from "../model/session.ts";

/** A caption of more characters overflows two lines on a projector, so it gets a smaller font. */
const MAX_LARGE_CAPTION_LENGTH = 225;

/** Connects the buttons and the slider, and keeps the caption and the legend up to date. */
export function connectStepper(session: Session): void {
  const slider = getElement("step", HTMLInputElement);
  slider.addEventListener("input", () => session.goToStep(slider.valueAsNumber));
  onClick("first", () => session.goToStep(0));
  onClick("back", () => session.goToStep(session.current.step - 1));
  onClick("next", () => session.goToStep(session.current.step + 1));
  onClick("last", () => session.goToStep(Infinity));

  session.subscribe(() => {
    const { walkthrough, step, label } = session.current;
    const { cost, groupCount, text } = walkthrough.steps[step];
    const lastStep = walkthrough.steps.length - 1;
    slider.max = String(lastStep);
    slider.value = String(step);
    for (const id of ["first", "back"]) setAvailable(id, step > 0);
    for (const id of ["next", "last"]) setAvailable(id, step < lastStep);
    setText("run-title", escapeControlCharacters(label));
    setText("run-cost", `cost ${walkthrough.cost}`);
    setText("step-title", formatStepTitle(session.current));
    setText(
      "step-state",
      `step ${step} of ${lastStep} · cost so far ${cost} · ${formatCount(groupCount, "group")}`,
    );
    setText("sentence", text);
    getElement("sentence", HTMLElement).classList.toggle(
      "long",
      text.length > MAX_LARGE_CAPTION_LENGTH,
    );
    renderPhaseButtons(session);
    renderLegend(walkthrough);
  });
}

/** The heading of the step that is shown, such as "Phase 3: 4-stars". */
export function formatStepTitle({ walkthrough, step }: ResolvedView): string {
  const phase = walkthrough.phases[walkthrough.steps[step].phase];
  if (phase === undefined) return "Start";
  const { name, description } = phase;
  return escapeControlCharacters(
    capitalizeText(name) +
      (description === "" ? "" : `: ${PHASE_TITLES[description] ?? description}`),
  );
}

/**
 * The trace describes phases 4 and 5 by what they leave in the finished tree. That is confusing in
 * the middle of a run, so the headings say what the phases do.
 */
const PHASE_TITLES: Readonly<Record<string, string | undefined>> = {
  "the 3-stars of a maximum set that phase 5 kept": "a maximum set of 3-stars",
  "(1,3)-comets, and new edges between groups": "trade 3-stars for comets",
};

/** A button for each phase that has a step. It goes to the phase's first step. */
function renderPhaseButtons(session: Session): void {
  const { walkthrough, step } = session.current;
  const phases = [...new Set(walkthrough.steps.map(({ phase }) => phase))].filter(
    (phase) => phase >= 0,
  );
  const getPhaseName = (phase: number): string => capitalizeText(walkthrough.phases[phase].name);
  select("#phases")
    .selectAll("button")
    .data(phases)
    .join("button")
    .attr("aria-label", (phase) => escapeControlCharacters(getPhaseName(phase)))
    .attr("aria-current", (phase) => phase === walkthrough.steps[step].phase)
    .style("--colour", (phase) =>
      getPhaseName(phase) === "Finish" ? "#1c2430" : getPhaseColour(phase),
    )
    // A phone has space for the numbers of the phases only.
    .html((phase) =>
      escapeHtml(getPhaseName(phase)).replace(/^Phase (?=\d)/, '<span class="word">$&</span>'),
    )
    .on("click", (_, phase) =>
      session.goToStep(walkthrough.steps.findIndex((item) => item.phase === phase)),
    );
}

/** The legend covers the whole walkthrough, so it does not change between steps. */
function renderLegend({ lines, steps }: Walkthrough): void {
  // The buttons of the phases explain the colours, so one row stands for all edges of the tree.
  const allLines = [...lines, ...steps.flatMap(({ overlayLines }) => overlayLines)].map(
    ({ pair, kind }) => ({
      pair,
      kind,
    }),
  );
  const svgAttributes = `viewBox="0 -10 ${SYMBOL_WIDTH} 20" aria-hidden="true"`;
  select("#legend")
    .selectAll("li")
    .data(buildLegend([{ lines: allLines, showsGroups: true }]))
    .join("li")
    .html(
      ([symbol, description]) => `<svg ${svgAttributes}>${symbol}</svg>${escapeHtml(description)}`,
    );
}
