import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createTempDirectory, formatSolverModule, runCommand, STAR } from "@steiner12/test-support";
import { expect, test } from "vitest";

test("cuts the optimum of tails into comets, and draws them", async () => {
  const { stdout: input } = await runCommand(["generate", "tails:blocks=6"]);
  const cwd = createTempDirectory();
  const { stdout } = await runCommand(["decompose", "-", "--json", "--draw", "a.svg"], {
    cwd,
    input,
  });
  expect(JSON.parse(stdout)).toMatchObject({
    cost: 41,
    optimal: true,
    components: [{ a: 1, b: 3, count: 6 }],
    bridges: 5,
    excessCost: 0,
  });
  const drawing = readFileSync(join(cwd, "a.svg"), "utf8");
  expect(drawing.match(/\(\(1,3\)-comet, saves 2\)/g)).toHaveLength(6 * 6);
  expect(drawing).toContain(">Bridge step, saves 1<");
});

test("accounts for the cost of any solver's tree", async () => {
  const cwd = createTempDirectory({
    "a.txt": "a x\nb x\nc x\nx y\nc d\n",
    "mine.mjs": formatSolverModule("return { steinerNodes: instance.isTerminal.keys() };"),
  });
  const commandLine = "decompose a.txt --terminals a,b,c,d --solver ./mine.mjs";
  const { stdout } = await runCommand(commandLine.split(" "), { cwd });
  expect(stdout).toContain("cost 5, not proven optimal");
  expect(stdout).toMatch(
    /3-star +1 +1 +1\n +edge between terminals +1 +1 +1\n +unnecessary non-terminals +-1\n/,
  );
  expect(stdout).toContain("Non-edges alone cost 6, so the tree saves 1.");
});

test("rejects a drawing in another format", async () => {
  const result = await runCommand(["decompose", "-", "--draw", "a.png"], { input: STAR });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("must be .svg") });
});
