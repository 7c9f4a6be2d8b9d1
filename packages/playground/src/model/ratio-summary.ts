/** The texts that describe the best tree known, and the run's ratio to it. */
export interface RatioSummary {
  readonly title: string;
  readonly cost: string;
  readonly ratio: string;
  readonly proof: string;
}

export const PENDING_SUMMARY: RatioSummary = {
  title: "Searching for the optimum…",
  cost: "",
  ratio: "",
  proof: "",
};

/**
 * Compares a run with the result of `exact`: `bestCost` is the cost of its tree and `lowerBound` its
 * bound. They differ only if it reached its time limit, which is `seconds`.
 */
export function summarizeRatio(
  runCost: number,
  bestCost: number,
  lowerBound: number,
  seconds: number,
): RatioSummary {
  const cost = `cost ${bestCost}`;
  if (bestCost === lowerBound) {
    return {
      title: "Optimal tree",
      cost,
      ratio: `ratio ${formatRatio(runCost, bestCost)}`,
      proof: "The exact solver proved that no tree costs less.",
    };
  }
  // The optimum lies between the bound and the cheaper of the two trees. The ratio's interval is
  // rounded outwards, so that it still contains the true ratio.
  const minRatio = Math.floor((1000 * runCost) / Math.min(runCost, bestCost)) / 1000;
  const maxRatio = Math.ceil((1000 * runCost) / lowerBound) / 1000;
  return {
    title: "Unproven tree",
    cost,
    ratio: `ratio ${minRatio} to ${maxRatio}`,
    proof: `Not proven optimal in ${seconds} s. The optimum is at least ${lowerBound}.`,
  };
}

function formatRatio(cost: number, optimum: number): string {
  if (cost === optimum) return "1";
  const relation = (1000 * cost) % optimum === 0 ? "=" : "≈";
  return `${cost}/${optimum} ${relation} ${Number((cost / optimum).toFixed(3))}`;
}
