import { type Answer, type Context, type Groups, TimeLimit } from "@steiner12/graph";
import type { Hooks } from "./observer.ts";

export type RunContext = Pick<Context, "shouldStop" | "deadline" | "progress">;

/**
 * A search ends before the deadline by this multiple of the time spent outside searches so far. On
 * the generated families, the work that follows phase 5's searches takes up to about that long.
 */
const RESERVE_FACTOR = 5;

/**
 * After an interrupt has ended a search, the remaining phases get this many work units for each node
 * and edge. That takes about as long as verifying the tree, and is enough to finish them on the
 * generated families.
 */
const FINISH_WORK_PER_SIZE = 4;

/** The state that the phases of one run share: the partial solution and the time limit. */
export class Run {
  readonly groups: Groups;
  /** Set only in an observed run. */
  readonly hooks: Hooks | undefined;
  /** The limit of all work outside searches. `runSearch` may replace it. */
  timeLimit: TimeLimit;
  private readonly context: RunContext;
  /** The start time, moved forward by the duration of each search. */
  private adjustedStartTime = Date.now();
  private phase = "";
  /** The first phase in which a limit was reached. */
  private stoppedPhase: string | undefined;

  constructor(groups: Groups, context: RunContext, hooks?: Hooks) {
    this.groups = groups;
    this.hooks = hooks;
    this.context = context;
    this.timeLimit = new TimeLimit(context);
  }

  beginPhase(phase: string): void {
    this.recordStop(this.timeLimit);
    this.phase = phase;
  }

  /**
   * Runs a search of phase 4 or 5, which can take more than linear time, under a nested limit that
   * reserves time for the later phases. The reserve is at most `maxReserveFraction` of the remaining
   * time. Once the run has been stopped, the limit of every search is reached from the start.
   */
  runSearch<Result>(search: (searchLimit: TimeLimit) => Result, maxReserveFraction = 1): Result {
    const { timeLimit } = this;
    const { deadline } = timeLimit;
    const startTime = Date.now();
    const reserve = Math.min(
      RESERVE_FACTOR * (startTime - this.adjustedStartTime),
      maxReserveFraction * Math.max(deadline - startTime, 0),
    );
    const searchLimit = timeLimit.createNested({
      deadline: deadline - reserve,
      shouldStop: () => this.stoppedPhase !== undefined,
    });
    this.recordStop(timeLimit);
    const wasStopped = this.stoppedPhase !== undefined && searchLimit.isReached();

    const result = search(searchLimit);

    this.adjustedStartTime += Date.now() - startTime;
    this.recordStop(searchLimit);
    if (timeLimit.wasReached && !wasStopped) {
      const { nodeCount, edgeCount } = this.groups.instance;
      const workLimit = FINISH_WORK_PER_SIZE * (nodeCount + edgeCount);
      this.timeLimit = new TimeLimit({ deadline, workLimit });
    }
    return result;
  }

  reportProgress(message: string): void {
    this.context.progress({ message: `${this.phase}: ${message}` });
  }

  /** Joins the remaining groups by non-edges, and returns the tree. */
  finishTree(): Answer {
    this.recordStop(this.timeLimit);
    const answer = this.groups.finishTree();
    return this.stoppedPhase === undefined
      ? answer
      : { ...answer, stoppedEarly: this.stoppedPhase };
  }

  private recordStop(limit: TimeLimit): void {
    if (limit.wasReached) this.stoppedPhase ??= this.phase;
  }
}
