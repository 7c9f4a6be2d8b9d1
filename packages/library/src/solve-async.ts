import {
  type Instance,
  type Run,
  type RunSettings,
  runSolverAsync,
  type Solver,
} from "@steiner12/graph";
import { toInstance } from "./graphs/to-instance.ts";
import type { Graph } from "./graphs/types.ts";
import { type AsyncSolveOptions, validateOptions } from "./options.ts";
import { type SolveResult, toResult } from "./result.ts";
import { type SelectedSolver, selectSolver } from "./select-solver.ts";

/** Up to this many nodes and edges, starting a thread may take longer than solving. */
const MAX_INLINE_SIZE = 20_000;
/** A run on the calling thread that takes longer is discarded, and starts again in a worker. */
const INLINE_TIMEOUT_MILLISECONDS = 10;

/**
 * Does what `solve` does, without blocking the event loop. An abort of `options.signal` resolves
 * the promise with the best tree so far, and with `stoppedEarly`.
 *
 * A solver that is given by name runs in a worker thread. A caller's own object cannot be sent to
 * one, so it runs on the calling thread, and may return a promise.
 *
 * @example
 * await solveAsync(graph, { solver: "exact", signal: AbortSignal.timeout(5000) });
 */
export async function solveAsync<Name = string, Choice extends string | Solver = string | Solver>(
  graph: Graph<Name>,
  options?: AsyncSolveOptions<NoInfer<Name>, Choice>,
): Promise<SolveResult<Name>> {
  const settings = validateOptions("solveAsync", options);
  const { seed, timeLimit, onProgress, shouldStop, signal } = settings;
  const selectedSolver = selectSolver(settings);
  const numberedGraph = toInstance<Name>(graph, settings);
  // Without this, a loop of short calls would run only microtasks, and no timer or event would
  // fire.
  await new Promise((resolve) => setTimeout(resolve));
  const run = await runSelectedSolver(selectedSolver, numberedGraph.instance, {
    options: selectedSolver.options,
    trusted: selectedSolver.isBuiltIn,
    seed,
    timeLimit,
    onProgress,
    isInterrupted:
      (signal ?? shouldStop) && (() => signal?.aborted === true || Boolean(shouldStop?.())),
  });
  return toResult(numberedGraph, selectedSolver.label, run);
}

async function runSelectedSolver(
  { solver, source, isBuiltIn }: SelectedSolver,
  instance: Instance,
  settings: RunSettings,
): Promise<Run> {
  if (source === undefined) return runSolverAsync(solver, instance, settings);
  if (isBuiltIn && instance.nodeCount + instance.edgeCount <= MAX_INLINE_SIZE) {
    const deadline = Date.now() + INLINE_TIMEOUT_MILLISECONDS;
    let hasTimedOut = false;
    const isInterrupted = (): boolean =>
      settings.isInterrupted?.() === true || (hasTimedOut ||= Date.now() > deadline);
    const run = await runSolverAsync(solver, instance, {
      ...settings,
      isInterrupted,
      onProgress: undefined,
    });
    if (!hasTimedOut) return run;
  }
  const { runInWorker } = await import("./worker/run-in-worker.ts");
  return runInWorker(source, instance, settings);
}
