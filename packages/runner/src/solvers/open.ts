import { join } from "node:path";
import {
  formatSpec,
  InputError,
  type Options,
  parseSpec,
  resolveOptions,
  type Solver,
  type Spec,
} from "@steiner12/graph";
import { builtInSolvers } from "@steiner12/library";
import { listBuiltPackages, packageRoot } from "../package-root/index.ts";
import { toPosixPath } from "../system/paths.ts";
import { checkProgramsCanRun } from "../system/process-group.ts";
import type { Code } from "./fingerprint.ts";
import { importSolvers, isModule, locateModule } from "./modules.ts";
import { getProtocol, formatExecutableCommand, createProgramSolver } from "./program.ts";

export interface OpenSolver {
  /**
   * How the solver is written in a table. Loading this text from the same directory gives the
   * solver again.
   */
  readonly label: string;
  readonly solver: Solver;
  /** The options have been checked, and their defaults filled in. */
  readonly options: Options;
  /** Whether it is built in: see `RunSettings.trusted`. */
  readonly trusted: boolean;
  /** The seconds that a program has to answer after SIGTERM. Other solvers have none. */
  readonly grace?: number;
  /** The file of a plug-in module. Built-in solvers and programs have none. */
  readonly moduleFile?: string;
}

/** The code that a solver's text names. None of that code runs until `open` is called. */
export interface ResolvedSolvers {
  readonly code: Code & { readonly isBuiltIn?: true };
  readonly open: (grace?: number) => Promise<OpenSolver[]>;
}

/** The one solver that the text names, without the cost of a fingerprint. */
export async function openSolver(
  specText: string,
  baseDir: string,
  grace?: number,
): Promise<OpenSolver> {
  return requireSingleSolver(specText, await findSolvers(specText, baseDir).open(grace));
}

/** Returns the only solver of the list, or throws an error that asks the user to pick one. */
export function requireSingleSolver<One extends Pick<OpenSolver, "label">>(
  specText: string,
  solvers: readonly One[],
): One {
  if (solvers.length === 1) return solvers[0];
  const labels = solvers.map(({ label }) => label).join(", ");
  throw new InputError(`${specText} exports ${solvers.length} solvers: pick one of ${labels}`);
}

/**
 * Every solver that the text names: a built-in one, a heuristic package, a module, an installed
 * package, an executable, `exec:COMMAND` or `pace:COMMAND`. Of a module that exports a list,
 * `MODULE#NAME` picks one.
 */
export function findSolvers(specText: string, baseDir: string): ResolvedSolvers {
  const { prefix } = getProtocol(specText);
  if (specText.startsWith(prefix)) {
    checkProgramsCanRun(specText);
    return resolveProgram(specText, specText.slice(prefix.length), baseDir);
  }
  const spec = parseSpec(specText);
  const builtIn = builtInSolvers.find(({ name }) => name === spec.name);
  if (builtIn !== undefined) {
    const code = { module: join(packageRoot, "dist", "index.js"), isBuiltIn: true } as const;
    return { code, open: async () => [toOpenSolver(spec, builtIn)] };
  }

  // A "#" in the name of a directory picks no solver.
  const separatorIndex = toPosixPath(spec.name).search(/#[^/#]*$/);
  const [source, selectedName] =
    separatorIndex < 0
      ? [spec.name]
      : [spec.name.slice(0, separatorIndex), spec.name.slice(separatorIndex + 1)];
  const file = listBuiltPackages("solver").get(source) ?? locateModule(source, baseDir);
  if (file === undefined) {
    throw new InputError(
      `unknown solver "${spec.name}". Known: ${listSolverNames().join(", ")}. Others are named by ` +
        `a path (./my-solver.mjs), an installed package or a command ("exec:python3 solver.py", ` +
        `or "pace:./program" for one that solves the weighted problem)`,
    );
  }
  if (!isModule(file)) {
    checkProgramsCanRun(specText);
    return resolveProgram(formatSpec(spec), formatExecutableCommand(file, spec), baseDir);
  }
  const open = async (): Promise<OpenSolver[]> => {
    const solvers = await importSolvers(file, source);
    if (selectedName === undefined && solvers.length === 1)
      return [toOpenSolver(spec, solvers[0], file)];
    const selectedSolvers = solvers.filter(
      (solver) => selectedName === undefined || getSolverTag(solver) === selectedName,
    );
    if (selectedSolvers.length === 0) {
      const tags = solvers.map(getSolverTag).join(", ");
      throw new InputError(`${source} has no solver "${selectedName}" (its solvers: ${tags})`);
    }
    return selectedSolvers.map((solver) =>
      toOpenSolver({ ...spec, name: `${source}#${getSolverTag(solver)}` }, solver, file),
    );
  };
  return { code: { module: file }, open };
}

/**
 * The name by which `MODULE#NAME` picks a solver. Characters that would be read as part of a path
 * or of the options are escaped.
 */
function getSolverTag({ name }: Solver): string {
  return name.replace(/[%/#:]|\s$/g, encodeURIComponent);
}

function toOpenSolver(spec: Spec, solver: Solver, moduleFile?: string): OpenSolver {
  return {
    label: formatSpec(spec),
    solver,
    options: resolveOptions(solver, spec.options),
    trusted: moduleFile === undefined,
    moduleFile,
  };
}

function resolveProgram(label: string, command: string, baseDir: string): ResolvedSolvers {
  const { prefix, grace: defaultGrace } = getProtocol(label);
  if (command.trim() === "") throw new InputError(`expected a command after "${prefix}"`);
  const open = async (grace = defaultGrace): Promise<OpenSolver[]> => {
    const solver = createProgramSolver(label, { command, cwd: baseDir, grace });
    return [{ label, solver, options: {}, trusted: false, grace }];
  };
  return { code: { command }, open };
}

export function isBuiltInSolver(label: string): boolean {
  return builtInSolvers.some(({ name }) => name === label.split(":", 1)[0]);
}

/** The built-in solvers, then the checkout's heuristic packages. */
export function listSolverNames(): string[] {
  return [...builtInSolvers.map(({ name }) => name), ...listBuiltPackages("solver").keys()];
}
