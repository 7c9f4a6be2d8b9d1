// Seeded searches for a certificate of a bound above the optimum of brute force.
import { bruteForceOptimum } from "@steiner12/conformance";
import { createInstance, createRandom, listEdges, randomBelow } from "@steiner12/graph";
import { expect, test } from "vitest";
import * as checker from "../src/checker.mjs";
import { createCertificate } from "../src/index.ts";
import { certifyInstance, createSmallInstances } from "./instances.ts";
import { runChecker } from "./outcomes.ts";

const UNIT = 2 ** 20;

/** The random choices of one test, for one instance. */
function createSampler(random, { nodeCount, terminals }) {
  const pickIndex = (count) => randomBelow(random, count);
  const pickItem = (list) => list[pickIndex(list.length)];
  const sampleList = (maxLength, createItem) =>
    Array.from({ length: pickIndex(maxLength + 1) }, createItem);
  const pickNode = () => 1 + pickIndex(nodeCount);
  const pickMultiplier = () =>
    pickItem([0, 1, UNIT / 2, UNIT, pickIndex(2 * UNIT), -pickIndex(UNIT), 2 ** 53 - 1]);
  const pickMultipliers = () => ({
    root: pickItem([undefined, pickNode()]),
    groups: sampleList(2, () => [pickNode(), pickMultiplier()]).flat(),
    links: sampleList(1, () => [pickNode(), pickNode(), pickMultiplier()]).flat(),
    cuts: sampleList(1, () => [pickMultiplier(), ...sampleList(3, pickNode)]),
  });
  const createUniformMultipliers = (item) => {
    const groups = [...terminals].flatMap((t) => [t + 1, item]);
    return { root: pickItem(terminals) + 1, groups, links: [], cuts: [] };
  };
  const pickStep = () =>
    pickItem([
      () => ({ rule: pickItem(["drop", "take", "branch"]), node: pickNode() }),
      () => ({ rule: pickItem(["drop", "take"]), node: pickNode() }),
      () => ({ rule: "dominated", node: pickNode(), by: pickNode() }),
      () => ({ rule: "unlink", group: pickNode(), links: [pickNode(), pickNode()] }),
      () => ({ rule: "split", nodes: sampleList(2, pickNode), budget: pickIndex(3) - 1 }),
      () => ({ rule: "bound", ...pickMultipliers() }),
      () => ({
        rule: "bound",
        ...createUniformMultipliers(pickItem([UNIT / 2, UNIT / 3, UNIT]) | 0),
      }),
      () => ({
        rule: "fix",
        ...pickMultipliers(),
        take: sampleList(1, pickNode),
        drop: sampleList(1, pickNode),
      }),
    ])();
  return { pickIndex, pickItem, pickNode, pickMultiplier, pickStep };
}

/** Each index in a value that holds a number, as its holder and its key. */
function listNumberSlots(value) {
  return Object.entries(value).flatMap(([key, item]) => {
    if (typeof item === "number") return [[value, key]];
    return typeof item === "object" ? listNumberSlots(item) : [];
  });
}

function changeSteps(steps, { pickIndex, pickItem, pickNode, pickMultiplier, pickStep }) {
  const [container, key] = pickItem(listNumberSlots(steps)) ?? [{ none: 0 }, "none"];
  const index = pickIndex(steps.length);
  pickItem([
    () =>
      (container[key] = pickItem([
        pickNode(),
        pickMultiplier(),
        container[key] + 1,
        container[key] - 1,
      ])),
    () => steps.splice(index, 1),
    () => steps.splice(index, 0, pickStep()),
    () => steps.splice(pickIndex(steps.length), 0, ...steps.splice(index, 1)),
    () => steps.splice(index, 0, ...structuredClone(steps.slice(index, index + 2))),
  ])();
}

/** One more edge or one terminal fewer can lower the optimum. The other two changes rarely do. */
function mutateInstance(instance, { pickIndex, pickItem, pickNode }) {
  const [endpoints, terminals] = [[...listEdges(instance)], [...instance.terminals]];
  pickItem([
    () => endpoints.push(pickNode() - 1, pickNode() - 1),
    () => endpoints.push(pickNode() - 1, pickNode() - 1, pickNode() - 1, pickNode() - 1),
    () => terminals.splice(pickIndex(terminals.length), 1),
    () => endpoints.splice(2 * pickIndex(endpoints.length / 2), 2),
    () => terminals.push(pickNode() - 1),
  ])();
  return createInstance({
    nodeCount: instance.nodeCount,
    edges: Int32Array.from(endpoints),
    terminals,
  });
}

test("no change to a certificate or its instance gets a bound above the optimum accepted", () => {
  const random = createRandom("changes", 1);
  const counts = { accepted: 0, rejected: 0, falseBounds: 0 };
  for (const originalInstance of createSmallInstances(100, 2)) {
    const sampler = createSampler(random, originalInstance);
    const validCertificate = certifyInstance(originalInstance);
    for (let variant = 0; variant < 6; variant++) {
      const instance = variant === 0 ? originalInstance : mutateInstance(originalInstance, sampler);
      const optimum = bruteForceOptimum(instance);
      for (let attempt = 0; attempt < 20; attempt++) {
        const steps = structuredClone(validCertificate.steps);
        for (let i = sampler.pickIndex(3); i > 0; i--) changeSteps(steps, sampler);
        const lowerBound = optimum + sampler.pickItem([1, 1, 0, -1]);
        const certificate = createCertificate(instance, { lowerBound, steps });
        const outcome = runChecker(checker, { instance, certificate });
        expect(outcome).toMatch(lowerBound > optimum ? /^ProofError/ : /^(ProofError|accepted)/);
        counts[outcome.startsWith("accepted") ? "accepted" : "rejected"]++;
        if (lowerBound > optimum) counts.falseBounds++;
      }
    }
  }
  expect(counts.accepted + counts.rejected).toBe(12_000);
  expect(counts.accepted).toBeGreaterThan(500);
  expect(counts.falseBounds).toBeGreaterThan(5000);
});

test("random steps, each kept if the checker allows it, can prove the optimum but never more", () => {
  const random = createRandom("walks", 1);
  /** Whether a walk of 60 attempts ends with a proof. */
  const isProvenByRandomWalk = (instance, lowerBound) => {
    const sampler = createSampler(random, instance);
    const certificate = createCertificate(instance, { lowerBound, steps: [] });
    for (let attempt = 0; attempt < 60; attempt++) {
      certificate.steps.push(sampler.pickStep());
      const outcome = runChecker(checker, { instance, certificate });
      if (outcome.startsWith("accepted")) return true;
      if (!outcome.includes("left open")) certificate.steps.pop();
    }
    return false;
  };
  const instances = createSmallInstances(400, 3).filter(({ nodeCount }) => nodeCount <= 12);
  expect(instances.length).toBeGreaterThan(40);
  const listProvenInstances = (offset) =>
    instances.filter((item) =>
      Array(8)
        .fill(bruteForceOptimum(item) + offset)
        .some((bound) => isProvenByRandomWalk(item, bound)),
    );
  expect(listProvenInstances(0).length).toBeGreaterThan(instances.length / 2);
  expect(listProvenInstances(1)).toEqual([]);
});
