// The worker's side of `permute`: the costs of random node orders, and a search for the worst order.
import {
  createNodeOrder,
  createRandom,
  type Instance,
  type Random,
  randomBelow,
  renumberInstance,
  type Run,
} from "@steiner12/graph";

/** A node order lists the instance's nodes by their new numbers. */
export interface EvaluatedOrder {
  readonly order: Int32Array;
  readonly cost: number;
  readonly hasStoppedEarly: boolean;
}

/** What the runs of one task have in common. */
export interface OrderContext {
  readonly instance: Instance;
  readonly seed: number;
  readonly runSolver: (instance: Instance) => Promise<Run>;
  /** It is called once after each run. */
  readonly shouldStop: () => boolean;
}

/** The results of some runs. */
export interface OrderStatistics {
  /** The cost of each run, in order. */
  readonly costs: number[];
  readonly stoppedRunCount: number;
  readonly isRandomised: boolean;
  readonly worst: EvaluatedOrder;
}

/** The probability that a step applies one more move. Several moves escape a strict local optimum. */
const EXTRA_MOVE_PROBABILITY = 0.4;

/** Evaluates the order in which the instance is numbered already. */
export function evaluateInputOrder(context: OrderContext): Promise<OrderStatistics> {
  const order = new Int32Array(context.instance.nodeCount).map((_, v) => v);
  return evaluateOrders(context, 1, () => order);
}

/** Evaluates the random orders `firstIndex` to `endIndex` − 1. The first is always evaluated. */
export function sampleOrders(
  context: OrderContext,
  firstIndex: number,
  endIndex: number,
): Promise<OrderStatistics> {
  const { instance, seed } = context;
  return evaluateOrders(context, endIndex - firstIndex, (step) =>
    createNodeOrder(instance.nodeCount, seed, firstIndex + step),
  );
}

/**
 * Runs `stepCount` steps of a (1+1) evolutionary algorithm from `start`. A step is accepted unless
 * it lowers the cost, so the search performs a random walk on the wide plateaus.
 */
export function searchOrders(
  context: OrderContext,
  start: EvaluatedOrder,
  stepCount: number,
): Promise<OrderStatistics> {
  const random = createRandom("order search", context.seed);
  const mutateOrder = (_: number, currentOrder = start): Int32Array => {
    const order = currentOrder.order.slice();
    do applyRandomMove(context.instance, order, random);
    while (random() < EXTRA_MOVE_PROBABILITY);
    return order;
  };
  return evaluateOrders(context, stepCount, mutateOrder, start);
}

/** `createOrder` receives `worstOrder`, which is the latest order with the highest cost so far. */
async function evaluateOrders(
  { instance, runSolver, shouldStop }: OrderContext,
  runCount: number,
  createOrder: (step: number, worstOrder?: EvaluatedOrder) => Int32Array,
  worstOrder?: EvaluatedOrder,
): Promise<OrderStatistics> {
  const costs: number[] = [];
  let [stoppedRunCount, isRandomised] = [0, false];
  while (costs.length < runCount) {
    const order = createOrder(costs.length, worstOrder);
    const { tree, stoppedEarly, randomised } = await runSolver(renumberInstance(instance, order));
    const hasStoppedEarly = stoppedEarly !== undefined;
    costs.push(tree.cost);
    stoppedRunCount += Number(hasStoppedEarly);
    isRandomised ||= randomised === true;
    if (worstOrder === undefined || tree.cost >= worstOrder.cost) {
      worstOrder = { order, cost: tree.cost, hasStoppedEarly };
    }
    if (shouldStop()) break;
  }
  return { costs, stoppedRunCount, isRandomised, worst: worstOrder as EvaluatedOrder };
}

/**
 * Ties are between nodes that compete for the same neighbours. So half of the moves swap a node with
 * one that is two steps away, and the others move it to the front, to the back or to any position.
 */
function applyRandomMove(instance: Instance, order: Int32Array, random: Random): void {
  if (order.length === 0) return;
  const index = randomBelow(random, order.length);
  const node = order[index];
  if (random() < 0.5) {
    const candidateOrder = chooseNeighbour(
      instance,
      chooseNeighbour(instance, node, random),
      random,
    );
    order[order.indexOf(candidateOrder)] = node;
    order[index] = candidateOrder;
    return;
  }
  const targets = [0, order.length - 1, randomBelow(random, order.length)];
  const target = targets[randomBelow(random, targets.length)];
  if (target < index) order.copyWithin(target + 1, target, index);
  else order.copyWithin(index, index + 1, target + 1);
  order[target] = node;
}

/** Returns `node` itself if it is isolated. */
function chooseNeighbour({ offsets, neighbours }: Instance, node: number, random: Random): number {
  const degree = offsets[node + 1] - offsets[node];
  return degree === 0 ? node : neighbours[offsets[node] + randomBelow(random, degree)];
}
