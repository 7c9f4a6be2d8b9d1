import { assertConformance } from "@steiner12/conformance";
import { exact } from "@steiner12/exact";
import { createInstance, runSolver } from "@steiner12/graph";
import { raywardSmith } from "@steiner12/greedy";
import { expect, test } from "vitest";
import { selectWorstSeries } from "../src/chains/select.ts";
import { formatChainName } from "../src/chains/series.ts";
import { toBlock } from "../src/search/block.ts";
import { collectSample } from "../src/target/sample.ts";
import { SolverFailure } from "../src/target/solver-failure.ts";

/** Two terminals and an isolated link: every solver is optimal on its chains. */
const TRIVIAL_BLOCK = toBlock(createInstance({ nodeCount: 3, edges: [], terminals: [0, 1] }));

function selectForSolver(solveInstance, claimedRatio?) {
  const sampleSolver = (instance, seeds) =>
    collectSample(async () => solveInstance(instance), 1, seeds);
  return selectWorstSeries(TRIVIAL_BLOCK, { sampleSolver, runLimit: 60, claimedRatio });
}

const solveGreedily = (instance) => runSolver(raywardSmith, instance);

test("a built-in block replaces a weaker result of the search, in all topologies", async () => {
  const { worstChain, topologyResults, counterexample } = await selectForSolver(
    solveGreedily,
    4 / 3,
  );
  expect(formatChainName(worstChain)).toBe("16 bern-plassmann blocks in a path");
  expect(topologyResults.map(({ formula }) => formula.text)).toEqual([
    "(4m − 2)/(3m − 1) → 4/3",
    "(4m − 2)/(3m − 1) → 4/3",
    "(4m − 2)/(3m) → 4/3",
  ]);
  expect(counterexample).toBeUndefined();
});

test("a solver that fails only in a family's own numbering is reported on that family", async () => {
  const solveInstance = (instance) => {
    const { terminals, nodeCount } = instance;
    if (nodeCount > 150) throw new SolverFailure("timeout", instance, true);
    const hasTerminalsFirst = terminals.at(-1) === terminals.length - 1;
    return runSolver(hasTerminalsFirst ? raywardSmith : exact, instance);
  };
  const { worstChain, worstResult } = await selectForSolver(solveInstance);
  expect(formatChainName(worstChain)).toBe("bern-plassmann:blocks=16");
  expect(worstResult).toMatchObject({ formula: { limit: 4 / 3 }, cutoff: { copyCount: 63 } });
});

test("the selection and the conformance kit refute a claim that fails only on a hub", async () => {
  const hasHub = ({ nodeCount, offsets }) => offsets[nodeCount] - offsets[nodeCount - 1] >= 16;
  const solve = (instance, context) =>
    (hasHub(instance) ? raywardSmith : exact).solve(instance, context);
  const solver = { name: "hub", claimedRatio: 7 / 6, solve };
  await expect(assertConformance(solver)).rejects.toThrow(
    "16 bern-plassmann blocks with topology=hub: cost 62 against the optimum 48",
  );
  const { counterexample } = await selectForSolver((instance) => {
    if (instance.nodeCount > 100) throw new SolverFailure("timeout", instance, true);
    return runSolver(solver, instance);
  }, solver.claimedRatio);
  expect(formatChainName(counterexample)).toBe("16 bern-plassmann blocks on a hub");
});

test("a claim just below the limit is refuted on a chain of more than 256 blocks", async () => {
  const { counterexample } = await selectForSolver(solveGreedily, 1.333);
  expect(counterexample).toMatchObject({ copyCount: 1024, meanCost: 4094, optimum: 3071 });
});

test("a run that stopped early is not measured, and refutes no claim", async () => {
  const solveInstance = (instance) => ({
    ...solveGreedily(instance),
    stoppedEarly: instance.nodeCount > 5 ? "the search" : undefined,
  });
  const { worstChain, counterexample } = await selectForSolver(solveInstance, 1);
  expect(worstChain.copyCount).toBe(1);
  expect(counterexample).toBeUndefined();
});
