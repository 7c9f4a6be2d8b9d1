import { expect, test } from "vitest";
import { assertFamilyConformance } from "../src/index.ts";

/** A star, and `isolatedCount` isolated nodes. `transform` may modify the construction. */
const createStarFamily = (transform = (construction) => construction) => ({
  name: "star",
  options: { isolatedCount: { default: 1 } },
  build: ({ isolatedCount }, random) =>
    transform(
      {
        nodeCount: 5 + isolatedCount,
        edges: [0, 1, 2, 3].map((leaf) => [leaf, 4]),
        terminals: [0, 1, 2, 3],
        optimum: { cost: 4, steinerNodes: [4] },
      },
      random,
    ),
});

const withoutCentre = (construction) => ({
  ...construction,
  optimum: { cost: 6, steinerNodes: [] },
});

test("a correct family passes, and the report counts what was proven", async () => {
  const parameters = [{ isolatedCount: 0 }, { isolatedCount: 3 }];
  const report = await assertFamilyConformance(createStarFamily(), { parameters, seeds: 3 });
  expect(report).toEqual({ instances: 6, claims: 6, proven: 6 });
});

test.each([
  ["overstates its optimum", withoutCentre, /claims the optimum 6, but a verified tree costs 4/],
  [
    "understates its optimum",
    (construction) => ({ ...construction, optimum: { cost: 3, steinerNodes: [4] } }),
    /the tree that it gives costs 4/,
  ],
  [
    "returns a number as its optimum",
    (construction) => ({ ...construction, optimum: 4 }),
    /cost, steinerNodes/,
  ],
  [
    "counts its nodes from 1",
    (construction) => ({ ...construction, terminals: [6] }),
    /from 0 to 5, got 6/,
  ],
  [
    "omits its terminals",
    (construction) => ({ ...construction, terminals: undefined }),
    /expected build to return/,
  ],
  ["returns nothing", () => undefined, /expected build to return/],
  ["returns a promise", async (construction) => construction, /not with a promise/],
  [
    "exceeds the size limit",
    (construction) => ({ ...construction, nodeCount: 2e9 }),
    /the limit is 20,000,000/,
  ],
  [
    "draws from Math.random",
    (construction) => ({ ...construction, nodeCount: 6 + Math.floor(1e4 * Math.random()) }),
    /two different instances/,
  ],
])("a family that %s fails, and is named with its seed", async (_, transform, message) => {
  const promise = assertFamilyConformance(createStarFamily(transform));
  await expect(promise).rejects.toThrow(message);
  await expect(promise).rejects.toThrow(/^star seed 1: /);
});

test("a claim beyond brute force is never passed unchecked", async () => {
  const parameters = [{ isolatedCount: 100 }];
  const solver = { name: "centre", solve: () => ({ steinerNodes: [4] }) };
  await expect(assertFamilyConformance(createStarFamily(), { parameters })).rejects.toThrow(
    /too large/,
  );
  expect(await assertFamilyConformance(createStarFamily(), { parameters, solver })).toMatchObject({
    proven: 0,
  });
  await expect(
    assertFamilyConformance(createStarFamily(withoutCentre), { parameters, solver }),
  ).rejects.toThrow(/a verified tree costs 4/);
});
