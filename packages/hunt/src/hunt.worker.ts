// Every call of the solver under test is made here, in a thread that is terminated if the solver hangs.
import { exact } from "@steiner12/exact";
import { type Instance, type Run, runSolver } from "@steiner12/graph";
import { retryIfSuspended, serveTasks } from "@steiner12/runner/worker";
import {
  type EvaluatedOrder,
  evaluateInputOrder,
  type OrderContext,
  type OrderStatistics,
  sampleOrders,
  searchOrders,
} from "./permute/order-search.ts";
import { annealBlock } from "./search/anneal.ts";
import { type Block, getMaxCopyCount, toInstance } from "./search/block.ts";
import { chooseLink } from "./search/link.ts";
import { planRestart, type Restart } from "./search/restart.ts";
import { computeScore, type CostFunction, type ScoredBlock } from "./search/score.ts";
import { shrinkBlock, type ShrinkResult } from "./search/shrink.ts";
import { collectSample, type Sample, SEED_RANGES, type SeedRange } from "./target/sample.ts";
import { SharedState } from "./target/shared-state.ts";
import { TargetSolver, type TaskRequest } from "./target/target-solver.ts";

/**
 * Removing even an unused node changes a randomised solver's draws, so its score may decrease by
 * this much while a block shrinks. That is two to three standard errors of a typical score.
 */
const RANDOMISED_SCORE_TOLERANCE = 0.005;

const tasks = {
  async chooseLink(request: TaskRequest<Block>): Promise<Block> {
    const solver = await TargetSolver.open(request);
    const computeCost = createCostFunction(solver, request.target.seed, SEED_RANGES.confirmation);
    return chooseLink(request.input, computeCost, () => solver.state.shouldStop);
  },

  async annealBlock(request: TaskRequest<Restart>): Promise<ScoredBlock> {
    const solver = await TargetSolver.open(request);
    const { seed } = request.target;
    const { initialBlock, ...plan } = planRestart(request.input, seed);
    const costFunctions = {
      estimateCost: createCostFunction(solver, seed, SEED_RANGES.step),
      confirmCost: createCostFunction(solver, seed, SEED_RANGES.confirmation),
    };
    const block = await annealBlock(initialBlock, costFunctions, {
      ...plan,
      stepCount: request.input.stepCount,
      shouldStop: () => solver.finishStep(),
    });
    const score = await computeScore(block, createCostFunction(solver, seed, SEED_RANGES.ranking));
    return { block, score };
  },

  async shrinkBlock(request: TaskRequest<Block>): Promise<ShrinkResult> {
    const solver = await TargetSolver.open(request);
    const { input: block, target } = request;
    const chain = toInstance(block, getMaxCopyCount(block));
    const runWithSeed = (seed: number): Promise<Run> => solver.solve(chain, seed);
    const { standardError } = await collectSample(runWithSeed, target.seed, SEED_RANGES.shrinking);
    return shrinkBlock(block, createCostFunction(solver, target.seed, SEED_RANGES.shrinking), {
      tolerance: standardError > 0 ? RANDOMISED_SCORE_TOLERANCE : 0,
      shouldStop: () => solver.state.shouldStop,
    });
  },

  async sampleSolver(
    request: TaskRequest<{ instance: Instance; seeds: SeedRange }>,
  ): Promise<Sample> {
    const solver = await TargetSolver.open(request);
    const { instance, seeds } = request.input;
    const runWithSeed = (seed: number): Promise<Run> =>
      retryIfSuspended(() => solver.solve(instance, seed));
    return collectSample(runWithSeed, request.target.seed, seeds);
  },

  async probeProgram(request: TaskRequest<Instance>): Promise<boolean> {
    const solver = await TargetSolver.open(request);
    if (!solver.isProgram) return false;
    return (await solver.solve(request.input, request.target.seed, true)).randomised === true;
  },

  async evaluateInputOrder(request: TaskRequest<{ instance: Instance }>): Promise<OrderStatistics> {
    return evaluateInputOrder(await createOrderContext(request));
  },

  async sampleOrders(
    request: TaskRequest<{ instance: Instance; firstIndex: number; endIndex: number }>,
  ): Promise<OrderStatistics> {
    const { firstIndex, endIndex } = request.input;
    return sampleOrders(await createOrderContext(request), firstIndex, endIndex);
  },

  async searchOrders(
    request: TaskRequest<{ instance: Instance; start: EvaluatedOrder; stepCount: number }>,
  ): Promise<OrderStatistics> {
    const { start, stepCount } = request.input;
    return searchOrders(await createOrderContext(request), start, stepCount);
  },

  boundOptimum({ input, memory }: TaskRequest<{ instance: Instance; timeLimit: number }>) {
    const state = new SharedState(memory);
    const { tree, lowerBound } = runSolver(exact, input.instance, {
      trusted: true,
      timeLimit: input.timeLimit,
      isInterrupted: () => state.shouldStop,
    });
    return { lowerBound, upperBound: tree.cost };
  },
};
export type HuntTasks = typeof tasks;
void serveTasks(tasks);

function createCostFunction(solver: TargetSolver, seed: number, seeds: SeedRange): CostFunction {
  return async (instance) =>
    (await collectSample((runSeed) => solver.solve(instance, runSeed), seed, seeds)).meanCost;
}

async function createOrderContext(
  request: TaskRequest<{ instance: Instance }>,
): Promise<OrderContext> {
  const solver = await TargetSolver.open(request);
  const { seed } = request.target;
  return {
    instance: request.input.instance,
    seed,
    runSolver: (instance) => solver.solve(instance, seed),
    shouldStop: () => solver.finishStep(),
  };
}

// Standard output is reserved for the result, and a solver that prints would do so on every run.
process.stdout.write = () => true;
process.stderr.write = () => true;
