import { Stars } from "@steiner12/greedy";
import type { Run } from "./run.ts";

/** Phase 2: while a star has s > 4, collapse the largest. Returns the stars that are left. */
export function collapseLargeStars(run: Run): Stars {
  run.beginPhase("phase 2");
  const stars = new Stars(run.groups);
  stars.onCollapse = run.hooks?.onCollapse;
  stars.collapseAll(5, run.timeLimit);
  run.groups.tree.endPhase("phase 2", "s-stars with s > 4");
  return stars;
}

/** Phase 3: the same for s = 4. A collapse can make a larger star, which then goes first. */
export function collapseFourStars(run: Run, stars: Stars): void {
  run.beginPhase("phase 3");
  stars.collapseAll(4, run.timeLimit);
  run.groups.tree.endPhase("phase 3", "4-stars");
}
