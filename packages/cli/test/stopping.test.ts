import {
  createTempDirectory,
  formatSolverModule,
  runCommand,
  skipOnWindows,
  STAR,
  startCommand,
} from "@steiner12/test-support";
import { beforeAll, expect, test } from "vitest";
import { generateInstance } from "@steiner12/experiments/generators";
import { paceText } from "@steiner12/formats";

/** This instance is far too hard to prove, so a run on it goes on until it is stopped. */
let hardInstance = "";
beforeAll(() => {
  hardInstance = [
    ...paceText(generateInstance({ name: "cover", options: { nodes: 6000 } }, 1).instance),
  ].join("");
});

test.each(["SIGINT", "SIGTERM"] as const)("on %s exact prints its tree and bound", async (name) => {
  skipOnWindows("signals");
  const runningCommand = startCommand(["solve", "-", "--solver", "exact", "--json"], {
    input: hardInstance,
  });
  await runningCommand.waitForStderr("standard input: ");
  runningCommand.child.kill(name);
  const { status, stdout } = await runningCommand.finished;
  const { cost, lowerBound, optimal, stoppedEarly } = JSON.parse(stdout);
  expect([status, optimal, typeof stoppedEarly]).toEqual([0, false, "string"]);
  expect(lowerBound).toBeLessThan(cost);
  const cwd = createTempDirectory({ "a.gr": hardInstance });
  expect((await runCommand(["verify", "a.gr", "-"], { cwd, input: stdout })).status).toBe(0);
});

test("at the time limit the text output reports that the run stopped early", async () => {
  const args = ["solve", "-", "--solver", "exact", "--time-limit", "0.05"];
  const { status, stdout } = await runCommand(args, { input: hardInstance });
  expect(stdout).toMatch(/stopped early +at the time limit[^]*not proven/);
  expect(status).toBe(0);
});

test("an interrupt keeps the current result, and names the files left undone", async () => {
  skipOnWindows("signals");
  const body = `console.log("ready"); while (!context.shouldStop()); return { steinerNodes: [] };`;
  const cwd = createTempDirectory({
    "a.gr": STAR,
    "b.gr": STAR,
    "s.mjs": formatSolverModule(body),
  });
  const runningCommand = startCommand(["solve", "a.gr", "b.gr", "--solver", "./s.mjs", "--json"], {
    cwd,
  });
  await runningCommand.waitForStderr("ready");
  runningCommand.child.kill("SIGINT");
  const { status, stdout, stderr } = await runningCommand.finished;
  expect(JSON.parse(stdout)).toMatchObject({ file: "a.gr", stoppedEarly: "the search" });
  expect(stderr).toContain("interrupted before b.gr");
  expect(status).toBe(130);
});

test("bound proves a bound alone, and reports if it stopped early", async () => {
  const cwd = createTempDirectory({ "a.gr": STAR, "hard.gr": hardInstance });
  expect((await runCommand(["bound", "a.gr"], { cwd })).stdout).toMatch(/lower bound +5, proven/);
  const { stdout } = await runCommand(["bound", "hard.gr", "--time-limit", "0.001", "--json"], {
    cwd,
  });
  expect(JSON.parse(stdout)).toMatchObject({ file: "hard.gr", stoppedEarly: "the bound" });
  expect(JSON.parse(stdout).lowerBound).toBeGreaterThan(2000);
});
