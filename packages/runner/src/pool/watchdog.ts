// The watchdog checks its limits every `POLL_INTERVAL_SECONDS`. A gap of more than
// `SUSPENSION_THRESHOLD_SECONDS` between two polls counts as a suspension of the process.
const POLL_INTERVAL_SECONDS = 0.025;
const SUSPENSION_THRESHOLD_SECONDS = 0.25;

// The shared memory starts with these numbers: the watchdog's three clocks, and then its three
// limits.
const [LAST_POLL_TIME, ACTIVE_SECONDS, SUSPENDED_SECONDS, DEADLINE, GRACE, MAX_BYTES] = [
  0, 1, 2, 3, 4, 5,
];
const VALUE_COUNT = 6;
// Two flags follow the numbers.
const [INTERRUPTED, TERMINATING] = [0, 1];

export type LimitViolation = "time" | "memory";

/**
 * A solver blocks its thread, so it has to be watched from another one. The solver's thread sets
 * the limits, and the watching thread reads them through shared memory. The watchdog's clock pauses
 * while the machine or the process is suspended, so a closed laptop causes no timeout.
 */
export class Watchdog {
  readonly memory: SharedArrayBuffer;
  private readonly values: Float64Array;
  private readonly flags: Int32Array;

  /**
   * With `memory`, it shares the state of another thread's watchdog. Otherwise it has no limits.
   */
  constructor(memory?: SharedArrayBuffer) {
    this.memory = memory ?? new SharedArrayBuffer(8 * VALUE_COUNT + 8);
    this.values = new Float64Array(this.memory, 0, VALUE_COUNT);
    this.flags = new Int32Array(this.memory, 8 * VALUE_COUNT);
    if (memory === undefined) this.values.fill(Infinity, DEADLINE);
  }

  get isInterrupted(): boolean {
    return Atomics.load(this.flags, INTERRUPTED) === 1;
  }

  set isInterrupted(value: boolean) {
    Atomics.store(this.flags, INTERRUPTED, Number(value));
  }

  get isTerminating(): boolean {
    return Atomics.load(this.flags, TERMINATING) === 1;
  }

  /**
   * The seconds of suspension so far. They include a suspension that the polling thread has not yet
   * recorded.
   */
  get suspendedSeconds(): number {
    const secondsSincePoll = Date.now() / 1000 - this.values[LAST_POLL_TIME];
    return (
      this.values[SUSPENDED_SECONDS] +
      (secondsSincePoll > SUSPENSION_THRESHOLD_SECONDS ? secondsSincePoll : 0)
    );
  }

  /** Sets the deadline to `seconds` from now. After an interrupt, only `grace` seconds remain. */
  setTimeLimit(seconds: number, grace = Infinity): void {
    this.values[GRACE] = grace;
    this.values[DEADLINE] = this.values[ACTIVE_SECONDS] + seconds;
  }

  setMemoryLimit(megabytes: number): void {
    this.values[MAX_BYTES] = megabytes * 2 ** 20;
  }

  /** Starts polling on the calling thread. `getUsedBytes` is called in each poll. */
  startPolling(
    onViolation: (violation: LimitViolation) => void,
    getUsedBytes = (): number => 0,
  ): NodeJS.Timeout {
    const { values } = this;
    let secondsSinceInterrupt = 0;
    values[LAST_POLL_TIME] = Date.now() / 1000;
    return setInterval(() => {
      const now = Date.now() / 1000;
      const elapsedSeconds = Math.max(now - values[LAST_POLL_TIME], 0);
      // A long gap counts as one interval, so that even a starved watchdog reaches the deadline.
      const activeSeconds =
        elapsedSeconds > SUSPENSION_THRESHOLD_SECONDS ? POLL_INTERVAL_SECONDS : elapsedSeconds;
      values[ACTIVE_SECONDS] += activeSeconds;
      values[SUSPENDED_SECONDS] += elapsedSeconds - activeSeconds;
      values[LAST_POLL_TIME] = now;
      if (this.isInterrupted) secondsSinceInterrupt += activeSeconds;
      const isOutOfMemory = getUsedBytes() > values[MAX_BYTES];
      if (
        !isOutOfMemory &&
        values[ACTIVE_SECONDS] <= values[DEADLINE] &&
        secondsSinceInterrupt <= values[GRACE]
      )
        return;
      Atomics.store(this.flags, TERMINATING, 1);
      onViolation(isOutOfMemory ? "memory" : "time");
    }, 1000 * POLL_INTERVAL_SECONDS);
  }
}
