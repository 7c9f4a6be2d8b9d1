import {
  type Answer,
  createContext,
  formatSpec,
  type Instance,
  type Options,
  runSolver,
  type Solver,
  type Spec,
} from "@steiner12/graph";
import { raywardSmith } from "@steiner12/greedy";
import { sixPhase } from "@steiner12/six-phase";
import { families, generateInstance } from "../../src/generators/index.ts";
import { generateAtSize } from "./inputs.ts";
import type { Measurement, BenchmarkRow, Section } from "./row.ts";
import { timePass } from "./pass.ts";
import { createNetworkxPeer } from "./peers.ts";
import { measureTime } from "./timing.ts";

const CHAIN_FAMILIES = families.filter(({ worstCase }) => worstCase).map(({ name }) => name);

/**
 * For each solver, the maximum number of breadth-first passes that it may take on a million nodes of a family.
 * On a family that is not listed, only the growth of its time has a target.
 */
const SOLVERS: readonly {
  solver: Solver<Answer>;
  maxPasses: Record<string, number | undefined>;
}[] = [
  { solver: raywardSmith, maxPasses: { gnm: 2, comet: 2, preferential: 2, grid: 2 } },
  {
    solver: sixPhase,
    maxPasses: {
      gnm: 2.5,
      comet: 5,
      preferential: 5,
      grid: 5,
      ...Object.fromEntries(CHAIN_FAMILIES.map((name) => [name, 20])),
    },
  },
];

const INPUTS: readonly Spec[] = families.flatMap(({ name }): Spec[] => {
  if (name === "gnm") return [4, 8].map((degree) => ({ name, options: { degree } }));
  return name === "planted" ? [] : [{ name, options: {} }];
});

export const approximationsSection: Section = {
  title: "The approximations against one pass",
  async *measureRows() {
    for (const spec of INPUTS) {
      for (const row of await compareWithPass(spec, 1e4)) yield { ...row, isPlotOnly: true };
      const smallRow = await compareWithPass(spec, 1e5);
      const largeRow = await compareWithPass(spec, 1e6);
      for (const [i, { maxPasses }] of SOLVERS.entries()) {
        yield { ...smallRow[i], isPlotOnly: true };
        yield { ...largeRow[i], target: maxPasses[spec.name] };
        yield createGrowthRow(smallRow[i], largeRow[i]);
      }
    }
  },
};

export const networkxSection: Section = {
  title: "The approximations against NetworkX",
  async *measureRows() {
    const peer = createNetworkxPeer();
    for (const name of ["gnm", "comet"]) {
      const { instance } = generateInstance({ name, options: { nodes: 1000 } }, 1);
      const reference = await peer(instance);
      for (const { solver } of SOLVERS) {
        yield {
          input: name,
          size: 1000,
          measurement: await timeSolver(solver, instance),
          reference,
        };
      }
    }
  },
};

/** The solver's own time. The cost comes from one more run, whose tree is verified. */
export async function timeSolver(
  solver: Solver<Answer>,
  instance: Instance,
  options: Options = {},
): Promise<Measurement> {
  const { cost } = runSolver(solver, instance, { options, trusted: true }).tree;
  const solveInstance = (): undefined =>
    void solver.solve(instance, createContext(solver, { options }));
  return {
    ...(await measureTime(formatSpec({ name: solver.name, options }), solveInstance)),
    result: cost,
  };
}

type PassRow = BenchmarkRow & { readonly reference: Measurement };

async function compareWithPass(spec: Spec, size: number): Promise<PassRow[]> {
  const instance = generateAtSize(spec, size);
  const reference = await timePass(instance);
  const rows: PassRow[] = [];
  for (const { solver } of SOLVERS) {
    rows.push({
      input: formatSpec(spec),
      size,
      measurement: await timeSolver(solver, instance),
      reference,
    });
  }
  return rows;
}

function createGrowthRow(smallRow: PassRow, largeRow: PassRow): BenchmarkRow {
  const computeGrowth = (side: "measurement" | "reference"): Measurement => ({
    name: `${largeRow[side].name}, growth`,
    value: largeRow[side].value / smallRow[side].value,
  });
  return {
    ...largeRow,
    unit: "×",
    measurement: computeGrowth("measurement"),
    reference: computeGrowth("reference"),
    target: 1.5,
  };
}
