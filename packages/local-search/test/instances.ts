import { createInstance, createRandom, randomBelow } from "@steiner12/graph";

/** G(n,m) with a quarter of the nodes as terminals, and some nodes next to a third of the rest. */
export function createRandomGraph(nodeCount, degree, { seed = 1, hubs = 0 } = {}) {
  const random = createRandom("local search", seed);
  const pickNode = () => randomBelow(random, nodeCount);
  const edges = Array.from({ length: (nodeCount * degree) / 2 }, () => [pickNode(), pickNode()]);
  for (let i = 0; i < hubs; i++) {
    const hub = pickNode();
    for (let v = 0; v < nodeCount; v++) if (random() < 1 / 3) edges.push([hub, v]);
  }
  return createInstance({
    nodeCount,
    edges,
    terminals: Array.from({ length: nodeCount / 4 }, pickNode),
  });
}

/** Blocks d:{1,2,3} x:{1,2,3}, with the x's in a path. The optimum is 4 × blocks − 1. */
export function createTwins(blocks) {
  const starts = Array.from({ length: blocks }, (_, block) => 5 * block);
  const listTerminals = (start) => [start, start + 1, start + 2];
  const stars = starts.flatMap((s) =>
    listTerminals(s).flatMap((t) => [
      [t, s + 3],
      [t, s + 4],
    ]),
  );
  const path = starts.slice(1).map((s) => [s - 1, s + 4]);
  const terminals = starts.flatMap(listTerminals);
  return createInstance({ nodeCount: 5 * blocks, edges: [...stars, ...path], terminals });
}
