// A claimed ratio is stored as a double. It stands for a short decimal, such as 1.24999999, or for a
// value that a double can only approximate, such as 4/3.

/** A ratio with at most this many decimal places is taken as exact. */
const MAX_EXACT_DECIMALS = 10;
/** The relative rounding error that is allowed for in any other ratio. */
const TOLERANCE = 1e-12;
const MAX_DENOMINATOR = 20;
/** Other ratios are printed with this many decimal places. */
const PRINTED_DECIMALS = 6;
/** With PRINTED_DECIMALS, a fraction minus one of these would look like the fraction itself. */
const SMALL_POWERS = [
  [1e-7, "10⁻⁷"],
  [1e-8, "10⁻⁸"],
  [1e-9, "10⁻⁹"],
] as const;

/** Whether cost / optimum is above `ratio`. For a short decimal, it compares integers exactly. */
export function exceedsRatio(cost: number, optimum: number, ratio: number): boolean {
  if (cost > ratio * optimum * (1 + TOLERANCE)) return true;
  if (cost < ratio * optimum * (1 - TOLERANCE) || !isShortDecimal(ratio)) return false;
  if (!Number.isInteger(cost) || !Number.isInteger(optimum)) return false;
  const scale = 10 ** MAX_EXACT_DECIMALS;
  return BigInt(cost) * BigInt(scale) > BigInt(Math.round(ratio * scale)) * BigInt(optimum);
}

/** Formats a ratio as in "4/3" or "5/4 − 10⁻⁸" if it has such a form, and otherwise as a decimal. */
export function formatRatio(ratio: number): string {
  for (const [power, formattedPower] of SMALL_POWERS) {
    const fraction = formatFraction(ratio + power);
    if (fraction !== undefined) return `${fraction} − ${formattedPower}`;
  }
  const decimal = isShortDecimal(ratio) ? ratio : Number(ratio.toFixed(PRINTED_DECIMALS));
  return formatFraction(ratio) ?? String(decimal);
}

function formatFraction(ratio: number): string | undefined {
  for (let denominator = 1; denominator <= MAX_DENOMINATOR; denominator++) {
    const numerator = Math.round(ratio * denominator);
    if (Math.abs(numerator / denominator - ratio) > TOLERANCE) continue;
    return denominator === 1 ? String(numerator) : `${numerator}/${denominator}`;
  }
  return undefined;
}

function isShortDecimal(ratio: number): boolean {
  return Number(ratio.toFixed(MAX_EXACT_DECIMALS)) === ratio;
}
