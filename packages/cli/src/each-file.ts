import { constants } from "node:os";
import { type TaskControls, SolverError } from "@steiner12/runner/solve";
import { catchInterrupt } from "@steiner12/runner/system";
import type { ReadResult } from "@steiner12/formats";
import type { Progress } from "@steiner12/graph";
import { checkStandardInput, type InputFlags, readInput, getInputLabel } from "./input.ts";
import { reportFailure, reportError } from "./output.ts";

/** A run that ends within this delay shows no progress, and never loads that code. */
const PROGRESS_DELAY_MS = 250;

/** Processes one instance and prints the result. Returns false if nobody reads the output. */
export type FileHandler = (
  file: string,
  readResult: ReadResult,
  signal: AbortSignal,
) => Promise<boolean>;

/**
 * Reads each file in turn and passes it to `handleFile`. A file that fails gets a message, and the others
 * are still processed. The first SIGINT or SIGTERM asks `handleFile` to return its current result. A
 * second signal, or one that comes while `handleFile` is not running, ends the process.
 */
export async function forEachFile(
  files: string[],
  flags: InputFlags,
  handleFile: FileHandler,
  preloadedInput?: ReadResult,
): Promise<void> {
  checkStandardInput(files, flags);
  let isHandlerRunning = false;
  const interrupt = catchInterrupt(() => isHandlerRunning);

  for (const [index, file] of files.entries()) {
    if (interrupt.aborted) {
      const status = 128 + constants.signals[interrupt.reason as NodeJS.Signals];
      return reportFailure(`interrupted before ${file}: ${files.length - index} not done`, status);
    }
    try {
      const readResult = preloadedInput ?? (await readInput(file, flags));
      isHandlerRunning = true;
      if (!(await handleFile(file, readResult, interrupt))) return;
    } catch (error) {
      if (error instanceof SolverError)
        reportFailure(`${file}: the solver failed: ${error.message}`, 1);
      else reportError(error);
    } finally {
      isHandlerRunning = false;
    }
  }
}

/** Shows the cost and the bound on standard error while a long job runs. */
export async function withProgress<Result>(
  file: string,
  job: (onNotification: TaskControls["onNotification"]) => Promise<Result>,
): Promise<Result> {
  let latestProgress: Progress = {};
  let display: { setStatus(text: string): void; stop(): void } | undefined;
  let isRunning = true;
  const showProgress = (update: Progress): void => {
    const { message, cost, lowerBound } = (latestProgress = { ...latestProgress, ...update });
    const parts = [cost && `cost ${cost}`, lowerBound && `lower bound ${lowerBound}`, message];
    display?.setStatus(parts.filter(Boolean).join(", "));
  };
  const startDisplay = async (): Promise<void> => {
    const { startProgress } = await import("@steiner12/runner/progress");
    if (isRunning) display = startProgress(getInputLabel(file));
    showProgress({});
  };
  const timer = setTimeout(() => void startDisplay(), PROGRESS_DELAY_MS);
  return job(showProgress).finally(() => {
    isRunning = false;
    clearTimeout(timer);
    display?.stop();
  });
}
