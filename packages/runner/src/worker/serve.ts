import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { InputError, InvalidAnswerError, getErrorMessage } from "@steiner12/graph";
import { getWorkerFile } from "../package-root/index.ts";
import type { TaskReply, TaskRequest, Tasks } from "../pool/messages.ts";
import { Watchdog } from "../pool/watchdog.ts";

/**
 * The watchdog of this worker. A thread is watched from its pool's thread, and a process from a
 * second thread of its own.
 */
export const watchdog: Watchdog = new Watchdog(parentPort ? workerData : undefined);

/** Runs the pool's tasks, one at a time, until the pool terminates this worker. */
export async function serveTasks(tasks: Tasks): Promise<never> {
  if (parentPort) redirectOutput();
  else await startWatchdogThread();
  for (let reply: TaskReply = { kind: "result" }; ;) {
    // We do not listen for messages during a task. So if a solver waits for a promise that can
    // never settle, its thread has nothing left to do and ends, where it would otherwise hang.
    const nextRequest = parentPort ? once(parentPort, "message") : once(process, "message");
    void sendReply(reply);
    const [{ task, input }] = (await nextRequest) as [TaskRequest];
    try {
      reply = { kind: "result", value: await tasks[task](input as never) };
    } catch (error) {
      reply = {
        kind: error instanceof InputError ? "input-error" : "error",
        message: formatError(error),
      };
    }
  }
}

/** Sends a notification to the task's caller. Once this resolves, no crash can lose it. */
export function sendNotification(value: unknown): Promise<unknown> {
  return sendReply({ kind: "notification", value });
}

/** Asks the pool to replace this worker, without failing the task. The promise never settles. */
export function recycleWorker(message: string): Promise<never> {
  return new Promise(() => void sendReply({ kind: "recycle", message }));
}

function sendReply(reply: TaskReply): Promise<unknown> {
  if (parentPort) return Promise.resolve(parentPort.postMessage(reply));
  // The watchdog kills a run's programs before this process, so the run might still answer. The
  // pool would then attribute the exit of the process to the next run.
  if (watchdog.isTerminating) return new Promise(() => {});
  return new Promise((resolve) => process.send?.(reply, undefined, undefined, resolve));
}

async function startWatchdogThread(): Promise<void> {
  const data = { parent: process.ppid, memory: watchdog.memory };
  await once(new Worker(getWorkerFile("watchdog"), { workerData: data }), "message");
  if (!process.connected) process.exit();
}

/**
 * Sends whatever a solver prints to the pool, which writes it to standard error. Standard output is
 * kept for results, and a thread's own streams would show nothing until the solver returned.
 */
function redirectOutput(): void {
  const writeOutput = (text: string | Uint8Array, ...rest: unknown[]): boolean => {
    void sendReply({ kind: "output", text });
    const callback = rest.at(-1);
    if (typeof callback === "function") process.nextTick(callback);
    return true;
  };
  process.stdout.write = writeOutput;
  process.stderr.write = writeOutput;
}

/** Returns an error's message, with the innermost line of the plug-in's own code that led to it. */
function formatError(error: unknown): string {
  if (error instanceof InputError) return error.message;
  if (error instanceof InvalidAnswerError) return `its answer is invalid: ${error.message}`;
  const bundleUrl = new URL(".", import.meta.url).href;
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  const locations = stack.match(
    /(?<=^ +at (?:.*\(|async )?)(?:file:|\/|\w:\\).*:\d+(?=:\d+\)?$)/gm,
  );
  const location = locations?.find((candidate) => !candidate.startsWith(bundleUrl));
  if (location === undefined) return getErrorMessage(error);
  return `${getErrorMessage(error)} (at ${location.startsWith("file:") ? fileURLToPath(location) : location})`;
}
