import { isDeepStrictEqual } from "node:util";
import { type Instance, type Run, type RunSettings, runSolverAsync } from "@steiner12/graph";
import { trackInputs } from "../solvers/input-tracker.ts";
import { detectMathRandom, seedMathRandom } from "../solvers/math-random.ts";
import { hasDrawnOnImport } from "../solvers/modules.ts";
import type { OpenSolver } from "../solvers/open.ts";
import { watchdog } from "./serve.ts";

export interface WatchdogRunSettings extends RunSettings {
  /**
   * Stops an anytime module after this many calls of `shouldStop`. Unlike a time limit, this gives
   * the same result on every machine.
   */
  readonly maxPolls?: number;
  /**
   * Runs a program again with a second seed, to set `randomised`. Every program is given a seed, so
   * only a different tree shows that it uses one. Other solvers ignore this setting.
   */
  readonly probeSeed?: boolean;
}

/** The distance between the two seeds of a probe. It is an arbitrary prime. */
const PROBE_SEED_OFFSET = 7919;

/** Runs a solver. The watchdog terminates this worker if the solver overruns its time limit. */
export async function runWithWatchdog(
  openSolver: OpenSolver,
  instance: Instance,
  { probeSeed, ...settings }: WatchdogRunSettings,
): Promise<Run> {
  const { trusted, moduleFile, options } = openSolver;
  const { seed = 1 } = settings;
  const runWithSeed = (runSeed = seed): Promise<Run> =>
    runUnderTimeLimit(openSolver, instance, { ...settings, seed: runSeed });
  if (trusted) return runWithSeed();

  if (moduleFile !== undefined) {
    using _randomSeedScope = seedMathRandom(instance, [seed, settings.options ?? options]);
    const { value: run, hasDrawn } = await detectMathRandom(() =>
      trackInputs(moduleFile, runWithSeed),
    );
    return hasDrawn || hasDrawnOnImport(moduleFile) ? { ...run, randomised: true } : run;
  }

  const run = { ...(await runWithSeed()), randomised: undefined };
  // The tree of an interrupted run depends on the clock, so it says nothing about the seed.
  if (!probeSeed || run.stoppedEarly) return run;
  const probe = await runWithSeed(seed + PROBE_SEED_OFFSET).catch(() => undefined);
  if (probe?.stoppedEarly) return run;
  return { ...run, randomised: !isDeepStrictEqual(probe?.tree.edges, run.tree.edges) };
}

async function runUnderTimeLimit(
  { solver, options, trusted, grace }: OpenSolver,
  instance: Instance,
  { maxPolls, ...settings }: WatchdogRunSettings,
): Promise<Run> {
  let pollCount = 0;
  // A timer polls on behalf of a program, so a count of those polls would depend on the clock.
  const isCounted = maxPolls !== undefined && solver.anytime && grace === undefined;
  const isInterrupted = isCounted
    ? (): boolean => ++pollCount > maxPolls || settings.isInterrupted?.() === true
    : settings.isInterrupted;
  // The margin covers copying the instance, returning the answer and verifying the tree.
  const marginSeconds = (grace ?? 0) + 2 + 2e-6 * (instance.nodeCount + instance.edgeCount);
  watchdog.setTimeLimit(1.1 * (settings.timeLimit ?? Infinity) + marginSeconds, marginSeconds);
  try {
    return await runSolverAsync(solver, instance, { options, trusted, ...settings, isInterrupted });
  } finally {
    watchdog.setTimeLimit(Infinity);
  }
}
