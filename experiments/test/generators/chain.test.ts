import { bruteForceOptimum } from "@steiner12/conformance";
import { createNumberedNames } from "@steiner12/formats";
import { buildFamily, hasEdge, listEdges, resolveParameters } from "@steiner12/graph";
import { expect, test } from "vitest";
import { chain } from "../../src/generators/chain.ts";
import { generateInstance } from "../../src/generators/index.ts";

function createBlockFile(name) {
  const { instance } = generateInstance({ name, options: { blocks: 1 } }, 1);
  return { instance, names: createNumberedNames(instance.nodeCount) };
}

test.each([
  ["bern-plassmann", 3],
  ["twins", 5],
  ["tails", 7],
  ["crossed", 11],
])("a chain of the block of %s has that family's size and optimum", (name, link) => {
  const { instance } = buildFamily(chain, { link, blocks: 3 }, 1, createBlockFile(name));
  const expected = generateInstance({ name, options: { blocks: 3 } }, 1);
  expect([instance.nodeCount, instance.edgeCount]).toEqual([
    expected.instance.nodeCount,
    expected.instance.edgeCount,
  ]);
  expect(bruteForceOptimum(instance)).toBe(expected.optimum.cost);
});

test("the link is the first non-terminal unless it is specified", () => {
  const { instance } = buildFamily(chain, { blocks: 2 }, 1, createBlockFile("twins"));
  expect([hasEdge(instance, 3, 8), hasEdge(instance, 4, 9)]).toEqual([true, false]);
});

test.each([
  [{ link: "6" }, /the block has no node "6"/],
  [{ blocks: 1e9 }, /the limit is 20,000,000/],
])("%j is rejected before anything is built", (parameters, message) => {
  expect(() => buildFamily(chain, parameters, 1, createBlockFile("twins"))).toThrow(message);
});

test.each([
  ["path", 12, [2, 5, 5, 8, 8, 11]],
  ["star", 12, [2, 5, 2, 8, 2, 11]],
  ["hub", 13, [2, 12, 5, 12, 8, 12, 11, 12]],
])(
  "topology=%s has %i nodes, and joins the links by %j",
  (topology, nodeCount, expectedEndpoints) => {
    const { instance } = buildFamily(chain, { blocks: 4, topology }, 1);
    const isLinkEdge = (node, i, endpoints) =>
      !instance.isTerminal[node] && !instance.isTerminal[endpoints[i ^ 1]];
    expect(instance.nodeCount).toBe(nodeCount);
    expect(listEdges(instance).filter(isLinkEdge)).toEqual(Int32Array.from(expectedEndpoints));
  },
);

test("a chain without a topology has the parameters that stored sweeps name it by", () => {
  expect(resolveParameters(chain, { blocks: 4 })).toEqual({ block: "", link: "", blocks: 4 });
  expect(resolveParameters(chain, { topology: "path" })).toMatchObject({ topology: "path" });
});
