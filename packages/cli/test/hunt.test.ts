import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  createTempDirectory,
  formatPace,
  runCommand,
  skipOnWindows,
  startCommand,
} from "@steiner12/test-support";
import { expect, test } from "vitest";

const TERMINALS_ONLY_BODY = "return { steinerNodes: [] };";

function runHunt(cwd, commandLine) {
  return runCommand(["hunt", ...commandLine.split(" ")], { cwd });
}

function createSolverDirectory(body, fields = "") {
  return createTempDirectory({
    "mine.mjs": `export default { name: "mine", ${fields} solve(instance, { random, options }) { ${body} } };`,
  });
}

async function solveForCost(cwd, file, solver) {
  const { stdout } = await runCommand(["solve", file, "--solver", solver, "--json"], { cwd });
  return JSON.parse(stdout).cost;
}

test("finds Rayward-Smith's worst case, and the same for any number of jobs", async () => {
  const cwd = createTempDirectory();
  const { status, stdout } = await runHunt(
    cwd,
    "--solver rayward-smith --seed 4 --steps 6000 --jobs 1",
  );
  expect(status).toBe(0);
  expect(stdout).toContain("Tried 6000 instances");
  expect(stdout).toContain("Minimal block: 3 nodes, 2 terminals, 2 edges");
  expect(stdout).toContain("Checked again from that file: 62/47");
  expect(await solveForCost(cwd, "hunt.stp", "rayward-smith")).toBe(62);
  expect(await solveForCost(cwd, "hunt.stp", "exact")).toBe(47);
  expect(stdout).toContain("cost/optimum is (4m − 2)/(3m − 1) → 4/3.\nThis is observed");
  expect(readFileSync(join(cwd, "hunt.svg"), "utf8")).toContain("An optimal tree");

  const family = /chain:block=.*blocks=256/.exec(stdout)[0];
  writeFileSync(join(cwd, "long.stp"), (await runCommand(["generate", family])).stdout);
  expect(await solveForCost(cwd, "long.stp", "rayward-smith")).toBe(4 * 256 - 2);

  // The second hunt must also preserve the files of the first.
  await runHunt(cwd, "--solver rayward-smith --seed 4 --steps 6000 --jobs 3");
  const readText = (file) => readFileSync(join(cwd, file), "utf8");
  for (const extension of ["stp", "svg", "block.stp", "block.svg"]) {
    expect(readText(`hunt-2.${extension}`)).toBe(readText(`hunt.${extension}`));
  }
});

test("starts from a file, finds its link, and never overwrites it", async () => {
  const { stdout: crossed } = await runCommand(["generate", "crossed:blocks=1"]);
  const cwd = createTempDirectory({ "a.stp": crossed });
  const commandLine = "--solver six-phase:phase5=swap --steps 1 --from a.stp";
  const { stdout } = await runHunt(cwd, commandLine);
  expect(stdout).toContain("Minimal block: 13 nodes");
  expect(stdout).toMatch(/4 +52 +54 +43 +1\.2558/);

  const rejection = await runHunt(cwd, `${commandLine} --out a.stp`);
  expect(rejection).toMatchObject({ status: 2, stderr: expect.stringContaining("overwrite") });
});

// It selects no non-terminal with the probability p, and otherwise all of them.
const RANDOMISED_BODY =
  "return { steinerNodes: random() < options.p ? [] : instance.isTerminal.keys() };";

test("a randomised solver is reported by its mean on fresh seeds, and by its worst", async () => {
  const cwd = createSolverDirectory(RANDOMISED_BODY);
  const { status, stdout } = await runHunt(cwd, "--solver ./mine.mjs:p=0.2 --steps 1");
  expect(status).toBe(0);
  const [, mean, maxCost, optimum, seed] =
    /fresh seeds: mean (\S+) ± \S+ over \d+ seeds, worst (\d+)\/(\d+) = \S+ with seed (\d+)/.exec(
      stdout,
    );
  const costs = await Promise.all(
    [0, 1].map((p) => solveForCost(cwd, "hunt.stp", `./mine.mjs:p=${p}`)),
  );
  expect(Math.abs(mean - (0.8 * costs[0] + 0.2 * costs[1]) / optimum)).toBeLessThan(0.05);
  expect(Number(maxCost)).toBe(Math.max(...costs));
  const solveArguments = [
    "solve",
    "hunt.stp",
    "--solver",
    "./mine.mjs:p=0.2",
    "--seed",
    seed,
    "--json",
  ];
  expect(JSON.parse((await runCommand(solveArguments, { cwd })).stdout).cost).toBe(Number(maxCost));
});

