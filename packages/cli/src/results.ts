// Opens a directory of results, for the commands that read one.
import type { Results } from "@steiner12/experiments/results";
import type { Command } from "commander";
import { printWarning } from "./output.ts";

export interface ResultsFlags {
  readonly baseDir?: string;
}

/** Adds the argument that names the directory, and the flag `--base-dir`. */
export function addResultsArgument(command: Command): Command {
  return command
    .argument("<dir>", "the directory of a sweep, a merge, a night or reproduce")
    .option(
      "--base-dir <dir>",
      "where the sweep file was, if it has moved with its files and plug-ins",
    );
}

/** The directory that holds the rows. For a history of nights, that is its last finished night. */
export async function resolveRowsDirectory(directory: string): Promise<string> {
  const { resolveLastNight } = await import("@steiner12/nightly/last-night");
  const rowsDirectory = resolveLastNight(directory);
  if (rowsDirectory !== directory) printWarning(`using ${rowsDirectory}, the last finished night`);
  return rowsDirectory;
}

/** Opens the directory. The code for that is loaded only here, to keep other commands quick to start. */
export async function openResults(directory: string, { baseDir }: ResultsFlags): Promise<Results> {
  const { Results } = await import("@steiner12/experiments/results");
  return new Results(await resolveRowsDirectory(directory), baseDir);
}
