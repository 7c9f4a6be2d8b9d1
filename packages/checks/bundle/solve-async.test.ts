import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "@steiner12/runner/package-root";
import { createTempDirectory } from "@steiner12/test-support";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { BROWSERS, openPage } from "../browser/open-page.ts";
import { readProjectFile } from "../checkout.ts";

const POLL_OPTIONS = { timeout: 60_000 };

/** Bundles the manual's web page, and returns its file. */
async function buildManualPage(head = "") {
  const [, html, script] = /```html\n([^]*?)<script type="module">([^]*?)<\/script>/.exec(
    readProjectFile("docs/library.md"),
  );
  const { outputFiles, warnings } = await build({
    stdin: { contents: script, resolveDir: packageRoot },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  expect(warnings).toEqual([]);
  const file = join(createTempDirectory(), "index.html");
  writeFileSync(
    file,
    `<meta charset="utf-8">${head}${html}<script type="module">${outputFiles[0].text}</script>`,
  );
  return file;
}

/** Opens `file` in Chromium as if it came from a server. It has no shared memory there either. */
async function openServedPage(file) {
  const tab = await openPage(join(createTempDirectory({ "empty.html": "" }), "empty.html"));
  await tab.page.route("http://page.test/", (route) => route.fulfill({ path: file }));
  await tab.page.goto("http://page.test/");
  return tab;
}

test.each([
  ...BROWSERS.map((browser) => [
    `from a file in ${browser}`,
    (file) => openPage(file, { browser }),
  ]),
  ["from a server", openServedPage],
])("%s, the manual's page shows progress, and its button stops exact", async (_, openFile) => {
  const { page } = await openFile(await buildManualPage());
  const readOutput = () => page.$eval("output", (output) => output.value);
  await expect.poll(readOutput, POLL_OPTIONS).toMatch(/^between \d+ and \d+$/);
  const reportedCost = Number((await readOutput()).split(" ").at(-1));
  await page.click("button");
  await expect.poll(readOutput, POLL_OPTIONS).toMatch(/^stopped at cost \d+$/);
  expect(Number((await readOutput()).split(" ").at(-1))).toBeLessThanOrEqual(reportedCost);
});

test.each(["connect-src", "worker-src"])(
  "a page whose %s forbids blobs gets an error, not a poor tree",
  async (directive) => {
    const policy = `<meta http-equiv="Content-Security-Policy" content="${directive} 'none'">`;
    const { errors } = await openServedPage(await buildManualPage(policy));
    await expect.poll(() => errors.join(), POLL_OPTIONS).toContain(`needs \`${directive} blob:\``);
  },
);
