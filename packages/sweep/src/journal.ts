import { appendFileSync, closeSync, openSync, readSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { InputError, IntList, getErrorMessage } from "@steiner12/graph";
import { z } from "zod";
import { type Result, resultSchema } from "./schemas.ts";

const lineSchema = z.object({ key: z.string(), result: resultSchema });
const NEWLINE = 10;

/**
 * The results of a sweep's steps, by key, in a file of JSON lines that only grows. If several lines
 * have the same key, the last one counts. The results stay on disk, and memory holds only the
 * position of each line, so a sweep of millions of runs stays small.
 */
export class Journal {
  readonly path: string;
  /** The number of complete lines that cannot be read as results. Their steps count as not done. */
  corruptLineCount = 0;
  private readonly file: number;
  private readonly index = new LineIndex();

  /** Only the holder of the directory's lock may append. `onLine` gets each stored result. */
  constructor(
    directory: string,
    mode: "read" | "append",
    onLine?: (key: string, result: Result) => void,
  ) {
    this.path = join(directory, "journal.jsonl");
    this.file = openSync(this.path, mode === "read" ? "r" : "a+");
    for (const bytes of readCompleteLines(this.file)) {
      const line = parseLine(bytes);
      if (line === undefined) this.corruptLineCount++;
      else onLine?.(line.key, line.result);
      this.index.add(line?.key ?? "", bytes.length);
    }
    if (mode === "append") this.dropPartialLine();
  }

  get(key: string): Result | undefined {
    for (const [start, end] of this.index.findCandidates(key)) {
      const bytes = Buffer.allocUnsafe(end - start);
      const line = parseLine(bytes.subarray(0, readSync(this.file, bytes, 0, bytes.length, start)));
      if (line?.key === key) return line.result;
    }
    return undefined;
  }

  append(key: string, result: Result): void {
    const bytes = Buffer.from(`${JSON.stringify({ key, result })}\n`);
    try {
      appendFileSync(this.file, bytes);
    } catch (error) {
      this.dropPartialLine();
      throw new InputError(
        `cannot write ${this.path} (${getErrorMessage(error)}). Finished runs are kept: free disk space, then run the same command again`,
      );
    }
    this.index.add(key, bytes.length);
  }

  close(): void {
    closeSync(this.file);
  }

  /**
   * A kill or a full disk can truncate the last line, and the next line must not be joined to it.
   */
  private dropPartialLine(): void {
    // This goes by the path, because Windows cannot truncate a file that was opened for appending.
    truncateSync(this.path, this.index.end);
  }
}

/**
 * Finds the lines that have a key. It is a hash table with chaining, and takes 16 bytes for each
 * line.
 */
class LineIndex {
  private readonly newestInBucket = new Int32Array(2 ** 16).fill(-1);
  private readonly olderInBucket = new IntList();
  private readonly tags = new IntList();
  private readonly starts = [0];

  get end(): number {
    return this.starts[this.tags.length];
  }

  add(key: string, length: number): void {
    const tag = getKeyTag(key);
    const bucket = tag & (this.newestInBucket.length - 1);
    this.olderInBucket.push(this.newestInBucket[bucket]);
    this.newestInBucket[bucket] = this.tags.length;
    this.starts.push(this.end + length);
    this.tags.push(tag);
  }

  /** The lines that may have this key, newest first. */
  *findCandidates(key: string): Generator<[start: number, end: number]> {
    const tag = getKeyTag(key);
    let line = this.newestInBucket[tag & (this.newestInBucket.length - 1)];
    for (; line >= 0; line = this.olderInBucket.items[line]) {
      if (this.tags.items[line] === tag) yield [this.starts[line], this.starts[line + 1]];
    }
  }
}

/** A key is a hash in hexadecimal already, so its first 32 bits serve as the table's hash. */
function getKeyTag(key: string): number {
  return Number.parseInt(key.slice(0, 8), 16) | 0;
}

function* readCompleteLines(file: number): Generator<Buffer> {
  const chunk = Buffer.allocUnsafe(2 ** 16);
  let rest = Buffer.alloc(0);
  for (
    let position = 0, size;
    (size = readSync(file, chunk, 0, chunk.length, position)) > 0;
    position += size
  ) {
    rest = Buffer.concat([rest, chunk.subarray(0, size)]);
    for (let end; (end = rest.indexOf(NEWLINE) + 1) > 0; rest = rest.subarray(end)) {
      yield rest.subarray(0, end);
    }
  }
}

function parseLine(bytes: Buffer): { key: string; result: Result } | undefined {
  try {
    return lineSchema.parse(JSON.parse(bytes.toString()));
  } catch {
    return undefined;
  }
}
