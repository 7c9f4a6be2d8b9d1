import type { Subproblem } from "./triples.ts";

/** A forest under construction, among the caller's triples. */
export class Selection {
  readonly isChosen: Uint8Array;
  size = 0;

  constructor(isChosen: Uint8Array) {
    this.isChosen = isChosen;
    for (let t = 0; t < isChosen.length; t++) this.size += isChosen[t];
  }

  flip(t: number): void {
    this.isChosen[t] = this.isChosen[t] ? 0 : 1;
    this.size += this.isChosen[t] ? 1 : -1;
  }

  restrictTo({ count, originalIndices }: Subproblem): Uint8Array {
    const isChosen = new Uint8Array(count);
    for (let t = 0; t < count; t++) isChosen[t] = this.isChosen[originalIndices[t]];
    return isChosen;
  }
}
