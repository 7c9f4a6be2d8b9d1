export { bruteForceOptimum } from "./brute-force.ts";
export {
  assertFamilyConformance,
  type FamilyConformanceReport,
  type FamilyConformanceSettings,
} from "./family-kit.ts";
export { smallInstances } from "./small-instances.ts";
export { assertConformance, type ConformanceReport, type ConformanceSettings } from "./kit.ts";
