import type { SharedState } from "./shared-state.ts";

const POLL_INTERVAL_MILLISECONDS = 100;

export interface MonitorSettings {
  readonly states: readonly SharedState[];
  /** In seconds from the start of the action. */
  readonly timeLimit?: number;
  readonly signal?: AbortSignal;
  /** Receives the total step count of `states`, and the elapsed time. */
  readonly onPoll?: (stepCount: number, seconds: number) => void;
}

/** Runs `action`, and tells the tasks that use `states` to stop at `timeLimit` or on `signal`. */
export async function monitorTasks<Result>(
  { states, timeLimit = Infinity, signal, onPoll }: MonitorSettings,
  action: () => Promise<Result>,
): Promise<Result> {
  const startTime = performance.now();
  const pollStates = (): void => {
    const seconds = (performance.now() - startTime) / 1000;
    for (const state of states) state.shouldStop = seconds >= timeLimit || signal?.aborted === true;
    onPoll?.(
      states.reduce((sum, { stepCount }) => sum + stepCount, 0),
      seconds,
    );
  };
  const timer = setInterval(pollStates, POLL_INTERVAL_MILLISECONDS);
  try {
    pollStates();
    const result = await action();
    pollStates();
    return result;
  } finally {
    clearInterval(timer);
  }
}
