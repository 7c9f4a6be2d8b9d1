import { DistinctInstances } from "../runs/distinct-instances.ts";
import { countFailures, type Result } from "../runs/result.ts";

/** The excess of a ratio over 1 is kept to this many digits, which bounds the memory. */
const SIGNIFICANT_DIGITS = 3;

/** How one solver's ratios are distributed over the instances. */
export class Profile {
  instanceCount = 0;
  /** The weight of the instances whose ratio is 1. */
  private optimalWeight = 0;
  /** The weights of the others: by the power of ten of their excess, and then by its digits. */
  private readonly weights = new Map<number, Float64Array>();
  private readonly distinctInstances = new DistinctInstances();

  /**
   * A failed run is within no ratio, so an instance counts by the fraction of its runs that gave a
   * tree.
   */
  add(result: Result): void {
    if (!this.distinctInstances.addIfNew(result.instance)) return;
    this.instanceCount++;
    const { counts } = result;
    const ratio = result.getMeanRatio();
    if (ratio === undefined || ratio === Infinity) return;
    const weight = counts.ok / (counts.ok + countFailures(counts));
    if (ratio <= 1) {
      this.optimalWeight += weight;
      return;
    }
    const { digits, power } = roundUp(ratio - 1);
    const weights = this.weights.get(power) ?? new Float64Array(10 ** SIGNIFICANT_DIGITS);
    this.weights.set(power, weights);
    weights[digits] += weight;
  }

  /** Whether no run has given a finite ratio. */
  isEmpty(): boolean {
    return this.optimalWeight === 0 && this.weights.size === 0;
  }

  getMaxExcess(): number {
    if (this.weights.size === 0) return 0;
    const power = Math.max(...this.weights.keys());
    return toExcess(this.weights.get(power)?.findLastIndex(Boolean) ?? 0, power);
  }

  /**
   * The fraction of the instances whose ratio is at most 1 + excess, for each excess in ascending order.
   * A step is left to the next one if it adds less than `minIncrement`, so no fraction is overstated.
   */
  listSteps(minIncrement = 0): { excess: number; fraction: number }[] {
    const steps: { excess: number; fraction: number }[] = [];
    const ascendingWeights = [...this.iterateWeights()];
    let cumulativeWeight = 0;
    ascendingWeights.forEach(([excess, weight], i) => {
      cumulativeWeight += weight;
      const fraction = cumulativeWeight / this.instanceCount;
      const increment = fraction - (steps.at(-1)?.fraction ?? 0);
      if (increment >= minIncrement || i === ascendingWeights.length - 1)
        steps.push({ excess, fraction });
    });
    return steps;
  }

  private *iterateWeights(): Generator<[excess: number, weight: number]> {
    if (this.optimalWeight > 0) yield [0, this.optimalWeight];
    for (const [power, weights] of [...this.weights].sort(([a], [b]) => a - b)) {
      for (let digits = 0; digits < weights.length; digits++) {
        if (weights[digits] > 0) yield [toExcess(digits, power), weights[digits]];
      }
    }
  }
}

/** Writes an excess as digits × 10^power. It is rounded upwards, so that no fraction is overstated. */
function roundUp(excess: number): { digits: number; power: number } {
  const power = Math.floor(Math.log10(excess)) - (SIGNIFICANT_DIGITS - 1);
  // In floating point, 1.1 − 1 is a little more than 0.1, and must not be rounded up to 0.101.
  const digits = Math.ceil(excess * 10 ** -power - 1e-6);
  return digits < 10 ** SIGNIFICANT_DIGITS
    ? { digits, power }
    : { digits: digits / 10, power: power + 1 };
}

function toExcess(digits: number, power: number): number {
  return Number(`${digits}e${power}`);
}
