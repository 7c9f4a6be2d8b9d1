/**
 * Anneals the set S of non-terminals, whose cost is |R| + |S| + components(G[R ∪ S]) − 2.
 *
 * A step tries to flip one non-terminal, and takes about log n time for each of its edges. A sweep
 * is one step for each non-terminal. Setting up takes about as long as a sweep or two.
 */
import {
  type Instance,
  pruneLeaves,
  type Random,
  type TimeLimit,
  type Tree,
  createTreeFromSteinerNodes,
} from "@steiner12/graph";
import { Annealer } from "./annealer.ts";
import { buildCore, type Core, fromCore } from "./core.ts";
import { Schedule } from "./schedule.ts";
import { estimateStepWork, getDefaultStepLimit } from "./step-limit.ts";
import { Subgraph } from "./subgraph.ts";

/**
 * The search looks at the clock and sets the temperature once a batch. A batch has these limits.
 */
const MAX_BATCH = { sweeps: 4, steps: 1024, work: 1 << 16 };

export interface SearchSettings {
  readonly random: Random;
  readonly timeLimit: TimeLimit;
  /**
   * The maximum number of steps. If it is set, the temperature does not depend on the clock.
   * Otherwise the search cools until `timeLimit.deadline`, or takes a default number of steps.
   */
  readonly steps?: number;
  /** Lowers `steps` in proportion if the mean work of a step exceeds this value. */
  readonly maxWorkPerStep?: number;
  /** The search ends at this cost, such as a lower bound. */
  readonly target?: number;
  /** Receives the best cost so far, many times a second. */
  readonly onCost?: (cost: number) => void;
}

/**
 * Returns the best tree found from a set of non-terminals. That tree costs no more than the set,
 * and its leaves are terminals. Returns nothing if the search is stopped while it is setting up.
 */
export function searchTree(
  instance: Instance,
  start: Iterable<number>,
  settings: SearchSettings,
): Tree | undefined {
  const steinerNodes = instance.terminals.length < 2 ? [] : findBestSet(instance, start, settings);
  return steinerNodes && pruneLeaves(instance, createTreeFromSteinerNodes(instance, steinerNodes));
}

function findBestSet(
  instance: Instance,
  start: Iterable<number>,
  settings: SearchSettings,
): Iterable<number> | undefined {
  const { random, timeLimit, steps = Infinity, target = 0, onCost } = settings;
  if (timeLimit.isReached()) return undefined;
  const core = buildCore(instance, timeLimit);
  if (core === undefined || timeLimit.isReached()) return undefined;
  const sweepLength = core.nodeCount - core.groupCount;
  if (sweepLength === 0) return [];
  const subgraph = new Subgraph(core, start, timeLimit);
  if (timeLimit.isReached()) return undefined;
  const annealer = new Annealer(subgraph, random, timeLimit);
  if (timeLimit.isReached()) return undefined;

  const schedule = new Schedule(sweepLength);
  const batch = Math.min(
    MAX_BATCH.sweeps * sweepLength,
    MAX_BATCH.steps,
    Math.ceil(MAX_BATCH.work / estimateStepWork(core)),
  );
  const stepLimit = getStepLimit(core, settings);
  const startTime = Date.now();
  const duration = Math.max(timeLimit.deadline - startTime, 1);
  for (let step = 0; ; step += batch) {
    const cost = instance.terminals.length + annealer.incumbent.value - 2;
    const usedFraction =
      stepLimit < Infinity ? step / stepLimit : (Date.now() - startTime) / duration;
    onCost?.(cost);
    if (cost <= target || step >= steps || timeLimit.isReached() || usedFraction >= 1) break;
    annealer.runSteps(Math.min(batch, steps - step), schedule.getTemperature(step, usedFraction));
  }
  return fromCore(core, annealer.incumbent.isChosen);
}

/** Returns Infinity if the deadline sets the length of the search. */
function getStepLimit(core: Core, settings: SearchSettings): number {
  const { steps, maxWorkPerStep = Infinity, timeLimit } = settings;
  if (steps !== undefined)
    return Math.min(steps, (maxWorkPerStep * steps) / estimateStepWork(core));
  return timeLimit.deadline < Infinity ? Infinity : getDefaultStepLimit(core);
}
