export { findTripleBlocks } from "./blocks.ts";
export * from "./public.ts";
export { findGreedyForest } from "./greedy-forest.ts";
