import type { Numbering } from "./numbering.ts";

/** Every 3-star, in node order. Phase 4 passes this to phase 5. */
export interface ThreeStars {
  readonly centres: Int32Array;
  /** Three nodes for each star: the centre's neighbour in each of its groups. */
  readonly endpoints: Int32Array;
  /** Three numbers for each star: its groups, as numbered by `labels`. */
  readonly triples: Int32Array;
  readonly labels: Numbering;
  /** Holds 1 for each star that is chosen, and 0 for the others. */
  readonly isChosen: Uint8Array;
}
