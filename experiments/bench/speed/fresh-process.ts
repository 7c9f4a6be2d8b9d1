// A user runs a solver once, so that run also pays for compiling the code and for fresh memory.
import { join } from "node:path";
import { stpText } from "@steiner12/formats";
import { writeFileAtomically } from "@steiner12/output";
import { CLI_FILE } from "./commands.ts";
import { generateAtSize } from "./inputs.ts";
import type { Measurement, Section } from "./row.ts";
import { timePass } from "./pass.ts";
import { runProgram, readWallClock } from "./timing.ts";

const NODE_COUNT = 1_000_000;
const PROCESS_COUNT = 5;
const MAX_PASSES = 20;

export const freshProcessSection: Section = {
  title: "The chains in a fresh process",
  async *measureRows(tempDirectory) {
    const file = join(tempDirectory, "chain.stp");
    for (const name of ["tails", "crossed"]) {
      const instance = generateAtSize({ name, options: {} }, NODE_COUNT);
      await writeFileAtomically(file, stpText(instance));
      const runs = Array.from({ length: PROCESS_COUNT }, () => solveOnce(file));
      const median = runs.sort((a, b) => a.value - b.value)[PROCESS_COUNT >> 1];
      const reference = await timePass(instance, readWallClock);
      yield { input: name, size: NODE_COUNT, measurement: median, reference, target: MAX_PASSES };
    }
  },
};

/** The time that `steiner12 solve` reports, which leaves out reading the file and verifying. */
function solveOnce(file: string): Measurement {
  const output = runProgram(process.execPath, [CLI_FILE, "solve", file, "--json"]);
  const { seconds, cost } = JSON.parse(output) as { seconds: number; cost: number };
  return { name: "six-phase, first run", value: seconds, result: cost };
}
