import type { eightPhase } from "@steiner12/eight-phase";
import { exact } from "@steiner12/exact";
import type { Answer, Context, Instance, Options, Solver } from "@steiner12/graph";
import type { robinsZelikovsky } from "@steiner12/greedy";
import { localSearch } from "@steiner12/local-search";
import type { sixPhase } from "@steiner12/six-phase";
import { heuristics } from "./heuristics.ts";

/** Every solver that comes with steiner12. */
export const builtInSolvers: readonly Solver<Answer>[] = Object.freeze([
  ...heuristics,
  localSearch,
  exact,
]);

/** The options that a caller may pass to a solver of the type `SolverType`. */
export type OptionsOfSolver<SolverType> = SolverType extends {
  solve(instance: Instance, context: Context<infer Values>): unknown;
}
  ? string extends keyof Values
    ? Options
    : Partial<Values>
  : Options;

/**
 * The options of the built-in solvers, by name. Those of any other name are checked at run time.
 */
export interface BuiltInOptions {
  "robins-zelikovsky": OptionsOfSolver<typeof robinsZelikovsky>;
  "six-phase": OptionsOfSolver<typeof sixPhase>;
  "eight-phase": OptionsOfSolver<typeof eightPhase>;
  "local-search": OptionsOfSolver<typeof localSearch>;
}
