import type { Groups, OptionSpec } from "@steiner12/graph";
import type { Stars } from "@steiner12/greedy";
import type { ThreeStars } from "./three-stars.ts";
import { runBarePass } from "./phase-5/bare-pass.ts";
import { runExchange } from "./phase-5/exchange.ts";
import { runExtend } from "./phase-5/extend.ts";
import { planBatchReplacement } from "./phase-5/batch-replace.ts";
import { runSwap } from "./phase-5/swap.ts";
import { Phase5State } from "./phase-5/state.ts";
import type { Run } from "./run.ts";

/** These steps finish `exchange` on a few hundred 3-stars, in about a tenth of a second. */
export const DEFAULT_STEPS = 100_000;

export const STEPS_OPTION: OptionSpec = {
  default: DEFAULT_STEPS,
  integer: true,
  min: 0,
  description: "the step limit of the search of exchange; the ratio holds for any value",
};

export type Phase5Variant = "none" | "extend" | "swap" | "exchange";

export interface Phase5Settings {
  readonly variant: string;
  /** The maximum number of steps that `exchange` may spend on deciding candidates one by one. */
  readonly steps: number;
}

type Variant = (state: Phase5State, run: Run, steps: number) => void;

/**
 * The preprint does not say when a comet may replace a 3-star, so there are four variants.
 * docs/algorithms.md defines them.
 */
const VARIANTS: Record<string, Variant | undefined> = {
  none: undefined,
  extend: (state, run) => runExtend(state, run.timeLimit),
  swap(state, run) {
    runExtend(state, run.timeLimit);
    run.runSearch((searchLimit) => runSwap(state, searchLimit));
  },
  exchange(state, run, steps) {
    const plannedComets = run.runSearch((searchLimit) =>
      planBatchReplacement(state, steps, searchLimit),
    );
    runExtend(state, run.timeLimit, plannedComets);
    run.runSearch((searchLimit) => {
      const isFinished = runExchange(state, steps, searchLimit);
      if (!isFinished) runBarePass(state, searchLimit);
    });
  },
};

/** The values that the option `phase5` can take. */
export const VARIANT_NAMES: readonly string[] = Object.keys(VARIANTS);

/**
 * Phase 5: replace 3-stars with (1,3)-comets. Then collapse all chosen pieces, even in a stopped
 * run, each with its own edges, before collapsing any new edge between groups.
 */
export function replaceWithComets(
  run: Run,
  stars: Stars,
  threeStars: ThreeStars,
  { variant, steps }: Phase5Settings,
): void {
  const { groups } = run;
  run.beginPhase("phase 5");
  const runVariant = VARIANTS[variant];
  const canReplace =
    runVariant &&
    threeStars.centres.length > 0 &&
    !run.timeLimit.isReachedAfter(threeStars.centres.length);
  const reportProgress = (message: string): void => run.reportProgress(message);
  const state = canReplace
    ? new Phase5State(groups, threeStars, run.timeLimit, reportProgress)
    : undefined;
  if (state && state.candidates.count > 0) runVariant?.(state, run, steps);
  run.hooks?.onPhase5End(threeStars, state);

  const { isChosen } = state ?? threeStars;
  for (let star = 0; star < isChosen.length; star++) {
    if (isChosen[star] === 0) continue;
    joinCentre(groups, threeStars, star);
    groups.tree.endCollapse();
  }
  groups.tree.endPhase("phase 4", "the 3-stars of a maximum set that phase 5 kept");

  if (state) collapseComets(groups, threeStars, state);
  stars.propagateCollapse(run.timeLimit);
  groups.tree.endPhase("phase 5", "(1,3)-comets, and new edges between groups");
}

function collapseComets(groups: Groups, threeStars: ThreeStars, state: Phase5State): void {
  const { candidates, comets } = state;
  for (let i = 0; i < comets.length; i++) {
    const comet = comets.items[i];
    const fork = candidates.getFork(comet);
    const centre = joinCentre(groups, threeStars, candidates.stars[comet]);
    groups.joinNodes(centre, fork);
    groups.joinNodes(fork, candidates.getEndpoint(comet, 0));
    groups.joinNodes(fork, candidates.getEndpoint(comet, 1));
    groups.tree.endCollapse();
  }
}

function joinCentre(groups: Groups, { centres, endpoints }: ThreeStars, star: number): number {
  for (let i = 0; i < 3; i++) groups.joinNodes(endpoints[3 * star + i], centres[star]);
  return centres[star];
}
