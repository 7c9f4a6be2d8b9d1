import { DisjointSets, IntList, type TimeLimit } from "@steiner12/graph";
import { COMET_GROUP_COUNT } from "./candidates.ts";
import { FitTest, countLostTrees } from "./fit-test.ts";
import { type Kernel, shrinkKernel } from "./kernel.ts";
import { listDistinctSets, uniteAll } from "./sets.ts";
import { StarComponents } from "./star-components.ts";
import { contractStars, countChosen, regrowForest } from "./star-set.ts";
import { createSolverLimit } from "./step-limit.ts";
import type { StarSubset, Phase5State } from "./state.ts";

/** Up to this many stars, solving again for one candidate is cheaper than making a kernel. */
export const MAX_SMALL_COMPONENT_STARS = 48;

/**
 * Runs `exchange` in large components. Solving a whole component again for each candidate would
 * take quadratic time. So the list of candidates is halved again and again, and each half keeps
 * only a kernel: the stars that can affect whether its candidates fit.
 */
export class DivideAndConquer {
  private readonly state: Phase5State;
  private readonly searchLimit: TimeLimit;
  private readonly stepLimit: TimeLimit;
  private readonly solverLimit: TimeLimit;
  private readonly isEligible: (candidate: number) => boolean;
  private readonly isTaken: Uint8Array;

  /** A candidate is skipped if `isEligible` returns false, which may be called repeatedly for it. */
  constructor(
    state: Phase5State,
    searchLimit: TimeLimit,
    steps: number,
    isEligible: (candidate: number) => boolean = () => true,
  ) {
    this.state = state;
    this.searchLimit = searchLimit;
    this.stepLimit = searchLimit.createNested({ workLimit: steps });
    this.solverLimit = createSolverLimit(this.stepLimit);
    this.isEligible = isEligible;
    this.isTaken = new Uint8Array(state.candidates.count);
  }

  /**
   * Takes those of the candidates that fit, reselecting the forest among the given stars.
   * Returns whether it decided every candidate.
   */
  decideCandidates(stars: StarSubset, candidates: Int32Array): boolean {
    const { state, searchLimit } = this;
    const { contractedSets, comets } = state;
    const starsBefore = countChosen(stars);
    const cometsBefore = comets.length;
    const contractedGroups = new Int32Array(COMET_GROUP_COUNT * candidates.length);
    for (let index = 0; index < candidates.length && !searchLimit.isReachedAfter(1); index++) {
      const candidateGroups = state.candidates.getGroups(candidates[index]);
      for (let i = 0; i < COMET_GROUP_COUNT; i++)
        contractedGroups[COMET_GROUP_COUNT * index + i] = contractedSets.find(candidateGroups[i]);
    }
    this.decideAll({
      ...contractStars(stars, contractedSets),
      candidates,
      candidateGroups: contractedGroups,
    });

    // A kernel proves that its comets fit, but it lacks most of the stars. So the
    // forest among all the stars is chosen once, at the end.
    const newCometCount = comets.length - cometsBefore;
    if (newCometCount > 0) {
      const requiredCount = starsBefore - newCometCount;
      const starCount = regrowForest(
        contractStars(stars, contractedSets),
        searchLimit,
        requiredCount,
      );
      // Each comet saves 1 more than a star. A stopped search can lose more stars than that gains,
      // and then the new comets are discarded.
      if (requiredCount - starCount < newCometCount) state.applySelection(stars);
      else comets.length = cometsBefore;
    }
    return !this.isStopped();
  }

  /** `kernel.isChosen` must be a maximum forest. The recursion is log₂(candidates) deep. */
  private decideAll(kernel: Kernel): void {
    if (this.isStopped()) return;
    const contractedSets = new DisjointSets(kernel.groupCount);
    const undecidedCandidates = this.decideSmall(kernel, contractedSets);
    const middle = undecidedCandidates.length >> 1;
    for (const half of [
      undecidedCandidates.subarray(0, middle),
      undecidedCandidates.subarray(middle),
    ]) {
      this.decideInSubkernel(kernel, contractedSets, half);
    }
  }

  /** Decides the candidates in small components, and returns the positions of the others. */
  private decideSmall(kernel: Kernel, contractedSets: DisjointSets): Int32Array {
    const components = new StarComponents(kernel);
    const fitTest = new FitTest(kernel, contractedSets, components, this.stepLimit);
    const maxStarCount = kernel.candidates.length === 1 ? Infinity : MAX_SMALL_COMPONENT_STARS;
    const [undecidedCandidates, groups] = [new IntList(), new IntList()];
    for (let index = 0; index < kernel.candidates.length && !this.isStopped(); index++) {
      if (!this.isAvailable(kernel.candidates[index])) continue;
      const count = listDistinctSets(
        contractedSets,
        kernel.candidateGroups,
        COMET_GROUP_COUNT * index,
        COMET_GROUP_COUNT,
        groups,
      );
      const result = fitTest.decideCandidate(groups.items, count, maxStarCount);
      if (result === "undecided") undecidedCandidates.push(index);
      if (result !== "fits") continue;
      uniteAll(contractedSets, groups.items, 0, count);
      components.mergeComponents(groups.items, count, countLostTrees(count));
      this.state.acceptCandidate(kernel.candidates[index]);
      this.isTaken[kernel.candidates[index]] = 1;
    }
    return undecidedCandidates.getView();
  }

  /** Decides some candidates in a kernel of their own, and contracts those that are taken. */
  private decideInSubkernel(
    kernel: Kernel,
    contractedSets: DisjointSets,
    positions: Int32Array,
  ): void {
    const { stepLimit, solverLimit, isTaken } = this;
    if (this.isStopped()) return;
    const availablePositions = positions.filter((index) =>
      this.isAvailable(kernel.candidates[index]),
    );
    if (availablePositions.length === 0) return;
    if (
      stepLimit.isReachedAfter(kernel.isChosen.length + availablePositions.length) ||
      solverLimit.isReached()
    )
      return;
    this.state.reportProgress(
      `candidate ${kernel.candidates[availablePositions[0]] + 1} of ${isTaken.length}`,
    );
    const subkernel = shrinkKernel(kernel, contractedSets, availablePositions, solverLimit);
    if (subkernel === undefined) return;
    regrowForest(subkernel, solverLimit);
    this.decideAll(subkernel);
    for (const index of availablePositions) {
      if (isTaken[kernel.candidates[index]])
        uniteAll(
          contractedSets,
          kernel.candidateGroups,
          COMET_GROUP_COUNT * index,
          COMET_GROUP_COUNT,
        );
    }
  }

  private isAvailable(candidate: number): boolean {
    if (this.solverLimit.isReachedAfter(COMET_GROUP_COUNT)) return false;
    return this.isEligible(candidate) && this.state.isAvailable(candidate);
  }

  private isStopped(): boolean {
    return this.stepLimit.wasReached || this.searchLimit.wasReached;
  }
}
