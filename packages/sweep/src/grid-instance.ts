import { resolve } from "node:path";
import { hashValues } from "./hashes.ts";
import { getParameterSetName } from "./plan.ts";
import type { InstanceMetadata } from "./row.ts";
import type {
  Description,
  ParameterSet,
  Plan,
  PlannedSolver,
  Shard,
  Source,
  Step,
} from "./schemas.ts";
import { getReadOptions, toFileSource } from "./steps.ts";

/** The timeout for a plug-in family to build an instance, unless a run's time limit is longer. */
const MIN_BUILD_TIMEOUT_SECONDS = 30;
/**
 * Repeats after the first get seeds from this number up to twice it. So they differ from every seed
 * of an instance, and still fit into a program's 32-bit integer.
 */
const MIN_REPEAT_SEED = 2 ** 30;

/** One row of an instance. `repeat` counts from 0. */
export interface PlannedRun {
  readonly solver: PlannedSolver;
  readonly repeat: number;
  /** See `Row.permutation`. */
  readonly permutation?: number;
}

/**
 * Yields the shard's instances in the order of the tables. An instance's shard depends only on its
 * name and seed, so it stays in that shard when the sweep file grows. `baseDir` is the directory of
 * the sweep file. It is in no step's key, so that directory can be moved.
 */
export function* iterateInstances(
  plan: Plan,
  shard: Shard,
  baseDir = ".",
): Generator<GridInstance, void> {
  let index = 0;
  for (const parameterSet of plan.cells) {
    const offset = hashToNumber(getParameterSetName(parameterSet));
    const { from = 1, seeds } = "path" in parameterSet ? { seeds: 1 } : parameterSet;
    for (let seed = from; seed < from + seeds; seed++) {
      if ((offset + seed) % shard.count !== shard.index - 1) continue;
      yield new GridInstance(plan, parameterSet, seed, index++, baseDir);
    }
  }
}

/**
 * One instance of a plan, with its steps. The journal is indexed by the keys of the steps, so a
 * change to how a key is computed would make stored sweeps repeat their runs.
 */
export class GridInstance {
  readonly metadata: InstanceMetadata;
  readonly source: Source;
  readonly plan: Plan;
  readonly parameterSet: ParameterSet;
  private readonly baseDir: string;
  /** Its position among the instances of its shard. */
  private readonly index: number;

  constructor(
    plan: Plan,
    parameterSet: ParameterSet,
    seed: number,
    index: number,
    baseDir: string,
  ) {
    this.index = index;
    this.plan = plan;
    this.parameterSet = parameterSet;
    this.baseDir = baseDir;
    if ("path" in parameterSet) {
      const { path, name: family = "file", bestKnown, bestKnownLower } = parameterSet;
      const identity = { instance: path, family, parameters: path, file: path };
      this.metadata = { ...identity, bestKnown, bestKnownLower };
      this.source = toFileSource(parameterSet, baseDir);
    } else {
      const { spec, fingerprint } = parameterSet;
      const name = getParameterSetName(parameterSet);
      const parameters = name.slice(spec.name.length + 1);
      this.metadata = { instance: `${name} seed ${seed}`, family: spec.name, parameters, seed };
      const file = parameterSet.file && {
        ...parameterSet.file,
        path: resolve(baseDir, parameterSet.file.path),
      };
      this.source = { spec, seed, file, fingerprint, baseDir: fingerprint && baseDir };
    }
  }

  get rowCount(): number {
    const runsPerOrder = this.plan.solvers.reduce((sum, { repeats = 1 }) => sum + repeats, 0);
    return runsPerOrder * (1 + (this.parameterSet.permutations ?? 0));
  }

  /** Returns the step that builds or reads the instance, and records its size and its hash. */
  createDescribeStep(): Step {
    const { source, metadata, plan } = this;
    if ("path" in source) {
      const readOptions = listDefinedEntries(getReadOptions(source));
      const keyInputs = [metadata.instance, source.fileHash, source.unitWeights, ...readOptions];
      return this.createStep({ kind: "describe" }, [...keyInputs, plan.build]);
    }
    const { fingerprint, file } = source;
    const timeLimit = fingerprint ? Math.max(plan.timeLimit, MIN_BUILD_TIMEOUT_SECONDS) : undefined;
    const keyInputs = listDefinedEntries({ fingerprint, fileHash: file?.fileHash });
    return this.createStep({ kind: "describe", timeLimit }, [
      metadata.instance,
      ...keyInputs,
      plan.build,
    ]);
  }

