import type { Context } from "./solver.ts";

/** What a solver has done with its context. */
export interface ContextUsage {
  hasDrawn: boolean;
  seedReads: number;
  wasStopRequested: boolean;
}

const SPREAD_MARKER = Symbol("copy");

/**
 * Wraps a context so as to record how the solver uses it. From that record, a run can say whether it
 * was randomised and whether it was stopped early. For a built-in solver only the random draws are
 * recorded, since it seeds no generator of its own, and reports an early stop itself.
 */
export function trackContextUsage(
  baseContext: Context,
  isBuiltIn = false,
): { context: Context; usage: ContextUsage } {
  const usage: ContextUsage = { hasDrawn: false, seedReads: 0, wasStopRequested: false };
  const drawRandom = (): number => {
    usage.hasDrawn = true;
    return baseContext.random();
  };
  if (isBuiltIn) return { context: { ...baseContext, random: drawRandom }, usage };

  const context = {
    options: baseContext.options,
    random: drawRandom,
    deadline: baseContext.deadline,
    shouldStop: (): boolean => (usage.wasStopRequested ||= baseContext.shouldStop()),
    progress: baseContext.progress,
    get seed(): number {
      usage.seedReads++;
      return baseContext.seed;
    },
    // A solver that calls another with `{ ...context, options }` reads the seed without using it, and
    // should not count as randomised for that. Nothing but such a copy reads this hidden key, so
    // reading it cancels one read of the seed.
    get [SPREAD_MARKER](): undefined {
      usage.seedReads--;
      return undefined;
    },
  };
  return { context, usage };
}
