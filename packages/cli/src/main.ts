// Declares and runs the commands. Every file that this one imports is loaded at each start, so a
// command's file only declares its flags, and loads the code that does the work with `import()`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "@steiner12/runner/package-root";
import { Command } from "commander";
import { addAudit } from "./commands/audit.ts";
import { addBound } from "./commands/bound.ts";
import { addConvert } from "./commands/convert.ts";
import { addDecomposeCommand } from "./commands/decompose.ts";
import { addGenerate } from "./commands/generate.ts";
import { addHuntCommand } from "./commands/hunt.ts";
import { addList } from "./commands/list.ts";
import { addNightly } from "./commands/nightly.ts";
import { addPermuteCommand } from "./commands/permute.ts";
import { addPlayground } from "./commands/playground.ts";
import { addReportCommands } from "./commands/report.ts";
import { addReproduce } from "./commands/reproduce.ts";
import { addRerunCommand } from "./commands/rerun.ts";
import { addSolve } from "./commands/solve.ts";
import { addSweepCommands } from "./commands/sweep.ts";
import { addVerify } from "./commands/verify.ts";
import { printCommandHint } from "./help.ts";
import { reportError, watchStreams } from "./output.ts";
import { checkRepeatedFlags } from "./repeated-flags.ts";

const { version } = JSON.parse(readFileSync(join(packageRoot, "package.json"), "utf8")) as {
  version: string;
};

const program = new Command("steiner12")
  .description("The Steiner tree problem with distances 1 and 2")
  .version(version)
  .showHelpAfterError("(add --help for usage and examples)")
  .exitOverride()
  .addHelpText(
    "after",
    `
Examples:
  steiner12 generate twins:blocks=50 | steiner12 solve -
  steiner12 solve a.stp --solver exact --time-limit 60
  steiner12 reproduce --out results

Exit status: 0 done, 1 a check or a solver failed, 2 bad usage or input.`,
  );
addSolve(program);
addBound(program);
addVerify(program);
addConvert(program);
addGenerate(program);
addList(program);
addReproduce(program);
addSweepCommands(program);
addReportCommands(program);
addRerunCommand(program);
addAudit(program);
addNightly(program);
addHuntCommand(program);
addPermuteCommand(program);
addDecomposeCommand(program);
addPlayground(program);
checkRepeatedFlags(program);

/** Runs the command that `process.argv` names. Only `launcher.ts` calls this. */
export async function runCommandLine(): Promise<void> {
  watchStreams();
  try {
    await program.parseAsync();
  } catch (error) {
    reportError(error);
    await printCommandHint(error);
  }
}
