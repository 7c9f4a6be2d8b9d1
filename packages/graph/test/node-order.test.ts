import { expect, test } from "vitest";
import {
  createInstance,
  createNodeOrder,
  createRandom,
  permuteInstance,
  randomBelow,
  renumberInstance,
} from "../src/index.ts";

test("renumbering equals building the instance from renumbered edges", () => {
  const random = createRandom("renumbering");
  for (let nodeCount = 0; nodeCount < 40; nodeCount++) {
    const drawNode = () => randomBelow(random, nodeCount);
    const edges = Array.from({ length: 2 * nodeCount }, () => [drawNode(), drawNode()]);
    const terminals = Array.from({ length: nodeCount >> 1 }, drawNode);
    const order = createNodeOrder(nodeCount, 1);
    const toNewNumber = (node) => order.indexOf(node);
    expect(renumberInstance(createInstance({ nodeCount, edges, terminals }), order)).toEqual(
      createInstance({
        nodeCount,
        edges: edges.map((edge) => edge.map(toNewNumber)),
        terminals: terminals.map(toNewNumber),
      }),
    );
  }
  expect.assertions(40);
});

test("the orders of consecutive keys are uniform", () => {
  const orders = Array.from({ length: 2400 }, (_, key) => createNodeOrder(4, key).join());
  const counts = [...Map.groupBy(orders, String).values()].map(({ length }) => length);
  expect(counts).toHaveLength(24);
  // The mean is 100, and a standard deviation is 10.
  for (const count of counts) expect(Math.abs(count - 100)).toBeLessThan(40);
});

test("a permutation depends only on its key, in every release", () => {
  const instance = createInstance({ nodeCount: 9, edges: [[0, 1]], terminals: [0, 2, 3] });
  expect([...permuteInstance(instance, 1).terminals]).toMatchInlineSnapshot(`
    [
      3,
      4,
      5,
    ]
  `);
  expect(permuteInstance(instance, 2)).not.toEqual(permuteInstance(instance, 1));
});
