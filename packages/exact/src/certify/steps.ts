/** The steps of a certificate, as docs/certificates.md specifies them. Nodes count from 1. */
export type Step =
  | { readonly rule: "drop" | "take" | "branch"; readonly node: number }
  | { readonly rule: "dominated"; readonly node: number; readonly by: number }
  | { readonly rule: "unlink"; readonly group: number; readonly links: number[] }
  | { readonly rule: "split"; readonly nodes: readonly number[]; budget: number }
  | ({ readonly rule: "bound" } & Multipliers)
  | ({ readonly rule: "fix"; readonly take: number[]; readonly drop: number[] } & Multipliers);

/** The multipliers of a Lagrangian bound, as integer multiples of 1 / UNIT. Zeros are left out. */
export interface Multipliers {
  readonly root?: number;
  /** A group and its multiplier, then the next group, and so on. */
  readonly groups: readonly number[];
  /**
   * A free node, the other endpoint of one of its links, and the multiplier at the first endpoint.
   */
  readonly links: readonly number[];
  /** Each cut is its multiplier followed by its nodes. */
  readonly cuts: readonly (readonly number[])[];
}

/** lagrangian.ts rounds each multiplier to a multiple of 1 / UNIT. */
export const UNIT = 2 ** 20;

/**
 * The bound with no multipliers. It proves that a choice saves at most 1 for each group but the
 * root.
 */
export function createGroupCountBound(root?: number): Step {
  return { rule: "bound", root, groups: [], links: [], cuts: [] };
}
