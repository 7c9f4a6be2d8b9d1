import {
  withIdentityOrigins,
  type Choice,
  EMPTY_CHOICE,
  type Problem,
  TAKEN,
  createOpenStates,
} from "./problem.ts";
import type { SubproblemBuilder } from "./reductions/subproblem-builder.ts";

/**
 * An independent component of the instance. The solver raises the saving of its best choice and
 * lowers its bound, and the component is solved when the two meet.
 */
export class Component {
  best: Choice = EMPTY_CHOICE;
  /** No choice saves more than this. */
  bound: number;
  /**
   * The component with its nodes numbered from 0 (see `withIdentityOrigins`). `best` refers to
   * these numbers.
   */
  readonly problem: Problem;
  private readonly source: Problem;
  readonly builder: SubproblemBuilder;

  /** `source` is the same component, with origins that lead back to the nodes of the instance. */
  constructor(source: Problem, builder: SubproblemBuilder) {
    this.source = source;
    this.builder = builder;
    this.problem = withIdentityOrigins(source);
    // Joining all groups takes at least one free node, which costs 1 of the saving.
    this.bound = Math.max(source.groupCount - 2, 0);
  }

  get isSolved(): boolean {
    return this.best.saving >= this.bound;
  }

  /** The best choice, as nodes of the instance. */
  getChoice(): Choice {
    return { nodes: this.best.nodes.map((v) => this.source.origins[v]), saving: this.best.saving };
  }

  /**
   * Tries those nodes of a tree that lie in this component. `isUsed` marks them in the instance.
   */
  startFrom(isUsed: Uint8Array): void {
    const { origins } = this.source;
    this.updateIncumbent(
      createOpenStates(this.problem).map((state, v) => (isUsed[origins[v]] === 1 ? TAKEN : state)),
    );
  }

  /** Makes the taken nodes the best choice, if they save more than it does. */
  updateIncumbent(states: Uint8Array): void {
    const choice = this.builder.collapse(this.problem, states);
    if (choice.saving > this.best.saving) this.best = choice;
  }
}
