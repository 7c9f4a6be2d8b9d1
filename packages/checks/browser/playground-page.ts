// A page object for the playground, as the built command writes it. It uses only methods that the drivers
// of both browsers have, except where a method says otherwise.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageRoot } from "@steiner12/runner/package-root";
import { afterAll, assert, expect, onTestFinished, vi } from "vitest";
import { openPage } from "./open-page.ts";

const WAIT_OPTIONS = { timeout: 60_000, interval: 20 };

const directory = mkdtempSync(join(tmpdir(), "steiner12-"));
afterAll(() => rmSync(directory, { recursive: true }));

export function runCli(...args) {
  const cliPath = join(packageRoot, "dist/cli.js");
  return execFileSync(process.execPath, [cliPath, ...args], {
    cwd: directory,
    encoding: "utf8",
    stdio: "pipe",
  });
}

export function getPath(name) {
  return join(directory, name);
}

export function writeFile(name, text) {
  writeFileSync(getPath(name), text);
  return getPath(name);
}

runCli("playground", "--out", "playground.html");

/** Opens a page, and chooses `example`. The test fails if the page logs an error or makes a request. */
export async function openPlayground({
  url = getPath("playground.html"),
  example,
  ...options
} = {}) {
  const { page, errors } = await openPage(url, { screen: "projector", ...options });
  onTestFinished(() => expect(errors).toEqual([]));
  const playground = new PlaygroundPage(page);
  if (example !== undefined) await playground.chooseOption("example", example);
  return playground;
}

class PlaygroundPage {
  constructor(page) {
    this.page = page;
  }

  getText(id) {
    return this.page.$eval(`#${id}`, (element) => element.textContent);
  }

  waitForText(id, pattern) {
    return vi.waitFor(async () => assert.match(await this.getText(id), pattern), WAIT_OPTIONS);
  }

  countElements(kind, pane = "run") {
    return this.page.$$eval(`#${pane} [data-look="${kind}"]`, (elements) => elements.length);
  }

  getAddress() {
    return this.page.evaluate(() => location.href);
  }

  getFocusedLabel() {
    return this.page.evaluate(() => document.activeElement.ariaLabel);
  }

  /** Scrolls to the visible button or handle with this accessible name, and returns its centre. */
  findButton(name) {
    return this.page.$$eval(
      "button, [role=button], summary",
      (buttons, expectedName) => {
        const button = buttons.find(
          (element) =>
            (element.ariaLabel ?? element.textContent.trim()) === expectedName &&
            element.checkVisibility(),
        );
        if (button === undefined) throw new Error(`the page shows no button "${expectedName}"`);
        button.scrollIntoView({ block: "nearest" });
        const { x, y, width, height } = button.getBoundingClientRect();
        return [x + width / 2, y + height / 2];
      },
      name,
    );
  }

  /** Converts a position relative to the run's canvas into one relative to the viewport. */
  async toViewport([x, y]) {
    const { left, top } = await this.getBounds("run-canvas");
    return [left + x, top + y];
  }

  getBounds(id) {
    return this.page.$eval(`#${id}`, (element) => element.getBoundingClientRect().toJSON());
  }

  async clickButtons(...names) {
    for (const name of names) await this.page.mouse.click(...(await this.findButton(name)));
  }

  async dragButton(name, target) {
    const { mouse } = this.page;
    await mouse.move(...(await this.findButton(name)));
    await mouse.down();
    await mouse.move(...target, { steps: 2 });
    await mouse.up();
  }

  /** Each of `chords` is a key, or keys joined by "+". */
  async pressKeys(...chords) {
    for (const keys of chords.map((chord) => chord.split("+"))) {
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.reverse()) await this.page.keyboard.up(key);
    }
  }

  chooseOption(id, valueOrText) {
    return this.page.$eval(
      `#${id}`,
      (menu, choice) => {
        [...menu.options].find(({ value, text }) => [value, text].includes(choice)).selected = true;
        menu.dispatchEvent(new Event("change"));
      },
      valueOrText,
    );
  }

  fillField(id, text) {
    return this.page.$eval(
      `#${id}`,
      (field, value) => {
        field.focus();
        field.value = value;
        field.dispatchEvent(new Event("input"));
      },
      text,
    );
  }

  /** Returns the run's cost and the optimum's, once the exact solver has finished. */
  async getCosts() {
    await this.page.waitForSelector('#best[aria-busy="false"]');
    const texts = [await this.getText("run-cost"), await this.getText("best-cost")];
    return texts.map((text) => Number(text.replace("cost ", "")));
  }

  /** Maps each node's name to its position relative to its canvas. */
  getPositions(pane = "run") {
    return this.page.$$eval(`#${pane} .picture rect[data-look]`, (nodes) =>
      Object.fromEntries(
        nodes.map((node) => {
          const [box, canvas] = [node, node.ownerSVGElement].map((element) =>
            element.getBoundingClientRect(),
          );
          const centre = [box.x + box.width / 2 - canvas.x, box.y + box.height / 2 - canvas.y];
          return [node.previousSibling.textContent, centre.map(Math.round)];
        }),
      ),
    );
  }

  /** Opens `text` through the dialog, and waits for the graph or an error. */
  async openText(text, terminals = "") {
    await this.clickButtons("Open…");
    await this.fillField("pasted", text);
    await this.fillField("terminals", terminals);
    await this.clickButtons("Open the text");
    await this.waitForLoad();
  }

  waitForLoad() {
    return this.waitForText("message", /^(?!Reading)/);
  }

  /** Chromium only. */
  async pasteText(text) {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate((content) => navigator.clipboard.writeText(content), text);
    await this.pressKeys("Control+v");
    await this.waitForLoad();
  }

  /** Chromium only. */
  async downloadFile(buttonName) {
    const [download] = await Promise.all([
      this.page.waitForEvent("download"),
      this.clickButtons(buttonName),
    ]);
    return readFileSync(await download.path(), "utf8");
  }
}
