// The thresholds of the comparison, for `compare` and for `nightly`.

/** The levels of the one-sided test of costs, after Holm's correction over one solver's tests. */
export interface TestLevels {
  /** A change is established if its p-value is at most this. */
  readonly significance: number;
  /** A loss that is not established is still suspected if its p-value is at most this. */
  readonly suspicion: number;
}

/** `compare` tests once, and cannot make more runs. */
export const SINGLE_TEST_LEVELS: TestLevels = { significance: 0.01, suspicion: 0.05 };

/**
 * `nightly` runs a group sequential test. While a loss is suspected it doubles the number of runs
 * and goes to the next stage, and a loss that is still suspected at the last stage fails the night.
 *
 * A false alarm needs p ≤ `significance` at one of the first five stages, or p ≤ `suspicion` at the
 * last, so its probability is at most 5 × 0.0001 + 0.0005 = 0.001. That is far below the usual 0.05
 * because every solver is tested on every night. The other suspicion levels only save runs. They are
 * well above 1/2³, 1/3³, 1/5³, 1/9³ and 1/17³, the p-values of a gross loss on three baseline runs.
 */
export const SEQUENTIAL_TEST_LEVELS: readonly TestLevels[] = [
  0.2, 0.1, 0.03, 0.008, 0.002, 0.0005,
].map((suspicion) => ({ significance: 0.0001, suspicion }));

/**
 * These seconds are added to both times before they are divided, since a shorter time mostly
 * measures V8. A single measurement is noisier than the minimum of several in separate processes.
 */
export const SINGLE_MEASUREMENT_JITTER_SECONDS = 0.001;
export const REPEATED_MEASUREMENT_JITTER_SECONDS = 0.00005;
