// The menus of examples and solvers, the slider for a chain's blocks, and the example's note.
import { escapeControlCharacters } from "@steiner12/output/text";
import { RECORDED_SOLVER } from "../model/content.ts";
import { isSameGraph } from "../model/edits.ts";
import { getNote } from "../model/note.ts";
import { LIVE_SOLVERS } from "../model/solvers.ts";
import { getElement, setText } from "./dom.ts";
import { getInitialView, type Session } from "../model/session.ts";

/** Fills the menus, and synchronises them with the session. */
export function connectMenus(session: Session): void {
  const { examples, recording } = session;
  const exampleMenu = getElement("example", HTMLSelectElement);
  const solverMenu = getElement("solver", HTMLSelectElement);
  const blocksSlider = getElement("blocks", HTMLInputElement);

  const customGraphOption = Object.assign(new Option("Your graph"), { disabled: true });
  exampleMenu.append(...examples.map(({ title }) => new Option(title)), customGraphOption);
  const recordedOption = new Option(
    escapeControlCharacters(`${recording?.solver} (recorded)`),
    RECORDED_SOLVER,
  );
  if (recording) solverMenu.append(recordedOption);
  solverMenu.append(...LIVE_SOLVERS.map(({ label, spec }) => new Option(label, spec)));

  exampleMenu.addEventListener("change", () => {
    const isUserGraph = session.current.example === undefined;
    const change = { isNewGraph: true, replacedBy: isUserGraph ? "The example" : undefined };
    session.pushView(getInitialView(examples[exampleMenu.selectedIndex]), change);
  });
  solverMenu.addEventListener("change", () => session.chooseSolver(solverMenu.value));
  blocksSlider.addEventListener("input", () => {
    const { example, solver } = session.current;
    const graph = example?.graphs[blocksSlider.valueAsNumber - 1];
    if (graph)
      session.pushView(
        { graph, solver, step: Infinity },
        { isNewGraph: true, undoGroup: "blocks" },
      );
  });

  session.subscribe(() => {
    const { example, graph, solver } = session.current;
    exampleMenu.selectedIndex = example ? examples.indexOf(example) : examples.length;
    recordedOption.disabled = !session.hasSolver(RECORDED_SOLVER, graph);
    solverMenu.value = solver;
    setText("note", getNote(session));

    const chain = example?.graphs ?? [];
    const blockCount = 1 + chain.findIndex((chainGraph) => isSameGraph(chainGraph, graph));
    // The slider keeps its space when it is hidden, so that the canvas does not jump.
    getElement("blocks-field", HTMLElement).style.visibility = chain.length > 1 ? "" : "hidden";
    blocksSlider.max = String(chain.length);
    blocksSlider.value = String(blockCount);
    setText("block-count", String(blockCount));
  });
}
