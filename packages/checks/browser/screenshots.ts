// Writes the README's picture of the playground. With `--all DIRECTORY`, it writes every example at
// the size of a projector and of a phone instead.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { examples } from "@steiner12/experiments/examples";
import { renderPlayground } from "@steiner12/playground";
import { packageRoot } from "@steiner12/runner/package-root";
import type { Page } from "playwright-core";
import { Browsers, type ScreenName } from "./browser.ts";

const { all: outputDirectory } = parseArgs({ options: { all: { type: "string" } } }).values;
const tempDirectory = mkdtempSync(join(tmpdir(), "steiner12-"));
const file = join(tempDirectory, "playground.html");
writeFileSync(file, await renderPlayground(examples));
const browsers = new Browsers();

async function openPlayground(screen: ScreenName): Promise<Page> {
  const { page } = await browsers.open(file, "chromium", screen);
  return page;
}

async function saveScreenshot(page: Page, path: string): Promise<void> {
  await page.locator('#best[aria-busy="false"]').waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path, fullPage: true });
  console.log(path);
}

try {
  if (outputDirectory === undefined) {
    const page = await openPlayground("projector");
    await page.locator("#example").selectOption("crossed chain");
    await page.locator("#solver").selectOption("six-phase");
    await page.getByRole("button", { name: "Phase 5" }).click();
    await page.getByRole("button", { name: "Next" }).click();
    await saveScreenshot(page, join(packageRoot, "docs/figures/playground.png"));
  } else {
    mkdirSync(outputDirectory, { recursive: true });
    for (const screen of ["projector", "phone"] as const) {
      const page = await openPlayground(screen);
      for (const { name, title } of examples) {
        await page.locator("#example").selectOption(title);
        await page.getByRole("button", { name: "End", exact: true }).click();
        await saveScreenshot(page, join(outputDirectory, `${name}-${screen}.png`));
      }
    }
  }
} finally {
  await browsers.close();
  rmSync(tempDirectory, { recursive: true });
}
