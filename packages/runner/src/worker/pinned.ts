// A stored result must come from the code whose fingerprint it is stored under, and from a run that
// was not suspended. The functions here ensure both.
import { getErrorMessage } from "@steiner12/graph";
import { type FamilyIdentity, loadFamily } from "../families/open.ts";
import type { InputRecord } from "../solvers/inputs.ts";
import {
  type LoadedCode,
  type LoadedSolver,
  loadSolver,
  type SolverIdentity,
} from "../solvers/load.ts";
import { recycleWorker, watchdog } from "./serve.ts";

/** The code on disk is not the code that was asked for. */
export class CodeChangedError extends Error {
  override name = "CodeChangedError";
}

/** The fraction of a run's time for which it may be suspended without being repeated. */
const MAX_SUSPENDED_FRACTION = 0.01;
const MAX_RETRIES = 10;

const solverCache = new Map<string, LoadedSolver>();
const familyCache = new Map<string, LoadedCode>();

/** The result of an action, with what the pinned code had read when the action ended. */
export interface PinnedResult<Value> {
  readonly value: Value;
  readonly inputRecord: InputRecord;
}

/** What identifies some code, and how to load it. */
interface PinnedCode<Loaded> {
  readonly label: string;
  readonly fingerprint: string;
  /** Where the code is kept once it is loaded, and under which key. */
  readonly cache: Map<string, Loaded>;
  readonly key: string;
  readonly load: (onStale: () => Promise<never>) => Promise<Loaded>;
  /** This is appended to the error message if the code has changed. */
  readonly hint: string;
}

/** Calls `action` with the solver, and throws unless its code has `fingerprint`. */
export function withPinnedSolver<Value>(
  { label, fingerprint, files, grace }: Omit<SolverIdentity, "name" | "options">,
  baseDir: string,
  action: (loadedCode: LoadedSolver) => Promise<Value>,
): Promise<PinnedResult<Value>> {
  const pinnedCode: PinnedCode<LoadedSolver> = {
    label,
    fingerprint,
    cache: solverCache,
    key: `${fingerprint} ${grace} ${baseDir} ${label}`,
    load: (onStale) => loadSolver(label, baseDir, { files, grace, onStale }),
    hint: `. If it writes that file itself, give it files: ["!NAME"] in the sweep file`,
  };
  return withPinnedCode(pinnedCode, action);
}

/** Calls `action` with the family imported, and throws unless its code has `fingerprint`. */
export function withPinnedFamily<Value>(
  { label, fingerprint }: Pick<FamilyIdentity, "label" | "fingerprint">,
  baseDir: string,
  action: () => Promise<Value>,
): Promise<PinnedResult<Value>> {
  const pinnedCode: PinnedCode<LoadedCode> = {
    label,
    fingerprint,
    cache: familyCache,
    key: `${fingerprint} ${baseDir} ${label}`,
    load: (onStale) => loadFamily(label, baseDir, { onStale }),
    hint: "",
  };
  return withPinnedCode(pinnedCode, action);
}

/**
 * Node cannot unload a module. So if this worker has loaded other code than was asked for, or
 * cannot be sure that it has not, the pool replaces it by a new one.
 */
async function withPinnedCode<Loaded extends LoadedCode, Value>(
  { label, fingerprint, cache, key, load, hint }: PinnedCode<Loaded>,
  action: (loadedCode: Loaded) => Promise<Value>,
): Promise<PinnedResult<Value>> {
  const changeMessage = `${label} has changed since the sweep began`;
  const onStale = (): Promise<never> => recycleWorker(changeMessage);
  const throwCodeChanged = (error: unknown): never => {
    throw new CodeChangedError(`${changeMessage}: ${getErrorMessage(error)}`);
  };
  const loadedCode = cache.get(key) ?? (await load(onStale).catch(throwCodeChanged));
  if (loadedCode.fingerprint !== fingerprint) {
    throw new CodeChangedError(`${changeMessage} (written last: ${loadedCode.newestFile})${hint}`);
  }
  cache.set(key, loadedCode);
  if (loadedCode.isStale()) await onStale();
  const value = await action(loadedCode);
  const inputRecord = loadedCode.createInputRecord();
  if (loadedCode.isStale()) await onStale();
  return { value, inputRecord };
}

/** Repeats `action` if it was suspended, since its time and its deadline are then meaningless. */
export async function retryIfSuspended<Value>(action: () => Promise<Value>): Promise<Value> {
  for (let retryCount = 0; retryCount <= MAX_RETRIES; retryCount++) {
    const [startTime, suspendedBefore] = [Date.now(), watchdog.suspendedSeconds];
    const value = await action();
    const seconds = Math.max(Date.now() - startTime, 0) / 1000;
    const suspendedSeconds = watchdog.suspendedSeconds - suspendedBefore;
    // A run this short cannot contain a suspension, even if a late watchdog makes it seem so.
    if (suspendedSeconds <= MAX_SUSPENDED_FRACTION * seconds || seconds < 0.1) return value;
  }
  throw new Error(`it was suspended in each of ${MAX_RETRIES + 1} attempts`);
}
