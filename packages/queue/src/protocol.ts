// The messages between a sweep and its workers. They are data only, and each side validates them.
// Redis may lose any of them: a sweep adds its jobs again, and a worker repeats its requests.
import { hashValues, originSchema, resultSchema, stepSchema } from "@steiner12/sweep";
import type { Redis } from "ioredis";
import { z } from "zod";

/**
 * The start of every key. It need not change with the format of a job, since each build has queues
 * of its own.
 */
const KEY_PREFIX = "steiner12-v1";

/** How long Redis keeps a result that no sweep has collected. */
export const RESULT_TTL_SECONDS: number = 7 * 24 * 3600;
const PRESENCE_TTL_SECONDS = 10;
const MESSAGE_TTL_SECONDS = 60;

/** A job: a step, and the name of the sweep that asks. */
export const requestSchema = z.object({ sweep: z.hex(), step: stepSchema });

/** A worker declines a job whose data or file it cannot get, or whose solver it no longer has. */
export const replySchema = z.union([
  z.object({ origin: originSchema, result: resultSchema }),
  z.enum(["no input", "other code"]),
]);

/**
 * A notification from a worker to a sweep reports a finished job, or requests a chunk of its file.
 */
export const notificationSchema = z.object({
  job: z.string(),
  piece: z.object({ offset: z.int().nonnegative(), mailbox: z.uuid() }).optional(),
});

export type JobRequest = z.infer<typeof requestSchema>;
export type JobReply = z.infer<typeof replySchema>;
export type Notification = z.infer<typeof notificationSchema>;

/**
 * There is a queue for each combination of code that a step can need, so that a worker takes only
 * what it can do. The solver and the plug-in family are given by their fingerprints.
 */
export function getQueueName(build: string, solver?: string, family?: string): string {
  return `${KEY_PREFIX}-${hashValues(build, solver, family)}`;
}

/** The name that all workers announce, whatever their build. */
export const ANY_WORKER: string = "worker";

/** Says for a few seconds that a sweep is running, or that a queue has a worker. */
export async function announcePresence(client: Redis, name: string): Promise<void> {
  await client.set(`${KEY_PREFIX}:present:${name}`, "", "EX", PRESENCE_TTL_SECONDS);
}

export async function isPresent(client: Redis, name: string): Promise<boolean> {
  return (await client.exists(`${KEY_PREFIX}:present:${name}`)) === 1;
}

/** A reply queue is a list in Redis, which holds the messages for one reader. */
export function getReplyQueueKey(name: string): string {
  return `${KEY_PREFIX}:mailbox:${name}`;
}

/** Adds a message to a reply queue, which expires if nobody reads it. */
export async function pushMessage(
  client: Redis,
  replyQueue: string,
  text: string | Buffer,
): Promise<void> {
  const key = getReplyQueueKey(replyQueue);
  await Promise.all([client.rpush(key, text), client.expire(key, MESSAGE_TTL_SECONDS)]);
}
