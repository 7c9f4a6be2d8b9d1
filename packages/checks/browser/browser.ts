// Opens local files in Debian's Chromium and Firefox. Playwright drives Chromium. It supports only its
// own build of Firefox, so Puppeteer drives that. A test that runs in both uses the methods that the two
// share: evaluate, $eval, $$eval, click, focus, waitForSelector, reload, url, keyboard and mouse.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";
import puppeteer, { type Browser as Firefox, type Page as FirefoxPage } from "puppeteer-core";

export const BROWSERS = ["chromium", "firefox"] as const;
export type BrowserName = (typeof BROWSERS)[number];

export const SCREENS = {
  projector: { viewport: { width: 1280, height: 720 } },
  laptop: { viewport: { width: 1200, height: 900 } },
  phone: {
    viewport: { width: 390, height: 760 },
    deviceScaleFactor: 2,
    isMobile: true,
    hasTouch: true,
  },
};
export type ScreenName = keyof typeof SCREENS;

export interface Tab<AnyPage = Page | FirefoxPage> {
  readonly page: AnyPage;
  /** Console errors, uncaught exceptions, dialogs and network requests, so far. */
  readonly errors: readonly string[];
  close(): Promise<void>;
}

const EXECUTABLE_NAMES = {
  chromium: ["chromium", "chromium-browser", "google-chrome"],
  firefox: ["firefox-esr", "firefox"],
};

/** Launches each browser on first use. The owner must call `close`. */
export class Browsers {
  private chromium?: Promise<Browser>;
  private firefox?: Promise<Firefox>;

  /** Opens `url`, a path or a file URL, in a new tab without network access. */
  async open(url: string, browserName?: "chromium", screenName?: ScreenName): Promise<Tab<Page>>;
  async open(url: string, browserName: BrowserName, screenName?: ScreenName): Promise<Tab>;
  async open(
    url: string,
    browserName: BrowserName = "chromium",
    screenName: ScreenName = "laptop",
  ): Promise<Tab> {
    const isChromium = browserName === "chromium";
    const page = await (isChromium
      ? this.createChromiumPage(screenName)
      : this.createFirefoxPage(screenName));
    // The two libraries name these events, and the methods of their arguments, identically.
    const errors = collectErrors(page as Page);
    await page.goto(url.startsWith("file:") ? url : pathToFileURL(url).href);
    return { page, errors, close: () => page.close() };
  }

  async close(): Promise<void> {
    await (await this.chromium)?.close();
    await (await this.firefox)?.close();
  }

  private async createChromiumPage(screenName: ScreenName): Promise<Page> {
    this.chromium ??= chromium.launch({
      executablePath: findExecutable("chromium"),
      args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"],
    });
    return (await this.chromium).newPage({ offline: true, ...SCREENS[screenName] });
  }

  private async createFirefoxPage(screenName: ScreenName): Promise<FirefoxPage> {
    this.firefox ??= puppeteer.launch({
      browser: "firefox",
      executablePath: findExecutable("firefox"),
      extraPrefsFirefox: { "network.dns.disabled": true },
    });
    const page = await (await this.firefox).newPage();
    await page.setViewport(SCREENS[screenName].viewport);
    await page.setOfflineMode(true);
    return page;
  }
}

function collectErrors(page: Page): string[] {
  const errors: string[] = [];
  page.on("console", (message) => {
    if (message.type() === "error") errors.push(`console error: ${message.text()}`);
  });
  page.on("pageerror", (error) => errors.push(`uncaught: ${error.message}`));
  page.on("dialog", (dialog) => {
    errors.push(`dialog: ${dialog.message()}`);
    void dialog.dismiss();
  });
  page.on("request", (request) => {
    if (!/^(file|blob|data):/.test(request.url())) errors.push(`request: ${request.url()}`);
  });
  return errors;
}

function findExecutable(browserName: BrowserName): string {
  const variable = browserName.toUpperCase();
  const directories = (process.env["PATH"] ?? "").split(delimiter);
  const candidates = EXECUTABLE_NAMES[browserName].flatMap((name) =>
    directories.map((directory) => join(directory, name)),
  );
  const path = process.env[variable] ?? candidates.find((candidate) => existsSync(candidate));
  if (path !== undefined) return path;
  throw new Error(`found no ${browserName} on PATH: install it, or set ${variable} to its path`);
}
