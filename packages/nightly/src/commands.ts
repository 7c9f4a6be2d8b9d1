// Creates the commands with which a user investigates a regression.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { RowIndex } from "@steiner12/report";
import { formatCliCommand } from "@steiner12/runner/system";
import { getIdentity } from "./baseline.ts";
import { readObservations } from "./observations.ts";
import type { RowEvaluation } from "./policy/evaluate.ts";
import type { NightId, Regression } from "./records.ts";

/** `directory` holds the history, and `date` is the night of `worstRow`. */
export async function createCommands(
  directory: string,
  date: string,
  regression: Regression,
  worstRow: RowEvaluation,
): Promise<Pick<Regression, "command" | "bisect">> {
  const { rowNumber, rerunFailure } = worstRow.observation;
  // If only an extra seed failed, running the row again would not show the failure.
  if (regression.kind === "failure" && rerunFailure !== undefined) return {};
  return {
    command: formatRerunCommand(resolve(directory, date), rowNumber),
    bisect: await createBisectCommands(directory, regression, worstRow),
  };
}

/**
 * `rerun` exits with status 0 only if it reproduces the row's cost. So the last passing night's row
 * is a test for `git bisect run`, if its cost is reproducible and differs from the current one.
 */
async function createBisectCommands(
  directory: string,
  { kind, since, lastPassed }: Regression,
  { observation }: RowEvaluation,
): Promise<Regression["bisect"]> {
  if (kind === "time" || lastPassed === undefined) return undefined;
  const passingDirectory = resolve(directory, lastPassed.date);
  if (!existsSync(join(passingDirectory, "runs.csv"))) return undefined;
  const passingRows = (await readObservations(passingDirectory)).map((passingRow) => ({
    ...getIdentity(passingRow),
    ...passingRow,
  }));
  const { row, rowNumber = 0 } = new RowIndex(passingRows).find(getIdentity(observation)) ?? {};
  const isReproducible = row?.cost !== undefined && row.stoppedEarly === undefined;
  if (!isReproducible || row.cost === observation.row.cost) return undefined;
  const { repository, range } = findCommitRange(since, lastPassed);
  const testCommand = formatRerunCommand(passingDirectory, rowNumber);
  return { repository, commands: [`git bisect start ${range}`, `git bisect run ${testCommand}`] };
}

/** The range has placeholders if neither repository has a new commit since `good`. */
function findCommitRange(bad: NightId, good: NightId): { repository: string; range: string } {
  const repositories = [
    { repository: "the sweep file's repository", field: "gridCommit" },
    { repository: "the checkout of steiner12", field: "commit" },
  ] as const;
  for (const { repository, field } of repositories) {
    const [badCommit, goodCommit] = [bad, good].map((id) => id[field]?.replace(/-dirty$/, ""));
    if (badCommit && goodCommit && badCommit !== goodCommit) {
      return { repository, range: `${badCommit} ${goodCommit}` };
    }
  }
  return { repository: "the solver's repository", range: "BAD_COMMIT GOOD_COMMIT" };
}

function formatRerunCommand(nightDirectory: string, rowNumber: number): string {
  return formatCliCommand("rerun", nightDirectory, "--row", String(rowNumber));
}
