import { formatSpec, type Instance } from "@steiner12/graph";
import { sixPhase } from "@steiner12/six-phase";
import { generateInstance } from "../../src/generators/index.ts";
import { timeSolver } from "./approximations.ts";
import { mergeInstances } from "./inputs.ts";
import { createCostRow, type Section, createScalingRow } from "./row.ts";

const SHARED_TERMINAL_COUNT = 40_000;
const EXTEND = { phase5: "extend" };

/** `cost` is the maximum ratio of the default's cost to that of `extend`. */
const PARAMETER_SETS = [
  { starsPerTerminal: 1, forks: 0.2, cost: 0.965 },
  { starsPerTerminal: 0.75, forks: 0.5, cost: 0.985 },
  { starsPerTerminal: 0.6, forks: 1, cost: 0.995 },
];

export const phase5Section: Section = {
  title: "The bounded exchange against extend (the size is sharedTerminals)",
  async *measureRows() {
    for (const { cost, ...options } of PARAMETER_SETS) {
      const input = formatSpec({ name: "forked-stars", options });
      const instance = generateForkedStars(SHARED_TERMINAL_COUNT, options);
      const measurement = await timeSolver(sixPhase, instance);
      const reference = await timeSolver(sixPhase, instance, EXTEND);
      yield { input, size: SHARED_TERMINAL_COUNT, measurement, reference, target: 4 };
      yield createCostRow({
        input,
        size: SHARED_TERMINAL_COUNT,
        measurement,
        reference,
        target: cost,
      });
      yield createScalingRow(
        input,
        SHARED_TERMINAL_COUNT,
        await timeSolver(sixPhase, generateForkedStars(SHARED_TERMINAL_COUNT / 10, options)),
        measurement,
      );
    }

    // The forks of each half lie on terminals that the other half's stars or forks use too.
    const generateHalf = (k: number): Instance =>
      generateForkedStars(k, { starsPerTerminal: 0.4, forks: 0.5 });
    const instance = mergeInstances(
      generateHalf(SHARED_TERMINAL_COUNT),
      generateHalf(0.9 * SHARED_TERMINAL_COUNT),
      Infinity,
    );
    const measurement = await timeSolver(sixPhase, instance);
    const reference = await timeSolver(sixPhase, instance, EXTEND);
    const row = {
      input: "two forked-stars on the same terminals",
      size: SHARED_TERMINAL_COUNT,
      measurement,
      reference,
    };
    yield { ...row, target: 4 };
    yield createCostRow({ ...row, target: 1 });
  },
};

function generateForkedStars(sharedTerminals: number, options: Record<string, number>): Instance {
  return generateInstance({ name: "forked-stars", options: { sharedTerminals, ...options } }, 1)
    .instance;
}
