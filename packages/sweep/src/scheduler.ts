import type { ProgressDisplay } from "@steiner12/runner/progress";
import { type GridInstance, iterateInstances } from "./grid-instance.ts";
import { SINGLE_SHARD } from "./plan.ts";
import type { Result, Step } from "./schemas.ts";
import { type Executor, isFailure, type SweepState } from "./steps.ts";

interface PendingStep {
  readonly instance: GridInstance;
  readonly step: Step;
}

/** Counts the rows of the plan, and those of them whose result is missing. */
export function countRows(state: SweepState): { totalCount: number; pendingCount: number } {
  let [totalCount, pendingCount] = [0, 0];
  for (const instance of iterateInstances(state.plan, state.shard ?? SINGLE_SHARD)) {
    totalCount += instance.rowCount;
    pendingCount += countBlockedRows(instance, listMissingSteps(instance, state));
  }
  return { totalCount, pendingCount };
}

/**
 * Executes the steps of the plan that the store lacks, and advances `progress` by their rows. Each
 * free slot of the executor gets the next batch of steps. Steps are planned only a few batches
 * ahead, so memory does not grow with the sweep.
 */
export async function executeMissingSteps(
  state: SweepState,
  executor: Executor,
  progress?: ProgressDisplay,
): Promise<void> {
  const { plan, baseDir, store, shard = SINGLE_SHARD } = state;
  const { concurrency, batchSize } = executor;
  const instances = iterateInstances(plan, shard, baseDir);
  let readySteps: PendingStep[] = [];
  /** The keys of the steps that are ready or running. Instances with equal content share some. */
  const scheduledKeys = new Set<string>();
  let freeSlots = concurrency;

  /** Appends to `list` each of the steps that is not yet ready or running. */
  function scheduleSteps(
    instance: GridInstance,
    steps: readonly Step[],
    list: PendingStep[],
  ): void {
    for (const step of steps) {
      if (!scheduledKeys.has(step.key)) list.push({ instance, step });
      scheduledKeys.add(step.key);
    }
  }

  function takeBatch(): PendingStep[] {
    while (readySteps.length < concurrency * batchSize) {
      const instance = instances.next().value;
      if (instance === undefined) break;
      scheduleSteps(instance, listMissingSteps(instance, state), readySteps);
    }
    let count = 0;
    // A description leads to one step for each row of its instance, and is counted as that many.
    // Those steps then fit into the next batch, and the instance need not be built twice.
    for (let size = 0; count < readySteps.length / concurrency && size < batchSize; count++) {
      const { instance, step } = readySteps[count];
      size += step.task.kind === "describe" ? 1 + instance.rowCount : 1;
    }
    return readySteps.splice(0, count);
  }

  async function executeBatch(batch: PendingStep[]): Promise<void> {
    const dependentSteps: PendingStep[] = [];
    const recordResult = (result: Result): void => {
      const { instance, step } = batch.shift() as PendingStep;
      store.append(step.key, result);
      scheduledKeys.delete(step.key);
      // The store may have replaced the description by a failure.
      const description = step.task.kind === "describe" ? store.get(step.key) : undefined;
      const nextSteps =
        description?.status === "described" ? listMissingSteps(instance, state) : [];
      progress?.advance(countBlockedRows(instance, [step]) - countBlockedRows(instance, nextSteps));
      scheduleSteps(instance, nextSteps, dependentSteps);
    };
    await executor.execute(
      batch.map(({ step }) => step),
      recordResult,
    );
    // The new steps go to the front. The process that has just become idle takes them, and it still
    // has their instances in memory.
    readySteps = [...dependentSteps, ...batch, ...readySteps];
    freeSlots++;
  }

  await new Promise<void>((resolve, reject) => {
    const abortSchedule = (error: unknown): void => {
      freeSlots = -Infinity;
      reject(error);
    };
    const fillSlots = (): void => {
      for (; freeSlots > 0; freeSlots--) {
        const batch = takeBatch();
        if (batch.length === 0) break;
        executeBatch(batch).then(fillSlots).catch(abortSchedule);
      }
      if (freeSlots === concurrency) resolve();
    };
    fillSlots();
  });
}

function countBlockedRows(instance: GridInstance, steps: readonly Step[]): number {
  if (steps[0]?.task.kind === "describe") return instance.rowCount;
  return steps.filter(({ task }) => task.kind === "run").length;
}

function listMissingSteps(
  instance: GridInstance,
  { plan, store, retryFailed }: SweepState,
): Step[] {
  const describeStep = instance.createDescribeStep();
  const description = store.get(describeStep.key);
  if (description?.status !== "described") return [describeStep];
  return instance.createDependentSteps(description).filter(({ key }) => {
    const result = store.get(key);
    if (result === undefined) return true;
    if (isFailure(result)) return result.transient || retryFailed;
    if (result.status !== "bounded" || result.lowerBound === result.upperBound) return false;
    return result.timeLimit !== plan.optimumTimeLimit;
  });
}
