export { SolverFailure } from "../target/solver-failure.ts";
export { permuteNodes, type PermuteResult } from "./permute.ts";
