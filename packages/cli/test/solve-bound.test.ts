import { execSync } from "node:child_process";
import { createTempDirectory, runCommand } from "@steiner12/test-support";
import { expect, test } from "vitest";

const generateInstance = async (family) => (await runCommand(["generate", family])).stdout;
const solveInput = async (input, ...flags) =>
  JSON.parse((await runCommand(["solve", "-", "--json", ...flags], { input })).stdout);

test("at 1,000 nodes the bound is within 2.5% of the tree, unless a flag turns it off", async () => {
  const input = await generateInstance("grid:nodes=1000");
  const [tightenedResult, countingOnly] = [
    await solveInput(input),
    await solveInput(input, "--no-bound"),
  ];
  expect(tightenedResult.cost / tightenedResult.lowerBound).toBeLessThan(1.025);
  expect(countingOnly.cost / countingOnly.lowerBound).toBeGreaterThan(1.1);
  expect(tightenedResult.edges).toEqual(countingOnly.edges);
});

test("where only counting is affordable it says so, and names `bound`", async () => {
  const input = await generateInstance("grid:nodes=50000");
  const hint = /only the counting bound was affordable: the command `bound` .* prove more\n/;
  expect((await runCommand(["solve", "-"], { input })).stdout).toMatch(hint);
  expect((await runCommand(["solve", "-", "--json"], { input })).stderr).toMatch(hint);
});

test("the `bound` command that solve recommends reads the same instance from any directory", async () => {
  const stp = await generateInstance("grid:nodes=50000");
  const findLines = (pattern) =>
    Array.from(stp.matchAll(pattern), ([, rest]) => `${rest}\n`).join("");
  const cwd = createTempDirectory({
    "a grid.txt": `title\n${findLines(/^E (\d+ \d+)/gm)}`,
    "terminals.txt": findLines(/^T (\d+)/gm),
  });
  const flags = ["--terminals", "terminals.txt", "--skip-lines", "1", "--no-header"];
  const { stdout } = await runCommand(["solve", "a grid.txt", ...flags], { cwd });
  const [, command] = /Run: (.*)/.exec(stdout);
  const extractSizes = (text) => /\d+ nodes, \d+ edges, \d+ terminals/.exec(text)[0];
  const rerunOutput = execSync(`${command} --time-limit 0.1`, { encoding: "utf8", stdio: "pipe" });
  expect(extractSizes(rerunOutput)).toBe(extractSizes(stdout));
});
