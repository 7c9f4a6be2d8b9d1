// Measures how long the playground takes to show the result of an edit, on graphs of 200 nodes.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { layoutGraph } from "@steiner12/drawing";
import { generateInstance } from "@steiner12/experiments/generators";
import { renderPlayground } from "@steiner12/playground";
import type { Page } from "playwright-core";
import { Browsers } from "./browser.ts";

const FAMILIES = [
  { name: "gnm", options: { nodes: 200, degree: 4 } },
  { name: "gnm", options: { nodes: 200, degree: 10 } },
  { name: "gnm", options: { nodes: 200, degree: 40 } },
  { name: "cover", options: { nodes: 200 } },
  { name: "crossed", options: { blocks: 15 } },
];
const EDIT_COUNT = 15;

/** Runs in the page. A timer that is set in an animation frame fires once that frame is painted. */
const PAINT_TIMER_SCRIPT = `window.painted = new Promise((resolve) =>
  addEventListener("keydown", ({ timeStamp }) =>
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp))),
  { once: true })), 0`;

/** Toggles one node after another, and returns the milliseconds that each edit took. */
async function timeEdits(page: Page): Promise<{ wall: number[]; cpu: number[] }> {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Performance.enable", { timeDomain: "threadTicks" });
  const getThreadTime = async (): Promise<number> => {
    const { metrics } = await devTools.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "ThreadTime")?.value ?? NaN);
  };
  const times = { wall: [] as number[], cpu: [] as number[] };
  for (let edit = 0; edit < EDIT_COUNT; edit++) {
    await page
      .locator("rect.node")
      .nth(13 * edit)
      .focus();
    await page.waitForTimeout(300);
    await page.evaluate(PAINT_TIMER_SCRIPT);
    const startTime = await getThreadTime();
    await page.keyboard.press("t");
    times.wall.push(await page.evaluate<number>("window.painted"));
    times.cpu.push((await getThreadTime()) - startTime);
  }
  return times;
}

function computeMedian(values: readonly number[]): number {
  return Math.round(values.toSorted((a, b) => a - b)[values.length >> 1]);
}

const tempDirectory = mkdtempSync(join(tmpdir(), "steiner12-"));
const browsers = new Browsers();
try {
  console.log(`The median of ${EDIT_COUNT} edits, from the key to the painted frame:`);
  for (const family of FAMILIES) {
    const { instance } = generateInstance(family, 1);
    const graph = await layoutGraph(instance, { getName: (v) => String(v + 1) });
    const example = { title: family.name, note: "", solver: "six-phase", graphs: [graph] };
    const file = join(tempDirectory, "playground.html");
    writeFileSync(file, await renderPlayground([example]));
    const { page } = await browsers.open(file, "chromium", "projector");
    const { wall, cpu } = await timeEdits(page);
    console.log(
      `${family.name}, ${instance.nodeCount} nodes and ${instance.edgeCount} edges: ` +
        `${computeMedian(wall)} ms (${computeMedian(cpu)} ms of CPU on the page's thread)`,
    );
    await page.close();
  }
} finally {
  await browsers.close();
  rmSync(tempDirectory, { recursive: true });
}
