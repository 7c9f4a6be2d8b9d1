import type { ReproduceOptions } from "@steiner12/experiments/reproduce";
import type { Command } from "commander";
import { collectValue, parseSeconds } from "../arguments.ts";
import { printOutput, logToStandardError } from "../output.ts";

export function addReproduce(program: Command): void {
  program
    .command("reproduce")
    .summary("measure the paper's ratios against proven optima")
    .description(
      "Run every solver on the worst-case families and on over 1,000 random instances, and write " +
        "runs.csv, ratios.csv and a report. Exits with 1 if a run fails, or if a claimed ratio " +
        "or a cost formula does not hold.",
    )
    .option(
      "--out <dir>",
      "where to write (default: results in a checkout, otherwise ./steiner12-results)",
    )
    .option("--solver <solver>", "an added solver for the tables; may be repeated", collectValue)
    .option("--family <family>", "an added family for the tables; may be repeated", collectValue)
    .option(
      "--time-limit <seconds>",
      "for each run of an added solver, or on an added family (default: 5)",
      parseSeconds,
    )
    .addHelpText("after", "\nExample:\n  steiner12 reproduce --out mine --solver ./my-solver.mjs")
    .action(async ({ out, ...options }: ReproduceOptions & { out?: string }) => {
      logToStandardError();
      const { getDefaultOutputDirectory, reproduce } =
        await import("@steiner12/experiments/reproduce");
      const { file, text, clean } = await reproduce(out ?? getDefaultOutputDirectory(), options);
      await printOutput(`${text}\n`);
      console.error(`\nWrote ${file}, with runs.csv and ratios.csv beside it.`);
      if (!clean) process.exitCode = 1;
    });
}
