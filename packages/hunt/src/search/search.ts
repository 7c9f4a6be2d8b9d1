import { startProgress } from "@steiner12/runner/progress";
import { monitorTasks } from "../target/monitor.ts";
import { SharedState } from "../target/shared-state.ts";
import type { SolverPool } from "../target/solver-pool.ts";
import { type Block, listTerminals, MAX_CHAIN_SIZE } from "./block.ts";
import type { ScoredBlock } from "./score.ts";
import type { ShrinkResult } from "./shrink.ts";

const STEPS_PER_RESTART = 5000;
const LINK_TIMEOUT_SECONDS = 10;
const SHRINK_TIMEOUT_SECONDS = 30;
/** Moves can add any edge to a block, so the shared memory must hold a complete graph. */
const CAPACITY = {
  nodeCount: MAX_CHAIN_SIZE.nodeCount,
  edgeCount: MAX_CHAIN_SIZE.nodeCount ** 2 / 2,
};

export interface SearchLimits {
  readonly jobs: number;
  /** The time for the search, in seconds. */
  readonly timeLimit?: number;
  /** The number of instances to try. */
  readonly steps?: number;
  /** An abort ends the search, which returns its best result. */
  readonly signal?: AbortSignal;
}

export interface SearchResult extends ShrinkResult {
  readonly stepCount: number;
  readonly seconds: number;
}

interface RestartResult extends ScoredBlock {
  readonly index: number;
}

/** Runs restarts on every thread until a limit is reached, and shrinks the best block. */
export async function searchBlocks(
  pool: SolverPool,
  { jobs, timeLimit, steps, signal }: SearchLimits,
  inputBlock?: Block,
): Promise<SearchResult> {
  const userBlock =
    inputBlock &&
    (await runWithTimeout(LINK_TIMEOUT_SECONDS, (state) =>
      pool.runTask("chooseLink", inputBlock, state),
    ));
  const states = Array.from({ length: jobs }, () => SharedState.withCapacity(CAPACITY));
  const progress = startProgress("hunt", timeLimit ?? steps);
  const maxStepCount = steps ?? Infinity;
  let [restartCount, stepCount, seconds, completedWork] = [0, 0, 0, 0];
  let bestResult: RestartResult | undefined;

  const onPoll = (totalStepCount: number, elapsedSeconds: number): void => {
    [stepCount, seconds] = [totalStepCount, elapsedSeconds];
    const work = timeLimit === undefined ? stepCount : Math.min(seconds, timeLimit);
    progress.advance(work - completedWork);
    completedWork = work;
    const notes = [
      timeLimit && `${stepCount} instances`,
      bestResult && `best ${formatScore(bestResult)}`,
    ];
    progress.setStatus(notes.filter(Boolean).join(", "));
  };
  const runRestarts = async (state: SharedState): Promise<void> => {
    // The first restart runs even if the search is stopped at once, so that there is a result.
    while (restartCount === 0 || !state.shouldStop) {
      const remainingStepCount = maxStepCount - restartCount * STEPS_PER_RESTART;
      if (remainingStepCount <= 0) return;
      const index = restartCount++;
      const restart = {
        index,
        stepCount: Math.min(STEPS_PER_RESTART, remainingStepCount),
        userBlock,
      };
      const result = { ...(await pool.runTask("annealBlock", restart, state)), index };
      if (result.score > (bestResult?.score ?? 1)) {
        progress.log(`hunt: ${formatScore(result)} after ${stepCount} instances`);
      }
      if (bestResult === undefined || compareResults(result, bestResult) < 0) bestResult = result;
    }
  };

  await monitorTasks({ states, timeLimit, signal, onPoll }, () =>
    Promise.all(states.map(runRestarts)),
  ).finally(() => progress.stop());
  const shrinkResult = await runWithTimeout(SHRINK_TIMEOUT_SECONDS, (state) =>
    pool.runTask("shrinkBlock", (bestResult as RestartResult).block, state),
  );
  return { ...shrinkResult, stepCount, seconds };
}

function runWithTimeout<Result>(
  timeLimit: number,
  runTask: (state: SharedState) => Promise<Result>,
): Promise<Result> {
  const state = SharedState.withCapacity(CAPACITY);
  return monitorTasks({ states: [state], timeLimit }, () => runTask(state));
}

function formatScore({ score }: ScoredBlock): string {
  return `score ${score.toFixed(4)}`;
}

/** Sorts by descending score, then by size. The order in which restarts finish has no effect. */
function compareResults(a: RestartResult, b: RestartResult): number {
  return (
    b.score - a.score ||
    listTerminals(a.block).length - listTerminals(b.block).length ||
    a.index - b.index
  );
}
