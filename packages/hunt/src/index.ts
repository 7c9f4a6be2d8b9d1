export { findWorstChain, listTableChains } from "./chains/select.ts";
export { formatChainName, type Measurement, type SeriesResult } from "./chains/series.ts";
export { type HuntReport, huntWorstCase } from "./hunt.ts";
export { assertHuntFilesWritable, getHuntFiles, type HuntFiles } from "./output-files.ts";
