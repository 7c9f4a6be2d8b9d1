import { computeStudentCdf, computeStudentQuantile } from "./distributions.ts";

/** The two limits of a confidence interval. */
export type Interval = readonly [low: number, high: number];

/** A running mean and variance, by Welford's method. */
export class Sample {
  count = 0;
  mean = 0;
  private sumOfSquares = 0;

  static of(values: Iterable<number>): Sample {
    const sample = new Sample();
    for (const value of values) sample.add(value);
    return sample;
  }

  add(value: number): void {
    this.count++;
    if (this.mean === Infinity) return;
    const delta = value - this.mean;
    this.mean += delta / this.count;
    this.sumOfSquares += delta * (value - this.mean);
  }

  /**
   * The two-sided confidence interval of the mean, by Student's t. There is none for a single
   * number, or for an infinite mean.
   */
  getInterval(confidence = 0.95): Interval | undefined {
    const degreesOfFreedom = this.count - 1;
    if (degreesOfFreedom < 1 || !Number.isFinite(this.mean)) return undefined;
    const margin =
      computeStudentQuantile((1 + confidence) / 2, degreesOfFreedom) * this.getStandardError();
    return [this.mean - margin, this.mean + margin];
  }

  /** Returns the one-sided p-value of Student's t-test, for the direction of the mean's sign. */
  runOneSidedTTest(): number {
    const t = Math.abs(this.mean) / this.getStandardError();
    if (Number.isFinite(t)) return computeStudentCdf(-t, this.count - 1);
    return t > 0 ? 0 : 1;
  }

  getPopulationVariance(): number {
    return this.sumOfSquares / this.count;
  }

  private getStandardError(): number {
    return Math.sqrt(this.sumOfSquares / (this.count - 1) / this.count);
  }
}

/** Returns NaN if `values` is empty. */
export function computeGeometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
