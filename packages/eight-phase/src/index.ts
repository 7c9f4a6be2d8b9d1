export {
  eightPhase,
  type EightPhaseObservation,
  type EightPhaseOptions,
  observeEightPhase,
} from "./eight-phase.ts";
export type { TreeCollapse } from "./search/tree-collapser.ts";
