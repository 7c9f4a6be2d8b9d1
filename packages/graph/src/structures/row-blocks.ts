// This file builds the rows of a large graph (see adjacency.ts) in linear time. A plain counting sort
// would miss the processor's cache twice for each endpoint. Here the endpoints are first divided
// into blocks of consecutive rows, and each block is small enough to be radix-sorted within the cache.
// The tests compare the result with rows that are built from sets.
import type { ReadonlyInt32Array } from "./arrays.ts";

const DIGIT_BITS = 11;
const RADIX = 1 << DIGIT_BITS;
const MAX_ROW_BITS = 10;

/**
 * Each endpoint is packed into one 32-bit key. The high bits give the row within its block, and
 * the low bits give the neighbour. So sorting a block's keys sorts its rows, and each row's neighbours.
 */
export class RowBlocks {
  private readonly nodeBits: number;
  private readonly rowBits: number;
  readonly blockCount: number;

  constructor(nodeCount: number) {
    this.nodeBits = 32 - Math.clz32(nodeCount);
    this.rowBits = Math.min(32 - this.nodeBits, MAX_ROW_BITS);
    this.blockCount = (nodeCount >> this.rowBits) + 1;
  }

  /** Fills sorted rows without loops or repeats, and returns their total length. */
  fillRows(endpoints: ReadonlyInt32Array, offsets: Int32Array, neighbours: Int32Array): number {
    const starts = this.computeBlockStarts(endpoints);
    // The keys can borrow the rows' memory, because each block is read before its rows are written.
    const keys = neighbours;
    this.distributeKeys(endpoints, starts.slice(), keys);
    let maxBlockLength = 0;
    for (let b = 0; b < this.blockCount; b++)
      maxBlockLength = Math.max(maxBlockLength, starts[b + 1] - starts[b]);
    const sorter = new KeySorter(maxBlockLength);
    let totalLength = 0;
    for (let b = 0; b < this.blockCount; b++) {
      const sortedKeys = sorter.sort(keys.subarray(starts[b], starts[b + 1]));
      totalLength += this.unpackKeys(
        sortedKeys,
        b << this.rowBits,
        offsets,
        neighbours.subarray(totalLength),
      );
    }
    toStarts(offsets);
    return totalLength;
  }

  private computeBlockStarts(endpoints: ReadonlyInt32Array): Int32Array {
    const { rowBits } = this;
    const sizes = new Int32Array(this.blockCount + 1);
    for (let i = 0; i < endpoints.length; i++) sizes[endpoints[i] >> rowBits]++;
    return toStarts(sizes);
  }

  private distributeKeys(endpoints: ReadonlyInt32Array, next: Int32Array, keys: Int32Array): void {
    const { nodeBits, rowBits } = this;
    const rowMask = (1 << rowBits) - 1;
    for (let i = 0; i < endpoints.length; i += 2) {
      const u = endpoints[i];
      const v = endpoints[i + 1];
      keys[next[u >> rowBits]++] = ((u & rowMask) << nodeBits) | v;
      keys[next[v >> rowBits]++] = ((v & rowMask) << nodeBits) | u;
    }
  }

  private unpackKeys(
    keys: Int32Array,
    firstRow: number,
    degrees: Int32Array,
    rows: Int32Array,
  ): number {
    const { nodeBits } = this;
    const nodeMask = -1 >>> (32 - nodeBits);
    let totalLength = 0;
    for (let i = 0; i < keys.length; i++) {
      const u = firstRow + (keys[i] >>> nodeBits);
      const v = keys[i] & nodeMask;
      if (u === v || (i > 0 && keys[i] === keys[i - 1])) continue;
      rows[totalLength++] = v;
      degrees[u]++;
    }
    return totalLength;
  }
}

/** Sorts keys as unsigned numbers of three digits, the lowest digit first. */
class KeySorter {
  private readonly buffer: Int32Array;
  private readonly lowCounts = new Int32Array(RADIX);
  private readonly middleCounts = new Int32Array(RADIX);
  private readonly highCounts = new Int32Array(RADIX);

  constructor(capacity: number) {
    this.buffer = new Int32Array(capacity);
  }

  /** Overwrites the keys. The result is valid until the next call. */
  sort(keys: Int32Array): Int32Array {
    const sortedKeys = this.buffer.subarray(0, keys.length);
    this.countDigits(keys);
    moveByDigit(keys, sortedKeys, 0, toStarts(this.lowCounts));
    moveByDigit(sortedKeys, keys, DIGIT_BITS, toStarts(this.middleCounts));
    moveByDigit(keys, sortedKeys, 2 * DIGIT_BITS, toStarts(this.highCounts));
    return sortedKeys;
  }

  private countDigits(keys: Int32Array): void {
    const [low, middle, high] = [
      this.lowCounts.fill(0),
      this.middleCounts.fill(0),
      this.highCounts.fill(0),
    ];
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      low[key & (RADIX - 1)]++;
      middle[(key >>> DIGIT_BITS) & (RADIX - 1)]++;
      high[key >>> (2 * DIGIT_BITS)]++;
    }
  }
}

function moveByDigit(from: Int32Array, to: Int32Array, shift: number, next: Int32Array): void {
  for (let i = 0; i < from.length; i++) {
    const key = from[i];
    to[next[(key >>> shift) & (RADIX - 1)]++] = key;
  }
}

/** Turns the lengths of consecutive runs into their starts, in place. */
function toStarts(lengths: Int32Array): Int32Array {
  for (let i = 0, start = 0; i < lengths.length; i++) {
    const length = lengths[i];
    lengths[i] = start;
    start += length;
  }
  return lengths;
}
