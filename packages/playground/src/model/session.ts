import type { PositionedGraph } from "@steiner12/drawing";
import { explainRun } from "../walkthrough/observed.ts";
import { explainRecording } from "../walkthrough/recorded.ts";
import type { Walkthrough } from "../walkthrough/walkthrough.ts";
import { decodeGraph, decodeView, encodeView, type View } from "./address.ts";
import { type Example, type PageContent, RECORDED_SOLVER, type Recording } from "./content.ts";
import { isSameGraph } from "./edits.ts";
import { DEFAULT_SOLVER, getLiveSolver, LIVE_SOLVERS } from "./solvers.ts";

/** A chain opens with this block count, the smallest at which `swap` exceeds 5/4 on `crossed`. */
const DEFAULT_BLOCK_COUNT = 4;
/** Each stack keeps this many entries across a reload. An entry of the largest graph takes 50 kB. */
const MAX_SAVED_ENTRIES = 100;

/** A view with everything that the page derives from it. */
export interface ResolvedView extends View {
  readonly walkthrough: Walkthrough;
  /** The solver's display name. */
  readonly label: string;
  /** The example that has this graph, if any. */
  readonly example: Example | undefined;
}

export interface ChangeOptions {
  /** Whether the canvas should be fitted to the graph. */
  readonly isNewGraph?: boolean;
  /** Names the origin of a graph that replaces the user's, as in "The pasted text". The page reports it. */
  readonly replacedBy?: string;
  /** Consecutive changes with the same `undoGroup` are undone together. */
  readonly undoGroup?: string;
}

interface UndoEntry<ViewType = View> extends Pick<ChangeOptions, "isNewGraph" | "undoGroup"> {
  readonly view: ViewType;
}

/** The undo and redo stacks as plain data. Each view is encoded as in the address. */
export interface SavedStacks {
  readonly undo: readonly UndoEntry<string>[];
  readonly redo: readonly UndoEntry<string>[];
}

/** The state of the page, with its undo history. It does not depend on the DOM. */
export class Session {
  readonly examples: readonly Example[];
  readonly recording: Recording | undefined;
  current: ResolvedView;
  private readonly listeners: ((change: ChangeOptions) => void)[] = [];
  private undoStack: UndoEntry[] = [];
  private redoStack: UndoEntry[] = [];

  constructor({ examples, recording }: PageContent) {
    this.examples = examples.map((example) => ({
      ...example,
      graphs: example.graphs.map(decodeGraph),
    }));
    this.recording = recording;
    this.current = this.resolveView(getInitialView(this.examples[0]));
  }

  get canUndo(): boolean {
    return this.undoStack.length > 0;
  }

  get canRedo(): boolean {
    return this.redoStack.length > 0;
  }

  /** Calls `listener` now, and after each change. */
  subscribe(listener: (change: ChangeOptions) => void): void {
    this.listeners.push(listener);
    listener({ isNewGraph: true });
  }

  /** Whether the page can show `solver` on `graph`. A recording is valid only for its own graph. */
  hasSolver(solver: string, graph: PositionedGraph): boolean {
    if (solver !== RECORDED_SOLVER) return LIVE_SOLVERS.some(({ spec }) => spec === solver);
    return this.recording !== undefined && isSameGraph(graph, this.examples[0].graphs[0]);
  }

  getSolverLabel(solver: string): string {
    return solver === RECORDED_SOLVER && this.recording
      ? this.recording.solver
      : getLiveSolver(solver).label;
  }

  /** Shows the last step of the run on `graph`. If nodes have only moved, the step is unchanged. */
  editGraph(graph: PositionedGraph, change: ChangeOptions = {}): void {
    const { solver, step } = this.current;
    const isMove = graph.instance === this.current.graph.instance;
    this.pushView({ graph, solver, step: isMove ? step : Infinity }, change);
  }

  /** Shows `view`, and adds the current one to the undo stack. */
  pushView(view: View, change: ChangeOptions): void {
    const { isNewGraph, undoGroup } = change;
    const resolvedView = this.resolveView(view);
    const isSameGroup = undoGroup !== undefined && undoGroup === this.undoStack.at(-1)?.undoGroup;
    if (!isSameGroup) this.undoStack.push({ view: toView(this.current), isNewGraph, undoGroup });
    this.redoStack = [];
    this.setCurrent(resolvedView, change);
  }

  /** Shows `view` without adding to the undo stack. */
  replaceView(view: View, change: ChangeOptions = {}): void {
    this.setCurrent(this.resolveView(view), change);
  }

  /** Shows the new solver's last step if the old one's was shown, and otherwise its first. */
  chooseSolver(solver: string): void {
    const { graph, step, walkthrough } = this.current;
    this.replaceView({ graph, solver, step: step === walkthrough.steps.length - 1 ? Infinity : 0 });
  }

  goToStep(step: number): void {
    this.setCurrent({ ...this.current, step: clampStep(this.current.walkthrough, step) }, {});
  }

  undo(): void {
    this.moveEntry(this.undoStack, this.redoStack);
  }

  redo(): void {
    this.moveEntry(this.redoStack, this.undoStack);
  }

  saveStacks(): SavedStacks {
    const encodeStack = (stack: readonly UndoEntry[]): UndoEntry<string>[] =>
      stack
        .slice(-MAX_SAVED_ENTRIES)
        .map(({ view, isNewGraph }) => ({ view: encodeView(view), isNewGraph }));
    return { undo: encodeStack(this.undoStack), redo: encodeStack(this.redoStack) };
  }

  restoreStacks({ undo, redo }: SavedStacks): void {
    const decodeEntry = (entry: UndoEntry<string>): UndoEntry => ({
      ...entry,
      view: decodeView(entry.view),
    });
    this.undoStack = undo.map(decodeEntry);
    this.redoStack = redo.map(decodeEntry);
  }

  private moveEntry(source: UndoEntry[], target: UndoEntry[]): void {
    const entry = source.pop();
    if (entry === undefined) return;
    const { view, isNewGraph } = entry;
    target.push({ view: toView(this.current), isNewGraph });
    this.replaceView(view, { isNewGraph });
  }

  private setCurrent(view: ResolvedView, change: ChangeOptions): void {
    this.current = view;
    for (const listener of this.listeners) listener(change);
  }

  /** Runs the view's solver on its graph, or DEFAULT_SOLVER if that solver is not available. */
  private resolveView({ graph, solver: requestedSolver, step }: View): ResolvedView {
    const solver = this.hasSolver(requestedSolver, graph) ? requestedSolver : DEFAULT_SOLVER;
    const walkthrough =
      solver === RECORDED_SOLVER && this.recording
        ? explainRecording(graph, this.recording)
        : explainRun(graph, getLiveSolver(solver));
    const label = this.getSolverLabel(solver);
    const example = this.examples.find(({ graphs }) =>
      graphs.some((other) => isSameGraph(other, graph)),
    );
    return { graph, solver, step: clampStep(walkthrough, step), walkthrough, label, example };
  }
}

/** Returns the view that the page shows when an example is chosen from the menu. */
export function getInitialView({ graphs, solver }: Example): View {
  return { graph: graphs[Math.min(DEFAULT_BLOCK_COUNT, graphs.length) - 1], solver, step: 0 };
}

/** Drops the derived fields, so that the stacks do not retain walkthroughs. */
function toView({ graph, solver, step }: View): View {
  return { graph, solver, step };
}

function clampStep({ steps }: Walkthrough, step: number): number {
  return Math.max(0, Math.min(steps.length - 1, step));
}
