// Renders the history as one HTML page.
import { renderDetails, renderPage } from "@steiner12/output/page";
import { createTable, renderBreakableText, renderHtmlTable } from "@steiner12/output/table";
import { escapeHtml, formatCount } from "@steiner12/output/text";
import type { Night, Regression } from "../records.ts";
import {
  ACCEPT_INSTRUCTION,
  describePairing,
  type DetailLine,
  formatAcceptCommand,
  formatCommits,
  formatHeadline,
  formatSeconds,
  formatTitle,
  listDetails,
  listHistoryErrors,
  needsAcceptance,
} from "../text.ts";
import { SCRIPT, STYLE } from "./assets.ts";
import { renderPlots } from "./plots.ts";

const NIGHT_LINKS = { comparison: "compare.md", report: "report.html" };

export interface HistoryContent {
  readonly directory: string;
  /** The finished nights, in ascending order. There is at least one. */
  readonly nights: readonly Night[];
  readonly unfinishedDates: readonly string[];
  readonly hasFile: (date: string, name: string) => boolean;
}

/** `night` is missing if the night is unfinished. */
interface DatedNight {
  readonly date: string;
  readonly night?: Night;
}

export async function renderHistoryPage(content: HistoryContent): Promise<string> {
  const { nights, unfinishedDates } = content;
  const { html, timeRange, tooltips } = await renderPlots(nights);
  const data = JSON.stringify({ timeRange, tooltips, dates: nights.map(({ date }) => date) });
  const datedNights: DatedNight[] = [
    ...nights.map((night) => ({ date: night.date, night })),
    ...unfinishedDates.map((date) => ({ date })),
  ].sort((a, b) => a.date.localeCompare(b.date));
  return renderPage({
    title: formatHeadline(nights[nights.length - 1]),
    generator: "steiner12 nightly",
    style: STYLE,
    script: SCRIPT,
    body: `<h1>Steiner trees with distances 1 and 2: ${formatCount(nights.length, "night")}</h1>
${renderLatestNight(content)}
${renderStatusStrip(datedNights)}
${html}
<h2 id="nights">The nights</h2>
${renderNightTable(datedNights.toReversed(), content)}
<div id="tip" hidden></div>
<script type="application/json" id="data">${data.replaceAll("<", "\\u003c")}</script>`,
  });
}

function renderLatestNight(content: HistoryContent): string {
  const night = content.nights[content.nights.length - 1];
  const laterDates = content.unfinishedDates.filter((date) => date > night.date);
  const remarks = [
    ...(laterDates.length > 0 ? [`Unfinished: ${laterDates.join(", ")}.`] : []),
    ...describeAcceptances(night),
    describeChanges(night),
  ];
  const acceptLines = [
    { text: ACCEPT_INSTRUCTION },
    { text: formatAcceptCommand(content.directory), isCommand: true },
  ];
  const regressions = (night.hasFailed ? night.regressions : []).map(
    (regression) => renderTitle(regression) + renderLines(listDetails(regression)),
  );
  return `<section id="today" class="status ${getStatus(night)}">
<h2>${escapeHtml(formatHeadline(night))}</h2>
${regressions.join("\n")}
${needsAcceptance(night) ? renderLines(acceptLines) : ""}
${remarks.map((remark) => `<p class="note">${escapeHtml(remark)}</p>`).join("\n")}
<p>${renderLinks(night.date, content).join(" · ")}</p>
</section>`;
}

function renderStatusStrip(datedNights: readonly DatedNight[]): string {
  const links = datedNights.map(({ date, night }) => {
    const status = getStatus(night);
    return `<a href="#${date}" class="${status}" title="${date}: ${status}"></a>`;
  });
  return `<div class="strip">${links.join("")}</div>`;
}

function renderNightTable(datedNights: readonly DatedNight[], content: HistoryContent): string {
  const table = createTable<DatedNight>(
    "The nights",
    [
      {
        name: "Night",
        getCell: ({ date, night }) => {
          const status = `<b class="${getStatus(night)}">${getStatus(night)}</b>`;
          return { text: date, html: [date, status, ...renderLinks(date, content)].join("<br>") };
        },
      },
      {
        name: "Result",
        getCell: ({ night }) =>
          night
            ? { text: formatHeadline(night), html: renderResult(night) }
            : "It has no result yet.",
      },
    ],
    datedNights,
  );
  return renderHtmlTable(
    table,
    datedNights.map(({ date }) => date),
  );
}

/** Every night shows all its regressions, including those that began earlier or were fixed since. */
function renderResult(night: Night): string {
  const { regressions, machine, calibrationSeconds } = night;
  const sentences = [
    ...listHistoryErrors(night).map((error) => `It failed because ${error}.`),
    ...describeAcceptances(night),
    `${getStatus(night) === "passed" ? "No regression. " : ""}${describeChanges(night)}`,
  ];
  const origin = [
    formatCommits(night),
    machine,
    calibrationSeconds && `calibration ${formatSeconds(calibrationSeconds)}`,
  ];
  return [
    ...regressions.map(renderPastRegression),
    renderLines(sentences.map((text) => ({ text }))),
    `<p class="note">${escapeHtml(origin.filter(Boolean).join(" · "))}</p>`,
  ].join("");
}

function renderPastRegression(regression: Regression): string {
  const lines = listDetails(regression);
  const commandIndex = lines.findIndex(({ isCommand }) => isCommand);
  const commandLines = commandIndex < 0 ? [] : lines.splice(commandIndex);
  const commands =
    commandLines.length > 0 ? renderDetails("Commands", renderLines(commandLines)) : "";
  return renderTitle(regression) + renderLines(lines) + commands;
}

function renderTitle(regression: Regression): string {
  return `<h3>${escapeHtml(formatTitle(regression))}</h3>`;
}

function renderLines(lines: readonly DetailLine[]): string {
  return lines
    .map(({ text, isCommand }) =>
      isCommand
        ? `<pre><code>${escapeHtml(text)}</code></pre>`
        : `<p>${renderBreakableText(text)}</p>`,
    )
    .join("\n");
}

function renderLinks(date: string, { hasFile }: HistoryContent): string[] {
  return Object.entries(NIGHT_LINKS)
    .filter(([, name]) => hasFile(date, name))
    .map(([label, name]) => `<a href="${date}/${name}">${label}</a>`);
}

function getStatus(night: Night | undefined): string {
  if (night === undefined) return "unfinished";
  if (night.hasFailed) return "failed";
  return night.acceptances.length > 0 ? "accepted" : "passed";
}

function describeChanges(night: Night): string {
  return [describePairing(night), ...night.notes.map((note) => `${note}.`)].join(" ");
}

function describeAcceptances({ acceptances }: Night): string[] {
  return acceptances.map(
    ({ what: description, reason }) =>
      `Accepted: ${description}.${reason ? ` Reason: ${reason}` : ""}`,
  );
}
