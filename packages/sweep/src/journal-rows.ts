import { basename, isAbsolute } from "node:path";
import type { GridInstance } from "./grid-instance.ts";
import { buildRows, type GroundTruth, type Outcome, type Row, type SolverRun } from "./row.ts";
import type { Description, PlannedSolver, Result } from "./schemas.ts";
import { readSeedProbe } from "./seed-probe.ts";
import { getSourceFile, isFailure, type Store } from "./steps.ts";

/** Builds the rows of an instance from the raw results in the store. */
export function buildInstanceRows(
  instance: GridInstance,
  store: Store,
  onBoundFailure?: (reason: string) => void,
): Row[] {
  const description = store.get(instance.createDescribeStep().key);
  const isDescribed = description?.status === "described";
  const runs = instance.listRuns().map(({ solver, repeat, permutation }): SolverRun => {
    const result = isDescribed
      ? store.get(instance.createRunStep(description, solver, repeat, permutation).key)
      : description;
    return {
      solver: solver.label,
      solverSeed: instance.getSolverSeed(repeat),
      permutation,
      claimedRatio: solver.claimedRatio,
      outcome: toOutcome(result, solver, store),
    };
  });
  if (!isDescribed) return buildRows(instance.metadata, undefined, runs);

  const boundStep = instance.createBoundStep(description);
  const bounds = boundStep && store.get(boundStep.key);
  if (bounds && isFailure(bounds)) onBoundFailure?.(bounds.reason);
  const { hash: instanceHash, nodes, edges, terminals } = description;
  const warnings = listWarnings(instance, description);
  const metadata = { nodes, edges, terminals, instanceHash, warnings, ...instance.metadata };
  return buildRows(metadata, getGroundTruth(description, bounds), runs, description.claim);
}

function listWarnings(
  { parameterSet }: GridInstance,
  { warnings, doubts }: Description,
): string[] | undefined {
  const path = getSourceFile(parameterSet)?.path;
  if (path === undefined) return undefined;
  const fileName = isAbsolute(path) ? basename(path) : path;
  const messages = [
    ...(warnings ?? doubts ?? []).map((suffix) => fileName + suffix),
    ...(("path" in parameterSet && parameterSet.terminalDoubts) || []),
  ];
  return messages.length > 0 ? messages : undefined;
}

function getGroundTruth(
  { optimum }: Description,
  bounds: Result | undefined,
): GroundTruth | undefined {
  if (optimum !== undefined) {
    return { lowerBound: optimum, upperBound: optimum, source: "generator" };
  }
  return bounds?.status === "bounded" ? { source: "exact", ...bounds } : undefined;
}

function toOutcome(result: Result | undefined, solver: PlannedSolver, store: Store): Outcome {
  if (result?.status === "ok") {
    if (result.randomised !== undefined) return result;
    // If no probe was conclusive, `repeats` says that the user takes the program to be randomised.
    const hasRepeats = solver.repeats !== undefined;
    return { ...result, randomised: readSeedProbe(store, solver) ?? (hasRepeats || undefined) };
  }
  if (result !== undefined && isFailure(result)) return result;
  return { status: "error", reason: "the journal has no result for this run" };
}
