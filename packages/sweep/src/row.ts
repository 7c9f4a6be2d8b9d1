import {
  type Claim,
  exceedsRatio,
  InvalidAnswerError,
  getErrorMessage,
  findRefutation,
  type Run,
} from "@steiner12/graph";

/**
 * The columns of a row that describe its instance. The sizes are missing if it could not be built
 * or read.
 */
export interface InstanceMetadata {
  /**
   * The instance's name is unique in its table. It is a path, or a text like "twins:blocks=4 seed
   * 1".
   */
  readonly instance: string;
  /** For a file, this is the `name` of its entry in the sweep file, or else "file". */
  readonly family: string;
  /** This is a text like "nodes=100,degree=4", or the path of a file. */
  readonly parameters: string;
  readonly seed?: number;
  readonly nodes?: number;
  readonly edges?: number;
  readonly terminals?: number;
  /** A hash of the content keeps a file that has changed from being taken for the old one. */
  readonly instanceHash?: string;
  /** The path of the file that the instance was read from. A generated instance has none. */
  readonly file?: string;
  /** The warnings from reading the instance's files. */
  readonly warnings?: readonly string[];
  /**
   * Published upper and lower bounds on the optimum. Neither is verified, so neither is a proof.
   */
  readonly bestKnown?: number;
  readonly bestKnownLower?: number;
}

/** Proven bounds on an instance's optimum. */
export interface GroundTruth {
  readonly lowerBound: number;
  /** The cost of a verified tree. */
  readonly upperBound?: number;
  readonly source: "generator" | "exact" | "bound";
}

/** The raw result of one run, as plain data. */
export type Outcome =
  | {
      readonly status: "ok";
      readonly cost: number;
      readonly lowerBound: number;
      readonly seconds: number;
      readonly stoppedEarly?: string;
      /** This holds what each phase saved, under the name of the phase. */
      readonly saved?: Readonly<Record<string, number>>;
      readonly randomised?: boolean;
    }
  | { readonly status: "timeout" | "error" | "invalid"; readonly reason: string };

/** One run of a solver, before it is combined with the other runs on its instance. */
export interface SolverRun {
  readonly solver: string;
  readonly solverSeed?: number;
  readonly permutation?: number;
  readonly claimedRatio?: number;
  readonly outcome: Outcome;
}

/** A line of runs.csv, whose columns are these names in snake case. */
export interface Row extends InstanceMetadata {
  readonly solver: string;
  /** `instance`, `solver`, `solverSeed` and `permutation` together identify a row. */
  readonly solverSeed?: number;
  /** The node order, where 0 is the original. It is set if the entry has `permutations`. */
  readonly permutation?: number;
  /** cost / bestKnown − 1 */
  readonly gap?: number;
  readonly status: Outcome["status"];
  readonly cost?: number;
  /** The optimum is given only if it is proven, and so are `ratio` and `optimumSource`. */
  readonly optimum?: number;
  readonly lowerBound?: number;
  readonly ratio?: number;
  /** This is the cost divided by the lower bound. */
  readonly ratioUpper?: number;
  readonly seconds?: number;
  /** This is "bound" if a lower bound met the verified tree of one of the solvers. */
  readonly optimumSource?: GroundTruth["source"];
  /** The cost of the cheapest verified tree. */
  readonly upperBound?: number;
  readonly claimedRatio?: number;
  /**
   * This is missing if there is no claim, if the run stopped early, or if the bounds leave it open.
   */
  readonly claim?: "held" | "broken";
  readonly stoppedEarly?: string;
  readonly saved?: Readonly<Record<string, number>>;
  /** Why the status is not "ok". */
  readonly reason?: string;
  /**
   * Whether the run drew random numbers. For a program, this is whether two seeds gave different
   * trees on any sampled instance.
   */
  readonly randomised?: boolean;
  /** What a plug-in family claims. It is never used as a bound. */
  readonly claimedOptimum?: number;
  /** The reason why the family's claim is false, if it is shown to be. */
  readonly refutation?: string;
}

