import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

const CLI_FILE = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));

export interface CommandOptions {
  readonly cwd?: string;
  readonly input?: string | Uint8Array;
  readonly env?: Record<string, string>;
}

export interface CommandResult {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunningCommand {
  readonly child: ChildProcessWithoutNullStreams;
  readonly finished: Promise<CommandResult>;
  /** Resolves once standard error holds the text. */
  waitForStderr(text: string): Promise<void>;
}

/** Runs the built command to its end. */
export function runCommand(
  args: readonly string[],
  options: CommandOptions = {},
): Promise<CommandResult> {
  return startCommand(args, options).finished;
}

/** Starts the built command, for a test that signals it. It does not outlive the test. */
export function startCommand(
  args: readonly string[],
  { cwd, input, env }: CommandOptions = {},
): RunningCommand {
  const child = spawn(process.execPath, [CLI_FILE, ...args], {
    cwd,
    env: { ...process.env, ...env },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  let [stdout, stderr] = ["", ""];
  child.stdout.setEncoding("utf8").on("data", (text: string) => (stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text: string) => (stderr += text));
  child.stdin.on("error", () => {}).end(input);
  const finished = new Promise<CommandResult>((resolve) => {
    child.on("close", (status) => resolve({ status, stdout, stderr }));
  });
  const waitForStderr = (text: string): Promise<void> =>
    new Promise((resolve, reject) => {
      const checkStderr = (): void => (stderr.includes(text) ? resolve() : undefined);
      child.stderr.on("data", checkStderr);
      checkStderr();
      void finished.then(() => reject(new Error(`ended without "${text}": ${stderr}`)));
    });
  return { child, finished, waitForStderr };
}
