import {
  type Picture,
  type PositionedGraph,
  toPairs,
  toTreeLines,
  withShortNonEdges,
} from "@steiner12/drawing";
import { getErrorMessage, type Instance } from "@steiner12/graph";
import { PENDING_SUMMARY, type RatioSummary, summarizeRatio } from "../model/ratio-summary.ts";
import type { Session } from "../model/session.ts";
import type { OptimumJob, OptimumResult } from "../workers/optimum.ts";
import { BackgroundWorker } from "./background-worker.ts";
import type { Canvas } from "./canvases.ts";
import { getElement, setText } from "./dom.ts";

/** The time limit of `exact`. A longer one would keep a class waiting for the picture. */
const TIME_LIMIT_SECONDS = 5;

/** The second pane: the best tree that `exact` finds, and the run's ratio to it. */
export class Comparison {
  summary: RatioSummary = PENDING_SUMMARY;
  picture: Picture = { lines: [] };
  /** Resolves when the search on the current graph has finished, failed or been cancelled. */
  pendingSearch: Promise<void> = Promise.resolve();
  private readonly session: Session;
  private readonly canvas: Canvas;
  private readonly worker = new BackgroundWorker<OptimumJob, OptimumResult>("optimum-worker");
  private instance: Instance | undefined;
  private result: OptimumResult | undefined;
  /** What is shown while there is no `result`. */
  private fallbackSummary = PENDING_SUMMARY;
  private renderedState: { graph: PositionedGraph; result: OptimumResult | undefined } | undefined;

  constructor(session: Session, canvas: Canvas) {
    this.session = session;
    this.canvas = canvas;
    session.subscribe(() => {
      const { instance } = session.current.graph;
      if (instance !== this.instance) this.pendingSearch = this.searchOptimum(instance);
      this.renderPane();
    });
  }

  private async searchOptimum(instance: Instance): Promise<void> {
    this.instance = instance;
    this.result = undefined;
    this.fallbackSummary = PENDING_SUMMARY;
    try {
      const result = await this.worker.runJob({ instance, timeLimit: TIME_LIMIT_SECONDS });
      if (instance !== this.instance) return;
      this.result = result;
    } catch (error) {
      this.fallbackSummary = {
        ...PENDING_SUMMARY,
        title: "The search failed",
        proof: getErrorMessage(error),
      };
    }
    this.renderPane();
  }

  private renderPane(): void {
    const { result } = this;
    const { graph, walkthrough } = this.session.current;
    this.summary = result
      ? summarizeRatio(walkthrough.cost, result.tree.cost, result.lowerBound, TIME_LIMIT_SECONDS)
      : this.fallbackSummary;
    getElement("best", HTMLElement).setAttribute(
      "aria-busy",
      String(this.summary === PENDING_SUMMARY),
    );
    setText("best-title", this.summary.title);
    setText("best-cost", this.summary.cost);
    setText("ratio", this.summary.ratio);
    setText("proof", this.summary.proof);

    if (this.renderedState?.graph === graph && this.renderedState.result === result) return;
    this.renderedState = { graph, result };
    const pairs = result ? withShortNonEdges(graph, toPairs(result.tree.edges)) : [];
    this.picture = { lines: toTreeLines(graph, pairs) };
    this.canvas.draw(graph, this.picture);
  }
}
