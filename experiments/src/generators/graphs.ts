// Well-known graphs, with terminals placed at random.
import { createInstance, IntList, type Random, randomBelow } from "@steiner12/graph";
import {
  countTerminals,
  DEGREE_OPTION,
  findDegreeError,
  type Family,
  type GeneratedInstance,
  NODES_OPTION,
  type Parameters,
  TERMINALS_OPTION,
} from "./family.ts";
import { addEdge, sampleGnpEdges, shuffleNodes, sampleGnmEdges } from "./sampling.ts";

const meanDegreeFamily: Pick<Family, "options" | "size" | "conflict"> = {
  options: { nodes: NODES_OPTION, degree: DEGREE_OPTION, terminals: TERMINALS_OPTION },
  size: ({ nodes, degree }) => ({ nodes, edges: (nodes * degree) / 2 }),
  conflict: ({ nodes, degree }) => findDegreeError(degree, nodes, "nodes"),
};

export const gnp: Family = {
  ...meanDegreeFamily,
  name: "gnp",
  description: "G(n,p): each pair is an edge with probability degree / (nodes − 1)",
  build(parameters, random) {
    const { nodes, degree } = parameters;
    return withRandomTerminals(
      sampleGnpEdges(random, nodes, degree / (nodes - 1)),
      parameters,
      random,
    );
  },
};

export const gnm: Family = {
  ...meanDegreeFamily,
  name: "gnm",
  description: "G(n,m): nodes × degree / 2 different edges, chosen uniformly",
  build: (parameters, random) =>
    withRandomTerminals(
      sampleGnmEdges(random, parameters.nodes, parameters.degree),
      parameters,
      random,
    ),
};

export const preferential: Family = {
  ...meanDegreeFamily,
  name: "preferential",
  description: "preferential attachment: each node joins degree / 2 earlier ones, by their degree",
  options: { ...meanDegreeFamily.options, degree: { ...DEGREE_OPTION, min: 2 } },
  build: (parameters, random) =>
    withRandomTerminals(samplePreferentialEdges(parameters, random), parameters, random),
};

export const grid: Family = {
  name: "grid",
  description: "a square grid, whose last row may be short",
  options: { nodes: NODES_OPTION, terminals: TERMINALS_OPTION },
  size: ({ nodes }) => ({ nodes, edges: 2 * nodes }),
  build(parameters, random) {
    const { nodes } = parameters;
    return withRandomTerminals(
      listGridEdges(nodes, Math.ceil(Math.sqrt(nodes))),
      parameters,
      random,
    );
  },
};

export const strip: Family = {
  name: "strip",
  description: "a rectangular grid",
  options: {
    width: { ...NODES_OPTION, default: 8, description: "the nodes in a row" },
    length: { ...NODES_OPTION, description: "the number of rows" },
    terminals: TERMINALS_OPTION,
  },
  size: ({ width, length }) => grid.size({ nodes: width * length }),
  build({ width, length, terminals }, random) {
    const nodes = width * length;
    return withRandomTerminals(listGridEdges(nodes, width), { nodes, terminals }, random);
  },
};

function withRandomTerminals(
  edges: Int32Array,
  parameters: Parameters,
  random: Random,
): GeneratedInstance {
  const terminals = shuffleNodes(random, parameters.nodes).subarray(0, countTerminals(parameters));
  return { instance: createInstance({ nodeCount: parameters.nodes, edges, terminals }) };
}

/** To choose a node in proportion to its degree, it picks a random endpoint of a random earlier edge. */
function samplePreferentialEdges({ nodes, degree }: Parameters, random: Random): Int32Array {
  const endpoints = new IntList(Math.ceil(nodes * degree));
  const lastNeighbours = new Int32Array(nodes);
  for (let v = 1; v < nodes; v++) {
    const targetDegree = Math.floor(((v + 1) * degree) / 2) - Math.floor((v * degree) / 2);
    const earlierEndpointCount = endpoints.length;
    for (let edgeCount = 0; edgeCount < Math.min(targetDegree, v);) {
      const u =
        targetDegree >= v ? edgeCount : endpoints.items[randomBelow(random, earlierEndpointCount)];
      if (lastNeighbours[u] === v) continue;
      lastNeighbours[u] = v;
      addEdge(endpoints, u, v);
      edgeCount++;
    }
  }
  return endpoints.getView();
}

function listGridEdges(nodeCount: number, width: number): Int32Array {
  const endpoints = new IntList(4 * nodeCount);
  for (let v = 0; v < nodeCount; v++) {
    if (v % width > 0) addEdge(endpoints, v - 1, v);
    if (v >= width) addEdge(endpoints, v - width, v);
  }
  return endpoints.getView();
}
