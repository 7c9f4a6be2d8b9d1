// Renders report.html, which has the findings, the tables and the plots in one page.
import { renderDetails, renderPage } from "@steiner12/output/page";
import { renderBreakableText, renderHtmlTable, type Table } from "@steiner12/output/table";
import { escapeHtml } from "@steiner12/output/text";
import { renderSample } from "../plots/legend.ts";
import type { RenderedFigure } from "../plots/render-figures.ts";
import { toSvg } from "../plots/render.ts";
import type { Summary } from "../summary/summary.ts";
import { SCRIPT, STYLE } from "./assets.ts";
import {
  formatSolverFilterStyle,
  renderSolverFilter,
  type SolverCheckbox,
} from "./solver-filter.ts";

export interface ReportContent {
  readonly summary: Summary;
  readonly checkboxes: readonly SolverCheckbox[];
  readonly figures: readonly RenderedFigure[];
  /** The tables that follow the plots. */
  readonly tableSections: readonly TableSection[];
  readonly failures: Table;
  /** The tables in other formats, by the name of their file. */
  readonly tableFiles: Readonly<Record<string, string>>;
}

export interface TableSection {
  readonly id: string;
  readonly title: string;
  readonly tables: readonly Table[];
}

interface Section {
  readonly id: string;
  readonly title: string;
  readonly html: string;
  readonly isFolded?: boolean;
}

// A grid of thousands of solvers would make the page too large for a browser. Beyond these limits,
// the page refers to the files beside it.
const MAX_TABLE_ROWS = 1000;
const MAX_INLINE_FILE_LENGTH = 200_000;
// A longer table, or a figure with more panels, starts folded.
const MAX_UNFOLDED_ROWS = 20;
const MAX_UNFOLDED_PANELS = 2;

const TITLE = "Steiner trees with distances 1 and 2: measured ratios";

export function renderReportPage(content: ReportContent): string {
  const { summary, checkboxes, figures, tableSections, failures, tableFiles } = content;
  const figureSections = figures.map(createFigureSection);
  const laterSections = [
    ...tableSections.filter(({ tables }) => tables.length > 0).map(createTableSection),
    {
      id: "files",
      title: "The tables, to paste",
      html: Object.entries(tableFiles).map(renderTableFile).join("\n"),
    },
  ];
  const links = [{ id: "summary", title: "Summary" }, ...figureSections, ...laterSections].map(
    ({ id, title }) => `<a href="#${id}">${escapeHtml(title)}</a>`,
  );
  const plots = [renderSolverFilter(checkboxes), ...figureSections.map(renderSection)];
  return renderPage({
    title: TITLE,
    generator: "steiner12 report",
    style: STYLE + formatSolverFilterStyle(checkboxes),
    script: SCRIPT,
    body: `<h1>${TITLE}</h1>
<section id="summary">
<ul class="findings status${summary.isClean ? "" : " failed"}">
${summary.findings.map((finding) => `<li>${renderBreakableText(finding)}</li>`).join("\n")}
</ul>
${summary.tables.map((table, i) => renderTable(table, i > 0 && table.rows.length > MAX_UNFOLDED_ROWS)).join("\n")}
<p class="note">A claim that held was tested here, not proven. It is undecided in a run that stopped
early, or whose bounds leave it open. Overall means leave out the constructed families.</p>
${failures.rows.length > 0 ? renderDetails("What went wrong", renderTable(failures, false)) : ""}
</section>
<h2>Contents</h2>
<nav>${links.join("\n")}</nav>
${figures.length > 0 ? `<div>${plots.join("\n")}</div>` : ""}
${laterSections.map(renderSection).join("\n")}`,
  });
}

function renderSection({ id, title, html, isFolded }: Section): string {
  const heading = `<summary><h2>${escapeHtml(title)}</h2></summary>`;
  return `<section id="${id}"><details${isFolded ? "" : " open"}>${heading}\n${html}\n</details></section>`;
}

function createFigureSection(
  { title, caption, plot, panels, files }: RenderedFigure,
  index: number,
): Section {
  const links = files.map(({ name }) => `<a href="${name}">${name.replace("plots/", "")}</a>`);
  const legendEntries = plot.legend.map(
    ({ name, style }) =>
      `<span data-series="${style.key}">${renderSample(style)}${escapeHtml(name)}</span>`,
  );
  const panelElements = panels.map((panel, i) => {
    const { seriesKey } = plot.panels[i];
    return `<div${seriesKey ? ` data-series="${seriesKey}"` : ""}>${toSvg(panel)}</div>`;
  });
  const html = `<p class="note">${escapeHtml(caption)} ${links.join(" ")}</p>
<figure><figcaption class="legend">${legendEntries.join("")}</figcaption>
<div class="panels" role="img" aria-label="${escapeHtml(title)}">${panelElements.join("\n")}</div></figure>`;
  const id = files[0].name.replace(/^plots\/(.*)\.svg$/, "plot-$1");
  return { id, title, html, isFolded: index > 0 && panels.length > MAX_UNFOLDED_PANELS };
}

function createTableSection({ id, title, tables }: TableSection): Section {
  const rowCount = tables.reduce((sum, { rows }) => sum + rows.length, 0);
  const isLong = rowCount > MAX_UNFOLDED_ROWS;
  // Of several long tables the reader wants one, so each is also folded by itself.
  const html = tables.map((table, i) => renderTable(table, isLong && i > 0)).join("\n");
  return { id, title, html, isFolded: isLong };
}

function renderTable(table: Table, isFolded: boolean): string {
  const html = renderHtmlTable(truncateTable(table));
  return isFolded
    ? renderDetails(table.title, html)
    : `<h3>${escapeHtml(table.title)}</h3>\n${html}`;
}

function truncateTable(table: Table): Table {
  const { rows, notes = [] } = table;
  if (rows.length <= MAX_TABLE_ROWS) return table;
  const note = `These are the first ${MAX_TABLE_ROWS} of ${rows.length} lines. The files at the end of the page have them all.`;
  return { ...table, rows: rows.slice(0, MAX_TABLE_ROWS), notes: [note, ...notes] };
}

function renderTableFile([name, text]: [string, string]): string {
  if (text.length > MAX_INLINE_FILE_LENGTH) return `<p><a href="${name}">${name}</a></p>`;
  return renderDetails(name, `<pre>${text.split(/\r?\n/).map(escapeHtml).join("\n")}</pre>`);
}
