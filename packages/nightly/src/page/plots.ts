// Renders the history's plots: the ratio and the time of each solver and family, and the calibration.
import { escapeHtml } from "@steiner12/output/text";
import type { Night } from "../records.ts";
import { formatSeconds } from "../text.ts";
import { MARK_STYLES, PanelRenderer, type Range } from "./panel.ts";
import { createSeries, type DatedValue } from "./series.ts";

export interface Plots {
  readonly html: string;
  readonly timeRange: Range;
  /** The text that appears under the mouse, by figure and then by night. */
  readonly tooltips: readonly (readonly string[])[];
}

const LEGEND = Object.values(MARK_STYLES)
  .map(
    ({ glyph, colour, label }) => `<span><b style="color:${colour}">${glyph}</b> ${label}</span>`,
  )
  .join(" ");

export async function renderPlots(nights: readonly Night[]): Promise<Plots> {
  const renderer = new FigureRenderer(nights);
  // The solvers and families of the latest night come first.
  const datedPoints = nights
    .toReversed()
    .flatMap(({ points, date }) => points.map((point) => ({ point, date })));
  const [links, sections]: string[][] = [[], []];
  for (const [solver, solverPoints] of Map.groupBy(datedPoints, ({ point }) => point.solver)) {
    const id = `solver-${links.length}`;
    links.push(`<a href="#${id}">${escapeHtml(solver)}</a>`);
    sections.push(`<h2 id="${id}">${escapeHtml(solver)}</h2><div class="families">`);
    for (const [family, familyPoints] of Map.groupBy(solverPoints, ({ point }) => point.family)) {
      const pointsByDate = new Map(familyPoints.map(({ date, point }) => [date, point]));
      const { ratios, times, isProven } = createSeries(
        nights,
        nights.map(({ date }) => pointsByDate.get(date)),
      );
      const figures = [
        await renderer.renderRatios(ratios, isProven),
        await renderer.renderTimes("time", times),
      ];
      sections.push(
        `<div><h3>${escapeHtml(family)}</h3><div class="panels">${figures.join("")}</div></div>`,
      );
    }
    sections.push("</div>");
  }
  const calibrationTimes = nights.map(({ date, calibrationSeconds: value }) => {
    return { date, value, marks: [], description: value ? formatSeconds(value) : "no calibration" };
  });
  const html = `<nav><a href="#nights">The nights</a> ${links.join(" ")} <a href="#machine">The machine</a></nav>
<p class="note">A ratio is the mean of cost / optimum, and a time is the geometric mean, over a family's
instances. If costs have regressed, the ratio leaves out the gains on other instances. If runs have
failed, there is no mean. Select a night in a plot to read its result.</p>
<p class="note legend">${LEGEND} <span>┊ another machine or Node</span></p>
${sections.join("\n")}
<h2 id="machine">The machine</h2>
<p class="note">The calibration is a fixed piece of work. The results allow for a change in its time, but the plots above show times as they were measured.</p>
${await renderer.renderTimes("calibration", calibrationTimes)}`;
  return { html, timeRange: renderer.panels.timeRange, tooltips: renderer.tooltips };
}

/** Each method takes a value for every night, and returns HTML. */
class FigureRenderer {
  readonly tooltips: string[][] = [];
  readonly panels: PanelRenderer;

  constructor(nights: readonly Night[]) {
    // A hosted runner has a new hostname each night, so that alone is no change of machine.
    const machines = nights.map(({ machine }) => machine.replace(/(^|; )[^:]*: /g, "$1"));
    const dates = nights.map(({ date }) => date);
    this.panels = new PanelRenderer(
      dates,
      dates.filter((_, i) => i > 0 && machines[i] !== machines[i - 1]),
    );
  }

  renderRatios(series: readonly DatedValue[], isProven: boolean): Promise<string> {
    const caption = isProven ? "ratio" : "ratio, in part to a lower bound";
    return this.renderFigure(caption, series, [1, 1.02]);
  }

  renderTimes(name: string, series: readonly DatedValue[]): Promise<string> {
    const maxSeconds = Math.max(...series.map(({ value = 0 }) => value));
    const [unit, scale] = maxSeconds >= 1 ? ["s", 1] : ["ms", 1000];
    const scaledSeries = series.map((item) => ({
      ...item,
      value: item.value && scale * item.value,
    }));
    return this.renderFigure(`${name}, ${unit}`, scaledSeries, [0, 1.1 * scale * maxSeconds || 1]);
  }

  private async renderFigure(
    caption: string,
    series: readonly DatedValue[],
    minRange: Range,
  ): Promise<string> {
    this.tooltips.push(
      series.map(({ description, marks }) => {
        const labels = marks.flatMap((mark) => (mark === "failure" ? [] : MARK_STYLES[mark].label));
        return [description, ...labels].join(", ");
      }),
    );
    const svg = await this.panels.renderPanel(series, minRange);
    // Coordinates are cut to tenths of a pixel, since more digits would be a third of the file.
    const compactSvg = svg.replace(/ d="[^"]*"/g, (path) => path.replace(/(\.\d)\d+/g, "$1"));
    return `<figure><figcaption>${caption}</figcaption>${compactSvg}</figure>`;
  }
}
