// The watchdog thread of a child process. It kills the process when that exceeds a limit, or when
// the parent has exited.
import { writeSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import { listDescendants, getResidentBytes, sendSignal } from "../system/processes.ts";
import { VIOLATION_PIPE_FD } from "./messages.ts";
import { Watchdog } from "./watchdog.ts";

const { parent, memory } = workerData as { parent: number; memory: SharedArrayBuffer };
let descendantPids: number[] = [];

new Watchdog(memory).startPolling(killProcessTree, () => {
  descendantPids = listDescendants(process.pid);
  // An orphan gets a new parent, except on Windows. There Node's children end with their parent.
  if (process.ppid !== parent) killProcessTree("");
  return descendantPids.reduce(
    (sum, pid) => sum + getResidentBytes(pid),
    process.memoryUsage.rss(),
  );
});
parentPort?.postMessage("watching");

function killProcessTree(violation: string): void {
  try {
    writeSync(VIOLATION_PIPE_FD, violation);
  } catch {
    // The parent has exited, so the pipe has no reader.
  }
  // A negative number stands for the process group that the program may lead.
  for (const target of [...descendantPids.flatMap((pid) => [-pid, pid]), process.pid]) {
    sendSignal(target, "SIGKILL");
  }
}
