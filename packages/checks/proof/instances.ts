// The seeded instances whose runs are checked. The checker takes exponential time, so they are small.
import { generateInstance } from "@steiner12/experiments/generators";
import { createInstance, type Instance, listEdges } from "@steiner12/graph";
import { createRandomInstances, fromBlocks } from "@steiner12/test-support/star-instances";

/** Many candidates of phase 5 compete for the same groups. */
export const COMET_CANDIDATE_SHAPE = { terminals: 18, free: 13, touches: [2, 3, 3], links: 9 };

const SHAPES = [
  { terminals: 9, free: 6, touches: [2, 2, 3], links: 6 },
  { terminals: 14, free: 9, touches: [1, 2, 2], links: 12 },
  { terminals: 20, free: 8, touches: [2, 3, 4, 6, 9], links: 5 },
  { terminals: 24, free: 12, touches: [1, 1, 2, 2], links: 13 },
  COMET_CANDIDATE_SHAPE,
];

/** A free node adjacent to five disjoint 3-stars. */
const FIVE_STARS = "0 1 2, 3 4 5, 6 7 8, 9 10 11, 12 13 14, a b c d e";

/** Long comets whose tails have the lengths (3), (2, 2) and (3, 3, 3). */
export const LONG_COMETS = [
  "0 1, 2 a, 3 b, 4 5 c",
  "0 1, 2 a, 3 4, 5 c, 6 b d",
  "0 1, 2 a, 3 b, 4 5, 6 d, 7 e, 8 9, 10 g, 11 h, c f i",
];

export function generateChain(family: string, blocks: number): Instance {
  return generateInstance({ name: family, options: { blocks } }, 1).instance;
}

function addTerminalEdge(instance: Instance): Instance {
  const { nodeCount, terminals } = instance;
  const edges = Int32Array.of(...listEdges(instance), terminals[0], terminals[1]);
  return createInstance({ nodeCount, terminals, edges });
}

export function listInstances(): Instance[] {
  const randomInstances = SHAPES.flatMap((shape) => [...createRandomInstances(15, shape)]);
  const worstCases = ["bern-plassmann", "twins", "tails", "crossed"];
  return [
    ...randomInstances.map((instance, i) => (i % 5 === 0 ? addTerminalEdge(instance) : instance)),
    ...worstCases.map((family) => generateChain(family, 2)),
    generateChain("twin-hubs", 1),
    ...[FIVE_STARS, ...LONG_COMETS].map((rows) => fromBlocks([1, rows])),
  ];
}
