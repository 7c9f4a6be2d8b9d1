import { DisjointSets, InputError, listMarkedNodes, TimeLimit } from "@steiner12/graph";
import { augmentFully } from "./augment.ts";
import { computeBlocks } from "./blocks.ts";
import { TripleComponents } from "./triple-components.ts";
import { Contraction } from "./contraction.ts";
import { Selection } from "./selection.ts";
import {
  sortIntoBuckets,
  validateTriples,
  type Subproblem,
  createSubproblem,
  type TripleList,
  type Triples,
} from "./triples.ts";

export interface ForestOptions {
  /** The indices of triples that form a forest, to go on from. */
  readonly start?: Iterable<number>;
  /** Stop as soon as at least this many triples are chosen. */
  readonly enough?: number;
  /** It is polled periodically. Once it returns true, the best forest so far is returned. */
  readonly shouldStop?: () => boolean;
  /** It receives the size of the forest so far, before each search for augmenting paths. */
  readonly onProgress?: (size: number) => void;
}

export interface Forest {
  /** The indices of the chosen triples, ascending. */
  readonly chosen: Int32Array;
  /** Whether it is proven that no forest is larger. Only `enough` or `shouldStop` can prevent it. */
  readonly maximum: boolean;
}

/**
 * A largest set of triples that closes no cycle among the nodes 0 … nodeCount − 1: graphic matroid
 * parity. A triple with a repeated node is never chosen.
 *
 * Source: Gabow and Stallmann, "An augmenting path algorithm for linear matroid parity",
 * Combinatorica 6, 1986.
 *
 * Guarantee: exact and deterministic. In each connected component, if taking the triples greedily
 * in their order (those of `start` first) gives a maximum forest, that forest is the one chosen.
 *
 * Time: O(m log m) for m triples on n nodes, and a search of O(mn log m) at worst for each triple
 * that the greedy start misses. Random inputs need a few searches in all.
 *
 * Tested against brute force, against Lovász's rank formula, and on planted spanning trees.
 *
 * @example
 * maximumForest(5, [[0, 1, 2], [0, 1, 3], [1, 2, 4], [0, 2, 3]]);
 * // { chosen: Int32Array [1, 2], maximum: true }, where greedy stops at [0]
 */
export function maximumForest(
  nodeCount: number,
  triples: TripleList,
  options: ForestOptions = {},
): Forest {
  const allTriples = validateTriples(nodeCount, triples);
  const { start, enough = Infinity } = options;
  const timeLimit = new TimeLimit({ shouldStop: options.shouldStop });
  const trees = new DisjointSets(nodeCount);
  const isGreedyChoice = chooseInInputOrder(allTriples, start ?? [], trees);
  const chosenTriples = listMarkedNodes(isGreedyChoice);
  if (timeLimit.isReachedAfter(allTriples.count)) return { chosen: chosenTriples, maximum: false };
  const components = new TripleComponents(allTriples, isGreedyChoice, trees);
  const unresolvedTriples = components.listUnresolvedTriples();
  if (unresolvedTriples.length === 0) return { chosen: chosenTriples, maximum: true };
  if (chosenTriples.length >= enough || timeLimit.isReachedAfter(allTriples.count))
    return { chosen: chosenTriples, maximum: false };

  const selection = new Selection(isGreedyChoice.slice());
  for (let i = 0; i < unresolvedTriples.length; i++)
    if (isGreedyChoice[unresolvedTriples[i]]) selection.flip(unresolvedTriples[i]);
  const maximum = solveSubproblem(
    createSubproblem(allTriples, unresolvedTriples),
    selection,
    start && isGreedyChoice,
    timeLimit,
    options,
  );
  if (selection.size <= chosenTriples.length && (maximum || timeLimit.wasReached))
    return { chosen: chosenTriples, maximum };

  // A component keeps its greedy forest unless the new one is larger, so that the caller's order of
  // the triples breaks ties.
  const gain = new Int32Array(nodeCount);
  for (const t of unresolvedTriples)
    gain[components.findComponent(t)] += selection.isChosen[t] - isGreedyChoice[t];
  for (const t of unresolvedTriples)
    if (gain[components.findComponent(t)] > 0) isGreedyChoice[t] = selection.isChosen[t];
  return { chosen: listMarkedNodes(isGreedyChoice), maximum };
}

/**
 * Chooses the triples of `start`, and then in order each other triple that closes no cycle. It
 * merges the nodes of each chosen triple in `trees`.
 */
function chooseInInputOrder(
  { count, nodes }: Triples,
  start: Iterable<number>,
  trees: DisjointSets,
): Uint8Array {
  const isChosen = new Uint8Array(count);
  const tryChoose = (t: number): boolean => {
    const u = trees.find(nodes[3 * t]);
    const v = trees.find(nodes[3 * t + 1]);
    const w = trees.find(nodes[3 * t + 2]);
    if (u === v || v === w || w === u) return false;
    trees.link(trees.link(u, v), w);
    isChosen[t] = 1;
    return true;
  };
  for (const t of start) {
    if (!Number.isInteger(t) || t < 0 || t >= count) {
      throw new InputError(`expected start to hold triples from 0 to ${count - 1}, got ${t}`);
    }
    if (!tryChoose(t)) {
      throw new InputError(`expected start to be a forest, but triple ${t} closes a cycle`);
    }
  }
  for (let t = 0; t < count; t++) tryChoose(t);
  return isChosen;
}

/** Chooses a forest of `subproblem` from scratch, and returns whether it is proven maximum. */
function solveSubproblem(
  subproblem: Subproblem,
  selection: Selection,
  isPreferred: Uint8Array | undefined,
  timeLimit: TimeLimit,
  options: ForestOptions,
): boolean {
  if (timeLimit.isReachedAfter(subproblem.count)) return false;
  const leaves = new Contraction(subproblem, selection, timeLimit);
  leaves.chooseLeaves();
  if (timeLimit.wasReached) return false;

  // Each block is given nodes of its own. It is then a component, and counting its trees can prove
  // its forest maximum whatever happens in the other blocks.
  const core = leaves.getRemainder();
  if (timeLimit.isReachedAfter(core.count)) return false;
  const block = computeBlocks(core, timeLimit);
  if (timeLimit.wasReached) return false;
  const blocks = createSubproblem(core, sortIntoBuckets(block, core.count).items, block);
  if (timeLimit.isReachedAfter(blocks.count)) return false;

  const greedy = new Contraction(blocks, selection, timeLimit);
  for (let t = 0; isPreferred && t < blocks.count && !timeLimit.isReachedAfter(1); t++) {
    if (!isPreferred[blocks.originalIndices[t]]) continue;
    greedy.tryChoose(t);
    // A leaf that is passed over would later cost an augmenting path.
    greedy.chooseLeaves();
  }
  greedy.chooseGreedily();
  return !timeLimit.wasReached && augmentFully(blocks, selection, timeLimit, options);
}
