// The solver schedules its methods by `TimeLimit.workDone` and not by a clock, so that a run can be
// repeated exactly. One work unit is about one visit to an edge endpoint. The times that other
// comments give for an amount of work are approximate, because a unit takes several times as long
// in code that is not yet compiled, or on data that does not fit in the processor's cache.
import type { TimeLimit } from "@steiner12/graph";

/** Unwinds the solver from any depth when its `TimeLimit` is reached. */
class LimitReachedError extends Error {}

/**
 * Adds `work` to `timeLimit.workDone`, and unwinds to `runUntilStopped` if the limit is reached.
 */
export function spendWork(timeLimit: TimeLimit, work: number): void {
  if (timeLimit.isReachedAfter(work)) throw new LimitReachedError();
}

/** Polls `timeLimit` immediately. It is called after work that `spendWork` has not counted. */
export function throwIfReached(timeLimit: TimeLimit): void {
  if (timeLimit.isReached()) throw new LimitReachedError();
}

/** Runs `task` to completion, or until `spendWork` or `throwIfReached` unwinds it. */
export function runUntilStopped(task: () => void): void {
  try {
    task();
  } catch (error) {
    if (!(error instanceof LimitReachedError)) throw error;
  }
}

/** A long computation that yields often, so that its caller can interleave or abandon it. */
export type Task<Result = void> = Generator<void, Result>;
