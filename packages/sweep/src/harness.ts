// The dependencies that a sweep's caller injects.
import { pathToFileURL } from "node:url";
import type { Family } from "@steiner12/graph";
import type { OutputDirectory } from "@steiner12/output";
import type { Outcome } from "./row.ts";
import type { Executor } from "./steps.ts";
import type { Measurement, RepeatPolicy } from "./timing/warm-timing.ts";

/** Code that a sweep's processes need. It is given by path, since each process imports it again. */
export interface Modules {
  /** A module whose default export is the list of the built-in families. */
  readonly families: string;
  /** A module whose default export is a `Wrapper`. Only plans with `wrapperSettings` need it. */
  readonly wrapper?: string;
}

/**
 * A wrapper is called in place of each run, and starts it by calling `measure`. `nightly` uses one
 * to calibrate times. Any additional fields in its outcome are stored in the journal.
 */
export type Wrapper = (
  settings: Readonly<Record<string, number>>,
  measure: (policy: RepeatPolicy) => Promise<Measurement>,
) => Promise<Outcome>;

/**
 * The files that are made from a directory's runs.csv. They are written under the directory's lock.
 */
export interface DerivedFiles {
  /** Throws an `InputError` if writing them would overwrite a file of the user's. */
  assertWritable(directory: OutputDirectory): Promise<void>;
  /** Returns a summary for the terminal. */
  write(directory: string): Promise<string>;
  /** The sweep calls this when the files no longer describe the directory's rows. */
  remove(directory: OutputDirectory): Promise<void>;
}

/** Everything that a sweep needs from its caller. */
export interface Harness {
  /** See `Modules.families`. */
  readonly families: string;
  readonly startExecutor: () => Promise<Executor>;
  readonly derivedFiles: DerivedFiles;
}

/** Imports one of the `Modules`, and returns its default export. */
export async function importModule(path: string): Promise<unknown> {
  return ((await import(pathToFileURL(path).href)) as { default: unknown }).default;
}

/** Imports the list of the built-in families. */
export async function importFamilies(path: string): Promise<readonly Family[]> {
  return (await importModule(path)) as readonly Family[];
}
