import { startProgress } from "@steiner12/runner/progress";
import { countRows, executeMissingSteps } from "./scheduler.ts";
import { probePrograms } from "./seed-probe.ts";
import type { Executor, SweepState } from "./steps.ts";

/** Completes the store with every result that the plan's rows need. `label` names the progress. */
export async function runPendingSteps(
  label: string,
  state: SweepState,
  executor: Executor,
): Promise<void> {
  const { totalCount, pendingCount } = countRows(state);
  const progress = startProgress(label, pendingCount);
  executor.log = (line) => progress.log(line);
  progress.log(`${label}: ${totalCount} runs, ${totalCount - pendingCount} of them done before`);
  try {
    await executeMissingSteps(state, executor, progress);
    await probePrograms(state, executor);
  } finally {
    progress.stop();
  }
}
