import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { createTempDirectory, skipOnWindows } from "@steiner12/test-support";
import { describe, expect, test } from "vitest";
import { OutputDirectory } from "../src/index.ts";
import { RECORD_FILE } from "../src/record.ts";

const PATTERNS = { ".": /\.md$/, plots: /\.svg$/ };

function createDirectory(files = {}) {
  const path = createTempDirectory(files);
  return {
    path,
    open: () => new OutputDirectory(path),
    read: (name) => fs.readFileSync(join(path, name), "utf8"),
    write: (name, text) => fs.writeFileSync(join(path, name), text),
    list: () => fs.readdirSync(path).filter((name) => !name.startsWith(".")),
  };
}

const toFiles = (texts) => Object.entries(texts).map(([name, content]) => ({ name, content }));

test("replaces and deletes recorded files, and keeps foreign and changed ones", async () => {
  const { open, read, write, list } = createDirectory({ "mine.md": "mine" });
  await open().replaceFiles(toFiles({ "a.md": "1", "b.md": "1", "c.md": "1" }), PATTERNS);
  write("c.md", "edited");
  await open().replaceFiles(toFiles({ "a.md": "2" }), PATTERNS);
  expect(list().map((name) => `${name} ${read(name)}`)).toEqual([
    "a.md 2",
    "c.md edited",
    "mine.md mine",
  ]);
});

test("a conflict names every file, and touches nothing", async () => {
  const { open, read, write, list } = createDirectory({ "mine.md": "mine" });
  await open().replaceFiles(toFiles({ "a.md": "1", "b.md": "1", "stale.md": "1" }), PATTERNS);
  write("b.md", "2");
  const replacement = open().replaceFiles(
    toFiles({ "a.md": "3", "b.md": "3", "mine.md": "3" }),
    PATTERNS,
  );
  await expect(replacement).rejects.toThrow(/b\.md was changed.*\n.*mine\.md is not recorded/);
  expect(list().map(read)).toEqual(["1", "2", "mine", "1"]);
});

test("a file that is changed during the work is not overwritten", async () => {
  const { open, read, write } = createDirectory();
  const directory = open();
  await directory.writeFile("a.md", "1");
  await directory.assertWritable(["a.md"]);
  write("a.md", "edited");
  await expect(directory.writeFile("a.md", "2")).rejects.toThrow("was changed");
  expect(read("a.md")).toBe("edited");
});

test("a directory or a symbolic link in the way is a conflict", async () => {
  skipOnWindows("links");
  const { path, open } = createDirectory({ "a.md/file": "", plots: "" });
  fs.symlinkSync("missing", join(path, "b.md"));
  await expect(open().assertWritable(["a.md"])).rejects.toThrow("a.md is not recorded");
  await expect(open().assertWritable(["b.md"])).rejects.toThrow("b.md is not recorded");
  await expect(open().assertWritable(["plots/a.svg"])).rejects.toThrow("plots is not a directory");
});

test("a kill before the rename, or a truncated record line, causes no conflict", async () => {
  const { path, open, read, write } = createDirectory();
  await open().writeFile("a.md", "1");
  for (const content of ["2", "3"]) {
    await open().writeFile("a.md", content);
    write("a.md", "1");
    fs.appendFileSync(join(path, RECORD_FILE), '\n{"formatVersion":1,"na');
  }
  await open().writeFile("a.md", "4");
  await open().writeFile("a.md", "5");
  expect(read("a.md")).toBe("5");
});

test("compaction keeps the record short and valid", async () => {
  const { open, read, write } = createDirectory();
  await open().writeFile("a.md", "1");
  write(RECORD_FILE, read(RECORD_FILE).repeat(200));
  await open().writeFile("b.md", "1");
  expect(read(RECORD_FILE).trim().split("\n")).toHaveLength(2);
  await expect(open().assertWritable(["a.md", "b.md"])).resolves.toBeUndefined();
});

test("readIfCurrent needs the same inputHash and an unchanged file", async () => {
  const { open, write } = createDirectory();
  await open().writeFile("a.md", "1", "x");
  expect(String(await open().readIfCurrent("a.md", "x"))).toBe("1");
  expect(await open().readIfCurrent("a.md", "y")).toBeUndefined();
  write("a.md", "2");
  expect(await open().readIfCurrent("a.md", "x")).toBeUndefined();
});

describe("a file of an earlier release", () => {
  const signedText =
    "table\n% Written by steiner12 as summary.tex, and replaced by the next report.\n";
  const unsignedText = "- No claimed ratio is broken.\n- 4 runs: 0 time-outs, 0 errors.\n";
  const ratios =
    "family,parameters,nodes,solver,claimed_ratio,runs,proven,mean_ratio,worst_ratio,x\n";
  const supplement = { "check-all.mjs": "", "optima.csv": "name,optimum\n1-a,5\n" };

  test.each([
    ["summary.tex", signedText, {}, true],
    ["summary.tex", `${signedText}my note\n`, {}, false],
    ["versus.tex", signedText, {}, false],
    ["summary.md", unsignedText, { "runs.csv": "" }, true],
    ["summary.md", unsignedText, {}, false],
    ["summary.md", "mine", { "runs.csv": "" }, false],
    ["ratios.csv", ratios, { "manifest.json": "" }, true],
    ["ratios.csv", ratios, {}, false],
    ["ratios.csv", "a,b\n", { "manifest.json": "" }, false],
    ["instances/1-a.stp", "", supplement, true],
    ["instances/2024-mine.stp", "", supplement, false],
    ["a.block.stp", 'Name "hunt"\nRemark "mst on a block: cost 8"', {}, true],
  ])("%s with %j beside %j is deleted: %s", async (name, text, otherFiles, isDeleted) => {
    const { path, open } = createDirectory({ ...otherFiles, [name]: text });
    await open().removeFiles([name]);
    expect(fs.existsSync(join(path, name))).toBe(!isDeleted);
  });
});

describe("a committed directory", () => {
  const FILES = { ".steiner12-committed": "", "a.md": "committed" };
  const hasGit = spawnSync("git", ["--version"]).status === 0;

  test.skipIf(!hasGit)(
    "accepts what git checked out, and rejects an uncommitted edit",
    async () => {
      const { path, open, write } = createDirectory(FILES);
      const commitFiles = () => {
        const identity = [
          "-c",
          "user.name=test",
          "-c",
          "user.email=test@example.org",
          "-c",
          "commit.gpgsign=false",
        ];
        for (const args of [
          ["init"],
          ["add", ...Object.keys(FILES)],
          [...identity, "commit", "-m", "x"],
        ]) {
          expect(spawnSync("git", args, { cwd: path }).status).toBe(0);
        }
      };
      commitFiles();
      await open().writeFile("a.md", "written");
      write("a.md", "pulled");
      await expect(open().assertWritable(["a.md"])).rejects.toThrow("was changed");
      commitFiles();
      await open().writeFile("a.md", "written again");
      write("b.md", "untracked");
      await expect(open().assertWritable(["b.md"])).rejects.toThrow("is not recorded");
    },
  );

  test("outside a repository accepts the files that came with the sources", async () => {
    const { open, write } = createDirectory(FILES);
    await open().writeFile("a.md", "written");
    write("a.md", "edited");
    await expect(open().assertWritable(["a.md"])).rejects.toThrow("was changed");
  });
});
