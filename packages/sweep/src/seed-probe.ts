// Finds out whether each program is randomised, by trying two seeds on a sample of its runs.
import { hashValues } from "./hashes.ts";
import type { PlannedSolver, Result, Step } from "./schemas.ts";
import {
  getSeconds,
  MIN_SAMPLE_SIZE,
  type Sample,
  sampleStoredSteps,
} from "./staleness/sampling.ts";
import {
  executeStep,
  type Executor,
  type Store,
  type SweepState,
  withRunSettings,
} from "./steps.ts";

/** A program with few runs is probed with additional seeds, if each run is shorter than this. */
const MAX_EXTRA_PROBE_SECONDS = 1;

/** The journal holds the decisive probe of a program under this key. */
export function getSeedProbeKey({ label, fingerprint }: PlannedSolver): string {
  return hashValues("seed probe", label, fingerprint);
}

/** Whether the program is randomised, or undefined if no probe has shown that. */
export function readSeedProbe(
  store: Pick<Store, "get">,
  solver: PlannedSolver,
): boolean | undefined {
  const probe = store.get(getSeedProbeKey(solver));
  return probe?.status === "ok" ? probe.randomised : undefined;
}

/** Probes each program, unless it is known to be randomised or has had no run since its probe. */
export async function probePrograms(state: SweepState, executor: Executor): Promise<void> {
  const samples = [...sampleStoredSteps(state, isUnobservedRun).values()];
  await Promise.all(samples.map((sample) => probeProgram(sample, state.store, executor)));
}

function isUnobservedRun(result: Result): boolean {
  return result.status === "ok" && result.randomised === undefined && !result.stoppedEarly;
}

async function probeProgram(sample: Sample, store: Store, executor: Executor): Promise<void> {
  const { task } = sample.steps[0].step;
  if (task.kind !== "run") return;
  const key = getSeedProbeKey(task.solver);
  const { populationSize: runCount } = sample;
  const storedProbe = store.get(key);
  if (
    storedProbe?.status === "ok" &&
    (storedProbe.randomised || storedProbe["runCount"] === runCount)
  ) {
    return;
  }
  const results = await Promise.all(
    listProbeSteps(sample).map((step) => executeStep(executor, step)),
  );
  const probes = results.filter((result) => result.status === "ok");
  const conclusiveProbe =
    probes.find(({ randomised }) => randomised) ??
    probes.find(({ randomised }) => randomised === false);
  if (conclusiveProbe !== undefined) store.append(key, { ...conclusiveProbe, runCount });
}

function listProbeSteps({ steps }: Sample): Step[] {
  const isFast = steps.every(({ result }) => getSeconds(result) < MAX_EXTRA_PROBE_SECONDS);
  const length = isFast ? Math.max(steps.length, MIN_SAMPLE_SIZE) : steps.length;
  return Array.from({ length }, (_, index) => {
    const { step } = steps[index % steps.length];
    const seed = 1 + index;
    return withRunSettings(step, { probeSeed: true, seed, wrapperSettings: undefined });
  });
}
