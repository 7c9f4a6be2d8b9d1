import type { Run } from "./run.ts";

/** Phase 1: collapse the edges between terminals. */
export function collapseTerminalEdges(run: Run): void {
  run.beginPhase("phase 1");
  run.groups.collapseTerminalEdges(run.timeLimit);
  run.groups.tree.endPhase("phase 1", "edges between terminals");
}