  /** Returns the step that finds the ground truth, if one is needed. Equal instances share it. */
  createBoundStep({ hash: instanceHash, optimum }: Description): Step | undefined {
    const { optimumTimeLimit: timeLimit, memoryLimit, build, exact = build } = this.plan;
    if (optimum !== undefined || timeLimit === 0) return undefined;
    const task = { kind: "bound", instanceHash, timeLimit, fingerprint: exact } as const;
    return this.createStep(task, [instanceHash, memoryLimit, exact]);
  }

  /** Lists the instance's runs in the order of its rows. */
  listRuns(): PlannedRun[] {
    const { permutations } = this.parameterSet;
    const runs: PlannedRun[] = [];
    for (let index = 0; index <= (permutations ?? 0); index++) {
      const permutation = permutations === undefined ? undefined : index;
      for (const solver of this.plan.solvers) {
        for (let repeat = 0; repeat < (solver.repeats ?? 1); repeat++) {
          runs.push({ solver, repeat, permutation });
        }
      }
    }
    return runs;
  }

  /** Returns one step for each of the instance's rows. */
  createRunSteps(description: Description): Step[] {
    return this.listRuns().map(({ solver, repeat, permutation }) =>
      this.createRunStep(description, solver, repeat, permutation),
    );
  }

  /** Returns the step of one run. `repeat` may exceed the solver's `repeats`. */
  createRunStep(
    { hash: instanceHash }: Description,
    solver: PlannedSolver,
    repeat: number,
    rowPermutation?: number,
  ): Step {
    const { plan, baseDir, metadata } = this;
    const { timeLimit, memoryLimit, wrapperSettings } = plan;
    const seed = this.getSolverSeed(repeat);
    // Permutation 0 is the original order, so adding `permutations` reuses the stored runs.
    const permutation = rowPermutation || undefined;
    const settings = { timeLimit, solver, seed, permutation, baseDir, wrapperSettings };
    return this.createStep({ kind: "run", instanceHash, ...settings }, [
      [metadata.instance, instanceHash],
      [solver.label, solver.fingerprint, solver.options],
      [timeLimit, memoryLimit],
      ...listDefinedEntries({
        ...wrapperSettings,
        grace: solver.grace,
        seed: repeat > 0 ? seed : undefined,
        permutation,
      }),
    ]);
  }

  /**
   * The first repeat has the instance's seed, so adding repeats changes no existing row. Later
   * repeats count up from a hash of the instance's name. If every instance used the same seeds, one
   * favourable seed could affect all of them, and the instances would not be independent samples.
   */
  getSolverSeed(repeat: number): number {
    if (repeat === 0) return this.metadata.seed ?? 1;
    return MIN_REPEAT_SEED + ((hashToNumber(this.metadata.instance) + repeat) % MIN_REPEAT_SEED);
  }

  /**
   * Returns the steps that need the description, since their keys contain the instance's hash. A
   * run leaves the processor's caches warm for the next one, so every other instance has its runs
   * in reverse order, and no solver gains from its position in the sweep file.
   */
  createDependentSteps(description: Description): Step[] {
    const boundStep = this.createBoundStep(description);
    const runSteps = this.createRunSteps(description);
    if (this.index % 2 === 1) runSteps.reverse();
    return boundStep ? [boundStep, ...runSteps] : runSteps;
  }

  private createStep(task: Step["task"], keyInputs: readonly unknown[]): Step {
    const key = hashValues(task.kind, ...keyInputs);
    return { key, source: this.source, memoryLimit: this.plan.memoryLimit, task };
  }
}

function hashToNumber(name: string): number {
  return Number.parseInt(hashValues(name).slice(0, 8), 16);
}

/**
 * Lists the settings that enter a key. An undefined setting adds nothing to the key, so a sweep
 * that was stored before the setting existed still resumes.
 */
function listDefinedEntries(settings: Readonly<Record<string, unknown>>): unknown[] {
  return Object.entries(settings).filter(([, value]) => value !== undefined);
}
