import { createInitialIterate, roundIterate } from "../bound/iterate.ts";
import { Relaxation } from "../bound/relaxation.ts";
import type { Task } from "../work.ts";
import {
  withIdentityOrigins,
  type Choice,
  EMPTY_CHOICE,
  type Problem,
  TAKEN,
  createOpenStates,
} from "../problem.ts";
import type { SubproblemBuilder } from "../reductions/subproblem-builder.ts";
import { Recorder } from "./recorder.ts";
import { RecordedSearch, type SearchState, createSearchState } from "./search.ts";
import { createGroupCountBound } from "./steps.ts";

/**
 * An independent component of the instance. At every moment, `state` holds the steps for
 * `addBound`.
 */
export class RecordedComponent {
  best: Choice = EMPTY_CHOICE;
  /** No choice saves more than this. */
  bound: number;
  proof: Recorder;
  private readonly problem: Problem;
  private searchState: SearchState | undefined = undefined;
  readonly source: Problem;
  private readonly builder: SubproblemBuilder;

  /** The origins of the source are nodes of the instance, and `isUsed` marks a tree's nodes. */
  constructor(source: Problem, builder: SubproblemBuilder, isUsed: Uint8Array) {
    this.source = source;
    this.builder = builder;
    this.problem = withIdentityOrigins(source);
    this.bound = source.groupCount - 1;
    this.proof = new Recorder(source.origins);
    this.proof.add(createGroupCountBound(this.proof.getNodeNumber(0)));
    const { origins } = source;
    this.updateIncumbent(
      createOpenStates(source).map((state, v) => (isUsed[origins[v]] ? TAKEN : state)),
    );
  }

  get isSolved(): boolean {
    return this.best.saving >= this.bound;
  }

  /** Lowers the bound as far as it goes without branching. It pauses after each round. */
  *solveRelaxation(): Task {
    if (this.isSolved) return;
    const iterate = createInitialIterate(this.problem);
    const relaxation = new Relaxation(this.problem, this.builder.timeLimit, { isCertifying: true });
    for (const bound of relaxation.descend(iterate)) {
      if (bound < this.bound) {
        this.bound = Math.floor(bound);
        this.proof = new Recorder(this.source.origins);
        this.proof.addBound(iterate, relaxation.lagrangian);
      }
      this.updateIncumbent(roundIterate(iterate));
      if (this.isSolved) return;
      yield;
    }
    this.searchState = createSearchState(iterate, relaxation, this.builder);
  }

  /**
   * Lowers the bound by branching, and pauses each time that it has done so. A search that is
   * stopped proves nothing, so it aims at one value after another, and not at once at the optimum.
   * The stride grows while those searches stay cheap. `maxSize` limits the size of one proof.
   */
  *searchTree(maxSize: number): Task {
    const { searchState, builder } = this;
    for (let stride = 1, previous = 0; searchState !== undefined && !this.isSolved;) {
      const workAtStart = builder.timeLimit.workDone;
      const cutoff = Math.max(this.best.saving, this.bound - stride);
      const proof = new Recorder(this.source.origins);
      this.best =
        new RecordedSearch(searchState, proof, maxSize).findBestAbove(cutoff) ?? this.best;
      this.bound = Math.max(cutoff, this.best.saving);
      this.proof = proof;
      const workDone = builder.timeLimit.workDone - workAtStart;
      stride = workDone < 2 * previous ? 4 * stride : 1;
      previous = workDone;
      yield;
    }
  }

  private updateIncumbent(states: Uint8Array): void {
    const choice = this.builder.collapse(this.problem, states);
    if (choice.saving > this.best.saving) this.best = choice;
  }
}
