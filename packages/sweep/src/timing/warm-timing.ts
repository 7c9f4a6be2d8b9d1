// The first runs of a solver in a process mostly measure V8's compiler, and the first run on an
// instance measures cache misses. Whichever solver comes first would pay for both. So a short run
// is repeated, and its best time counts.
import type { Answer, Solver } from "@steiner12/graph";
import type { Outcome } from "../row.ts";
import { estimateIdleSeconds, type TimingSample } from "./stopwatch.ts";

/** In a sweep, a first run of more seconds than this is not repeated. */
export const MAX_COLD_SECONDS: number = 0.5;

/** How much time to spend on the repeats of one run. All times are in seconds. */
export interface RepeatPolicy {
  readonly startStopwatch: () => () => TimingSample;
  /** A batch of repeats has this duration, within the bounds on its number of runs. */
  readonly batchSeconds: number;
  readonly minBatchRuns: number;
  readonly maxBatchRuns: number;
  /** Repeats end once the runs have taken this long, or `maxColdSeconds` for a cold solver. */
  readonly maxSeconds: number;
  readonly maxColdSeconds: number;
  /** A solver is cold until its repeats have taken this long in this process. */
  readonly warmUpSeconds: number;
  /** This replaces `warmUpSeconds` while V8 is compiling on other threads. */
  readonly maxWarmUpSeconds: number;
  /** This is called after the first run and after each batch, with its duration. */
  readonly onBatch?: (seconds: number) => void;
}

export interface Measurement {
  /** The outcome of the first run, with the best time of all runs. */
  readonly outcome: Outcome;
  /** The samples and the costs of the runs, in order. */
  readonly samples: readonly TimingSample[];
  readonly costs: readonly number[];
  /**
   * Whether the solver computed in this process, and did not mostly sleep or wait for a program.
   */
  readonly isCpuBound: boolean;
  /** The best time of the runs, without the waits for a processor if `isCpuBound`. */
  readonly bestSeconds: number;
  /** The failure of a repeat, which ended the measurement. */
  readonly repeatFailure?: Extract<Outcome, { reason: string }>;
}

interface WarmUpState {
  seconds: number;
  /** Whether the repeats of the previous run seemed to come from a cache. */
  wasCached?: boolean;
}

/** Other threads are taken to be compiling if they add 15% to the processor time. */
const COMPILING_CPU_FACTOR = 1.15;
/**
 * A repeat that is faster by this factor may have come from the plug-in's own cache. Compilation
 * alone reaches the first factor on a solver's first run, and was never seen to reach the second.
 */
const [CACHE_SPEEDUP, FIRST_RUN_CACHE_SPEEDUP] = [10, 100];

const warmUpStates = new WeakMap<Solver, WarmUpState>();

/** Runs `solver` through `run`, and repeats that in batches until the solver is warm. */
export async function measureWarm(
  { solver, trusted }: { readonly solver: Solver; readonly trusted?: boolean },
  run: (solver: Solver) => Promise<Outcome>,
  policy: RepeatPolicy,
): Promise<Measurement> {
  const samples: TimingSample[] = [];
  const costs: number[] = [];
  const timedSolver = withStopwatch(solver, samples, policy);
  const outcome = await run(timedSolver);
  if (outcome.status !== "ok") {
    return { outcome, samples, costs, isCpuBound: false, bestSeconds: Infinity };
  }
  costs.push(outcome.cost);
  policy.onBatch?.(samples[0].active);

  const warmUp = warmUpStates.getOrInsert(solver, { seconds: 0 });
  let repeatFailure: Measurement["repeatFailure"];
  const repeatRun = async (): Promise<boolean> => {
    const repeat = await run(timedSolver);
    if (repeat.status === "ok") costs.push(repeat.cost);
    else repeatFailure = repeat;
    return repeat.status === "ok";
  };
  if (!outcome.stoppedEarly) await repeatUntilWarm(repeatRun, samples[0].active, warmUp, policy);

  // A failed repeat may have left a sample, and no cost.
  samples.length = costs.length;
  const sumSamples = (key: keyof TimingSample): number =>
    samples.reduce((sum, sample) => sum + sample[key], 0);
  const isCpuBound = sumSamples("cpu") > sumSamples("active") / 2;
  // While a solver sleeps or a program runs, this thread's waits for a processor delay nothing.
  const bestSeconds = isCpuBound
    ? estimateIdleSeconds(samples)
    : samples.reduce((minSeconds, { wall }) => Math.min(minSeconds, wall), Infinity);
  const hasValidRepeats = samples.length > 1 && (trusted || !detectCache(samples, warmUp));
  const seconds = hasValidRepeats ? Number(bestSeconds.toPrecision(4)) : outcome.seconds;
  const measurement = { samples, costs, isCpuBound, bestSeconds, repeatFailure };
  return { outcome: { ...outcome, seconds }, ...measurement };
}

/** `repeatRun` resolves to false if the run failed. */
async function repeatUntilWarm(
  repeatRun: () => Promise<boolean>,
  firstRunSeconds: number,
  warmUp: WarmUpState,
  policy: RepeatPolicy,
): Promise<void> {
  const isCold = warmUp.seconds <= policy.warmUpSeconds;
  let remainingSeconds = (isCold ? policy.maxColdSeconds : policy.maxSeconds) - firstRunSeconds;
  let wasCompiling = false;
  while (remainingSeconds > 0) {
    const readStopwatch = policy.startStopwatch();
    let runCount = 0;
    let batch: TimingSample;
    do {
      if (!(await repeatRun())) return;
      batch = readStopwatch();
    } while (
      ++runCount < policy.maxBatchRuns &&
      batch.active < remainingSeconds &&
      (runCount < policy.minBatchRuns || batch.active < policy.batchSeconds)
    );
    remainingSeconds -= batch.active;
    policy.onBatch?.(batch.active);

    const isCompiling = batch.cpu > COMPILING_CPU_FACTOR * batch.active;
    const warmUpSeconds =
      isCompiling || wasCompiling ? policy.maxWarmUpSeconds : policy.warmUpSeconds;
    if (warmUp.seconds > warmUpSeconds) return;
    warmUp.seconds += batch.active;
    wasCompiling = isCompiling;
  }
}

/**
 * Whether the repeats skipped the work of the first run. A garbage collection can delay one first
 * run as much as a cache would, so it takes two such runs in succession.
 */
function detectCache([first, second]: readonly TimingSample[], warmUp: WarmUpState): boolean {
  const speedup = first.active / second.active;
  const wasCached = warmUp.wasCached ?? speedup > FIRST_RUN_CACHE_SPEEDUP;
  warmUp.wasCached = speedup > CACHE_SPEEDUP;
  return wasCached && warmUp.wasCached;
}

function withStopwatch(solver: Solver, samples: TimingSample[], policy: RepeatPolicy): Solver {
  const solve: Solver["solve"] = (instance, context) => {
    const readStopwatch = policy.startStopwatch();
    const recordSample = (answer: Answer): Answer => {
      samples.push(readStopwatch());
      return answer;
    };
    const answer = solver.solve(instance, context);
    return answer instanceof Promise ? answer.then(recordSample) : recordSample(answer);
  };
  // A copy of the solver would lose its private fields if it is an instance of a class.
  return new Proxy({} as Solver, {
    get: (_, key) => (key === "solve" ? solve : (Reflect.get(solver, key) as unknown)),
    has: (_, key) => key in solver,
  });
}
