import { runSolver } from "@steiner12/graph";
import { builtInSolvers } from "@steiner12/library";
import { sixPhase } from "@steiner12/six-phase";
import { generateAtSize } from "./inputs.ts";
import type { Section } from "./row.ts";

const NODE_COUNT = 1_000_000;
const TIME_LIMIT_SECONDS = 30;

/** For each family, the maximum cost of `local-search`, as a fraction of `six-phase`'s cost. */
const TARGETS = { gnm: 0.996, comet: 0.988, cover: 0.985 };

export const localSearchSection: Section = {
  title: "What local-search gains on a million nodes",
  async *measureRows() {
    const [localSearch] = builtInSolvers.filter(({ name }) => name === "local-search");
    for (const [name, target] of Object.entries(TARGETS)) {
      const instance = generateAtSize({ name, options: {} }, NODE_COUNT);
      const start = runSolver(sixPhase, instance, { trusted: true });
      const improvedRun = runSolver(localSearch, instance, {
        trusted: true,
        timeLimit: TIME_LIMIT_SECONDS,
      });
      yield {
        input: name,
        size: NODE_COUNT,
        unit: "cost",
        measurement: {
          name: `local-search for ${TIME_LIMIT_SECONDS} s`,
          value: improvedRun.tree.cost,
        },
        reference: { name: "six-phase", value: start.tree.cost },
        target,
      };
    }
  },
};
