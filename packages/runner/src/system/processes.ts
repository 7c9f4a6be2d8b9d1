// Queries the operating system about processes. Only Linux has /proc, so each function that reads it
// says what it returns on the other systems.
import { readFileSync } from "node:fs";

/** These come from a person, a scheduler or a system that is short of memory. */
const EXTERNAL_SIGNALS = new Set(["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"]);
/** Windows has no signals. A process that Ctrl-C has ended has this exit status there. */
const STATUS_CONTROL_C_EXIT = 0xc000013a;

/** Whether another process killed the child, as opposed to a crash or a normal exit. */
export function wasKilledExternally(status: number | null, signal: string | null): boolean {
  return EXTERNAL_SIGNALS.has(signal ?? "") || status === STATUS_CONTROL_C_EXIT;
}

/** Signals a process, or for a negative number a process group, unless it has ended already. */
export function sendSignal(target: number, signal: NodeJS.Signals): void {
  try {
    process.kill(target, signal);
  } catch {
    // Any process may end at any moment, and then there is nothing left to do.
  }
}

/**
 * Whether a process with this number is running. A killed process counts as running until its
 * parent has waited for it, except on Linux, where /proc shows that it is a zombie.
 */
export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return !readProcFile(`${pid}/stat`).includes(") Z ");
  } catch (error) {
    // We may not signal the process of another user, but it exists.
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** The children of a process, their children, and so on. Other systems than Linux list none. */
export function listDescendants(pid: number): number[] {
  const children = readProcFile(`${pid}/task/${pid}/children`)
    .split(" ")
    .filter(Boolean)
    .map(Number);
  return children.flatMap((child) => [child, ...listDescendants(child)]);
}

/** The memory that a process occupies. It is 0 on other systems than Linux. */
export function getResidentBytes(pid: number): number {
  return 1024 * Number(/^VmRSS:\s*(\d+)/m.exec(readProcFile(`${pid}/status`))?.[1] ?? 0);
}

/** Returns no text if the system has no /proc, or the process has ended. */
function readProcFile(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, "utf8");
  } catch {
    return "";
  }
}
