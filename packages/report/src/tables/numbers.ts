// Formats the numbers of the tables. A figure that does not exist is a dash.
import type { Interval } from "../statistics/sample.ts";

type Nullable<Value> = Value | null | undefined;

export const MISSING_TEXT = "-";

export function formatDecimal(value: Nullable<number>): string {
  return value?.toFixed(4) ?? MISSING_TEXT;
}

/** An upper bound is rounded up, so that what is printed is still a bound. */
export function formatUpperBound(value: Nullable<number>): string {
  return formatDecimal(value && Math.ceil(value * 1e4 - 1e-6) / 1e4);
}

/**
 * Writes the sign too. A difference too small for four decimals gets more, so it never shows as
 * zero.
 */
export function formatSigned(value: Nullable<number>): string {
  if (!value) return formatDecimal(value);
  const digits = Math.min(Math.max(4, -Math.floor(Math.log10(Math.abs(value)))), 9);
  return `${value > 0 ? "+" : ""}${value.toFixed(digits)}`;
}

export function formatInterval(
  interval: Nullable<Interval>,
  format: (bound: number) => string,
): string {
  return interval ? `[${format(interval[0])}, ${format(interval[1])}]` : MISSING_TEXT;
}

/** Formats a fraction in percent. One that is not zero never shows as zero. */
export function formatPercent(fraction: Nullable<number>): string {
  if (!fraction) return fraction?.toFixed(2) ?? MISSING_TEXT;
  const percent = 100 * fraction;
  return Math.abs(percent) < 0.01 ? percent.toPrecision(1) : percent.toFixed(2);
}

export function formatP(p: number): string {
  return p < 0.0001 ? "< 0.0001" : p.toFixed(4);
}

/** Writes a p-value for a sentence, as in "p = 0.0312" or "p < 0.0001". */
export function formatPRelation(p: number): string {
  return `p ${p < 0.0001 ? "" : "= "}${formatP(p)}`;
}

/** Writes at least three significant digits, and never an exponent. */
export function formatFactor(value: Nullable<number>): string {
  if (!value) return MISSING_TEXT;
  return value.toFixed(Math.max(2 - Math.floor(Math.log10(Number(value.toPrecision(3)))), 0));
}
