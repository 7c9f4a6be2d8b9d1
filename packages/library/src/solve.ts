import { computeLowerBound, exact } from "@steiner12/exact";
import { type Answer, createContext, InputError, runSolver, type Solver } from "@steiner12/graph";
import { toInstance } from "./graphs/to-instance.ts";
import type { Graph } from "./graphs/types.ts";
import { type BoundOptions, type SolveOptions, validateOptions } from "./options.ts";
import { type SolveResult, toResult } from "./result.ts";
import { selectSolver } from "./select-solver.ts";

/**
 * Finds a Steiner tree and verifies it. Throws `InputError` for an invalid graph or option.
 *
 * @example
 * solve({ edges: [["a", "x"], ["b", "x"], ["c", "x"]], terminals: ["a", "b", "c"] }).cost; // 3
 */
export function solve<Name = string, Choice extends string | Solver = string | Solver>(
  graph: Graph<Name>,
  options?: SolveOptions<NoInfer<Name>, Choice>,
): SolveResult<Name> {
  const settings = validateOptions("solve", options);
  const { solver, label, isBuiltIn, options: solverOptions } = selectSolver(settings);
  const numberedGraph = toInstance<Name>(graph, settings);
  const run = runSolver(requireSynchronous(solver), numberedGraph.instance, {
    ...settings,
    options: solverOptions,
    isInterrupted: settings.shouldStop,
    trusted: isBuiltIn,
  });
  return toResult(numberedGraph, label, run);
}

/**
 * Proves a lower bound on the optimum. It is the bound that `exact` has before it starts to branch.
 */
export function lowerBound<Name = string>(
  graph: Graph<Name>,
  options?: BoundOptions<NoInfer<Name>>,
): number {
  const settings = validateOptions("lowerBound", options);
  const { instance } = toInstance(graph, settings);
  return computeLowerBound(
    instance,
    createContext(exact, { ...settings, isInterrupted: settings.shouldStop }),
  );
}

function requireSynchronous(solver: Solver): Solver<Answer> {
  return {
    name: solver.name,
    options: solver.options,
    solve(instance, context) {
      const answer = solver.solve(instance, context);
      if (!(answer instanceof Promise)) return answer;
      throw new InputError(
        `${solver.name} returns a promise, which solve cannot await: use solveAsync`,
      );
    },
  };
}
