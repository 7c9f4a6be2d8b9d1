// Reads a night's rows from its directory, each with its measurements.
import { getNameKey } from "@steiner12/report";
import {
  type Failure,
  iterateInstances,
  Journal,
  type Manifest,
  readRuns,
  type Result,
  type Row,
  type Step,
} from "@steiner12/sweep";
import type { Time } from "./records.ts";
import { timingSchema } from "./timing-schema.ts";

/**
 * Extra seed k of repeat r is the seed that the sweep would give to repeat r + k × this stride. A
 * sweep with that many repeats gets no extra seeds at first, so two rows do not share one. The seeds
 * also stay the same when `repeats` changes, so they can still be paired with the baseline's.
 */
const EXTRA_SEED_STRIDE = 10_000;

export type RunStep = Step & { readonly task: { readonly kind: "run" } };

/** One timed run of a row. timing-schema.ts defines the times. */
export interface Measurement {
  readonly cost: number;
  /** The highest cost less the lowest, over the repetitions with the same seed. */
  readonly costSpread: number;
  readonly seconds: number;
  readonly wallSeconds: number;
  readonly firstRunSeconds?: number;
  readonly calibrationSeconds: number;
  readonly medianCalibrationSeconds: number;
  readonly cpuContention?: number;
}

/** A row of a night, with all its measurements. reruns.ts adds to it. */
export interface Observation {
  readonly row: Row;
  /** The row's number in runs.csv, counted from 1. */
  readonly rowNumber: number;
  /** The index among the solver's repeats on the instance. */
  readonly repeat: number;
  /** Index 0 is the row's own seed. An uncalibrated sweep, which `sweep` wrote, has no steps. */
  readonly createStep?: (seedIndex: number) => RunStep;
  /** The first is the sweep's. A failed run has none, and nor has an uncalibrated sweep. */
  readonly measurements: Measurement[];
  /** The costs with the extra seeds, in order. */
  readonly extraCosts: number[];
  /** The stage of the sequential test for which `extraCosts` were run. */
  testStage: number;
  /** The costs with the row's own seed and the extra ones, under a longer time limit. */
  readonly extendedLimitCosts: number[];
  /** The first of the untimed reruns that failed. */
  rerunFailure?: Failure & { readonly seed?: number };
}

type TimedRun = Pick<Observation, "createStep"> & { readonly result?: Result };

/** Reads the finished sweep in `directory`. `baseDir` is the directory of its sweep file. */
export async function readObservations(
  directory: string,
  manifest?: Manifest,
  baseDir?: string,
): Promise<Observation[]> {
  const isTimed = manifest?.plan.wrapperSettings !== undefined;
  const timedRuns = new Map(isTimed ? iterateTimedRuns(directory, manifest, baseDir) : []);
  const observations: Observation[] = [];
  const repeatCounts = new Map<string, number>();
  for await (const row of readRuns(directory)) {
    const firstRepeatKey = getNameKey({ ...row, repeat: 0 });
    const repeat = repeatCounts.get(firstRepeatKey) ?? 0;
    repeatCounts.set(firstRepeatKey, repeat + 1);
    const { createStep, result } = timedRuns.get(getNameKey({ ...row, repeat })) ?? {};
    observations.push({
      row,
      rowNumber: observations.length + 1,
      repeat,
      createStep,
      measurements: row.status === "ok" ? toMeasurements(result) : [],
      extraCosts: [],
      testStage: 0,
      extendedLimitCosts: [],
    });
  }
  return observations;
}

/** Returns an empty list if the run failed or was not timed, and otherwise its one measurement. */
export function toMeasurements(result: Result | undefined): Measurement[] {
  if (result?.status !== "ok") return [];
  const timing = timingSchema.safeParse(result["timing"]).data;
  if (timing === undefined) return [];
  const measurement = {
    cost: result.cost,
    costSpread: timing.spread,
    seconds: timing.seconds,
    wallSeconds: timing.wall,
    firstRunSeconds: timing.first,
    calibrationSeconds: timing.yardstick,
    medianCalibrationSeconds: timing.usualYardstick,
    cpuContention: timing.crowding,
  };
  return [measurement];
}

/** Returns the minimum of each time over the measurements, or an uncalibrated sweep's one time. */
export function getMinTime(
  { row, measurements }: Observation,
  { date, cpu }: { date: string; cpu: string },
): Time | undefined {
  if (row.seconds === undefined) return undefined;
  if (measurements.length === 0) return { date, seconds: row.seconds, cpu };
  const getMin = (field: keyof Measurement): number =>
    Math.min(...measurements.map((measurement) => measurement[field] ?? 0));
  return {
    date,
    seconds: getMin("seconds"),
    wallSeconds: getMin("wallSeconds"),
    calibrationSeconds: getMin("calibrationSeconds"),
    firstRunSeconds: getMin("firstRunSeconds") || undefined,
  };
}

function* iterateTimedRuns(
  directory: string,
  { plan, shard }: Manifest,
  baseDir: string | undefined,
): Generator<[string, TimedRun]> {
  const journal = new Journal(directory, "read");
  try {
    for (const instance of iterateInstances(plan, shard, baseDir)) {
      const description = journal.get(instance.createDescribeStep().key);
      if (description?.status !== "described") continue;
      for (const { solver, repeat, permutation } of instance.listRuns()) {
        const createStep = (seedIndex: number): RunStep =>
          instance.createRunStep(
            description,
            solver,
            repeat + EXTRA_SEED_STRIDE * seedIndex,
            permutation,
          ) as RunStep;
        const key = getNameKey({ ...instance.metadata, solver: solver.label, repeat, permutation });
        yield [key, { createStep, result: journal.get(createStep(0).key) }];
      }
    }
  } finally {
    journal.close();
  }
}
