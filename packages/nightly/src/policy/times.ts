// Evaluates one solver's times with the comparison of `report`, adding calibration and hysteresis.
//
// Noise only ever adds to a time, so a row's time is the minimum of its measurements, and a suspect
// row is measured again. The calibration is a fixed piece of work that shows the machine's speed.
import {
  compareTimes,
  computeGeometricMean,
  getTimeFactor,
  REPEATED_MEASUREMENT_JITTER_SECONDS,
  SINGLE_MEASUREMENT_JITTER_SECONDS,
  type TimePair,
} from "@steiner12/report";
import { getMinTime, type Observation } from "../observations.ts";
import type { Time } from "../records.ts";
import {
  isCachingAnswers,
  LONG_RUN_SECONDS,
  MAX_MEASUREMENTS,
  type PolicySettings,
  type RowPair,
} from "./row-pair.ts";

/** A time replaces the baseline's only below this fraction of it, or noise would keep lowering it. */
const SPEEDUP_THRESHOLD = 0.8;
/** A machine that seems faster by up to this factor is not expected to make a solver faster. */
const CALIBRATION_NOISE_FACTOR = 1.3;
/** A solver's first run on an instance is noisier, so it may be slower by this additional factor. */
const FIRST_RUN_TOLERANCE = 1.25;
/** Without a calibration in the baseline, the machine is assumed to be slower by this factor. */
const UNCALIBRATED_TOLERANCE = 1.5;
/** Two wall times that differ by less than this fraction count as equal. */
const WALL_TIME_TOLERANCE = 0.03;
/** A slowdown within this factor of the limit is borderline, and gets MAX_MEASUREMENTS. */
const BORDERLINE_FACTOR = 1.25;
/** Measurements are unstable if the calibration's times, or the solver's, differ by these factors. */
const UNSTABLE_CALIBRATION_FACTOR = 1.2;
const UNSTABLE_SOLVER_FACTOR = 1.15;

export interface TimeEvaluation {
  /** It is missing if the row has no time that can be compared with the baseline's. */
  readonly times?: ComparedTimes;
  readonly hasRegressed: boolean;
  readonly replacesBaseline: boolean;
  readonly requiredMeasurementCount: number;
}

export interface ComparedTimes {
  /** The times as they were measured. */
  readonly baselineSeconds: number;
  readonly currentSeconds: number;
  /** In these, the baseline's time includes its tolerance. */
  readonly rawTimes: TimePair;
  /** Unlike `raw`, this also allows for the speed of the machine. */
  readonly calibratedTimes: TimePair;
}

/** The factors that are compared with `maxSlowdown`. They are 0 for a row without `times`. */
interface Slowdown {
  readonly rawFactor: number;
  readonly calibratedFactor: number;
  readonly rawGroupFactor: number;
}

export function evaluateTimes(
  pairs: readonly RowPair[],
  settings: PolicySettings,
): TimeEvaluation[] {
  const isCaching = isCachingAnswers(pairs);
  const timesByRow = pairs.map((pair) => selectTimes(pair, settings, isCaching));
  const slowdowns = computeSlowdowns(timesByRow.filter((times) => times !== undefined));
  return pairs.map((pair, i) => {
    const times = timesByRow[i];
    const slowdown = (times && slowdowns.get(times)) ?? {
      rawFactor: 0,
      calibratedFactor: 0,
      rawGroupFactor: 0,
    };
    return evaluateTime(pair, times, slowdown, settings.maxSlowdown);
  });
}

function computeSlowdowns(allTimes: readonly ComparedTimes[]): Map<ComparedTimes, Slowdown> {
  const rawTimes = compareTimes(allTimes.map((times) => times.rawTimes));
  const calibratedTimes = compareTimes(allTimes.map((times) => times.calibratedTimes));
  return new Map(
    allTimes.map((times, i) => {
      // One row is noisier than its group's mean, so alone it is slow only at the limit's square.
      const [rawFactor, calibratedFactor] = [rawTimes[i], calibratedTimes[i]].map(
        ({ groupFactor, rowFactor }) =>
          Math.max(groupFactor, times.rawTimes.row.randomised ? 0 : Math.sqrt(rowFactor)),
      );
      return [times, { rawFactor, calibratedFactor, rawGroupFactor: rawTimes[i].groupFactor }];
    }),
  );
}

