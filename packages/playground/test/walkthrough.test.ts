import { buildHistory } from "@steiner12/drawing";
import { eightPhase } from "@steiner12/eight-phase";
import { DisjointSets, runSolver, verifyTree } from "@steiner12/graph";
import { mst, raywardSmith } from "@steiner12/greedy";
import { sixPhase } from "@steiner12/six-phase";
import { expect, test } from "vitest";
import { EMPTY_GRAPH } from "../src/model/edits.ts";
import { getLiveSolver, LIVE_SOLVERS, observeRun } from "../src/model/solvers.ts";
import { explainRun } from "../src/walkthrough/observed.ts";
import { explainRecording } from "../src/walkthrough/recorded.ts";
import { splitReplacements } from "../src/walkthrough/replacements.ts";
import { createGraph, getExampleGraph, generateRandomGraphs } from "./graphs.ts";

const [exchange, swap, extend] = LIVE_SOLVERS;
const graphs = [
  ...generateRandomGraphs(40, 24, 16),
  ...generateRandomGraphs(10, 70, 45),
  ...generateRandomGraphs(4, 200, 170),
];
const listStepTexts = (graph, solver) => explainRun(graph, solver).steps.map(({ text }) => text);

test("the page offers every variant of phase 5", () => {
  const variants = LIVE_SOLVERS.flatMap(({ variant }) => variant ?? []);
  expect(new Set(variants)).toEqual(new Set(sixPhase.options.phase5.choices));
});

test.each(LIVE_SOLVERS)(
  "the walkthrough of $spec ends in a tree of the library's cost, and its savings add up",
  (solver) => {
    expect(graphs).toHaveLength(54);
    for (const graph of graphs) {
      const { instance } = graph;
      const library = { "eight-phase": eightPhase, "rayward-smith": raywardSmith }[solver.spec];
      const { tree } = runSolver(library ?? sixPhase, instance, { options: solver.options });
      const { lines, steps, cost } = explainRun(graph, solver);
      const edges = Int32Array.from(lines.flatMap(({ pair }) => pair));
      expect(verifyTree(instance, { ...tree, edges }).valid).toBe(true);
      expect(steps.at(-1)).toMatchObject({
        cost: tree.cost,
        groupCount: 1,
        lineCount: lines.length,
      });

      const collapsingSteps = steps.filter(({ addedCount }) => addedCount > 0);
      const saving = collapsingSteps.map(({ text }) => Number(/saves (\d+)/.exec(text)?.[1] ?? 0));
      expect(saving.reduce((sum, item) => sum + item, 0)).toBe(
        2 * (instance.terminals.length - 1) - cost,
      );
      expect(steps.map(({ text }) => text).join()).not.toMatch(/undefined|NaN|  /);
    }
  },
);

test.each([exchange, swap, extend])(
  "each replacement of $spec keeps the number of pieces, and closes no cycle",
  (solver) => {
    const counts = { replacements: 0, addedStars: 0 };
    for (const { instance } of graphs) {
      const { history, observations } = observeRun(solver, instance);
      const [forest, outcome] = ["forest", "trades"].map((kind) =>
        observations.find((observation) => observation.kind === kind),
      );
      const groups = new DisjointSets(instance.nodeCount);
      for (const { pairs } of history.collapses.filter(({ phase }) => phase < 3)) {
        for (const pair of pairs) groups.union(...pair);
      }
      let chosenPieces = forest.chosen;
      for (const { removedStars, comets, addedStars } of splitReplacements(forest, outcome, (v) =>
        groups.find(v),
      )) {
        chosenPieces = [
          ...chosenPieces.filter((piece) => !removedStars.includes(piece)),
          ...comets,
          ...addedStars,
        ];
        expect(chosenPieces).toHaveLength(forest.chosen.length);
        const trees = groups.copy();
        expect(
          chosenPieces.flatMap(({ edges }) => edges).every((pair) => trees.union(...pair)),
        ).toBe(true);
        counts.replacements++;
        counts.addedStars += addedStars.length;
      }
      const collectCentres = (pieces) => new Set(pieces.map(({ centre }) => centre));
      expect(collectCentres(chosenPieces)).toEqual(
        collectCentres([...outcome.stars, ...outcome.comets]),
      );
    }
    expect(counts.replacements).toBeGreaterThan(20);
    expect(counts.addedStars > 0).toBe(solver === exchange);
  },
);

