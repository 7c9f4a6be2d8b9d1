import type { BenchmarkInstance } from "./instance-list.ts";

export const SOLVERS = ["six-phase", "local-search", "exact", "highs"] as const;
export type SolverName = (typeof SOLVERS)[number];

/**
 * The solvers that run on an instance. The generated instances are meant for `exact`, and
 * `local-search` and HiGHS would only use up their time limits there.
 */
export function listSolvers({ generated }: BenchmarkInstance): readonly SolverName[] {
  return generated ? ["six-phase", "exact"] : ["six-phase", "local-search", "exact", "highs"];
}

/** The result of one run. */
export interface RunResult {
  /** The cost of its tree, which has been verified. */
  readonly cost?: number;
  readonly lowerBound?: number;
  readonly seconds?: number;
  /** The peak memory of its process. It is measured only for our solvers. */
  readonly megabytes?: number;
  /** The reason why the run has no result. */
  readonly failure?: string;
}

export interface Comparison {
  readonly benchmarkInstance: BenchmarkInstance;
  readonly results: Partial<Record<SolverName, RunResult>>;
}

export function isProven(result: RunResult | undefined): boolean {
  return result?.cost !== undefined && result.cost === result.lowerBound;
}

/**
 * Lists the errors that fail the benchmark. One kind is a lower bound above a cost, whether those
 * are known figures or were found here. The other is a built-in solver's run that has no result. HiGHS
 * may fail.
 */
export function listErrors({ benchmarkInstance, results }: Comparison): string[] {
  const bounds = new Map([["the known lower", benchmarkInstance.lower]]);
  const costs = new Map([
    ["the known upper", benchmarkInstance.upper],
    ["the cost of cimat", benchmarkInstance.cimat],
    ["the cost of networkx", benchmarkInstance.networkx],
  ]);
  const errors: string[] = [];
  for (const [solver, { cost, lowerBound, failure }] of Object.entries(results)) {
    bounds.set(`the bound of ${solver}`, lowerBound);
    costs.set(`the cost of ${solver}`, cost);
    if (failure !== undefined && solver !== "highs") errors.push(`${solver} ${failure}`);
  }
  for (const [boundName, bound = 0] of bounds) {
    for (const [costName, cost = Infinity] of costs) {
      if (bound > cost) errors.push(`${boundName}, ${bound}, is above ${costName}, ${cost}`);
    }
  }
  return errors.map((message) => `${benchmarkInstance.name}: ${message}`);
}
