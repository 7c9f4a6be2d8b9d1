import { bruteForceOptimum, smallInstances } from "@steiner12/conformance";
import { createInstance, listEdges, runSolver } from "@steiner12/graph";
import Graph, { UndirectedGraph } from "graphology";
import { describe, expect, test } from "vitest";
import { builtInSolvers, InputError, InvalidAnswerError, lowerBound, solve } from "../src/index.ts";
import { createHardGraph } from "./instances.ts";

const STAR = {
  edges: [
    ["007", "hub"],
    ["Zoë", "hub"],
    ["c", "hub"],
    ["d", "e"],
  ],
  terminals: ["007", "Zoë", "c", "d"],
};

test("the tree comes back with the caller's names, and its non-edge marked", () => {
  const result = solve(STAR);
  expect(result).toMatchObject({ solver: "six-phase", cost: 5, lowerBound: 5, optimal: true });
  expect(result.nodes).toEqual(["007", "Zoë", "c", "d", "hub"]);
  expect(result.edges.filter((edge) => edge[2] === 2)).toEqual([["007", "d", 2]]);
  expect(result.phases?.reduce((sum, phase) => sum + phase.saved, 0)).toBe(1);
});

test("any value is a name, and 1 is not '1'", () => {
  const city = { name: "Oslo" };
  const edges = [
    [1, city],
    ["1", city],
  ];
  const { cost, nodes } = solve({ edges, terminals: new Set([1, "1", city]) });
  expect(cost).toBe(2);
  expect(nodes[2]).toBe(city);
});

test("the order of the edges changes nothing", () => {
  const edges = [1, 2, 3].flatMap((t) => [
    [t, 10],
    [t, 9],
  ]);
  const reversedEdges = edges.map((edge) => edge.toReversed()).toReversed();
  const terminals = [1, 2, 3];
  expect(solve({ edges: reversedEdges, terminals }).edges).toEqual(
    solve({ edges, terminals }).edges,
  );
});

test("weight 2 is a non-edge, unless the weights are dropped", () => {
  const graph = { edges: [[1, 2, 2]], terminals: [1, 2] };
  expect([solve(graph).cost, solve(graph, { unitWeights: true }).cost]).toEqual([2, 1]);
});

test("`nodes` admits terminals with no edge", () => {
  expect(solve({ nodes: [1, 2, 3], edges: [[1, 2]], terminals: [1, 3] }).cost).toBe(2);
  expect(solve({ edges: [], terminals: [] })).toMatchObject({ cost: 0, nodes: [], edges: [] });
});

test("`exact` finds the optimum, and `lowerBound` never passes it", () => {
  expect.assertions(2 * 30);
  for (const instance of smallInstances(30)) {
    const endpoints = listEdges(instance);
    const graph = {
      nodes: [...Array(instance.nodeCount).keys()],
      edges: Array.from({ length: instance.edgeCount }, (_, i) => [
        endpoints[2 * i],
        endpoints[2 * i + 1],
      ]),
      terminals: instance.terminals,
    };
    const optimum = bruteForceOptimum(instance);
    expect(solve(graph, { solver: "exact" })).toMatchObject({ cost: optimum, optimal: true });
    expect(lowerBound(graph)).toBeLessThanOrEqual(optimum);
  }
});

test("an instance that was read from a file keeps its names and its terminals", () => {
  const instance = createInstance({ nodeCount: 2, edges: [[0, 1]], terminals: [0, 1] });
  const graph = { instance, names: { nameOf: (node: number) => "ab"[node] } };
  expect(solve(graph).edges).toEqual([["a", "b", 1]]);
  expect(() => solve(graph, { terminals: ["a"] })).toThrow("readInstance");
});

test.each(builtInSolvers)("$name is reached by its name", ({ name }) => {
  const { solver, cost } = solve(STAR, { solver: name, timeLimit: 5 });
  expect([solver, cost]).toEqual([name, name === "mst" ? 6 : 5]);
});

test("a solver's options are given in its name or beside it", () => {
  const label = "robins-zelikovsky:k=4";
  expect(solve(STAR, { solver: label }).solver).toBe(label);
  expect(solve(STAR, { solver: "robins-zelikovsky", options: { k: 4 } }).solver).toBe(label);
});

test("a caller's solver is verified, and its bound is not believed", () => {
  const falseBoundSolver = {
    name: "overclaiming",
    solve: () => ({ steinerNodes: [], lowerBound: 6 }),
  };
  expect(solve(STAR, { solver: falseBoundSolver })).toMatchObject({ cost: 6, optimal: false });
  const invalidSolver = { name: "broken", solve: () => ({ edges: [] }) };
  expect(() => solve(STAR, { solver: invalidSolver })).toThrow(InvalidAnswerError);
});

