import { formatCsv, readInstance } from "@steiner12/formats";
import { type Column, type Table, createTable } from "@steiner12/output/table";
import { compareOnInstances, createInstanceTable, listImprovements, Runs } from "@steiner12/report";
import type { Row } from "@steiner12/sweep";
import { type Comparison, isProven, listSolvers, SOLVERS } from "./comparison.ts";
import { getTimeLimit, type TargetEvaluation } from "./targets.ts";

const FORMAT_VERSION = 1;

/** Formats a row for each run, with the instance's known bounds and the peers' costs. */
export function formatComparisonCsv(comparisons: readonly Comparison[]): Iterable<string> {
  const rows = comparisons.flatMap(({ benchmarkInstance, results }) =>
    SOLVERS.filter((solver) => solver in results).map((solver) => ({
      instance: benchmarkInstance.name,
      solver,
      time_limit: getTimeLimit(solver, benchmarkInstance),
      cost: results[solver]?.cost,
      lower_bound: results[solver]?.lowerBound,
      seconds: results[solver]?.seconds?.toFixed(3),
      failure: results[solver]?.failure,
      known_lower: benchmarkInstance.lower,
      known_upper: benchmarkInstance.upper,
      fastest_proof_seconds: benchmarkInstance.proofSeconds,
      cimat_10s: benchmarkInstance.cimat,
      networkx: benchmarkInstance.networkx,
      format_version: FORMAT_VERSION,
    })),
  );
  return formatCsv(rows, Object.keys(rows[0]) as (keyof (typeof rows)[0])[]);
}

export function createTargetTable(evaluations: readonly TargetEvaluation[]): Table {
  const columns: Column<TargetEvaluation>[] = [
    { name: "target", getCell: ({ target }) => target },
    { name: "measured", getCell: ({ measurement }) => measurement },
    { name: "status", getCell: ({ status }) => status },
  ];
  return createTable("Targets", columns, evaluations);
}

/** Creates the report's table of instances, with a note for each tree that beats a known bound. */
export async function createCostTable(comparisons: readonly Comparison[]): Promise<Table> {
  const runs = await Runs.fromRows(generateRows(comparisons), ".");
  const instances = compareOnInstances(runs);
  const table = createInstanceTable(instances);
  // Markdown has no column groups, so each heading includes its solver.
  const columns = table.columns.map(({ group, ...column }) =>
    group === undefined ? column : { ...column, name: `${group}: ${column.name}` },
  );
  return { ...table, columns, notes: [...(table.notes ?? []), ...listImprovements(instances)] };
}

/** Creates the table of what the report's table omits: lower bounds, and the peers' results. */
export function createBoundTable(comparisons: readonly Comparison[]): Table {
  const columns: Column<Comparison>[] = [
    { name: "instance", getCell: ({ benchmarkInstance }) => benchmarkInstance.name },
    createNumericColumn("known lower", ({ benchmarkInstance }) => benchmarkInstance.lower),
    ...SOLVERS.map((solver) =>
      createNumericColumn(`${solver}: bound`, ({ results }) => results[solver]?.lowerBound),
    ),
    createNumericColumn("cimat: cost", ({ benchmarkInstance }) => benchmarkInstance.cimat),
    createNumericColumn("networkx: cost", ({ benchmarkInstance }) => benchmarkInstance.networkx),
    createNumericColumn(
      "fastest proof (s)",
      ({ benchmarkInstance }) => benchmarkInstance.proofSeconds,
    ),
  ];
  return createTable("Lower bounds, and the results of peers", columns, comparisons);
}

/** Converts the results to the rows of a sweep. Only a proof by `exact` gives an optimum. */
async function* generateRows(comparisons: readonly Comparison[]): AsyncGenerator<Row> {
  for (const { benchmarkInstance, results } of comparisons) {
    const { name, path, lower, upper } = benchmarkInstance;
    const { instance } = await readInstance(path);
    for (const solver of listSolvers(benchmarkInstance)) {
      const { cost, seconds, failure } = results[solver] ?? {};
      yield {
        instance: name,
        family: "file",
        parameters: name,
        file: name,
        nodes: instance.nodeCount,
        edges: instance.edgeCount,
        terminals: instance.terminals.length,
        bestKnown: upper,
        bestKnownLower: lower,
        optimum: isProven(results.exact) ? results.exact?.cost : undefined,
        lowerBound: results.exact?.lowerBound,
        solver,
        status: cost !== undefined ? "ok" : failure?.startsWith("crashed") ? "error" : "timeout",
        cost,
        seconds,
      };
    }
  }
}

function createNumericColumn(
  name: string,
  getValue: (comparison: Comparison) => number | undefined,
): Column<Comparison> {
  return { name, numeric: true, getCell: (comparison) => String(getValue(comparison) ?? "") };
}
