// Random instances made of stars: the terminals come first, and no two of them are adjacent.
import { IntList, randomBelow } from "@steiner12/graph";
import {
  countTerminals,
  DEGREE_OPTION,
  findDegreeError,
  type Family,
  NODES_OPTION,
  TERMINALS_OPTION,
} from "./family.ts";
import {
  addEdge,
  addRandomEdges,
  NodeSampler,
  shuffleNodes,
  createInstanceWithFirstTerminals,
} from "./sampling.ts";

const NON_TERMINAL_DEGREE_DESCRIPTION = "the mean degree among the non-terminals";

export const cover: Family = {
  name: "cover",
  description: "bipartite, like set cover: each non-terminal touches degree ± 1 terminals",
  options: {
    nodes: { ...NODES_OPTION, default: 90 },
    degree: {
      ...DEGREE_OPTION,
      description: "the mean degree of a non-terminal",
      min: 1,
      integer: true,
    },
    terminals: { ...TERMINALS_OPTION, default: 0.33 },
  },
  size: ({ nodes, degree, terminals }) => ({ nodes, edges: nodes * (1 - terminals) * degree }),
  conflict: (parameters) =>
    findTerminalCountError(countTerminals(parameters), parameters.degree + 1),
  build(parameters, random) {
    const { nodes, degree } = parameters;
    const terminalCount = countTerminals(parameters);
    const sampler = new NodeSampler(random, terminalCount);
    const endpoints = new IntList();
    for (let v = terminalCount; v < nodes; v++) {
      sampler.attachRandomNodes(endpoints, v, degree - 1 + randomBelow(random, 3));
    }
    return { instance: createInstanceWithFirstTerminals(nodes, terminalCount, endpoints) };
  },
};

export const comet: Family = {
  name: "comet",
  description: "rich in comets: linked non-terminals that each touch 0, 1 or 2 terminals",
  options: {
    nodes: { ...NODES_OPTION, default: 80 },
    degree: { ...DEGREE_OPTION, default: 3, description: NON_TERMINAL_DEGREE_DESCRIPTION },
    terminals: TERMINALS_OPTION,
  },
  size: ({ nodes, degree, terminals }) => ({
    nodes,
    edges: nodes * (1 - terminals) * (1 + degree / 2),
  }),
  conflict(parameters) {
    const terminalCount = countTerminals(parameters);
    return (
      findTerminalCountError(terminalCount, 2) ??
      findDegreeError(parameters.degree, parameters.nodes - terminalCount, "non-terminals")
    );
  },
  build(parameters, random) {
    const { nodes, degree } = parameters;
    const terminalCount = countTerminals(parameters);
    const sampler = new NodeSampler(random, terminalCount);
    const endpoints = new IntList();
    for (let v = terminalCount; v < nodes; v++)
      sampler.attachRandomNodes(endpoints, v, randomBelow(random, 3));
    addRandomEdges(random, endpoints, { from: terminalCount, to: nodes, degree });
    return { instance: createInstanceWithFirstTerminals(nodes, terminalCount, endpoints) };
  },
};

/**
 * The k planted stars join the 2k + 1 terminals at cost 3k. That is optimal: joining them takes 2k
 * merges of two groups, a non-edge makes one merge for 2, and a 3-star makes two merges for 3. If
 * there are edges between centres a tree can be cheaper, so the family then states no optimum.
 */
export const plantedFamily: Family = {
  name: "planted",
  description: "a random spanning tree of 3-stars, shuffled among random 3-stars",
  options: {
    stars: { default: 20, description: "the number of planted 3-stars", min: 1, integer: true },
    decoysPerStar: { default: 2, description: "other 3-stars for each planted one", min: 0 },
    degree: { ...DEGREE_OPTION, default: 0, description: NON_TERMINAL_DEGREE_DESCRIPTION },
  },
  size({ stars, decoysPerStar, degree }) {
    const centres = countCentres(stars, decoysPerStar);
    return { nodes: 2 * stars + 1 + centres, edges: centres * (3 + degree / 2) };
  },
  conflict: ({ stars, decoysPerStar, degree }) =>
    findDegreeError(degree, countCentres(stars, decoysPerStar), "non-terminals"),
  build({ stars, decoysPerStar, degree }, random) {
    const terminalCount = 2 * stars + 1;
    const terminals = shuffleNodes(random, terminalCount);
    const order = shuffleNodes(random, countCentres(stars, decoysPerStar));
    const centres = order.map((i) => terminalCount + i);
    const endpoints = new IntList();
    for (let i = 0; i < stars; i++) {
      addEdge(endpoints, centres[i], terminals[randomBelow(random, 2 * i + 1)]);
      addEdge(endpoints, centres[i], terminals[2 * i + 1]);
      addEdge(endpoints, centres[i], terminals[2 * i + 2]);
    }
    const sampler = new NodeSampler(random, terminalCount);
    for (let i = stars; i < centres.length; i++)
      sampler.attachRandomNodes(endpoints, centres[i], 3);

    const nodeCount = terminalCount + centres.length;
    const centreEdgeCount = addRandomEdges(random, endpoints, {
      from: terminalCount,
      to: nodeCount,
      degree,
    });
    const instance = createInstanceWithFirstTerminals(nodeCount, terminalCount, endpoints);
    if (centreEdgeCount > 0) return { instance };
    return { instance, optimum: { cost: 3 * stars, steinerNodes: centres.slice(0, stars) } };
  },
};

/**
 * These instances test phase 5. They have many maximum forests of 3-stars, but few of those forests
 * contain the stars that a fork can extend to a comet.
 */
export const forkedStars: Family = {
  name: "forked-stars",
  description: "random 3-stars, some with a fork on two new terminals of its own",
  options: {
    sharedTerminals: {
      default: 20,
      description: "the number of terminals that the 3-stars share",
      min: 3,
      integer: true,
    },
    starsPerTerminal: { default: 1, description: "3-stars for each of those terminals", min: 0 },
    forks: { default: 0.2, description: "forks for each 3-star, each on a random centre", min: 0 },
  },
  size: ({ sharedTerminals: k, starsPerTerminal, forks }) => ({
    nodes: k * (1 + starsPerTerminal * (1 + 3 * forks)),
    edges: 3 * k * starsPerTerminal * (1 + forks),
  }),
  build({ sharedTerminals: k, starsPerTerminal, forks }, random) {
    const starCount = Math.round(k * starsPerTerminal);
    const forkCount = Math.round(starCount * forks);
    const firstCentre = k + 2 * forkCount;
    const firstFork = firstCentre + starCount;
    const sampler = new NodeSampler(random, k);
    const endpoints = new IntList();
    for (let v = firstCentre; v < firstFork; v++) sampler.attachRandomNodes(endpoints, v, 3);
    for (let i = 0; i < forkCount; i++) {
      const neighbours = [firstCentre + randomBelow(random, starCount), k + 2 * i, k + 2 * i + 1];
      for (const v of neighbours) addEdge(endpoints, firstFork + i, v);
    }
    return {
      instance: createInstanceWithFirstTerminals(firstFork + forkCount, firstCentre, endpoints),
    };
  },
};

function countCentres(stars: number, decoysPerStar: number): number {
  return stars + Math.round(stars * decoysPerStar);
}

function findTerminalCountError(count: number, minCount: number): string | undefined {
  if (count >= minCount) return undefined;
  return `a non-terminal touches up to ${minCount} terminals, but nodes × terminals is only ${count}`;
}
