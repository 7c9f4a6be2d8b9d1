import { statSync } from "node:fs";
import { InputError, getErrorMessage, parseSpec } from "@steiner12/graph";
import { listFamilyPackages, createFamilySnapshot } from "@steiner12/runner/families";
import { getWorkerFile } from "@steiner12/runner/package-root";
import {
  type IdentifySolvers,
  type IdentifyFamily,
  withCodeInspector,
} from "@steiner12/runner/pool";
import {
  listSolverNames,
  type CodeSnapshot,
  createSolverSnapshot,
} from "@steiner12/runner/solvers";
import { computeBuildFingerprint, identifySweepCode } from "@steiner12/sweep";
import { getQueueName } from "./protocol.ts";

/** The code that a worker may run besides what is installed. The keys are the flags' names. */
export interface AllowedCode {
  readonly solver?: readonly string[];
  readonly family?: readonly string[];
  /** Sweep files, whose solvers and families it may run too. */
  readonly solversOf?: readonly string[];
}

/** A solver or a plug-in family on this machine. */
export interface LocalCode {
  readonly label: string;
  readonly fingerprint: string;
  /** The directory that its label is relative to. */
  readonly baseDir: string;
  readonly files?: readonly string[];
  /** The snapshot is taken before the code is identified, so that no edit is missed. */
  readonly snapshot?: CodeSnapshot;
}

/** One text that names solvers or a family, and what it named when it was last loaded. */
interface RegistryEntry {
  readonly kind: "solver" | "family";
  readonly request: Parameters<IdentifySolvers>;
  /** This is empty while the code cannot be loaded. */
  readonly code: readonly LocalCode[];
}

/** The code that a worker may run, as it now is on its disk. */
export class SolverRegistry {
  private buildTime = getBuildTime();
  private readonly build: string;
  private lastRefresh = Promise.resolve();
  private readonly entries: RegistryEntry[];
  private readonly familiesModule: string;

  private constructor(entries: RegistryEntry[], familiesModule: string) {
    this.entries = entries;
    this.familiesModule = familiesModule;
    this.build = computeBuildFingerprint(familiesModule);
  }

  static load(
    { solver = [], family = [], solversOf: sweepFiles = [] }: AllowedCode,
    familiesModule: string,
  ): Promise<SolverRegistry> {
    return withCodeInspector(async (identifySolvers, identifyPlugIn) => {
      const entries: RegistryEntry[] = [];
      const identify: IdentifySolvers = async (...request) => {
        const snapshot = createSnapshot("solver", request);
        const solvers = await identifySolvers(...request);
        entries.push(createEntry("solver", request, snapshot, solvers));
        return solvers;
      };
      const identifyFamily: IdentifyFamily = async (...request) => {
        const snapshot = createSnapshot("family", request);
        const identity = await identifyPlugIn(...request);
        entries.push(createEntry("family", request, snapshot, [identity]));
        return identity;
      };
      const cwd = process.cwd();
      for (const text of [...solver, ...listSolverNames()]) await identify(text, cwd);
      for (const text of [...family, ...listFamilyPackages()])
        await identifyFamily(parseSpec(text).name, cwd);
      for (const path of sweepFiles)
        await identifySweepCode(path, familiesModule, { identify, identifyFamily });
      return new SolverRegistry(entries, familiesModule);
    });
  }

  /** The names of the queues whose jobs this worker can do. */
  get queueNames(): string[] {
    // A step may also need no solver, or no plug-in family.
    const listFingerprints = (kind: RegistryEntry["kind"]): (string | undefined)[] => [
      undefined,
      ...new Set(this.listCode(kind).map(({ fingerprint }) => fingerprint)),
    ];
    return listFingerprints("family").flatMap((family) =>
      listFingerprints("solver").map((solver) => getQueueName(this.build, solver, family)),
    );
  }

  find(kind: RegistryEntry["kind"], fingerprint: string): LocalCode | undefined {
    return this.listCode(kind).find((code) => code.fingerprint === fingerprint);
  }

  /** Reloads edited code. A new file is detected only if `shouldRescan` is true. */
  refresh(shouldRescan = false): Promise<void> {
    this.lastRefresh = this.lastRefresh.then(async () => {
      this.checkBuild();
      for (const [i, entry] of this.entries.entries()) {
        this.entries[i] = await refreshEntry(entry, shouldRescan).catch((error: unknown) => {
          if (entry.code.length > 0) console.error(`worker: ${getErrorMessage(error)}`);
          return { ...entry, code: [] };
        });
      }
    });
    return this.lastRefresh;
  }

  private listCode(kind: RegistryEntry["kind"]): LocalCode[] {
    return this.entries.flatMap((entry) => (entry.kind === kind ? entry.code : []));
  }

  /**
   * Throws if steiner12 has been built again, since new processes would then run the new code under
   * the name of the old build.
   */
  private checkBuild(): void {
    const buildTime = getBuildTime();
    if (buildTime === undefined || buildTime === this.buildTime) return;
    this.buildTime = buildTime;
    if (computeBuildFingerprint(this.familiesModule) === this.build) return;
    throw new InputError("steiner12 has changed since this worker started: start it again");
  }
}

function createEntry(
  kind: RegistryEntry["kind"],
  request: RegistryEntry["request"],
  snapshot: CodeSnapshot | undefined,
  identities: readonly Omit<LocalCode, "baseDir">[],
): RegistryEntry {
  const [, baseDir] = request;
  return {
    kind,
    request,
    code: identities.map((identity) => ({ ...identity, baseDir, snapshot })),
  };
}

async function refreshEntry(entry: RegistryEntry, shouldRescan: boolean): Promise<RegistryEntry> {
  const { kind, request } = entry;
  const previousCode = entry.code.at(0);
  const isStale =
    previousCode === undefined ||
    previousCode.snapshot?.findChangedFile() !== undefined ||
    (shouldRescan &&
      previousCode.snapshot?.computeFingerprint("") !==
        createSnapshot(kind, request)?.computeFingerprint(""));
  if (!isStale) return entry;
  const [text, baseDir] = request;
  const snapshot = createSnapshot(kind, request);
  const identities = await withCodeInspector<readonly Omit<LocalCode, "baseDir">[]>(
    async (identify, identifyFamily) =>
      kind === "solver" ? identify(...request) : [await identifyFamily(text, baseDir)],
  );
  if (identities[0].fingerprint !== previousCode?.fingerprint) {
    console.error(`worker: ${text} has changed (written last: ${snapshot?.newestFile})`);
  }
  return createEntry(kind, request, snapshot, identities);
}

function createSnapshot(
  kind: RegistryEntry["kind"],
  [text, baseDir, settings]: RegistryEntry["request"],
): CodeSnapshot | undefined {
  return kind === "solver"
    ? createSolverSnapshot(text, baseDir, settings?.files)
    : createFamilySnapshot(text, baseDir);
}

/** This is undefined in the middle of a build. */
function getBuildTime(): number | undefined {
  return statSync(getWorkerFile("sweep"), { throwIfNoEntry: false })?.ctimeMs;
}
