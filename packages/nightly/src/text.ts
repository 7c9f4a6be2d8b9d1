// Formats a night's result, for the terminal, a job summary and the page.
import { resolve } from "node:path";
import { escapeMarkdown } from "@steiner12/output/table";
import { escapeControlCharacters, formatCount } from "@steiner12/output/text";
import { describeFailure } from "@steiner12/report";
import { formatCliCommand } from "@steiner12/runner/system";
import type { TruncatedList } from "@steiner12/sweep";
import type { RowEvaluation } from "./policy/evaluate.ts";
import type { Night, NightId, Regression, RegressionKind } from "./records.ts";

export const ACCEPT_INSTRUCTION = "Every night fails until this is fixed, or until you accept it:";

const UNDECIDED_REASON =
  "The budget of extra seeds ended before the test could confirm or dismiss this loss.";

/** A sentence about a regression, or a command to paste. */
export interface DetailLine {
  readonly text: string;
  readonly isCommand?: boolean;
}

/** Formats the command that accepts the last night of the history in `directory`. */
export function formatAcceptCommand(directory: string): string {
  return formatCliCommand("nightly", "--accept", "--out", resolve(directory), "--reason", "TEXT");
}

/** Whether the next night would fail too. A night that paired no row starts a new baseline. */
export function needsAcceptance({ hasFailed, regressions, historyLostOn }: Night): boolean {
  return hasFailed && (regressions.length > 0 || historyLostOn !== undefined);
}

export function formatTitle(regression: Regression): string {
  const { solver, kind, rowCount, families, isRefutation, isUndecided } = regression;
  const predicates = {
    failure: "fails",
    cost: isUndecided ? "probably has a worse cost" : "has a worse cost",
    time: "is slower",
  };
  const statement = isRefutation
    ? "The family's optimum is refuted"
    : `${solver} ${predicates[kind]}`;
  return `${statement} on ${formatCount(rowCount, "instance")} (${families.join(", ")})`;
}

/** Lists the lines below a regression's title: its onset, its evidence, its worst case and commands. */
export function listDetails(regression: Regression): DetailLine[] {
  const { since, lastPassed, isUndecided, evidence, worst, command, bisect } = regression;
  const describeNight = (id: NightId): string =>
    formatCommits(id) ? `${id.date} (${formatCommits(id)})` : id.date;
  const onset =
    lastPassed === undefined
      ? `Failing since its first night, ${describeNight(since)}.`
      : `Failing since ${describeNight(since)}. It last passed on ${describeNight(lastPassed)}.`;
  const sentences = [
    onset,
    evidence && `Evidence: ${evidence}.`,
    isUndecided && UNDECIDED_REASON,
    `Worst: ${worst}`,
  ];
  return [
    ...sentences.flatMap((text) => (text ? { text } : [])),
    ...(command ? [{ text: command, isCommand: true }] : []),
    ...(bisect ? [{ text: `To find the commit, run this in ${bisect.repository}:` }] : []),
    ...(bisect?.commands ?? []).map((text) => ({ text, isCommand: true })),
  ];
}

/** Abbreviates the commit of the sweep file, and then that of steiner12 if it differs. */
export function formatCommits({ commit, gridCommit }: NightId): string {
  const abbreviateHash = (hash: string): string => hash.replace(/^([\da-f]{10})[\da-f]+/, "$1");
  if (gridCommit === undefined || gridCommit === commit)
    return commit ? abbreviateHash(commit) : "";
  return commit
    ? `${abbreviateHash(gridCommit)}, steiner12 ${abbreviateHash(commit)}`
    : abbreviateHash(gridCommit);
}

/** Lists the reasons for which a night fails, apart from its regressions. */
export function listHistoryErrors({ pairedRowCount, historyLostOn }: Night): string[] {
  return [
    historyLostOn !== undefined && `the history was lost, and restarted on ${historyLostOn}`,
    pairedRowCount === 0 && "no row has a baseline, so nothing was compared",
  ].filter((error) => typeof error === "string");
}

