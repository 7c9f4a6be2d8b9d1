import { IntList, type TimeLimit } from "@steiner12/graph";
import { Contraction } from "./contraction.ts";
import { Selection } from "./selection.ts";
import { validateTriples, hasRepeatedNode, createSubproblem } from "./triples.ts";

/**
 * The greedy start of `maximumForest` alone. It marks a forest that is maximal and, on random
 * triples, nearly maximum. O(m log m).
 *
 * @internal
 */
export function findGreedyForest(
  nodeCount: number,
  triples: Int32Array,
  timeLimit: TimeLimit,
): Uint8Array {
  const allTriples = validateTriples(nodeCount, triples);
  const withoutLoops = new IntList(allTriples.count);
  for (let t = 0; t < allTriples.count; t++)
    if (!hasRepeatedNode(allTriples, t)) withoutLoops.push(t);
  const selection = new Selection(new Uint8Array(allTriples.count));
  new Contraction(
    createSubproblem(allTriples, withoutLoops.getView()),
    selection,
    timeLimit,
  ).chooseGreedily();
  return selection.isChosen;
}
