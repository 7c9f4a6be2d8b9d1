import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { packageRoot } from "@steiner12/runner/package-root";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { copyCheckout, readProjectFile, userEnvironment } from "../checkout.ts";
import { findUnprintedLines } from "../shown-output.ts";

const docs = readdirSync(join(packageRoot, "docs")).filter((file) => file.endsWith(".md"));
const pages = ["README.md", "CHANGELOG.md", ...docs.map((file) => `docs/${file}`)];
const stripCodeBlocks = (text) => text.replace(/^```[\s\S]*?^```/gm, "");

function listAnchors(page) {
  const headings = stripCodeBlocks(readProjectFile(page)).matchAll(/^#+ (.*)$/gm);
  return [...headings].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

test.each(pages)("the links of %s resolve", (page) => {
  const links = [
    ...stripCodeBlocks(readProjectFile(page)).matchAll(/(?:\]\(|src=")(?!https?:)([^)"]+)/g),
  ].map(([, link]) => link);
  const brokenLinks = links.filter((link) => {
    const [path, anchor] = link.split("#");
    const target = path === "" ? page : join(dirname(page), path);
    return (
      !existsSync(join(packageRoot, target)) || (anchor && !listAnchors(target).includes(anchor))
    );
  });
  expect(brokenLinks).toEqual([]);
});

test("the README lists every page", () => {
  expect(docs.filter((file) => !readProjectFile("README.md").includes(`(docs/${file})`))).toEqual(
    [],
  );
});

test("the page of commands lists every command", () => {
  const help = String(execFileSync(process.execPath, [join(packageRoot, "dist/cli.js"), "--help"]));
  const commands = help.match(/(?<=^  )[a-z]+(?= \[options\])/gm);
  const listedCommands = readProjectFile("docs/commands.md").match(/(?<=^\| \[`)[a-z]+/gm);
  expect(new Set(listedCommands)).toEqual(new Set(commands));
});

describe("in a fresh copy of the checkout, the examples of", () => {
  const checkout = mkdtempSync(join(tmpdir(), "steiner12-docs-"));
  afterAll(() => rmSync(checkout, { recursive: true, force: true }));
  beforeAll(() => copyCheckout(checkout));

  // A block fenced "sh no-run" is slow or needs other machines. The tutorial has its own check.
  const scripts = pages
    .filter((page) => page !== "docs/new-heuristic.md")
    .map((page) => [
      page,
      [...readProjectFile(page).matchAll(/^```sh\n([\s\S]*?)^```/gm)]
        .map(([, block]) => block)
        .join(""),
    ])
    .filter(([, script]) => script !== "");

  test.each(scripts)("%s run, and print what the page shows", (page, script) => {
    rmSync(join(checkout, "scratch"), { recursive: true, force: true });
    const result = spawnSync("bash", ["-euxo", "pipefail", "-c", script], {
      cwd: checkout,
      env: userEnvironment,
      encoding: "utf8",
    });
    expect(result.status, result.stdout + result.stderr).toBe(0);
    expect(findUnprintedLines(readProjectFile(page), result.stdout + result.stderr)).toEqual([]);
  });
});

test("a figure on a page that its command does not print would be caught", () => {
  const page = "```text checked\nmst   1.6471\nexact 1.0000\n```\n";
  expect(findUnprintedLines(page, "mst 1.6472\nexact 1.0000\n")).toEqual(["mst   1.6471"]);
});
