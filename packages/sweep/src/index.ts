export { findBaseDir, recordDirectory } from "./base-dir.ts";
export { TruncatedList } from "./truncated-list.ts";
export { LocalExecutor } from "./executor.ts";
export type { SweepSummary } from "./write-results.ts";
export type { DerivedFiles, Harness, Modules, Wrapper } from "./harness.ts";
export { hashFile, hashInstance, hashValues } from "./hashes.ts";
export { readFileSource } from "./instances.ts";
export { Journal } from "./journal.ts";
export { buildInstanceRows } from "./journal-rows.ts";
export { lockDirectory } from "./lock.ts";
export { readManifest } from "./manifest.ts";
export { mergeSweeps } from "./merge.ts";
export { getCurrentOrigin } from "./origin.ts";
export { type GridInstance, iterateInstances, type PlannedRun } from "./grid-instance.ts";
export { applyPermutationWithNames } from "./permutation.ts";
export { computeBuildFingerprint, createPlan, getParameterSetName, SINGLE_SHARD } from "./plan.ts";
export { buildRows, type Outcome, type Row } from "./row.ts";
export { formatTable, readRuns, writeRuns } from "./runs-csv.ts";
export { runPendingSteps } from "./pending-steps.ts";
export {
  type ParameterSet,
  type Description,
  type Failure,
  type Manifest,
  originSchema,
  type Origin,
  type Plan,
  type PlannedSolver,
  recordedDirectorySchema,
  resultSchema,
  type Result,
  type Shard,
  type Source,
  stepSchema,
  type Step,
} from "./schemas.ts";
export {
  createTransientFailure,
  executeStep,
  type Executor,
  getSourceFile,
  isFailure,
} from "./steps.ts";
export { executeSweep, type SweepSettings } from "./sweep.ts";
export { readBestKnownTable } from "./sweep-file/best-known.ts";
export { FamilyPlanner } from "./sweep-file/families.ts";
export { identifySweepCode } from "./sweep-file/read.ts";
