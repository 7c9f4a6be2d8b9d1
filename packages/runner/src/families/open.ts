// Finds a family that is a plug-in: a module, an installed package, or a package of the checkout.
import { type Family, findFamilyError, InputError } from "@steiner12/graph";
import { listBuiltPackages } from "../package-root/index.ts";
import { CodeSnapshot } from "../solvers/fingerprint.ts";
import { loadCode, type LoadedCode, type LoadSettings } from "../solvers/load.ts";
import { importDefault, isModule, locateModule } from "../solvers/modules.ts";

/** A plug-in family as plain data, for storing and for sending. */
export interface FamilyIdentity extends Pick<Family, "name" | "options" | "fileParameter"> {
  /** How the user names it, as in "./claws.mjs". */
  readonly label: string;
  readonly fingerprint: string;
}

/** The names of the checkout's family packages. */
export function listFamilyPackages(): string[] {
  return [...listBuiltPackages("family").keys()];
}

/** Throws if the label names neither one of the built-in families nor a plug-in. */
export function checkFamilyExists(
  label: string,
  baseDir: string,
  builtIn: readonly Family[],
): void {
  const names = [...builtIn.map(({ name }) => name), ...listFamilyPackages()];
  if (names.includes(label) || locateModule(label, baseDir, "family") !== undefined) return;
  throw new InputError(
    `there is no family "${label}" (the families: ${names.join(", ")}). Others are named by ` +
      "a path (./my-family.mjs) or an installed package",
  );
}

/** Imports a plug-in family into this process. */
export async function openFamily(label: string, baseDir: string): Promise<Family> {
  const defaultExport = await importDefault(resolveFamilyModule(label, baseDir), `family ${label}`);
  const validationError = findFamilyError(defaultExport);
  if (validationError === undefined) return defaultExport as Family;
  throw new InputError(
    `family ${label}: its default export ${validationError}. Expected { name, build(parameters, random) }`,
  );
}

/**
 * Imports a plug-in family, and returns it with the fingerprint that its code had before it ran.
 */
export async function loadFamily(
  label: string,
  baseDir: string,
  settings: LoadSettings = {},
): Promise<LoadedCode & { readonly family: Family }> {
  const code = { module: resolveFamilyModule(label, baseDir) };
  const reopenFamily = (): Promise<Family> => openFamily(label, baseDir);
  const { exportedValue: family, describeCode } = await loadCode(
    { code, open: reopenFamily },
    baseDir,
    settings,
  );
  return { family, ...describeCode(family.name) };
}

/** Finds the files of a plug-in family, without running any of them. */
export function createFamilySnapshot(label: string, baseDir: string): CodeSnapshot {
  return new CodeSnapshot({ module: resolveFamilyModule(label, baseDir) }, baseDir);
}

export function resolveFamilyModule(label: string, baseDir: string): string {
  const file = listBuiltPackages("family").get(label) ?? locateModule(label, baseDir, "family");
  if (file !== undefined && isModule(file)) return file;
  throw new InputError(`family ${label}: expected a JavaScript module, as in ./my-family.mjs`);
}
