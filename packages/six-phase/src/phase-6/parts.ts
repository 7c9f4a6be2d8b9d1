import { IntList } from "@steiner12/graph";

/**
 * These constants are the kinds of part. A component is a set of forks that is connected without
 * the groups of the barrier.
 */
export const COMPONENT = 0;
/** A large component that a merge has touched since it was matched. */
export const TOUCHED = 1;
/** The forks on one group of the barrier. */
export const BARRIER = 2;
/** A barrier's part that also covers forks outside its list, and so cannot be dissolved. */
export const FIXED_BARRIER = 3;
/** A part whose forks have gone to other parts. */
export const DISSOLVED = 4;

export const NO_PART = -1;

/**
 * The parts of one odd-set cover, in flat lists. A part is a number, and a fork is named by its index
 * in the centre's row, counted from 0. Dissolved parts occupy memory until `clear` is called.
 */
export class Parts {
  /** For each fork, the part that it was last added to. */
  readonly partByFork: Int32Array;
  /**
   * For each part: its kind, its capacity, its number of forks, and an upper bound on its number of
   * groups.
   */
  kind = new Int32Array(0);
  capacity = new Int32Array(0);
  forkCount = new Int32Array(0);
  groupCount = new Int32Array(0);
  /** For each part, where its linked list starts in `entries`. */
  private first = new Int32Array(0);
  /** Two numbers for each entry: its fork, and where the next entry is. */
  private readonly entries: IntList;
  private count = 0;

  constructor(degree: number) {
    this.partByFork = new Int32Array(degree).fill(NO_PART);
    this.entries = new IntList(2 * degree);
  }

  /** How many times a fork has been added to a part. */
  get entryCount(): number {
    return this.entries.length >> 1;
  }

  clear(): void {
    this.count = 0;
    this.entries.clear();
    this.partByFork.fill(NO_PART);
  }

  /** Creates a part that has no forks yet. */
  createPart(kind: number, groupCount: number): number {
    if (this.count === this.kind.length) this.growArrays();
    const part = this.count++;
    this.kind[part] = kind;
    this.capacity[part] = 0;
    this.forkCount[part] = 0;
    this.groupCount[part] = groupCount;
    return part;
  }

  add(fork: number, part: number): void {
    const { entries } = this;
    entries.push(fork);
    entries.push(this.first[part]);
    this.first[part] = entries.length - 2;
    this.forkCount[part]++;
    this.partByFork[fork] = part;
  }

  /** Adds the forks of a part to a list. */
  listForks(part: number, forks: IntList): void {
    const entries = this.entries.items;
    for (
      let i = 0, index = this.first[part];
      i < this.forkCount[part];
      i++, index = entries[index + 1]
    ) {
      forks.push(entries[index]);
    }
  }

  private growArrays(): void {
    const length = Math.max(this.partByFork.length, 2 * this.count);
    const enlargeArray = (field: Int32Array): Int32Array<ArrayBuffer> => {
      const copy = new Int32Array(length);
      copy.set(field);
      return copy;
    };
    this.kind = enlargeArray(this.kind);
    this.capacity = enlargeArray(this.capacity);
    this.forkCount = enlargeArray(this.forkCount);
    this.groupCount = enlargeArray(this.groupCount);
    this.first = enlargeArray(this.first);
  }
}
