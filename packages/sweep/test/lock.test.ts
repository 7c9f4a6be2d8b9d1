import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { createTempDirectory } from "@steiner12/test-support";
import lockfile from "proper-lockfile";
import { expect, test, vi } from "vitest";
import { lockDirectory } from "../src/lock.ts";

const getOwnerFileName = (pid, host = hostname()) => `.lock-${pid}-${host}`;
const EXITED_PID = getOwnerFileName(spawnSync(process.execPath, ["--version"]).pid);
const RUNNING_PID = getOwnerFileName(process.ppid);

function createLockedDirectory(owners) {
  const directory = createTempDirectory();
  mkdirSync(join(directory, ".lock"));
  for (const name of owners) writeFileSync(join(directory, name), "");
  return directory;
}

test.each([
  ["whose holder was killed", [EXITED_PID]],
  ["that names no holder", []],
])("a lock %s is taken over, and nothing is left of it", async (_, owners) => {
  const directory = createLockedDirectory(owners);
  await (await lockDirectory(directory)).release();
  expect(readdirSync(directory)).toEqual([]);
});

test.each([
  ["whose holder runs", [RUNNING_PID], `process ${process.ppid} on`],
  [
    "that a killed process also asked for",
    [RUNNING_PID, EXITED_PID],
    `it (process ${process.ppid} on`,
  ],
  ["held on another machine", [getOwnerFileName(1, "elsewhere")], "process 1 on elsewhere"],
])("a lock %s is rejected, and left as it was", async (_, owners, message) => {
  const directory = createLockedDirectory(owners);
  await expect(lockDirectory(directory)).rejects.toThrow(message);
  expect(readdirSync(directory).sort()).toEqual([".lock", ...owners].sort());
});

test("a process has named itself by the time that it asks for the lock", async () => {
  const directory = createTempDirectory();
  const { lock } = lockfile;
  let filesAtLockTime;
  vi.spyOn(lockfile, "lock").mockImplementationOnce((...args) => {
    filesAtLockTime = readdirSync(directory);
    return lock(...args);
  });
  await (await lockDirectory(directory)).release();
  expect(filesAtLockTime).toEqual([getOwnerFileName(process.pid)]);
});

test("a process cannot take its own lock a second time", async () => {
  const directory = createTempDirectory();
  const lock = await lockDirectory(directory);
  await expect(lockDirectory(directory)).rejects.toThrow("another sweep is writing it");
  expect(readdirSync(directory).sort()).toEqual([".lock", getOwnerFileName(process.pid)]);
  await lock.release();
});
