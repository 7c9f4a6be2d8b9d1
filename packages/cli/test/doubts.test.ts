import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createTempDirectory, runCommand } from "@steiner12/test-support";
import { expect, test } from "vitest";

const FILES = { "a.csv": "cy,hub\ned,Hub\ncy,di\n", "a.sol": "VALUE 2\ncy ed\n" };
const DOUBT = /doubt.*Hub.* and .*hub.* are two nodes/;

test.each([
  "solve a.csv",
  "solve a.csv --json",
  "bound a.csv",
  "bound a.csv --json",
  "verify a.csv a.sol",
  "verify a.csv a.sol --json",
  "convert a.csv --out a.gr",
])("%s prints a doubt with its result", async (line) => {
  const cwd = createTempDirectory(FILES);
  const args = `${line} --terminals cy,ed`.split(" ");
  expect((await runCommand(args, { cwd })).stdout).toMatch(DOUBT);
});

test("convert keeps a doubt as the remark of an STP file", async () => {
  const cwd = createTempDirectory(FILES);
  await runCommand("convert a.csv --terminals cy,ed --out a.stp".split(" "), { cwd });
  expect(readFileSync(join(cwd, "a.stp"), "utf8")).toMatch(DOUBT);
  expect((await runCommand(["solve", "a.stp"], { cwd })).status).toBe(0);
});
