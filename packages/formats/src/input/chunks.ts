// Streams of bytes and of text. This module uses no Node API, so that it also runs in a browser.
import { getBOMEncoding } from "@exodus/bytes/encoding-lite.js";
import { ReadError } from "../read-error.ts";

export type Chunks<Chunk> = AsyncGenerator<Chunk, void>;

/** A file, standard input, or text in memory. */
export interface Input {
  /** The name of the input in messages. */
  readonly label: string;
  readonly chunks: Chunks<string>;
  /** Returns the fraction of the input that `chunks` has yielded, if its size is known. */
  readonly getReadFraction?: () => number | undefined;
  /** Returns the size limit of the JavaScript heap in bytes. */
  readonly getHeapLimit?: () => number;
}

/** At this length, the cost of a read is negligible beside that of parsing the chunk. */
export const CHUNK_LENGTH: number = 1 << 19;

export const ENCODING_FLAG_HINT =
  "give --encoding with the name of its encoding, which for Excel's CSV is often windows-1252";

export async function* splitIntoChunks<Chunk extends string | Uint8Array>(
  content: Chunk,
): Chunks<Chunk> {
  for (let start = 0; start < content.length; start += CHUNK_LENGTH) {
    yield content.slice(start, start + CHUNK_LENGTH) as Chunk;
  }
}

/** Returns leading chunks of total length `minLength` or more, and a stream that still has them. */
export async function peekChunks<Chunk extends string | Uint8Array>(
  input: Chunks<Chunk>,
  minLength: number,
): Promise<{ leadingChunks: Chunk[]; chunks: Chunks<Chunk> }> {
  const leadingChunks: Chunk[] = [];
  for (let length = 0; length < minLength;) {
    const next = await input.next();
    if (next.done) break;
    leadingChunks.push(next.value);
    length += next.value.length;
  }
  async function* replayChunks(): Chunks<Chunk> {
    yield* leadingChunks;
    yield* input;
  }
  return { leadingChunks, chunks: replayChunks() };
}

/** Returns the first `length` bytes, unless there are fewer, and a stream that still has them. */
export async function peekBytes(
  input: Chunks<Uint8Array>,
  length: number,
): Promise<{ prefix: Uint8Array; chunks: Chunks<Uint8Array> }> {
  const { leadingChunks, chunks } = await peekChunks(input, length);
  const bytes = leadingChunks.flatMap((chunk) => [...chunk.subarray(0, length)]);
  return { prefix: Uint8Array.from(bytes.slice(0, length)), chunks };
}

/** Decodes by the byte-order mark, or else by `encoding`. Invalid bytes are rejected with `hint`. */
export async function* decodeChunks(
  input: Chunks<Uint8Array>,
  {
    label,
    encoding = "utf-8",
    hint,
    fatal = true,
  }: { label: string; encoding?: string; hint: string; fatal?: boolean },
): Chunks<string> {
  const { prefix, chunks } = await peekBytes(input, 3);
  const decoder = new TextDecoder(getBOMEncoding(prefix) ?? encoding, { fatal });
  try {
    for await (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
    yield decoder.decode();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new ReadError(`${label}: is not valid ${decoder.encoding.toUpperCase()} text`, hint);
  }
}
