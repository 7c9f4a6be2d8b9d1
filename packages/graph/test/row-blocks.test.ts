import { expect, test } from "vitest";
import { buildAdjacency, createRandom, randomBelow } from "../src/index.ts";

// There are enough edges to be sorted by blocks. Half of them lie among the last 200 nodes, which gives
// many loops and repeated edges.
test.each([1, 300, 1024, 70_000, 2 ** 21 + 5])(
  "the rows of a large graph on %i nodes hold each distinct neighbour once, in order",
  (nodeCount) => {
    const random = createRandom("row blocks", nodeCount);
    const endpoints = Int32Array.from({ length: nodeCount > 1e6 ? 600_000 : 140_000 }, (_, i) => {
      return nodeCount - 1 - randomBelow(random, i % 4 < 2 ? nodeCount : Math.min(nodeCount, 200));
    });
    expect(findFirstWrongArc(nodeCount, endpoints)).toBe(-1);
  },
);

test("the rows are also right for a large graph whose edges are listed almost in order", () => {
  const random = createRandom("in order");
  const endpoints = Int32Array.from(
    { length: 200_000 },
    (_, i) => (i >> 2) + randomBelow(random, 9),
  );
  expect(findFirstWrongArc(50_010, endpoints)).toBe(-1);
});

test.each([-1, 3, 1.5, NaN, 2 ** 32])("%d in a flat list is no node", (node) => {
  expect(() => buildAdjacency(3, Float64Array.of(0, node) as never)).toThrow(`got ${node}`);
});

function findFirstWrongArc(nodeCount, endpoints) {
  const arcs = new Set<number>();
  endpoints.forEach((u, i) => u !== endpoints[i ^ 1] && arcs.add(u * nodeCount + endpoints[i ^ 1]));

  const { offsets, neighbours, edgeCount } = buildAdjacency(nodeCount, endpoints);
  const actual = new Float64Array(2 * edgeCount);
  for (let u = 0; u < nodeCount; u++) {
    for (let i = offsets[u]; i < offsets[u + 1]; i++) actual[i] = u * nodeCount + neighbours[i];
  }
  const expected = Float64Array.from(arcs).sort();
  expect(actual.length).toBe(expected.length);
  return actual.findIndex((arc, i) => arc !== expected[i]);
}
