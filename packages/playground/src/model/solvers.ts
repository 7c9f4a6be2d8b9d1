// The solvers that run in the page. They are the library's own, with an observer.
import { type RunHistory, buildHistory } from "@steiner12/drawing";
import { type EightPhaseObservation, observeEightPhase } from "@steiner12/eight-phase";
import { type Answer, type Instance, type Run, runSolver, type Solver } from "@steiner12/graph";
import { observeRaywardSmith } from "@steiner12/greedy";
import { observeSixPhase } from "@steiner12/six-phase";

/** A variant of phase 5. */
export type Phase5Variant = "exchange" | "swap" | "extend" | "none";

/** A solver that the page can run itself, unlike one whose run it can only replay. */
export interface LiveSolver {
  /** The solver's name and options, as on the command line. */
  readonly spec: string;
  readonly label: string;
  /** The variant of phase 5. It is absent for Rayward-Smith. */
  readonly variant?: Phase5Variant;
  readonly createSolver: (
    recordObservation: (observation: EightPhaseObservation) => void,
  ) => Solver<Answer>;
  readonly options?: Readonly<Record<string, string>>;
}

export const DEFAULT_SOLVER = "six-phase";

export const LIVE_SOLVERS: readonly LiveSolver[] = [
  defineSixPhase("exchange"),
  defineSixPhase("swap"),
  defineSixPhase("extend"),
  defineSixPhase("none"),
  {
    spec: "eight-phase",
    label: "Eight-Phase",
    variant: "exchange",
    createSolver: observeEightPhase,
  },
  { spec: "rayward-smith", label: "Rayward-Smith", createSolver: observeRaywardSmith },
];

function defineSixPhase(variant: Phase5Variant): LiveSolver {
  return {
    spec: variant === "exchange" ? DEFAULT_SOLVER : `six-phase:phase5=${variant}`,
    label: `Six-Phase (${variant === "none" ? "no phase 5" : variant})`,
    variant,
    createSolver: observeSixPhase,
    options: { phase5: variant },
  };
}

/** Returns the live solver named `spec`, or the default one. */
export function getLiveSolver(spec: string): LiveSolver {
  return LIVE_SOLVERS.find((solver) => solver.spec === spec) ?? LIVE_SOLVERS[0];
}

export interface ObservedRun {
  readonly run: Run;
  readonly history: RunHistory;
  readonly observations: readonly EightPhaseObservation[];
}

/** Runs a solver, and collects its observations. */
export function observeRun({ createSolver, options }: LiveSolver, instance: Instance): ObservedRun {
  const observations: EightPhaseObservation[] = [];
  const recordObservation = (observation: EightPhaseObservation): void =>
    void observations.push(observation);
  const run = runSolver(createSolver(recordObservation), instance, { options });
  return { run, history: buildHistory(instance, run), observations };
}

/** The page's name for a solver, if the page has it and finds the very same tree with it. */
export function findLiveSolver(spec: string, instance: Instance, run: Run): string | undefined {
  const name = spec.replace(/:phase5=exchange$/, "");
  const liveSolver = LIVE_SOLVERS.find((solver) => solver.spec === name);
  if (liveSolver === undefined || run.stoppedEarly !== undefined) return undefined;
  const isSame = observeRun(liveSolver, instance).run.tree.edges.join() === run.tree.edges.join();
  return isSame ? liveSolver.spec : undefined;
}
