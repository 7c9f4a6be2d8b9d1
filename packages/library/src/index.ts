// What `steiner12` exports.
export {
  type Answer,
  type Context,
  defineSolver,
  type Family,
  InputError,
  type Instance,
  InvalidAnswerError,
  type Phase,
  type Progress,
  type Solver,
} from "@steiner12/graph";
export type { GraphologyGraph, NodeLinkGraph, PlainGraph } from "./graphs/types.ts";
export type { AsyncSolveOptions, BoundOptions, SolveOptions } from "./options.ts";
export type { SolveResult } from "./result.ts";
export { lowerBound, solve } from "./solve.ts";
export { solveAsync } from "./solve-async.ts";
export { builtInSolvers } from "./solvers.ts";
