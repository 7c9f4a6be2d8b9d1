import { buildFamily, findFamily, type Family as AnyFamily, type Spec } from "@steiner12/graph";
import { chain } from "./chain.ts";
import { bernPlassmann, crossedFamily, tails, twinHubs, twins } from "./worst-cases.ts";
import type { Family, GeneratedInstance } from "./family.ts";
import { gnm, gnp, grid, preferential, strip } from "./graphs.ts";
import { comet, cover, forkedStars, plantedFamily } from "./stars.ts";
import { bernPlassmannCover, bernPlassmannCubic } from "./vertex-cover.ts";

/** The families whose parameters are all numbers. They read no file, so the library offers them. */
export const families: readonly Family[] = [
  gnp,
  gnm,
  cover,
  comet,
  plantedFamily,
  forkedStars,
  grid,
  strip,
  preferential,
  bernPlassmann,
  twins,
  tails,
  crossedFamily,
  twinHubs,
  bernPlassmannCover,
  bernPlassmannCubic,
];

/** The commands offer those families and also `chain`, which reads its block from a file. */
export const builtInFamilies: readonly AnyFamily[] = [...families, chain];

/** Builds an instance of one of `families`. */
export function generateInstance({ name, options }: Spec, seed: number): GeneratedInstance {
  return buildFamily(findFamily(families, name), options, seed);
}
