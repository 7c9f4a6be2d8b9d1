import { CommanderError } from "commander";

/**
 * The examples in the help start with `steiner12`, which a shell finds only after a global install.
 * Anywhere else, this adds a last line that says what to type instead.
 *
 * Commander ends its help by throwing, and `error` is whatever it threw. We add the line then, and
 * not through commander, so that only a run that shows the help loads the code for it.
 */
export async function printCommandHint(error: unknown): Promise<void> {
  if (!(error instanceof CommanderError && error.code.startsWith("commander.help"))) return;
  const { formatCliCommand } = await import("@steiner12/runner/system");
  const command = formatCliCommand();
  if (command === "steiner12") return;
  const stream = error.exitCode === 0 ? process.stdout : process.stderr;
  stream.write(`\nWhere this help says steiner12, type this instead: ${command}\n`);
}
