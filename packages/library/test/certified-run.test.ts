import { verifyCertificate } from "@steiner12/certificate";
import { createInstance, runSolver } from "@steiner12/graph";
import { expect, test } from "vitest";
import { certifyRun, solveAndCertify } from "../src/certified-run.ts";
import { createHardGraph } from "./instances.ts";

const INTERRUPTED_SETTINGS = { isInterrupted: () => true };
const TERMINALS_ONLY = { name: "terminals-only", solve: () => ({ steinerNodes: [] }) };
const star = createInstance({
  nodeCount: 4,
  edges: Int32Array.of(3, 0, 3, 1, 3, 2),
  terminals: [0, 1, 2],
});

test("an interrupted run claims only the certified bound, and reports the interrupt", () => {
  const graph = createHardGraph();
  const instance = createInstance({ ...graph, nodeCount: graph.nodes.length });
  const solverRun = runSolver(TERMINALS_ONLY, instance);
  const runWithFalseBound = { ...solverRun, lowerBound: solverRun.tree.cost, optimal: true };
  const results = [
    certifyRun(instance, runWithFalseBound, INTERRUPTED_SETTINGS),
    solveAndCertify(instance, INTERRUPTED_SETTINGS),
  ];
  for (const { run, certificate } of results) {
    const { lowerBound } = verifyCertificate(instance, certificate);
    expect(run).toMatchObject({ lowerBound, optimal: false, stoppedEarly: "the certificate" });
  }
  expect(results[0].solverBound).toBe(solverRun.tree.cost);
});

test("a cheaper tree of the prover replaces that of an interrupted exact, but not a heuristic's", () => {
  const { run, solverBound } = solveAndCertify(star, INTERRUPTED_SETTINGS);
  expect(run).toMatchObject({ tree: { cost: 3 }, optimal: true, stoppedEarly: undefined });
  expect(solverBound).toBe(3);
  const heuristicRun = certifyRun(star, runSolver(TERMINALS_ONLY, star)).run;
  expect(heuristicRun).toMatchObject({ tree: { cost: 4 }, lowerBound: 3, optimal: false });
});
