import { bruteForceOptimum } from "@steiner12/conformance";
import {
  createInstance,
  createRandom,
  type Instance,
  type Random,
  randomBelow,
  createTreeFromSteinerNodes,
  TimeLimit,
} from "@steiner12/graph";
import { SubproblemBuilder } from "../src/reductions/subproblem-builder.ts";
import type { Task } from "../src/work.ts";
import {
  withIdentityOrigins,
  type Choice,
  DROPPED,
  OPEN,
  type Problem,
  TAKEN,
} from "../src/problem.ts";
import { DynamicProgram } from "../src/treewidth/dynamic-program.ts";
import { eliminateNodes } from "../src/treewidth/elimination.ts";

export interface Shape {
  readonly terminals: number;
  readonly free: number;
  /** The minimum and maximum number of terminals that a non-terminal touches. */
  readonly touched: readonly [number, number];
  readonly links: number;
}

/** The terminals come first, and no two are adjacent. */
export function createRandomInstance(
  random: Random,
  { terminals, free, touched, links }: Shape,
): Instance {
  const edges: number[][] = [];
  const pickFreeNode = () => terminals + randomBelow(random, free);
  for (let v = terminals; v < terminals + free; v++) {
    const count = touched[0] + randomBelow(random, touched[1] - touched[0] + 1);
    for (let i = 0; i < count; i++) edges.push([v, randomBelow(random, terminals)]);
  }
  for (let i = 0; i < links; i++) edges.push([pickFreeNode(), pickFreeNode()]);
  return createInstance({ nodeCount: terminals + free, edges, terminals: Array(terminals).keys() });
}

/**
 * Unreduced problems that brute force can solve, from sparse to dense, each with its `SubproblemBuilder`.
 */
export function* generateSmallProblems(count: number, name: string) {
  const random = createRandom(name);
  for (let generatedCount = 0; generatedCount < count;) {
    const free = 3 + randomBelow(random, 7);
    const minTouched = randomBelow(random, 3);
    const instance = createRandomInstance(random, {
      terminals: 3 + randomBelow(random, 16),
      free,
      touched: [minTouched, minTouched + 2],
      links: randomBelow(random, 2 * free),
    });
    const builder = new SubproblemBuilder(instance, new TimeLimit());
    const problem = withIdentityOrigins(builder.contract(instance, instance.isTerminal).problem);
    if (problem.groupCount < 2) continue;
    generatedCount++;
    yield { instance, problem, builder, random };
  }
}

export function toInstance({ groupCount, nodeCount, endpoints }: Problem): Instance {
  return createInstance({ nodeCount, edges: endpoints, terminals: Array(groupCount).keys() });
}

export function computeBestSaving(problem: Problem): number {
  return 2 * Math.max(problem.groupCount - 1, 0) - bruteForceOptimum(toInstance(problem));
}

/** The best choice that respects the states. */
export function searchExhaustively(
  problem: Problem,
  states: Uint8Array,
  builder: SubproblemBuilder,
): Choice {
  const v = states.indexOf(OPEN);
  if (v < 0) return builder.collapse(problem, states);
  const [takenMask, droppedMask] = [TAKEN, DROPPED].map((state) =>
    searchExhaustively(problem, states.with(v, state), builder),
  );
  return takenMask.saving > droppedMask.saving ? takenMask : droppedMask;
}

/** What these nodes save, by the cost of their tree. */
export function computeSaving(problem: Problem, nodes: readonly number[]): number {
  const { cost } = createTreeFromSteinerNodes(toInstance(problem), nodes);
  return 2 * Math.max(problem.groupCount - 1, 0) - cost;
}

/** The optimum by the treewidth program alone, or nothing if the problem is wider than this. */
export function solveByTreewidth(problem: Problem, width: number) {
  const timeLimit = new TimeLimit();
  const bags = eliminateNodes(problem, width, timeLimit);
  if (bags === undefined) return undefined;
  const program = new DynamicProgram(problem, bags, timeLimit);
  for (;;) {
    const optimum = program.step();
    if (optimum !== undefined) return optimum;
  }
}

export function runToCompletion<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** The best saving among the choices that respect the states. */
export function computeConstrainedSaving(
  problem: Problem,
  states: Uint8Array,
  builder: SubproblemBuilder,
): number {
  const remainder = builder.contract(problem, states);
  return remainder.fixedChoice.saving + computeBestSaving(remainder.problem);
}

/**
 * The optimum by Dreyfus and Wagner's dynamic program over sets of terminals, on the full metric.
 * It knows nothing of groups or savings, and reaches many non-terminals if the terminals are few.
 */
export function solveDreyfusWagner({
  nodeCount,
  offsets,
  neighbours,
  terminals,
}: Instance): number {
  const costs = Array.from({ length: 2 ** terminals.length }, () => new Int32Array(nodeCount));
  for (let set = 1; set < costs.length; set++) {
    const joinedCosts = new Int32Array(nodeCount).fill(2 * nodeCount);
    if ((set & (set - 1)) === 0) joinedCosts[terminals[Math.log2(set)]] = 0;
    for (let subset = (set - 1) & set; 2 * subset > set; subset = (subset - 1) & set) {
      const [leftCosts, rightCosts] = [costs[subset], costs[set ^ subset]];
      for (let v = 0; v < nodeCount; v++)
        joinedCosts[v] = Math.min(joinedCosts[v], leftCosts[v] + rightCosts[v]);
    }
    const byNonEdge = Math.min(...joinedCosts) + 2;
    for (let v = 0; v < nodeCount; v++) {
      let minimum = Math.min(joinedCosts[v], byNonEdge);
      for (let i = offsets[v]; i < offsets[v + 1]; i++)
        minimum = Math.min(minimum, joinedCosts[neighbours[i]] + 1);
      costs[set][v] = minimum;
    }
  }
  return costs[costs.length - 1][terminals[0]];
}
