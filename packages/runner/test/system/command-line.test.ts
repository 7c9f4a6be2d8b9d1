import { execSync } from "node:child_process";
import { tmpdir } from "node:os";
import { expect, test } from "vitest";
import { formatCommandLine, formatCliCommand } from "../../src/system/index.ts";

test("this system's shell reads back the words of a command line", () => {
  const words = ["a b", "it's", 'say "hi"', "x:k=1,d=2", "a&b|c", "C:\\my files\\", "", "*", "Zoë"];
  if (process.platform !== "win32") words.push("$HOME", "`id`", "=ls", "~", "two\nlines");
  const line = formatCommandLine(["node", "-p", "JSON.stringify(process.argv.slice(1))", ...words]);
  expect(JSON.parse(execSync(line, { encoding: "utf8" }))).toEqual(words);
});

test("on Windows a word is quoted so that PowerShell neither splits nor expands it", () => {
  expect(formatCommandLine(["solve", "a,b", "it's $5"], "win32")).toBe(`solve "a,b" 'it''s $5'`);
});

test("a command of steiner12 runs in any directory", () => {
  const line = formatCliCommand("generate", "gnm:nodes=9,degree=2");
  expect(execSync(line, { cwd: tmpdir(), encoding: "utf8" })).toContain("Nodes 9");
});
