export { StreamSetupError } from "../system/descriptors.ts";
export { fingerprintModule, type CodeSnapshot } from "./fingerprint.ts";
export {
  getSolverIdentity,
  listSolvers,
  type LoadedSolver,
  loadSolver,
  loadSolvers,
  createSolverSnapshot,
  type SolverIdentity,
} from "./load.ts";
export {
  isBuiltInSolver,
  listSolverNames,
  requireSingleSolver,
  type OpenSolver,
  openSolver,
} from "./open.ts";
export { hashInput, type InputRecord, MISSING_INPUT } from "./inputs.ts";
export { findFiles } from "./patterns.ts";
export { ProgramTimeoutError } from "./program.ts";
