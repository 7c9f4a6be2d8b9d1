// Runs solvers for an interactive command, which the user may interrupt.
import {
  createContext,
  formatSpec,
  type Instance,
  parseSpec,
  type Progress,
  resolveOptions,
  type Run,
  runSolverAsync,
  type RunSettings,
  type Solver,
} from "@steiner12/graph";
import { heuristics } from "@steiner12/library/heuristics";
import { WorkerExitError, SolverError } from "../pool/errors.ts";
import type { TaskControls as PoolControls } from "../pool/pool-worker.ts";
import type { WorkerPool } from "../pool/pool.ts";
import type { SerializedProof } from "./certify.ts";
import type { Bound, Job, SolveTasks } from "./solve.worker.ts";

export { type Bound, SolverError, type SerializedProof };
export type TaskControls = PoolControls<Progress>;

/** A solver whose name and options have been checked, ready for any number of instances. */
export interface Runner {
  readonly label: string;
  readonly solve: (job: Job, controls: TaskControls) => Promise<Run>;
}

/** Starting a thread costs more than solving up to this many nodes and edges. */
const MAX_MAIN_THREAD_SIZE = 20_000;
/**
 * A small run starts on the main thread, where it cannot receive Ctrl-C. After this time it is
 * abandoned, and restarted in the worker thread.
 */
const MAIN_THREAD_TIMEOUT_MS = 100;
/**
 * A solver may use its whole time limit. The search for a lower bound may then go on until this
 * multiple of the limit.
 */
const BOUND_TIME_LIMIT_FACTOR = 1.2;

let pool: WorkerPool<SolveTasks> | undefined;

/** Validates the solver and its options, so that an error is reported before any file is read. */
export async function openRunner(spec: string, baseDir: string, grace?: number): Promise<Runner> {
  const name = { spec, baseDir, grace };
  const solveInThread: Runner["solve"] = async (job, controls) =>
    (await getThreadPool())
      .run("solveInstance", { ...withSharedInstance(job), name }, controls)
      .catch((error: unknown) => {
        if (!(error instanceof WorkerExitError && error.reason === "time")) throw error;
        const cause = controls.signal?.aborted ? "interrupt" : "time limit";
        throw new SolverError(
          `it ignored the ${cause} and was ended with no tree (it should poll context.shouldStop())`,
        );
      });
  const heuristic = heuristics.find((solver) => solver.name === spec.split(":")[0].trim());
  if (heuristic === undefined || grace !== undefined) {
    return { label: await (await getThreadPool()).run("resolveLabel", name), solve: solveInThread };
  }
  const parsedSpec = parseSpec(spec);
  const options = resolveOptions(heuristic, parsedSpec.options);
  const solve: Runner["solve"] = async (job, controls) =>
    (await solveOnMainThread(heuristic, job.instance, { ...job, options })) ??
    solveInThread(job, controls);
  return { label: formatSpec(parsedSpec), solve };
}

/** The exact solver's lower bound, without its search. */
export async function findBound(job: Job, controls: TaskControls): Promise<Bound> {
  return (await getThreadPool()).run("computeBound", withSharedInstance(job), controls);
}

/** Finds a lower bound by the rules that a certificate allows, and returns that certificate too. */
export async function findCertifiedBound(
  job: Job,
  controls: TaskControls,
): Promise<Bound & { proof: SerializedProof }> {
  (await import("@steiner12/certificate")).assertCertifiable(job.instance);
  return (await getThreadPool()).run("certifyBound", withSharedInstance(job), controls);
}

/**
 * Runs a solver and then certifies a bound, within the job's time limit. The run has the certified
 * bound, and `solverBound` is what the solver proved by its own means.
 */
export async function solveAndCertify(
  runner: Runner,
  job: Job,
  controls: TaskControls,
): Promise<{ run: Run; proof: SerializedProof; solverBound: number }> {
  (await import("@steiner12/certificate")).assertCertifiable(job.instance);
  const heuristicRun = runner.label === "exact" ? undefined : await runner.solve(job, controls);
  return (await getThreadPool()).run(
    "certifySolverRun",
    { ...withSharedInstance(job), heuristicRun },
    controls,
  );
}

/**
 * Spends a small, fixed amount of work on a better lower bound for a finished run. `isCountedOnly`
 * says that this was too little to improve on the counting bound.
 */
export async function tightenBound(
  run: Run,
  job: Job,
): Promise<{ run: Run; isCountedOnly: boolean }> {
  const { exact, computeQuickBound } = await import("@steiner12/exact");
  const timeLimit = BOUND_TIME_LIMIT_FACTOR * (job.timeLimit ?? Infinity) - run.seconds;
  const context = createContext(exact, { timeLimit });
  const { lowerBound, isFinished } = computeQuickBound(job.instance, run.tree, context);
  if (lowerBound <= run.lowerBound) return { run, isCountedOnly: !isFinished };
  if (lowerBound > run.tree.cost) {
    throw new Error(`the lower bound ${lowerBound} is above the cost ${run.tree.cost}`);
  }
  const optimal = lowerBound === run.tree.cost;
  return { run: { ...run, lowerBound, optimal }, isCountedOnly: false };
}

/**
 * Runs a built-in solver on this thread, and returns undefined if it exceeds
 * `MAIN_THREAD_TIMEOUT_MS`.
 */
async function solveOnMainThread(
  solver: Solver,
  instance: Instance,
  settings: RunSettings,
): Promise<Run | undefined> {
  if (instance.nodeCount + instance.edgeCount > MAX_MAIN_THREAD_SIZE) return undefined;
  const deadline = Date.now() + MAIN_THREAD_TIMEOUT_MS;
  let hasTimedOut = false;
  const isInterrupted = (): boolean => (hasTimedOut = Date.now() > deadline || hasTimedOut);
  const run = await runSolverAsync(solver, instance, {
    ...settings,
    trusted: true,
    isInterrupted,
  });
  return hasTimedOut ? undefined : run;
}

/**
 * Returns the pool of the thread that solvers run in, so that the main thread can receive Ctrl-C.
 * It is imported lazily, since a short run does not need it.
 */
async function getThreadPool(): Promise<WorkerPool<SolveTasks>> {
  const { WorkerPool } = await import("../pool/pool.ts");
  pool ??= new WorkerPool({ worker: "solve", isolation: "thread" }, 1);
  return pool;
}

/**
 * Copies the instance into memory that both threads can read. Sending it in a message would copy it
 * twice.
 */
function withSharedInstance<JobType extends Job>(job: JobType): JobType {
  const { offsets, neighbours, terminals, isTerminal } = job.instance;
  const instance = {
    ...job.instance,
    offsets: copyToSharedMemory(Int32Array, offsets),
    neighbours: copyToSharedMemory(Int32Array, neighbours),
    terminals: copyToSharedMemory(Int32Array, terminals),
    isTerminal: copyToSharedMemory(Uint8Array, isTerminal),
  };
  return { ...job, instance };
}

function copyToSharedMemory<View extends Int32Array | Uint8Array>(
  Type: new (buffer: SharedArrayBuffer) => View,
  source: ArrayLike<number> & { readonly byteLength: number },
): View {
  const copy = new Type(new SharedArrayBuffer(source.byteLength));
  copy.set(source);
  return copy;
}
