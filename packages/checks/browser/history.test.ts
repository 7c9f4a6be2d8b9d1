import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageRoot } from "@steiner12/runner/package-root";
import { afterAll, assert, beforeAll, expect, test } from "vitest";
import { BROWSERS, openPage } from "./open-page.ts";

const NAME = "<img src=x onerror=alert(1)>";
const REASON = '</script><script>alert("2")</script>';
const SOLVER = `export default { name: ${JSON.stringify(NAME)}, solve({ nodeCount }) {
  if (process.env.ERROR && nodeCount > 10) throw new Error(process.env.ERROR);
  return { steinerNodes: [] };
} };`;
const GRID = "{ instances: [{ family: twins, blocks: [1, 4] }], solvers: [./solver.mjs] }";

const cwd = mkdtempSync(join(tmpdir(), "steiner12-"));
const historyFile = join(cwd, "out/index.html");
afterAll(() => rmSync(cwd, { recursive: true }));

// After 50 nights that pass, one of the two runs fails on two nights, and is then fixed.
beforeAll(() => {
  writeFileSync(join(cwd, "grid.yaml"), GRID);
  writeFileSync(join(cwd, "solver.mjs"), SOLVER);
  const runNight = (date, ERROR = "") => {
    const args = ["nightly", "grid.yaml", "--out", "out", "--date", date, "--slowdown", "1000000"];
    const options = { cwd, env: { ...process.env, ERROR } };
    return spawnSync(process.execPath, [join(packageRoot, "dist/cli.js"), ...args], options).status;
  };
  assert.equal(runNight("2025-01-01"), 0);
  for (let day = 0; day < 49; day++) {
    const date = new Date(Date.UTC(2024, 11, 31 - day)).toISOString().slice(0, 10);
    cpSync(join(cwd, "out/2025-01-01/night.json"), join(cwd, "out", date, "night.json"));
  }
  assert.equal(runNight("2025-01-10", REASON), 1);
  assert.equal(runNight("2025-01-20", REASON), 1);
  assert.equal(runNight("2025-01-30"), 0);
}, 120_000);

test.each(BROWSERS)("in %s, each night keeps its result after the fix", async (browser) => {
  const { page, errors } = await openPage(historyFile, { browser });
  const getText = (id) => page.$eval(`[id="${id}"]`, (element) => element.textContent);
  expect(await getText("today")).toMatch(/2025-01-30: no regression.*Fixed: 1/s);
  for (const date of ["2025-01-10", "2025-01-20"]) {
    const text = await getText(date);
    expect(text).toMatch(/fails on 1 instance.*last passed on 2025-01-01.*twins:blocks=4/s);
    expect(text).toContain(REASON);
    expect(text).toMatch(/git bisect run .*rerun .*2025-01-01.? --row 2/);
    expect(await page.$eval(`[id="${date}"] a`, (link) => link.href)).toContain(
      `${date}/compare.md`,
    );
  }
  expect(await page.$$eval("tbody tr", (rows) => rows.length)).toBe(53);
  expect(await page.$$eval("img", (images) => images.length)).toBe(0);
  expect(errors).toEqual([]);
});

/** The position of 2025-01-20 in a plot. */
const FAILED_NIGHT = { position: { x: 222, y: 60 } };

test("a night with failed runs has no mean in the plot", async () => {
  const { page } = await openPage(historyFile);
  await page.locator("figure").first().hover(FAILED_NIGHT);
  expect(await page.locator("#tip").innerText()).toBe("2025-01-20: 1 of 2 runs failed");
});

test("on a phone, a tap on a plot shows that night's result", async () => {
  const { page } = await openPage(historyFile, { screen: "phone" });
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(390);
  await page.locator("figure").first().tap(FAILED_NIGHT);
  await page.waitForURL(/#2025-01-20$/);
  const { x, y, width } = await page.locator("tr:target").boundingBox();
  expect(y).toBeGreaterThanOrEqual(0);
  expect(y).toBeLessThan(500);
  expect(x + width).toBeLessThanOrEqual(390);
});
