import { existsSync, openSync, readSync } from "node:fs";

/** Three durations of one piece of work, in seconds. */
export interface TimingSample {
  readonly wall: number;
  /** The wall time, less the time for which this thread waited for a processor. */
  readonly active: number;
  /** The processor time of all the threads of this process. */
  readonly cpu: number;
}

/** On Linux, the second of the three numbers in this file is the run queue delay in nanoseconds. */
const SCHEDULER_STATS_FILE = "/proc/thread-self/schedstat";

const buffer = Buffer.alloc(80);
let descriptor: number | undefined;

/** Starts a stopwatch, and returns the function that reads it. */
export function startStopwatch(): () => TimingSample {
  const usage = process.cpuUsage();
  // In this order, a preemption between two of the calls can only lengthen a sample.
  const startTime = performance.now();
  const initialDelay = readRunQueueDelay();
  return () => {
    const delay = readRunQueueDelay() - initialDelay;
    const wall = (performance.now() - startTime) / 1000;
    const { user, system } = process.cpuUsage(usage);
    return { wall, active: Math.max(wall - delay, 0), cpu: (user + system) / 1e6 };
  };
}

/** Like `startStopwatch` without its four system calls, which outlast a very short run. */
export function startWallStopwatch(): () => TimingSample {
  const startTime = performance.now();
  return () => {
    const wall = (performance.now() - startTime) / 1000;
    return { wall, active: wall, cpu: 0 };
  };
}

/** Returns the seconds that this thread has waited for a processor, or 0 without that file. */
function readRunQueueDelay(): number {
  descriptor ??= existsSync(SCHEDULER_STATS_FILE) ? openSync(SCHEDULER_STATS_FILE, "r") : -1;
  if (descriptor < 0) return 0;
  const text = buffer.toString("latin1", 0, readSync(descriptor, buffer, 0, buffer.length, 0));
  return Number(text.split(" ")[1]) / 1e9;
}

/** Estimates the time that the work of the samples would take on an idle machine. */
export function estimateIdleSeconds(samples: readonly TimingSample[]): number {
  const fastestSample = samples.reduce((a, b) => (b.wall < a.wall ? b : a));
  const nearBest = samples
    .filter(({ wall }) => wall <= 1.01 * fastestSample.wall)
    .map(({ active }) => active);
  const minActive = samples.reduce((min, { active }) => Math.min(min, active), Infinity);
  // A solver that polls the clock ends after the same wall time, however long it waited for a
  // processor. Subtracting its waits would make it seem faster than it is.
  const isClockBound =
    Math.max(...nearBest) > 1.15 * Math.min(...nearBest) || minActive < 0.4 * fastestSample.active;
  return isClockBound ? fastestSample.wall : fastestSample.active;
}
