import { type DisjointSets, IntList, allocateInt32Array, type TimeLimit } from "@steiner12/graph";
import { Numbering } from "../numbering.ts";
import { MAX_BRUTE_FORCE_STARS, BruteForceForest } from "./brute-force-forest.ts";
import { listDistinctSets } from "./sets.ts";
import type { StarComponents } from "./star-components.ts";
import { regrowForest, type StarSet } from "./star-set.ts";
import { createSolverLimit } from "./step-limit.ts";

/** Contracting k groups lowers φ by at most k − 1, so a candidate that fits has at least four. */
export const MIN_GROUP_COUNT = 4;

/** A call of the general solver is charged this many steps for setting up. */
const SET_UP_STEPS = 32;

/**
 * How many fewer trees there are after a comet on `count` groups is taken. Contracting its groups
 * removes count − 1 trees. Then count − 4 stars leave the forest, and each splits a tree in three.
 */
export function countLostTrees(count: number): number {
  return count - 1 - 2 * (count - MIN_GROUP_COUNT);
}

export type FitResult = "fits" | "rejected" | "undecided";

/**
 * Decides whether a candidate fits, which means that it and some 3-stars, reselected, are as
 * many pieces as there were before.
 *
 * Let φ be the number of groups minus the size of a maximum forest of 3-stars. A comet contracts
 * five groups into one, which removes four groups, and it may cost the forest only the one star
 * that it replaces. So it fits exactly if contracting its groups lowers φ by 3. Only the components
 * that the candidate touches are solved again.
 */
export class FitTest {
  private readonly stars: StarSet;
  private readonly contractedSets: DisjointSets;
  private readonly stepLimit: TimeLimit;
  private readonly components: StarComponents;
  /** The components that the current candidate touches, and the stars in those components. */
  private readonly touchedComponents = new IntList();
  private readonly componentStars = new IntList();
  private readonly labels: Numbering;
  private readonly triples: Int32Array;
  private readonly bruteForce = new BruteForceForest();
  private readonly bruteForceChoice = new Uint8Array(MAX_BRUTE_FORCE_STARS);

  /** `stars.isChosen` must be a maximum forest on the groups of `contractedSets`. */
  constructor(
    stars: StarSet,
    contractedSets: DisjointSets,
    components: StarComponents,
    stepLimit: TimeLimit,
  ) {
    this.stars = stars;
    this.contractedSets = contractedSets;
    this.components = components;
    this.stepLimit = stepLimit;
    this.triples = allocateInt32Array(stars.triples.length);
    this.labels = new Numbering(stars.groupCount);
  }

  /**
   * Decides the candidate whose `count` different groups are in `candidateGroups`. It stays undecided if that
   * would take solving more than `maxStarCount` stars. If it fits, `stars.isChosen` is changed to be
   * compatible with it, and the caller must then contract its groups.
   */
  decideCandidate(candidateGroups: Int32Array, count: number, maxStarCount: number): FitResult {
    const { components, touchedComponents } = this;
    if (count < MIN_GROUP_COUNT) return "rejected";
    listDistinctSets(components.sets, candidateGroups, 0, count, touchedComponents);
    let trees = 0;
    let starCount = 0;
    for (let i = 0; i < touchedComponents.length; i++) {
      trees += components.getTreeCount(touchedComponents.items[i]);
      starCount += components.starCount[touchedComponents.items[i]];
    }
    if (trees <= countLostTrees(count)) return "rejected";
    if (starCount > maxStarCount) return "undecided";
    return this.reselectForest(candidateGroups, count) ? "fits" : "rejected";
  }

  /**
   * Looks for a large enough forest in the touched components, with the groups of the candidate
   * contracted. If there is one, it becomes the chosen forest.
   */
  private reselectForest(candidateGroups: Int32Array, count: number): boolean {
    const { stars, componentStars } = this;
    const groupCount = this.listComponentStars(candidateGroups, count);
    const isBruteForce = componentStars.length <= MAX_BRUTE_FORCE_STARS;
    const isChosen = isBruteForce ? this.bruteForceChoice : new Uint8Array(componentStars.length);
    let requiredCount = MIN_GROUP_COUNT - count;
    for (let s = 0; s < componentStars.length; s++) {
      isChosen[s] = stars.isChosen[componentStars.items[s]];
      requiredCount += isChosen[s];
    }
    const isFound = isBruteForce
      ? this.bruteForce.chooseForest(this.triples, componentStars.length, requiredCount, isChosen)
      : this.growForest(
          { groupCount, triples: this.triples.subarray(0, 3 * componentStars.length), isChosen },
          requiredCount,
        );
    if (!isFound) return false;
    for (let s = 0; s < componentStars.length; s++)
      stars.isChosen[componentStars.items[s]] = isChosen[s];
    return true;
  }

  /**
   * Lists the stars of the touched components in `componentStars`, and their groups in `triples`. The
   * groups are renumbered, and all those of the candidate become group 0. Returns the number of
   * groups.
   */
  private listComponentStars(candidateGroups: Int32Array, count: number): number {
    const { stars, contractedSets, touchedComponents, componentStars, labels, triples } = this;
    componentStars.clear();
    labels.clear();
    for (let i = 0; i < touchedComponents.length; i++)
      this.components.listStars(touchedComponents.items[i], componentStars);
    for (let i = 0; i < count; i++) labels.getLabel(contractedSets.find(candidateGroups[i]));
    const allTriples = stars.triples;
    for (let s = 0; s < componentStars.length; s++) {
      for (let i = 0, index = 3 * componentStars.items[s]; i < 3; i++) {
        triples[3 * s + i] = Math.max(
          0,
          labels.getLabel(contractedSets.find(allTriples[index + i])) - count + 1,
        );
      }
    }
    return labels.count - count + 1;
  }

  private growForest(stars: StarSet, requiredCount: number): boolean {
    this.stepLimit.isReachedAfter(SET_UP_STEPS + stars.isChosen.length);
    return regrowForest(stars, createSolverLimit(this.stepLimit), requiredCount) >= requiredCount;
  }
}
