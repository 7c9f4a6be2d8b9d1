import { InputError } from "@steiner12/graph";
import type { StarQueue } from "@steiner12/greedy";
import FlatQueue from "flatqueue";

export type GetRank = (centre: number) => number;

/**
 * Wraps the setting `ties`, so that it is called once for each centre. A centre that drew a new
 * random rank whenever it was queued would be favoured.
 */
export function memoizeRanks(nodeCount: number, ties: GetRank): GetRank {
  const ranks = new Float64Array(nodeCount).fill(NaN);
  return (centre) => {
    if (!Number.isNaN(ranks[centre])) return ranks[centre];
    const rank: unknown = ties(centre);
    if (typeof rank !== "number" || Number.isNaN(rank)) {
      throw new InputError(`ties must return a number, got ${String(rank)} for node ${centre}`);
    }
    ranks[centre] = rank;
    return rank;
  };
}

/** A queue of centres that returns the highest key first, and of equal keys the lowest rank. */
export class TieQueue implements StarQueue {
  private readonly getRank: GetRank;
  private readonly buckets: (FlatQueue | undefined)[] = [];
  private maxKey = 0;

  constructor(getRank: GetRank) {
    this.getRank = getRank;
  }

  push(centre: number, key: number): void {
    this.buckets[key] ??= new FlatQueue();
    this.buckets[key].push(centre, this.getRank(centre));
    this.maxKey = Math.max(this.maxKey, key);
  }

  getMaxKey(): number {
    while (this.maxKey > 0 && !this.buckets[this.maxKey]?.length) this.maxKey--;
    return this.maxKey;
  }

  pop(): number {
    return this.buckets[this.maxKey]?.pop() ?? -1;
  }
}
