// The prover is in packages/exact. It is tested here, because the checker is its oracle.
import { bruteForceOptimum } from "@steiner12/conformance";
import { exact, proveBound } from "@steiner12/exact";
import {
  createContext,
  createInstance,
  createRandom,
  listEdges,
  runSolver,
} from "@steiner12/graph";
import { expect, test } from "vitest";
import { createCertificate, verifyCertificate } from "../src/index.ts";
import {
  certifyInstance,
  createCoveringInstance,
  parseInstance,
  createSmallInstances,
} from "./instances.ts";

const solveExactly = (instance) => runSolver(exact, instance, { trusted: true });
const checkProof = (instance, proof) =>
  verifyCertificate(instance, createCertificate(instance, proof));
const hardInstance = createCoveringInstance(createRandom("hard", 1), {
  terminals: 300,
  free: 300,
  touched: 6,
  links: 0,
});

function expectCertified(instance, certificate, lowerBound) {
  expect(verifyCertificate(instance, certificate)).toEqual({ valid: true, lowerBound });
}

test("with no tree to start from, it proves the optimum of brute force", () => {
  expect.assertions(300);
  for (const instance of createSmallInstances(300, 4)) {
    expectCertified(instance, certifyInstance(instance), bruteForceOptimum(instance));
  }
});

test("on instances that need a search it proves the optimum of exact, and uses every rule", () => {
  const random = createRandom("searched", 1);
  const rules = new Set();
  for (let i = 0; i < 24; i++) {
    const sizes = { terminals: 50, free: 45, touched: 3 + (i % 3), links: 15 * (i % 4) };
    const instance = createCoveringInstance(random, sizes);
    const certificate = certifyInstance(instance);
    expectCertified(instance, certificate, solveExactly(instance).tree.cost);
    const first = certificate.steps.findIndex(({ rule }) => rule === "branch");
    if (first >= 0) for (const { rule } of certificate.steps.slice(first)) rules.add(rule);
  }
  expect(rules).toEqual(new Set("bound branch dominated drop fix split take unlink".split(" ")));
});

test("without branching it proves a bound that is at most the optimum", () => {
  expect.assertions(120);
  for (const instance of createSmallInstances(60, 5)) {
    const certificate = certifyInstance(instance, { shouldBranch: false });
    expectCertified(instance, certificate, certificate.lowerBound);
    expect(certificate.lowerBound).toBeLessThanOrEqual(bruteForceOptimum(instance));
  }
});

test.each([
  ["no node", parseInstance(0, 0), 0],
  ["no terminal", parseInstance(0, 3, "1-2 2-3"), 0],
  ["one terminal", parseInstance(1, 3, "1-2 2-3"), 0],
  ["no edge", parseInstance(3, 4), 4],
  ["no free node", parseInstance(3, 3, "1-2"), 3],
  ["free nodes that reach no terminal", parseInstance(2, 6, "3-4 3-5 3-6 4-5 4-6 5-6"), 2],
])("it proves the optimum of an instance with %s", (_, instance, optimum) => {
  expectCertified(instance, certifyInstance(instance), optimum);
});

test("it proves the optimum where links between hubs are kept although they are redundant", () => {
  const sizes = { terminals: 500, free: 14, touched: 80, links: 60 };
  const instance = createCoveringInstance(createRandom("hubs", 1), sizes);
  const random = createRandom("more", 1);
  const secondInstance = createCoveringInstance(random, { ...sizes, links: 0 });
  // Each hub gets a twin on other terminals, so that few terminals have only one neighbour.
  const twins = listEdges(secondInstance).map((v) => (v < 500 ? v : v + 14));
  const edges = Int32Array.from([...listEdges(instance), ...twins]);
  const combinedInstance = createInstance({ nodeCount: 528, edges, terminals: instance.terminals });
  expectCertified(
    combinedInstance,
    certifyInstance(combinedInstance),
    solveExactly(combinedInstance).tree.cost,
  );
});

test("wherever it is stopped, it proves the bound that it has reached", () => {
  const bounds = [1, 30].map((polls) => {
    const context = createContext(exact, { isInterrupted: () => --polls < 0 });
    const proof = proveBound(hardInstance, context, { shouldBranch: true });
    expect(proof.stoppedBy).toBe("stop");
    expect(checkProof(hardInstance, proof)).toEqual({ valid: true, lowerBound: proof.lowerBound });
    return proof.lowerBound;
  });
  expect(bounds[0]).toBeGreaterThan(hardInstance.terminals.length);
  expect(bounds[1]).toBeGreaterThanOrEqual(bounds[0]);
});

test("a proof that exceeds its limit ends at the last bound that fitted", () => {
  const proof = proveBound(hardInstance, createContext(exact), {
    shouldBranch: true,
    maxProofSize: 20_000,
  });
  expect(proof.stoppedBy).toBe("size");
  expect(checkProof(hardInstance, proof)).toEqual({ valid: true, lowerBound: proof.lowerBound });
});
