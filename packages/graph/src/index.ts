export {
  type Adjacency,
  buildAdjacency,
  checkNode,
  type EdgeList,
  listEdges,
  hasEdge,
  findEdgeIndex,
} from "./structures/adjacency.ts";
export {
  haveSameItems,
  IntList,
  type ReadonlyInt32Array,
  type ReadonlyUint8Array,
  allocateInt32Array,
} from "./structures/arrays.ts";
export { BucketQueue } from "./structures/bucket-queue.ts";
export {
  type BlockOptimum,
  computeChainOptimum,
  createChain,
  createChainNumbering,
  TOPOLOGIES,
  type Topology,
} from "./families/chain.ts";
export {
  createWorstCaseBlock,
  listWorstCaseBlocks,
  type WorstCaseBlock,
  type WorstCaseName,
} from "./families/worst-case-blocks.ts";
export { createNodeOrder, permuteInstance, renumberInstance } from "./node-order.ts";
export { computeCountingBound } from "./counting-bound.ts";
export { DisjointSets } from "./structures/disjoint-sets.ts";
export { InputError, InvalidAnswerError, getErrorMessage } from "./errors.ts";
export {
  buildFamily,
  type ClaimedOptimum,
  type Construction,
  type Family,
  type FamilyFile,
  findFamily,
  type GeneratedInstance,
  resolveParameters,
  type WorstCase,
} from "./families/family.ts";
export {
  buildPlugIn,
  type Claim,
  findFamilyError,
  findRefutation,
} from "./families/family-checks.ts";
export { Groups } from "./groups.ts";
export {
  createInstance,
  getDistance,
  type Instance,
  type InstanceParts,
  listMarkedNodes,
} from "./instance.ts";
export {
  describeValues,
  findOptionError,
  formatSpec,
  type Options,
  type OptionSpec,
  type OptionSpecs,
  type OptionValue,
  parseSpec,
  resolveOptions,
  type Spec,
} from "./options.ts";
export { createRandom, type Random, randomBelow, shuffle } from "./random.ts";
export {
  createContext,
  type Run,
  type RunSettings,
  runSolver,
  runSolverAsync,
  toTree,
} from "./solver/run.ts";
export {
  type Answer,
  getClaimedRatio,
  type Context,
  defineSolver,
  type Phase,
  type Progress,
  type Solver,
  type Trace,
} from "./solver/solver.ts";
export { exceedsRatio, formatRatio } from "./solver/ratio.ts";
export { TimeLimit, type TimeLimitOptions } from "./time-limit.ts";
export { pruneLeaves, listSteinerNodes, type Tree, createTreeFromSteinerNodes } from "./tree.ts";
export { type ClaimedTree, type VerificationResult, verifyTree } from "./verify.ts";
export { NameIndex } from "./structures/name-index.ts";
export { getWeightNameRank } from "./weight-names.ts";
