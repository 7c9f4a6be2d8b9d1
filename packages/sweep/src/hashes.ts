import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import type { Instance } from "@steiner12/graph";

/**
 * A hash has 24 hexadecimal digits. With 96 bits, a collision is negligibly unlikely in any sweep.
 */
const HASH_LENGTH = 24;

/** Hashes any values that JSON can hold. */
export function hashValues(...values: readonly unknown[]): string {
  return createHash("sha256").update(JSON.stringify(values)).digest("hex").slice(0, HASH_LENGTH);
}

/** Hashes the graph and its terminals, for the column `instance_hash`. */
export function hashInstance({ nodeCount, offsets, neighbours, isTerminal }: Instance): string {
  const hash = createHash("sha256").update(`${nodeCount}\n`);
  for (const { buffer, byteOffset, byteLength } of [isTerminal, offsets, neighbours]) {
    hash.update(new Uint8Array(buffer, byteOffset, byteLength));
  }
  return hash.digest("hex").slice(0, HASH_LENGTH);
}

/** Hashes the bytes of a file, without holding the whole file in memory. */
export async function hashFile(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest("hex").slice(0, HASH_LENGTH);
}
