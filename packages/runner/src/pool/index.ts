export { WorkerExitError, SolverError } from "./errors.ts";
export { WorkerPool } from "./pool.ts";
export { type IdentifySolvers, type IdentifyFamily, withCodeInspector } from "./code-inspector.ts";
