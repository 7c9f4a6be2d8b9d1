/** Each star has three groups, so the groups of this many stars fit in the bits of one integer. */
export const MAX_BRUTE_FORCE_STARS = 8;

/**
 * Finds a forest among a few stars by trying every choice. It allocates nothing, so an input with a
 * million tiny components does not pay for setting up the general solver in each of them.
 */
export class BruteForceForest {
  /** There is a row for each depth of the search. It holds each star's groups as a set of bits. */
  private readonly rows = new Int32Array(MAX_BRUTE_FORCE_STARS * (MAX_BRUTE_FORCE_STARS + 1));
  private count = 0;

  /**
   * Marks a forest of `requiredCount` stars in `isChosen`, and returns whether there is one. Earlier stars
   * are preferred. The groups in `triples` must be numbered below 32.
   */
  chooseForest(
    triples: Int32Array,
    count: number,
    requiredCount: number,
    isChosen: Uint8Array,
  ): boolean {
    this.count = count;
    for (let s = 0; s < count; s++) {
      this.rows[s] = (1 << triples[3 * s]) | (1 << triples[3 * s + 1]) | (1 << triples[3 * s + 2]);
      isChosen[s] = 0;
    }
    return this.searchRow(0, 0, requiredCount, isChosen);
  }

  private searchRow(
    row: number,
    from: number,
    requiredCount: number,
    isChosen: Uint8Array,
  ): boolean {
    if (requiredCount <= 0) return true;
    const { rows, count } = this;
    const nextRow = row + MAX_BRUTE_FORCE_STARS;
    for (let s = from; s + requiredCount <= count; s++) {
      const star = rows[row + s];
      if (clearLowestBit(clearLowestBit(star)) === 0) continue;
      // Choosing the star merges its groups into the lowest of them. A later star that touches two
      // of those groups is left with fewer than three bits, and is skipped.
      const others = clearLowestBit(star);
      for (let t = s + 1; t < count; t++) {
        const groups = rows[row + t];
        rows[nextRow + t] = (groups & others) === 0 ? groups : (groups | star) & ~others;
      }
      if (!this.searchRow(nextRow, s + 1, requiredCount - 1, isChosen)) continue;
      isChosen[s] = 1;
      return true;
    }
    return false;
  }
}

function clearLowestBit(bits: number): number {
  return bits & (bits - 1);
}
