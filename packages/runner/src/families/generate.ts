import { resolve } from "node:path";
import { readInstance } from "@steiner12/formats";
import {
  buildFamily,
  buildPlugIn,
  type Claim,
  type Family,
  formatSpec,
  type Instance,
  type Options,
  resolveOptions,
  type Spec,
  createTreeFromSteinerNodes,
  verifyTree,
} from "@steiner12/graph";
import { trackInputs } from "../solvers/input-tracker.ts";
import { checkFamilyExists, openFamily, resolveFamilyModule } from "./open.ts";

export interface GenerateSettings {
  readonly builtIn: readonly Family[];
  /** The directory that the paths of a plug-in and of its file are relative to. */
  readonly baseDir: string;
  /** Finds the file that a family's `fileParameter` names, if that file is not under `baseDir`. */
  readonly locateFile?: (name: string) => string;
}

export interface FamilyInstance {
  readonly instance: Instance;
  /** The family with all its parameters, as in "gnm:nodes=100,degree=4,terminals=0.25". */
  readonly name: string;
  /** Only a built-in family sets this, because its construction proves the optimum. */
  readonly optimum?: number;
  /** Only a plug-in sets this. It is a claim, which nothing has proven yet. */
  readonly claim?: Claim;
  /** The warnings from reading the file that the family's `fileParameter` names. */
  readonly warnings?: readonly string[];
}

/** Builds an instance of any family, built in or not. */
export async function generateInstance(
  { name: label, options: userOptions }: Spec,
  seed: number,
  { builtIn, baseDir, locateFile = (path) => resolve(baseDir, path) }: GenerateSettings,
): Promise<FamilyInstance> {
  const builtInFamily = builtIn.find(({ name }) => name === label);
  if (builtInFamily === undefined) checkFamilyExists(label, baseDir, builtIn);
  const family = builtInFamily ?? (await openFamily(label, baseDir));
  const name = formatSpec({ name: label, options: resolveOptions(family, userOptions) });
  const path = getFamilyFilePath(family, userOptions);
  const file = path === undefined ? undefined : await readInstance(locateFile(path));
  if (builtInFamily === undefined) {
    const moduleFile = resolveFamilyModule(label, baseDir);
    const builtInstance = trackInputs(moduleFile, () =>
      buildPlugIn(family, userOptions, seed, file),
    );
    return { name, ...builtInstance, warnings: file?.warnings };
  }

  const { instance, optimum } = buildFamily(family, userOptions, seed, file);
  if (optimum !== undefined) {
    const tree = createTreeFromSteinerNodes(instance, optimum.steinerNodes);
    const verification = verifyTree(instance, { ...tree, cost: optimum.cost });
    if (!verification.valid)
      throw new Error(`the generator's optimum is wrong: ${verification.reason}`);
  }
  return { name, instance, optimum: optimum?.cost, warnings: file?.warnings };
}

/** The path that the given parameters hold for the family's `fileParameter`, if it has one. */
export function getFamilyFilePath(
  family: Omit<Family, "build">,
  userOptions: Options,
): string | undefined {
  if (family.fileParameter === undefined) return undefined;
  return String(resolveOptions(family, userOptions)[family.fileParameter] ?? "") || undefined;
}
