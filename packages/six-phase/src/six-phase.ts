import {
  type Answer,
  type Context,
  Groups,
  InputError,
  type Instance,
  type Solver,
} from "@steiner12/graph";
import { Hooks, type Observer } from "./observer.ts";
import { collapseTerminalEdges } from "./phase-1-terminal-edges.ts";
import { collapseFourStars, collapseLargeStars } from "./phase-2-3-large-stars.ts";
import { chooseThreeStars } from "./phase-4-three-stars.ts";
import {
  DEFAULT_STEPS,
  STEPS_OPTION,
  VARIANT_NAMES,
  replaceWithComets,
  type Phase5Settings,
  type Phase5Variant,
} from "./phase-5-replace-with-comets.ts";
import { collapseByCostIndex } from "./phase-6-least-cost-index.ts";
import { Run, type RunContext } from "./run.ts";

/** The values of the options of `six-phase`. */
export type SixPhaseOptions = { phase5: Phase5Variant; steps: number; finished: boolean };

/** This is section 4 of the paper, with one line for each phase. */
function solveSixPhase(
  instance: Instance,
  context: Context<SixPhaseOptions>,
  observer?: Observer,
): Answer {
  const settings = getPhase5Settings(context.options);
  const run = createRun(instance, context, observer);

  collapseTerminalEdges(run); // 1. Edges between terminals.
  const stars = collapseLargeStars(run); // 2. s-stars with s > 4.
  collapseFourStars(run, stars); // 3. s-stars with s = 4.
  const threeStars = chooseThreeStars(run); // 4. A maximum set of 3-stars.
  replaceWithComets(run, stars, threeStars, settings); // 5. (1,3)-comets.
  collapseByCostIndex(run, stars); // 6. Stars and comets, least cost index first.

  return run.finishTree();
}

/** Starts a run with each terminal in a group of its own. */
export function createRun(instance: Instance, context: RunContext, observer?: Observer): Run {
  const groups = new Groups(instance);
  return new Run(groups, context, observer && new Hooks(groups, observer));
}

/** A plug-in may call `solve` with a context of its own, in which the defaults are not filled in. */
export function getPhase5Settings({
  phase5 = "exchange",
  steps = DEFAULT_STEPS,
  finished = false,
}: Partial<SixPhaseOptions>): Phase5Settings {
  const hasSteps = steps !== DEFAULT_STEPS;
  if (phase5 !== "exchange" && (hasSteps || finished)) {
    const option = hasSteps ? "steps" : "finished";
    throw new InputError(`six-phase: ${option} is only for phase5=exchange, not ${phase5}`);
  }
  if (hasSteps && finished) throw new InputError("six-phase: give steps or finished, not both");
  return { variant: phase5, steps: finished ? Infinity : steps };
}

/**
 * The Six-Phase algorithm.
 *
 * Source: Berman, Karpinski and Zelikovsky, "1.25 Approximation Algorithm for the Steiner Tree
 * Problem with Distances One and Two", preprint, 2008, section 4.
 *
 * Guarantee: 5/4 with `phase5=exchange`, at any `steps`, by docs/proof.md. That proof is this
 * project's own and has not been refereed. The other variants of phase 5 can exceed 5/4.
 *
 * Time: about linear in practice. docs/algorithms.md lists the exceptions.
 *
 * Tested by checking the proof's conditions (A) to (D) on its trace by brute force, and against the
 * costs that every tie-break can reach.
 */
export const sixPhase: Solver<Answer, SixPhaseOptions> = {
  name: "six-phase",
  description: "Stars, a maximum forest of 3-stars, then comets",
  options: {
    phase5: {
      default: "exchange",
      choices: VARIANT_NAMES,
      description: "when a 3-star is replaced with a (1,3)-comet",
    },
    steps: STEPS_OPTION,
    finished: { default: false, description: "no limit on that search, which can be quadratic" },
  },
  claimedRatio: ({ phase5 }) => (phase5 === "exchange" ? 5 / 4 : undefined),
  solve: (instance, context) => solveSixPhase(instance, context),
};

/**
 * Returns `sixPhase` with an observer, which receives each choice and its runner-up, phase 4's forest
 * and phase 5's replacements. The tree is the same. Finding the runners-up takes quadratic time, so
 * this is for instances that are small enough to draw.
 */
export function observeSixPhase(observer: Observer): Solver<Answer, SixPhaseOptions> {
  return { ...sixPhase, solve: (instance, context) => solveSixPhase(instance, context, observer) };
}
