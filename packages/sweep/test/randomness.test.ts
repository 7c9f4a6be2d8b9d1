import { skipOnWindows } from "@steiner12/test-support";
import { NO_DERIVED_FILES, Workspace } from "@steiner12/test-support/sweeps";
import { expect, test } from "vitest";
import { mergeSweeps } from "../src/merge.ts";

const GRID = { instances: [{ family: "gnm", nodes: 30, seeds: 4 }], optimumTimeLimit: 0 };

test("Math.random is seeded for each run, even through a saved reference", async () => {
  const workspace = new Workspace({
    "s.mjs": `const draw = Math.random;
      export default { name: "s", solve: ({ isTerminal }) => ({
        steinerNodes: [...isTerminal.keys()].filter((v) => !isTerminal[v] && draw() < 0.5) }) };`,
  });
  const grid = { ...GRID, solvers: [{ solver: "./s.mjs", repeats: 5 }] };
  await workspace.runSweep(grid);
  await workspace.runSweep(grid, "parallel", { jobs: 2 });
  const rows = await workspace.readRows();
  expect(await workspace.readRows("parallel")).toEqual(rows);
  expect(rows.map(({ randomised }) => randomised)).toEqual(Array(20).fill(true));
  expect(new Set(rows.slice(0, 5).map(({ cost }) => cost)).size).toBeGreaterThan(1);
});

test("two seeds show whether a program is randomised, in shards too", async () => {
  skipOnWindows("programs");
  const formatProgram = (parent) => `BEGIN { srand(ENVIRON["STEINER12_SEED"] + 0) }
    $1 == "T" { t[++n] = $2 }
    END { for (i = 2; i <= n; i++) print t[${parent}], t[i] }`;
  const workspace = new Workspace({
    "random.awk": formatProgram("1 + int(rand() * (i - 1))"),
    "fixed.awk": formatProgram("i - 1"),
  });
  const grid = { ...GRID, solvers: ["exec:awk -f random.awk", "exec:awk -f fixed.awk"] };
  for (const index of [1, 2]) {
    await workspace.runSweep(grid, `${index}`, { shard: { index, count: 2 } });
  }
  const [first, second, mergedResult] = ["1", "2", "out"].map((name) => workspace.getPath(name));
  await mergeSweeps([first, second], mergedResult, NO_DERIVED_FILES);
  const flags = (await workspace.readRows()).map(({ randomised }) => randomised);
  expect(flags).toEqual([true, false, true, false, true, false, true, false]);
});
