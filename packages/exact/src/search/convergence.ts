/**
 * Forecasts the work that a bound needs to reach a target, from how fast it has been falling.
 *
 * Both the relaxation and the branching have diminishing returns, so the model is that every
 * doubling of the work lowers the bound by as much as the last doubling did. A forecast only
 * decides where the work goes, and a wrong one cannot make a result wrong.
 */
export class ConvergenceEstimator {
  /** The work totals at which a bound was recorded, in rising order, and the best bound by then. */
  private readonly workSamples: number[] = [];
  private readonly bounds: number[] = [];

  /** Records the bound on the saving that this total work has reached. */
  recordBound(work: number, bound: number): void {
    this.workSamples.push(work);
    this.bounds.push(Math.min(bound, this.bounds.at(-1) ?? Infinity));
  }

  /**
   * The total work at which the bound will reach the target, given that it is `addBound` at `work`.
   * This is Infinity if the bound has stalled, and `work` while there is too little to go by.
   */
  estimateWorkToReach(target: number, work: number, bound: number): number {
    const earlierIndex = this.workSamples.findLastIndex((other) => other <= work / 2);
    if (earlierIndex < 0 || bound <= target) return work;
    const decrease = this.bounds[earlierIndex] - bound;
    if (decrease <= 0) return Infinity;
    return work * (work / this.workSamples[earlierIndex]) ** ((bound - target) / decrease);
  }
}
