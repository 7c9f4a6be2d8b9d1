import type { Stars } from "@steiner12/greedy";
import { Comets } from "./phase-6/comets.ts";
import type { Run } from "./run.ts";

/**
 * Phase 6: while some star or comet has cost index below 1, collapse one with the least index.
 * A star with s ≥ 3 beats or equals every comet, so comets are looked for only when there is none.
 */
export function collapseByCostIndex(run: Run, stars: Stars): void {
  const { groups, timeLimit } = run;
  run.beginPhase("phase 6");
  stars.collapseAll(3, timeLimit);
  const comets = new Comets(groups, timeLimit);
  comets.onCollapse = run.hooks?.onCollapse;
  while (comets.collapseBest()) {
    stars.propagateCollapse(timeLimit);
    do comets.recordUpdatedNodes();
    while (stars.collapseLargest(3, timeLimit));
  }
  groups.tree.endPhase("phase 6", "stars and comets of cost index below 1");
}
