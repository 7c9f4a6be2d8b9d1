/**
 * Holm's correction of several p-values, returned in the order given. If every adjusted value of at
 * most α counts as a finding, the chance of any false finding is at most α, however the tests depend
 * on each other.
 *
 * @example holm([0.01, 0.04, 0.03]) // [0.03, 0.06, 0.06]
 */
export function applyHolmCorrection(pValues: readonly number[]): number[] {
  const ascendingIndices = [...pValues.keys()].sort((a, b) => pValues[a] - pValues[b]);
  const adjustedPValues = [...pValues];
  let runningMaximum = 0;
  ascendingIndices.forEach((index, rank) => {
    runningMaximum = Math.max(runningMaximum, (pValues.length - rank) * pValues[index]);
    adjustedPValues[index] = Math.min(runningMaximum, 1);
  });
  return adjustedPValues;
}
