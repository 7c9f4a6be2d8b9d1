// The searches of `exchange` are bounded by a count of steps rather than by time, so that they give
// the same result on every machine. Passing one star to the parity solver is one step.
import { TimeLimit } from "@steiner12/graph";

/** A solver polls its limit once in some thousands of work units, which count as this many steps. */
const STEPS_PER_POLL = 256;

/** Creates the limit of a solver, whose work is charged to `stepLimit` each time that it polls. */
export function createSolverLimit(stepLimit: TimeLimit): TimeLimit {
  return new TimeLimit({
    shouldStop: () => stepLimit.isReachedAfter(STEPS_PER_POLL) || stepLimit.isReached(),
  });
}
