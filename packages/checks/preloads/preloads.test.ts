// These tests run on Linux, with scripts that make Node behave as it is documented to on macOS and
// Windows. They catch those known differences, and are no substitute for a run on either system.
import { execFileSync, spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createTempDirectory, runCommand } from "@steiner12/test-support";
import { expect, test } from "vitest";
import { copyCheckout } from "../checkout.ts";
import { FILES, readRows, testMainCommands } from "../main-commands.ts";

/** Both preloads, and a temporary directory that is a symbolic link, as on macOS. */
function createSimulatedEnvironment() {
  const preloads = ["as-on-macos.cjs", "as-on-windows.cjs"].map((name) =>
    JSON.stringify(fileURLToPath(new URL(`fixtures/${name}`, import.meta.url))),
  );
  const link = join(createTempDirectory(), "link");
  symlinkSync(createTempDirectory(), link);
  return { NODE_OPTIONS: preloads.map((file) => `--require ${file}`).join(" "), TMPDIR: link };
}

const runWithPreloads = (args, cwd) => runCommand(args, { cwd, env: createSimulatedEnvironment() });

test("the preloads impose what they claim to", () => {
  const script = `
    try { fs.ftruncateSync(fs.openSync("log", "a"), 0); } catch (error) { console.log(error.code); }
    child_process.execSync("mkfifo pipe");
    const fd = fs.openSync("pipe", fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    fs.writeFileSync("pipe", "data");
    const reader = new net.Socket({ fd, writable: false });
    reader.on("end", () => console.log("end")).on("data", () => setTimeout(process.exit, 300));`;
  const runScript = (env) =>
    spawnSync(process.execPath, ["-e", script], {
      cwd: createTempDirectory(),
      env,
      encoding: "utf8",
    }).stdout;
  expect(runScript(process.env)).toBe("end\n");
  expect(runScript({ ...process.env, ...createSimulatedEnvironment() })).toBe("EPERM\n");
});

testMainCommands(runWithPreloads);

test.each([
  ["opens its streams by name", "exec:grep -q Nodes /dev/stdin && sh answer.sh > /dev/stdout", []],
  ["is an executable file", "./answer.sh", []],
  // If the end of its answer went unnoticed, the run would last for the whole grace period.
  ["answers on SIGTERM", "exec:sh late.sh", ["--time-limit", "1", "--grace", "1000"]],
])("a program that %s gives its tree", async (_, solver, flags) => {
  const cwd = createTempDirectory({
    ...FILES,
    "answer.sh": `#!/bin/sh\nprintf '1 2\\n2 3\\n3 4\\n'`,
    "late.sh": "trap 'sleep 0.2; sh answer.sh; exit' TERM; sleep 1000 & wait",
  });
  const args = ["solve", "my data/star.gr", "--json", "--solver", solver, ...flags];
  const { stdout, stderr } = await runWithPreloads(args, cwd);
  expect(stdout, stderr).toContain('"cost":6');
});

test("a sweep's programs end when they exit, and not at the time limit", async () => {
  const cwd = createTempDirectory(FILES);
  await runWithPreloads(["sweep", "programs.yaml", "--jobs", "1", "--out", "out"], cwd);
  const runStatuses = readRows(cwd, "out").map((row) => [row.status, row.stopped_early]);
  expect(runStatuses).toEqual(Array.from({ length: 4 }, () => ["ok", ""]));
});

test("a clone made with core.autocrlf=true has the same bytes as any other", () => {
  const cwd = createTempDirectory();
  copyCheckout(join(cwd, "original"));
  const runGit = (...args) =>
    execFileSync("git", args, { cwd: join(cwd, "original"), stdio: "pipe" });
  runGit("init");
  runGit("add", "--all");
  runGit("-c", "core.autocrlf=true", "checkout-index", "--all", "--prefix=../converted/");
  const diff = ["-rq", "--exclude=.git", "original", "converted"];
  expect(spawnSync("diff", diff, { cwd, encoding: "utf8" })).toMatchObject({
    stdout: "",
    status: 0,
  });
});
