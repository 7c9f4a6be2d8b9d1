import { existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { assertNoStoredResults, OutputDirectory } from "@steiner12/output";
import {
  type Executor,
  getCurrentOrigin,
  lockDirectory,
  type Manifest,
  readManifest,
} from "@steiner12/sweep";
import { z } from "zod";
import { Baseline } from "./baseline.ts";
import { createCommands } from "./commands.ts";
import { readObservations } from "./observations.ts";
import { evaluateRows, type RowEvaluation } from "./policy/evaluate.ts";
import { type Entry, type Night, readBaseline, readNight, writeNight } from "./records.ts";
import { runUntilStable } from "./reruns.ts";
import { createNightResult, type NightResult } from "./result.ts";

/** Whether `text` is a valid date in the form YYYY-MM-DD. */
export function isDate(text: string): boolean {
  return z.iso.date().safeParse(text).success;
}

interface EvaluationOptions {
  readonly maxSlowdown: number;
  /** The directory of the sweep file. */
  readonly baseDir?: string;
  /** Whether the night fails if the history holds no other. */
  readonly expectHistory?: boolean;
  /** Without it, no reruns are made. */
  readonly startExecutor?: () => Promise<Executor>;
}

/** A directory of nights, locked for writing. */
export class History {
  readonly directory: string;
  private readonly finishedNights = new Map<string, Night>();
  private readonly assertLockHeld: () => void;

  private constructor(directory: string, assertLockHeld: () => void) {
    this.directory = directory;
    this.assertLockHeld = assertLockHeld;
  }

  /** Locks `directory`, calls `action` with its history, and then rewrites index.html. */
  static async withLock<Value>(
    directory: string,
    action: (history: History) => Promise<Value>,
  ): Promise<Value> {
    assertNoStoredResults(directory, ["sweep"]);
    await new OutputDirectory(directory).assertWritable(["index.html"]);
    mkdirSync(directory, { recursive: true });
    const lock = await lockDirectory(directory);
    try {
      const history = new History(directory, () => lock.assertHeld());
      await history.loadNights();
      const value = await action(history);
      await history.writePage();
      return value;
    } finally {
      await lock.release();
    }
  }

  getNightDirectory(date: string): string {
    return join(this.directory, date);
  }

  /** Lists the dates of all nights, finished or not, in ascending order. */
  listDates(): string[] {
    return readdirSync(this.directory).filter(isDate).sort();
  }

  /** Lists the finished nights up to `maxDate`, in ascending order. */
  listNights(maxDate = "9999"): Night[] {
    const nights = [...this.finishedNights.values()].filter(({ date }) => date <= maxDate);
    return nights.sort((a, b) => a.date.localeCompare(b.date));
  }

  /** Reads the baseline that `night` left. Without a night, it is empty. */
  readBaseline(night: Night | undefined): Baseline {
    return new Baseline(night ? readBaseline(this.getNightDirectory(night.date)) : []);
  }

  async saveNight(night: Night, entries: Entry[]): Promise<void> {
    this.assertLockHeld();
    await writeNight(this.getNightDirectory(night.date), night, entries);
    this.finishedNights.set(night.date, night);
  }

  /** Evaluates the finished sweep of `date` against the baseline of the last night up to it. */
  async evaluateNight(date: string, options: EvaluationOptions): Promise<NightResult> {
    const { maxSlowdown, baseDir, expectHistory, startExecutor } = options;
    const nightDirectory = this.getNightDirectory(date);
    const manifest = readManifest(nightDirectory);
    const observations = await readObservations(nightDirectory, manifest, baseDir);
    const earlierNights = this.listNights(date);
    const baseline = this.readBaseline(earlierNights.at(-1));
    const origin = manifest?.plan.wrapperSettings ? getCurrentOrigin() : manifest?.origins.at(-1);
    const settings = { date, maxSlowdown, cpu: String(origin?.machine["cpu"]) };
    const evaluateCurrentRows = (): RowEvaluation[] =>
      evaluateRows(observations, baseline, settings);
    const evaluations = startExecutor
      ? await runUntilStable(evaluateCurrentRows, startExecutor)
      : evaluateCurrentRows();
    return createNightResult(evaluations, {
      id: { date, commit: origin?.commit, gridCommit: manifest?.sweepFile.commit },
      machine: describeMachines(manifest),
      baseline,
      earlierNights,
      isHistoryLost: expectHistory && this.finishedNights.size === 0,
      createCommands: (regression, row) => createCommands(this.directory, date, regression, row),
    });
  }

  /** A finished sweep that `sweep` wrote into a date's directory is converted into a night here. */
  private async loadNights(): Promise<void> {
    for (const date of this.listDates()) {
      const nightDirectory = this.getNightDirectory(date);
      const night = readNight(nightDirectory);
      if (night !== undefined) this.finishedNights.set(date, { ...night, date });
      else if (isUncalibratedSweep(nightDirectory)) {
        const result = await this.evaluateNight(date, { maxSlowdown: Infinity });
        await this.saveNight(result.night, result.entries);
      }
    }
  }

  private async writePage(): Promise<void> {
    // The page loads Vega, which `worker` does not need when it imports this package.
    const { renderHistoryPage } = await import("./page/page.ts");
    const html = await renderHistoryPage({
      directory: this.directory,
      nights: this.listNights(),
      unfinishedDates: this.listDates().filter((date) => !this.finishedNights.has(date)),
      hasFile: (date, name) => existsSync(join(this.directory, date, name)),
    });
    await new OutputDirectory(this.directory).writeFile("index.html", html);
  }
}

/** Whether `directory` holds a finished sweep that `sweep` wrote, and not `nightly`. */
function isUncalibratedSweep(directory: string): boolean {
  return (
    existsSync(join(directory, "runs.csv")) &&
    readManifest(directory)?.plan.wrapperSettings === undefined
  );
}

function describeMachines(manifest: Manifest | undefined): string {
  const descriptions = manifest?.origins.map(({ node, machine: { host, cpu, cores } }) => {
    return `${host}: ${cores} cores of ${cpu}, Node ${node}`;
  });
  return [...new Set(descriptions)].join("; ") || "unknown";
}
