import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

const moduleDirectory = import.meta.dirname;

/**
 * The directory of the `steiner12` package. Its relative path depends on whether this code runs
 * from its source, as in tests, or from the flat `dist`.
 */
export const packageRoot: string = join(
  moduleDirectory,
  import.meta.url.endsWith(".ts") ? "../../../.." : "..",
);

/** Whether `packageRoot` is a clone of the project, and not an installed copy. */
export function isCheckout(): boolean {
  return existsSync(join(packageRoot, "pnpm-workspace.yaml"));
}

/** The built form of `NAME.worker.ts`, for a thread or a child process to run. */
export function getWorkerFile(name: string): string {
  return join(packageRoot, "dist", `${name}.worker.js`);
}

/**
 * The built form of `NAME.plugin.ts`. Through it a package can load code of another package, which
 * it must not import.
 */
export function getPluginFile(name: string): string {
  return join(packageRoot, "dist", `${name}.plugin.js`);
}

/** The checkout's heuristic or family packages: the built file of each, by its name. */
export function listBuiltPackages(kind: "solver" | "family"): Map<string, string> {
  const [distDirectory, suffix] = [join(packageRoot, "dist"), `.${kind}.js`];
  const files = existsSync(distDirectory) ? readdirSync(distDirectory).sort() : [];
  const builtFiles = files.filter((file) => file.endsWith(suffix));
  return new Map(
    builtFiles.map((file) => [file.slice(0, -suffix.length), join(distDirectory, file)]),
  );
}
