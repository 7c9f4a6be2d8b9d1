import { createWorstCaseBlock } from "@steiner12/graph";
import { createTempDirectory, formatSolverModule, skipOnWindows } from "@steiner12/test-support";
import { expect, test } from "vitest";
import { SolverPool } from "../src/target/solver-pool.ts";

const SEEDS = { offset: 0, minCount: 12, maxCount: 12, budgetSeconds: 0 };

/** Samples a solver on three terminals, which cost 3 with the 3-star at node 3 and 4 without it. */
async function sampleTwins(solver, files) {
  const { instance } = createWorstCaseBlock("twins");
  const baseDir = createTempDirectory(files);
  await using pool = await SolverPool.open({ solver, baseDir, seed: 1, runLimit: 60, jobs: 1 });
  await pool.probeRandomness(instance);
  return await pool.sampleSolver(instance, SEEDS);
}

test("a module that calls Math.random is sampled over seeds, reproducibly", async () => {
  const files = {
    "a.mjs": formatSolverModule("return { steinerNodes: Math.random() < 0.5 ? [3] : [] };"),
  };
  const { runCount, meanCost, standardError } = await sampleTwins("./a.mjs", files);
  expect([runCount, standardError > 0]).toEqual([12, true]);
  expect(await sampleTwins("./a.mjs", files)).toMatchObject({ meanCost });
});

test.each([
  ["depends on its seed", '[ "$STEINER12_SEED" -eq 1 ]', 12],
  ["ignores its seed", "true", 1],
])("a program is sampled over seeds only if it needs them: %s", async (_, condition, runCount) => {
  skipOnWindows("programs");
  const script = `cat > /dev/null; if ${condition}; then printf 'VALUE 3\\n1 4\\n2 4\\n3 4\\n'; else printf 'VALUE 4\\n1 2\\n1 3\\n'; fi`;
  expect(await sampleTwins("exec:sh a.sh", { "a.sh": script })).toMatchObject({ runCount });
});
