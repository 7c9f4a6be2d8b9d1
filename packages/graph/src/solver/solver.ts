import type { EdgeList } from "../structures/adjacency.ts";
import type { ReadonlyInt32Array } from "../structures/arrays.ts";
import type { Instance } from "../instance.ts";
import type { Options, OptionSpec, OptionSpecs } from "../options.ts";
import type { Random } from "../random.ts";

/** What every algorithm implements, built in or not. `Values` is the type of its options' values. */
export interface Solver<
  Returned extends Answer | Promise<Answer> = Answer | Promise<Answer>,
  Values extends Options = Options,
> {
  readonly name: string;
  readonly description?: string;
  readonly options?: { readonly [Key in keyof Values]: OptionSpec };
  /** The maximum that cost / optimum can be in a run that is not stopped early. */
  readonly claimedRatio?: number | RatioFunction<Values>;
  /** Whether it can go on for long, improving its answer, and so is worth interrupting. */
  readonly anytime?: boolean;
  solve(instance: Instance, context: Context<Values>): Returned;
}

/** It is declared as a method, so that a solver with typed options is assignable to `Solver`. */
type RatioFunction<Values> = { getRatio(options: Values): number | undefined }["getRatio"];

type OptionType<Spec extends OptionSpec> = Spec extends { choices: readonly string[] }
  ? Spec["choices"][number]
  : Spec["default"] extends number
    ? number
    : Spec["default"] extends boolean
      ? boolean
      : string;

/** The types of the options that `Specs` declares: their `choices`, or the type of their default. */
export type OptionValues<Specs extends OptionSpecs> = {
  readonly [Key in keyof Specs]: OptionType<Specs[Key]>;
};

/** Returns `solver` unchanged, and makes TypeScript type `context.options` from `solver.options`. */
export function defineSolver<
  Returned extends Answer | Promise<Answer>,
  const Specs extends OptionSpecs = Record<never, never>,
>(
  solver: Omit<Solver<Returned, NoInfer<OptionValues<Specs>>>, "options"> & { options?: Specs },
): Solver<Returned, OptionValues<Specs>> {
  return solver;
}

/** What a solver gets besides the instance. */
export interface Context<Values extends Options = Options> {
  /** These have been checked against the solver's `options`, and the defaults are filled in. */
  readonly options: Values;
  readonly seed: number;
  readonly random: Random;
  /** When to stop, on the clock of `Date.now()`. It is Infinity if there is no time limit. */
  readonly deadline: number;
  /** Whether the deadline has passed or the user has interrupted. It reads the clock. */
  readonly shouldStop: () => boolean;
  readonly progress: (update: Progress) => void;
}

/** What a solver may report while it runs. */
export interface Progress {
  readonly message?: string;
  /** The cost of the best tree so far. */
  readonly cost?: number;
  readonly lowerBound?: number;
}

/**
 * What a solver returns: either the non-terminals to use, or all pairs of its tree, non-edges
 * included. It never states a cost, because the harness works that out.
 */
export type Answer = (
  { readonly steinerNodes: Iterable<number> } | { readonly edges: EdgeList }
) & {
  /** Only a built-in solver's bound is trusted, since a bare number cannot be verified. */
  readonly lowerBound?: number;
  /** If the deadline or an interrupt ended the run, this names the interrupted stage, as in "phase 5". */
  readonly stoppedEarly?: string;
  readonly trace?: Trace;
};

/** How a tree was built. It refers to the answer's edges, which are in the order taken. */
export interface Trace {
  readonly phases: readonly Phase[];
  /** For each collapse, the number of edges in the tree after it. */
  readonly collapseEnds: ReadonlyInt32Array;
}

/** What one phase of an algorithm has added to the tree. */
export interface Phase {
  /** As in "phase 4" or "finish". */
  readonly name: string;
  /** What it collapses, as in "a maximum set of 3-stars". */
  readonly description: string;
  /** How many pieces it collapsed. A piece is a star, a comet, or a single pair between two groups. */
  readonly collapses: number;
  readonly edges: number;
  /** A tree of non-edges alone costs 2(|R| − 1). This is how much of that cost the phase saved. */
  readonly saved: number;
}

/** The ratio that a solver claims with these options, or undefined if it claims none. */
export function getClaimedRatio(solver: Solver, options: Options): number | undefined {
  const claim = solver.claimedRatio;
  return typeof claim === "function" ? claim(options) : claim;
}
