import { eightPhase } from "@steiner12/eight-phase";
import { exact } from "@steiner12/exact";
import { parseSpec, runSolver } from "@steiner12/graph";
import { raywardSmith } from "@steiner12/greedy";
import { sixPhase } from "@steiner12/six-phase";
import { expect, test } from "vitest";
import { generateInstance } from "../../src/generators/index.ts";

test.each([
  "bern-plassmann:blocks=9",
  "twins:blocks=9",
  "tails:blocks=9",
  "crossed:blocks=9",
  "twin-hubs:blocks=9",
  "bern-plassmann-cover:blocks=8",
  "bern-plassmann-cover:blocks=5,extraEdges=6",
  "planted:stars=12",
])("exact proves the optimum that %s supplies", (text) => {
  for (const seed of [1, 2, 3]) {
    const { instance, optimum } = generateInstance(parseSpec(text), seed);
    const { tree, optimal } = runSolver(exact, instance, { trusted: true });
    expect({ cost: tree.cost, optimal }).toEqual({ cost: optimum?.cost, optimal: true });
  }
});

test.each([
  { name: "bern-plassmann", phase5: undefined, cost: 4, optimum: 3 },
  { name: "twins", phase5: "none", cost: 5, optimum: 4 },
  { name: "twins", phase5: "extend", cost: 5, optimum: 4 },
  { name: "twins", phase5: "swap", cost: 5, optimum: 4 },
  { name: "twins", phase5: "exchange", cost: 5, optimum: 4 },
  { name: "tails", phase5: "none", cost: 9, optimum: 7 },
  { name: "tails", phase5: "extend", cost: 9, optimum: 7 },
  { name: "crossed", phase5: "swap", cost: 14, optimum: 11 },
])(
  "$name costs $cost·m − 2 against $optimum·m − 1 (phase5 $phase5)",
  ({ name, phase5, cost, optimum }) => {
    for (const blocks of [1, 2, 3, 4, 5, 17, 300]) {
      const generatedInstance = generateInstance({ name, options: { blocks } }, 1);
      const run = phase5
        ? runSolver(sixPhase, generatedInstance.instance, { options: { phase5 } })
        : runSolver(raywardSmith, generatedInstance.instance);
      expect([run.tree.cost, generatedInstance.optimum?.cost]).toEqual([
        cost * blocks - 2,
        optimum * blocks - 1,
      ]);
    }
  },
);

test.each([1, 2, 3, 50])(
  "with %i blocks, eight-phase solves twins, and pays 51m − 2 on twin-hubs",
  (blocks) => {
    const [twins, twinHubs] = ["twins", "twin-hubs"].map((name) =>
      generateInstance({ name, options: { blocks } }, 1),
    );
    expect(runSolver(eightPhase, twins.instance).tree.cost).toBe(4 * blocks - 1);
    expect(runSolver(eightPhase, twinHubs.instance).tree.cost).toBe(51 * blocks - 2);
    expect(twinHubs.optimum?.cost).toBe(41 * blocks - 1);
  },
);

test.each([1, 2, 3, 4, 5])(
  "six-phase finds 200 planted stars among 400 decoys, seed %i",
  (seed) => {
    const { instance } = generateInstance(parseSpec("planted:stars=200,decoysPerStar=2"), seed);
    expect(instance.nodeCount - instance.terminals.length).toBe(600);
    expect(runSolver(sixPhase, instance).tree.cost).toBe(600);
  },
);
