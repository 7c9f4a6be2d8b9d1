import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageRoot } from "@steiner12/runner/package-root";
import { writeRuns } from "@steiner12/sweep";

import { createRows } from "@steiner12/test-support/sweeps";
import { afterAll, beforeAll, expect, test } from "vitest";
import { BROWSERS, openPage } from "./open-page.ts";

const MARKUP_NAME = '<img src="x" onerror="alert(1)">';
const VARIANT = "six-phase:phase5=swap";
const SOLVERS = [
  "mst",
  "rayward-smith",
  "six-phase",
  VARIANT,
  "exact",
  "local-search",
  MARKUP_NAME,
];

const directory = mkdtempSync(join(tmpdir(), "steiner12-"));
const reportFile = join(directory, "report.html");
afterAll(() => rmSync(directory, { recursive: true }));

beforeAll(async () => {
  const instances = [
    "twins:blocks=2",
    "twins:blocks=4",
    "gnm:degree=3 seed 1",
    "cover:degree=3 seed 1",
    "comet:degree=3 seed 1",
  ];
  const rows = instances.flatMap((instance, i) => {
    const optimum = 100 + i;
    const costs = SOLVERS.map((solver, j) => [
      solver,
      optimum + (solver === "rayward-smith" ? 5 * i : 9 - j),
    ]);
    return createRows(instance, [optimum, optimum], Object.fromEntries(costs));
  });
  await writeRuns(directory, rows);
  execFileSync(process.execPath, [join(packageRoot, "dist/cli.js"), "report", directory], {
    stdio: "pipe",
  });
});

/** Lists the texts of the elements that match `selector` and are displayed. */
const listVisibleTexts = (page, selector) =>
  page.$$eval(selector, (elements) =>
    elements
      .filter((element) => element.getClientRects().length > 0)
      .map((element) => element.textContent),
  );

test.each(BROWSERS)(
  "in %s, the report opens with the answer, and names stay text",
  async (browser) => {
    const { page, errors } = await openPage(reportFile, { browser });
    expect((await listVisibleTexts(page, "h2")).slice(0, 2)).toEqual([
      "Contents",
      "Ratio against size on the worst-case families",
    ]);
    const summaryRows = await listVisibleTexts(page, "#summary tr");
    expect(summaryRows).toContainEqual(
      expect.stringMatching(/^six-phase.*1\.0700.*twins:blocks=2/),
    );
    expect(summaryRows).toContainEqual(expect.stringMatching(/^rayward-smithcomet \(\+0\.1250\)/));
    expect(summaryRows).toContainEqual(expect.stringContaining(MARKUP_NAME));
    expect(await page.$$eval("img", (images) => images.length)).toBe(0);
    expect(errors).toEqual([]);
  },
);

test.each(BROWSERS)(
  "in %s, a long table is folded, and can be filtered and sorted",
  async (browser) => {
    const { page } = await openPage(reportFile, { browser });
    expect(await page.$eval("#families details", (details) => details.open)).toBe(false);
    await page.click('nav a[href="#families"]');
    await page.$eval("#families label:nth-child(2) select", (select) => {
      select.value = "rayward-smith";
      select.dispatchEvent(new Event("change", { bubbles: true }));
    });
    const listFamilies = () => listVisibleTexts(page, "#families td:first-child");
    expect(await listFamilies()).toEqual(["twins", "gnm", "cover", "comet"]);
    await page.click("#families th:nth-child(4) button");
    await page.click("#families th:nth-child(4) button");
    expect(await listFamilies()).toEqual(["comet", "cover", "gnm", "twins"]);
  },
);

test.each(BROWSERS)("in %s, a hidden solver leaves every plot and legend", async (browser) => {
  const { page } = await openPage(reportFile, { browser });
  const listPlottedNames = () => listVisibleTexts(page, "figure .legend span, figure text");
  const countVisibleMarks = () =>
    page.$$eval(
      'path[aria-label="solver-0"]',
      (marks) => marks.filter((mark) => getComputedStyle(mark).display !== "none").length,
    );
  expect(await listPlottedNames()).not.toContain(VARIANT);
  await page.click("#solver-filter button");
  expect(await listPlottedNames()).toEqual(expect.arrayContaining([VARIANT, "six-phase"]));
  expect(await countVisibleMarks()).toBeGreaterThan(0);
  await page.click("#solver-0");
  expect(await listPlottedNames()).not.toContain("six-phase");
  expect(await countVisibleMarks()).toBe(0);
});

test("on a phone, the plots fit, and a table keeps its header and its keys in view", async () => {
  const { page } = await openPage(reportFile, { screen: "phone" });
  expect((await page.locator("#solver-filter").boundingBox()).height).toBeLessThan(60);
  await page.$$eval("section > details", (sections) =>
    sections.forEach((details) => (details.open = true)),
  );
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(390);
  const scales = await page.$$eval(".panels svg", (panels) =>
    panels
      .map((svg) => svg.getBoundingClientRect().width / svg.viewBox.baseVal.width)
      .filter(Boolean),
  );
  expect(Math.min(...scales)).toBeGreaterThan(0.9);

  const table = page.locator("#families .scroll");
  await table.evaluate((element) => element.scrollTo(10_000, 10_000));
  const { x, y } = await table.boundingBox();
  expect((await table.locator("thead").boundingBox()).y).toBeCloseTo(y, 0);
  expect((await table.locator("tr:last-child td").first().boundingBox()).x).toBeCloseTo(x, 0);
  const maxLineCount = await page.$$eval("td.number", (cells) =>
    Math.max(
      ...cells.map((cell) => {
        const range = new Range();
        range.selectNodeContents(cell);
        return range.getClientRects().length;
      }),
    ),
  );
  expect(maxLineCount).toBe(1);
});
