import { EventEmitter, once } from "node:events";
import { getErrorMessage, InputError } from "@steiner12/graph";
import { createPool, type Pool } from "generic-pool";
import type { Tasks } from "./messages.ts";
import { PoolWorker, type TaskControls, type WorkerOptions } from "./pool-worker.ts";

/** After this many consecutive workers have exited during start-up, the cause is a system error. */
const MAX_START_FAILURES = 3;
/** A worker that has been idle for this long is terminated, which frees its memory. */
const IDLE_TIMEOUT_MS = 60_000;
/** A task waits this long for a busy worker, which is about what starting another one costs. */
const GROWTH_DELAY_MS = 150;

/**
 * Runs tasks in isolation, on up to `size` workers. The worker that became idle last is used first,
 * because its code is the most likely to be compiled already.
 */
export class WorkerPool<TaskMap extends Tasks> {
  private readonly pool: Pool<PoolWorker>;
  private readonly workers = new Set<PoolWorker>();
  private readonly events = new EventEmitter().setMaxListeners(0);
  private isClosed = false;

  constructor(options: WorkerOptions, size: number) {
    const createWorker = async (): Promise<PoolWorker> => {
      const worker = new PoolWorker(options);
      worker.ready.catch(() => {});
      this.workers.add(worker);
      return worker;
    };
    const destroyWorker = async (worker: PoolWorker): Promise<void> => {
      await worker.terminate("external", "the pool was closed");
      this.workers.delete(worker);
    };
    const evictionOptions = {
      evictionRunIntervalMillis: IDLE_TIMEOUT_MS,
      idleTimeoutMillis: IDLE_TIMEOUT_MS,
      // By default generic-pool examines only three idle workers in each eviction run.
      numTestsPerEvictionRun: size,
    };
    this.pool = createPool(
      { create: createWorker, destroy: destroyWorker },
      { max: size, fifo: false, ...evictionOptions },
    );
  }

  /**
   * Throws a `SolverError` if the task fails or its worker exits, and an `InputError` if the task
   * throws one or no worker can start. With `needsNewWorker`, the worker has run no task before.
   */
  async run<Name extends keyof TaskMap & string, Notification>(
    task: Name,
    input: Parameters<TaskMap[Name]>[0],
    controls: TaskControls<Notification> & { readonly needsNewWorker?: boolean } = {},
  ): Promise<Awaited<ReturnType<TaskMap[Name]>>> {
    const worker = await this.acquireWorker(controls.needsNewWorker);
    try {
      const result = await worker.runTask({ task, input }, controls);
      return result as Awaited<ReturnType<TaskMap[Name]>>;
    } finally {
      await (worker.isAlive ? this.pool.release(worker) : this.pool.destroy(worker));
      this.events.emit("release");
    }
  }

  /** Terminates all workers, which fails their running tasks. */
  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all(
      [...this.workers].map((worker) => worker.terminate("external", "the pool was closed")),
    );
    await this.pool.drain();
    await this.pool.clear();
  }

  private async acquireWorker(needsNewWorker = false): Promise<PoolWorker> {
    if (!needsNewWorker && this.shouldDelayGrowth()) {
      const signal = AbortSignal.timeout(GROWTH_DELAY_MS);
      await once(this.events, "release", { signal }).catch(() => {});
    }
    for (let startFailureCount = 0; !this.isClosed;) {
      const worker = await this.pool.acquire();
      const startError = await worker.ready.then(() => undefined, getErrorMessage);
      if (worker.isAlive && !(needsNewWorker && worker.isUsed) && !this.isClosed) return worker;
      await this.pool.destroy(worker);
      if (startError !== undefined && ++startFailureCount === MAX_START_FAILURES) {
        throw new InputError(`the workers that run solvers exit during start-up: ${startError}`);
      }
    }
    throw new InputError("the pool was closed");
  }

  /**
   * Whether a task would start a second worker, although the first is ready and may soon be idle.
   */
  private shouldDelayGrowth(): boolean {
    const { size, available, pending, spareResourceCapacity } = this.pool;
    const isFirstWorkerBusy = size === 1 && available <= pending;
    return (
      isFirstWorkerBusy &&
      spareResourceCapacity > 0 &&
      [...this.workers].some(({ isUsed }) => isUsed)
    );
  }
}
