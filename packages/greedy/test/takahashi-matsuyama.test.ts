import { assertConformance, smallInstances } from "@steiner12/conformance";
import { createInstance, getDistance, hasEdge, runSolver } from "@steiner12/graph";
import { expect, test } from "vitest";
import { takahashiMatsuyama } from "../src/index.ts";

test("passes the conformance kit", async () => {
  expect((await assertConformance(takahashiMatsuyama)).worstRatio).toBeGreaterThan(1);
});

test("each path leads to a nearest terminal, and is a non-edge only if no two edges lead to one", () => {
  const pathCounts = { edge: 0, twoEdges: 0, nonEdge: 0 };
  for (const instance of smallInstances(500)) {
    const { edges } = runSolver(takahashiMatsuyama, instance).tree;
    const nodes = [...instance.isTerminal.keys()];
    const treeNodes = [instance.terminals[0]];
    for (let i = 0; i < edges.length; i += 2) {
      const remainingTerminals = [...instance.terminals].filter(
        (node) => !treeNodes.includes(node),
      );
      const adjacent = nodes.filter((v) => treeNodes.some((u) => hasEdge(instance, u, v)));
      const hasEdgePath = remainingTerminals.some((terminal) => adjacent.includes(terminal));
      const hasTwoEdgePath = remainingTerminals.some((t) =>
        adjacent.some((v) => hasEdge(instance, v, t)),
      );
      const expectedKind = hasEdgePath ? "edge" : hasTwoEdgePath ? "twoEdges" : "nonEdge";

      const path = [edges[i], edges[i + 1]];
      if (instance.isTerminal[path[1]] === 0) {
        i += 2;
        expect(edges[i]).toBe(path[1]);
        path.push(edges[i + 1]);
      }
      const distances = path.slice(1).map((node, k) => getDistance(instance, path[k], node));
      expect(distances).toEqual({ edge: [1], twoEdges: [1, 1], nonEdge: [2] }[expectedKind]);
      expect(treeNodes).toContain(path[0]);
      expect(remainingTerminals).toContain(path.at(-1));
      treeNodes.push(...path.slice(1));
      pathCounts[expectedKind]++;
    }
  }
  expect(Math.min(...Object.values(pathCounts))).toBeGreaterThan(100);
});

test("a star is joined through its centre", () => {
  const edges = [0, 1, 2, 3].map((leaf) => [leaf, 4]);
  const star = createInstance({ nodeCount: 5, edges, terminals: [0, 1, 2, 3] });
  expect(runSolver(takahashiMatsuyama, star).tree.cost).toBe(4);
});
