// The worker's handle on the solver under test.
import type { Instance, Run } from "@steiner12/graph";
import { type OpenSolver, openSolver } from "@steiner12/runner/solvers";
import { runWithWatchdog } from "@steiner12/runner/worker";
import { SharedState } from "./shared-state.ts";

/** The solver under test, and how it is run. */
export interface TargetSettings {
  readonly solver: string;
  readonly baseDir: string;
  readonly seed: number;
  /** The time limit of each run of the solver, in seconds. */
  readonly runLimit: number;
}

export interface TaskRequest<Input> {
  readonly target: TargetSettings;
  /** Whether the solver is a program whose trees have differed between two seeds. */
  readonly isRandomisedProgram: boolean;
  /** The memory of the task's `SharedState`. */
  readonly memory: Int32Array;
  readonly input: Input;
}

export class TargetSolver {
  readonly state: SharedState;
  private readonly solver: OpenSolver;
  private readonly request: TaskRequest<unknown>;

  private constructor(solver: OpenSolver, request: TaskRequest<unknown>) {
    this.solver = solver;
    this.request = request;
    this.state = new SharedState(request.memory);
  }

  static async open(request: TaskRequest<unknown>): Promise<TargetSolver> {
    const { solver, baseDir } = request.target;
    return new TargetSolver(await openSolver(solver, baseDir), request);
  }

  /** With `probeSeed`, a program also runs with a second seed, which determines `randomised`. */
  async solve(instance: Instance, seed: number, probeSeed = false): Promise<Run> {
    const { target, isRandomisedProgram } = this.request;
    this.state.writeInstance(instance);
    this.state.isInSolver = true;
    const settings = { seed, timeLimit: target.runLimit, probeSeed };
    const run = await runWithWatchdog(this.solver, instance, settings);
    this.state.isInSolver = false;
    return isRandomisedProgram ? { ...run, randomised: true } : run;
  }

  /** Whether the solver is a separate program, whose random numbers cannot be observed. */
  get isProgram(): boolean {
    return this.solver.grace !== undefined;
  }

  /** Counts a step, and returns whether the task should stop. */
  finishStep(): boolean {
    this.state.countStep();
    return this.state.shouldStop;
  }
}
