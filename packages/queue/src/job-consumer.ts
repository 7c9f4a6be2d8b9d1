import { randomUUID } from "node:crypto";
import { createRedisBackend, type Job, Worker } from "bullmq";
import type { Connection } from "./connection.ts";
import {
  announcePresence,
  ANY_WORKER,
  type Notification,
  pushMessage,
  type JobReply,
} from "./protocol.ts";

export const HEARTBEAT_SECONDS: number = 2;

/** The job of a worker that has died goes to another after about `lockDuration`. */
const LOCK_OPTIONS = { lockDuration: 8000, stalledInterval: 1500, maxStalledCount: 5 };

/**
 * Takes jobs from several queues, one when it is asked for one. BullMQ's own loop serves a single
 * queue, so one loop for each would hold more jobs than the machine can run.
 */
export class JobConsumer {
  private readonly token = randomUUID();
  private readonly openQueues = new Map<string, Worker>();
  private readonly lockedJobs = new Set<Job>();
  /**
   * The queues that jobs are taken from. The one that gave the latest job goes last, which makes
   * the order round-robin.
   */
  private activeQueues = new Set<Worker>();
  private isClosed = false;
  private readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  get isIdle(): boolean {
    return this.lockedJobs.size === 0;
  }

  /** Sets the queues that jobs are taken from. */
  setQueues(names: readonly string[]): void {
    const requestedQueues = names.map((name) => this.openQueue(name));
    this.activeQueues = new Set([
      ...[...this.activeQueues].filter((queue) => requestedQueues.includes(queue)),
      ...requestedQueues,
    ]);
  }

  /**
   * The heartbeat: it renews the locks on this worker's jobs, announces the worker, and frees the
   * jobs of workers that have died.
   */
  async sendHeartbeat(): Promise<void> {
    const { client } = this.connection;
    await this.connection.callWithRetry(() =>
      Promise.all([
        ...[...this.lockedJobs].map((job) => job.extendLock(this.token, LOCK_OPTIONS.lockDuration)),
        ...[...this.activeQueues].map((queue) => queue.getBackend().moveStalledJobsToWait()),
        ...[...this.activeQueues].map(({ name }) => announcePresence(client, name)),
        announcePresence(client, ANY_WORKER),
      ]),
    );
  }

  /** Waits for the next job of any of the queues. */
  async takeJob(): Promise<Job> {
    for (;;) {
      const job = await this.connection.callWithRetry(() => this.pollQueues());
      if (job === undefined) continue;
      this.lockedJobs.add(job);
      return job;
    }
  }

  /** Stores the reply to a job, and notifies the sweep. */
  async completeJob(job: Job, reply: JobReply, sweepId?: string): Promise<void> {
    if (this.isClosed) return;
    const { connection } = this;
    const notification: Notification = { job: job.id ?? "" };
    await connection.callWithRetry(() =>
      job.moveToCompleted(reply, this.token, false).catch(ignoreLostJob),
    );
    this.lockedJobs.delete(job);
    if (sweepId)
      await connection.callWithRetry(() =>
        pushMessage(connection.client, sweepId, JSON.stringify(notification)),
      );
  }

  /** Returns the locked jobs to their queues, and closes the connection. */
  close(): Promise<void> {
    this.isClosed = true;
    return this.connection.closeAfter(
      [...this.lockedJobs].map((job) => job.moveToWait(this.token)),
    );
  }

  private async pollQueues(): Promise<Job | undefined> {
    // BullMQ sets a queue's marker when a job is added or taken. A marker can be lost, so after an
    // idle interval every queue is tried.
    const markers = [...this.activeQueues].map(({ keys }) => keys["marker"]);
    const [marker] =
      (await this.connection.blockingClient.bzpopmin(markers, HEARTBEAT_SECONDS)) ?? [];
    for (const queue of this.activeQueues) {
      if (this.isClosed || (marker !== undefined && marker !== queue.keys["marker"])) continue;
      const job = await queue.getNextJob(this.token, { block: false });
      if (job === undefined) continue;
      if (this.activeQueues.delete(queue)) this.activeQueues.add(queue);
      return job;
    }
    return undefined;
  }

  private openQueue(name: string): Worker {
    const cachedQueue = this.openQueues.get(name);
    if (cachedQueue !== undefined) return cachedQueue;
    const options = { ...this.connection.options, ...LOCK_OPTIONS };
    // Unlike BullMQ's default, this backend opens no blocking connection of its own. Its error
    // events can be ignored, since each error also reaches the caller of the command.
    const queue = new Worker(name, null, options, () => createRedisBackend(name, options));
    queue.on("error", () => {});
    this.openQueues.set(name, queue);
    return queue;
  }
}

/**
 * BullMQ's numbered errors say that a job is gone or belongs to another worker. We ignore them,
 * because the sweep adds a lost job again.
 */
function ignoreLostJob(error: { code?: unknown }): void {
  if (typeof error.code !== "number") throw error;
}
