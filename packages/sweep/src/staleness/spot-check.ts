// The files that a program reads cannot be observed. Nor can those of a module that starts a
// process, or those behind a result of an earlier release. Such results are checked by sampling.
import { isBuiltInSolver } from "@steiner12/runner/solvers";
import { executeMissingSteps } from "../scheduler.ts";
import type { Result } from "../schemas.ts";
import { getSeedProbeKey } from "../seed-probe.ts";
import {
  createTransientFailure,
  describeDeterministicPart,
  executeStep,
  type Executor,
  isFailure,
  type SweepState,
  withRunSettings,
} from "../steps.ts";
import { MAX_COLD_SECONDS } from "../timing/warm-timing.ts";
import { iterateStoredSteps, sampleStoredSteps, type StoredStep } from "./sampling.ts";

const STALE_MARKER = createTransientFailure("the stored result is stale: resume the sweep");

/**
 * Executes a sample of each plug-in's untracked results again. If one differs, all of that
 * plug-in's results are marked for recomputation. Returns the plug-ins that were marked.
 */
export async function discardStaleResults(
  state: SweepState,
  executor: Executor,
): Promise<string[]> {
  // A run's key contains its instance's hash, so a stored run is hidden while its description is
  // missing, as after an upgrade of steiner12.
  if (state.plan.solvers.some(({ label }) => !isBuiltInSolver(label))) {
    const plan = { ...state.plan, solvers: [], optimumTimeLimit: 0 };
    await executeMissingSteps({ ...state, plan }, executor);
  }
  discardColdRuns(state);
  const samples = [...sampleStoredSteps(state, isUntracked).values()];
  const findings = await Promise.all(
    samples
      .flatMap(({ steps }) => steps)
      .map(async (storedStep) =>
        (await hasChanged(storedStep, executor)) ? storedStep.plugIn : [],
      ),
  );
  const stalePlugIns = new Set(findings.flat());
  if (stalePlugIns.size === 0) return [];

  // The keys are listed first, because a discarded description hides the runs on its instance.
  const staleKeys = new Set<string>();
  for (const { plugIn, step } of iterateStoredSteps(state)) {
    if (!stalePlugIns.has(plugIn)) continue;
    if (step.task.kind === "run") staleKeys.add(getSeedProbeKey(step.task.solver));
    staleKeys.add(step.key);
  }
  for (const key of staleKeys) state.store.append(key, STALE_MARKER);
  return [...stalePlugIns];
}

/**
 * A journal of release 0.1.0 has no `isTracked`, and holds the cold times of a module's short runs.
 * Beside warm times they would give a wrong time ratio, so those runs are recomputed.
 */
function discardColdRuns(state: SweepState): void {
  for (const { step, result } of iterateStoredSteps(state)) {
    if (result.status !== "ok" || result.isTracked !== undefined) continue;
    // A program's use of random numbers cannot be observed, so its runs have no `randomised`.
    const isModuleRun = result.randomised !== undefined;
    if (isModuleRun && result.seconds < MAX_COLD_SECONDS) {
      state.store.append(step.key, STALE_MARKER);
    }
  }
}

function isUntracked(result: Result): boolean {
  if (result.status === "described") return !result.isTracked;
  // The cost of a run that stopped early depends on the clock, so it cannot be compared.
  return result.status === "ok" && !result.isTracked && result.stoppedEarly === undefined;
}

async function hasChanged({ step, result }: StoredStep, executor: Executor): Promise<boolean> {
  const currentResult = await executeStep(
    executor,
    withRunSettings(step, { wrapperSettings: undefined }),
  );
  if (isFailure(currentResult) && currentResult.transient) return false;
  return describeDeterministicPart(currentResult) !== describeDeterministicPart(result);
}
