export { readText } from "./input/file.ts";
export { INSTANCE_FORMATS } from "./layout.ts";
export { type NamedInstance, type NodeName, type NodeNames, createNumberedNames } from "./names.ts";
export {
  parseLayoutOptions,
  LAYOUT_KEYS,
  type LayoutOptions,
  type ReadOptions,
} from "./options.ts";
export { formatCsv, unescapeFormula } from "./output/csv.ts";
export { formatLp } from "./output/lp.ts";
export { paceText, stpText } from "./output/stp.ts";
export { readInstance } from "./read-instance.ts";
export type { ReadResult } from "./read-source.ts";
export {
  checkSolutionPath,
  formatSolution,
  verifySolution,
  writeSolution,
} from "./solutions/files.ts";
export { formatSolutionJson } from "./solutions/json.ts";
export type { Solution } from "./solutions/solution.ts";
