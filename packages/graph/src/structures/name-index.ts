import { IntList } from "./arrays.ts";

/** Each slot of the hash table holds these four integers, so that a probe reads one cache line. */
const HASH = 0;
/** The name's index plus 1, or 0 in an empty slot. */
const ORDINAL = 1;
const START = 2;
const LENGTH = 3;
const SLOT_SIZE = 4;

/** `String.fromCharCode` takes its code units as arguments, of which the stack holds a limited number. */
const MAX_ARGUMENT_COUNT = 4096;
/** Up to this length, concatenating characters is faster than creating a subarray. */
const MAX_CONCATENATED_LENGTH = 12;
/** Up to this many names, an insertion sort is faster than the built-in sort of a subarray. */
const MAX_INSERTION_SORT_COUNT = 12;

/**
 * Interns strings: it numbers them from 0 in the order of their first occurrence.
 *
 * It is a hash table with linear probing. The names are copied into one typed array of UTF-16 code
 * units, so they take no space on the JavaScript heap and do not retain the text they were cut from.
 */
export class NameIndex {
  private slots = new Int32Array(16 * SLOT_SIZE);
  private codeUnits = new Uint16Array(64);
  /** Name i is `codeUnits[offsets[i]]` … `codeUnits[offsets[i + 1] - 1]`. */
  private readonly offsets = new IntList();
  private readonly prefetchedValues = new IntList();

  constructor() {
    this.offsets.push(0);
  }

  /** The number of distinct names. */
  get size(): number {
    return this.offsets.length - 1;
  }

  /** Enlarges the hash table at once for `nameCount` names, which saves rehashing them as it grows. */
  reserve(nameCount: number): void {
    let { length } = this.slots;
    while (2 * SLOT_SIZE * nameCount > length) length *= 2;
    if (length > this.slots.length) this.growSlots(length);
  }

  /** Returns the index of `name`. A new name gets the index `size`. */
  intern(name: string): number {
    const hash = computeHash(name);
    const slot = this.findSlot(name, hash);
    const ordinal = this.slots[slot + ORDINAL];
    return ordinal > 0 ? ordinal - 1 : this.insertName(name, hash, slot);
  }

  /** Returns the index of `name`, or −1 if it has not been interned. */
  indexOf(name: string): number {
    return this.slots[this.findSlot(name, computeHash(name)) + ORDINAL] - 1;
  }

  /**
   * Loads the memory that looking up `names` will read into the processor's cache. A lookup waits for
   * two cache misses in turn, whereas those of the short loops here overlap. It changes no result.
   */
  prefetch(names: readonly (string | undefined)[]): void {
    const { slots, codeUnits, prefetchedValues } = this;
    const mask = slots.length - SLOT_SIZE;
    prefetchedValues.clear();
    for (const name of names) {
      if (name !== undefined) prefetchedValues.push(Math.imul(computeHash(name), SLOT_SIZE) & mask);
    }
    const { items, length } = prefetchedValues;
    for (let i = 0; i < length; i++) items[i] = slots[items[i] + START];
    for (let i = 0; i < length; i++) items[i] = codeUnits[items[i]];
  }

  getName(index: number): string {
    const { codeUnits } = this;
    const start = this.offsets.items[index];
    const end = this.offsets.items[index + 1];
    let name = "";
    if (end - start <= MAX_CONCATENATED_LENGTH) {
      for (let i = start; i < end; i++) name += String.fromCharCode(codeUnits[i]);
      return name;
    }
    for (let i = start; i < end; i += MAX_ARGUMENT_COUNT) {
      const part = codeUnits.subarray(i, Math.min(i + MAX_ARGUMENT_COUNT, end));
      name += Reflect.apply(String.fromCharCode, undefined, part) as string;
    }
    return name;
  }

