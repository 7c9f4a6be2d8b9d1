import type { Instance, Progress, Run, RunSettings } from "@steiner12/graph";
import type { SolverSource } from "../select-solver.ts";

/** The one message that a worker receives, together with its `interruptChannel`. */
export interface WorkerRequest {
  readonly source: SolverSource;
  readonly instance: Instance;
  readonly settings: Omit<RunSettings, "isInterrupted" | "onProgress">;
  readonly isInterruptible: boolean;
  readonly reportsProgress: boolean;
}

/** A worker sends any number of updates, and then a run or an error. */
export type WorkerResponse =
  | { readonly update: Progress }
  | { readonly run: Run; readonly wasInterrupted: boolean }
  // A message keeps the class of only the language's own errors, so the name is sent separately.
  | { readonly error: unknown; readonly errorName?: string };
