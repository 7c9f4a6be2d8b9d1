// The toolkit uses these functions to run phase 5 or 6 alone, on a partial solution that its
// user has built.
import type { Groups } from "@steiner12/graph";
import type { Stars } from "@steiner12/greedy";
import { listThreeStars } from "./phase-4-three-stars.ts";
import { DEFAULT_STEPS, replaceWithComets } from "./phase-5-replace-with-comets.ts";
import { collapseByCostIndex } from "./phase-6-least-cost-index.ts";
import { Run, type RunContext } from "./run.ts";

/**
 * Runs phase 5 on a forest of 3-stars, given by its centres, and collapses the result. No star may
 * have s > 3, and for `exchange` the forest must be maximum.
 */
export function runPhase5(
  groups: Groups,
  stars: Stars,
  { centres, variant }: { readonly centres: Iterable<number>; readonly variant: string },
  context: RunContext,
): void {
  const run = new Run(groups, context);
  const threeStars = listThreeStars(run);
  const isChosen = new Uint8Array(groups.instance.nodeCount);
  for (const centre of centres) isChosen[centre] = 1;
  threeStars.isChosen.set(threeStars.centres.map((centre) => isChosen[centre]));
  replaceWithComets(run, stars, threeStars, { variant, steps: DEFAULT_STEPS });
}

/** Collapses stars and comets, least cost index first, while that index is below 1. */
export function runPhase6(groups: Groups, stars: Stars, context: RunContext): void {
  collapseByCostIndex(new Run(groups, context), stars);
}
