// Turns a sweep file into a plan.
import { dirname, resolve } from "node:path";
import { readText } from "@steiner12/formats";
import { InputError, parseSpec } from "@steiner12/graph";
import {
  type IdentifySolvers,
  type IdentifyFamily,
  withCodeInspector,
} from "@steiner12/runner/pool";
import { z } from "zod";
import { importFamilies } from "../harness.ts";
import { getParameterSetName, createPlan } from "../plan.ts";
import type {
  ParameterSet,
  FamilyParameterSet,
  FileParameterSet,
  FileSource,
  Plan,
} from "../schemas.ts";
import { getReadOptions } from "../steps.ts";
import { listEntryFamilies, readFamilyEntry, FamilyPlanner, mergeSeedRanges } from "./families.ts";
import { readFilesEntry } from "./files.ts";
import { MAX_ROWS_PER_INSTANCE, readSolvers } from "./solvers.ts";
import { graceSchema, createListSchema, allowQuotedNumber } from "./values.ts";
import { YamlFile } from "./yaml-file.ts";

export interface SweepFile {
  readonly text: string;
  /** The directory that its paths are relative to. */
  readonly baseDir: string;
  readonly plan: Plan;
}

const instanceEntrySchema = z.custom<object>(
  (entry) => "family" in Object(entry) || "files" in Object(entry),
  "expected the key family or files",
);

const sweepFileSchema = z.strictObject(
  {
    instances: z.array(instanceEntrySchema, "expected a list").min(1, "the list is empty"),
    solvers: createListSchema(
      z.union([z.string(), z.looseObject({ solver: z.unknown() })]),
      "a solver",
    ),
    grace: graceSchema,
    timeLimit: allowQuotedNumber(z.number("expected seconds above 0").positive()).default(60),
    optimumTimeLimit: allowQuotedNumber(
      z.number("expected seconds, or 0 for bounds only").min(0),
    ).default(10),
    memoryLimit: allowQuotedNumber(z.number("expected megabytes, at least 256").min(256)).default(
      4096,
    ),
  },
  "expected the keys instances and solvers",
);

/** Reads and validates all of a sweep file, so that no error in it appears only after hours. */
export async function readSweepFile(path: string, familiesModule: string): Promise<SweepFile> {
  const text = await readText(path, { fatal: false });
  const file = new YamlFile(path, text);
  const baseDir = dirname(resolve(path));
  const settings = file.read([], sweepFileSchema);
  const builtIn = await importFamilies(familiesModule);
  const grid = await withCodeInspector(async (identify, identifyFamily) => ({
    cells: await readParameterSets(
      file,
      baseDir,
      new FamilyPlanner(builtIn, baseDir, identifyFamily),
    ),
    solvers: await readSolvers(file, settings, baseDir, identify),
  }));
  const runsPerOrder = grid.solvers.reduce((sum, { repeats = 1 }) => sum + repeats, 0);
  for (const { permutations = 0 } of grid.cells) {
    if (runsPerOrder * (1 + permutations) <= MAX_ROWS_PER_INSTANCE) continue;
    const message = `permutations: ${permutations} makes more than ${MAX_ROWS_PER_INSTANCE} runs on one instance`;
    throw file.createError(["instances"], message);
  }
  const { timeLimit, optimumTimeLimit, memoryLimit } = settings;
  const plan = await createPlan(
    { ...grid, timeLimit, optimumTimeLimit, memoryLimit },
    familiesModule,
  );
  return { text, baseDir, plan };
}

/**
 * Passes each solver and each plug-in family of a sweep file to the functions that identify them.
 * It reads no instance file, since a worker may have none.
 */
export async function identifySweepCode(
  path: string,
  familiesModule: string,
  { identify, identifyFamily }: { identify: IdentifySolvers; identifyFamily: IdentifyFamily },
): Promise<void> {
  const file = new YamlFile(path, await readText(path, { fatal: false }));
  const baseDir = dirname(resolve(path));
  const settings = file.read([], sweepFileSchema);
  await readSolvers(file, settings, baseDir, identify);
  const planner = new FamilyPlanner(await importFamilies(familiesModule), baseDir, identifyFamily);
  for (const [i, entry] of settings.instances.entries()) {
    const keyPath = ["instances", i];
    for (const text of "files" in entry ? [] : listEntryFamilies(file, keyPath)) {
      await file.withLocation([...keyPath, "family"], () =>
        planner.findFamily(parseSpec(text).name),
      );
    }
  }
}

/** Entries may overlap. Each instance still comes only once, at the position of its first entry. */
async function readParameterSets(
  file: YamlFile,
  baseDir: string,
  planner: FamilyPlanner,
): Promise<ParameterSet[]> {
  const setsByName = new Map<string, FileParameterSet | FamilyParameterSet[]>();
  for (const [index, entry] of file.read([], sweepFileSchema).instances.entries()) {
    const keyPath = ["instances", index];
    const parameterSets = await ("files" in entry
      ? readFilesEntry(file, keyPath, baseDir)
      : readFamilyEntry(file, keyPath, planner));
    await file.withLocation(keyPath, () => {
      for (const parameterSet of parameterSets) {
        const name = getParameterSetName(parameterSet);
        const previous = setsByName.get(name);
        if ("spec" in parameterSet) {
          const previousSets = Array.isArray(previous) ? previous : [];
          setsByName.set(name, mergeSeedRanges([...previousSets, parameterSet]));
        } else if (previous !== undefined && "path" in previous) {
          setsByName.set(name, mergeFileEntries(previous, parameterSet));
        } else setsByName.set(name, parameterSet);
      }
    });
  }
  const parameterSets = [...setsByName.values()].flat();
  assertDistinctNames(file, parameterSets, planner);
  return parameterSets;
}

/** The tables would pool files with a family of the same name, or take them for a worst case. */
function assertDistinctNames(
  file: YamlFile,
  parameterSets: readonly ParameterSet[],
  planner: FamilyPlanner,
): void {
  for (const parameterSet of parameterSets) {
    const name = "path" in parameterSet ? parameterSet.name : undefined;
    if (name === undefined || !planner.hasFamily(name)) continue;
    throw file.createError(["instances"], `the name "${name}" is that of a family: choose another`);
  }
}

function mergeFileEntries(previous: FileParameterSet, next: FileParameterSet): FileParameterSet {
  if (hasConflictingOptions(next, previous)) {
    throw new InputError(`${next.path} is listed twice, to be read in two ways: copy it`);
  }
  const selectValue = <Key extends "name" | "bestKnown" | "bestKnownLower">(
    key: Key,
  ): FileParameterSet[Key] => {
    const value = next[key] ?? previous[key];
    if (value === (previous[key] ?? value)) return value;
    throw new InputError(`${next.path} is listed twice, with ${key} ${previous[key]} and ${value}`);
  };
  const hasMoreOrders = (next.permutations ?? -1) > (previous.permutations ?? -1);
  return {
    ...next,
    name: selectValue("name"),
    bestKnown: selectValue("bestKnown"),
    bestKnownLower: selectValue("bestKnownLower"),
    permutations: (hasMoreOrders ? next : previous).permutations,
  };
}

/**
 * Two entries may name the same file. If the first says nothing about how to read it, the second
 * may. Otherwise the two must agree.
 */
function hasConflictingOptions(parameterSet: FileSource, previous: FileSource): boolean {
  const { undirected: _, ...explicitOptions } = getReadOptions(previous);
  if (Object.values(explicitOptions).every((value) => value === undefined)) return false;
  return JSON.stringify(getReadOptions(previous)) !== JSON.stringify(getReadOptions(parameterSet));
}
