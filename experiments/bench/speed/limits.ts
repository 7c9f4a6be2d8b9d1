import {
  type Answer,
  formatSpec,
  type Instance,
  type Options,
  runSolver,
  type Solver,
} from "@steiner12/graph";
import { builtInSolvers } from "@steiner12/library";
import { sixPhase } from "@steiner12/six-phase";
import { families } from "../../src/generators/index.ts";
import { timeSolver } from "./approximations.ts";
import { generateAtSize, mergeInstances } from "./inputs.ts";
import { createCostRow, type Measurement, type BenchmarkRow, type Section } from "./row.ts";
import { createFreeHub, createHugeComet, createTerminalHub } from "./adversarial.ts";

const NODE_COUNT = 1_000_000;
const SOLVERS = builtInSolvers.filter(({ name, anytime }) => anytime || name === "six-phase");
const TIME_LIMITS = [0.3, 2];

export const LIMITED_INPUTS = [
  ...families.map(({ name }) => ({
    input: name,
    build: (size: number) => generateAtSize({ name, options: {} }, size),
  })),
  {
    input: "cover:degree=250",
    build: (size: number) => generateAtSize({ name: "cover", options: { degree: 250 } }, size / 80),
  },
  { input: "a free hub", build: createFreeHub },
  { input: "a terminal hub", build: createTerminalHub },
  { input: "one huge comet", build: (size: number) => createHugeComet(size / 2) },
];

export const limitsSection: Section = {
  title: "Time limits",
  async *measureRows() {
    for (const { input, build } of LIMITED_INPUTS) {
      const instance = build(NODE_COUNT);
      for (const solver of SOLVERS) {
        for (const seconds of TIME_LIMITS)
          yield createLimitRow(input, runWithLimit(seconds, solver, instance));
      }
    }
    yield* measureStoppedRuns();
  },
};

/**
 * Checks that a run which is stopped in the search of phase 5 costs at most 0.5% more than `extend`. The
 * input has a search that outlasts every limit here, and comets that only phase 6 can take.
 */
async function* measureStoppedRuns(): AsyncIterable<BenchmarkRow> {
  const input = "forked-stars and comet";
  const [stars, comets] = ["forked-stars", "comet"].map((name) =>
    generateAtSize({ name, options: {} }, NODE_COUNT / 2),
  );
  const instance = mergeInstances(stars, comets, 0);
  const reference = await timeSolver(sixPhase, instance, { phase5: "extend" });
  const searches: Options[] = [{}, { finished: true }, { phase5: "swap" }];
  for (const options of searches) {
    for (const factor of [1.2, 2, 5]) {
      const seconds = Number((factor * reference.value).toPrecision(2));
      const limitedRun = runWithLimit(seconds, sixPhase, instance, options);
      yield createLimitRow(input, limitedRun);
      yield createCostRow({
        input,
        size: NODE_COUNT,
        measurement: limitedRun,
        reference,
        target: 1.005,
      });
    }
  }
}

type LimitedRun = Measurement & { readonly limit: number };

function runWithLimit(
  limit: number,
  solver: Solver<Answer>,
  instance: Instance,
  options: Options = {},
): LimitedRun {
  const { tree, seconds } = runSolver(solver, instance, {
    options,
    timeLimit: limit,
    trusted: true,
  });
  const name = `${formatSpec({ name: solver.name, options })} for ${limit} s`;
  return { name, value: seconds, result: tree.cost, limit };
}

function createLimitRow(input: string, limitedRun: LimitedRun): BenchmarkRow {
  const reference = { name: "the limit, 25% and 0.1 s", value: 1.25 * limitedRun.limit + 0.1 };
  return { input, size: NODE_COUNT, measurement: limitedRun, reference, target: 1 };
}
