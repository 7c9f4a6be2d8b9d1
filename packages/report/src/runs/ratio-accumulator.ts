import { Sample } from "../statistics/sample.ts";
import { DistinctInstances } from "./distinct-instances.ts";
import { type Counts, countFailures, createCounts, type Result } from "./result.ts";

/** Sums up one solver's results on a set of instances.  Every mean ratio comes from one. */
export class RatioAccumulator {
  instanceCount = 0;
  readonly counts: Counts = createCounts();
  /**
   * Each distinct instance on which the solver gave a tree adds one number, the mean of its
   * repeats.
   */
  readonly ratios: Sample = new Sample();
  readonly logSeconds: Sample = new Sample();
  /** The first result that holds a run with the highest ratio. */
  worst?: Result;
  private readonly distinctInstances = new DistinctInstances();

  add(result: Result): void {
    this.addUnsampled(result);
    if (result.counts.ok === 0 || !this.distinctInstances.addIfNew(result.instance)) return;
    const [ratio, seconds] = [result.getMeanRatio(), result.getMeanSeconds()];
    if (ratio !== undefined) this.ratios.add(ratio);
    if (seconds !== undefined) this.logSeconds.add(Math.log(seconds));
  }

  /** Counts a result and notes whether it is the worst, but leaves it out of the means. */
  addUnsampled(result: Result): void {
    this.instanceCount++;
    for (const key of COUNT_KEYS) this.counts[key] += result.counts[key];
    if ((result.getWorstRatio() ?? 0) > (this.worst?.getWorstRatio() ?? 0)) this.worst = result;
  }

  countRuns(): number {
    return this.counts.ok + countFailures(this.counts);
  }

  getMeanRatio(): number | undefined {
    return this.ratios.count === 0 ? undefined : this.ratios.mean;
  }

  /**
   * The geometric mean over the instances, in which a large instance weighs no more than a small
   * one.
   */
  getMeanSeconds(): number | undefined {
    return this.logSeconds.count === 0 ? undefined : Math.exp(this.logSeconds.mean);
  }
}

const COUNT_KEYS = Object.keys(createCounts()) as (keyof Counts)[];
