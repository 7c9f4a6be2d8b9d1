// This section samples random inputs, to find slow cases of six-phase that nobody has thought of.
import {
  createRandom,
  listEdges,
  createInstance,
  formatSpec,
  type Instance,
  IntList,
  type OptionSpec,
  type Random,
  randomBelow,
  type Spec,
} from "@steiner12/graph";
import { sixPhase } from "@steiner12/six-phase";
import { addEdge } from "../../src/generators/sampling.ts";
import { families } from "../../src/generators/index.ts";
import { timeSolver } from "./approximations.ts";
import { generateAtSize, mergeInstances, SIZE_PARAMETERS } from "./inputs.ts";
import { type Section, createScalingRow } from "./row.ts";

const SAMPLE_COUNT = 30;
const NODE_COUNT = 200_000;

/** The range of a parameter that has no maximum. It is sampled uniformly on a logarithmic scale. */
const [MIN_PARAMETER, MAX_PARAMETER] = [0.1, 20];

export const randomParametersSection: Section = {
  title: "Families with random parameters, alone and mixed",
  async *measureRows() {
    for (let seed = 1; seed <= SAMPLE_COUNT; seed++) {
      const { input, build } = sampleInput(seed);
      const smallMeasurement = await timeSolver(sixPhase, build(NODE_COUNT / 10));
      yield createScalingRow(
        input,
        NODE_COUNT,
        smallMeasurement,
        await timeSolver(sixPhase, build(NODE_COUNT)),
      );
    }
  },
};

/** One family or two on some of the same terminals, with or without links among non-terminals. */
export function sampleInput(seed: number): { input: string; build: (size: number) => Instance } {
  const random = createRandom("drawn", seed);
  const first = sampleSpec(random);
  const second = random() < 0.6 ? sampleSpec(random) : undefined;
  const sharedFraction = [0, 0.01, 0.3, 1][randomBelow(random, 4)];
  const linksPerNode = [0, 0, 0.01, 0.1, 1][randomBelow(random, 5)];
  const input = [
    formatSpec(first),
    ...(second ? [`and ${formatSpec(second)}, sharing ${sharedFraction} of the terminals`] : []),
    ...(linksPerNode > 0 ? [`with ${linksPerNode} links for each non-terminal`] : []),
  ].join(" ");
  const buildInstance = (size: number): Instance => {
    if (!second) return withLinks(generateAtSize(first, size), linksPerNode);
    const [a, b] = [generateAtSize(first, size / 2), generateAtSize(second, size / 2)];
    const maxSharedCount = Math.min(a.terminals.length, b.terminals.length);
    return withLinks(
      mergeInstances(a, b, Math.floor(sharedFraction * maxSharedCount)),
      linksPerNode,
    );
  };
  return { input, build: buildInstance };
}

function sampleSpec(random: Random): Spec {
  const { name, options } = families[randomBelow(random, families.length)];
  const candidates = Object.entries(options).filter(([key]) => !SIZE_PARAMETERS.includes(key));
  return {
    name,
    options: Object.fromEntries(
      candidates.map(([key, spec]) => [key, sampleParameter(random, spec)]),
    ),
  };
}

function sampleParameter(random: Random, { min = 0, max, integer }: OptionSpec): number {
  const lowerLimit = Math.max(min, MIN_PARAMETER);
  // A fraction stays away from 0 and 1, where an instance has no terminals or no non-terminals.
  const value =
    max === undefined
      ? lowerLimit * (MAX_PARAMETER / lowerLimit) ** random()
      : max * (0.02 + 0.96 * random());
  return integer ? Math.round(value) : Number(value.toPrecision(2));
}

function withLinks(instance: Instance, linksPerNode: number): Instance {
  if (linksPerNode === 0) return instance;
  const { nodeCount, terminals, isTerminal } = instance;
  const random = createRandom("links", nodeCount);
  const candidates = [...isTerminal.keys()].filter((v) => isTerminal[v] === 0);
  const sampleNonTerminal = (): number => candidates[randomBelow(random, candidates.length)];
  const endpoints = new IntList();
  for (const v of listEdges(instance)) endpoints.push(v);
  for (let i = 0; i < linksPerNode * candidates.length; i++)
    addEdge(endpoints, sampleNonTerminal(), sampleNonTerminal());
  return createInstance({ nodeCount, edges: endpoints.getView(), terminals });
}