function evaluateTime(
  { observation, entry, latest: { time } }: RowPair,
  times: ComparedTimes | undefined,
  { rawFactor, calibratedFactor, rawGroupFactor }: Slowdown,
  maxSlowdown: number,
): TimeEvaluation {
  const baseline = entry?.baseline.time;
  const { row, measurements } = observation;
  // A slowdown is cleared only below the limit's square root. This hysteresis keeps a time near the
  // limit from changing status every night.
  const isCleared = Math.min(rawFactor, calibratedFactor) <= Math.sqrt(maxSlowdown);
  const hasRegressed =
    calibratedFactor > maxSlowdown || (entry?.onsets.time !== undefined && !isCleared);

  const isRandomVariation = row.randomised && rawGroupFactor >= SPEEDUP_THRESHOLD;
  const fasterCount =
    time && baseline && !isRandomVariation ? countFaster(observation, baseline) : 0;
  const replacesBaseline =
    time !== undefined && !hasRegressed && shouldReplace(time, baseline, fasterCount);

  const seconds = measurements.map((measurement) => measurement.seconds);
  const isMachineUnstable = measurements.some(
    ({ medianCalibrationSeconds, calibrationSeconds }) =>
      medianCalibrationSeconds >= UNSTABLE_CALIBRATION_FACTOR * calibrationSeconds,
  );
  // The raw factor makes a row suspect too, since the calibration may be what was disturbed.
  const isSuspect = hasRegressed || rawFactor > maxSlowdown;
  const isBorderline =
    isSuspect && (isMachineUnstable || calibratedFactor < BORDERLINE_FACTOR * maxSlowdown);
  // A baseline from a slow moment would hide a regression until a faster night replaced it.
  const isUnstable =
    isMachineUnstable || Math.max(...seconds) > UNSTABLE_SOLVER_FACTOR * Math.min(...seconds);
  const isShort = (times?.currentSeconds ?? time?.seconds ?? 0) < LONG_RUN_SECONDS;
  const requiredMeasurementCount = Math.max(
    isShort && replacesBaseline ? 2 : 1,
    hasRegressed || fasterCount === 1 ? 3 : 1,
    isShort && (isBorderline || (replacesBaseline && isUnstable)) ? MAX_MEASUREMENTS : 1,
  );
  return { times, hasRegressed, replacesBaseline, requiredMeasurementCount };
}

/** If the solver `isCaching` its answers, this returns its first runs' times if they grew more. */
function selectTimes(
  { observation, entry }: RowPair,
  settings: PolicySettings,
  isCaching: boolean,
): ComparedTimes | undefined {
  const [currentTime, baseline] = [getMinTime(observation, settings), entry?.baseline.time];
  if (currentTime?.calibrationSeconds === undefined || baseline === undefined) return undefined;
  if (baseline.cpu !== undefined && baseline.cpu !== settings.cpu) return undefined;
  const machineFactor = computeMachineFactor(observation, currentTime.calibrationSeconds, baseline);
  const createTimes = (
    baselineSeconds: number,
    currentSeconds: number,
    jitterSeconds: number,
    tolerance: number,
  ): ComparedTimes => {
    const createPair = (factor: number): TimePair => ({
      row: observation.row,
      baselineSeconds: factor * tolerance * baselineSeconds,
      currentSeconds,
      jitterSeconds,
    });
    return {
      baselineSeconds,
      currentSeconds,
      rawTimes: createPair(1),
      calibratedTimes: createPair(machineFactor),
    };
  };
  // A solver that polls the clock seems fast on a contended machine, once its waits are subtracted.
  const wallFactor = (currentTime.wallSeconds ?? 0) / (baseline.wallSeconds ?? 0);
  const { seconds } = Math.abs(wallFactor - 1) < WALL_TIME_TOLERANCE ? currentTime : baseline;
  const warmTimes = createTimes(
    seconds,
    currentTime.seconds,
    REPEATED_MEASUREMENT_JITTER_SECONDS,
    1,
  );
  if (!isCaching || !currentTime.firstRunSeconds || !baseline.firstRunSeconds) return warmTimes;
  const coldTimes = createTimes(
    baseline.firstRunSeconds,
    currentTime.firstRunSeconds,
    SINGLE_MEASUREMENT_JITTER_SECONDS,
    FIRST_RUN_TOLERANCE,
  );
  return getTimeFactor(coldTimes.calibratedTimes) > getTimeFactor(warmTimes.calibratedTimes)
    ? coldTimes
    : warmTimes;
}

