import { NO_DERIVED_FILES, Workspace } from "@steiner12/test-support/sweeps";
import { expect, test } from "vitest";
import { mergeSweeps } from "../src/index.ts";

/** Two stars on three terminals each, with adjacent centres. The optimum is 7, and needs both. */
function formatFamily(code) {
  return `export default { name: "pair", options: { spare: { default: 0 } }, build({ spare }, random) {
    let optimum;
    ${code};
    const edges = [[0, 6], [1, 6], [2, 6], [3, 7], [4, 7], [5, 7], [6, 7]];
    return { nodeCount: 8 + spare, edges, terminals: [0, 1, 2, 3, 4, 5], optimum };
  } };`;
}

const GRID = { instances: [{ family: "./f.mjs" }], solvers: "mst" };
const TRUE_CLAIM = "optimum = { cost: 7, steinerNodes: [6, 7] }";

test("a true claim is an optimum only once a bound meets it", async () => {
  const workspace = new Workspace({ "f.mjs": formatFamily(TRUE_CLAIM) });
  expect((await workspace.runSweep(GRID)).passed).toBe(true);
  expect(await workspace.readRows()).toMatchObject([
    { instance: "./f.mjs:spare=0 seed 1", optimum: 7, optimumSource: "exact", claimedOptimum: 7 },
  ]);
});

test("without exact, a claim that no bound meets is only an upper bound", async () => {
  const workspace = new Workspace({
    "f.mjs": formatFamily("optimum = { cost: 9, steinerNodes: [6] }"),
  });
  await workspace.runSweep({ ...GRID, optimumTimeLimit: 0 });
  const [row] = await workspace.readRows();
  expect([row.upperBound, row.optimum, row.ratio]).toEqual([9, undefined, undefined]);
});

test.each([
  ["{ cost: 9, steinerNodes: [6] }", "claims the optimum 9, but a verified tree costs 7"],
  ["{ cost: 6, steinerNodes: [6, 7] }", "claims the optimum 6, but no tree costs less than 7"],
  ["{ cost: 7, steinerNodes: [] }", "claims the optimum 7, but the tree that it gives costs 10"],
])("the claim %s fails the sweep, and the rows keep the true optimum", async (claim, sentence) => {
  const workspace = new Workspace({ "f.mjs": formatFamily(`optimum = ${claim}`) });
  const refutation = `the family ./f.mjs ${sentence}`;
  expect(await workspace.runSweep(GRID)).toEqual({
    passed: false,
    text: expect.stringContaining(refutation),
  });
  expect(await workspace.readRows()).toMatchObject([{ status: "ok", optimum: 7, refutation }]);
});

test.each([
  ["throws", "throw new Error('oops')", /the family pair failed: oops/],
  ["exits", "process.exit(3)", /the family .\/f.mjs failed: .*exit status 3/],
])("a family that %s fails only the rows of that instance", async (_, code, reason) => {
  const workspace = new Workspace({ "f.mjs": formatFamily(`if (spare === 1) ${code}`) });
  await workspace.runSweep({ ...GRID, instances: [{ family: "./f.mjs", spare: [0, 1, 2] }] });
  expect(await workspace.readRows()).toMatchObject([
    { status: "ok" },
    { status: "error", reason: expect.stringMatching(reason) },
    { status: "ok" },
  ]);
});

test("an edit to what a family imports makes its rows stale, and its shards conflict", async () => {
  const family = `import { more } from "./size.mjs"; ${formatFamily("spare += more")}`;
  const workspace = new Workspace({ "f.mjs": family, "size.mjs": "export const more = 1;" });
  await workspace.runSweep(GRID);
  await workspace.runSweep(GRID, "before");
  workspace.write("size.mjs", "export const more = 2;");
  await workspace.runSweep(GRID);
  expect(await workspace.readRows()).toMatchObject([{ nodes: 10 }]);
  const directories = [workspace.getPath("before"), workspace.getPath("out")];
  await expect(
    mergeSweeps(directories, workspace.getPath("both"), NO_DERIVED_FILES),
  ).rejects.toThrow(/f.mjs:spare=0: 1 seeds with code/);
});

test("a sweep says so if a family ignores its seeds", async () => {
  const workspace = new Workspace({ "f.mjs": formatFamily("") });
  const { text } = await workspace.runSweep({
    ...GRID,
    instances: [{ family: "./f.mjs", seeds: 3 }],
  });
  expect(text).toMatch(/equal the one of the seed before.*: 2/);
});

test.each([
  [
    "export default { name: 'f' };",
    {},
    /family: family .\/f.mjs: its default export has no function build/,
  ],
  ["process.exit(0)", {}, /family .\/f.mjs cannot be loaded/],
  [formatFamily(""), { spear: 1 }, /instances\[0\].spear: pair has no option/],
])(
  "a wrong family or parameter is rejected before any work (%#)",
  async (code, extraFields, message) => {
    const workspace = new Workspace({ "f.mjs": code });
    const instances = [{ family: "./f.mjs", ...extraFields }];
    await expect(workspace.runSweep({ ...GRID, instances })).rejects.toThrow(message);
  },
);
