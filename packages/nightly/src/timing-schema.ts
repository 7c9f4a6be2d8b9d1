import { z } from "zod";

/** What a night adds to the result of a run, in the journal. */
export const timingSchema = z.object({
  /** The best time of the repeats. For a solver that computes, waits for a processor are left out. */
  seconds: z.number(),
  /** The best time by the wall clock, which includes those waits. */
  wall: z.number(),
  /** The best and the median time of the calibration, which runs between the repeats. */
  yardstick: z.number().positive(),
  usualYardstick: z.number().positive(),
  /**
   * We cannot see how long a solver waits for a processor if it mostly sleeps or runs a program.
   * For such a solver, this is the factor by which waits lengthened the calibration.
   */
  crowding: z.number().optional(),
  /** The time of the first run, if the second was so much faster that it may have come from a cache. */
  first: z.number().optional(),
  /** The highest cost of the repeats less the lowest. They all have the same seed. */
  spread: z.number(),
});

export type Timing = z.infer<typeof timingSchema>;
