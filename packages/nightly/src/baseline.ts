import { type RowIdentity, RowIndex } from "@steiner12/report";
import type { Observation } from "./observations.ts";
import { type Entry, REGRESSION_KINDS } from "./records.ts";

export function getIdentity({ row, repeat }: Pick<Observation, "row" | "repeat">): RowIdentity {
  const { solver, instance, instanceHash, seed, permutation } = row;
  return { solver, instance, instanceHash, seed, permutation, repeat };
}

export function formatRowName({ solver, instance, permutation, repeat }: RowIdentity): string {
  const order = permutation ? ` in node order ${permutation}` : "";
  return `${solver} on ${instance}${order}${repeat > 0 ? `, repeat ${repeat + 1}` : ""}`;
}

export function hasOpenRegression({ onsets }: Entry): boolean {
  return REGRESSION_KINDS.some((kind) => onsets[kind] !== undefined);
}

/** The entries that a night left. One whose row has left the grid is found only by its content. */
export class Baseline extends RowIndex<Entry> {
  readonly entries: readonly Entry[];
  readonly currentEntries: readonly Entry[];

  constructor(entries: readonly Entry[]) {
    const currentEntries = entries.filter(({ isCurrent }) => isCurrent);
    super(entries, currentEntries);
    this.entries = entries;
    this.currentEntries = currentEntries;
  }
}
