import {
  getErrorMessage,
  InputError,
  type Instance,
  InvalidAnswerError,
  type Run,
  type RunSettings,
} from "@steiner12/graph";
import type { SolverSource } from "../select-solver.ts";
import type { WorkerResponse } from "./messages.ts";
import { createPolicyError, startThread } from "./threads.ts";

/** How often the calling thread polls `isInterrupted`. */
const POLL_INTERVAL_MILLISECONDS = 10;

/** Does what `runSolverAsync` does, in a worker thread that ends with the run. */
export async function runInWorker(
  source: SolverSource,
  instance: Instance,
  { isInterrupted, onProgress, ...settings }: RunSettings,
): Promise<Run> {
  const { promise, resolve, reject } = Promise.withResolvers<Run>();
  let hasSentInterrupt = false;
  const handleResponse = (response: WorkerResponse): void => {
    if ("update" in response) onProgress?.(response.update);
    else if ("error" in response) reject(restoreError(response.error, response.errorName));
    else if (hasSentInterrupt || !response.wasInterrupted) resolve(response.run);
    else reject(createPolicyError("connect-src blob:"));
  };
  // An exception from the caller's `shouldStop` or `onProgress` rejects the promise.
  const thread = startThread(
    {
      source,
      instance,
      settings,
      isInterruptible: isInterrupted !== undefined,
      reportsProgress: onProgress !== undefined,
    },
    {
      onResponse: (response) => void Promise.try(handleResponse, response).catch(reject),
      onError: reject,
    },
  );
  const pollInterrupt = (): void => {
    if (hasSentInterrupt || isInterrupted?.() !== true) return;
    hasSentInterrupt = true;
    thread.interrupt();
  };
  const timer = setInterval(
    () => void Promise.try(pollInterrupt).catch(reject),
    POLL_INTERVAL_MILLISECONDS,
  );
  try {
    return await promise;
  } finally {
    clearInterval(timer);
    thread.terminate();
  }
}

function restoreError(error: unknown, errorName: string | undefined): unknown {
  if (errorName === "InputError") return new InputError(getErrorMessage(error));
  return errorName === "InvalidAnswerError"
    ? new InvalidAnswerError(getErrorMessage(error))
    : error;
}