/** Returns the factor by which the current machine is expected to lengthen the baseline's time. */
function computeMachineFactor(
  { measurements }: Observation,
  minCalibrationSeconds: number,
  baseline: Time,
): number {
  // A core's speed can halve from one moment to the next, and the solver may have missed the fastest
  // moment. So the calibration's median counts as much as its minimum.
  const medianSeconds = Math.min(
    ...measurements.map((measurement) => measurement.medianCalibrationSeconds),
  );
  const calibrationSeconds = computeGeometricMean([minCalibrationSeconds, medianSeconds]);
  const machineSlowdown =
    baseline.calibrationSeconds === undefined
      ? UNCALIBRATED_TOLERANCE
      : calibrationSeconds / baseline.calibrationSeconds;
  // A faster machine does not shorten a sleep, so only a CPU-bound solver must speed up with it.
  const isCpuBound = measurements.every(({ cpuContention }) => cpuContention === undefined);
  const minFactor = isCpuBound ? Math.min(1, CALIBRATION_NOISE_FACTOR * machineSlowdown) : 1;
  const minContention = Math.min(...measurements.map(({ cpuContention = 1 }) => cpuContention));
  return minContention * Math.max(machineSlowdown, minFactor);
}

/** The baseline's time stays until two measurements are clearly faster, so small slowdowns add up. */
function shouldReplace(
  currentTime: Time,
  baseline: Time | undefined,
  fasterCount: number,
): boolean {
  if (baseline === undefined) return true;
  if (baseline.calibrationSeconds !== undefined) return fasterCount >= 2;
  return (
    currentTime.calibrationSeconds !== undefined ||
    currentTime.cpu !== baseline.cpu ||
    currentTime.seconds < baseline.seconds
  );
}

/** Counts the row's measurements that are clearly faster than the baseline's time. */
function countFaster({ row, measurements }: Observation, baseline: Time): number {
  return measurements.filter(({ seconds, wallSeconds, calibrationSeconds }) => {
    const rawFactor = getTimeFactor({
      row,
      baselineSeconds: baseline.seconds,
      currentSeconds: seconds,
      jitterSeconds: REPEATED_MEASUREMENT_JITTER_SECONDS,
    });
    const calibratedFactor =
      (rawFactor * (baseline.calibrationSeconds ?? Infinity)) / calibrationSeconds;
    // Subtracting the waits can understate a contended run, so its wall time must be faster as well.
    const isContended = wallSeconds > 1.1 * seconds;
    if (isContended && wallSeconds > SPEEDUP_THRESHOLD * (baseline.wallSeconds ?? 0)) return false;
    // A faster machine must not hide a slower solver, so the calibrated time may not have grown much.
    return (
      (rawFactor < SPEEDUP_THRESHOLD && calibratedFactor < 1.1) ||
      (rawFactor < 1 && calibratedFactor < SPEEDUP_THRESHOLD / CALIBRATION_NOISE_FACTOR)
    );
  }).length;
}
