export type { Forest, Observation, Replacements } from "./observer.ts";
export { VARIANT_NAMES } from "./phase-5-replace-with-comets.ts";
export { runPhase5, runPhase6 } from "./single-phases.ts";
export { observeSixPhase, sixPhase, type SixPhaseOptions } from "./six-phase.ts";

// The package eight-phase runs these phases, with two more between them.
export { collapseTerminalEdges } from "./phase-1-terminal-edges.ts";
export { collapseFourStars, collapseLargeStars } from "./phase-2-3-large-stars.ts";
export { chooseThreeStars } from "./phase-4-three-stars.ts";
export { replaceWithComets, STEPS_OPTION } from "./phase-5-replace-with-comets.ts";
export { collapseByCostIndex } from "./phase-6-least-cost-index.ts";
export type { Run } from "./run.ts";
export { createRun, getPhase5Settings } from "./six-phase.ts";
