// Fits a formula to the solver's observed costs on chains of m blocks.

/** The function (slope · m + intercept) / period. */
export interface Line {
  readonly slope: number;
  readonly intercept: number;
  /** The line holds for the multiples of `period`. A solver that pairs up blocks has period 2. */
  readonly period: number;
}

export interface Point {
  readonly copyCount: number;
  readonly meanCost: number;
  /** It is 0 if the cost does not depend on the seed. */
  readonly standardError: number;
}

export interface Fit extends Line {
  /** The line matches every observed cost from this m on. */
  readonly minCopyCount: number;
  /** The standard error of `slope`. */
  readonly standardError: number;
}

const PERIODS = [1, 2, 3, 4];
/** Any two points lie on a line, so a fit must match more of them. */
const MIN_POINT_COUNT = 4;
/** The end effects of a short chain may differ from the line, so `minCopyCount` may be this high. */
const MAX_FIRST_COPY_COUNT = 8;
/** A mean matches a line within this many standard errors, plus this fraction of the cost. */
const [MAX_STANDARD_ERRORS, RELATIVE_TOLERANCE] = [4, 0.005];

/** Returns the line with the shortest period that fits exactly. `points` is in ascending order. */
export function fitExactCosts(points: readonly Point[]): Fit | undefined {
  for (const period of PERIODS) {
    const multiples = points.filter(({ copyCount }) => copyCount % period === 0);
    if (multiples.length < MIN_POINT_COUNT) continue;
    const [previous, last] = multiples.slice(-2);
    const fit = matchPoints(interpolateLine(previous, last, period), multiples, () => 0);
    if (fit !== undefined && Number.isInteger(fit.slope)) return fit;
  }
  return undefined;
}

/** Returns a line that fits the mean costs of the longer chains within their sampling error. */
export function fitMeanCosts(points: readonly Point[]): Fit | undefined {
  const first = points.findLast(({ copyCount }) => copyCount <= MAX_FIRST_COPY_COUNT);
  const last = points[points.length - 1];
  if (first === undefined || last.copyCount < 2 * first.copyCount) return undefined;
  const getTolerance = ({ meanCost, standardError }: Point): number =>
    MAX_STANDARD_ERRORS * standardError + RELATIVE_TOLERANCE * meanCost;
  return matchPoints(interpolateLine(first, last, 1), points, getTolerance);
}

function interpolateLine(a: Point, b: Point, period: number): Omit<Fit, "minCopyCount"> {
  const width = b.copyCount - a.copyCount;
  const slope = (period * (b.meanCost - a.meanCost)) / width;
  const standardError = (period * Math.hypot(a.standardError, b.standardError)) / width;
  return { slope, intercept: period * b.meanCost - slope * b.copyCount, period, standardError };
}

function matchPoints(
  line: Omit<Fit, "minCopyCount">,
  points: readonly Point[],
  getTolerance: (point: Point) => number,
): Fit | undefined {
  const { slope, intercept, period } = line;
  const isOutlier = (point: Point): boolean =>
    Math.abs(slope * point.copyCount + intercept - period * point.meanCost) >
    period * getTolerance(point);
  const matches = points.slice(points.findLastIndex(isOutlier) + 1);
  if (matches.length < MIN_POINT_COUNT) return undefined;
  const minCopyCount = matches[0].copyCount;
  return minCopyCount > MAX_FIRST_COPY_COUNT ? undefined : { ...line, minCopyCount };
}

/**
 * Formats the quotient of two lines with integer coefficients, and its limit.
 *
 * @example "(12m − 2)/(10m − 1) → 6/5"
 */
export function formatQuotient(cost: Line, optimum: Line): string {
  const limit = formatFraction(cost.slope * optimum.period, cost.period * optimum.slope);
  return `(${formatLine(cost)})/(${formatLine(optimum)}) → ${limit}`;
}

/**
 * Formats the quotient for a fit of mean costs. The limit is followed by its standard error.
 *
 * @example "about (11.43m − 1.40)/(10m − 1) → 1.143 ± 0.002"
 */
export function formatEstimate({ slope, intercept, standardError }: Fit, optimum: Line): string {
  const cost = `${slope.toFixed(2)}m${formatTerm(intercept, Math.abs(intercept).toFixed(2))}`;
  const limit = [slope, standardError].map((value) => (value / optimum.slope).toFixed(3));
  return `about (${cost})/(${formatLine(optimum)}) → ${limit.join(" ± ")}`;
}

function formatLine({ slope, intercept, period }: Line): string {
  const linearTerm = formatFraction(slope, period).replace(/^\d+/, "$&m");
  return `${linearTerm}${formatTerm(intercept, formatFraction(Math.abs(intercept), period))}`;
}

function formatTerm(value: number, magnitude: string): string {
  return value === 0 ? "" : ` ${value < 0 ? "−" : "+"} ${magnitude}`;
}

function formatFraction(numerator: number, denominator: number): string {
  const divisor = computeGcd(numerator, denominator);
  if (divisor === denominator) return String(numerator / divisor);
  return `${numerator / divisor}/${denominator / divisor}`;
}

function computeGcd(a: number, b: number): number {
  return b === 0 ? a : computeGcd(b, a % b);
}
