// Chains of the built-in worst-case blocks. On small random instances the ratios of heuristics that
// use stars and comets stay far lower, so those alone would accept a false claim.
import {
  computeChainOptimum,
  createChain,
  exceedsRatio,
  listWorstCaseBlocks,
  type Run,
  TOPOLOGIES,
  type Topology,
  type WorstCaseBlock,
} from "@steiner12/graph";
import type { TestCase } from "./edge-cases.ts";

/** Creates the chain of `copyCount` copies of one block, in one topology and one numbering. */
export type ChainFactory = (copyCount: number) => TestCase;

/** Chains of up to this length are checked in full. Longer ones only test the claimed ratio. */
export const MAX_SHORT_COPY_COUNT = 4;
/** A claim is tested up to this length, where a ratio is within about 0.01 of its limit. */
const CLAIM_COPY_COUNT = 64;
/** While the marginal ratio exceeds the claim, a chain grows beyond that, up to this size. */
const MAX_NODE_COUNT = 200_000;
/**
 * A chain is not doubled once its run takes this much longer than that on one block. A quartic
 * solver that ignores `shouldStop` then needs at most 4 s for a run.
 */
const MAX_EXTRA_SECONDS = 0.25;
/** The same limit while the marginal ratio exceeds the claim, so that a refutation is likely. */
const MAX_EXTRA_SECONDS_ABOVE_CLAIM = 2;

/** Returns each built-in family, and the chains of its block in each topology. */
export function listChainFactories(): ChainFactory[] {
  return listWorstCaseBlocks().flatMap((block) => [
    createChainFactory(block),
    ...TOPOLOGIES.map((topology) => createChainFactory(block, topology)),
  ]);
}

/**
 * Calls `checkCase` on chains of 1, 2, 4, … copies, while a longer one could refute `claim`. Returns
 * false if the solver was too slow for a chain that was due.
 */
export async function checkChains(
  createCase: ChainFactory,
  claim: number | undefined,
  checkCase: (testCase: TestCase, copyCount: number) => Promise<Run>,
): Promise<boolean> {
  let baseSeconds: number | undefined;
  let previous = { cost: 0, optimum: 0 };
  for (let copyCount = 1; ; copyCount *= 2) {
    const testCase = createCase(copyCount);
    const { instance, optimum } = testCase;
    const { tree, seconds, stoppedEarly } = await checkCase(testCase, copyCount);
    if (stoppedEarly !== undefined) return false;
    const tendsAboveClaim =
      claim !== undefined &&
      2 * instance.nodeCount <= MAX_NODE_COUNT &&
      exceedsRatio(tree.cost - previous.cost, optimum - previous.optimum, claim);
    const minCopyCount = claim === undefined ? MAX_SHORT_COPY_COUNT : CLAIM_COPY_COUNT;
    if (copyCount >= minCopyCount && !tendsAboveClaim) return true;
    baseSeconds ??= seconds;
    const maxExtraSeconds = tendsAboveClaim ? MAX_EXTRA_SECONDS_ABOVE_CLAIM : MAX_EXTRA_SECONDS;
    if (seconds - baseSeconds > maxExtraSeconds) return false;
    previous = { cost: tree.cost, optimum };
  }
}

/** Without a `topology`, the chains are the family's own instances. */
function createChainFactory(block: WorstCaseBlock, topology?: Topology): ChainFactory {
  const layout = { topology: topology ?? "path", terminalsFirst: topology === undefined };
  return (copyCount) => ({
    name:
      topology === undefined
        ? `${block.name}:blocks=${copyCount}`
        : `the chain of ${copyCount} ${block.name} blocks with topology=${topology}`,
    instance: createChain(block.instance, { ...layout, link: block.link, copyCount }),
    optimum: computeChainOptimum(block.optimum, copyCount, layout.topology),
  });
}
