// `rerun` and `audit` need to know where `reproduce` was run, and with which time limit. Its tables
// do not say, so it writes those values to a small file of their own.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@steiner12/graph";
import { OutputDirectory } from "@steiner12/output";
import { recordDirectory, recordedDirectorySchema } from "@steiner12/sweep";
import { z } from "zod";

const RECORD_FILE = "reproduce.json";
const HEADER = { format: "steiner12-reproduce", formatVersion: 1 } as const;

const recordSchema = z.object({
  format: z.literal(HEADER.format),
  formatVersion: z.literal(HEADER.formatVersion),
  /** The directory that it was run in, which the paths of added solvers and families start from. */
  folder: recordedDirectorySchema,
  /** Its `--time-limit`. */
  timeLimit: z.number().optional(),
});

/** Writes reproduce.json into the directory of the results. */
export function writeRecord(
  outputDirectory: string,
  baseDir: string,
  timeLimit?: number,
): Promise<void> {
  const record = { ...HEADER, folder: recordDirectory(outputDirectory, baseDir), timeLimit };
  return new OutputDirectory(outputDirectory).writeFile(
    RECORD_FILE,
    `${JSON.stringify(record, undefined, 2)}\n`,
  );
}

/** Reads a directory's reproduce.json, or returns undefined if the directory has none. */
export function readRecord(outputDirectory: string): z.infer<typeof recordSchema> | undefined {
  const path = join(outputDirectory, RECORD_FILE);
  if (!existsSync(path)) return undefined;
  const text = readFileSync(path, "utf8");
  try {
    return recordSchema.parse(JSON.parse(text));
  } catch {
    throw new InputError(`${path} is damaged, or was written by a newer steiner12`);
  }
}
