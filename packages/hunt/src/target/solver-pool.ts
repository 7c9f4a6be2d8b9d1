import type { Instance } from "@steiner12/graph";
import { withCodeInspector, WorkerExitError, WorkerPool } from "@steiner12/runner/pool";
import { requireSingleSolver, type SolverIdentity } from "@steiner12/runner/solvers";
import type { HuntTasks } from "../hunt.worker.ts";
import type { Sample, SeedRange } from "./sample.ts";
import { SharedState } from "./shared-state.ts";
import { SolverFailure } from "./solver-failure.ts";
import type { TargetSettings } from "./target-solver.ts";

export interface PoolSettings extends TargetSettings {
  readonly jobs: number;
  readonly heapMegabytes?: number;
}

/** The threads that call the solver under test. */
export class SolverPool implements AsyncDisposable {
  readonly identity: SolverIdentity;
  private readonly workers: WorkerPool<HuntTasks>;
  private readonly target: TargetSettings;
  private isRandomisedProgram = false;

  private constructor(identity: SolverIdentity, settings: PoolSettings) {
    const { solver, baseDir, seed, runLimit, jobs, heapMegabytes } = settings;
    this.identity = identity;
    this.target = { solver, baseDir, seed, runLimit };
    this.workers = new WorkerPool({ worker: "hunt", isolation: "thread", heapMegabytes }, jobs);
  }

  /** Throws an `InputError` if `settings.solver` does not name exactly one solver. */
  static async open(settings: PoolSettings): Promise<SolverPool> {
    const { solver, baseDir } = settings;
    const identities = await withCodeInspector((identify) => identify(solver, baseDir));
    return new SolverPool(requireSingleSolver(solver, identities), settings);
  }

  /**
   * Runs a task of `hunt.worker.ts`, and throws a `SolverFailure` if it fails inside the solver.
   * Concurrent tasks must not share a `state`.
   */
  async runTask<Name extends keyof HuntTasks>(
    name: Name,
    input: Parameters<HuntTasks[Name]>[0]["input"],
    state: SharedState,
  ): Promise<Awaited<ReturnType<HuntTasks[Name]>>> {
    const { target, isRandomisedProgram } = this;
    const request = { target, isRandomisedProgram, memory: state.memory, input };
    try {
      return await this.workers.run(name, request as never);
    } catch (error) {
      if (!state.isInSolver || !(error instanceof Error)) throw error;
      const isTimeout = error instanceof WorkerExitError && error.reason === "time";
      const message = isTimeout ? `it gave no answer in ${target.runLimit} s` : error.message;
      throw new SolverFailure(message, state.readInstance(), isTimeout);
    }
  }

  sampleSolver(instance: Instance, seeds: SeedRange): Promise<Sample> {
    return this.runTask("sampleSolver", { instance, seeds }, SharedState.withCapacity(instance));
  }

  /** If the solver is a program whose tree on `instance` depends on the seed, later tasks know it. */
  async probeRandomness(instance: Instance): Promise<void> {
    const state = SharedState.withCapacity(instance);
    this.isRandomisedProgram ||= await this.runTask("probeProgram", instance, state);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.workers.close();
  }
}
