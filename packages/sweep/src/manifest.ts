import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@steiner12/graph";
import { writeFileAtomically } from "@steiner12/output";
import { z } from "zod";
import { type Manifest, manifestSchema } from "./schemas.ts";

/** The version of the manifest, of the journal and of its keys. */
const FORMAT_VERSION = 2;

const MANIFEST_FILE = "manifest.json";
const FORMAT = "steiner12-sweep";

const headerSchema = z.object({ format: z.literal(FORMAT), formatVersion: z.number() });

/**
 * Reads a directory's manifest, of any format version so far. It returns undefined if there is
 * none.
 */
export function readManifest(directory: string): Manifest | undefined {
  const path = join(directory, MANIFEST_FILE);
  if (!existsSync(path)) return undefined;
  const text = readFileSync(path, "utf8");
  try {
    const data: unknown = JSON.parse(text);
    const { formatVersion } = headerSchema.parse(data);
    if (formatVersion === 1) return manifestSchema.parse(migrateVersion1(data));
    if (formatVersion === FORMAT_VERSION) return manifestSchema.parse(data);
    throw new InputError(
      `${directory} has format version ${formatVersion}, and this steiner12 knows versions 1 to ${FORMAT_VERSION}: use a newer one`,
    );
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${path} is damaged, or is not the manifest of a sweep`);
  }
}

/**
 * Version 1 has the key `timed` where version 2 has `wrapperSettings`. Their journals are alike.
 */
function migrateVersion1(data: unknown): unknown {
  const manifest = z.looseObject({ plan: z.looseObject({}) }).parse(data);
  const { timed, ...plan } = manifest.plan;
  return {
    ...manifest,
    plan: timed === undefined ? plan : { ...plan, wrapperSettings: { timed } },
  };
}

/** Writes a directory's manifest, listing each origin once. */
export async function writeManifest(directory: string, manifest: Manifest): Promise<void> {
  const origins = new Map(manifest.origins.map((origin) => [JSON.stringify(origin), origin]));
  const header = { format: FORMAT, formatVersion: FORMAT_VERSION };
  const data = { ...header, ...manifest, origins: [...origins.values()] };
  await writeFileAtomically(
    join(directory, MANIFEST_FILE),
    `${JSON.stringify(data, undefined, 2)}\n`,
  );
}
