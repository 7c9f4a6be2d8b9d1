import { expect, test } from "vitest";
import { collectSample, SEED_RANGES } from "../src/target/sample.ts";

const SEEDS = { offset: 10, minCount: 2, maxCount: 4, budgetSeconds: 1 };

/** The cost of each run is its seed modulo 3. */
function createRunStub(fields) {
  return async (seed) => ({ tree: { cost: seed % 3 }, seconds: 0, ...fields });
}

test("the sample of a randomised solver has its mean and its first worst seed", async () => {
  expect(await collectSample(createRunStub({ randomised: true }), 1, SEEDS)).toMatchObject({
    runCount: 4,
    meanCost: 5 / 4,
    standardError: expect.closeTo(0.4787, 4),
    worstSeed: 11,
  });
});

test("a deterministic solver is run once", async () => {
  const expected = { runCount: 1, meanCost: 2, standardError: 0 };
  expect(await collectSample(createRunStub({}), 1, SEEDS)).toMatchObject(expected);
});

test("a slow solver gets minCount seeds", async () => {
  const runWithSeed = createRunStub({ randomised: true, seconds: 5 });
  expect(await collectSample(runWithSeed, 1, SEEDS)).toMatchObject({ runCount: 2 });
});

test("no two stages of a hunt share a seed", () => {
  const seeds = Object.values(SEED_RANGES).flatMap(({ offset, maxCount }) =>
    Array.from({ length: maxCount }, (_, i) => offset + i),
  );
  expect(new Set(seeds).size).toBe(seeds.length);
});
