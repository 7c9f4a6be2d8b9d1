import { createRandom, listWorstCaseBlocks, type Random, TOPOLOGIES } from "@steiner12/graph";
import { type Block, toBlock } from "./block.ts";
import {
  createRandomBlock,
  type Neighbourhood,
  SMALL_STARS,
  FULL_NEIGHBOURHOOD,
  withIsolatedNodes,
} from "./moves.ts";

/** One annealing run. The hunt's seed and `index` determine it, whichever thread executes it. */
export interface Restart {
  readonly index: number;
  readonly stepCount: number;
  /** The user's block, from which every restart then starts. */
  readonly userBlock?: Block;
}

interface RestartPlan {
  readonly initialBlock: Block;
  readonly neighbourhood: Neighbourhood;
  readonly random: Random;
}

/** Of each cycle of restarts, one is unrestricted, and another starts from a built-in block. */
const [CYCLE_LENGTH, UNRESTRICTED_OFFSET, BUILT_IN_OFFSET] = [4, 1, 3];

/**
 * A larger built-in block would need `exact` at every step, and take most of the search's time. Its
 * chains are still compared with the search's result.
 */
const MAX_BUILT_IN_NODE_COUNT = 24;

/**
 * Chooses where a restart begins. The number of topologies is coprime to the cycle length and to the
 * number of built-in blocks, so every combination occurs.
 */
export function planRestart({ index, userBlock }: Restart, seed: number): RestartPlan {
  const random = createRandom("hunt", seed, index);
  const topology = TOPOLOGIES[index % TOPOLOGIES.length];
  const neighbourhood =
    index % CYCLE_LENGTH === UNRESTRICTED_OFFSET ? FULL_NEIGHBOURHOOD : SMALL_STARS;
  const block =
    userBlock ?? (index % CYCLE_LENGTH === BUILT_IN_OFFSET ? getBuiltInBlock(index) : undefined);
  if (block === undefined) {
    return {
      initialBlock: createRandomBlock(neighbourhood, topology, random),
      neighbourhood,
      random,
    };
  }
  const isolatedNodeCount = Math.floor(index / TOPOLOGIES.length) % 3;
  const initialBlock = withIsolatedNodes({ ...block, topology }, isolatedNodeCount);
  return { initialBlock, neighbourhood, random };
}

function getBuiltInBlock(restartIndex: number): Block {
  const blocks = listWorstCaseBlocks().filter(
    ({ instance }) => instance.nodeCount <= MAX_BUILT_IN_NODE_COUNT,
  );
  const { instance, link } = blocks[Math.floor(restartIndex / CYCLE_LENGTH) % blocks.length];
  return toBlock(instance, link);
}
