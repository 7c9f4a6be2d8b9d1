export { computeLowerBound, computeQuickBound } from "./lower-bound.ts";
export { exact } from "./exact.ts";
export { proveBound, type RecordedProof } from "./certify/prover.ts";
