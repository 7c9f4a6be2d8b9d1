// Reads an entry of `instances` that names files.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { parseLayoutOptions, readInstance } from "@steiner12/formats";
import { findFiles } from "@steiner12/runner/solvers";
import { z } from "zod";
import { hashFile } from "../hashes.ts";
import { type FileParameterSet, type FileSource, layoutSchema } from "../schemas.ts";
import { addBestKnown } from "./best-known.ts";
import { patternsSchema, permutationsSchema } from "./values.ts";
import type { KeyPath, YamlFile } from "./yaml-file.ts";

const terminalsSchema = z
  .union([z.string(), z.array(z.union([z.string(), z.int()]))], "expected names or numbers")
  .optional();

const filesEntrySchema = z.strictObject({
  files: patternsSchema,
  // YAML reads a name such as 2018 as a number.
  name: z
    .union([z.string().trim().min(1), z.number().transform(String)], "expected a name")
    .optional(),
  bestKnown: z.string("expected the path of a CSV file").min(1).optional(),
  permutations: permutationsSchema,
  ...layoutSchema.shape,
  terminals: terminalsSchema,
  undirected: z.boolean("expected true or false").default(false),
  unitWeights: z.boolean("expected true or false").default(false),
});

/** Returns a parameter set for each file that the entry's patterns match. */
export async function readFilesEntry(
  file: YamlFile,
  keyPath: KeyPath,
  baseDir: string,
): Promise<FileParameterSet[]> {
  const entry = file.read(keyPath, filesEntrySchema);
  const { files, name, bestKnown, permutations, unitWeights, undirected, terminals, ...layout } =
    entry;
  for (const [key, value] of Object.entries(layout)) {
    await file.withLocation([...keyPath, key], async () => parseLayoutOptions({ [key]: value }));
  }
  const readOptions = { unitWeights, ...layout, undirected: undirected || undefined };
  const parameterSets: FileParameterSet[] = [];
  for (const [index, pattern] of files.entries()) {
    const paths = await file.withLocation([...keyPath, "files", index], () =>
      findFiles(pattern, baseDir),
    );
    for (const path of paths) {
      // A pattern such as puc/* also matches the table of bounds.
      if (bestKnown !== undefined && resolve(baseDir, path) === resolve(baseDir, bestKnown))
        continue;
      const source = { path, fileHash: await hashFile(resolve(baseDir, path)), ...readOptions };
      const terminalFields = await file.withLocation([...keyPath, "terminals"], () =>
        resolveTerminals(terminals, source, baseDir),
      );
      parameterSets.push({ ...source, ...terminalFields, name, permutations });
    }
  }
  if (bestKnown === undefined) return parameterSets;
  return file.withLocation([...keyPath, "bestKnown"], () =>
    addBestKnown(parameterSets, bestKnown, baseDir),
  );
}

/**
 * Resolves the key `terminals` to a list of names. As with `--terminals`, a text may be a list or
 * the path of a file. How to split it depends on the names of the nodes, so the instance has to be
 * read.
 */
async function resolveTerminals(
  userValue: z.infer<typeof terminalsSchema>,
  source: FileSource,
  baseDir: string,
): Promise<Pick<FileParameterSet, "terminals" | "terminalDoubts">> {
  if (typeof userValue !== "string") return { terminals: userValue };
  const { path, fileHash: _, ...options } = source;
  const terminals = existsSync(resolve(baseDir, userValue))
    ? resolve(baseDir, userValue)
    : userValue;
  const readResult = await readInstance(resolve(baseDir, path), { ...options, terminals });
  // The warnings about the instance itself are recorded when the sweep reads it.
  const warnings = readResult.warnings
    .filter((warning) => warning.startsWith(terminals))
    .map((warning) => userValue + warning.slice(terminals.length));
  return {
    terminals: Array.from(readResult.instance.terminals, (v) => readResult.names.nameOf(v)),
    terminalDoubts: warnings.length > 0 ? warnings : undefined,
  };
}
