import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { createTempDirectory } from "@steiner12/test-support";

export const PROOF_DIRECTORY = join(import.meta.dirname, "../../proof");

async function runProgram(program: string, args: string[], cwd: string): Promise<void> {
  try {
    await promisify(execFile)(program, args, { cwd });
  } catch (error) {
    if (error.code !== "ENOENT") throw error;
    throw new Error(`${program} is not installed: see packages/proof/README.md`, { cause: error });
  }
}

/** Compiles the Coq files that are out of date. */
export async function compileProofs(): Promise<void> {
  await runProgram("coqc", ["--version"], PROOF_DIRECTORY);
  await runProgram("make", [`--jobs=${availableParallelism()}`], PROOF_DIRECTORY);
}

/**
 * Runs `preamble` and then each of `commands` in one Coq process, with `modules` imported.
 * Returns the output of each command, with its white space normalized.
 */
export async function runCoq(
  modules: string[],
  commands: string[],
  preamble = "",
): Promise<string[]> {
  const source = [
    "From mathcomp Require Import all_ssreflect.",
    `From Steiner12 Require Import ${modules.join(" ")}.`,
    "Set Printing Depth 100000.",
    preamble,
    ...commands.map((command, index) => `Redirect "output${index}" ${command}.`),
  ];
  const directory = createTempDirectory({ "Query.v": source.join("\n") });
  const loadPath = ["-R", join(PROOF_DIRECTORY, "theories"), "Steiner12"];
  await runProgram("coqc", [...loadPath, "-w", "-notation-overridden", "Query.v"], directory);
  return commands.map((_, index) =>
    readFileSync(join(directory, `output${index}.out`), "utf8")
      .replaceAll(/\s+/g, " ")
      .trim(),
  );
}
