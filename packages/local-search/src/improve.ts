import { type Instance, listSteinerNodes } from "@steiner12/graph";
import { type SearchSettings, searchTree } from "./search.ts";

/**
 * A step can read all the edges of its node. The caller's `steps` do not allow for hubs, so the
 * search takes fewer steps where they read more than this many edges on average.
 */
const MAX_WORK_PER_STEP = 128;

/** Anneals from `steinerNodes`, and returns the best set found, which never costs more. */
export function improveSteinerNodes(
  instance: Instance,
  steinerNodes: Iterable<number>,
  settings: SearchSettings,
): Int32Array {
  const start = Int32Array.from(steinerNodes);
  const tree = searchTree(instance, start, { ...settings, maxWorkPerStep: MAX_WORK_PER_STEP });
  return tree === undefined ? start : listSteinerNodes(instance, tree);
}
