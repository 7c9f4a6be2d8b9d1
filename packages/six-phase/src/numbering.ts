import { allocateInt32Array } from "@steiner12/graph";

/** Gives the labels 0, 1, 2, … to items below `size`, in the order in which they are first seen. */
export class Numbering {
  count = 0;
  /** Each item's label plus one. A zero means "no label", so a fresh array needs no filling. */
  private readonly labels: Int32Array;
  private readonly items: Int32Array;

  constructor(size: number) {
    this.labels = allocateInt32Array(size);
    this.items = allocateInt32Array(size);
  }

  /** Returns the item's label, and gives it the next one if it has none. */
  getLabel(item: number): number {
    if (this.labels[item] === 0) {
      this.items[this.count++] = item;
      this.labels[item] = this.count;
    }
    return this.labels[item] - 1;
  }

  getItem(label: number): number {
    return this.items[label];
  }

  /** Forgets all labels, in time proportional to their number rather than to `size`. */
  clear(): void {
    while (this.count > 0) this.labels[this.items[--this.count]] = 0;
  }
}