  /**
   * Returns all indices, in the order in which `Array.prototype.sort` would put their names.
   *
   * This is a most-significant-digit radix sort whose digit is as many code units as fit in 32 bits.
   * A range of names with a common prefix is sorted by the next digit, with the built-in sort of
   * 64-bit integers that hold the digit above the index.
   */
  getSortedIndices(): Int32Array {
    const { size, codeUnits } = this;
    const offsets = this.offsets.items;
    let unitMask = 1;
    // A code unit is stored plus 1, so that 0 can stand for the end of a name.
    for (let i = 0; i < offsets[size]; i++) unitMask |= codeUnits[i] + 1;
    const unitBits = 32 - Math.clz32(unitMask);
    const unitsPerDigit = Math.floor(32 / unitBits);

    const order = new Int32Array(size);
    for (let i = 0; i < size; i++) order[i] = i;
    const keys = new BigUint64Array(size);
    // Every platform that runs Node or a browser is little-endian, so the high half comes second.
    const halves = new Int32Array(keys.buffer);
    const ranges = [{ start: 0, end: size, depth: 0 }];
    for (let range = ranges.pop(); range !== undefined; range = ranges.pop()) {
      const { start, end, depth } = range;
      if (end - start <= MAX_INSERTION_SORT_COUNT) {
        this.sortByInsertion(order, start, end, depth);
        continue;
      }
      for (let i = start; i < end; i++) {
        const first = offsets[order[i]] + depth;
        const limit = offsets[order[i] + 1];
        let digit = 0;
        for (let j = first; j < first + unitsPerDigit; j++) {
          digit = (digit << unitBits) | (j < limit ? codeUnits[j] + 1 : 0);
        }
        halves[2 * i] = order[i];
        halves[2 * i + 1] = digit;
      }
      keys.subarray(start, end).sort();
      for (let i = start, runStart = start; i < end; i++) {
        order[i] = halves[2 * i];
        if (i + 1 < end && halves[2 * i + 3] === halves[2 * i + 1]) continue;
        if (i > runStart)
          ranges.push({ start: runStart, end: i + 1, depth: depth + unitsPerDigit });
        runStart = i + 1;
      }
    }
    return order;
  }

  /** Returns the slot that holds `name`, or the empty slot where it belongs. */
  private findSlot(name: string, hash: number): number {
    const { slots, codeUnits } = this;
    const { length } = name;
    const mask = slots.length - SLOT_SIZE;
    for (let slot = Math.imul(hash, SLOT_SIZE) & mask; ; slot = (slot + SLOT_SIZE) & mask) {
      if (slots[slot + ORDINAL] === 0) return slot;
      if (slots[slot + HASH] !== hash || slots[slot + LENGTH] !== length) continue;
      const start = slots[slot + START];
      let i = 0;
      while (i < length && codeUnits[start + i] === name.charCodeAt(i)) i++;
      if (i === length) return slot;
    }
  }

  private insertName(name: string, hash: number, slot: number): number {
    const { slots, size } = this;
    const start = this.offsets.items[size];
    const end = start + name.length;
    if (end > this.codeUnits.length) this.growCodeUnits(end);
    const { codeUnits } = this;
    for (let i = start; i < end; i++) codeUnits[i] = name.charCodeAt(i - start);
    this.offsets.push(end);
    slots[slot + HASH] = hash;
    slots[slot + ORDINAL] = size + 1;
    slots[slot + START] = start;
    slots[slot + LENGTH] = name.length;
    if (2 * SLOT_SIZE * size > slots.length) this.growSlots(2 * slots.length);
    return size;
  }

  private growCodeUnits(minLength: number): void {
    // An offset must fit in a signed 32-bit integer.
    if (minLength >= 2 ** 31) throw new RangeError("Array buffer allocation failed");
    const codeUnits = new Uint16Array(Math.min(2 * minLength, 2 ** 31 - 1));
    codeUnits.set(this.codeUnits);
    this.codeUnits = codeUnits;
  }

  private growSlots(length: number): void {
    const oldSlots = this.slots;
    const slots = new Int32Array(length);
    const mask = slots.length - SLOT_SIZE;
    for (let oldSlot = 0; oldSlot < oldSlots.length; oldSlot += SLOT_SIZE) {
      if (oldSlots[oldSlot + ORDINAL] === 0) continue;
      let slot = Math.imul(oldSlots[oldSlot + HASH], SLOT_SIZE) & mask;
      while (slots[slot + ORDINAL] !== 0) slot = (slot + SLOT_SIZE) & mask;
      for (let i = 0; i < SLOT_SIZE; i++) slots[slot + i] = oldSlots[oldSlot + i];
    }
    this.slots = slots;
  }

  /** Sorts `order[start]` … `order[end - 1]`, whose names agree in their first `depth` code units. */
  private sortByInsertion(order: Int32Array, start: number, end: number, depth: number): void {
    for (let i = start + 1; i < end; i++) {
      const index = order[i];
      let j = i;
      for (; j > start && this.isBefore(index, order[j - 1], depth); j--) order[j] = order[j - 1];
      order[j] = index;
    }
  }

  private isBefore(index: number, otherIndex: number, depth: number): boolean {
    const { codeUnits } = this;
    const offsets = this.offsets.items;
    const end = offsets[index + 1];
    const otherEnd = offsets[otherIndex + 1];
    let j = offsets[otherIndex] + depth;
    for (let i = offsets[index] + depth; i < end && j < otherEnd; i++, j++) {
      if (codeUnits[i] !== codeUnits[j]) return codeUnits[i] < codeUnits[j];
    }
    return j < otherEnd;
  }
}

/** FNV-1a, followed by a mix of the high bits into the low ones, which select the slot. */
function computeHash(name: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ name.charCodeAt(i), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 15);
}
