import { InputError } from "@steiner12/graph";
import type { FamilyIdentity } from "../families/open.ts";
import {
  getSolverIdentity,
  type LoadSettings,
  loadSolvers,
  type SolverIdentity,
} from "../solvers/load.ts";
import { findSolvers } from "../solvers/open.ts";
import { WorkerExitError, SolverError } from "./errors.ts";
import type { IdentifyTasks } from "./identify.worker.ts";
import { WorkerPool } from "./pool.ts";

const LOAD_TIMEOUT_SECONDS = 30;

/** Returns the identity of every solver that a text names. */
export type IdentifySolvers = (
  specText: string,
  baseDir: string,
  settings?: LoadSettings,
) => Promise<SolverIdentity[]>;

/** Returns the identity of the plug-in family that a label names. */
export type IdentifyFamily = (label: string, baseDir: string) => Promise<FamilyIdentity>;

/**
 * Calls `action` with functions that identify solvers and families. Modules are imported in a
 * separate process, since importing one may print, exit, loop or start a timer.
 */
export async function withCodeInspector<Value>(
  action: (identifySolvers: IdentifySolvers, identifyFamily: IdentifyFamily) => Promise<Value>,
): Promise<Value> {
  const pool = new WorkerPool<IdentifyTasks>({ worker: "identify", isolation: "process" }, 1);
  const identifySolvers: IdentifySolvers = async (specText, baseDir, settings) => {
    const { code } = findSolvers(specText, baseDir);
    if (!("module" in code) || code.isBuiltIn) {
      return (await loadSolvers(specText, baseDir, settings)).map(getSolverIdentity);
    }
    const request = { ...settings, specText, baseDir, seconds: LOAD_TIMEOUT_SECONDS };
    return pool.run("identify", request).catch(createLoadErrorHandler(`solver ${specText}`));
  };
  const identifyFamily: IdentifyFamily = (label, baseDir) => {
    const request = { specText: label, baseDir, seconds: LOAD_TIMEOUT_SECONDS };
    return pool.run("identifyFamily", request).catch(createLoadErrorHandler(`family ${label}`));
  };
  return action(identifySolvers, identifyFamily).finally(() => pool.close());
}

function createLoadErrorHandler(title: string): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof SolverError)) throw error;
    const isTimeout = error instanceof WorkerExitError && error.reason === "time";
    const cause = isTimeout ? `it took over ${LOAD_TIMEOUT_SECONDS} s` : error.message;
    throw new InputError(`${title} cannot be loaded: ${cause}`);
  };
}
