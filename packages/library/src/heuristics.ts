import { eightPhase } from "@steiner12/eight-phase";
import type { Answer, Solver } from "@steiner12/graph";
import { mst, raywardSmith, robinsZelikovsky, takahashiMatsuyama } from "@steiner12/greedy";
import { sixPhase } from "@steiner12/six-phase";

/**
 * The built-in solvers other than `local-search` and `exact`. They have a file of their own so that
 * the command can start one of them without loading those two.
 */
export const heuristics: readonly Solver<Answer>[] = [
  mst,
  takahashiMatsuyama,
  raywardSmith,
  robinsZelikovsky,
  sixPhase,
  eightPhase,
];
