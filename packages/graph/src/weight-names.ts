/** In this order, so `weight` has priority over `dist`. */
const WEIGHT_NAMES = "weight distance cost length value dist len wt w d".split(" ");
/** These may also have a prefix `edge`, a plural, or a suffix such as a unit. */
const QUALIFIED_NAME = /^(?:edge ?)?(weight|distance|dist|cost|length)s?(?: \w+){0,2}$/;

/**
 * Returns −1 unless `name`, the name of an attribute or a column, denotes the weight of an edge.
 * Of several such names on one edge, the one with the lowest rank is the weight.
 *
 * `Weight`, `dist`, `edge_cost` and `lengthKm` all have a rank.
 */
export function getWeightNameRank(name: string): number {
  const words = name
    .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
  const rank = WEIGHT_NAMES.indexOf(words);
  if (rank >= 0) return rank;
  const stem = QUALIFIED_NAME.exec(words)?.[1];
  return stem === undefined ? -1 : WEIGHT_NAMES.length + WEIGHT_NAMES.indexOf(stem);
}
