// Makes the runs that the policy requires beyond those of the night's sweep.
import { randomUUID } from "node:crypto";
import { startProgress } from "@steiner12/runner/progress";
import { type Executor, hashValues, isFailure, type Result, type Step } from "@steiner12/sweep";
import { type Observation, toMeasurements } from "./observations.ts";
import type { RowEvaluation } from "./policy/evaluate.ts";
import { MAX_MEASUREMENTS } from "./policy/row-pair.ts";

interface Rerun {
  readonly observation: Observation;
  readonly step: Step;
  readonly recordResult: (result: Result) => void;
}

/**
 * Evaluates the night, makes the runs that this requires, and repeats that until it requires none.
 * Each round has new processes, since V8 compiles the same code differently in each.
 */
export async function runUntilStable(
  evaluate: () => RowEvaluation[],
  startExecutor: () => Promise<Executor>,
): Promise<RowEvaluation[]> {
  for (let round = 1; ; round++) {
    const evaluations = evaluate();
    // A failed measurement adds nothing, so without this bound it would be required forever.
    const timedRuns = round < MAX_MEASUREMENTS ? evaluations.flatMap(planMeasurement) : [];
    const extraSeedRuns = evaluations.flatMap(planExtraSeeds);
    // Extra seeds can clear a suspect row, so a longer time limit is tried only after them.
    const untimedRuns =
      extraSeedRuns.length > 0 ? extraSeedRuns : evaluations.flatMap(planExtendedLimit);
    const reruns = [...timedRuns, ...untimedRuns];
    if (reruns.length === 0) return evaluations;
    const executor = await startExecutor();
    // After the first round only suspect rows are timed, and they get a less contended machine.
    const isTimingSuspects = round > 1 && timedRuns.length > 0;
    const concurrency = Math.ceil(executor.concurrency / (isTimingSuspects ? 2 : 1));
    await executeReruns(reruns, executor, concurrency).finally(() => executor.close());
  }
}

function planMeasurement({ observation, cost, time }: RowEvaluation): Rerun[] {
  const { createStep, measurements } = observation;
  const requiredCount = Math.max(cost.requiredMeasurementCount, time.requiredMeasurementCount);
  const isRequired = measurements.length > 0 && measurements.length < requiredCount;
  if (!isRequired || createStep === undefined) return [];
  const recordResult = (result: Result): void => void measurements.push(...toMeasurements(result));
  return [{ observation, step: createStep(0), recordResult }];
}

function planExtraSeeds({ observation, cost }: RowEvaluation): Rerun[] {
  const { extraCosts } = observation;
  observation.testStage = cost.requiredTestStage;
  const seedIndices = listRange(1 + extraCosts.length, 1 + cost.requiredExtraSeedCount);
  return planUntimedRuns(observation, seedIndices, 1, extraCosts);
}

function planExtendedLimit({ observation, cost: { timeLimitFactor } }: RowEvaluation): Rerun[] {
  if (timeLimitFactor === undefined) return [];
  const { extendedLimitCosts, extraCosts } = observation;
  const seedIndices = listRange(extendedLimitCosts.length, 1 + extraCosts.length);
  return planUntimedRuns(observation, seedIndices, timeLimitFactor, extendedLimitCosts);
}

/** The runs append to `costs` in the order of `seedIndices`, up to the first failure. */
function planUntimedRuns(
  observation: Observation,
  seedIndices: readonly number[],
  timeLimitFactor: number,
  costs: number[],
): Rerun[] {
  const { createStep, rerunFailure } = observation;
  if (createStep === undefined || rerunFailure !== undefined) return [];
  const receivedCosts = new Map<number, number>();
  let nextIndex = 0;
  return seedIndices.map((seedIndex, runIndex) => {
    const step = createStep(seedIndex);
    const timeLimit = timeLimitFactor * step.task.timeLimit;
    const task = { ...step.task, timeLimit, wrapperSettings: undefined };
    const recordResult = (result: Result): void => {
      if (isFailure(result)) observation.rerunFailure ??= { ...result, seed: task.seed };
      if (result.status === "ok") receivedCosts.set(runIndex, result.cost);
      for (let cost; (cost = receivedCosts.get(nextIndex)) !== undefined; nextIndex++) {
        costs.push(cost);
      }
    };
    return { observation, step: { ...step, task }, recordResult };
  });
}

async function executeReruns(
  reruns: readonly Rerun[],
  executor: Executor,
  concurrency: number,
): Promise<void> {
  const progress = startProgress("reruns", reruns.length);
  const pendingReruns = reruns.values();
  const consumeReruns = async (): Promise<void> => {
    for (const { observation, step, recordResult } of pendingReruns) {
      // One failure is already a regression, and each further one might take the whole time limit.
      if (observation.rerunFailure === undefined) {
        // The key must be new, since a queue would answer a known key with its old result.
        await executor.execute([{ ...step, key: hashValues(randomUUID()) }], (result) => {
          recordResult(result);
          if (isFailure(result)) progress.log(`${observation.row.instance}: ${result.reason}`);
        });
      }
      progress.advance();
    }
  };
  await Promise.all(Array.from({ length: concurrency }, consumeReruns)).finally(() =>
    progress.stop(),
  );
}

function listRange(start: number, end: number): number[] {
  return Array.from({ length: Math.max(end - start, 0) }, (_, i) => start + i);
}
