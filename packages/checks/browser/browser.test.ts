import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { createTempDirectory } from "@steiner12/test-support";
import { expect, onTestFinished, test } from "vitest";
import { BROWSERS, openPage } from "./open-page.ts";

test.each(BROWSERS)("%s reports errors, dialogs and requests", async (browser) => {
  const server = createServer((_, response) => response.end()).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const html = `<img src="${url}"><script>console.error("a"); alert("b"); throw Error("c")</script>`;

  const { errors } = await openPage(join(createTempDirectory({ "page.html": html }), "page.html"), {
    browser,
  });
  await expect
    .poll(() => errors)
    .toEqual(
      expect.arrayContaining([
        "console error: a",
        "dialog: b",
        expect.stringMatching(/^uncaught: .*c$/),
        `request: ${url}`,
      ]),
    );
});
