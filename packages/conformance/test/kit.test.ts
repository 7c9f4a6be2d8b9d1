import { DisjointSets, type Instance, type Solver } from "@steiner12/graph";
import { expect, test } from "vitest";
import { listEdgeCases } from "../src/edge-cases.ts";
import { assertConformance, bruteForceOptimum } from "../src/index.ts";

const solveWithTerminals = () => ({ steinerNodes: [] });

/** Selects each non-terminal that is adjacent to three groups of terminals. */
function solveWithStars({ nodeCount, offsets, neighbours, isTerminal }: Instance) {
  const groups = new DisjointSets(nodeCount);
  const steinerNodes = [];
  for (let v = 0; v < nodeCount; v++) {
    const row = [...neighbours.subarray(offsets[v], offsets[v + 1])].filter((u) => isTerminal[u]);
    if (isTerminal[v] === 1 || new Set(row.map((u) => groups.find(u))).size < 3) continue;
    for (const u of row) groups.union(u, v);
    steinerNodes.push(v);
  }
  return { steinerNodes };
}

test("the optima of the edge cases agree with brute force", () => {
  const testCases = listEdgeCases().filter(({ instance }) => instance.nodeCount < 10);
  expect(testCases).toHaveLength(12);
  for (const { name, instance, optimum } of testCases) {
    expect(bruteForceOptimum(instance), name).toBe(optimum);
  }
});

test("a correct solver passes, also if it is asynchronous and randomised", async () => {
  const solver: Solver = {
    name: "randomised",
    solve: async (instance, { random }) =>
      random() < 0.5 ? solveWithTerminals() : solveWithStars(instance),
  };
  const report = await assertConformance(solver, { instances: 30 });
  expect(report).toMatchObject({ instances: 13 + 20 * 3 + 30, truncatedChains: 0 });
  expect(report.worstRatio).toBeGreaterThan(1.25);
});

let callCount = 0;
test.each<[string, Partial<Solver>, RegExp]>([
  ["omits a terminal", { solve: () => ({ edges: [] }) }, /fails on an isolated non-terminal/],
  ["returns an invalid node", { solve: () => ({ steinerNodes: [-1] }) }, /expected a node/],
  ["returns undefined", { solve: () => undefined as never }, /expected \{ steinerNodes/],
  [
    "throws without terminals",
    { solve: ({ terminals }) => ({ steinerNodes: [terminals[0].valueOf()] }) },
    /fails on no terminal/,
  ],
  [
    "allocates a matrix of all pairs",
    { solve: ({ nodeCount }) => (Array.from({ length: nodeCount ** 2 }), solveWithTerminals()) },
    /path of 100000 nodes/,
  ],
  [
    "is not deterministic",
    { solve: () => ({ steinerNodes: callCount++ % 2 ? [1] : [] }) },
    /different trees/,
  ],
  [
    "modifies its input",
    { solve: ({ neighbours }) => ((neighbours as Int32Array).reverse(), solveWithTerminals()) },
    /modified instance.neighbours/,
  ],
  [
    "overstates a bound",
    { solve: () => ({ steinerNodes: [], lowerBound: 3 }) },
    /above the optimum/,
  ],
  [
    "reports a false timeout",
    { solve: () => ({ steinerNodes: [], stoppedEarly: "" }) },
    /before its deadline/,
  ],
  [
    "claims 5/4 for stars alone",
    { solve: solveWithStars, claimedRatio: 5 / 4 },
    /bern-plassmann:blocks=4: cost 14 against the optimum 11 .* 5\/4\n.*"nodeCount":12/,
  ],
  [
    "claims 0.001 less than its limit of 4/3",
    { solve: solveWithStars, claimedRatio: 4 / 3 - 0.001 },
    /bern-plassmann:blocks=256: cost 1022 against the optimum 767/,
  ],
])("a solver that %s is rejected", async (_, overrides, message) => {
  const solver = { name: "faulty", solve: solveWithTerminals, ...overrides };
  await expect(assertConformance(solver, { instances: 5 })).rejects.toThrow(message);
});

test("chains that the solver cannot finish are counted in the report", async () => {
  const solve = ({ terminals }, { shouldStop }) => {
    while (terminals.length > 500 && !shouldStop());
    return solveWithTerminals();
  };
  const solver = { name: "slow", claimedRatio: 2, solve };
  // Only the four series each of crossed and twin-hubs reach 500 terminals.
  expect(await assertConformance(solver, { instances: 0, timeLimit: 0.02 })).toMatchObject({
    stoppedEarly: 8,
    truncatedChains: 8,
  });
});

test("the optimum on edge cases is required only with optimalOnEdgeCases", async () => {
  const solver = { name: "terminals-only", claimedRatio: 2, solve: solveWithTerminals };
  await assertConformance(solver, { instances: 5 });
  await expect(assertConformance(solver, { optimalOnEdgeCases: true })).rejects.toThrow(
    /dangling non-terminals: cost 4 is not the optimum 3/,
  );
});
