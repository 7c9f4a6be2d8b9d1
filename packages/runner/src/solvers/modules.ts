import { readFileSync, realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { findOptionError, InputError, getErrorMessage, type Solver } from "@steiner12/graph";
import { resolve as resolveImport } from "import-meta-resolve";
import { getFileStats, isFile } from "./file-stats.ts";
import { trackInputs } from "./input-tracker.ts";
import { detectMathRandom } from "./math-random.ts";

const UNESCAPED_RELATIVE_SPECIFIER = /^\.\.?\/[\w./-]+$/;

const modulesWithDraws = new Set<string>();

/**
 * Whether the module called `Math.random` while it was imported. Those draws belong to no run, so
 * they are not seeded, and any run may depend on them.
 */
export function hasDrawnOnImport(file: string): boolean {
  return modulesWithDraws.has(file);
}

/** Whether a file is JavaScript or TypeScript, according to its extension. */
export function isModule(file: string): boolean {
  return /\.[cm]?[jt]s$/.test(file);
}

/**
 * Finds the file behind a path or an installed package's name. It returns undefined for a name that
 * is neither.
 */
export function locateModule(source: string, baseDir: string, kind = "solver"): string | undefined {
  const path = resolve(baseDir, source);
  const stats = getFileStats(path);
  if (stats?.isFile()) return path;
  const packageFile = isPath(source)
    ? undefined
    : resolveImportedFile(source, join(resolve(baseDir), "_"));
  if (packageFile !== undefined) return packageFile;
  if (!isPath(source) && !isModule(source)) return undefined;
  const entry = stats?.isDirectory() ? findPackageEntry(path) : undefined;
  if (entry !== undefined) return entry;
  throw new InputError(`${kind} ${source}: ${stats ? "no module in" : "no such file as"} ${path}`);
}

/** The file that `import` or `require` would give to the importer, if there is one. */
export function resolveImportedFile(specifier: string, importer: string): string | undefined {
  if (isBuiltin(specifier)) return undefined;
  // The resolvers below take a fraction of a millisecond, and give the same file in this case.
  const unescapedPath =
    UNESCAPED_RELATIVE_SPECIFIER.test(specifier) && resolve(dirname(importer), specifier);
  if (unescapedPath && isFile(unescapedPath)) return realpathSync.native(unescapedPath);
  const resolvers = [
    () => fileURLToPath(resolveImport(specifier, pathToFileURL(importer).href)),
    () => createRequire(importer).resolve(specifier),
  ];
  for (const resolveSpecifier of resolvers) {
    try {
      const file = resolveSpecifier();
      if (isAbsolute(file) && getFileStats(file)?.isFile()) return file;
    } catch {
      // The other resolver may succeed: a package can be for `import` alone, or for `require`
      // alone.
    }
  }
  return undefined;
}

/** A module's default export. `title` names the module in an error message. */
export async function importDefault(file: string, title: string): Promise<unknown> {
  let moduleExports: unknown;
  try {
    const { value, hasDrawn } = await detectMathRandom(() =>
      trackInputs(file, (): Promise<unknown> => import(pathToFileURL(file).href)),
    );
    moduleExports = value;
    if (hasDrawn) modulesWithDraws.add(file);
  } catch (error) {
    throw new InputError(`${title} cannot be loaded: ${getErrorMessage(error)}`);
  }
  // A module that was compiled to CommonJS has its default export inside another.
  const defaultExport = toRecord(moduleExports)["default"];
  return toRecord(defaultExport)["default"] ?? defaultExport;
}

/** The solvers in a module's default export. `source` is the user's name for the module. */
export async function importSolvers(file: string, source: string): Promise<Solver[]> {
  const list = [await importDefault(file, `solver ${source}`)].flat();
  const validationError =
    list.length === 0 ? "is an empty list" : list.map(validateSolver).find(Boolean);
  if (validationError !== undefined) {
    throw new InputError(
      `solver ${source}: its default export ${validationError}. ` +
        "Expected { name, solve(instance, context) }, or a list of those",
    );
  }
  const solvers = list as Solver[];
  if (new Set(solvers.map(({ name }) => name)).size < solvers.length) {
    throw new InputError(`solver ${source}: two of its solvers have the same name`);
  }
  return solvers;
}

function validateSolver(candidate: unknown): string | undefined {
  if (candidate === undefined) return "is missing";
  const { name, solve, claimedRatio: claim, options } = toRecord(candidate);
  if (typeof solve !== "function") return "has no function solve";
  if (typeof name !== "string" || name === "") return "has no name";
  const isRatio = typeof claim === "function" || (typeof claim === "number" && claim >= 1);
  if (claim !== undefined && !isRatio) return "has a claimedRatio that is no number of at least 1";
  return findOptionError(options);
}

function toRecord(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}

function isPath(source: string): boolean {
  return source.startsWith(".") || isAbsolute(source);
}

/**
 * Finds the entry of a package's directory. We resolve the package's own name from inside it, since
 * that is the only way to have Node apply its `exports`.
 */
function findPackageEntry(directory: string): string | undefined {
  const manifest = join(directory, "package.json");
  const text = getFileStats(manifest)?.isFile() ? readFileSync(manifest, "utf8") : "";
  const name = /"name"\s*:\s*"([^"]+)"/.exec(text)?.[1];
  const moduleExports =
    name && text.includes('"exports"') ? resolveImportedFile(name, manifest) : undefined;
  return moduleExports ?? resolveImportedFile("./", manifest);
}
