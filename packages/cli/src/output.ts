import { alignColumns } from "@steiner12/output/table";
import { InputError } from "@steiner12/graph";
import { CommanderError } from "commander";

let isClosed = false;

/**
 * Handles failures to print. A closed pipe, as after `| head`, is not an error, and files are still
 * written. Any other failure gives a message and the exit status 2.
 */
export function watchStreams(): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (isClosed) return;
    isClosed = true;
    if (error.code !== "EPIPE")
      reportFailure(`cannot write to standard output: ${error.message}`, 2);
  });
}

/** Writes to standard output at its reader's pace. Returns false if the reader has gone. */
export async function printOutput(text: string | Iterable<string>): Promise<boolean> {
  for (const chunk of typeof text === "string" ? [text] : text) {
    if (await new Promise((resolve) => process.stdout.write(chunk, resolve))) return false;
  }
  return true;
}

/**
 * Sends `console.log` to standard error. Loading a plug-in runs its code, and what that code logs
 * must not be mistaken for a result.
 */
export function logToStandardError(): void {
  globalThis.console = new console.Console(process.stderr);
}

/** Prints a message on standard error, after the program's name. */
export function printWarning(message: string): void {
  console.error(`steiner12: ${message}`);
}

/** Says what went wrong, and keeps the highest exit status so far. */
export function reportFailure(message: string, status: number): void {
  printWarning(message);
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}

/**
 * Reports an input error or a system error, in one line and with the exit
 * status 2. Any other error is an internal error, and is thrown again so that its stack trace shows.
 */
export function reportError(error: unknown): void {
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0) process.exitCode = 2;
  } else if (error instanceof InputError || (error instanceof Error && "syscall" in error)) {
    reportFailure(error.message, 2);
  } else throw error;
}

/** Lays rows out as indented lines of aligned columns. A column with numbers is aligned right. */
export function formatIndentedTable(rows: readonly (readonly (string | number)[])[]): string[] {
  const isNumeric = (rows[0] ?? []).map((_, c) => rows.some((row) => typeof row[c] === "number"));
  const texts = rows.map((row) => row.map(String));
  return alignColumns(texts, isNumeric).map((line) => `  ${line}`.trimEnd());
}
