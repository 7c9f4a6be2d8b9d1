import { resolve } from "node:path";
import { LAYOUT_KEYS } from "@steiner12/formats";
import type {
  Failure,
  FileParameterSet,
  FileSource,
  Origin,
  ParameterSet,
  Plan,
  Result,
  Shard,
  Source,
  Step,
  Task,
} from "./schemas.ts";

/** A store holds results under the keys of their steps. The journal is one. */
export interface Store {
  get(key: string): Result | undefined;
  append(key: string, result: Result): void;
}

/** An executor executes steps, in this machine's processes or on the workers of a queue. */
export interface Executor {
  /** The number of batches that it accepts at once. */
  readonly concurrency: number;
  /** The approximate number of steps in a batch. */
  readonly batchSize: number;
  /** The other machines that have executed steps. */
  readonly origins?: Iterable<Origin>;
  /** The sweep sets this to a function that prints a line without corrupting the progress bar. */
  log?: (line: string) => void;
  /** Executes a non-empty prefix of `steps`, and reports each result in order. */
  execute(steps: readonly Step[], onResult: (result: Result) => void): Promise<void>;
  close(): Promise<void>;
}

/** A plan, with the results that exist for it. */
export interface SweepState {
  readonly plan: Plan;
  readonly shard?: Shard;
  readonly baseDir: string;
  readonly store: Store;
  readonly retryFailed?: boolean;
}

export function executeStep(executor: Executor, step: Step): Promise<Result> {
  const { promise, resolve: onResult, reject } = Promise.withResolvers<Result>();
  executor.execute([step], onResult).catch(reject);
  return promise;
}

/** Returns a run's step with other settings, and any other step unchanged. */
export function withRunSettings(step: Step, settings: Partial<Task<"run">>): Step {
  return step.task.kind === "run" ? { ...step, task: { ...step.task, ...settings } } : step;
}

/** Returns what a worker needs to read the file: its absolute path, its hash and its options. */
export function toFileSource(parameterSet: FileParameterSet, baseDir: string): FileSource {
  const { path, fileHash, unitWeights } = parameterSet;
  return { ...getReadOptions(parameterSet), path: resolve(baseDir, path), fileHash, unitWeights };
}

/**
 * Returns the options for reading a file, other than `unitWeights`. Their order is part of the keys
 * of stored steps, so it must not change.
 */
export function getReadOptions(
  source: FileSource,
): Omit<FileSource, "path" | "fileHash" | "unitWeights"> {
  const { columns, undirected, terminals } = source;
  const layout = Object.fromEntries(LAYOUT_KEYS.map((key) => [key, source[key]]));
  return { columns, undirected, terminals, ...layout };
}

/** Returns the file that an instance is read or built from, if there is one. */
export function getSourceFile(
  source: Source | ParameterSet,
): Pick<FileSource, "path" | "fileHash"> | undefined {
  return "path" in source ? source : source.file;
}

/** Lists the files that a plug-in read to produce `result`. See `InputRecord`. */
export function getInputs(result: Result): [path: string, hash: string][] {
  return result.status === "bounded" ? [] : Object.entries(result.inputs ?? {});
}

/** Whether the step ended in an error, a timeout or an invalid tree. */
export function isFailure(result: Result): result is Failure {
  return "reason" in result;
}

/** Returns a failure whose cause is external to the step, so that the next sweep retries it. */
export function createTransientFailure(reason: string): Failure {
  return { status: "error", reason, transient: true };
}

/**
 * Describes the part of a result that the same step must give on any machine. It returns undefined
 * if the result depends on the clock or on an external failure.
 */
export function describeDeterministicPart(result: Result): string | undefined {
  if (isFailure(result)) {
    return result.transient || result.status === "timeout" ? undefined : result.status;
  }
  if (result.status === "described") return `content ${result.hash}`;
  if (result.status === "ok") return result.stoppedEarly ? undefined : `cost ${result.cost}`;
  return result.lowerBound === result.upperBound ? `optimum ${result.lowerBound}` : undefined;
}
