// Counts a randomised solver's false alarms from another random stream, and the losses that are caught.
//
// The nights run the real solvers and the real policy in this process. With the command, timing the
// rows would take most of each night, and costs do not depend on it.
import { generateInstance } from "@steiner12/experiments/generators";
import { type Answer, type Instance, runSolver, type Solver } from "@steiner12/graph";
import type { Executor, Result } from "@steiner12/sweep";
import { Baseline } from "../src/baseline.ts";
import type { Observation, RunStep } from "../src/observations.ts";
import { evaluateRows } from "../src/policy/evaluate.ts";
import { runUntilStable } from "../src/reruns.ts";
import { createNightResult, type NightResult } from "../src/result.ts";
import type { Section, TrialResult } from "./trial.ts";

type SolverFactory = (settings: object) => Solver<Answer>;

const SOLVERS_URL = new URL("../test/fixtures/solvers/randomised.mjs", import.meta.url).href;
const { createRandomGreedy, createRandomSubset } = (await import(SOLVERS_URL)) as Record<
  string,
  SolverFactory
>;

const UNCHANGED_NIGHT_COUNT = 50;
const LOSING_NIGHT_COUNT = 20;
/** A solver draws fewer numbers than this in a run, so no two streams share any. */
const STREAM_STRIDE = 64;

interface Scenario {
  readonly name: string;
  readonly instances: readonly Instance[];
  readonly createSolver: SolverFactory;
  /** The time that each run is taken to have, which decides the number of extra seeds. */
  readonly seconds: number;
  readonly loss: { readonly name: string; readonly settings: object };
}

function listScenarios(): Scenario[] {
  const greedyScenarios = [24, 2].map((length) => ({
    name: `on ${length} instances`,
    instances: Array.from(
      { length },
      (_, i) => generateInstance({ name: "cover", options: {} }, i + 1).instance,
    ),
    createSolver: createRandomGreedy,
    seconds: 0.001,
    loss: { name: "a loss of 2%", settings: { loss: 0.02 } },
  }));
  const subsetScenarios = [0.001, 0.2].map((seconds) => ({
    name: `for a solver of ${seconds} s`,
    instances: Array.from(
      { length: 24 },
      (_, i) => generateInstance({ name: "gnm", options: { nodes: 30 + i } }, 1).instance,
    ),
    createSolver: createRandomSubset,
    seconds,
    loss: { name: "a loss on a third of the instances", settings: { maxLossNodeCount: 37 } },
  }));
  return [...greedyScenarios, ...subsetScenarios];
}

async function runNight(
  { instances, seconds }: Scenario,
  solver: Solver<Answer>,
  previous?: NightResult,
): Promise<NightResult> {
  // A seed holds both indices, so that a step needs no source.
  const getCost = (seed: number): number =>
    runSolver(solver, instances[seed % instances.length], { seed }).tree.cost;
  const observations = instances.map((instance, i): Observation => {
    const metadata = { instance: String(i), family: "f", parameters: "", solver: solver.name };
    const lowerBound = instance.terminals.length - 1;
    return {
      row: { ...metadata, status: "ok", cost: getCost(i), lowerBound, seconds, randomised: true },
      rowNumber: i + 1,
      repeat: 0,
      createStep: (seedIndex) => ({ task: { seed: i + instances.length * seedIndex } }) as RunStep,
      measurements: [],
      extraCosts: [],
      testStage: 0,
      extendedLimitCosts: [],
    };
  });
  const executor: Executor = {
    concurrency: 1,
    batchSize: 1,
    execute: async ([step], onResult) =>
      onResult({ status: "ok", cost: getCost((step as RunStep).task.seed) } as Result),
    close: async () => {},
  };
  const baseline = new Baseline(previous?.entries ?? []);
  const settings = { date: previous ? "2000-01-02" : "2000-01-01", cpu: "", maxSlowdown: Infinity };
  const evaluations = await runUntilStable(
    () => evaluateRows(observations, baseline, settings),
    async () => executor,
  );
  return createNightResult(evaluations, {
    id: { date: settings.date },
    machine: "",
    baseline,
    earlierNights: previous ? [previous.night] : [],
    createCommands: async () => ({}),
  });
}

async function measureScenario(scenario: Scenario): Promise<TrialResult[]> {
  const { name, createSolver, loss } = scenario;
  let [falsePositiveCount, detectionCount] = [0, 0];
  for (let trial = 0; trial < UNCHANGED_NIGHT_COUNT; trial++) {
    const runStream = (
      stream: number,
      settings?: object,
      previous?: NightResult,
    ): Promise<NightResult> =>
      runNight(
        scenario,
        createSolver({ ...settings, unusedDraws: STREAM_STRIDE * (3 * trial + stream) }),
        previous,
      );
    const firstNight = await runStream(0);
    if ((await runStream(1, {}, firstNight)).night.hasFailed) falsePositiveCount++;
    if (
      trial < LOSING_NIGHT_COUNT &&
      (await runStream(2, loss.settings, firstNight)).night.hasFailed
    )
      detectionCount++;
  }
  return [
    {
      change: `another random stream, ${name}`,
      failedCount: falsePositiveCount,
      nightCount: UNCHANGED_NIGHT_COUNT,
      target: "at most 1",
      isMet: falsePositiveCount <= 1,
    },
    {
      change: `${loss.name}, ${name}`,
      failedCount: detectionCount,
      nightCount: LOSING_NIGHT_COUNT,
      target: "at least 19",
      isMet: detectionCount >= 19,
    },
  ];
}

export const costSection: Section = {
  title: "Nightly results for costs that vary",
  method:
    "Each night is compared with a first night of its own, and unused calls of `random` give it " +
    "another random stream. In the first four rows the solver is a randomised greedy heuristic, on " +
    "`cover` instances of 90 nodes, and for a loss it adds useless nodes worth 2% of its cost on " +
    "average. In the others it uses each non-terminal of 24 `gnm` instances with probability 0.05, " +
    "and for a loss with probability 0.5 on eight of them. The solvers and the policy run in one " +
    "process. Times are stated and not measured, so the baseline of the solver of 0.2 s has only " +
    "one run on each instance.",
  measure: async () => (await Array.fromAsync(listScenarios(), measureScenario)).flat(),
};