/**
 * Returns what a table keeps of a run. A solver in plain JavaScript may put anything into its trace
 * and its `stoppedEarly`, so those are cleaned here.
 */
export function toOutcome({
  tree,
  lowerBound,
  seconds,
  stoppedEarly,
  trace,
  randomised,
}: Run): Outcome {
  const phases = trace?.phases?.filter(({ saved }) => Number.isFinite(saved));
  return {
    status: "ok",
    cost: tree.cost,
    lowerBound,
    seconds: Number(seconds.toFixed(6)),
    stoppedEarly: stoppedEarly ? String(stoppedEarly) : undefined,
    saved: phases && Object.fromEntries(phases.map(({ name, saved }) => [name, saved])),
    randomised,
  };
}

/** Returns the outcome of a run that threw an error. */
export function toFailure(thrownValue: unknown): Extract<Outcome, { reason: string }> {
  const status = thrownValue instanceof InvalidAnswerError ? "invalid" : "error";
  return { status, reason: getErrorMessage(thrownValue) };
}

/**
 * Builds the rows of one instance. They are built together, because a tree or a bound that one
 * solver finds narrows the ground truth for the rows of all the others.
 */
export function buildRows(
  metadata: InstanceMetadata,
  groundTruth: GroundTruth | undefined,
  runs: readonly SolverRun[],
  familyClaim?: Claim,
): Row[] {
  let lowerBound = groundTruth?.lowerBound ?? -Infinity;
  let upperBound = Math.min(groundTruth?.upperBound ?? Infinity, familyClaim?.treeCost ?? Infinity);
  for (const { outcome } of runs) {
    if (outcome.status !== "ok") continue;
    lowerBound = Math.max(lowerBound, outcome.lowerBound);
    upperBound = Math.min(upperBound, outcome.cost);
  }
  if (lowerBound > upperBound) {
    const reason = `the ground truth is wrong: a verified tree costs ${upperBound}, below the bound ${lowerBound}. This is a bug in steiner12: please report it`;
    return runs.map(({ solver, solverSeed, permutation }) => ({
      ...metadata,
      solver,
      solverSeed,
      permutation,
      status: "error",
      reason,
    }));
  }
  const source =
    groundTruth !== undefined &&
    groundTruth.lowerBound === groundTruth.upperBound &&
    groundTruth.source;
  const instanceColumns: Partial<Row> = {
    lowerBound: Number.isFinite(lowerBound) ? lowerBound : undefined,
    upperBound: Number.isFinite(upperBound) ? upperBound : undefined,
    ...(lowerBound === upperBound && { optimum: lowerBound, optimumSource: source || "bound" }),
    claimedOptimum: familyClaim?.optimum,
    refutation:
      familyClaim && findRefutation(metadata.family, familyClaim, { lowerBound, upperBound }),
  };
  return runs.map(({ solver, solverSeed, permutation, claimedRatio, outcome }) => {
    const row = {
      solver,
      solverSeed,
      permutation,
      claimedRatio,
      ...metadata,
      ...outcome,
      ...instanceColumns,
    };
    if (outcome.status !== "ok") return row;
    const ratioUpper = computeRatio(outcome.cost, lowerBound);
    const ratio = lowerBound === upperBound ? ratioUpper : undefined;
    const hasTestableClaim = claimedRatio !== undefined && outcome.stoppedEarly === undefined;
    const claim = hasTestableClaim
      ? evaluateClaim(outcome.cost, claimedRatio, lowerBound, upperBound)
      : undefined;
    const { bestKnown } = metadata;
    const gap = bestKnown === undefined ? undefined : computeRatio(outcome.cost, bestKnown) - 1;
    return { ratio, ratioUpper, claim, gap, ...row };
  });
}

function computeRatio(cost: number, bound: number): number {
  return cost === bound ? 1 : cost / bound;
}

function evaluateClaim(
  cost: number,
  claim: number,
  lowerBound: number,
  upperBound: number,
): Row["claim"] {
  if (exceedsRatio(cost, upperBound, claim)) return "broken";
  return exceedsRatio(cost, lowerBound, claim) ? undefined : "held";
}
