// Synchronises the session with the browser's history entry. The address holds the view, and the entry's
// state holds the undo stacks, so a reload restores both.
import { InputError } from "@steiner12/graph";
import { decodeView, encodeView, type View } from "../model/address.ts";
import { getInitialView, type SavedStacks, type Session } from "../model/session.ts";
import { appendNotice, onClick, runUserAction, showNotice } from "./dom.ts";

/** Browsers limit the rate of `replaceState`, so rapid steps are written only after this idle time. */
const DEBOUNCE_MS = 300;

interface HistoryState {
  readonly stacks: SavedStacks;
  /** The `userRunHash` of the file that wrote this state. */
  readonly userRunHash?: string;
}

/** Restores the session from the history entry, and writes each later change back to it. */
export function connectAddress(session: Session, userRunHash: string | undefined): void {
  const writeEntry = (): void => {
    const state: HistoryState = { stacks: session.saveStacks(), userRunHash };
    try {
      history.replaceState(state, "", `#${encodeView(session.current)}`);
    } catch {
      // Safari throws above its rate limit. The debounced write follows.
    }
  };

  // An edit is written at once, so that a reload cannot lose it. So is the first of a series of steps.
  let previousView = session.current;
  let timer: number | undefined;
  session.subscribe(() => {
    if (session.current === previousView) return;
    if (timer === undefined || session.current.graph !== previousView.graph) writeEntry();
    previousView = session.current;
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      timer = undefined;
      writeEntry();
    }, DEBOUNCE_MS);
  });

  if (location.hash.length > 1) void runUserAction(() => restoreSession(session, userRunHash));
  addEventListener("hashchange", ({ newURL }) => {
    const encodedView = new URL(newURL).hash.slice(1);
    if (encodedView !== "") void runUserAction(() => openLink(session, encodedView));
    writeEntry();
  });

  onClick("copy-link", async () => {
    writeEntry();
    try {
      await navigator.clipboard.writeText(location.href);
      showNotice("The link is copied. It can also be pasted into any other copy of this page.");
    } catch {
      showNotice("The browser does not let the page copy. The link is in the address bar.");
    }
  });
}

/** Shows a link's view, undoably. Throws an `InputError`, having changed nothing, if it is invalid. */
export function openLink(session: Session, encodedView: string): void {
  const view = decodeLink(encodedView);
  session.pushView(view, { isNewGraph: true, replacedBy: "The link" });
  reportMissingSolver(session, view);
}

function restoreSession(session: Session, userRunHash: string | undefined): void {
  const state = history.state as HistoryState | null;
  const view = decodeLink(location.hash.slice(1));
  if (state !== null) session.restoreStacks(state.stacks);
  session.replaceView(view, { isNewGraph: true });
  const [firstExample] = session.examples;
  if (userRunHash !== undefined && state !== null && state.userRunHash !== userRunHash) {
    // `solve --draw` has rewritten the file since the address was written, and the user expects its run.
    const change = { isNewGraph: true, replacedBy: "The new run in this file" };
    return session.pushView(getInitialView(firstExample), change);
  }
  reportMissingSolver(session, view);
  const { example, solver } = session.current;
  if (
    userRunHash !== undefined &&
    state === null &&
    (example !== firstExample || solver !== example.solver)
  ) {
    appendNotice(
      `This view comes from the address. The file's own run is the example ${firstExample.title}.`,
    );
  }
}

function decodeLink(encodedView: string): View {
  try {
    return decodeView(encodedView);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`the link cannot be opened (${error.message})`);
  }
}

function reportMissingSolver({ current }: Session, { solver }: View): void {
  if (current.solver === solver) return;
  appendNotice(
    `This page does not have the link's solver, "${solver}", so it shows ${current.label}.`,
  );
}
