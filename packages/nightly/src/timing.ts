// Measures one run of a night, with calibration times between its repeats. This code runs beside
// the solver, on whichever machine that is.
import {
  type Measurement,
  type Outcome,
  type RepeatPolicy,
  startStopwatch,
} from "@steiner12/sweep/timing";
import { runCalibration } from "./calibration-workload.ts";
import type { Timing } from "./timing-schema.ts";

/**
 * A night compares times between processes, so it waits until V8 has finished compiling. For
 * Six-Phase that takes most of a second, in which a run gets several times faster.
 */
const NIGHTLY_REPEAT_POLICY: Omit<RepeatPolicy, "batchSeconds"> = {
  startStopwatch,
  minBatchRuns: 4,
  maxBatchRuns: 1000,
  maxSeconds: 1,
  maxColdSeconds: 1,
  warmUpSeconds: 0.1,
  maxWarmUpSeconds: 5,
};

let isCalibrationWarm = false;

/** Returns the outcome of the first run with its timing, or the failure of any repeat. */
export async function measureWithCalibration(
  batchSeconds: number,
  measure: (policy: RepeatPolicy) => Promise<Measurement>,
): Promise<Outcome & { readonly timing?: Timing }> {
  const calibrationTimes = measureCalibration(0);
  const onBatch = (seconds: number): void =>
    void calibrationTimes.push(...measureCalibration(seconds));
  const measurement = await measure({ ...NIGHTLY_REPEAT_POLICY, batchSeconds, onBatch });
  const { outcome, repeatFailure } = measurement;
  if (repeatFailure) return { ...repeatFailure, reason: `when run again: ${repeatFailure.reason}` };
  if (outcome.status !== "ok") return outcome;
  return { ...outcome, timing: createTiming(measurement, calibrationTimes) };
}

function createTiming(
  { samples, costs, isCpuBound, bestSeconds }: Measurement,
  calibrationTimes: readonly number[],
): Timing {
  const [firstSeconds, secondSeconds] = [samples[0].active, samples.at(1)?.active ?? 0];
  const sortedTimes = calibrationTimes.toSorted((a, b) => a - b);
  const wallSeconds = Math.min(...samples.map((sample) => sample.wall));
  return {
    seconds: roundTime(bestSeconds),
    wall: roundTime(wallSeconds),
    yardstick: roundTime(sortedTimes[0]),
    usualYardstick: roundTime(sortedTimes[sortedTimes.length >> 1]),
    crowding: isCpuBound ? undefined : roundTime(measureContention(wallSeconds)),
    first: firstSeconds > 10 * secondSeconds ? roundTime(firstSeconds) : undefined,
    spread: Math.max(...costs) - Math.min(...costs),
  };
}

/** Times the calibration workload several times, and more often after a longer batch. */
function measureCalibration(batchSeconds: number): number[] {
  for (let i = 0; i < (isCalibrationWarm ? 1 : 100); i++) runCalibration();
  isCalibrationWarm = true;
  const length = Math.min(3 + Math.floor(200 * batchSeconds), 100);
  return Array.from({ length }, () => {
    const readStopwatch = startStopwatch();
    runCalibration();
    return readStopwatch().active;
  });
}

/** Returns the factor by which CPU contention now lengthens work, as the best of three samples. */
function measureContention(seconds: number): number {
  const factors = Array.from({ length: 3 }, () => {
    const endTime = performance.now() + 1000 * Math.min(seconds, 0.05);
    const readStopwatch = startStopwatch();
    do runCalibration();
    while (performance.now() < endTime);
    const { wall, active } = readStopwatch();
    return wall / active;
  });
  return Math.min(...factors);
}

function roundTime(value: number): number {
  return Number(value.toPrecision(4));
}
