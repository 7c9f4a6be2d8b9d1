import { statSync } from "node:fs";
import { readInstance, type ReadResult } from "@steiner12/formats";
import { type Family, findFamily, InputError, type Instance } from "@steiner12/graph";
import { type FamilyInstance, generateInstance } from "@steiner12/runner/families";
import { hashFile, hashInstance } from "./hashes.ts";
import type { Description, FileSource, Source } from "./schemas.ts";
import { getReadOptions, getSourceFile } from "./steps.ts";

/** An instance, with the description of it that the journal stores. */
export interface LoadedInstance {
  readonly instance: Instance;
  readonly description: Description;
}

/** Generates or reads an instance. It throws if a file is no longer the one that was planned. */
export async function loadInstance(
  source: Source,
  builtIn: readonly Family[],
  onWarning?: (warning: string) => void,
): Promise<LoadedInstance> {
  const file = getSourceFile(source);
  const changeTime = file && statSync(file.path).ctimeMs;
  const content = await readOrGenerateInstance(source, builtIn, onWarning);
  // The hash alone would miss an edit that was read and then undone.
  if (
    file &&
    ((await hashFile(file.path)) !== file.fileHash || statSync(file.path).ctimeMs !== changeTime)
  ) {
    throw new InputError(`${file.path} has changed since the sweep began`);
  }
  const { instance, optimum, claim } = content;
  const { nodeCount: nodes, edgeCount: edges, terminals } = instance;
  const sizes = { nodes, edges, terminals: terminals.length };
  const hash = hashInstance(instance);
  const warnings =
    file && content.warnings?.length
      ? content.warnings.map((warning) => removePath(warning, file.path))
      : undefined;
  return {
    instance,
    description: { status: "described", hash, ...sizes, optimum, claim, warnings },
  };
}

/** The path differs between machines, so a stored warning holds only the text after it. */
function removePath(warning: string, path: string): string {
  return warning.startsWith(path) ? warning.slice(path.length) : `: ${warning}`;
}

/** Reads a file with the options of its entry in the sweep file. */
export function readFileSource(
  source: FileSource,
  onWarning?: (warning: string) => void,
): Promise<ReadResult> {
  const { path, unitWeights } = source;
  return readInstance(path, { ...getReadOptions(source), unitWeights, onWarning });
}

function readOrGenerateInstance(
  source: Source,
  builtIn: readonly Family[],
  onWarning?: (warning: string) => void,
): Promise<Omit<FamilyInstance, "name">> {
  if ("path" in source) return readFileSource(source, onWarning);
  const { spec, seed, baseDir = ".", file } = source;
  // A step may come from a queue, so it must not load any code or file that it has no hash for.
  if (source.fingerprint === undefined) findFamily(builtIn, spec.name);
  const locateFile = (name: string): string => {
    if (file === undefined) throw new InputError(`the file ${name} is not part of the plan`);
    return file.path;
  };
  return generateInstance(spec, seed, { builtIn, baseDir, locateFile });
}
