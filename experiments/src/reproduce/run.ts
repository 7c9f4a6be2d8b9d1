// `reproduce` is a sweep without a journal: it is short, so its results can stay in memory.
import {
  runPendingSteps,
  iterateInstances,
  type Plan,
  createPlan,
  type Result,
  type Row,
  buildInstanceRows,
  SINGLE_SHARD,
} from "@steiner12/sweep";
import { families } from "../generators/index.ts";
import { FAMILIES_MODULE } from "../sweeps/index.ts";
import { PlugInExecutor } from "./plug-in-executor.ts";
import { LIMITS } from "./limits.ts";

interface Grid extends Pick<Plan, "cells" | "solvers"> {
  readonly baseDir: string;
  /** In seconds, for each run that involves an added solver or family. */
  readonly timeLimit?: number;
}

/** Runs every solver on every instance of the parameter sets, and returns the rows of runs.csv. */
export async function runGrid({
  cells: parameterSets,
  solvers,
  baseDir,
  timeLimit,
}: Grid): Promise<Row[]> {
  const plan = await createPlan({ cells: parameterSets, solvers, ...LIMITS }, FAMILIES_MODULE);
  const instances = [...iterateInstances(plan, SINGLE_SHARD, baseDir)];
  const executor = new PlugInExecutor(
    instances.map(({ source }) => source),
    timeLimit,
  );
  const results = new Map<string, Result>();
  const store = { get: results.get.bind(results), append: results.set.bind(results) };
  await runPendingSteps("reproduce", { plan, baseDir, store }, executor).finally(() =>
    executor.close(),
  );

  return instances.flatMap((instance) => {
    const description = results.get(instance.createDescribeStep().key);
    // Some runs were already under way when their solver reached MAX_FAILED_RUNS. Which ones depends on
    // timing, so their results are replaced, and the table is the same every time.
    for (const step of description?.status === "described"
      ? instance.createRunSteps(description)
      : []) {
      const skipResult = executor.getSkipResult(step);
      if (skipResult) results.set(step.key, skipResult);
    }
    return buildInstanceRows(instance, store).map(withoutUnusedSeed);
  });
}

/** A worst-case family ignores its seed, so its rows do not show one. */
function withoutUnusedSeed(row: Row): Row {
  const isChain = families.some(({ name, worstCase }) => name === row.family && worstCase);
  return isChain ? { ...row, instance: `${row.family}:${row.parameters}`, seed: undefined } : row;
}
