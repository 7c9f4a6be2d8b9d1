import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isRunning } from "@steiner12/runner/system";
import {
  createTempDirectory,
  runCommand,
  skipOnWindows,
  startCommand,
} from "@steiner12/test-support";
import { expect, test, vi } from "vitest";

const SWEEP_ARGS = ["sweep", "grid.yaml", "--out", "out", "--jobs", "1"];
const formatGrid = (solver) =>
  `instances: [{ family: gnm, nodes: 10, seeds: 60 }]\nsolvers: ${solver}`;

/** Logs each call, and hangs at seed 30 until there is a file named "go". */
const HANGING_SOLVER = `import fs from "node:fs";
export default { name: "hangs", solve(_, { seed }) {
  fs.appendFileSync("calls", seed + "\\n");
  if (seed === 30 && !fs.existsSync("go")) { console.log("stuck in " + process.pid); for (;;); }
  return { steinerNodes: [] };
} };`;

const readLines = (...path) =>
  readFileSync(join(...path), "utf8")
    .trimEnd()
    .split("\n");

test("rejects a second sweep, leaves no process after SIGKILL, and resumes at once", async () => {
  const cwd = createTempDirectory({
    "grid.yaml": formatGrid("./hangs.mjs"),
    "hangs.mjs": HANGING_SOLVER,
  });
  const first = startCommand(SWEEP_ARGS, { cwd });
  await first.waitForStderr("stuck in");
  expect(await runCommand(SWEEP_ARGS, { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("another sweep is writing it"),
  });

  first.child.kill("SIGKILL");
  const [, pid] = /stuck in (\d+)/.exec((await first.finished).stderr);
  await vi.waitFor(() => expect(isRunning(Number(pid))).toBe(false), { timeout: 30_000 });

  writeFileSync(join(cwd, "go"), "");
  expect(await runCommand(SWEEP_ARGS, { cwd })).toMatchObject({ status: 0 });
  expect(readLines(cwd, "out/runs.csv")).toHaveLength(61);
  // The runs before seed 30 were stored, and are not repeated.
  const calls = readLines(cwd, "calls");
  expect(calls.slice(calls.indexOf("30")).filter((seed) => Number(seed) < 30)).toEqual([]);
  expect(existsSync(join(cwd, "out/report.html"))).toBe(true);
});

test("says when it cannot write, resumes, and exits with 1 for a failed run", async () => {
  skipOnWindows("shell");
  const throwingSolver = `export default { name: "t", solve() { throw new Error("oops"); } };`;
  const cwd = createTempDirectory({
    "grid.yaml": formatGrid("[mst, ./t.mjs]"),
    "t.mjs": throwingSolver,
  });
  const cli = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));
  // A limit on the size of files truncates a write, as a full disk does.
  const limitedArgs = ["-c", 'ulimit -f 16; exec "$@"', "sh", process.execPath, cli, ...SWEEP_ARGS];
  expect(spawnSync("sh", limitedArgs, { cwd, encoding: "utf8" })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/cannot write .*journal.jsonl.*Finished runs are kept/),
  });
  expect(statSync(join(cwd, "out/journal.jsonl")).size).toBeGreaterThan(0);

  expect(await runCommand(SWEEP_ARGS, { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Failed runs: 60"),
  });
  expect(readLines(cwd, "out/runs.csv")).toHaveLength(121);
  expect(readLines(cwd, "out/journal.jsonl")).toHaveLength(240);
});

test("compare exits with 1 for a regression, and 2 for a directory without runs", async () => {
  const formatRuns = (cost) => `instance,family,solver,status,cost\na,file,mst,ok,${cost}\n`;
  const cwd = createTempDirectory({
    "base/runs.csv": formatRuns(5),
    "new/runs.csv": formatRuns(6),
  });
  expect(await runCommand(["compare", "base", "new", "--markdown"], { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("- mst on a: 5 → 6"),
  });
  expect((await runCommand(["compare", "new", "base"], { cwd })).status).toBe(0);
  expect((await runCommand(["compare", "base", "."], { cwd })).status).toBe(2);
});

test.each(["0/2", "3/2", "2"])("rejects --shard %s", async (shard) => {
  expect(await runCommand([...SWEEP_ARGS, "--shard", shard])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("I from 1 to N"),
  });
});
