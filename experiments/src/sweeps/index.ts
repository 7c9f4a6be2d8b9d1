// Supplies a sweep with the built-in families, an executor, and the tables to write at its end.
import { availableParallelism } from "node:os";
import { getPluginFile } from "@steiner12/runner/package-root";
import {
  type Executor,
  LocalExecutor,
  mergeSweeps,
  type SweepSummary,
  executeSweep,
  type SweepSettings,
} from "@steiner12/sweep";
import { ratiosAndReport } from "../tables/index.ts";

/** The module from which a sweep's processes load the built-in families. */
export const FAMILIES_MODULE: string = getPluginFile("families");

export interface SweepRequest extends SweepSettings {
  /** The number of concurrent runs on this machine. The default is the number of cores. */
  readonly jobs?: number;
  /** The URL of a Redis server whose workers do the runs. */
  readonly redis?: string;
  /** See `Modules.wrapper`. */
  readonly wrapper?: string;
}

/** Runs a sweep file, as the command `sweep` does. */
export function runSweep(path: string, request: SweepRequest): Promise<SweepSummary> {
  if (request.redis !== undefined && request.jobs !== undefined) {
    console.error("sweep: --jobs has no effect with --redis: give it to each worker");
  }
  return executeSweep(path, request, {
    families: FAMILIES_MODULE,
    startExecutor: () => startExecutor(request, path),
    derivedFiles: ratiosAndReport,
  });
}

/** Joins the directories of a sweep's shards, as the command `merge` does. */
export function mergeShards(
  shardDirectories: readonly string[],
  out: string,
): Promise<SweepSummary> {
  return mergeSweeps(shardDirectories, out, ratiosAndReport);
}

/** Returns an executor that uses this machine's processes or, with `redis`, a queue's workers. */
export async function startExecutor(
  { out, jobs, redis, wrapper }: SweepRequest,
  sweepFile?: string,
): Promise<Executor> {
  const modules = { families: FAMILIES_MODULE, wrapper };
  if (redis === undefined) return new LocalExecutor(modules, jobs ?? availableParallelism());
  const { QueueExecutor } = await import("@steiner12/queue");
  return QueueExecutor.connect(redis, out, modules, sweepFile);
}
