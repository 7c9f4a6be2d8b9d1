import { splitIntoChunks } from "../collections.ts";

/** An axis with more values than this could not be read, and would take much memory to draw. */
export const MAX_AXIS_POSITIONS = 30;

/** The values of a parameter or an option, at evenly spaced positions along an axis. */
export class Axis {
  /** There is one label for each position. */
  readonly labels: readonly string[];
  /** Whether all values are numbers, so that a line from one to the next means something. */
  readonly isNumeric: boolean;
  /** Whether neighbouring values share a position, because there are too many. */
  readonly isBinned: boolean;
  private readonly positions = new Map<string, number>();

  /** If there are more than MAX_AXIS_POSITIONS values, they are pooled into at most `binCount` ranges. */
  constructor(values: ReadonlySet<string>, binCount: number = MAX_AXIS_POSITIONS) {
    const sortedValues = sortIfNumeric([...values]);
    this.isNumeric = sortedValues.every(isNumber);
    this.isBinned = values.size > MAX_AXIS_POSITIONS;
    const format = this.isNumeric ? formatNumber : String;
    const chunks = splitIntoChunks(
      sortedValues,
      this.isBinned ? Math.ceil(values.size / binCount) : 1,
    );
    this.labels = chunks.map((bin) =>
      bin.length === 1 ? format(bin[0]) : `${format(bin[0])}–${format(bin[bin.length - 1])}`,
    );
    chunks.forEach((bin, position) => bin.forEach((value) => this.positions.set(value, position)));
  }

  getPosition(value: string): number {
    return this.positions.get(value) ?? 0;
  }
}

/** Sorts the values if all are numbers. Other values keep the order given. */
export function sortIfNumeric(values: readonly string[]): readonly string[] {
  return values.every(isNumber) ? values.toSorted((a, b) => Number(a) - Number(b)) : values;
}

function isNumber(value: string): boolean {
  return value !== "" && Number.isFinite(Number(value));
}

function formatNumber(value: string): string {
  return Number(value).toLocaleString("en-US", { maximumSignificantDigits: 9 });
}
