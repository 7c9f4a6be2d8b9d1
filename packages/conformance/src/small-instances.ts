import {
  createInstance,
  createRandom,
  type Instance,
  type Random,
  randomBelow,
  shuffle,
} from "@steiner12/graph";

/**
 * Yields seeded random instances that brute force can solve. Most have few edges between terminals,
 * and most non-terminals touch two or three terminals. On such instances stars and comets compete for
 * the same terminals, so a solver has real choices to make.
 */
export function* smallInstances(count: number, seed = 1): Generator<Instance> {
  const random = createRandom("small instances", seed);
  for (let i = 0; i < count; i++) yield createSmallInstance(random);
}

function createSmallInstance(random: Random): Instance {
  const terminalCount = 2 + randomBelow(random, 15);
  const nodeCount = terminalCount + 1 + randomBelow(random, 10);
  const nodes = shuffle(
    random,
    Array.from({ length: nodeCount }, (_, v) => v),
  );
  const terminals = nodes.slice(0, terminalCount);
  const nonTerminals = nodes.slice(terminalCount);
  const maxStarSize = 2 + randomBelow(random, 4);
  const edges: number[][] = [];
  for (const v of nonTerminals) {
    const starSize =
      random() < 0.6
        ? Math.min(maxStarSize, 2 + randomBelow(random, 2))
        : randomBelow(random, maxStarSize + 1);
    for (const t of shuffle(random, terminals).slice(0, starSize)) edges.push([v, t]);
  }
  const addRandomEdges = (candidates: number[], edgeCount: number): void => {
    const chooseNode = (): number => candidates[randomBelow(random, candidates.length)];
    for (let i = 0; i < edgeCount; i++) edges.push([chooseNode(), chooseNode()]);
  };
  addRandomEdges(nonTerminals, randomBelow(random, 2 * nonTerminals.length));
  if (random() < 0.25) addRandomEdges(nodes, randomBelow(random, nodeCount));
  return createInstance({ nodeCount, edges, terminals });
}
