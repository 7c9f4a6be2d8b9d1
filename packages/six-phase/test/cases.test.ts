import { readFileSync } from "node:fs";
import { createInstance, runSolver } from "@steiner12/graph";
import { raywardSmith } from "@steiner12/greedy";
import { expect, test } from "vitest";
import { sixPhase } from "../src/index.ts";

// Each case lists the costs that a solver can reach under any tie-break. See fixtures/README.md.
const cases = readFileSync(new URL("fixtures/small.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test.each([
  ["raywardSmith", raywardSmith, {}],
  ["sixPhase", sixPhase, {}],
  ["sixPhaseSwap", sixPhase, { phase5: "swap" }],
])("%s costs what some tie-break costs", (column, solver, options) => {
  expect(cases).toHaveLength(361);
  for (const [line, knownCase] of cases.entries()) {
    const instance = createInstance({
      nodeCount: knownCase.nodes,
      edges: knownCase.edges.map(([u, v]) => [u - 1, v - 1]),
      terminals: Array(knownCase.terminals).keys(),
    });
    const { tree, lowerBound } = runSolver(solver, instance, { options });
    expect(knownCase[column], `line ${line + 1} (${knownCase.catches})`).toContain(tree.cost);
    expect(lowerBound).toBeLessThanOrEqual(knownCase.optimum);
  }
});
