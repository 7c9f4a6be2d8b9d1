import { join } from "node:path";
import { stpText } from "@steiner12/formats";
import { type Family, formatRatio, getErrorMessage } from "@steiner12/graph";
import { OutputDirectory } from "@steiner12/output";
import { iterateInstances } from "./grid-instance.ts";
import { loadInstance } from "./instances.ts";
import { buildInstanceRows } from "./journal-rows.ts";
import { applyPermutation } from "./permutation.ts";
import type { Row } from "./row.ts";
import { writeRuns } from "./runs-csv.ts";
import { BROKEN_CLAIMS_DIRECTORY, type SweepDirectory } from "./sweep-directory.ts";
import { TruncatedList } from "./truncated-list.ts";

/** How a sweep or a merge ended. */
export interface SweepSummary {
  /** Whether no run failed, and no claim of a solver or a family was shown to be false. */
  readonly passed: boolean;
  readonly text: string;
  /** Set if the rows were written, but the files that derive from them could not be. */
  readonly reportError?: string;
}

/** Collects what the summary says about the rows. */
class Findings {
  rowCount = 0;
  readonly boundFailures = new TruncatedList(
    "Instances with only a cheap bound, since exact failed",
  );
  private readonly failedRuns = new TruncatedList("Failed runs");
  private readonly brokenClaims: TruncatedList;
  private readonly refutedOptima = new TruncatedList(
    "Instances whose family claims a wrong optimum",
  );
  private readonly duplicates = new TruncatedList(
    "Instances that equal the one of the seed before, and so count only once",
  );
  private readonly improvements = new TruncatedList(
    "Instances with a verified tree below the best known value",
  );
  private readonly warnings = new TruncatedList(
    "Warnings about files (each flag is also a key of the sweep file)",
  );
  private previousRow?: Row;

  constructor(directory: string) {
    const claimsDirectory = join(directory, BROKEN_CLAIMS_DIRECTORY);
    this.brokenClaims = new TruncatedList(`Broken claims, saved in ${claimsDirectory}`);
  }

  get passed(): boolean {
    return this.failedRuns.count + this.brokenClaims.count + this.refutedOptima.count === 0;
  }

  /** `rows` are all the rows of one instance. */
  addInstance(rows: readonly Row[]): void {
    const [firstRow] = rows;
    const { instance, refutation, warnings = [], upperBound = Infinity, bestKnown = 0 } = firstRow;
    if (refutation !== undefined) this.refutedOptima.add(`${instance}: ${refutation}`);
    if (upperBound < bestKnown) this.improvements.add(describeImprovement(firstRow));
    if (isDuplicate(firstRow, this.previousRow)) this.duplicates.add(instance);
    // All instances of a family share the warnings about the file that it reads.
    if (warnings.join() !== this.previousRow?.warnings?.join()) {
      for (const warning of warnings) this.warnings.add(warning);
    }
    this.previousRow = firstRow;
    for (const row of rows) {
      if (row.status !== "ok")
        this.failedRuns.add(`${describeRun(row)}: ${row.status}, ${row.reason}`);
      if (row.claim === "broken")
        this.brokenClaims.add(`${describeRun(row)}: ${describeBrokenClaim(row)}`);
    }
    this.rowCount += rows.length;
  }

  formatLines(): string[] {
    return [
      this.failedRuns,
      this.brokenClaims,
      this.refutedOptima,
      this.boundFailures,
      this.improvements,
      this.duplicates,
      this.warnings,
    ].flatMap((list) => list.formatLines());
  }
}

/** Writes the rows of a complete journal, and then the files that derive from them. */
export async function writeResults(sweepDirectory: SweepDirectory): Promise<SweepSummary> {
  const { path: directory, manifest, derivedFiles } = sweepDirectory;
  const findings = new Findings(directory);
  function* generateRows(): Generator<Row> {
    for (const instance of iterateInstances(manifest.plan, manifest.shard)) {
      const rows = buildInstanceRows(instance, sweepDirectory, (reason) =>
        findings.boundFailures.add(`${instance.metadata.instance}: ${reason}`),
      );
      findings.addInstance(rows);
      yield* rows;
    }
  }
  await writeRuns(directory, generateRows());
  const { passed, rowCount } = findings;
  const lines = [
    `${rowCount} rows are in ${join(directory, "runs.csv")}`,
    ...findings.formatLines(),
  ];
  try {
    return { passed, text: [await derivedFiles.write(directory), ...lines].join("\n") };
  } catch (error) {
    await derivedFiles.remove(new OutputDirectory(directory));
    const reportError = `the rows are complete, but their report could not be written: ${getErrorMessage(error)}`;
    return { passed, text: lines.join("\n"), reportError };
  }
}

/** Saves each instance on which a solver broke its claim, in the node order of that run. */
export async function saveBrokenClaims(
  sweepDirectory: SweepDirectory,
  baseDir: string,
  families: readonly Family[],
): Promise<void> {
  const { plan, shard } = sweepDirectory.manifest;
  const output = new OutputDirectory(sweepDirectory.path);
  for (const gridInstance of iterateInstances(plan, shard, baseDir)) {
    const rows = buildInstanceRows(gridInstance, sweepDirectory);
    const brokenRows = rows.filter(({ claim }) => claim === "broken");
    if (brokenRows.length === 0) continue;
    const { instance, description } = await loadInstance(gridInstance.source, families);
    const name = gridInstance.metadata.instance;
    const stem = name
      .replace(/[^\w=]+/g, "-")
      .replace(/^-/, "")
      .slice(0, 150);
    for (const [permutation, orderRows] of Map.groupBy(brokenRows, (row) => row.permutation)) {
      const remark = orderRows
        .map((row) => `${row.solver}: ${describeBrokenClaim(row)}`)
        .join("; ");
      const suffix = `${permutation ? `-permutation-${permutation}` : ""}-${description.hash.slice(0, 8)}`;
      await output.writeFile(
        `${BROKEN_CLAIMS_DIRECTORY}/${stem}${suffix}.stp`,
        stpText(applyPermutation(instance, description.hash, permutation), { name, remark }),
      );
    }
  }
}

/**
 * A family that ignores its seed gives copies, which would make a sample seem larger than it is.
 */
function isDuplicate(row: Row, previousRow: Row | undefined): boolean {
  return (
    row.instanceHash !== undefined &&
    row.instanceHash === previousRow?.instanceHash &&
    row.family === previousRow.family &&
    row.parameters === previousRow.parameters
  );
}

function describeRun({ solver, instance, permutation }: Row): string {
  return `${solver} on ${instance}${permutation ? `, permutation ${permutation}` : ""}`;
}

function describeBrokenClaim({ cost, claimedRatio = 1, upperBound }: Row): string {
  return `cost ${cost}, above ${formatRatio(claimedRatio)} times ${upperBound}`;
}

function describeImprovement({
  instance,
  upperBound = 0,
  bestKnown,
  bestKnownLower = 0,
}: Row): string {
  const text = `${instance}: cost ${upperBound}, below ${bestKnown}`;
  if (upperBound >= bestKnownLower) return text;
  return `${text} and below the lower bound ${bestKnownLower}, so that row does not hold for distances 1 and 2`;
}
