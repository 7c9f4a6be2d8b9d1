import { expect, test } from "vitest";
import {
  buildFamily,
  buildPlugIn,
  createChain,
  createInstance,
  listEdges,
  findFamily,
  findFamilyError,
  InputError,
  randomBelow,
  findRefutation,
  resolveParameters,
} from "../src/index.ts";

const PATH = { nodeCount: 3, edges: Int32Array.of(0, 1, 1, 2), terminals: [0, 2] };
const createFamily = (build) => ({ name: "mine", build });
const randomFamily = {
  name: "scatter",
  options: { nodes: { default: 1000 }, unused: { default: 0 } },
  size: ({ nodes }) => ({ nodes, edges: 5 }),
  conflict: ({ nodes, unused }) => (unused > nodes ? "too many are unused" : undefined),
  build: ({ nodes }, random) => ({
    nodeCount: nodes,
    edges: Int32Array.from({ length: 10 }, () => randomBelow(random, nodes)),
    terminals: [],
  }),
};

test("an instance is fixed by the seed and the parameters, whether or not defaults are written out", () => {
  const buildEdges = (options, seed) =>
    listEdges(buildFamily(randomFamily, options, seed).instance);
  expect(buildEdges({ nodes: "1000" }, 1)).toEqual(buildEdges({}, 1));
  expect(buildEdges({}, 2)).not.toEqual(buildEdges({}, 1));
  expect(buildEdges({ unused: 1 }, 1)).not.toEqual(buildEdges({}, 1));
});

test("parameters that conflict, or ask for too large an instance, are rejected before building", () => {
  expect(() => resolveParameters(randomFamily, { unused: 2000 })).toThrow(
    "scatter:unused=2000: too many are unused",
  );
  expect(() => resolveParameters(randomFamily, { nodes: 1e9 })).toThrow(
    "about 1,000,000,000 nodes, and the limit is",
  );
});

test("the error for an unknown family lists the known ones", () => {
  expect(findFamily([randomFamily], "scatter")).toBe(randomFamily);
  expect(() => findFamily([randomFamily], "grid")).toThrow(
    'no family "grid" (the families: scatter)',
  );
});

test.each([
  ["is missing", undefined],
  ["has no function build", { name: "mine" }],
  ["has no name", { build() {} }],
  ["must declare its option as k: { default: VALUE }", { ...randomFamily, options: { k: 3 } }],
])("an export is no family if it %s", (findError, candidate) => {
  expect(findFamilyError(candidate)).toBe(findError);
});

test("a plug-in's claim comes with the true cost of its tree, also for a finished instance", () => {
  const optimum = { cost: 1, steinerNodes: [1] };
  for (const parts of [PATH, { instance: createInstance(PATH) }]) {
    const { claim } = buildPlugIn(
      createFamily(() => ({ ...parts, optimum })),
      {},
      1,
    );
    expect(claim).toEqual({ optimum: 1, treeCost: 2 });
  }
  expect(buildPlugIn(randomFamily, {}, 1).claim).toBeUndefined();
});

let calls = 0;
test.each([
  ["returns nothing", () => undefined, "expected build to return"],
  ["returns a promise", async () => PATH, "not with a promise"],
  ["names a node that it lacks", () => ({ ...PATH, terminals: [3] }), "from 0 to 2, got 3"],
  ["gives a bare optimum", () => ({ ...PATH, optimum: 2 }), "{ cost, steinerNodes }"],
  ["is too large", () => ({ ...PATH, nodeCount: 1e9 }), "the limit is"],
  ["varies with one seed", () => ({ ...PATH, terminals: [calls++ % 3] }), "two different"],
])("a plug-in that %s is named in the error", (_, build, message) => {
  const buildInvalidFamily = () => buildPlugIn(createFamily(build), {}, 1);
  expect(buildInvalidFamily).toThrow(InputError);
  expect(buildInvalidFamily).toThrow("the family mine failed: ");
  expect(buildInvalidFamily).toThrow(message);
});

test("a claim is refuted by a cheaper tree, a higher bound or its own tree, and by nothing else", () => {
  const refuteClaim = (lowerBound, upperBound, treeCost = 5) =>
    findRefutation("mine", { optimum: 5, treeCost }, { lowerBound, upperBound });
  expect(refuteClaim(0, 4)).toContain("a verified tree costs 4");
  expect(refuteClaim(6, 9)).toContain("no tree costs less than 6");
  expect(refuteClaim(0, 9, 6)).toContain("the tree that it gives costs 6");
  expect(refuteClaim(5, 5)).toBeUndefined();
});

test("a chain repeats its block, and joins each copy's link to the next", () => {
  const chain = createChain(createInstance(PATH), { link: 1, copyCount: 3, topology: "path" });
  expect([...chain.terminals]).toEqual([0, 2, 3, 5, 6, 8]);
  expect([...listEdges(chain)]).toEqual([0, 1, 1, 2, 1, 4, 3, 4, 4, 5, 4, 7, 6, 7, 7, 8]);
});
