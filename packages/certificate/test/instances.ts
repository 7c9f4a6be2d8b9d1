import { smallInstances } from "@steiner12/conformance";
import { exact, proveBound } from "@steiner12/exact";
import {
  createContext,
  createInstance,
  createRandom,
  randomBelow,
  shuffle,
} from "@steiner12/graph";
import { createCertificate, formatCertificate } from "../src/index.ts";

/** An instance from a text such as "4-1 4-2". Its first nodes are the terminals. */
export function parseInstance(terminalCount, nodeCount, pairs = "") {
  const endpoints = Int32Array.from(pairs.match(/\d+/g) ?? [], (name) => Number(name) - 1);
  return createInstance({ nodeCount, edges: endpoints, terminals: Array(terminalCount).keys() });
}

/** Each free node touches `touched` random terminals. Such covering instances need branching. */
export function createCoveringInstance(random, { terminals, free, touched, links }) {
  const edges = [];
  const pickFreeNode = () => terminals + randomBelow(random, free);
  for (let v = terminals; v < terminals + free; v++) {
    const selectedTerminals = shuffle(random, [...Array(terminals).keys()]).slice(0, touched);
    for (const t of selectedTerminals) edges.push([v, t]);
  }
  for (let i = 0; i < links; i++) edges.push([pickFreeNode(), pickFreeNode()]);
  return createInstance({ nodeCount: terminals + free, edges, terminals: Array(terminals).keys() });
}

/** Instances that brute force solves, half of them covering ones. */
export function createSmallInstances(count, seed) {
  const random = createRandom("covering", seed);
  return [...smallInstances(count / 2, seed)].flatMap((instance) => {
    const sizes = { terminals: 10 + randomBelow(random, 10), free: 8 + randomBelow(random, 4) };
    const edges = { touched: 3 + randomBelow(random, 3), links: randomBelow(random, 12) };
    return [instance, createCoveringInstance(random, { ...sizes, ...edges })];
  });
}

/** The prover's certificate, after a trip through its text. */
export function certifyInstance(instance, settings = {}) {
  const proof = proveBound(instance, createContext(exact), { shouldBranch: true, ...settings });
  return JSON.parse([...formatCertificate(createCertificate(instance, proof))].join(""));
}

/** The instance in the checker's own form, which one check consumes. */
export function toCheckerInstance({ nodeCount, offsets, neighbours, terminals }) {
  const graph = new Map();
  for (let v = 0; v < nodeCount; v++) {
    const row = Array.from(neighbours.subarray(offsets[v], offsets[v + 1]), (w) => w + 1);
    if (row.length > 0) graph.set(v + 1, new Set(row));
  }
  return { nodeCount, graph, terminals: new Set(Array.from(terminals, (v) => v + 1)) };
}
