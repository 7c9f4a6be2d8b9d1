import { afterAll, onTestFinished } from "vitest";
import { Browsers } from "./browser.ts";

export { BROWSERS } from "./browser.ts";

const browsers = new Browsers();
afterAll(() => browsers.close());

/**
 * Opens a path or a file URL until the test ends. `browser` is one of BROWSERS, and `screen` a key of
 * SCREENS. The tests of a file share one process of each browser.
 */
export async function openPage(url, { browser = "chromium", screen = "laptop" } = {}) {
  const tab = await browsers.open(url, browser, screen);
  onTestFinished(() => tab.close());
  return { page: tab.page, errors: tab.errors };
}
