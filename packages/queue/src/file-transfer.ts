// An instance file goes from a sweep to the worker that asks for it, one chunk at a time, so Redis
// never has to hold a whole file. The worker keeps the file under its hash, and only if the bytes
// have that hash.
import { randomUUID } from "node:crypto";
import { createReadStream, existsSync, mkdtempSync, rmSync } from "node:fs";
import { appendFile, rename, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { hashFile } from "@steiner12/sweep";
import { type Connection, MAX_BLOCK_SECONDS } from "./connection.ts";
import { isPresent, getReplyQueueKey, type Notification, pushMessage } from "./protocol.ts";

/** A shorter chunk marks the end of the file. */
const CHUNK_BYTES = 2 ** 18;

/**
 * Reads one chunk. It is empty if the file cannot be read, which the worker then notices by the
 * hash.
 */
export function readChunk(path: string, offset: number): Promise<Buffer> {
  const stream = createReadStream(path, { start: offset, end: offset + CHUNK_BYTES - 1 });
  return buffer(stream).catch(() => Buffer.alloc(0));
}

/** A worker's copies of instance files. */
export class FileCache {
  private directory = createCacheDirectory();
  private readonly connection: Connection;

  constructor(connection: Connection) {
    this.connection = connection;
  }

  /**
   * Returns the path of a local copy of the job's file, or undefined if the sweep has gone or has
   * sent other bytes.
   */
  async fetch(sweepId: string, jobId: string, fileHash: string): Promise<string | undefined> {
    const path = join(this.directory, fileHash);
    if (existsSync(path)) return path;
    const partialPath = `${path}.part`;
    for (let offset = 0; ; offset += CHUNK_BYTES) {
      const chunk = await this.connection.callWithRetry(() =>
        this.requestChunk(sweepId, jobId, offset),
      );
      await appendFile(partialPath, chunk ?? "");
      if (chunk?.length !== CHUNK_BYTES) break;
    }
    const hasExpectedHash = (await hashFile(partialPath)) === fileHash;
    await (hasExpectedHash ? rename(partialPath, path) : rm(partialPath));
    return hasExpectedHash ? path : undefined;
  }

  /**
   * Removes all copies, so call it only while no job is held. It makes a new directory too, since
   * the system may delete an old temporary directory.
   */
  clear(): void {
    this.close();
    this.directory = createCacheDirectory();
  }

  close(): void {
    rmSync(this.directory, { recursive: true, force: true });
  }

  private async requestChunk(
    sweepId: string,
    jobId: string,
    offset: number,
  ): Promise<Buffer | undefined> {
    const { client, blockingClient } = this.connection;
    const replyQueue = randomUUID();
    const notification: Notification = { job: jobId, piece: { offset, mailbox: replyQueue } };
    // The timeout doubles, because a slow connection would otherwise fill up with copies of one
    // chunk.
    for (let seconds = 1; await isPresent(client, sweepId); seconds *= 2) {
      const [, reply] = await Promise.all([
        pushMessage(client, sweepId, JSON.stringify(notification)),
        blockingClient.blpopBuffer(
          getReplyQueueKey(replyQueue),
          Math.min(seconds, MAX_BLOCK_SECONDS),
        ),
      ]);
      if (reply !== null) return reply[1];
    }
    return undefined;
  }
}

function createCacheDirectory(): string {
  return mkdtempSync(join(tmpdir(), "steiner12-worker-"));
}
