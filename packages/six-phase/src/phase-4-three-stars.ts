import { IntList, allocateInt32Array, type TimeLimit } from "@steiner12/graph";
import { type Forest, maximumForest } from "@steiner12/matroid-parity";
import { Numbering } from "./numbering.ts";
import type { Run } from "./run.ts";
import type { ThreeStars } from "./three-stars.ts";

/**
 * The search may use at least half of the remaining time. It usually takes linear time itself, and
 * the ratio is lost if it is stopped.
 */
const MAX_RESERVE_FRACTION = 1 / 2;

/**
 * Phase 4: choose, without collapsing yet, a maximum set of 3-stars that closes no cycle among the
 * groups. That is graphic matroid parity; a greedy choice would only be maximal.
 */
export function chooseThreeStars(run: Run): ThreeStars {
  run.beginPhase("phase 4");
  const stars = listThreeStars(run);
  const searchForest = (searchLimit: TimeLimit): Forest =>
    maximumForest(stars.labels.count, stars.triples, {
      shouldStop: () => searchLimit.isReached(),
      onProgress: () => run.reportProgress(`choosing among ${stars.centres.length} 3-stars`),
    });
  const { chosen } = run.runSearch(searchForest, MAX_RESERVE_FRACTION);
  for (let i = 0; i < chosen.length; i++) stars.isChosen[chosen[i]] = 1;
  return stars;
}

/** Lists the 3-stars with none of them chosen. No larger star may be left. */
export function listThreeStars({ groups, timeLimit }: Run): ThreeStars {
  const { nodeCount, offsets, terminals } = groups.instance;
  const { touchBound, touchedGroups, touchedNodes } = groups;
  const possibleCentres = new IntList(nodeCount - terminals.length);
  for (let v = 0; v < nodeCount; v++)
    if (touchBound[v] >= 3 && groups.isFree(v)) possibleCentres.push(v);

  const labels = new Numbering(nodeCount);
  const centres = allocateInt32Array(possibleCentres.length);
  const endpoints = allocateInt32Array(3 * possibleCentres.length);
  const triples = allocateInt32Array(3 * possibleCentres.length);
  let count = 0;
  for (let i = 0; i < possibleCentres.length; i++) {
    const v = possibleCentres.items[i];
    if (timeLimit.isReachedAfter(offsets[v + 1] - offsets[v])) break;
    if (groups.listTouchedGroups(v) < 3) continue;
    centres[count] = v;
    for (let j = 0; j < 3; j++) {
      endpoints[3 * count + j] = touchedNodes.items[j];
      triples[3 * count + j] = labels.getLabel(touchedGroups.items[j]);
    }
    count++;
  }
  return {
    centres: centres.subarray(0, count),
    endpoints: endpoints.subarray(0, 3 * count),
    triples: triples.subarray(0, 3 * count),
    labels,
    isChosen: new Uint8Array(count),
  };
}
