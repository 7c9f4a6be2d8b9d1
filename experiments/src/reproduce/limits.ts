// The limits of the runs of `reproduce`.
import { builtInSolvers } from "@steiner12/library";

/** The built-in solvers stay far below these on the built-in grid, so their rows never depend on the clock. */
export const LIMITS = { timeLimit: 600, optimumTimeLimit: 600, memoryLimit: 4096 } as const;

/** In seconds, for each run that involves an added solver or family. `--time-limit` overrides it. */
export const PLUG_IN_TIME_LIMIT = 5;

/**
 * For an anytime plug-in, `shouldStop` returns true after this many calls.
 * Unlike a time limit, a count gives the same result on every machine.
 */
const MAX_POLLS = 1000;

/** Whether the solver of this label is anything but a built-in one. */
export function isPlugInSolver(label: string): boolean {
  return !builtInSolvers.some(({ name }) => name === label.split(":")[0]);
}

/** Returns the limits of one run, which `rerun` needs again to repeat it. */
export function getRunLimits(
  solver: string,
  isOnAddedFamily: boolean,
  plugInTimeLimit: number = PLUG_IN_TIME_LIMIT,
): { timeLimit: number; maxPolls?: number } {
  if (isPlugInSolver(solver)) return { timeLimit: plugInTimeLimit, maxPolls: MAX_POLLS };
  return { timeLimit: isOnAddedFamily ? plugInTimeLimit : LIMITS.timeLimit };
}
