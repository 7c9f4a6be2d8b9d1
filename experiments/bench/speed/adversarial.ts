// Instances on which a naive implementation takes quadratic time.
import { createInstance, listEdges, type Instance, IntList } from "@steiner12/graph";
import { raywardSmith } from "@steiner12/greedy";
import { sixPhase } from "@steiner12/six-phase";
import { addEdge, createInstanceWithFirstTerminals } from "../../src/generators/sampling.ts";
import { generateInstance } from "../../src/generators/index.ts";
import { timeSolver } from "./approximations.ts";
import { createHiddenMatching } from "./graphs.ts";
import { assertResult, type Section, createScalingRow } from "./row.ts";

const APPROXIMATIONS = [raywardSmith, sixPhase];

const ADVERSARIAL_INPUTS = [
  {
    input: "a free hub next to every non-terminal",
    size: 3e5,
    build: createFreeHub,
    solvers: APPROXIMATIONS,
  },
  {
    input: "a terminal next to every non-terminal",
    size: 3e5,
    build: createTerminalHub,
    solvers: APPROXIMATIONS,
  },
  {
    input: "stars that feed one giant group",
    size: 1e5,
    build: createGiantGroup,
    solvers: APPROXIMATIONS,
  },
  {
    input: "comets that each change one centre",
    size: 1e5,
    build: createRematchingInstance,
    solvers: [sixPhase],
  },
  { input: "planted stars", size: 1e4, build: createPlantedGenerator(0), solvers: [sixPhase] },
  {
    input: "planted stars, linked centres",
    size: 1e4,
    build: createPlantedGenerator(2),
    solvers: [sixPhase],
  },
];

export const adversarialSection: Section = {
  title: "Adversarial inputs",
  async *measureRows() {
    const [smallMeasurement, largeMeasurement] = [
      await timeHugeComet(40_000),
      await timeHugeComet(400_000),
    ];
    yield createScalingRow("forks of one huge comet", 400_000, smallMeasurement, largeMeasurement);
    for (const { input, size, build, solvers } of ADVERSARIAL_INPUTS) {
      const [smallInstance, largeInstance] = [build(size / 10), build(size)];
      for (const solver of solvers) {
        yield createScalingRow(
          input,
          size,
          await timeSolver(solver, smallInstance),
          await timeSolver(solver, largeInstance),
        );
      }
    }
    const [smallRun, largeRun] = [
      await timeSolver(sixPhase, createCometFreeBlock(100)),
      await timeSolver(sixPhase, createCometFreeBlock(1000)),
    ];
    yield {
      ...createScalingRow("planted stars, forks that never fit", 1000, smallRun, largeRun),
      target: undefined,
    };
  },
};

async function timeHugeComet(forks: number): ReturnType<typeof timeSolver> {
  const instance = createHugeComet(forks);
  const measurement = await timeSolver(sixPhase, instance);
  assertResult(measurement, (3 * instance.terminals.length) / 2);
  return measurement;
}

/** The forks hide a perfect matching, so the optimum pays 3 for every two terminals. */
export function createHugeComet(forks: number): Instance {
  const { nodeCount: centre, endpoints: pairs } = createHiddenMatching(forks / 2);
  const endpoints = new IntList();
  for (let i = 0; i < forks; i++) {
    for (const v of [centre, pairs[2 * i], pairs[2 * i + 1]]) addEdge(endpoints, centre + 1 + i, v);
  }
  return createInstanceWithFirstTerminals(centre + 1 + forks, centre, endpoints);
}

export function createFreeHub(nodes: number): Instance {
  return createCometsWithHub(nodes, []);
}

export function createTerminalHub(nodes: number): Instance {
  return createCometsWithHub(nodes, [nodes]);
}

function createCometsWithHub(hub: number, extraTerminals: readonly number[]): Instance {
  const { instance } = generateInstance({ name: "comet", options: { nodes: hub } }, 1);
  const endpoints = new IntList();
  for (const v of listEdges(instance)) endpoints.push(v);
  for (let v = 0; v < hub; v++) if (!instance.isTerminal[v]) addEdge(endpoints, hub, v);
  const terminals = [...instance.terminals, ...extraTerminals];
  return createInstance({ nodeCount: hub + 1, edges: endpoints.getView(), terminals });
}

/** Each centre has two terminals, and is a 3-star only once the centre before it is absorbed. */
function createGiantGroup(stars: number): Instance {
  const terminalCount = 2 * stars + 1;
  const endpoints = new IntList();
  for (let i = 0; i < stars; i++) {
    const centre = terminalCount + i;
    for (const v of [2 * i, 2 * i + 1, centre - 1]) addEdge(endpoints, centre, v);
  }
  return createInstanceWithFirstTerminals(terminalCount + stars, terminalCount, endpoints);
}

/** A centre with a fork into each of many small comets. Its forks share a terminal, so it waits. */
function createRematchingInstance(comets: number): Instance {
  const sharedTerminalCount = 4 * comets;
  const hub = sharedTerminalCount + 1;
  const endpoints = new IntList();
  for (let i = 0; i < comets; i++) {
    const centre = hub + 1 + 3 * i;
    for (const v of [4 * i, 4 * i + 1, centre + 1]) addEdge(endpoints, centre, v);
    for (const v of [4 * i + 2, 4 * i + 3]) addEdge(endpoints, centre + 1, v);
    for (const v of [4 * i, sharedTerminalCount, hub]) addEdge(endpoints, centre + 2, v);
  }
  return createInstanceWithFirstTerminals(hub + 1 + 3 * comets, hub, endpoints);
}

/**
 * The slow case of the bare pass: many candidates, none of which fits. A tenth of the planted stars
 * get two additional stars, each on two of the planted star's terminals and a new terminal. Only one
 * of the two can be chosen, so the other's new terminal is a tree of its own, and counting trees rejects no candidate. But a fork reaches only one such tree, and a comet needs two.
 */
export function createCometFreeBlock(stars: number): Instance {
  const instance = createPlantedGenerator(0)(stars);
  const { nodeCount, terminals, offsets, neighbours } = instance;
  const endpoints = new IntList();
  for (const v of listEdges(instance)) endpoints.push(v);
  const addedNeighbours: number[] = [];
  let next = nodeCount;
  for (let centre = terminals.length; centre < nodeCount - 1; centre += 30) {
    for (let twin = 0; twin < 2; twin++, next += 2) {
      const [a, b] = neighbours.subarray(offsets[centre]);
      for (const v of [a, b, next + 1, centre + 1]) addEdge(endpoints, next, v);
      addedNeighbours.push(next + 1);
    }
  }
  return createInstance({
    nodeCount: next,
    edges: endpoints.getView(),
    terminals: [...terminals, ...addedNeighbours],
  });
}

function createPlantedGenerator(degree: number): (stars: number) => Instance {
  return (stars) => generateInstance({ name: "planted", options: { stars, degree } }, 1).instance;
}
