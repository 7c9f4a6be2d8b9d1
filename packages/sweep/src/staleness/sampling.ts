// Selects a few stored results of each plug-in, for steps that execute them again.
import { isBuiltInSolver } from "@steiner12/runner/solvers";
import { iterateInstances } from "../grid-instance.ts";
import { SINGLE_SHARD } from "../plan.ts";
import type { Result, Step } from "../schemas.ts";
import type { SweepState } from "../steps.ts";

/** A step of a plug-in solver or family, with its stored result. */
export interface StoredStep {
  /** The plug-in, as in "solver ./mine.mjs". */
  readonly plugIn: string;
  readonly step: Step;
  readonly result: Result;
}

export interface Sample {
  /** The number of steps that the sample was taken from. */
  readonly populationSize: number;
  /** These are spread evenly over the plan, and sorted by their stored time. */
  readonly steps: readonly StoredStep[];
}

/** A sample has this many steps, or the square root of its population's size if that is more. */
export const MIN_SAMPLE_SIZE: number = 4;
/** Its slowest steps are dropped until it takes this fraction of the population's time, or 5 s. */
const [MAX_TIME_FRACTION, MIN_BUDGET_SECONDS] = [0.1, 5];

/** Yields the stored descriptions of plug-in families, and the stored runs of plug-in solvers. */
export function* iterateStoredSteps(state: SweepState): Generator<StoredStep> {
  const { plan, shard = SINGLE_SHARD, baseDir, store } = state;
  const plugInSolvers = plan.solvers.filter(({ label }) => !isBuiltInSolver(label));
  const parameterSets = plan.cells.filter(
    (parameterSet) =>
      plugInSolvers.length > 0 || ("spec" in parameterSet && parameterSet.fingerprint),
  );
  const plugInPlan = { ...plan, cells: parameterSets, solvers: plugInSolvers };
  for (const instance of iterateInstances(plugInPlan, shard, baseDir)) {
    const describeStep = instance.createDescribeStep();
    const description = store.get(describeStep.key);
    if (description?.status !== "described") continue;
    const { source } = instance;
    if ("spec" in source && source.fingerprint !== undefined) {
      yield { plugIn: `family ${source.spec.name}`, step: describeStep, result: description };
    }
    for (const { solver, repeat, permutation } of instance.listRuns()) {
      const step = instance.createRunStep(description, solver, repeat, permutation);
      const result = store.get(step.key);
      if (result !== undefined) yield { plugIn: `solver ${solver.label}`, step, result };
    }
  }
}

/** Samples each plug-in's steps that satisfy `isEligible`, in memory that is sublinear in them. */
export function sampleStoredSteps(
  state: SweepState,
  isEligible: (result: Result) => boolean,
): Map<string, Sample> {
  const iterateEligibleSteps = (): Iterable<StoredStep> =>
    iterateStoredSteps(state).filter(({ result }) => isEligible(result));
  const populations = new Map<string, { size: number; seconds: number }>();
  for (const { plugIn, result } of iterateEligibleSteps()) {
    const population = populations.getOrInsert(plugIn, { size: 0, seconds: 0 });
    population.size++;
    population.seconds += getSeconds(result);
  }
  if (populations.size === 0) return new Map();

  const selections = new Map(
    populations.entries().map(([plugIn, population]) => {
      const indices = selectIndices(population.size);
      return [plugIn, { ...population, indices, nextIndex: 0, steps: [] as StoredStep[] }];
    }),
  );
  for (const storedStep of iterateEligibleSteps()) {
    const selection = selections.get(storedStep.plugIn);
    if (selection?.indices.has(selection.nextIndex++)) selection.steps.push(storedStep);
  }
  return new Map(
    selections.entries().map(([plugIn, { size, seconds, steps }]) => {
      const budgetSeconds = Math.max(MAX_TIME_FRACTION * seconds, MIN_BUDGET_SECONDS);
      return [plugIn, { populationSize: size, steps: limitTotalTime(steps, budgetSeconds) }];
    }),
  );
}

/** The indices are evenly spaced, and include the first and the last. */
function selectIndices(populationSize: number): Set<number> {
  const length = Math.max(MIN_SAMPLE_SIZE, Math.ceil(Math.sqrt(populationSize)));
  const spacing = (populationSize - 1) / (length - 1);
  return new Set(Array.from({ length }, (_, index) => Math.round(index * spacing)));
}

/** Keeps the fastest steps that fit into `budgetSeconds`, and at least one. */
function limitTotalTime(steps: readonly StoredStep[], budgetSeconds: number): StoredStep[] {
  let totalSeconds = 0;
  return steps
    .toSorted((a, b) => getSeconds(a.result) - getSeconds(b.result))
    .filter(({ result }, index) => {
      totalSeconds += getSeconds(result);
      return index === 0 || totalSeconds <= budgetSeconds;
    });
}

export function getSeconds(result: Result): number {
  return result.status === "ok" ? result.seconds : 0;
}
