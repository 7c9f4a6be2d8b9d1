// Bern and Plassmann's reduction from vertex cover. The e edges of a graph H are the terminals,
// and its vertices a clique of non-terminals, each adjacent to its own edges. For connected H with
// e ≥ 2, the optimum is e + (minimum vertex cover of H) − 1.
import {
  buildAdjacency,
  listEdges,
  type Instance,
  IntList,
  type Random,
  randomBelow,
} from "@steiner12/graph";
import { addEdge, shuffleNodes, createInstanceWithFirstTerminals } from "./sampling.ts";
import { BLOCKS_OPTION, type Family } from "./family.ts";

export const bernPlassmannCover: Family = {
  name: "bern-plassmann-cover",
  description: "the reduction from vertex cover, of a random graph with a planted cover",
  options: {
    blocks: {
      ...BLOCKS_OPTION,
      description: "the size of the cover, a third of the graph's vertices",
    },
    extraEdges: { default: 2, description: "random edges drawn for each block", min: 0 },
  },
  size: ({ blocks, extraEdges }) => computeReductionSize(3 * blocks, (3 + extraEdges) * blocks),
  build({ blocks, extraEdges }, random) {
    const edges = sampleGraphWithCover(blocks, extraEdges, random);
    const edgeCount = edges.length / 2;
    const order = shuffleNodes(random, 3 * blocks);
    return {
      instance: createReduction(
        order.length,
        edges.map((v) => order[v]),
      ),
      optimum: {
        cost: edgeCount + blocks - 1,
        steinerNodes: order.filter((_, v) => v % 3 === 0).map((v) => edgeCount + v),
      },
    };
  },
};

export const bernPlassmannCubic: Family = {
  name: "bern-plassmann-cubic",
  description: "the reduction from vertex cover, of a random cubic graph",
  options: {
    vertices: { default: 40, description: "the cubic graph's vertices", min: 4, integer: true },
  },
  size: ({ vertices }) => computeReductionSize(vertices, 1.5 * vertices),
  conflict: ({ vertices }) =>
    vertices % 2 === 0
      ? undefined
      : `a cubic graph has an even number of vertices, got ${vertices}`,
  build: ({ vertices }, random) => ({
    instance: createReduction(vertices, sampleCubicGraph(vertices, random)),
  }),
};

function computeReductionSize(vertexCount: number, edgeCount: number): ReturnType<Family["size"]> {
  const cliqueEdgeCount = (vertexCount * (vertexCount - 1)) / 2;
  return { nodes: edgeCount + vertexCount, edges: 2 * edgeCount + cliqueEdgeCount };
}

/** Vertex v of H becomes node e + v. */
function createReduction(vertexCount: number, edges: Int32Array): Instance {
  const edgeCount = edges.length / 2;
  const nodeCount = edgeCount + vertexCount;
  const endpoints = new IntList();
  for (let i = 0; i < edges.length; i++) addEdge(endpoints, i >> 1, edgeCount + edges[i]);
  for (let v = edgeCount; v < nodeCount; v++) {
    for (let u = edgeCount; u < v; u++) addEdge(endpoints, u, v);
  }
  return createInstanceWithFirstTerminals(nodeCount, edgeCount, endpoints);
}

/**
 * Returns a uniformly random cubic graph, by the configuration model. Each vertex gets three stubs,
 * and the stubs are paired at random. A pairing with a loop or a repeated edge is rejected, and
 * about one pairing in e² ≈ 7.4 is accepted.
 */
function sampleCubicGraph(vertexCount: number, random: Random): Int32Array {
  for (;;) {
    const pairs = shuffleNodes(random, 3 * vertexCount).map((stub) => stub % vertexCount);
    const edges = listEdges(buildAdjacency(vertexCount, pairs));
    if (edges.length === pairs.length) return edges;
  }
}

/**
 * A connected H on disjoint paths of three vertices, whose middles are 0, 3, 6, … Every edge
 * touches a middle, and each path needs a vertex of its own, so the middles are a minimum cover.
 */
function sampleGraphWithCover(blocks: number, extraEdges: number, random: Random): Int32Array {
  const vertexCount = 3 * blocks;
  const endpoints = new IntList();
  for (let middle = 0; middle < vertexCount; middle += 3) {
    addEdge(endpoints, middle, middle + 1);
    addEdge(endpoints, middle, middle + 2);
    if (middle > 0) addEdge(endpoints, middle, randomBelow(random, middle));
  }
  for (let i = 0; i < Math.round(blocks * extraEdges); i++) {
    addEdge(endpoints, 3 * randomBelow(random, blocks), randomBelow(random, vertexCount));
  }
  return listEdges(buildAdjacency(vertexCount, endpoints.getView()));
}
