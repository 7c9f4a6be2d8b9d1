type Mutator = "copyWithin" | "fill" | "reverse" | "set" | "sort";

/** A typed array cannot be frozen, so this type has the compiler forbid writing to it instead. */
export interface ReadonlyInt32Array extends Omit<Int32Array, Mutator | number> {
  readonly [index: number]: number;
}

/** A `Uint8Array` that the compiler forbids writing to. */
export interface ReadonlyUint8Array extends Omit<Uint8Array, Mutator | number> {
  readonly [index: number]: number;
}

const SLAB_LENGTH = 1 << 14;
const MAX_SLAB_ARRAY_LENGTH = 1 << 9;
let slab = new ArrayBuffer(0);
let slabOffset = SLAB_LENGTH;

/**
 * Returns an array of zeros for use inside an algorithm.
 *
 * On a small instance, allocating a buffer for each array takes longer than all the other work. So
 * short arrays are cut from one shared buffer, the *slab*. Never return such an array to a user, who
 * might transfer its buffer to another thread and so empty all the other arrays in it.
 */
export function allocateInt32Array(length: number): Int32Array {
  if (!(length >= 0 && length <= MAX_SLAB_ARRAY_LENGTH)) return new Int32Array(length);
  if (slabOffset + length >= SLAB_LENGTH)
    [slab, slabOffset] = [new ArrayBuffer(4 * SLAB_LENGTH), 0];
  const array = new Int32Array(slab, 4 * slabOffset, length);
  slabOffset += array.length;
  return array;
}

/** A growing list of 32-bit integers, for when the size is not known up front. */
export class IntList {
  /** Only the first `length` entries count. The array is replaced by a larger one when it is full. */
  items: Int32Array;
  length = 0;

  constructor(capacity = 16) {
    this.items = new Int32Array(Math.max(capacity, 1));
  }

  clear(): void {
    this.length = 0;
  }

  push(value: number): void {
    if (this.length === this.items.length) this.grow();
    this.items[this.length++] = value;
  }

  pop(): number {
    return this.items[--this.length];
  }

  /** The current items, without a copy. */
  getView(): Int32Array {
    return this.items.subarray(0, this.length);
  }

  private grow(): void {
    const items = new Int32Array(2 * this.length);
    items.set(this.items);
    this.items = items;
  }
}

/** Whether a plug-in has given a list of some kind. A string is not one. */
export function isIterable(value: unknown): boolean {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** Whether two lists hold the same numbers in the same order. */
export function haveSameItems(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