test("a solver that fails only on a long chain keeps its result", async () => {
  const cwd = createSolverDirectory(
    `if (instance.nodeCount > 600) throw new Error("too large"); ${TERMINALS_ONLY_BODY}`,
  );
  const { status, stdout } = await runHunt(cwd, "--solver ./mine.mjs --steps 100");
  expect(status).toBe(0);
  expect(stdout).toMatch(/went no further\. On \d+ blocks: .*too large/);
});

test("a broken claim fails the command, with the instance that shows it", async () => {
  const cwd = createSolverDirectory(
    `console.log("noise"); ${TERMINALS_ONLY_BODY}`,
    "claimedRatio: 1.1,",
  );
  const { status, stdout, stderr } = await runHunt(cwd, "--solver ./mine.mjs --steps 500");
  expect(status).toBe(1);
  expect(stdout).not.toContain("noise");
  expect(stderr).toContain("./mine.mjs breaks its claimed ratio 11/10 on hunt.stp");
});

test.each([
  ["throws", `throw new Error("ten edges");`, "ten edges"],
  ["returns no tree", "return { edges: [] };", "its answer is invalid"],
  ["hangs", "for (;;);", "it gave no answer in"],
])("a solver that %s is reported, and the instance saved", async (_, statement, reason) => {
  const cwd = createSolverDirectory(
    `if (instance.edgeCount === 10) { ${statement} } ${TERMINALS_ONLY_BODY}`,
  );
  const { status, stderr } = await runHunt(cwd, "--solver ./mine.mjs --run-limit 0.1 --jobs 1");
  expect(status).toBe(1);
  expect(stderr).toContain(`./mine.mjs failed on the instance saved as hunt.stp: ${reason}`);
  expect(readFileSync(join(cwd, "hunt.stp"), "utf8")).toContain("Edges 10\n");
});

test("Ctrl-C ends the search and keeps the best block", async () => {
  skipOnWindows("signals");
  const cwd = createTempDirectory();
  const command = startCommand(["hunt", "--solver", "mst", "--time-limit", "3600"], { cwd });
  await command.waitForStderr("score");
  command.child.kill("SIGINT");
  const { status, stdout } = await command.finished;
  expect(status).toBe(0);
  expect(stdout).toContain("Checked again from that file");
  expect(readdirSync(cwd).filter((name) => !name.startsWith("."))).toHaveLength(4);
});

test.each([
  ["--solver nobody", "unknown solver"],
  ["--solver mst --from path.txt --terminals a", "at least 2 terminals"],
])("hunt %s is rejected before any search", async (commandLine, message) => {
  const cwd = createTempDirectory({ "path.txt": "a b\nb c\n" });
  const { status, stderr } = await runHunt(cwd, commandLine);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
  expect(readdirSync(cwd)).toEqual(["path.txt"]);
});

test("a solver without a worst case is reported as such", async () => {
  const { status, stdout } = await runHunt(createTempDirectory(), "--solver exact --steps 20");
  expect(status).toBe(0);
  expect(stdout).toContain("Found nothing: exact is optimal");
  expect(stdout).not.toContain("Highest ratio");
});

test("a block that is worse alone than in a chain is pointed out", async () => {
  // On two terminals and k isolated non-terminals, it pays 2 + 2k against 2.
  const cwd = createSolverDirectory("return { steinerNodes: instance.isTerminal.keys() };");
  writeFileSync(join(cwd, "a.gr"), formatPace(4, "", [1, 2]));
  const { stdout } = await runHunt(cwd, "--solver ./mine.mjs --steps 1 --from a.gr");
  expect(stdout).toContain("cost/optimum is (7m − 1)/(4m − 2) → 7/4.");
  expect(stdout).toContain(
    "The block alone is worse than the limit of its chains, with 6/2 = 3.0000.",
  );
});
