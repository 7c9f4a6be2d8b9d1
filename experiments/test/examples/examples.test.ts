import { fileURLToPath } from "node:url";
import { eightPhase } from "@steiner12/eight-phase";
import { exact } from "@steiner12/exact";
import { readInstance } from "@steiner12/formats";
import { hasEdge, parseSpec, runSolver } from "@steiner12/graph";
import { raywardSmith } from "@steiner12/greedy";
import { sixPhase } from "@steiner12/six-phase";
import { expect, test } from "vitest";
import { examples } from "../../src/examples/index.ts";

const getExample = (name) => examples.find((example) => example.name === name);

test.each(["star", "comet", "six-phases", "long-comet"])(
  "%s.stp holds the playground's example",
  async (name) => {
    const file = fileURLToPath(new URL(`../../examples/${name}.stp`, import.meta.url));
    expect((await readInstance(file)).instance).toEqual(getExample(name).graphs[0].instance);
  },
);

test("each phase acts once on six-phases, and so does the finish", () => {
  const { trace } = runSolver(sixPhase, getExample("six-phases").graphs[0].instance);
  expect(trace.phases.map(({ collapses }) => collapses)).toEqual([1, 1, 1, 1, 1, 1, 1]);
});

test.each([
  ["bern-plassmann", 4, 3],
  ["twins", 5, 4],
  ["tails", 9, 7],
  ["crossed", 14, 11],
  ["twin-hubs", 51, 41],
])("the solver of %s tends to %i/%i, as its note says", (name, cost, optimum) => {
  const { solver, graphs } = getExample(name);
  const { name: solverName, options } = parseSpec(solver);
  const algorithm = [sixPhase, eightPhase, raywardSmith].find((other) => other.name === solverName);
  expect(graphs.length).toBeGreaterThan(1);
  for (const [i, { instance, names }] of graphs.entries()) {
    expect(runSolver(algorithm, instance, { options }).tree.cost).toBe(cost * (i + 1) - 2);
    expect(runSolver(exact, instance).tree.cost).toBe(optimum * (i + 1) - 1);
    // The names follow the generator's numbering: the x nodes are the ones that are linked.
    const xs = names.flatMap((node, v) => (/^x[₁-₉]/.test(node) ? v : []));
    expect(xs.slice(1).every((x, j) => hasEdge(instance, xs[j], x))).toBe(true);
    expect(names.map((node) => Number(/^\d/.test(node)))).toEqual([...instance.isTerminal]);
  }
});
