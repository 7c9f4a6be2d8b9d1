import { splitIntoComponents } from "./reductions/blocks.ts";
import type { SubproblemBuilder } from "./reductions/subproblem-builder.ts";
import { removeRedundantLinks } from "./reductions/links.ts";
import { Component } from "./component.ts";
import { Portfolio } from "./portfolio.ts";
import {
  type Choice,
  combineChoices,
  type Problem,
  type Remainder,
  createOpenStates,
} from "./problem.ts";
import { reduceProblem } from "./reductions/reduce.ts";
import { solveSides } from "./reductions/sides.ts";

/**
 * A side (see reductions/sides.ts) that takes more work than this is left to the main search. A
 * higher limit solves more sides, but delays the first bound. This one keeps the delay for a side
 * to about half a second.
 */
const MAX_WORK_PER_SIDE = 1 << 24;

/** The nodes that the reductions took, and the independent components that are left to solve. */
export interface PresolveResult {
  readonly fixedChoice: Choice;
  readonly components: readonly Component[];
}

/**
 * Applies the decisions in `states`, and then repeats the reductions until they gain too little.
 * One reduction solves small sides exactly, by calling the solver on them. It stops doing so once
 * the total work has passed `workLimit`.
 */
export function presolveProblem(
  problem: Problem,
  states: Uint8Array,
  builder: SubproblemBuilder,
  workLimit = Infinity,
): PresolveResult {
  const solveSide = (sideProblem: Problem, fixedStates: Uint8Array): Choice | undefined =>
    solveExactly(
      sideProblem,
      fixedStates,
      builder,
      Math.min(workLimit, builder.timeLimit.workDone + MAX_WORK_PER_SIDE),
    );
  const choices: Choice[] = [];
  for (let next: Uint8Array | undefined = states; next !== undefined;) {
    const remainder: Remainder = reduceProblem(problem, next, builder);
    choices.push(remainder.fixedChoice);
    const sparseProblem = removeRedundantLinks(remainder.problem, builder.timeLimit);
    problem = sparseProblem ?? remainder.problem;
    next = sparseProblem
      ? createOpenStates(sparseProblem)
      : solveSides(problem, solveSide, builder);
  }
  const components = splitIntoComponents(problem, builder).map(
    (component) => new Component(component, builder),
  );
  return { fixedChoice: combineChoices(choices), components };
}

/** The best choice that respects the states, or nothing if the work passes the limit first. */
function solveExactly(
  problem: Problem,
  states: Uint8Array,
  builder: SubproblemBuilder,
  workLimit: number,
): Choice | undefined {
  const { fixedChoice, components } = presolveProblem(problem, states, builder, workLimit);
  for (const component of components) {
    const portfolio = new Portfolio(component, "optimum");
    while (!portfolio.isFinished && builder.timeLimit.workDone < workLimit)
      portfolio.runTimeSlice();
    if (!component.isSolved) return undefined;
  }
  return combineChoices([fixedChoice, ...components.map((component) => component.getChoice())]);
}
