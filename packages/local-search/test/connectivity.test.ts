import { bruteForceOptimum, smallInstances } from "@steiner12/conformance";
import {
  createInstance,
  createRandom,
  listEdges,
  randomBelow,
  createTreeFromSteinerNodes,
} from "@steiner12/graph";
import { expect, test } from "vitest";
import { Connectivity } from "../src/connectivity.ts";
import { buildCore, fromCore } from "../src/core.ts";
import { Subgraph } from "../src/subgraph.ts";
import { createRandomGraph } from "./instances.ts";

function createConnectivity(instance, start = []) {
  const core = buildCore(instance);
  const graph = new Subgraph(core, start);
  return { core, graph, components: new Connectivity(graph) };
}

test("the core has the optimum of its instance, less the edges within groups", () => {
  expect.assertions(1000);
  for (const instance of smallInstances(500)) {
    const core = buildCore(instance);
    const terminals = Array.from({ length: core.groupCount }, (_, group) => group);
    const reducedInstance = createInstance({
      nodeCount: core.nodeCount,
      edges: listEdges(core),
      terminals,
    });
    expect(core.neighbours).toEqual(reducedInstance.neighbours);
    const withinGroups = instance.terminals.length - core.groupCount;
    expect(bruteForceOptimum(reducedInstance) + withinGroups).toBe(bruteForceOptimum(instance));
  }
});

test("a flip is taken just when a fresh count allows it, and the count stays right", () => {
  const random = createRandom("flips");
  const counts = { added: 0, removed: 0, notAdded: 0, notRemoved: 0 };
  for (let seed = 0; seed < 30; seed++) {
    const instance = createRandomGraph(80, 3 + (seed % 3), { seed, hubs: seed % 2 });
    const start = [...instance.isTerminal.keys()].filter(() => random() < 0.3);
    const { core, graph, components } = createConnectivity(instance, start);
    const computeCost = (steinerNodes) =>
      createTreeFromSteinerNodes(instance, fromCore(core, steinerNodes)).cost;
    for (let step = 0; step < 600; step++) {
      const v = components.nextNode;
      const slack = randomBelow(random, 4) - 1;
      const isAddition = graph.isChosen[v] === 0;
      const costIncrease =
        computeCost(graph.isChosen.with(v, Number(isAddition))) - computeCost(graph.isChosen);
      const wasFlipped = components.step(slack);
      expect(wasFlipped).toBe(costIncrease <= slack);
      expect(instance.terminals.length + graph.size + components.count - 2).toBe(
        computeCost(graph.isChosen),
      );
      counts[
        isAddition ? (wasFlipped ? "added" : "notAdded") : wasFlipped ? "removed" : "notRemoved"
      ]++;
    }
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(200);
});

test("a node that holds two long chains together is evaluated exactly", () => {
  // A path of non-terminals, each with a terminal of its own.
  const length = 10_000;
  const path = Array.from({ length }, (_, v) => v);
  const edges = [...path.map((v) => [v, length + v]), ...path.slice(1).map((v) => [v - 1, v])];
  edges.push([0, 2 * length], [length - 1, 2 * length + 1]);
  const terminals = [...path.map((v) => length + v), 2 * length, 2 * length + 1];
  const instance = createInstance({ nodeCount: 2 * length + 2, edges, terminals });
  const { core, components } = createConnectivity(instance, path);
  while (components.nextNode !== core.coreNodes[length / 2]) components.step(0);
  expect(components.count).toBe(1);
  expect(components.step(1)).toBe(true);
  expect(components.count).toBe(3);
});
