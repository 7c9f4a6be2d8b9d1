export { improveSteinerNodes } from "./improve.ts";
export { localSearch } from "./local-search.ts";
export { type InitialSolution, findInitialSolution } from "./initial-solution.ts";
export { buildFullCore, type Core, fromCore } from "./core.ts";
export { LabelledComponents } from "./labelled-components.ts";
export { Subgraph } from "./subgraph.ts";