export function formatHeadline(night: Night): string {
  const { date, hasFailed, regressions, acceptances } = night;
  if (!hasFailed) return `${date}: ${acceptances.length > 0 ? "accepted" : "no regression"}`;
  const counts = regressions.length > 0 ? [formatCount(regressions.length, "regression")] : [];
  return `${date} failed: ${[...counts, ...listHistoryErrors(night)].join("; ")}`;
}

export function describePairing({ rowCount, pairedRowCount }: Night): string {
  return pairedRowCount === undefined
    ? `The first night: its ${formatCount(rowCount, "row")} ${rowCount === 1 ? "starts" : "start"} the baseline.`
    : `Paired ${pairedRowCount} of ${formatCount(rowCount, "row")} with the baseline.`;
}

/** Describes one row's regression of the given `kind`. */
export function describeRow(kind: RegressionKind, evaluation: RowEvaluation): string {
  return { cost: describeCosts, time: describeTimes, failure: describeRowFailure }[kind](
    evaluation,
  );
}

function describeCosts({ entry, cost: { comparison } }: RowEvaluation): string {
  const means = [comparison?.baselineMean, comparison?.currentMean];
  const change = means.map((cost = 0) => Number(cost.toFixed(2))).join(" → ");
  return `${comparison?.test ? "mean cost" : "cost"} ${change}, against ${entry?.baseline.cost?.date}`;
}

function describeTimes({ observation, entry, time: { times } }: RowEvaluation): string {
  const { baselineSeconds = 0, currentSeconds = 0 } = times ?? {};
  const change = `${formatSeconds(baselineSeconds)} → ${formatSeconds(currentSeconds)}`;
  const factor = `${Number((currentSeconds / baselineSeconds).toPrecision(3))} times as long`;
  const measurements = formatCount(observation.measurements.length, "measurement");
  return `${change} (${factor}), against ${entry?.baseline.time?.date}, in the best of ${measurements}`;
}

function describeRowFailure({ observation: { row, rerunFailure } }: RowEvaluation): string {
  if (rerunFailure === undefined) return describeFailure(row);
  const { status, seed, reason } = rerunFailure;
  return `${status} with the solver's seed ${seed}, ${reason}`;
}

/** Formats a time with three digits, in milliseconds if it is below a second. */
export function formatSeconds(seconds: number): string {
  const [value, unit] = seconds < 1 ? [1000 * seconds, "ms"] : [seconds, "s"];
  return `${Number(value.toPrecision(3))} ${unit}`;
}

interface FormatOptions {
  /** The directory of the history. */
  readonly directory: string;
  /** Additional sentences about the night. */
  readonly remarks: readonly string[];
  readonly isMarkdown: boolean;
}

export function formatNightResult(
  { night, notes }: { night: Night; notes: readonly TruncatedList[] },
  { directory, remarks, isMarkdown }: FormatOptions,
): string {
  const escapeText = isMarkdown ? escapeMarkdown : escapeControlCharacters;
  const formatItem = (text: string): string => `${isMarkdown ? "- " : "  "}${escapeText(text)}`;
  const formatLine = ({ text, isCommand }: DetailLine): string =>
    isMarkdown && isCommand ? `\n~~~sh\n${escapeControlCharacters(text)}\n~~~` : formatItem(text);
  const acceptCommand = formatLine({ text: formatAcceptCommand(directory), isCommand: true });
  return [
    `${isMarkdown ? "### " : ""}${formatHeadline(night)}`,
    [describePairing(night), ...remarks].join(" "),
    ...night.regressions.map((regression) =>
      [escapeText(formatTitle(regression)), ...listDetails(regression).map(formatLine)].join("\n"),
    ),
    needsAcceptance(night) && `${ACCEPT_INSTRUCTION}\n${acceptCommand}`,
    ...notes.map((note) => note.formatLines(formatItem).join("\n")),
  ]
    .filter(Boolean)
    .join("\n\n");
}
