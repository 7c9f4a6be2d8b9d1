import { examples } from "@steiner12/experiments/examples";
import { createInstance, createRandom, randomBelow } from "@steiner12/graph";

export function getExampleGraph(name, blocks = 1) {
  return examples.find((example) => example.name === name).graphs[blocks - 1];
}

/** Most non-terminals touch two or three terminals, so that phases 4 to 6 have much to do. */
export function* generateRandomGraphs(count, terminals, freeCount) {
  const random = createRandom("stories", terminals);
  const pickFreeNode = () => terminals + randomBelow(random, freeCount);
  for (let i = 0; i < count; i++) {
    const edges = [[0, 1]];
    for (let v = terminals; v < terminals + freeCount; v++) {
      const terminalDegree = v === terminals ? 5 : 2 + randomBelow(random, 2);
      for (let t = 0; t < terminalDegree; t++) edges.push([v, randomBelow(random, terminals)]);
      edges.push([pickFreeNode(), pickFreeNode()]);
    }
    const names = Array.from({ length: terminals + freeCount }, (_, v) => String(v + 1));
    yield {
      instance: createInstance({
        nodeCount: names.length,
        edges,
        terminals: Array(terminals).keys(),
      }),
      names,
      positions: names.map((_, v) => [60 * (v % 10), 60 * Math.floor(v / 10)]),
    };
  }
}

/** Creates a graph from edges as in "c-1 c-f". Its terminals are those whose names are numbers. */
export function createGraph(edgeList) {
  const pairs = edgeList.split(" ").map((edge) => edge.split("-"));
  const names = [...new Set(pairs.flat())];
  const instance = createInstance({
    nodeCount: names.length,
    edges: pairs.map((pair) => pair.map((name) => names.indexOf(name))),
    terminals: names.flatMap((name, node) => (/^\d/.test(name) ? node : [])),
  });
  return { instance, names, positions: names.map((_, node) => [60 * node, 0]) };
}
