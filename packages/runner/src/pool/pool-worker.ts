import { fork } from "node:child_process";
import { totalmem } from "node:os";
import { Worker } from "node:worker_threads";
import { InputError, getErrorMessage } from "@steiner12/graph";
import { getWorkerFile } from "../package-root/index.ts";
import { wasKilledExternally } from "../system/processes.ts";
import { WorkerExitError, SolverError } from "./errors.ts";
import { VIOLATION_PIPE_FD, type TaskReply, type TaskRequest } from "./messages.ts";
import { type LimitViolation, Watchdog } from "./watchdog.ts";

export interface WorkerOptions {
  /** The NAME of a `NAME.worker.ts` that calls `serveTasks`. */
  readonly worker: string;
  /**
   * A thread starts sooner and can share memory. A process isolates a crash, and all of its memory
   * can be limited.
   */
  readonly isolation: "thread" | "process";
  /** The limit of a thread's heap. */
  readonly heapMegabytes?: number;
}

export interface TaskControls<Notification> {
  /** Interrupts the solver in a thread, which then returns its best tree so far. */
  readonly signal?: AbortSignal;
  /** Receives each value that the task passes to `sendNotification`. */
  readonly onNotification?: (notification: Notification) => void;
}

const START_TIMEOUT_SECONDS = 30;

/** A thread or a process that runs one task at a time. An idle thread does not keep Node alive. */
export class PoolWorker {
  /** Resolves once the worker can take a task, and rejects if it ends before that. */
  readonly ready: Promise<unknown>;
  isUsed = false;
  private exitError?: WorkerExitError;
  private onReply: (reply: TaskReply | Error) => void = () => {};
  private readonly thread?: { readonly worker: Worker; readonly watchdog: Watchdog };
  private readonly channel: { send(request: TaskRequest): void; kill(): Promise<unknown> };

  constructor({ worker: name, isolation, heapMegabytes }: WorkerOptions) {
    const timeoutMessage = `the worker did not start within the timeout of ${START_TIMEOUT_SECONDS} s`;
    const timer = setTimeout(
      () => void this.terminate("crash", timeoutMessage),
      1000 * START_TIMEOUT_SECONDS,
    );
    this.ready = this.waitForReply().finally(() => clearTimeout(timer));
    if (isolation === "process") {
      this.channel = this.startProcess(getWorkerFile(name));
      return;
    }
    const watchdog = new Watchdog();
    const worker = new Worker(getWorkerFile(name), {
      workerData: watchdog.memory,
      resourceLimits: { maxOldGenerationSizeMb: heapMegabytes },
      // Otherwise Node would close a program's pipes again when the thread ends, although their
      // sockets have closed them already.
      trackUnmanagedFds: false,
    });
    worker.on("message", (reply: TaskReply) => this.handleReply(reply));
    worker.on("error", (error) => void this.terminate("crash", getErrorMessage(error)));
    worker.on("exit", () => void this.terminate("crash", "it ended without an answer"));
    this.thread = { worker, watchdog };
    this.channel = {
      send: (request) => worker.postMessage(request),
      kill: () => worker.terminate(),
    };
  }

  get isAlive(): boolean {
    return this.exitError === undefined;
  }

  /** Runs one task on the worker, and returns its result. */
  async runTask<Notification>(
    request: TaskRequest,
    { signal, onNotification }: TaskControls<Notification>,
  ): Promise<unknown> {
    if (this.exitError) throw this.exitError;
    const { worker, watchdog } = this.thread ?? {};
    const forwardInterrupt = (): void => {
      if (watchdog) watchdog.isInterrupted = signal?.aborted === true;
    };
    forwardInterrupt();
    signal?.addEventListener("abort", forwardInterrupt);
    const timer = watchdog?.startPolling(
      (violation) => void this.terminate(violation),
      () => process.memoryUsage.rss(),
    );
    worker?.ref();
    this.isUsed = true;
    this.channel.send(request);
    return this.waitForReply(onNotification).finally(() => {
      clearInterval(timer);
      signal?.removeEventListener("abort", forwardInterrupt);
      if (this.isAlive) worker?.unref();
    });
  }

  /** Terminates the worker, and rejects its running task, if there is one. */
  async terminate(
    reason: WorkerExitError["reason"],
    message = `it passed its ${reason} limit`,
  ): Promise<void> {
    this.exitError ??= new WorkerExitError(reason, message);
    this.onReply(this.exitError);
    this.onReply = () => {};
    await this.channel.kill();
  }

  private waitForReply<Notification>(
    onNotification?: (notification: Notification) => void,
  ): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.onReply = (reply) => {
        if (reply instanceof Error) reject(reply);
        else if (reply.kind === "result") resolve(reply.value);
        else if (reply.kind === "input-error") reject(new InputError(reply.message));
        else if (reply.kind === "error") reject(new SolverError(reply.message));
        else if (reply.kind === "notification") {
          try {
            onNotification?.(reply.value as Notification);
          } catch (error) {
            reject(error);
            void this.terminate("external", getErrorMessage(error));
          }
        }
      };
    });
  }

  private handleReply(reply: TaskReply): void {
    if (reply.kind === "output") process.stderr.write(reply.text);
    else if (reply.kind === "recycle") void this.terminate("external", reply.message);
    else this.onReply(reply);
  }

  private startProcess(file: string): PoolWorker["channel"] {
    const child = fork(file, {
      stdio: ["ignore", "pipe", "pipe", "ipc", "pipe"],
      execArgv: [
        // Otherwise one run's garbage collector would take the cores of the other runs, and distort
        // their times.
        "--single-threaded-gc",
        // This lifts V8's own limit. The watchdog's is the one that counts, since it covers typed
        // arrays too.
        `--max-old-space-size=${Math.floor(totalmem() / 2 ** 20)}`,
      ],
    });
    let violation: LimitViolation | undefined;
    let startupOutput = "";
    child.stdio?.[VIOLATION_PIPE_FD]?.on(
      "data",
      (text: Buffer) => (violation = String(text) as LimitViolation),
    );
    // What solvers print goes to standard error, where it cannot be taken for a result.
    for (const stream of [child.stdout, child.stderr]) {
      stream?.on("data", (text: Buffer) => {
        if (this.isUsed) process.stderr.write(text);
        else startupOutput += String(text);
      });
    }
    child.on("message", (reply: TaskReply) => this.handleReply(reply));
    child.on("error", (error) => void this.terminate("crash", getErrorMessage(error)));
    // A process that the solver has left behind may hold the pipes open.
    child.on("exit", () => {
      setTimeout(() => child.stdio.forEach((stream) => stream?.destroy()), 1000).unref();
    });
    const closePromise = new Promise((resolve) => child.on("close", resolve));
    child.on("close", (status, signal) => {
      const exitDescription = `the process ended with ${signal ?? `exit status ${status}`}`;
      const startupError = this.isUsed ? "" : extractErrorLine(startupOutput);
      if (violation) void this.terminate(violation);
      else
        void this.terminate(
          wasKilledExternally(status, signal) ? "external" : "crash",
          exitDescription + startupError,
        );
    });
    return {
      send: (request) => void child.send(request, () => {}),
      kill() {
        child.kill();
        setTimeout(() => child.kill("SIGKILL"), 1000).unref();
        return closePromise;
      },
    };
  }
}

/** Returns the line of a crashed process's output that names an error, or else the last line. */
function extractErrorLine(text: string): string {
  const line = /^\w*Error\b.*/m.exec(text)?.[0] ?? text.trim().split("\n").at(-1);
  return line ? `: ${line}` : "";
}
