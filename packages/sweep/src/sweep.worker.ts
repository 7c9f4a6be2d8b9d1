// The entry point of a sweep's child processes.
import { getErrorMessage, type Instance } from "@steiner12/graph";
import { packageRoot } from "@steiner12/runner/package-root";
import {
  CodeChangedError,
  enableInputTracking,
  retryIfSuspended,
  runWithWatchdog,
  sendNotification,
  serveTasks,
  watchdog,
  withPinnedFamily,
  withPinnedSolver,
} from "@steiner12/runner/worker";
import { executeRun } from "./execute-run.ts";
import { importFamilies, type Modules } from "./harness.ts";
import { type LoadedInstance, loadInstance } from "./instances.ts";
import { applyPermutation } from "./permutation.ts";
import type { Result, Step, Task } from "./schemas.ts";
import { createTransientFailure } from "./steps.ts";

/** After this time the rest of a batch is returned, so that an idle process can share the work. */
const TIME_SLICE_MS = 100;
/** In nodes and edges. This is under a megabyte, so it hardly counts against the memory limit. */
const [MAX_CACHED_SIZE, CACHE_ENTRY_OVERHEAD] = [100_000, 300];

interface Batch {
  readonly steps: readonly Step[];
  readonly modules: Modules;
}

const instanceCache = new Map<string, LoadedInstance>();

const tasks = { executeBatch };
export type SweepTasks = typeof tasks;
enableInputTracking();
void serveTasks(tasks);

async function executeBatch({ steps, modules }: Batch): Promise<void> {
  const sourceKeys = steps.map(({ source }) => JSON.stringify(source));
  evictInstances(new Set(sourceKeys));

  const sliceEnd = performance.now() + TIME_SLICE_MS;
  for (const [index, step] of steps.entries()) {
    watchdog.setMemoryLimit(step.memoryLimit);
    const result = await computeResult(step, sourceKeys[index], modules).catch((error: unknown) => {
      const failure = createTransientFailure(getErrorMessage(error));
      return error instanceof CodeChangedError ? { ...failure, otherCode: true } : failure;
    });
    // The result is sent before the next step starts, so the executor can attribute a crash.
    await sendNotification(result);
    if (performance.now() > sliceEnd) break;
  }
}

/** Retains the instances that the batch needs, and the newest others that fit `MAX_CACHED_SIZE`. */
function evictInstances(requiredKeys: ReadonlySet<string>): void {
  let totalSize = 0;
  for (const [key, { instance }] of [...instanceCache].reverse()) {
    if (requiredKeys.has(key)) continue;
    totalSize += instance.nodeCount + instance.edgeCount + CACHE_ENTRY_OVERHEAD;
    if (totalSize > MAX_CACHED_SIZE) instanceCache.delete(key);
  }
}

async function computeResult(step: Step, sourceKey: string, modules: Modules): Promise<Result> {
  const { source, task } = step;
  // A description is never taken from the cache, since the files of a plug-in may have changed.
  const cachedInstance = task.kind === "describe" ? undefined : instanceCache.get(sourceKey);
  const loadedInstance = cachedInstance ?? (await loadStepInstance(step, modules));
  instanceCache.set(sourceKey, loadedInstance);
  const { instance, description } = loadedInstance;
  if (task.kind === "describe") return description;
  if (description.hash !== task.instanceHash) {
    const isPlugIn = "fingerprint" in source && source.fingerprint !== undefined;
    const hint = isPlugIn
      ? `does the family ${source.spec.name} depend on anything but its parameters and its random?`
      : "has steiner12 changed during the sweep?";
    throw new Error(`the instance differs from its first build: ${hint}`);
  }
  if (task.kind === "bound") return findGroundTruth(instance, task);
  return executeRun(applyPermutation(instance, description.hash, task.permutation), task, modules);
}

async function loadStepInstance({ source, task }: Step, modules: Modules): Promise<LoadedInstance> {
  const families = await importFamilies(modules.families);
  if ("path" in source || source.fingerprint === undefined) {
    return loadInstance(source, families, task.kind === "describe" ? console.error : undefined);
  }
  const { spec, fingerprint, baseDir = "." } = source;
  // Only the first build of an instance has a timeout. A later one repeats a build that finished.
  if (task.kind === "describe") watchdog.setTimeLimit(task.timeLimit ?? Infinity);
  const { value, inputRecord } = await withPinnedFamily(
    { label: spec.name, fingerprint },
    baseDir,
    () => loadInstance(source, families),
  ).finally(() => watchdog.setTimeLimit(Infinity));
  return { instance: value.instance, description: { ...value.description, ...inputRecord } };
}

async function findGroundTruth(
  instance: Instance,
  { timeLimit, fingerprint }: Task<"bound">,
): Promise<Result> {
  const { value: run } = await withPinnedSolver(
    { label: "exact", fingerprint },
    packageRoot,
    (exact) => {
      // `exact` may overrun its limit by as much again, because a late bound is better than none.
      const exactWithGrace = { ...exact, grace: timeLimit + 2 };
      return retryIfSuspended(() => runWithWatchdog(exactWithGrace, instance, { timeLimit }));
    },
  );
  return { status: "bounded", lowerBound: run.lowerBound, upperBound: run.tree.cost, timeLimit };
}
