// The page's entry. It creates the session, and connects each part of the page to it.
import type { PositionedGraph } from "@steiner12/drawing";
import type { PageContent } from "../model/content.ts";
import { EMPTY_GRAPH } from "../model/edits.ts";
import { Session } from "../model/session.ts";
import { getStepPicture } from "../walkthrough/walkthrough.ts";
import { Canvases } from "./canvases.ts";
import { Comparison } from "./comparison.ts";
import { getElement, isDialogOpen, showNotice, onClick, setAvailable } from "./dom.ts";
import { Editor } from "./editor.ts";
import { GraphLoader } from "./graph-loader.ts";
import { connectAddress } from "./links.ts";
import { connectMenus } from "./menus.ts";
import { connectSaving } from "./saving.ts";
import { connectStepper } from "./stepper.ts";

const content = JSON.parse(getElement("content", HTMLScriptElement).text) as PageContent;
const session = new Session(content);
const canvases = new Canvases(() => session.current.graph);

function drawRun(graph: PositionedGraph): void {
  canvases.run.draw(graph, getStepPicture(session.current.walkthrough, session.current.step));
}

session.subscribe(({ isNewGraph, replacedBy }) => {
  showNotice(
    replacedBy
      ? `${replacedBy} replaced the previous graph. Undo restores it, even after a reload.`
      : "",
  );
  // On a phone the file buttons are at the bottom, far below the graph.
  if (replacedBy) scrollTo({ top: 0 });
  drawRun(session.current.graph);
  if (isNewGraph) canvases.fitGraph();
  setAvailable("undo", session.canUndo);
  setAvailable("redo", session.canRedo);
});
const comparison = new Comparison(session, canvases.optimum);
const editor = new Editor(session, canvases.run, (graph) => {
  drawRun(graph);
  canvases.optimum.draw(graph, comparison.picture);
});
connectMenus(session);
connectStepper(session);
new GraphLoader(session);
connectSaving(session, comparison);
connectAddress(session, content.userRunHash);

onClick("undo", () => session.undo());
onClick("redo", () => session.redo());
onClick("clear", () => {
  session.editGraph(EMPTY_GRAPH, { isNewGraph: true, replacedBy: "An empty graph" });
  editor.chooseTool("node");
});
canvases.optimum.svg.addEventListener("click", () =>
  showNotice(`This picture cannot be edited. Edit the one titled ${session.current.label}.`),
);
onClick("help", () => getElement("help-dialog", HTMLDialogElement).showModal());
onClick("dismiss", () => showNotice(""));
if (content.userRunHash) document.title = `${session.examples[0].title} · ${document.title}`;

/** A presenter's remote control sends Page Up and Page Down. */
const KEY_ACTIONS: Readonly<Record<string, (() => void) | undefined>> = {
  ArrowLeft: () => session.goToStep(session.current.step - 1),
  ArrowRight: () => session.goToStep(session.current.step + 1),
  PageUp: () => session.goToStep(session.current.step - 1),
  PageDown: () => session.goToStep(session.current.step + 1),
  Home: () => session.goToStep(0),
  End: () => session.goToStep(Infinity),
  "+": () => canvases.zoomBy(1),
  "=": () => canvases.zoomBy(1),
  "-": () => canvases.zoomBy(-1),
  "0": () => canvases.fitGraph(),
};

/** Returns whether the key was one of the page's. */
function handleKey(event: KeyboardEvent): boolean {
  const { key, target } = event;
  if (isDialogOpen() || event.altKey) return false;
  if (event.ctrlKey || event.metaKey) {
    const letter = key.toLowerCase();
    if (letter === "y" || (letter === "z" && event.shiftKey)) session.redo();
    else if (letter === "z") session.undo();
    return letter === "y" || letter === "z";
  }
  if (key === "Escape") showNotice("");
  // A slider that has the focus needs the arrows, and a menu needs the letters and ↑ ↓. In a menu,
  // ← and → still step, so that one can choose an example and go on without leaving the menu.
  if (target instanceof HTMLInputElement && /^(Arrow|Home|End)/.test(key)) return false;
  if (!(target instanceof HTMLSelectElement) && editor.handleKey(event)) {
    canvases.panIntoView(document.activeElement);
    return true;
  }
  KEY_ACTIONS[key]?.();
  return KEY_ACTIONS[key] !== undefined;
}

document.addEventListener("keydown", (event) => {
  if (handleKey(event)) event.preventDefault();
});
