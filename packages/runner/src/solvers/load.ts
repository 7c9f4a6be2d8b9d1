import { getClaimedRatio, type Options } from "@steiner12/graph";
import { packageRoot } from "../package-root/index.ts";
import { CodeSnapshot } from "./fingerprint.ts";
import { type InputRecord, ModuleInputs } from "./inputs.ts";
import {
  findSolvers,
  type ResolvedSolvers,
  listSolverNames,
  requireSingleSolver,
  type OpenSolver,
} from "./open.ts";

export interface LoadSettings {
  /**
   * Patterns of additional files that the results depend on. A pattern that starts with `!` names
   * files that they do not depend on.
   */
  readonly files?: readonly string[];
  readonly grace?: number;
  /**
   * This is awaited if the process holds, or may hold, another version of one of the modules than
   * is on the disk.
   */
  readonly onStale?: () => Promise<unknown>;
}

/** The code behind a solver or a family that has been loaded. */
export interface LoadedCode {
  /** A hash of its name and its code, with all that it imports, but not of its options. */
  readonly fingerprint: string;
  /** The file that was written last, which is the likely cause if the fingerprint has changed. */
  readonly newestFile?: string;
  /**
   * Whether the code or an input has changed in a way that may affect a run. It is called twice for
   * each run.
   */
  isStale(): boolean;
  /** Describes what a plug-in module has read so far. For other code the record is empty. */
  createInputRecord(): InputRecord;
}

export interface LoadedSolver extends OpenSolver, LoadedCode, Pick<LoadSettings, "files"> {
  /** A program's `grace`, unless that was left to the default. */
  readonly explicitGrace?: number;
}

/** A solver as plain data, for storing and for sending. */
export interface SolverIdentity extends Pick<LoadSettings, "files" | "grace"> {
  readonly label: string;
  readonly name: string;
  readonly fingerprint: string;
  readonly options: Options;
  readonly claimedRatio?: number;
}

/**
 * The built-in solvers share their code, and this process loads it only once, so one snapshot
 * serves.
 */
let builtInSnapshot: CodeSnapshot | undefined;

/** Every solver that the text names, each with the fingerprint that its code had before it ran. */
export async function loadSolvers(
  specText: string,
  baseDir: string,
  settings: LoadSettings = {},
): Promise<LoadedSolver[]> {
  const { files, grace } = settings;
  const { code, open } = findSolvers(specText, baseDir);
  const { exportedValue, describeCode } = await loadCode(
    { code, open: () => open(grace) },
    baseDir,
    settings,
  );
  return exportedValue.map((openedSolver) => ({
    ...openedSolver,
    ...describeCode(openedSolver.solver.name),
    files,
    explicitGrace: openedSolver.grace === undefined ? undefined : grace,
  }));
}

/** Hashes the code before `open` runs it, and makes sure that what ran is what was hashed. */
export async function loadCode<Opened>(
  { code, open }: { readonly code: ResolvedSolvers["code"]; readonly open: () => Promise<Opened> },
  baseDir: string,
  { files, onStale }: LoadSettings,
): Promise<{ exportedValue: Opened; describeCode: (name: string) => LoadedCode }> {
  const isModule = "module" in code;
  const isBuiltIn = isModule && code.isBuiltIn === true && files === undefined;
  const snapshot = (isBuiltIn && builtInSnapshot) || new CodeSnapshot(code, baseDir, files);
  if (isBuiltIn) builtInSnapshot = snapshot;
  if (isModule && !snapshot.registerImport()) await onStale?.();
  const exportedValue = await open();
  if (isModule && snapshot.findChangedFile()) await onStale?.();

  const inputs =
    isModule && !code.isBuiltIn
      ? new ModuleInputs(code.module, snapshot, baseDir, files)
      : undefined;
  const isInMemory = (): boolean => isModule && files === undefined && !inputs?.hasLazyImports;
  const describeCode = (name: string): LoadedCode => ({
    fingerprint: snapshot.computeFingerprint(name),
    newestFile: snapshot.newestFile,
    isStale: () =>
      inputs?.hasChangedInput() === true ||
      (!isInMemory() && snapshot.findChangedFile(isModule) !== undefined),
    createInputRecord: () => inputs?.createRecord() ?? {},
  });
  return { exportedValue, describeCode };
}

/**
 * Finds the files of the solvers that the text names, without running any of them. It returns
 * undefined for a built-in solver.
 */
export function createSolverSnapshot(
  specText: string,
  baseDir: string,
  files?: readonly string[],
): CodeSnapshot | undefined {
  const { code } = findSolvers(specText, baseDir);
  const isBuiltIn = "isBuiltIn" in code && files === undefined;
  return isBuiltIn ? undefined : new CodeSnapshot(code, baseDir, files);
}

/** The one solver that the text names. */
export async function loadSolver(
  specText: string,
  baseDir: string,
  settings?: LoadSettings,
): Promise<LoadedSolver> {
  return requireSingleSolver(specText, await loadSolvers(specText, baseDir, settings));
}

/** The built-in solvers, then the checkout's heuristic packages, with their default options. */
export async function listSolvers(): Promise<LoadedSolver[]> {
  return (
    await Promise.all(listSolverNames().map((name) => loadSolvers(name, packageRoot)))
  ).flat();
}

/** Turns a loaded solver into plain data. */
export function getSolverIdentity(loadedSolver: LoadedSolver): SolverIdentity {
  const { label, solver, fingerprint, options, files, explicitGrace: grace } = loadedSolver;
  const claim = getClaimedRatio(solver, options);
  const claimedRatio = Number.isFinite(claim) ? claim : undefined;
  return {
    label,
    name: solver.name,
    fingerprint,
    options,
    claimedRatio,
    files,
    grace,
  };
}
