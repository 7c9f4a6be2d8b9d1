import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readRuns } from "@steiner12/sweep";
import { createTempDirectory, runCommand } from "@steiner12/test-support";
import { expect, test } from "vitest";

const RANDOM_SOLVER = `export default { name: "coin", solve: ({ isTerminal }, { random }) => ({
  steinerNodes: [...isTerminal.keys()].filter((v) => !isTerminal[v] && random() < 0.5),
}) };`;

const PATH = `export default { name: "path", build: (_, random) => {
  const nodeCount = 3 + Math.floor(50 * random());
  const edges = Array.from({ length: nodeCount - 1 }, (_, v) => [v, v + 1]);
  return { nodeCount, edges, terminals: [0, 2] };
} };`;

const GRID = `instances:
  - { family: gnm, seeds: { from: 7, count: 1 } }
  - { family: ./path.mjs }
  - { files: people.csv, terminals: [ann, cy] }
  - { family: chain, block: block.stp, link: 5, blocks: 4 }
solvers: [{ solver: ./coin.mjs, repeats: 2 }]`;

async function createFinishedSweep() {
  const cwd = createTempDirectory({
    "coin.mjs": RANDOM_SOLVER,
    "path.mjs": PATH,
    "people.csv": "from,to\nann,bob\nbob,cy\n",
    "block.stp": (await runCommand(["generate", "twins:blocks=1"])).stdout,
    "grid.yaml": GRID,
  });
  expect(
    await runCommand(["sweep", "grid.yaml", "--out", "out", "--jobs", "1"], { cwd }),
  ).toMatchObject({
    status: 0,
  });
  const rows = [];
  for await (const row of readRuns(join(cwd, "out"))) rows.push(row);
  return { cwd, rows };
}

test("a row of any kind of instance gives its cost again, and says what has changed if not", async () => {
  const { cwd, rows } = await createFinishedSweep();
  // The results have moved, and so has the user.
  const otherDirectory = createTempDirectory();
  cpSync(join(cwd, "out"), join(otherDirectory, "copy"), { recursive: true });
  const rerunRow = (row, ...flags) =>
    runCommand(["rerun", "copy", "--row", `${row}`, ...flags], { cwd: otherDirectory });

  for (const row of [2, 4, 6, 8]) {
    const { status, stdout, stderr } = await rerunRow(row, "--json");
    expect(status, stderr).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      file: rows[row - 1].instance,
      cost: rows[row - 1].cost,
    });
  }
  expect(rows[6].optimum).toBe(15);
  expect((await rerunRow(5, "--out", "tree.csv")).stdout).toMatch(
    /The cost is the same as in row 5/,
  );
  expect(readFileSync(join(otherDirectory, "tree.csv"), "utf8")).toContain("ann");
  expect(await rerunRow(9)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/has 8 rows/),
  });

  writeFileSync(join(cwd, "coin.mjs"), RANDOM_SOLVER.replace("0.5", "0"));
  expect(await rerunRow(1)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/not the same.*code has changed/),
  });
  writeFileSync(join(cwd, "path.mjs"), PATH.replace("[0, 2]", "[0, 1]"));
  expect(await rerunRow(3)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no longer the instance/),
  });
});

test("generate takes an instance's name as the tables print it", async () => {
  const [flag, quotedResult, unquotedResult, conflictingResult] = await Promise.all([
    runCommand(["generate", "gnm:nodes=20", "--seed", "3"]),
    runCommand(["generate", "gnm:nodes=20,degree=4,terminals=0.25 seed 3 (8/7)"]),
    runCommand(["generate", "gnm:nodes=20,degree=4,terminals=0.25", "seed", "3"]),
    runCommand(["generate", "gnm seed 3", "--seed", "4"]),
  ]);
  expect(flag.stdout).toContain("seed 3");
  expect([quotedResult, unquotedResult]).toEqual([flag, flag]);
  expect(conflictingResult).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/give only one/),
  });
});