test("a greedy step names the choice, its cost index, its saving and its rival", () => {
  expect(listStepTexts(getExampleGraph("six-phases"), exchange)).toContain(
    "The 5-star at a is collapsed. It joins 5 groups with 5 edges, has cost index 1/4, and saves 3 " +
      "against non-edges. Its best rival was the 4-star at b, with the worse cost index 1/3.",
  );
  expect(listStepTexts(getExampleGraph("comet"), exchange).join()).toMatch(
    /\(2,2\)-comet at c with forks f and g .* cost index 3\/5, and saves 2 .* no rival/,
  );
  expect(listStepTexts(getExampleGraph("twins"), LIVE_SOLVERS.at(-1)).join()).toMatch(
    /3-star at x₁.* a tie/,
  );
});

test("phase 4 shows its whole forest, and collapses none of it", () => {
  const { steps } = explainRun(getExampleGraph("crossed", 3), exchange);
  const step = steps.find(({ phase }) => phase === 3);
  expect(step.overlayLines.filter(({ kind }) => kind === "chosen")).toHaveLength(3 * 2 * 3);
  expect(step.cost).toBe(0);
});

test("on crossed, exchange trades block by block, and swap says why it does not", () => {
  const graph = getExampleGraph("crossed", 2);
  const texts = listStepTexts(graph, exchange).filter((text) => text.includes("given up"));
  expect(texts.map((text) => text.split(". ")[0])).toEqual([
    "The 3-stars at p₁ and q₁ are given up for the (1,3)-comet at x₁ with fork f₁, and the 3-star at y₁",
    "The 3-stars at p₂ and q₂ are given up for the (1,3)-comet at x₂ with fork f₂, and the 3-star at y₂",
  ]);
  expect(listStepTexts(graph, swap).join()).toMatch(/is rejected\. Swap gives up only one 3-star/);
});

test.each(LIVE_SOLVERS)("$spec has a walkthrough for the empty graph", (solver) => {
  expect(listStepTexts(EMPTY_GRAPH, solver).at(-1)).toContain("The whole tree costs 0.");
});

test("a recorded run is explained from its trace, or else edge by edge", () => {
  const graph = getExampleGraph("six-phases");
  const explainStoredRun = (run) =>
    explainRecording(graph, { history: buildHistory(graph.instance, run) });
  expect(explainStoredRun(runSolver(mst, graph.instance)).steps[1].text).toBe(
    "The solver pays 1 for 1–2. That leaves 18 groups, and saves 1 against non-edges.",
  );
  const { tree } = runSolver(sixPhase, graph.instance);
  const stepsWithoutTrace = explainStoredRun({ tree });
  expect(stepsWithoutTrace.steps).toHaveLength(1 + tree.edges.length / 2);
  expect(stepsWithoutTrace.cost).toBe(tree.cost);
});

test("Eight-Phase names each kind of cluster, and a long comet", () => {
  const explainEightPhase = (graph) =>
    listStepTexts(graph, getLiveSolver("eight-phase")).join("\n");
  expect(explainEightPhase(getExampleGraph("twins", 2))).toContain(
    "The cluster of the adjacent 3-stars at x₁ and x₂ is collapsed. It joins 6 groups with 7 edges, saves 3 against non-edges, and has cost index 2/5.",
  );
  const starEdges = ["a", "b", "c", "d", "e"].map(
    (star, i) => `x-${star} ${[1, 2, 3].map((t) => `${star}-${3 * i + t}`).join(" ")}`,
  );
  expect(explainEightPhase(createGraph(starEdges.join(" ")))).toMatch(
    /cluster of x and its adjacent 3-stars .* 15 groups with 20 edges, .* 3\/7/,
  );
  expect(explainEightPhase(getExampleGraph("long-comet"))).toMatch(
    /long comet at c with the tails .*g–h.* 8 groups with 13 edges, saves 1 /,
  );
});

test.each([
  ["its centre", "d-1 d-2 d-3 x-1 x-2 x-3 x-f f-4 f-5", /the star at x was not chosen/],
  [
    "its fork",
    "x-1 x-2 x-3 x-f f-4 f-5 f-6 z-1 z-2 z-7",
    /f is already the centre of a chosen 3-star/,
  ],
  ["a cycle", "x-1 x-2 x-3 y-4 y-5 y-6 x-f f-4 f-5 z-1 z-2 z-7", /this fork would close a cycle/],
])("extend names %s as the reason to reject a comet", (_, edges, expectedReason) => {
  expect(
    listStepTexts(createGraph(edges), extend).find((text) => text.includes("rejected")),
  ).toMatch(expectedReason);
});

test("a star without a runner-up does not claim that no comet would save anything", () => {
  const graph = createGraph("s-1 s-2 s-3 s-4 c-5 c-6 c-f f-7 f-8");
  const text = listStepTexts(graph, exchange).find((stepText) => stepText.startsWith("The 4-star"));
  expect(text).toContain("No other star would save anything, and this step considers only stars.");
});
