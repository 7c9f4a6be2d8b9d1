import { IntList } from "./arrays.ts";

/**
 * A priority queue for small integer keys, which gives the largest key first. Among equal keys, the
 * item pushed last comes first. A key cannot be changed: the caller pushes the item again under its
 * new key, and skips the old entry when that comes up.
 */
export class BucketQueue {
  /** A bucket is made only when it is needed, since one node can have a key far above the rest. */
  private readonly buckets: (IntList | undefined)[] = [];
  private maxKey = 0;

  push(item: number, key: number): void {
    this.buckets[key] ??= new IntList();
    this.buckets[key].push(item);
    if (key > this.maxKey) this.maxKey = key;
  }

  /** The largest key, or 0 if the queue is empty. */
  getMaxKey(): number {
    while (this.maxKey > 0 && !this.buckets[this.maxKey]?.length) this.maxKey--;
    return this.maxKey;
  }

  /** Removes and returns an item with the largest key. Call `getMaxKey()` first, which must be above 0. */
  pop(): number {
    return this.buckets[this.maxKey]?.pop() ?? -1;
  }
}
