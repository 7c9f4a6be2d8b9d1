// Executes the step of one run, in a sweep's child process.
import type { Instance, Solver } from "@steiner12/graph";
import { type OpenSolver, ProgramTimeoutError, StreamSetupError } from "@steiner12/runner/solvers";
import { retryIfSuspended, runWithWatchdog, withPinnedSolver } from "@steiner12/runner/worker";
import { importModule, type Modules, type Wrapper } from "./harness.ts";
import { type Outcome, toFailure, toOutcome } from "./row.ts";
import type { Result, Task } from "./schemas.ts";
import { startStopwatch, startWallStopwatch } from "./timing/stopwatch.ts";
import {
  MAX_COLD_SECONDS,
  type Measurement,
  measureWarm,
  type RepeatPolicy,
} from "./timing/warm-timing.ts";

const MAX_REASON_LENGTH = 500;

/**
 * A sweep may have millions of short runs, so it repeats them little, except for a solver's first
 * `INITIAL_RUN_COUNT` runs in a process, which keep reaching code that V8 has not compiled. These
 * values keep the time ratio of two identical solvers between 0.8 and 1.25, and add under a quarter
 * to the time of `reproduce`.
 */
const STEADY_REPEAT_POLICY: RepeatPolicy = {
  startStopwatch: startWallStopwatch,
  batchSeconds: 0,
  minBatchRuns: 1,
  maxBatchRuns: 1,
  maxSeconds: 0.05,
  maxColdSeconds: MAX_COLD_SECONDS,
  warmUpSeconds: 0.03,
  maxWarmUpSeconds: 0.03,
};
const INITIAL_REPEAT_POLICY: RepeatPolicy = {
  ...STEADY_REPEAT_POLICY,
  startStopwatch,
  minBatchRuns: 4,
  maxBatchRuns: 4,
};
const SINGLE_RUN_POLICY: RepeatPolicy = { ...STEADY_REPEAT_POLICY, maxSeconds: 0 };
const INITIAL_RUN_COUNT = 16;
/**
 * After the initial runs, a run is repeated if the solver's previous run was shorter than this. The
 * run's own time cannot decide that, because a garbage collection may have lengthened it.
 */
const MAX_SHORT_RUN_SECONDS = 0.0002;

/** What this process has measured so far, by the solver's label. */
const runHistories = new Map<string, { runCount: number; lastSeconds: number }>();

export async function executeRun(
  instance: Instance,
  task: Task<"run">,
  modules: Modules,
): Promise<Result> {
  const wrapper = await importWrapper(task, modules);
  const { value, inputRecord } = await withPinnedSolver(task.solver, task.baseDir, (openSolver) => {
    const runSolverOnce = (solver: Solver): Promise<Outcome> =>
      executeSingleRun({ ...openSolver, solver }, instance, task);
    const measureRun = (policy: RepeatPolicy): Promise<Measurement> =>
      measureWarm(openSolver, runSolverOnce, policy);
    // A program starts a new process for each run, so a repeat would be no warmer.
    const isProgram = openSolver.grace !== undefined;
    return retryIfSuspended(async () => {
      if (wrapper !== undefined) return wrapper(task.wrapperSettings ?? {}, measureRun);
      if (isProgram) return runSolverOnce(openSolver.solver);
      return toSweepOutcome(await measureForSweep(task.solver.label, measureRun));
    });
  });
  return { ...value, ...inputRecord };
}

async function measureForSweep(
  label: string,
  measureRun: (policy: RepeatPolicy) => Promise<Measurement>,
): Promise<Measurement> {
  const history = runHistories.getOrInsert(label, { runCount: 0, lastSeconds: 0 });
  const isShort = history.lastSeconds < MAX_SHORT_RUN_SECONDS;
  const laterPolicy = isShort ? STEADY_REPEAT_POLICY : SINGLE_RUN_POLICY;
  const measurement = await measureRun(
    history.runCount++ < INITIAL_RUN_COUNT ? INITIAL_REPEAT_POLICY : laterPolicy,
  );
  history.lastSeconds = measurement.bestSeconds;
  return measurement;
}

async function importWrapper(task: Task<"run">, modules: Modules): Promise<Wrapper | undefined> {
  if (task.wrapperSettings === undefined) return undefined;
  if (modules.wrapper === undefined) throw new Error("the executor was given no wrapper");
  return (await importModule(modules.wrapper)) as Wrapper;
}

/** Costs that vary under one seed show a source of randomness that is not seeded. */
function toSweepOutcome({ outcome, costs }: Measurement): Outcome {
  if (outcome.status !== "ok" || costs.every((cost) => cost === outcome.cost)) return outcome;
  return { ...outcome, randomised: true };
}

async function executeSingleRun(
  openSolver: OpenSolver,
  instance: Instance,
  { timeLimit, maxPolls, seed, probeSeed, solver: { options } }: Task<"run">,
): Promise<Outcome> {
  const deadline = Date.now() + 1000 * timeLimit;
  try {
    const settings = { options, seed, timeLimit, maxPolls, probeSeed };
    const run = await runWithWatchdog(openSolver, instance, settings);
    // A solver's deadline is rounded to milliseconds, and is set just before its stopwatch starts.
    // So the deadline may have passed although the measured time is just below the limit.
    const wasInTime = run.seconds < 0.9 * timeLimit || Date.now() < deadline;
    if (run.stoppedEarly || wasInTime) return toOutcome(run);
    // A solver may poll the clock itself without reporting that it stopped early. It then returns
    // just after the deadline, and its tree still counts.
    if (openSolver.solver.anytime || run.seconds < 1.1 * timeLimit + 0.1) {
      return toOutcome({ ...run, stoppedEarly: "time limit" });
    }
    return { status: "timeout", reason: `answered after the time limit of ${timeLimit} s` };
  } catch (error) {
    if (error instanceof StreamSetupError) throw error;
    const { status, reason } = toFailure(error);
    const isTimeout = error instanceof ProgramTimeoutError;
    return { status: isTimeout ? "timeout" : status, reason: reason.slice(0, MAX_REASON_LENGTH) };
  }
}
