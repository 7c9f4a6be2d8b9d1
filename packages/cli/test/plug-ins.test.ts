import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import {
  createTempDirectory,
  formatPace,
  formatSolverModule,
  runCommand,
  skipOnWindows,
  STAR,
  startCommand,
} from "@steiner12/test-support";
import { expect, test } from "vitest";

const SOLVE_ARGS = ["solve", "a.gr", "--solver", "./s.mjs", "--json"];
const solveWithPlugIn = (code: string) => ({
  cwd: createTempDirectory({ "a.gr": STAR, "s.mjs": code }),
});

test("what a plug-in prints, leaves running or claims does not reach the result", async () => {
  const code = `console.log("loading"); ${formatSolverModule(`console.log("solving");
    setInterval(() => {}, 1000);
    return { steinerNodes: [], cost: 1, lowerBound: 6 };`)}`;
  const { status, stdout, stderr } = await runCommand(SOLVE_ARGS, solveWithPlugIn(code));
  expect(JSON.parse(stdout)).toMatchObject({ solver: "./s.mjs", cost: 6, optimal: false });
  expect(stderr).toMatch(/^loading\nsolving\n/);
  expect(status).toBe(0);
});

test.each([
  ["throw new Error('boom')", /a.gr: the solver failed: boom \(at .*s\.mjs:2\)\n$/],
  ["return { edges: [[0, 1]] }", /its answer is invalid: terminal 2 is not joined/],
  ["process.exit(0)", /ended without an answer/],
  ["await new Promise(() => {})", /ended without an answer/],
])("a plug-in that does %s gets a message and status 1", async (body, message) => {
  const { status, stdout, stderr } = await runCommand(
    SOLVE_ARGS,
    solveWithPlugIn(formatSolverModule(body)),
  );
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(message);
});

test("a plug-in that ignores the time limit is ended, and the next file is solved", async () => {
  const code = formatSolverModule("while (instance.nodeCount > 2); return { steinerNodes: [] };");
  const settings = { ...solveWithPlugIn(code), input: formatPace(2, "", [1, 2]) };
  const { status, stdout, stderr } = await runCommand(
    [...SOLVE_ARGS, "-", "--time-limit", "0.1"],
    settings,
  );
  expect(stderr).toContain("a.gr: the solver failed: it ignored the time limit");
  expect([status, JSON.parse(stdout).file]).toEqual([1, "-"]);
});

test("a program does not outlive a killed command", async () => {
  skipOnWindows("programs");
  const cwd = createTempDirectory({ "a.gr": STAR });
  const program = "exec:echo started >&2; while [ ! -e go ]; do sleep 0.05; done; touch survived";
  const command = startCommand(["solve", "a.gr", "--solver", program], { cwd });
  await command.waitForStderr("started");
  command.child.kill("SIGKILL");
  await command.finished;
  await setTimeout(300);
  writeFileSync(join(cwd, "go"), "");
  await setTimeout(300);
  expect(existsSync(join(cwd, "survived"))).toBe(false);
});
