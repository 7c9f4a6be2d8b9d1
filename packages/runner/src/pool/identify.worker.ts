import { type FamilyIdentity, loadFamily } from "../families/open.ts";
import { serveTasks, watchdog } from "../worker/serve.ts";
import {
  getSolverIdentity,
  type LoadSettings,
  loadSolvers,
  type SolverIdentity,
} from "../solvers/load.ts";

interface IdentifyRequest extends LoadSettings {
  readonly specText: string;
  readonly baseDir: string;
  readonly seconds: number;
}

const tasks = { identify: identifyRequestedSolvers, identifyFamily };
export type IdentifyTasks = typeof tasks;
void serveTasks(tasks);

async function identifyRequestedSolvers(request: IdentifyRequest): Promise<SolverIdentity[]> {
  watchdog.setTimeLimit(request.seconds);
  const solvers = await loadSolvers(request.specText, request.baseDir, request);
  watchdog.setTimeLimit(Infinity);
  return solvers.map(getSolverIdentity);
}

async function identifyFamily({
  specText: label,
  baseDir,
  seconds,
}: IdentifyRequest): Promise<FamilyIdentity> {
  watchdog.setTimeLimit(seconds);
  const { family, fingerprint } = await loadFamily(label, baseDir);
  watchdog.setTimeLimit(Infinity);
  const { name, options, fileParameter } = family;
  return { label, fingerprint, name, options, fileParameter };
}
