import { DisjointSets, type Groups, IntList, type TimeLimit } from "@steiner12/graph";
import type { ThreeStars } from "../three-stars.ts";
import { Candidates, COMET_GROUP_COUNT } from "./candidates.ts";
import { countLostTrees } from "./fit-test.ts";
import { areInDistinctSets, isCometAcyclic, uniteAll } from "./sets.ts";
import type { StarComponents } from "./star-components.ts";
import { linkChosenStars, type StarSet } from "./star-set.ts";

/** A copy of some of the 3-stars, among which a forest can be reselected. */
export interface StarSubset extends StarSet {
  /** For each star of the copy, its number among all the 3-stars. */
  readonly originalIndices: Int32Array;
}

/** The state of phase 5. The comets taken and the chosen 3-stars are always ν pieces together. */
export class Phase5State implements StarSet {
  readonly groupCount: number;
  readonly triples: Int32Array;
  readonly isChosen: Uint8Array;
  readonly candidates: Candidates;
  /** The candidates taken. */
  readonly comets: IntList = new IntList();
  /** A partition of the groups in which the five groups of each comet are in one set. */
  readonly contractedSets: DisjointSets;
  readonly components: StarComponents;
  readonly reportProgress: (message: string) => void;
  private readonly centres: Int32Array;
  /** Holds 1 for each node that is the centre or the fork of a comet. */
  private readonly isUsed: Uint8Array;

  constructor(
    groups: Groups,
    threeStars: ThreeStars,
    timeLimit: TimeLimit,
    reportProgress: (message: string) => void,
  ) {
    this.reportProgress = reportProgress;
    this.candidates = new Candidates(groups, threeStars, timeLimit);
    this.groupCount = threeStars.labels.count;
    this.triples = threeStars.triples;
    this.isChosen = threeStars.isChosen.slice();
    this.contractedSets = new DisjointSets(this.groupCount);
    this.components = this.candidates.components;
    this.centres = threeStars.centres;
    this.isUsed = new Uint8Array(groups.instance.nodeCount);
  }

  /** Whether a candidate shares no non-terminal with the comets taken and closes no cycle. */
  isAvailable(candidate: number): boolean {
    const { candidates } = this;
    if (this.isUsed[this.centres[candidates.stars[candidate]]] === 1) return false;
    if (this.isUsed[candidates.getFork(candidate)] === 1) return false;
    return isCometAcyclic(this.contractedSets, candidates.getGroups(candidate));
  }

  /** Records a candidate as taken. The caller must deselect the 3-stars that it replaces. */
  acceptCandidate(candidate: number): void {
    this.comets.push(candidate);
    this.isUsed[this.centres[this.candidates.stars[candidate]]] = 1;
    this.isUsed[this.candidates.getFork(candidate)] = 1;
    const candidateGroups = this.candidates.getGroups(candidate);
    uniteAll(this.contractedSets, candidateGroups, 0, COMET_GROUP_COUNT);
    this.components.mergeComponents(
      candidateGroups,
      COMET_GROUP_COUNT,
      countLostTrees(COMET_GROUP_COUNT),
    );
  }

  /** The trees into which the pieces link the groups. */
  computeTrees(): DisjointSets {
    return linkChosenStars(this, this.contractedSets.copy());
  }

  /**
   * Copies the stars for which `predicate` is true, except those that close a cycle with the comets.
   */
  selectStars(predicate: (star: number) => boolean): StarSubset {
    const selectedStars = new IntList(this.isChosen.length);
    for (let star = 0; star < this.isChosen.length; star++) {
      if (predicate(star) && areInDistinctSets(this.contractedSets, this.triples, 3 * star))
        selectedStars.push(star);
    }
    const originalIndices = selectedStars.getView();
    const triples = new Int32Array(3 * originalIndices.length);
    const isChosen = new Uint8Array(originalIndices.length);
    for (let s = 0; s < originalIndices.length; s++) {
      for (let i = 0; i < 3; i++) triples[3 * s + i] = this.triples[3 * originalIndices[s] + i];
      isChosen[s] = this.isChosen[originalIndices[s]];
    }
    return { groupCount: this.groupCount, triples, isChosen, originalIndices };
  }

  /** Takes over the choice that was made among a subset. */
  applySelection({ isChosen, originalIndices }: StarSubset): void {
    for (let s = 0; s < isChosen.length; s++) this.isChosen[originalIndices[s]] = isChosen[s];
  }
}
