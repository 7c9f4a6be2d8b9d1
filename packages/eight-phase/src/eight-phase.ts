import type { Answer, Context, Instance, Solver } from "@steiner12/graph";
import {
  chooseThreeStars,
  collapseByCostIndex,
  collapseFourStars,
  collapseLargeStars,
  collapseTerminalEdges,
  createRun,
  getPhase5Settings,
  type Observation,
  replaceWithComets,
  STEPS_OPTION,
} from "@steiner12/six-phase";
import { collapseClusters } from "./phase-3b-clusters.ts";
import { collapseLongComets } from "./phase-7-long-comets.ts";
import type { TreeCollapse } from "./search/tree-collapser.ts";

/** The values of the options of `eight-phase`. */
export type EightPhaseOptions = { steps: number };

export type EightPhaseObservation = Observation | TreeCollapse;
type Observer = (observation: EightPhaseObservation) => void;

/** This is Six-Phase with the phases 3b and 7 added, with one line for each phase. */
function solveEightPhase(
  instance: Instance,
  context: Context<EightPhaseOptions>,
  observer?: Observer,
): Answer {
  const settings = getPhase5Settings({ steps: context.options.steps });
  const run = createRun(instance, context, observer);

  collapseTerminalEdges(run); // 1. Edges between terminals.
  const stars = collapseLargeStars(run); // 2. s-stars with s > 4.
  collapseFourStars(run, stars); // 3. s-stars with s = 4.
  collapseClusters(run, stars, observer); // 3b. Clusters of 3-stars.
  const threeStars = chooseThreeStars(run); // 4. A maximum set of 3-stars.
  replaceWithComets(run, stars, threeStars, settings); // 5. (1,3)-comets.
  collapseByCostIndex(run, stars); // 6. Stars and comets, least cost index first.
  collapseLongComets(run, stars, observer); // 7. Long comets.

  return run.finishTree();
}

/**
 * The Eight-Phase algorithm.
 *
 * Source: this project. docs/eight-phase.md describes it.
 *
 * Guarantee: 5/4 − 10⁻⁸ at any `steps`. Coq checks the proof, which has not been peer-reviewed.
 *
 * Time: that of Six-Phase, plus about linear time for the two further phases.
 *
 * Tested by replaying its trace, and checking each collapse of the phases 3b and 7 and their stop
 * conditions against exhaustive search.
 */
export const eightPhase: Solver<Answer, EightPhaseOptions> = {
  name: "eight-phase",
  description: "Six-Phase, plus clusters of 3-stars and long comets",
  options: { steps: STEPS_OPTION },
  claimedRatio: 1.249_999_99,
  solve: (instance, context) => solveEightPhase(instance, context),
};

/**
 * Returns `eightPhase` with an observer, which receives Six-Phase's observations and each cluster and
 * long comet. The tree is the same, but the run takes quadratic time.
 */
export function observeEightPhase(observer: Observer): Solver<Answer, EightPhaseOptions> {
  return {
    ...eightPhase,
    solve: (instance, context) => solveEightPhase(instance, context, observer),
  };
}
