// The worst-case families. Each is a path of copies of one of graph's worst-case blocks.
import {
  computeChainOptimum,
  createChain,
  createChainNumbering,
  createWorstCaseBlock,
  type GeneratedInstance,
  type WorstCase,
  type WorstCaseBlock,
  type WorstCaseName,
} from "@steiner12/graph";
import { BLOCKS_OPTION, type Family } from "./family.ts";

export const bernPlassmann: Family = createWorstCaseFamily("bern-plassmann", "rayward-smith", 4);
export const twins: Family = createWorstCaseFamily("twins", "six-phase", 5);
export const tails: Family = createWorstCaseFamily("tails", "six-phase:phase5=extend", 9);
export const crossedFamily: Family = createWorstCaseFamily("crossed", "six-phase:phase5=swap", 14);
export const twinHubs: Family = createWorstCaseFamily("twin-hubs", "eight-phase", 51);

/** On m blocks, `solver` pays `cost`·m − 2. */
function createWorstCaseFamily(name: WorstCaseName, solver: string, cost: number): Family {
  const block = createWorstCaseBlock(name);
  const worstCase: WorstCase = { solver, cost, optimum: block.optimum.cost + 1 };
  const { nodeCount, edgeCount } = block.instance;
  return {
    name,
    description: `a chain of blocks on which ${solver} tends to ${cost}/${worstCase.optimum}`,
    options: { blocks: BLOCKS_OPTION },
    worstCase,
    size: ({ blocks }) => ({ nodes: blocks * nodeCount, edges: blocks * (edgeCount + 1) - 1 }),
    build: ({ blocks }) => buildChain(block, blocks),
  };
}

function buildChain(block: WorstCaseBlock, copyCount: number): GeneratedInstance {
  const settings = { link: block.link, copyCount, topology: "path", terminalsFirst: true } as const;
  const getNode = createChainNumbering(block.instance, settings);
  const countPerCopy = block.steinerNodes.length;
  const steinerNodes = new Int32Array(copyCount * countPerCopy).map((_, i) =>
    getNode(Math.floor(i / countPerCopy), block.steinerNodes[i % countPerCopy]),
  );
  return {
    instance: createChain(block.instance, settings),
    optimum: { cost: computeChainOptimum(block.optimum, copyCount, "path"), steinerNodes },
  };
}
