import * as fs from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createTempDirectory, skipOnWindows } from "@steiner12/test-support";
import { expect, test } from "vitest";
import { writeFileAtomically } from "../src/index.ts";

async function createOldFile() {
  const directory = join(createTempDirectory(), "new", "nested");
  const path = join(directory, "a.txt");
  await writeFileAtomically(path, "old");
  return { directory, path };
}

test("a failed write leaves the old file intact, and no temporary file", async () => {
  const { directory, path } = await createOldFile();
  function* generateAndFail() {
    yield "half";
    throw new Error("failed");
  }
  await expect(writeFileAtomically(path, generateAndFail())).rejects.toThrow("failed");
  expect(fs.readFileSync(path, "utf8")).toBe("old");
  expect(fs.readdirSync(directory)).toEqual(["a.txt"]);
});

test("a write follows a symbolic link, and keeps the permissions", async () => {
  skipOnWindows("links");
  const { directory, path } = await createOldFile();
  const link = join(directory, "link");
  fs.chmodSync(path, 0o660);
  fs.symlinkSync(path, link);
  await writeFileAtomically(link, ["ne", "w"]);
  expect(fs.readFileSync(path, "utf8")).toBe("new");
  expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
  expect(fs.statSync(path).mode & 0o777).toBe(0o660);
});

test("a write replaces a file that another program has open briefly", async () => {
  const { path } = await createOldFile();
  const reader = fs.openSync(path, "r");
  await Promise.all([
    writeFileAtomically(path, "new"),
    sleep(100).then(() => fs.closeSync(reader)),
  ]);
  expect(fs.readFileSync(path, "utf8")).toBe("new");
});

test("a system error names the path", async () => {
  const write = writeFileAtomically(createTempDirectory(), "");
  await expect(write).rejects.toThrow(/cannot write .*is a directory/);
});
