// The data that the command embeds in the page as JSON.
import { type RunHistory, buildHistory, type PositionedGraph } from "@steiner12/drawing";
import type { Run } from "@steiner12/graph";
import { escapeControlCharacters } from "@steiner12/output/text";
import { encodeGraph } from "./address.ts";
import { findLiveSolver } from "./solvers.ts";

/** An entry of the page's menu. */
export interface Example<Graph = PositionedGraph> {
  readonly title: string;
  /** The sentences above the graph, which say what to notice in it. */
  readonly note: string;
  /** The solver that the note describes, as on the command line. */
  readonly solver: string;
  /** Other solvers with which the note is true. */
  readonly otherSolvers?: readonly string[];
  /** One graph or, for a chain, a graph for each number of blocks from 1 up. */
  readonly graphs: readonly Graph[];
}

/** The run of `solve --draw`. */
export interface UserRun {
  /** The display name of the instance, such as its file name. */
  readonly title: string;
  readonly solver: string;
  readonly graph: PositionedGraph;
  readonly run: Run;
}

/** A run that the page cannot repeat, on the graph of the first example. */
export interface Recording {
  readonly solver: string;
  readonly history: RunHistory;
  readonly stoppedEarly?: string;
}

/** Everything that differs between two files of the playground. */
export interface PageContent {
  /** The graphs are written as in the page's address. */
  readonly examples: readonly Example<string>[];
  /** Identifies the run of `solve --draw`, which is the first example. It is absent without such a run. */
  readonly userRunHash?: string;
  readonly recording?: Recording;
}

/** The name of a recording's solver in the address. No live solver has this name. */
export const RECORDED_SOLVER = "recorded";

/** The content of a page. The instance of `solve --draw`, if any, becomes the first example. */
export function buildContent(examples: readonly Example[], userRun?: UserRun): PageContent {
  if (userRun === undefined) return { examples: examples.map(encodeExample) };
  const { title, solver, graph, run } = userRun;
  // The page explains a run only if it can repeat that very run under its observer.
  const liveSolver = findLiveSolver(solver, graph.instance, run);
  const userExample = {
    title: escapeControlCharacters(title),
    note:
      escapeControlCharacters(`This is the run of ${solver} on ${title}. `) +
      (liveSolver ? LIVE_RUN_NOTE : RECORDED_RUN_NOTE),
    solver: liveSolver ?? RECORDED_SOLVER,
    graphs: [graph],
  };
  // A plug-in may have put a value of any type here, so it is converted to a string.
  const stoppedEarly = run.stoppedEarly && `${run.stoppedEarly}`;
  const recording = { solver, history: buildHistory(graph.instance, run), stoppedEarly };
  return {
    examples: [userExample, ...examples].map(encodeExample),
    ...(!liveSolver && { recording }),
  };
}

const LIVE_RUN_NOTE = "Step through it, or edit the graph and the run follows.";
const RECORDED_RUN_NOTE = "It was recorded, so if you edit the graph, Six-Phase takes over.";

function encodeExample({ title, note, solver, otherSolvers, graphs }: Example): Example<string> {
  return { title, note, solver, otherSolvers, graphs: graphs.map(encodeGraph) };
}
