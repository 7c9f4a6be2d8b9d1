import { maximumMatching } from "@steiner12/matching";
import {
  type Graph,
  generateGraph,
  createHiddenMatching,
  createNestedBlossoms,
  shuffleGraph,
} from "./graphs.ts";
import { type BenchmarkRow, assertResult, type Section } from "./row.ts";
import { createEdmondsBlossomPeer, createLemonPeer, type Peer } from "./peers.ts";
import { measureTime } from "./timing.ts";

const createGnmGenerator = (degree: number) => (nodes: number) =>
  generateGraph("gnm", { nodes, degree });
const generateGrid = (nodes: number): Graph => generateGraph("grid", { nodes });

const INPUTS = [
  { input: "G(n, 1.5n)", build: createGnmGenerator(3), target: 0.5 },
  { input: "G(n, 3n)", build: createGnmGenerator(6), target: 0.5 },
  { input: "grid, row by row", build: generateGrid, target: 2 },
  {
    input: "grid, shuffled",
    build: (nodes: number) => shuffleGraph(generateGrid(nodes)),
    target: 2,
  },
  { input: "nested blossoms", build: createNestedBlossoms, target: 2 },
];

export const matchingSection: Section = {
  title: "Maximum matching",
  async *measureRows(tempDirectory) {
    const peer = createLemonPeer(tempDirectory);
    for (const { input, build, target } of INPUTS) {
      yield { ...(await compareWithPeer(input, build(1e4), peer)), isPlotOnly: true };
      for (const nodes of [1e5, 1e6])
        yield { ...(await compareWithPeer(input, build(nodes), peer)), target };
    }
    // Both greedy starts finish this grid, so building the graph is most of the work.
    const constructingPeer = createLemonPeer(tempDirectory, { includesConstruction: true });
    for (const nodes of [1e5, 1e6])
      yield await compareWithPeer("grid, row by row", generateGrid(nodes), constructingPeer);
    yield {
      ...(await compareWithPeer("hidden perfect matching", createHiddenMatching(2e5), peer)),
      target: 0.5,
    };
    yield await compareWithPeer(
      "G(n, 3n)",
      createGnmGenerator(6)(2000),
      createEdmondsBlossomPeer(),
    );
  },
};

async function compareWithPeer(
  input: string,
  graph: Graph,
  peer: Peer<Graph>,
): Promise<BenchmarkRow> {
  const { nodeCount, endpoints } = graph;
  const measurement = await measureTime(
    "maximumMatching",
    () => maximumMatching(nodeCount, endpoints).size,
  );
  const reference = await peer(graph);
  if (!("skipReason" in reference)) assertResult(measurement, reference.result);
  return { input, size: nodeCount, measurement, reference };
}
