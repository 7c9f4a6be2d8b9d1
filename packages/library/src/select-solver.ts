import { formatSpec, InputError, type Options, parseSpec, type Solver } from "@steiner12/graph";
import type { SolveOptions } from "./options.ts";
import { builtInSolvers } from "./solvers.ts";

/** The build writes each heuristic package of a checkout to `dist/NAME.solver.js`. */
const PACKAGE_SUFFIX = ".solver.js";

export interface SelectedSolver {
  readonly solver: Solver;
  readonly options: Options;
  /** The name with `options`, as the command prints it. */
  readonly label: string;
  readonly isBuiltIn: boolean;
  /** Where another thread finds the same solver. A caller's own object has no source. */
  readonly source?: SolverSource;
}

/** A built-in solver's name, or a package's file and the name of one solver that it exports. */
export interface SolverSource {
  readonly name: string;
  readonly packageFile?: string;
}

/** Finds the solver that the option `solver` names. Throws `InputError` if there is none. */
export function selectSolver({
  solver = "six-phase",
  options: userOptions = {},
}: SolveOptions<unknown>): SelectedSolver {
  const options = Object.fromEntries(
    Object.entries(userOptions).filter(([, value]) => value !== undefined && value !== null),
  );
  if (typeof solver !== "string") {
    if (typeof solver.solve !== "function") {
      throw new InputError("solver must be a name, or an object with a solve function");
    }
    const { name } = solver;
    const isBuiltIn = builtInSolvers.some((builtIn) => builtIn === solver);
    const source = isBuiltIn ? { name } : undefined;
    return { solver, options, label: formatSpec({ name, options }), isBuiltIn, source };
  }
  const spec = parseSpec(solver);
  const allOptions = { ...spec.options, ...options };
  const source = findSource(spec.name);
  return {
    solver: loadSolver(source),
    options: allOptions,
    label: formatSpec({ name: spec.name, options: allOptions }),
    isBuiltIn: source.packageFile === undefined,
    source,
  };
}

export function loadSolver({ name, packageFile }: SolverSource): Solver {
  const solvers = packageFile === undefined ? builtInSolvers : requireSolvers(packageFile);
  const matches = solvers.filter((solver) => name === "" || solver.name === name);
  if (matches.length === 1) return matches[0];
  const choices = solvers.map((solver) => `#${solver.name}`).join(", ");
  throw new InputError(
    `${packageFile} exports ${solvers.length} solvers: add one of ${choices} to its name`,
  );
}

/**
 * A name never loads an arbitrary path, so that a server may pass on its users' choice of solver.
 */
function findSource(specName: string): SolverSource {
  if (builtInSolvers.some(({ name }) => name === specName)) return { name: specName };
  const [packageName, name = ""] = specName.split("#");
  const packageFiles = listPackageFiles();
  if (packageFiles.has(packageName)) return { name, packageFile: packageFiles.get(packageName) };
  const knownNames = [...builtInSolvers.map((solver) => solver.name), ...packageFiles.keys()];
  throw new InputError(
    `there is no solver "${specName}" (the solvers: ${knownNames.join(", ")}); import any other, and pass it as \`solver\``,
  );
}

/** Returns the built file of each heuristic package, by its name. */
function listPackageFiles(): Map<string, string> {
  try {
    const { join } = process.getBuiltinModule("node:path");
    const distDirectory = join(
      import.meta.dirname,
      import.meta.url.endsWith(".ts") ? "../../../dist" : "",
    );
    const files = process.getBuiltinModule("node:fs").readdirSync(distDirectory);
    return new Map(
      files
        .filter((file) => file.endsWith(PACKAGE_SUFFIX))
        .map((file) => [file.slice(0, -PACKAGE_SUFFIX.length), join(distDirectory, file)]),
    );
  } catch {
    // A browser has no `process`, and a user's own bundle has no `dist`.
    return new Map();
  }
}

/** `solve` is synchronous, so it cannot use `import()`. Node's `require` loads ES modules too. */
function requireSolvers(packageFile: string): readonly Solver[] {
  const requireModule = process.getBuiltinModule("node:module").createRequire(packageFile);
  return [requireModule(packageFile).default].flat();
}
