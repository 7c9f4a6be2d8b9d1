// The observer reports the chosen pieces before and after phase 5. This file splits the difference into
// replacements that can be shown one at a time.
//
// A piece is a 3-star or a comet. A 3-star that is chosen both before and after takes no part in a
// replacement, so we merge its three groups into one. Then we form a graph in which each other piece is a
// node, joined to the groups that it touches. Two pieces can conflict only if they lie on a common cycle
// of this graph. So if removing one group disconnects them, they belong to different replacements.
//
// Phase 4's forest is maximum on each side of such a group. Therefore each replacement removes exactly
// as many pieces as it adds, and the replacements can be made in any order without closing a cycle.
import { DisjointSets } from "@steiner12/graph";
import type { Piece } from "@steiner12/greedy";
import type { Forest, Replacements } from "@steiner12/six-phase";

export interface Replacement {
  /** 3-stars of phase 4. One whose centre becomes that of a comet counts as removed. */
  readonly removedStars: readonly Piece[];
  readonly comets: readonly Piece[];
  /** 3-stars that phase 4 had left out. */
  readonly addedStars: readonly Piece[];
}

/**
 * Returns phase 5's replacements. The changes that involve no comet come first, as one. `findGroup`
 * gives the group of a node at the end of phase 3.
 */
export function splitReplacements(
  forest: Forest,
  outcome: Replacements,
  findGroup: (node: number) => number,
): Replacement[] {
  const centresBefore = new Set(forest.chosen.map(({ centre }) => centre));
  const centresAfter = new Set(outcome.stars.map(({ centre }) => centre));
  const removedStars = forest.chosen.filter(({ centre }) => !centresAfter.has(centre));
  const addedStars = outcome.stars.filter(({ centre }) => !centresBefore.has(centre));
  const retainedStars = outcome.stars.filter(({ centre }) => centresBefore.has(centre));
  const changedPieces = [...outcome.comets, ...removedStars, ...addedStars];

  const listGroups = ({ centre, forks, edges }: Piece): number[] =>
    edges
      .flat()
      .filter((v) => v !== centre && !forks.includes(v))
      .map(findGroup);
  const groupIdLimit = 1 + Math.max(0, ...[...retainedStars, ...changedPieces].flatMap(listGroups));
  const mergedGroups = unionLists(groupIdLimit, retainedStars.map(listGroups));
  const groupLists = changedPieces.map((piece) =>
    listGroups(piece).map((group) => mergedGroups.find(group)),
  );

  const components = splitAtCutGroups(groupIdLimit, groupLists).map((component) =>
    component.map((i) => changedPieces[i]),
  );
  const hasComet = (component: Piece[]): boolean => component.some(({ forks }) => forks.length > 0);
  return [
    components.filter((component) => !hasComet(component)).flat(),
    ...components.filter(hasComet),
  ]
    .filter((component) => component.length > 0)
    .map((component) => ({
      removedStars: removedStars.filter((piece) => component.includes(piece)),
      comets: outcome.comets.filter((piece) => component.includes(piece)),
      addedStars: addedStars.filter((piece) => component.includes(piece)),
    }));
}

/**
 * Each of `groupLists` holds the groups that one piece touches. This divides the lists into the largest
 * components that removing a single group cannot disconnect, and returns the indices of each.
 */
function splitAtCutGroups(
  groupIdLimit: number,
  groupLists: readonly (readonly number[])[],
): number[][] {
  // Two lists are in one component if they stay connected whichever group is left out.
  const componentKeys = groupLists.map(() => "");
  for (const cutGroup of new Set(groupLists.flat())) {
    const remainingLists = groupLists.map((groupList, i) => [
      groupIdLimit + i,
      ...groupList.filter((group) => group !== cutGroup),
    ]);
    const sets = unionLists(groupIdLimit + groupLists.length, remainingLists);
    for (let i = 0; i < groupLists.length; i++)
      componentKeys[i] += ` ${sets.find(groupIdLimit + i)}`;
  }
  return [...new Set(componentKeys)].map((componentKey) =>
    [...componentKeys.keys()].filter((i) => componentKeys[i] === componentKey),
  );
}

function unionLists(
  groupIdLimit: number,
  groupLists: readonly (readonly number[])[],
): DisjointSets {
  const sets = new DisjointSets(groupIdLimit);
  for (const groupList of groupLists) for (const item of groupList) sets.union(groupList[0], item);
  return sets;
}
