export { compareSweeps } from "./compare/compare.ts";
export {
  compareCosts,
  type CostComparison,
  type CostPair,
  describeCostTest,
} from "./compare/costs.ts";
export { describeFailure, getFailure, REFUTED_OPTIMUM } from "./compare/failures.ts";
export { getContentKey, getNameKey, type RowIdentity, RowIndex } from "./compare/pairing.ts";
export { formatComparison } from "./compare/text.ts";
export {
  REPEATED_MEASUREMENT_JITTER_SECONDS,
  SEQUENTIAL_TEST_LEVELS,
  SINGLE_MEASUREMENT_JITTER_SECONDS,
} from "./compare/thresholds.ts";
export { compareTimes, getTimeFactor, type TimePair } from "./compare/times.ts";
export {
  compareOnInstances,
  type InstanceComparison,
  listImprovements,
} from "./instances/comparison.ts";
export { createInstanceTable, formatInstanceCsv, formatInstanceLatex } from "./instances/tables.ts";
export { renderPlot } from "./plots/render.ts";
export { PALETTE, SALTIRE, SeriesStyles } from "./plots/series.ts";
export { assertReportWritable, removeReport } from "./report-files.ts";
export { type Report, type ReportSettings, writeReport } from "./report.ts";
export type { Instance, Result, Solver } from "./runs/result.ts";
export { Runs } from "./runs/runs.ts";
export { RatioAccumulator } from "./runs/ratio-accumulator.ts";
export { computeGeometricMean, type Interval, Sample } from "./statistics/sample.ts";
export { formatVersus, formatVersusJson } from "./versus/text.ts";
export { compareSolversByLabel } from "./versus/versus.ts";
