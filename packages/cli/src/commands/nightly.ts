import type { NightlySettings } from "@steiner12/nightly";
import { type Command, Option } from "commander";
import { addSweepFlags, printSummary, parseFactor } from "./sweep.ts";

interface Flags extends NightlySettings {
  readonly accept?: boolean;
  readonly reason?: string;
  readonly defaultConfig?: string;
}

const HELP = `
Examples:
  steiner12 nightly grid.yaml --out nights
  steiner12 nightly --accept --out nights --reason "trades time for cost"

Exit status 1 means a failure, a worse cost or a slowdown that is neither fixed nor accepted.
The history is DIR/index.html.`;

export function addNightly(program: Command): void {
  const command = program
    .command("nightly")
    .description("run a night's sweep, compare it with the baseline, and write the history")
    .argument("[config]", "the sweep file")
    .requiredOption(
      "--out <dir>",
      "the directory of the history, which gets a directory for each night",
    )
    .option("--date <yyyy-mm-dd>", "the night (default: today, in UTC)");
  addSweepFlags(command)
    .option(
      "--slowdown <factor>",
      "how many times slower a solver may become without failing the night",
      parseFactor,
      1.4,
    )
    .option("--reprove", "prove again the optima that earlier nights proved")
    .option("--expect-history", "fail if the directory holds no earlier night")
    .option("--accept", "run nothing, and make the last failed night the baseline")
    .option("--reason <text>", "why it is accepted, for the history")
    // The script `pnpm nightly` passes this, since it cannot tell whether it was given a sweep file.
    .addOption(new Option("--default-config <file>").hideHelp())
    .addHelpText("after", HELP)
    .action(async (configArgument: string | undefined, flags: Flags) => {
      rejectUnusedArguments(command, configArgument, flags);
      const { acceptNight, runNight } = await import("@steiner12/nightly");
      if (flags.accept) return printSummary(await acceptNight(flags));
      const config =
        configArgument ??
        flags.defaultConfig ??
        command.error("error: give a sweep file, or --accept");
      return printSummary(await runNight(config, flags));
    });
}

function rejectUnusedArguments(command: Command, config: string | undefined, flags: Flags): void {
  if (!flags.accept) {
    if (flags.reason !== undefined) command.error("error: --reason needs --accept");
    return;
  }
  const usedFlags = ["accept", "out", "date", "reason", "defaultConfig"];
  const flag = command.options.find((option) => {
    const name = option.attributeName();
    return !usedFlags.includes(name) && command.getOptionValueSource(name) === "cli";
  });
  const unusedArgument = config ?? flag?.long;
  if (unusedArgument !== undefined)
    command.error(`error: --accept runs nothing, so leave out ${unusedArgument}`);
}
