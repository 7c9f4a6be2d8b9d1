// Stored data is what cannot be derived again: the rows, journal and manifest of a sweep, the rows of
// `reproduce`, and the records of a night.
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "@steiner12/graph";
import { RECORD_FILE } from "./record.ts";

const STORED_FILES = new Set([
  "manifest.json",
  "journal.jsonl",
  "runs.csv",
  "reproduce.json",
  "night.json",
  "baseline.json",
]);

const RESULT_DETECTORS = {
  sweep: (directory: string): boolean => {
    const manifest = join(directory, "manifest.json");
    return existsSync(manifest) && readFileSync(manifest, "utf8").includes('"steiner12-sweep"');
  },
  reproduce: (directory: string): boolean => existsSync(join(directory, "reproduce.json")),
  nightly: (directory: string): boolean =>
    listEntries(directory).some(
      (name) => /^\d{4}-\d\d-\d\d$/.test(name) && existsSync(join(directory, name, "night.json")),
    ),
};

/** Returns no entries if `directory` cannot be listed. Node's `globSync` takes 15 ms to load. */
function listEntries(directory: string): string[] {
  try {
    return readdirSync(directory);
  } catch {
    return [];
  }
}

/** Throws an `InputError` if `directory` holds the results of one of `commands`. */
export function assertNoStoredResults(
  directory: string,
  commands: readonly (keyof typeof RESULT_DETECTORS)[],
): void {
  const command = commands.find((name) => RESULT_DETECTORS[name](directory));
  if (command === undefined) return;
  throw new InputError(`${directory} holds the results of \`${command}\`: give another --out`);
}

/** Whether writing `path` would replace stored data, or the record of an output directory. */
export function isStoredData(path: string): boolean {
  const realPath = existsSync(path) ? realpathSync.native(path) : path;
  // macOS and Windows ignore the case of file names.
  const name = basename(realPath).toLowerCase();
  if (name === RECORD_FILE) return true;
  const directory = dirname(realPath);
  const { sweep, reproduce } = RESULT_DETECTORS;
  return (
    STORED_FILES.has(name) &&
    (sweep(directory) || reproduce(directory) || existsSync(join(directory, "night.json")))
  );
}
