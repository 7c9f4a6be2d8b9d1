import type { Instance } from "./result.ts";

/**
 * Keeps duplicates out of a sample. Two files, or two parameter sets, may hold the same instance.
 * It is one piece of evidence, and counting it twice would make an interval too narrow.
 */
export class DistinctInstances {
  private seenContents?: Set<number>;

  /**
   * Whether the sample lacks this instance so far. From then on, it counts as part of the sample.
   */
  addIfNew({ sharedContent }: Instance): boolean {
    if (sharedContent === undefined) return true;
    this.seenContents ??= new Set();
    if (this.seenContents.has(sharedContent)) return false;
    this.seenContents.add(sharedContent);
    return true;
  }
}
