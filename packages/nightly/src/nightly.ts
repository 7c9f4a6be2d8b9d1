import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { runSweep, startExecutor, type SweepRequest } from "@steiner12/experiments/sweeps";
import { InputError } from "@steiner12/graph";
import { OutputDirectory } from "@steiner12/output";
import { getPluginFile } from "@steiner12/runner/package-root";
import { readManifest, SINGLE_SHARD, type SweepSummary } from "@steiner12/sweep";
import { History, isDate } from "./history.ts";
import { acceptEntries } from "./policy/evaluate.ts";
import type { Mark, Night } from "./records.ts";
import { formatNightResult, formatTitle, listHistoryErrors } from "./text.ts";

/** The `Wrapper` that times runs. A Redis worker needs it too, in order to serve nights. */
export const TIMING_MODULE: string = getPluginFile("timing");

/** A timed run is repeated in batches of this duration. */
const BATCH_SECONDS = 0.02;
/** Proven optima are looked up in this many nights. Each copies from those before it. */
const MAX_PROOF_SOURCE_NIGHTS = 4;

export interface NightlySettings extends SweepRequest {
  /** The night's date. The default is today in UTC. */
  readonly date?: string;
  /** The factor by which a time may exceed the baseline's without being a regression. */
  readonly slowdown: number;
  /** Whether to prove again the optima that earlier nights proved. */
  readonly reprove?: boolean;
  /** Whether a directory with no night means a lost history, which fails until it is accepted. */
  readonly expectHistory?: boolean;
}

/** Runs a night's sweep, evaluates it against the baseline, and writes the history. */
export async function runNight(
  sweepFile: string,
  settings: NightlySettings,
): Promise<SweepSummary> {
  const date = validateDate(settings.date) ?? new Date().toISOString().slice(0, 10);
  return History.withLock(settings.out, async (history) => {
    const out = history.getNightDirectory(date);
    assertSameShard(out, settings);
    await new OutputDirectory(out).assertWritable(["compare.md"]);
    const proofsFrom = (settings.reprove ? [] : history.listDates())
      .filter((otherDate) => otherDate !== date)
      .slice(-MAX_PROOF_SOURCE_NIGHTS)
      .map((otherDate) => history.getNightDirectory(otherDate));
    const request = { ...settings, out, wrapper: TIMING_MODULE };
    const summary = await runSweep(sweepFile, {
      ...request,
      wrapperSettings: { timed: BATCH_SECONDS },
      proofsFrom,
    });
    const result = await history.evaluateNight(date, {
      maxSlowdown: settings.slowdown,
      expectHistory: settings.expectHistory,
      baseDir: dirname(resolve(sweepFile)),
      startExecutor: () => startExecutor(request),
    });
    const options = { directory: history.directory, remarks: listRemarks(date, history) };
    const markdown = formatNightResult(result, { ...options, isMarkdown: true });
    await new OutputDirectory(out).writeFile("compare.md", `${markdown}\n`);
    await history.saveNight(result.night, result.entries);
    const paragraphs = [
      summary.text,
      formatNightResult(result, { ...options, isMarkdown: false }),
      `The history is ${join(history.directory, "index.html")}`,
    ];
    return { ...summary, passed: !result.night.hasFailed, text: paragraphs.join("\n\n") };
  });
}

export interface AcceptSettings {
  readonly out: string;
  /** The last finished night up to this date is accepted. The default is the latest night. */
  readonly date?: string;
  readonly reason?: string;
}

/** Accepts a failed night, which makes it the baseline of each solver that has a regression. */
export async function acceptNight({ out, date, reason }: AcceptSettings): Promise<SweepSummary> {
  const noNightError = new InputError(`${out} has no finished night to accept`);
  if (!existsSync(out)) throw noNightError;
  return History.withLock(out, async (history) => {
    const night = history.listNights(validateDate(date)).at(-1);
    if (night === undefined) throw noNightError;
    const remarks = listRemarks(night.date, history, true);
    if (!night.hasFailed) {
      return {
        passed: true,
        text: [`There is nothing to accept on ${night.date}.`, ...remarks].join("\n"),
      };
    }
    const description = [...night.regressions.map(formatTitle), ...listHistoryErrors(night)].join(
      "; ",
    );
    const acceptedNight = {
      ...night,
      hasFailed: false,
      historyLostOn: undefined,
      acceptances: [...night.acceptances, { what: description, reason }],
      points: markAsAccepted(night),
    };
    await history.saveNight(acceptedNight, acceptEntries(history.readBaseline(night).entries));
    return {
      passed: true,
      text: [`Accepted on ${night.date}: ${description}`, ...remarks].join("\n"),
    };
  });
}

function markAsAccepted({ points }: Night): Night["points"] {
  const replaceMarks = (marks: Mark[]): Mark[] =>
    marks.map((mark) => (mark === "red" ? "accepted" : mark));
  return points.map((point) => ({
    ...point,
    ratioMarks: replaceMarks(point.ratioMarks),
    timeMarks: replaceMarks(point.timeMarks),
  }));
}

/** Lists anything unusual about the position of `date` among the other nights. */
function listRemarks(date: string, history: History, isAccepting = false): string[] {
  const finishedDates = history.listNights().map((night) => night.date);
  const baselineDate = finishedDates.findLast((otherDate) => otherDate <= date) ?? "";
  const laterDate = finishedDates.find((otherDate) => otherDate > date);
  const unfinishedDates = history
    .listDates()
    .filter(
      (otherDate) =>
        otherDate > baselineDate && otherDate !== date && !finishedDates.includes(otherDate),
    );
  return [
    baselineDate === date &&
      !isAccepting &&
      `${date} was evaluated before. Its baseline still holds.`,
    laterDate &&
      `${laterDate} is a later night. Its baseline, and those after it, stay as they are.`,
    unfinishedDates.length > 0 && `Unfinished, and so left out: ${unfinishedDates.join(", ")}.`,
  ].filter((remark) => typeof remark === "string");
}

function validateDate(date: string | undefined): string | undefined {
  if (date === undefined || isDate(date)) return date;
  throw new InputError(`--date ${date} is not a date: expected YYYY-MM-DD, as in 2025-01-31`);
}

function assertSameShard(directory: string, { shard = SINGLE_SHARD }: SweepRequest): void {
  const storedShard = readManifest(directory)?.shard;
  if (storedShard === undefined || isDeepStrictEqual(storedShard, shard)) return;
  throw new InputError(
    `${directory} is a night of shard ${storedShard.index}/${storedShard.count}: give each shard its own --out`,
  );
}
