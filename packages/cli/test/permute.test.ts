import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  createTempDirectory,
  formatPace,
  formatSolverModule,
  runCommand,
  STAR,
} from "@steiner12/test-support";
import { expect, test } from "vitest";

const SWAP = "--solver six-phase:phase5=swap";

function runLine(cwd, commandLine) {
  return runCommand(commandLine.split(" "), { cwd });
}

async function runJson(cwd, commandLine) {
  return JSON.parse((await runLine(cwd, `${commandLine} --json`)).stdout);
}

test("finds the cost 54 of swap from an easy numbering of crossed, for any number of jobs", async () => {
  const cwd = createTempDirectory({
    "a.stp": (await runCommand(["generate", "crossed:blocks=4"])).stdout,
  });
  await runLine(cwd, "permute a.stp --solver exact --count 1 --steps 0 --out easy.stp");
  const commandLine = `permute easy.stp ${SWAP} --count 20 --steps 1500`;
  const result = await runJson(cwd, `${commandLine} --jobs 1 --out worst.stp`);
  expect(result).toMatchObject({ optimum: 43, count: 20, minCost: 43, maxCost: 54, steps: 1500 });
  expect(result.inputCost).toBeLessThan(54);
  expect(result.histogram).not.toHaveProperty("54");
  expect(Object.values(result.histogram).reduce((sum, count) => sum + count)).toBe(20);
  expect(await runJson(cwd, `solve worst.stp ${SWAP}`)).toMatchObject({ cost: 54 });
  expect(await runJson(cwd, `${commandLine} --jobs 3`)).toEqual(result);
});

test("reports a module's broken claim, and its worst order by the input's names", async () => {
  const body = "return { steinerNodes: instance.isTerminal[0] ? instance.isTerminal.keys() : [] };";
  const cwd = createTempDirectory({
    "a.txt": "a x\nb x\nc x\n",
    "mine.mjs": formatSolverModule(body).replace("name:", "claimedRatio: 1.25, name:"),
  });
  const commandLine =
    "permute a.txt --terminals a,b,c --solver ./mine.mjs --count 400 --steps 0 --json";
  const { status, stdout, stderr } = await runLine(cwd, commandLine);
  const { histogram, worstOrder } = JSON.parse(stdout);
  // The centre is first in a quarter of the orders, with a standard deviation of 9.
  expect(Math.abs(histogram[4] - 100)).toBeLessThan(35);
  expect(worstOrder[0]).toBe("x");
  expect(status).toBe(1);
  expect(stderr).toContain("breaks its claimed ratio 5/4: cost 4 against a tree of cost 3");
});

test("saves the order on which a solver fails", async () => {
  const body = `if (!instance.isTerminal[0]) throw new Error("no terminal 0"); return { steinerNodes: [] };`;
  const cwd = createTempDirectory({ "a.gr": STAR, "mine.mjs": formatSolverModule(body) });
  const { status, stderr } = await runLine(cwd, "permute a.gr --solver ./mine.mjs --out b.gr");
  expect([status, stderr]).toEqual([1, expect.stringContaining("saved as b.gr: no terminal 0")]);
  expect(readFileSync(join(cwd, "b.gr"), "utf8")).toContain("T 2\nT 3\nT 4\nT 5\n");
});

test("an unproven optimum is null, and a time limit returns the orders so far", async () => {
  const { stdout } = await runCommand(["generate", "cover:nodes=3000"]);
  const cwd = createTempDirectory({ "a.stp": stdout });
  const limits = "--count 1000000 --time-limit 0.2 --optimum-time-limit 0.01";
  const result = await runJson(cwd, `permute a.stp --solver mst ${limits}`);
  expect(result.optimum).toBeNull();
  expect(result.count).toBeLessThan(1_000_000);
});

test("an instance without terminals has the ratio 1", async () => {
  const cwd = createTempDirectory({ "a.gr": formatPace(2, "1-2", [1]) });
  const { stdout } = await runLine(cwd, "permute a.gr --solver mst --count 3 --steps 3");
  expect(stdout).toContain("the highest cost is 0 (ratio 1.0000)");
});

test.each([
  ["--solver mst --out a.gr", "overwrite"],
  ["--solver mst --out a.png", "the extension must be"],
  ["--solver nobody", "unknown solver"],
])("permute %s is rejected", async (flags, message) => {
  const { status, stderr } = await runLine(
    createTempDirectory({ "a.gr": STAR }),
    `permute a.gr ${flags}`,
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
