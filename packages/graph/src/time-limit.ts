/**
 * The number of work units between two reads of the clock. They take far longer than one read, and
 * far less time than a user can notice.
 */
const POLL_INTERVAL = 4096;

/** The conditions of a `TimeLimit`. A solver's `Context` has this shape. */
export interface TimeLimitOptions {
  /** A time on the clock of `Date.now()`. The default is Infinity. */
  readonly deadline?: number;
  /** The maximum number of work units, which gives the same result on every machine. */
  readonly workLimit?: number;
  /** The interrupt. It is not called again after it has returned true. */
  readonly shouldStop?: () => boolean;
}

/**
 * Tells an inner loop when to stop: at a deadline, past a work limit, or at an interrupt. Once the
 * limit is reached, it stays reached. One work unit is about one visit to a node or an edge.
 */
export class TimeLimit {
  readonly deadline: number;
  readonly workLimit: number;
  /** The sum of the arguments of `isReachedAfter`. Callers only read it. */
  workDone = 0;
  /** The result of the latest check. Reading it does not poll the clock or the interrupt. */
  wasReached = false;
  private readonly shouldStop: (() => boolean) | undefined;
  /** `isReachedAfter` polls when `workDone` exceeds this value. */
  private pollThreshold: number;

  constructor({ deadline = Infinity, workLimit = Infinity, shouldStop }: TimeLimitOptions = {}) {
    this.deadline = deadline;
    this.workLimit = workLimit;
    this.shouldStop = shouldStop;
    this.pollThreshold = Math.min(POLL_INTERVAL - 1, workLimit);
  }

  /**
   * Adds `work` to `workDone`, and returns whether to stop. The work limit is exact, while the
   * deadline and the interrupt are polled once in POLL_INTERVAL units.
   */
  isReachedAfter(work: number): boolean {
    this.workDone += work;
    if (this.workDone <= this.pollThreshold) return this.wasReached;
    this.pollThreshold = Math.min(this.workDone + POLL_INTERVAL - 1, this.workLimit);
    return this.isReached();
  }

  /** Polls the interrupt and the clock immediately, and returns whether to stop. */
  isReached(): boolean {
    this.wasReached ||=
      this.workDone > this.workLimit ||
      this.shouldStop?.() === true ||
      (this.deadline < Infinity && Date.now() >= this.deadline);
    return this.wasReached;
  }

  /**
   * Creates the limit of one stage, which is reached when this limit is or when a condition of
   * `options` holds. It counts its work separately, from 0, and reaching it does not affect this one.
   */
  createNested({ deadline = Infinity, workLimit, shouldStop }: TimeLimitOptions = {}): TimeLimit {
    return new TimeLimit({
      deadline: Math.min(deadline, this.deadline),
      workLimit,
      shouldStop: () => this.isReached() || shouldStop?.() === true,
    });
  }
}
