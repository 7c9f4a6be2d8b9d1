import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "@steiner12/graph";
import { createInputFile, OutputPipe } from "./descriptors.ts";
import { sendSignal } from "./processes.ts";

export interface Program {
  /** A command for `/bin/sh`. */
  readonly command: string;
  readonly cwd: string;
  /** The seconds from SIGTERM to SIGKILL. */
  readonly grace: number;
}

interface ProgramRequest extends Program {
  readonly env: Readonly<Record<string, string>>;
  readonly input: Iterable<string>;
  /** In characters. A program that prints more is killed, and the rest of its output is dropped. */
  readonly maxOutputLength: number;
  readonly shouldStop: () => boolean;
  readonly onStandardError: (text: string) => void;
}

interface ProgramResult {
  readonly output: string;
  /** Whether we asked the program to stop. */
  readonly stopped: boolean;
  /** How the program ended, such as "status 3" or "SIGSEGV", unless it was with status 0. */
  readonly failure?: string;
}

/** The interval between two checks of the deadline, or of a program that has received SIGTERM. */
const POLL_INTERVAL_MS = 20;

// This runs before the user's command. It starts a background shell that waits for descriptor 3 to
// close, which happens when our process ends, even by SIGKILL. That shell then kills the group.
const KILL_GROUP_ON_PARENT_EXIT =
  "(trap '' TERM; read _ <&3; kill -KILL 0) >/dev/null 2>&1 &\nexec 3<&-\n";

/** Throws on Windows, which has no `/bin/sh`, no process groups and no SIGTERM. */
export function checkProgramsCanRun(label: string): void {
  if (process.platform !== "win32") return;
  throw new InputError(
    `solver ${label} is a program, and programs cannot be solvers on Windows. Run steiner12 ` +
      "inside WSL (the Windows Subsystem for Linux), or write the solver as a JavaScript module",
  );
}

/**
 * Runs a shell command in a process group of its own, and leaves nothing of that group running.
 * When the program should stop, it gets SIGTERM and some time to print its answer, as in the PACE
 * challenge.
 */
export async function runInProcessGroup(request: ProgramRequest): Promise<ProgramResult> {
  let output = "";
  let stopTime: number | undefined;
  const stdin = createInputFile(request.input);
  const stderr = new OutputPipe(request.onStandardError);
  const stdout = new OutputPipe((text) => {
    if (output.length <= request.maxOutputLength) output += text;
    else signalGroup("SIGKILL");
  });
  const childDescriptors = [stdin, stdout.writeEnd, stderr.writeEnd];
  const shell = spawn("/bin/sh", ["-c", KILL_GROUP_ON_PARENT_EXIT + request.command], {
    cwd: request.cwd,
    env: { ...process.env, ...request.env },
    detached: true,
    stdio: [...childDescriptors, "pipe"],
  });
  for (const descriptor of childDescriptors) closeSync(descriptor);

  const signalGroup = (signal: NodeJS.Signals): void => {
    if (shell.pid !== undefined) sendSignal(-shell.pid, signal);
  };
  const isInGracePeriod = (startTime: number): boolean =>
    stdout.drain() === "open" && Date.now() <= startTime + 1000 * request.grace;
  const timer = setInterval(() => {
    if (stopTime === undefined && request.shouldStop()) {
      stopTime = Date.now();
      signalGroup("SIGTERM");
    } else if (stopTime !== undefined && !isInGracePeriod(stopTime)) signalGroup("SIGKILL");
  }, POLL_INTERVAL_MS);

  try {
    await once(shell, "exit").finally(() => clearInterval(timer));
    // SIGTERM ends the shell at once, while the program that it started may still be printing.
    if (stopTime !== undefined) while (isInGracePeriod(stopTime)) await sleep(POLL_INTERVAL_MS);
  } finally {
    signalGroup("SIGKILL");
    for (const pipe of [stdout, stderr]) {
      pipe.drain();
      pipe.close();
    }
    shell.stdio[3]?.destroy();
  }
  const failure =
    shell.exitCode === 0 ? undefined : (shell.signalCode ?? `status ${shell.exitCode}`);
  return { output, stopped: stopTime !== undefined, failure };
}
