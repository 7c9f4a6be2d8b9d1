// Node aborts when its heap is full, and no code can catch that. So a reader declares what it is
// about to allocate on the heap, and a file that would not fit is rejected. Typed arrays are outside
// the heap and do not count.
import { ReadError } from "../read-error.ts";
import type { Input } from "./chunks.ts";

const MEGABYTE = 1 << 20;

/** The part of the heap limit that the program itself and V8's young generation take. */
const OVERHEAD_BYTES = 80 * MEGABYTE;
/** V8 counts the young generation in its limit, in addition to `--max-old-space-size`. */
const YOUNG_GENERATION_BYTES = 48 * MEGABYTE;
/** This fits in any heap, so below it the limit is not queried, which takes milliseconds. */
const MIN_CHECKED_BYTES = 16 * MEGABYTE;

/** The heap size of an attribute: its name, a short value, and an entry in a growing hash table. */
export const BYTES_PER_ATTRIBUTE = 200;
/** V8 lists the fragments of a string before it joins them, in `+` and in `replace` alike. */
export const BYTES_PER_FRAGMENT = 64;

/** Counts the heap allocations for one file, and throws before the heap is full. */
export class HeapBudget {
  private reservedBytes = 0;
  private availableBytes: number | undefined;
  private readonly input: Input;

  constructor(input: Input) {
    this.input = input;
  }

  /** Declares `bytes` that stay on the heap until the file has been read. */
  reserve(bytes: number): void {
    this.reservedBytes += bytes;
    this.assertAvailable(0);
  }

  isAvailable(bytes: number): boolean {
    if (this.reservedBytes + bytes <= MIN_CHECKED_BYTES) return true;
    this.availableBytes ??= (this.input.getHeapLimit?.() ?? Infinity) - OVERHEAD_BYTES;
    return this.reservedBytes + bytes <= this.availableBytes;
  }

  /** Throws unless `bytes` of temporary allocations fit beside the reserved ones. */
  assertAvailable(bytes: number): void {
    const { input, reservedBytes } = this;
    if (this.isAvailable(bytes)) return;

    // The need is extrapolated from the fraction read. That is not possible for a document that has
    // been read whole before parsing, or if one long line or element is the cause.
    const readFraction = input.getReadFraction?.();
    const fraction = readFraction === 1 || bytes > reservedBytes ? undefined : readFraction;
    const neededBytes = reservedBytes / (fraction ?? 1) + bytes;
    const safetyFactor = fraction === undefined ? 2 : 1.1;
    const suggestedSize = 256 * Math.ceil(toOldSpaceSize(safetyFactor * neededBytes) / 256);
    throw new ReadError(
      `${input.label}: needs ${fraction === undefined ? "at least" : "about"} ` +
        `${toOldSpaceSize(neededBytes)} MB of memory, ` +
        `but Node's heap has ${toOldSpaceSize(this.availableBytes ?? 0)} MB`,
      `set NODE_OPTIONS=--max-old-space-size=${suggestedSize}, or give the instance as STP`,
    );
  }
}

/** Returns the value of `--max-old-space-size` that makes `bytes` available. */
function toOldSpaceSize(bytes: number): number {
  return Math.ceil((bytes + OVERHEAD_BYTES - YOUNG_GENERATION_BYTES) / MEGABYTE);
}
