import { smallInstances } from "@steiner12/conformance";
import {
  createInstance,
  createRandom,
  InputError,
  randomBelow,
  runSolver,
  createTreeFromSteinerNodes,
} from "@steiner12/graph";
import { expect, test } from "vitest";
import { SteinerSet } from "../src/toolkit/index.ts";

const star = createInstance({
  nodeCount: 4,
  edges: Int32Array.of(3, 0, 3, 1, 3, 2),
  terminals: [0, 1, 2],
});

/** Sparse graphs with a hub, whose components have both cycles and many articulation points. */
function createSparseInstances(count) {
  const random = createRandom("sparse");
  const pickNode = () => randomBelow(random, 60);
  return Array.from({ length: count }, (_, i) => {
    const edges = Array.from({ length: 50 + 3 * i }, (_, k) => [
      k < 10 ? 59 : pickNode(),
      pickNode(),
    ]);
    return createInstance({ nodeCount: 60, edges, terminals: Array.from({ length: i }, pickNode) });
  });
}

test("after any flips, the cost and every delta equal those of a tree built from scratch", () => {
  const random = createRandom("flips");
  const deltas = new Set();
  for (const instance of [...smallInstances(100), ...createSparseInstances(20)]) {
    const nodes = new SteinerSet(instance).listNonTerminals();
    let expected = new Set(nodes.filter(() => random() < 0.7));
    let set = new SteinerSet(instance, expected);
    const toggleNode = (node) => expected.symmetricDifference(new Set([node]));
    for (let step = 0; step < 2 * nodes.length; step++) {
      const { cost } = createTreeFromSteinerNodes(instance, expected);
      const expectedDeltas = nodes.map(
        (v) => createTreeFromSteinerNodes(instance, toggleNode(v)).cost - cost,
      );
      // Repeated scans use up the searches' allowance, after which one pass answers for all nodes.
      for (let scan = 0; scan < (step % 10 === 0 ? 4 : 1); scan++) {
        expect([set.cost, ...nodes.map((v) => set.getFlipDelta(v))].join()).toBe(
          [cost, ...expectedDeltas].join(),
        );
      }
      for (const delta of expectedDeltas) deltas.add(delta);
      const node = nodes[randomBelow(random, nodes.length)];
      if (step % 25 === 24) set = set.clone();
      set.flip(node);
      expected = toggleNode(node);
      expect(set.has(node)).toBe(expected.has(node));
    }
    expect(new Set(set)).toEqual(expected);
    expect(runSolver({ name: "set", solve: () => set.toAnswer() }, instance).tree.cost).toBe(
      set.cost,
    );
  }
  expect([...deltas]).toEqual(expect.arrayContaining([-4, -3, -2, -1, 0, 1, 2, 3, 4]));
});

test("a scan of a chain of 200,000 articulation points needs neither quadratic time nor a stack", () => {
  const length = 200_000;
  const path = [...Array(length).keys()];
  const edges = path.flatMap((v) => [
    [v, length + v],
    [v, Math.max(v - 1, 0)],
  ]);
  const instance = createInstance({
    nodeCount: 2 * length,
    edges,
    terminals: path.map((v) => length + v),
  });
  const set = new SteinerSet(instance, path);
  expect(path.filter((v) => set.getFlipDelta(v) !== 1)).toEqual([0, length - 1]);
});

test("a clone and an answer do not change with the original", () => {
  const set = new SteinerSet(star, [0, 3, 3]);
  const [clone, answer] = [set.clone(), set.toAnswer()];
  set.flip(3);
  expect([set.cost, clone.cost, answer, set.has(0)]).toEqual([4, 3, { steinerNodes: [3] }, false]);
});

test.each([
  ["is a terminal", () => new SteinerSet(star).flip(0)],
  ["is a terminal", () => new SteinerSet(star).getFlipDelta(0)],
  ["from 0 to 3, got 4", () => new SteinerSet(star).has(4)],
  ['got "3"', () => new SteinerSet(star, ["3"])],
  ["a list as `steinerNodes`", () => new SteinerSet(star, { steinerNodes: [3] })],
  ["expected an instance", () => new SteinerSet({ instance: star })],
])("misuse is rejected: %s", (message, callInvalidly) => {
  expect(callInvalidly).toThrow(InputError);
  expect(callInvalidly).toThrow(message);
});
