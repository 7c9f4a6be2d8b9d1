import { exact, computeLowerBound } from "@steiner12/exact";
import {
  createContext,
  InputError,
  type Instance,
  type Progress,
  type Run,
  type RunSettings,
  runSolverAsync,
} from "@steiner12/graph";
import { serveTasks, sendNotification, watchdog } from "../worker/serve.ts";
import { runWithWatchdog } from "../worker/run.ts";
import { openSolver } from "../solvers/open.ts";
import type { SerializedProof } from "./certify.ts";

interface SolverName {
  readonly spec: string;
  readonly baseDir: string;
  readonly grace?: number;
}

export interface Job {
  readonly instance: Instance;
  readonly seed?: number;
  /** The time limit, in seconds. */
  readonly timeLimit?: number;
  /** See `WatchdogRunSettings`. */
  readonly maxPolls?: number;
  /** In megabytes, beyond what the process holds when the solver starts. */
  readonly memoryLimit?: number;
}

export interface Bound {
  readonly lowerBound: number;
  readonly seconds: number;
  /** Whether a longer run might have proven more. */
  readonly stoppedEarly: boolean;
}

/** The minimum interval between two progress updates. */
const PROGRESS_INTERVAL_MS = 100;

const tasks = { resolveLabel, solveInstance, computeBound, certifySolverRun, certifyBound };
export type SolveTasks = typeof tasks;
void serveTasks(tasks);

async function resolveLabel({ spec, baseDir, grace }: SolverName): Promise<string> {
  const resolvedSolver = await openSolver(spec, baseDir, grace);
  if (grace === undefined || resolvedSolver.grace !== undefined) return resolvedSolver.label;
  throw new InputError(`--grace is for programs, and ${resolvedSolver.label} is none`);
}

async function solveInstance(job: Job & { readonly name: SolverName }): Promise<Run> {
  const resolvedSolver = await openSolver(job.name.spec, job.name.baseDir, job.name.grace);
  const { solver, options, trusted } = resolvedSolver;
  watchdog.setMemoryLimit((job.memoryLimit ?? Infinity) + process.memoryUsage.rss() / 2 ** 20);
  // A built-in solver needs no watchdog: it does stop, and a late tree is worth more than none.
  if (trusted)
    return runSolverAsync(solver, job.instance, { ...createRunSettings(job), options, trusted });
  const run = await runWithWatchdog(resolvedSolver, job.instance, {
    ...createRunSettings(job),
    maxPolls: job.maxPolls,
  });
  const traceError = findTraceError(job.instance, run);
  return traceError === undefined ? run : { ...run, trace: undefined, traceError };
}

/** A plug-in's trace is shown only if it agrees with the verified tree. */
function findTraceError({ terminals }: Instance, { tree, trace }: Run): string | undefined {
  if (trace === undefined) return undefined;
  if (!Array.isArray(trace?.phases)) return "phases must be an array";
  let [cost, edgeCount] = [2 * Math.max(0, terminals.length - 1), 0];
  for (const phase of trace.phases) {
    cost -= phase?.saved;
    edgeCount += phase?.edges;
  }
  const treeEdgeCount = tree.edges.length / 2;
  if (cost === tree.cost && edgeCount === treeEdgeCount) return undefined;
  return `its phases add up to cost ${cost} and ${edgeCount} edges, but the tree has cost ${tree.cost} and ${treeEdgeCount} edges`;
}

function computeBound(job: Job): Bound {
  const context = createContext(exact, createRunSettings(job));
  const startTime = performance.now();
  let stoppedEarly = false;
  const shouldStop = (): boolean => (stoppedEarly ||= context.shouldStop());
  const value = computeLowerBound(job.instance, { ...context, shouldStop });
  return { lowerBound: value, seconds: (performance.now() - startTime) / 1000, stoppedEarly };
}

async function certifySolverRun(
  job: Job & { readonly heuristicRun?: Run },
): Promise<{ run: Run; proof: SerializedProof; solverBound: number }> {
  const { certifySolution } = await import("./certify.ts");
  return certifySolution(job.instance, job.heuristicRun, createRunSettings(job));
}

async function certifyBound(job: Job): Promise<Bound & { proof: SerializedProof }> {
  const { certifyRootBound } = await import("./certify.ts");
  const startTime = performance.now();
  const proof = certifyRootBound(job.instance, createRunSettings(job));
  const seconds = (performance.now() - startTime) / 1000;
  const stoppedEarly = proof.stoppedBy !== undefined;
  return { lowerBound: proof.lowerBound, seconds, stoppedEarly, proof };
}

/** No timer fires while a solver runs, so a buffered update is sent by a later poll. */
function createRunSettings({ seed, timeLimit }: Job): RunSettings {
  let bufferedUpdate: Progress | undefined;
  let nextUpdateTime = 0;
  const flushUpdate = (): void => {
    if (bufferedUpdate === undefined || Date.now() < nextUpdateTime) return;
    void sendNotification(bufferedUpdate);
    bufferedUpdate = undefined;
    nextUpdateTime = Date.now() + PROGRESS_INTERVAL_MS;
  };
  const onProgress = (update: Progress): void => {
    bufferedUpdate = { ...bufferedUpdate, ...update };
    flushUpdate();
  };
  const isInterrupted = (): boolean => {
    flushUpdate();
    return watchdog.isInterrupted;
  };
  return { seed, timeLimit, onProgress, isInterrupted };
}
