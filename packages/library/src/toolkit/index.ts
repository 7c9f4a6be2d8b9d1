// What `steiner12/toolkit` exports.
export { PartialTree, type PartialTreeSettings, type Phase5 } from "./partial-tree.ts";
export type { Comet, Star } from "./pieces.ts";
export { SteinerSet } from "./steiner-set.ts";
