/** One measurement, with the result of the timed code: a cost, or the size of a set. */
export interface Measurement {
  readonly name: string;
  readonly value: number;
  readonly result?: number;
}

/** A measurement beside its reference, both taken in this run. */
export interface BenchmarkRow {
  readonly input: string;
  /** The number of nodes, unless the input's name or the section's title says what it counts. */
  readonly size: number;
  /** The unit of both measurements. The default is seconds. */
  readonly unit?: "×" | "GB" | "cost";
  readonly measurement: Measurement;
  readonly reference: Measurement | SkippedReference;
  /** The maximum of measured / reference. */
  readonly target?: number;
  /** Marks a row that is only a point in the plot and the CSV file. The tables leave it out. */
  readonly isPlotOnly?: boolean;
}

export interface SkippedReference {
  readonly name: string;
  /** Why the reference could not be measured, or what to install for it. */
  readonly skipReason: string;
}

export interface Section {
  readonly title: string;
  measureRows(tempDirectory: string): AsyncIterable<BenchmarkRow>;
}

export function computeRatio({ measurement, reference }: BenchmarkRow): number | undefined {
  return "skipReason" in reference ? undefined : measurement.value / reference.value;
}

export function getTargetStatus(row: BenchmarkRow): string {
  const { measurement, reference, target } = row;
  if ("skipReason" in reference) return `skipped: ${reference.skipReason}`;
  if (target === undefined) return "";
  return measurement.value <= target * reference.value ? "met" : "missed";
}

/** Ten times the input may take thirty times as long. Quadratic time would take a hundred. */
export function createScalingRow(
  input: string,
  size: number,
  smallMeasurement: Measurement,
  largeMeasurement: Measurement,
): BenchmarkRow {
  const reference = { ...smallMeasurement, name: "a tenth of the size" };
  return { input, size, measurement: largeMeasurement, reference, target: 30 };
}

/** The same two runs, compared by their results. */
export function createCostRow(
  row: BenchmarkRow & { readonly reference: Measurement },
): BenchmarkRow {
  const toCostMeasurement = ({ name, result = NaN }: Measurement): Measurement => ({
    name,
    value: result,
  });
  return {
    ...row,
    unit: "cost",
    measurement: toCostMeasurement(row.measurement),
    reference: toCostMeasurement(row.reference),
  };
}

/** Throws if the result is not `expected`, since the time of a wrong result must not be published. */
export function assertResult({ name, result }: Measurement, expected: number | undefined): void {
  if (result !== expected) throw new Error(`${name} returned ${result}, expected ${expected}`);
}
