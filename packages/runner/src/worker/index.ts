// This directory holds the code that runs inside a worker, which is a pool's thread or process.
// Only worker files import it.
export {
  CodeChangedError,
  retryIfSuspended,
  withPinnedSolver,
  withPinnedFamily,
} from "./pinned.ts";
export { serveTasks, sendNotification, watchdog } from "./serve.ts";
export { enableInputTracking } from "../solvers/input-tracker.ts";
export { runWithWatchdog } from "./run.ts";
