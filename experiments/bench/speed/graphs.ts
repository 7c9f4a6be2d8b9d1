// The inputs of the matching benchmarks.
import {
  createRandom,
  listEdges,
  IntList,
  type Options,
  randomBelow,
  shuffle,
} from "@steiner12/graph";
import { addEdge, shuffleNodes } from "../../src/generators/sampling.ts";
import { generateInstance } from "../../src/generators/index.ts";

export interface Graph {
  readonly nodeCount: number;
  readonly endpoints: Int32Array;
}

export function generateGraph(name: string, options: Options): Graph {
  const { instance } = generateInstance({ name, options }, 1);
  return { nodeCount: instance.nodeCount, endpoints: listEdges(instance) };
}

/**
 * Puts the nodes and the edges in random order, so that no greedy start profits from the numbering.
 */
export function shuffleGraph({ nodeCount, endpoints }: Graph): Graph {
  const random = createRandom("shuffled", nodeCount);
  const permutation = shuffleNodes(random, nodeCount);
  const permutedEndpoints = endpoints.map((v) => permutation[v]);
  shuffle(random, new BigInt64Array(permutedEndpoints.buffer));
  return { nodeCount, endpoints: permutedEndpoints };
}

/**
 * Three strips of triangles, in which each pair of nodes closes a blossom around all before it.
 * They hang from one node, so two stay odd, and a proof of that must shrink every blossom.
 */
export function createNestedBlossoms(nodes: number): Graph {
  const length = Math.floor((nodes - 1) / 3) | 1;
  const endpoints = new IntList();
  for (let first = 1; first < 3 * length; first += length) {
    addEdge(endpoints, 0, first);
    for (let v = first + 1; v < first + length; v++) {
      addEdge(endpoints, v, v - 1);
      if (v - 2 >= first) addEdge(endpoints, v, v - 2);
    }
  }
  return shuffleGraph({ nodeCount: 3 * length + 1, endpoints: endpoints.getView() });
}

/** A perfect matching, hidden among three times as many random edges. */
export function createHiddenMatching(nodeCount: number): Graph {
  const random = createRandom("hidden", nodeCount);
  const endpoints = new IntList();
  for (let v = 0; v < nodeCount; v += 2) addEdge(endpoints, v, v + 1);
  while (endpoints.length < 4 * nodeCount) {
    const v = randomBelow(random, nodeCount);
    addEdge(endpoints, v, (v + 1 + randomBelow(random, nodeCount - 1)) % nodeCount);
  }
  return shuffleGraph({ nodeCount, endpoints: endpoints.getView() });
}
