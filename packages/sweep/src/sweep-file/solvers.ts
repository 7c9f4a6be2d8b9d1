// Reads the entries of `solvers`.
import { formatSpec, parseSpec } from "@steiner12/graph";
import type { IdentifySolvers } from "@steiner12/runner/pool";
import { z } from "zod";
import type { PlannedSolver } from "../schemas.ts";
import { graceSchema, patternsSchema, allowQuotedNumber, readGrid } from "./values.ts";
import type { KeyPath, YamlFile } from "./yaml-file.ts";

/** The rows of one instance are held in memory together, so their number needs a limit. */
export const MAX_ROWS_PER_INSTANCE: number = 100_000;

const solverEntrySchema = z.strictObject({
  solver: z.string("expected a solver"),
  options: z
    .record(z.string(), z.unknown(), "expected options, as in { alpha: [0, 0.5] }")
    .optional(),
  repeats: allowQuotedNumber(z.int("expected an integer of at least 1").min(1)).optional(),
  files: patternsSchema.optional(),
  grace: graceSchema,
});

type SolverEntry = z.infer<typeof solverEntrySchema>;

export interface SolverEntries {
  readonly solvers: readonly unknown[];
  /** This grace period applies to each program that has none of its own. */
  readonly grace?: number;
}

/** Each point of an entry's grid of options is a solver of its own. */
export async function readSolvers(
  file: YamlFile,
  { solvers: entries, grace: defaultGrace }: SolverEntries,
  baseDir: string,
  identify: IdentifySolvers,
): Promise<PlannedSolver[]> {
  const isList = Array.isArray(file.read(["solvers"], z.unknown()));
  const solvers = new Map<string, PlannedSolver>();
  let rowCount = 0;
  for (const [i, rawEntry] of entries.entries()) {
    const keyPath = isList ? ["solvers", i] : ["solvers"];
    const entry: SolverEntry =
      typeof rawEntry === "string" ? { solver: rawEntry } : file.read(keyPath, solverEntrySchema);
    const { files, grace, repeats } = entry;
    const identifySpec = (text: string): ReturnType<IdentifySolvers> =>
      identify(text, baseDir, { files, grace: grace ?? defaultGrace });
    const specTexts = await expandOptionGrid(file, keyPath, entry, identifySpec);
    rowCount += specTexts.length * (repeats ?? 1);
    if (rowCount > MAX_ROWS_PER_INSTANCE) {
      throw file.createError(
        keyPath,
        `that makes more than ${MAX_ROWS_PER_INSTANCE} runs on each instance`,
      );
    }
    for (const text of specTexts) {
      for (const identity of await file.withLocation(keyPath, () => identifySpec(text))) {
        if (grace !== undefined && identity.grace === undefined) {
          throw file.createError(
            [...keyPath, "grace"],
            `it is for programs, and ${identity.label} is none`,
          );
        }
        const duplicate = solvers.get(identity.label);
        if (
          duplicate &&
          (duplicate.fingerprint !== identity.fingerprint || duplicate.grace !== identity.grace)
        ) {
          throw file.createError(keyPath, `${identity.label} is listed twice, with other settings`);
        }
        // If a solver is listed twice, it gets the larger number of repeats, so no run is done
        // twice.
        const maxRepeats =
          (duplicate?.repeats ?? 0) > (repeats ?? 0) ? duplicate?.repeats : repeats;
        solvers.set(identity.label, { ...identity, repeats: maxRepeats });
      }
    }
  }
  return [...solvers.values()];
}

/** Returns the entry's solver at each point of its grid, written as on the command line. */
async function expandOptionGrid(
  file: YamlFile,
  keyPath: KeyPath,
  { solver, options }: SolverEntry,
  identifySpec: (text: string) => Promise<unknown>,
): Promise<string[]> {
  if (options === undefined) return [solver];
  if (/^(exec|pace):/.test(solver)) {
    throw file.createError(
      [...keyPath, "options"],
      "a command takes no options: list each command, or name an executable file, which gets them as --key=value",
    );
  }
  await file.withLocation(keyPath, () => identifySpec(solver));
  const { name, options: fixedOptions } = parseSpec(solver);
  const grid = await readGrid(file, {
    keyPath: [...keyPath, "options"],
    keys: Object.keys(options),
    fixedOptions,
    validateValue: (key, value) => identifySpec(formatSpec({ name, options: { [key]: value } })),
  });
  return grid.map((point) => formatSpec({ name, options: point }));
}
