import { availableParallelism } from "node:os";
import { formatSpec } from "@steiner12/graph";
import {
  type Failure,
  isFailure,
  LocalExecutor,
  type Result,
  type Source,
  type Step,
} from "@steiner12/sweep";
import { FAMILIES_MODULE } from "../sweeps/index.ts";
import { PLUG_IN_TIME_LIMIT, isPlugInSolver, getRunLimits } from "./limits.ts";
import { isBuiltInParameterSet } from "./plan.ts";

/** A run counts as failed if it crashes or reaches the default time limit. */
const MAX_FAILED_RUNS = 3;

/**
 * Puts a time limit on each run that involves a solver or a family that the user has added. It
 * skips a plug-in solver after MAX_FAILED_RUNS failed runs, since a thousand more would take hours.
 * Failures are counted in table order and not in completion order, so that the same rows are
 * skipped every time.
 */
export class PlugInExecutor extends LocalExecutor {
  private readonly sourceIndexes: ReadonlyMap<string, number>;
  /** For each solver, this holds the source indexes of its failed runs, in ascending order. */
  private readonly failedRunIndexes = new Map<string, number[]>();
  private readonly timeLimit?: number;

  constructor(sources: readonly Source[], timeLimit?: number) {
    super({ families: FAMILIES_MODULE }, availableParallelism());
    this.timeLimit = timeLimit;
    this.sourceIndexes = new Map(sources.map((source, index) => [JSON.stringify(source), index]));
  }

  override async execute(
    steps: readonly Step[],
    onResult: (result: Result) => void,
  ): Promise<void> {
    const skipResult = this.getSkipResult(steps[0]);
    if (skipResult) return onResult(skipResult);
    const end = steps.findIndex((step) => this.getSkipResult(step));
    const batch = (end < 0 ? steps : steps.slice(0, end)).map((step) => this.applyLimits(step));
    let resultCount = 0;
    await super.execute(batch, (result) => {
      this.recordResult(batch[resultCount++], result);
      onResult(result);
    });
  }

  /** Returns the failure to record for a step that is skipped, or undefined. */
  getSkipResult({ source, task }: Step): Failure | undefined {
    const failedIndexes =
      task.kind === "run" ? this.failedRunIndexes.get(task.solver.label) : undefined;
    if (
      !failedIndexes ||
      this.getSourceIndex(source) <= (failedIndexes[MAX_FAILED_RUNS - 1] ?? Infinity)
    )
      return undefined;
    const reason = `not run, after ${MAX_FAILED_RUNS} runs that crashed or used up their time (see --time-limit)`;
    return { status: "error", reason };
  }

  private applyLimits(step: Step): Step {
    const { source, task } = step;
    if (task.kind === "describe") return step;
    const solver = task.kind === "run" ? task.solver.label : "exact";
    const isOnAddedFamily = "spec" in source && !isBuiltInParameterSet(formatSpec(source.spec));
    return { ...step, task: { ...task, ...getRunLimits(solver, isOnAddedFamily, this.timeLimit) } };
  }

  private recordResult({ source, task }: Step, result: Result): void {
    const hasFailed = isFailure(result)
      ? result.status === "timeout" || result.crashed || result.transient
      : result.status === "ok" &&
        this.timeLimit === undefined &&
        result.seconds > 0.95 * PLUG_IN_TIME_LIMIT;
    if (!hasFailed || task.kind !== "run" || !isPlugInSolver(task.solver.label)) return;
    const { label } = task.solver;
    const indexes = [...(this.failedRunIndexes.get(label) ?? []), this.getSourceIndex(source)];
    this.failedRunIndexes.set(
      label,
      indexes.sort((a, b) => a - b),
    );
  }

  private getSourceIndex(source: Source): number {
    return this.sourceIndexes.get(JSON.stringify(source)) ?? Infinity;
  }
}
