import {
  type Answer,
  type Context,
  Groups,
  type Instance,
  type Solver,
  TimeLimit,
} from "@steiner12/graph";
import { type Choice, findLargestStar, describeLatestChoice } from "./choices.ts";
import { Stars } from "./stars.ts";

type Observer = (choice: Choice) => void;

function solveRaywardSmith(instance: Instance, context: Context, observer?: Observer): Answer {
  const timeLimit = new TimeLimit({ shouldStop: context.shouldStop });
  const groups = new Groups(instance);
  groups.collapseTerminalEdges(timeLimit);
  groups.tree.endPhase("preprocessing", "edges between terminals");
  const stars = new Stars(groups);
  if (observer)
    stars.onCollapse = (centre) => observer(describeLatestChoice(groups, centre, findLargestStar));
  stars.collapseAll(3, timeLimit);
  groups.tree.endPhase("greedy selection", "s-stars with s ≥ 3");
  return {
    ...groups.finishTree(),
    stoppedEarly: timeLimit.wasReached ? "greedy selection" : undefined,
  };
}

/**
 * Rayward-Smith's heuristic, in the form of section 3 of Berman, Karpinski and Zelikovsky.
 *
 * Source: Rayward-Smith, "The computation of nearly minimal Steiner trees in graphs", International
 * Journal of Mathematical Education in Science and Technology 14, 1983.
 *
 * Guarantee: ratio 4/3, and no better. Bern and Plassmann, "The Steiner problem with edge lengths 1
 * and 2", Information Processing Letters 32, 1989.
 *
 * Time: about linear. A centre is measured again only if a merge has shrunk its star.
 *
 * Tested against the costs that every tie-break can reach, and against brute force.
 */
export const raywardSmith: Solver<Answer> = {
  name: "rayward-smith",
  description: "Collapses the largest star while it has three groups or more",
  options: {},
  claimedRatio: 4 / 3,
  solve: (instance, context) => solveRaywardSmith(instance, context),
};

/** Returns `raywardSmith` with an observer, which receives each collapsed star. The tree is the same. */
export function observeRaywardSmith(observer: Observer): Solver<Answer> {
  return {
    ...raywardSmith,
    solve: (instance, context) => solveRaywardSmith(instance, context, observer),
  };
}
