// A `Wrapper` imports this entry point, which loads none of the sweep's libraries into its process.
export type { Outcome } from "../row.ts";
export { startStopwatch } from "./stopwatch.ts";
export { type Measurement, measureWarm, type RepeatPolicy } from "./warm-timing.ts";