describe("a graphology graph", () => {
  const addStar = (graph: Graph) => {
    for (const leaf of [1, 2, 3]) graph.mergeEdge(leaf, "hub");
    return graph;
  };

  test("gives its terminals and weights as attributes", () => {
    const graph = addStar(new UndirectedGraph());
    for (const leaf of [1, 2, 3]) graph.setNodeAttribute(leaf, "terminal", true);
    expect(solve(graph)).toMatchObject({ cost: 3, nodes: ["1", "hub", "2", "3"] });
    graph.setEdgeAttribute(1, "hub", "weight", 2);
    expect(solve(graph).cost).toBe(4);
  });

  test("needs terminals from somewhere", () => {
    expect(solve(addStar(new UndirectedGraph()), { terminals: [1, "hub"] }).cost).toBe(1);
    expect(() => solve(addStar(new UndirectedGraph()))).toThrow("no `terminals` are given");
  });

  test("with a directed edge is rejected", () => {
    expect(() => solve(addStar(new Graph()), { terminals: [1] })).toThrow("is directed");
  });
});

test.each([
  [{ edges: [[1, 2, 3]], terminals: [1] }, {}, /weight 3 .*unitWeights/],
  [{ edges: [[1, 2]], terminals: ["1"] }, {}, /terminal "1" is in no edge/],
  [{ edges: [[1, 2]], nodes: [1], terminals: [1] }, {}, /2 is not a node/],
  [{ edges: [[1]], terminals: [1] }, {}, /edges\[0\]: expected/],
  [{ edges: [[1, 2]] }, {}, /expected a list as `terminals`/],
  [{ ...STAR, terminals: "cd" }, {}, /expected a list as `terminals`/],
  [{ ...STAR, directed: true }, {}, /directed/],
  [{ ...STAR, solver: "exact" }, {}, /second argument/],
  [null, {}, /expected \{ edges, terminals \}/],
  [STAR, { solver: "best" }, /no solver "best".*six-phase/],
  [STAR, { solver: "mst:k=3" }, /no option "k"/],
  [STAR, { solver: { name: "late", solve: async () => ({ edges: [] }) } }, /promise.*solveAsync/],
  [STAR, { timelimit: 1 }, /no option "timelimit"/],
  [STAR, { timeLimit: 0 }, /above 0/],
])("a bad graph or option throws an InputError that says $2", (graph, options, message) => {
  const callSolve = () => solve(graph as typeof STAR, options);
  expect(callSolve).toThrow(InputError);
  expect(callSolve).toThrow(message);
});

test("a caller may transfer the arrays of an instance and of its run, and harms no other", () => {
  const listBuffers = (...owners) =>
    owners.flatMap((owner) => Object.values(owner).flatMap((value) => value?.buffer ?? []));
  const buffers = [...smallInstances(20, 1)].flatMap((instance) =>
    builtInSolvers
      .flatMap((solver) => {
        const { tree, trace = {} } = runSolver(solver, instance, { trusted: true });
        return [...new Set(listBuffers(tree, trace))];
      })
      .concat(listBuffers(instance)),
  );
  expect(buffers.length).toBeGreaterThan(20 * builtInSolvers.length);
  expect(new Set(buffers).size).toBe(buffers.length);
});

test.each([{ solver: "exact" }, { seed: 2 }, { options: { k: 4 } }])(
  "lowerBound rejects %j, which would have no effect",
  (options) => {
    const message = `lowerBound has no option "${Object.keys(options)[0]}"`;
    expect(() => lowerBound(STAR, options)).toThrow(
      new InputError(
        `${message} (its options: terminals, unitWeights, undirected, timeLimit, shouldStop, onProgress)`,
      ),
    );
  },
);

test("an undefined option of a solver does not replace the one in its name", () => {
  const solver = "robins-zelikovsky:k=4";
  expect(solve(STAR, { solver, options: { k: undefined } }).solver).toBe(solver);
});

test("shouldStop ends solve with its best tree, and lowerBound with a weaker bound", () => {
  const graph = createHardGraph();
  const updates = [];
  const result = solve(graph, {
    solver: "exact",
    onProgress: (update) => updates.push(update),
    shouldStop: () => updates.length >= 2,
  });
  expect(result).toMatchObject({ stoppedEarly: "the proof", optimal: false });
  expect(result.cost).toBeLessThanOrEqual(updates[1].cost);
  expect(lowerBound(graph, { shouldStop: () => true })).toBeLessThan(lowerBound(graph));
});
