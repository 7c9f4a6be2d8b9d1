import { type Random, randomBelow, type Topology } from "@steiner12/graph";
import { type Block, listNodes, listNonTerminals, listTerminals, renumberBlock } from "./block.ts";

const MAX_TERMINAL_COUNT = 14;

type Move = (block: Block, random: Random) => Block;
type NodeSelector = (block: Block) => number[];

/** The blocks that one restart searches, and the moves between them. */
export interface Neighbourhood {
  /** A resampled non-terminal draws its number of terminals from this list. */
  readonly degrees: readonly number[];
  /** Each move is repeated in proportion to its probability. */
  readonly moves: readonly Move[];
}

/**
 * Blocks whose non-terminals have two or three terminals, where a solver's choices are hard. An edge
 * between terminals, or a large star, is always profitable, and a search that allows them spends
 * most of its steps on them.
 */
export const SMALL_STARS: Neighbourhood = createNeighbourhood([2, 3], listNonTerminals);
/** Blocks of any shape, which expose a solver that misses such profitable pieces. */
export const FULL_NEIGHBOURHOOD: Neighbourhood = createNeighbourhood(
  [0, 1, 2, 2, 3, 3, 4, 4, 5, 6],
  listNodes,
);

/**
 * Adding or removing one edge nearly always makes a hard block easy, so most moves resample all the
 * edges of a non-terminal at once.
 */
function createNeighbourhood(degrees: readonly number[], listSources: NodeSelector): Neighbourhood {
  const resampleNode: Move = (block, random) =>
    resampleEdges(block, chooseItem(listNonTerminals(block), random), degrees, random);
  const weightedMoves: [Move, number][] = [
    [resampleNode, 20],
    [moveEndpoint, 4],
    [createEdgeToggle(listNonTerminals, listNonTerminals), 2],
    [createEdgeToggle(listSources, listNodes), 1],
    [createNodeSwap(listNonTerminals), 1],
    [createNodeSwap(listNodes), 1],
    [moveLink, 1],
  ];
  const moves = weightedMoves.flatMap(([move, weight]) => Array<Move>(weight).fill(move));
  return { degrees, moves };
}

/** Creates a block of a random size, with about one non-terminal for every two terminals. */
export function createRandomBlock(
  { degrees }: Neighbourhood,
  topology: Topology,
  random: Random,
): Block {
  const terminalCount = 2 + randomBelow(random, MAX_TERMINAL_COUNT - 1);
  const nodeCount = terminalCount + (terminalCount >> 1) + 1 + randomBelow(random, 3);
  const isTerminal = Array.from({ length: nodeCount }, (_, v) => v < terminalCount);
  const emptyBlock: Block = { isTerminal, edges: [], link: terminalCount, topology };
  return listNonTerminals(emptyBlock).reduce(
    (block, v) => resampleEdges(block, v, degrees, random),
    emptyBlock,
  );
}

/** Appends `count` isolated non-terminals, and one more as the link if the block has none. */
export function withIsolatedNodes(block: Block, count: number): Block {
  const { isTerminal, link } = block;
  return {
    ...block,
    isTerminal: [...isTerminal, ...Array<boolean>(link < 0 ? count + 1 : count).fill(false)],
    link: link < 0 ? isTerminal.length : link,
  };
}

/** Applies one move, which preserves the number of nodes. The block must have a non-terminal. */
export function applyRandomMove(block: Block, { moves }: Neighbourhood, random: Random): Block {
  for (;;) {
    const neighbour = chooseItem(moves, random)(block, random);
    if (neighbour !== block) return neighbour;
  }
}

function resampleEdges(block: Block, v: number, degrees: readonly number[], random: Random): Block {
  const edges = block.edges.filter((edge) => edge[0] !== v && edge[1] !== v);
  const terminals = listTerminals(block);
  const degree = Math.min(chooseItem(degrees, random), terminals.length);
  for (let i = 0; i < degree; i++) {
    edges.push([v, terminals.splice(randomBelow(random, terminals.length), 1)[0]]);
  }
  const neighbour = chooseItem(listNonTerminals(block), random);
  if (neighbour !== v && random() < 0.5) edges.push([v, neighbour]);
  return { ...block, edges };
}

/** Moves one endpoint of an edge to another node of the same kind. */
function moveEndpoint(block: Block, random: Random): Block {
  if (block.edges.length === 0) return block;
  const index = randomBelow(random, block.edges.length);
  const side = randomBelow(random, 2);
  const [source, oldTarget] = [block.edges[index][1 - side], block.edges[index][side]];
  const candidates = block.isTerminal[oldTarget] ? listTerminals(block) : listNonTerminals(block);
  const target = chooseItem(candidates, random);
  if (target === source || findEdgeIndex(block, source, target) >= 0) return block;
  return { ...block, edges: block.edges.with(index, [source, target]) };
}

function createEdgeToggle(listSources: NodeSelector, listTargets: NodeSelector): Move {
  return (block, random) => {
    const u = chooseItem(listSources(block), random);
    const v = chooseItem(listTargets(block), random);
    if (u === v) return block;
    const index = findEdgeIndex(block, u, v);
    const edges = index < 0 ? [...block.edges, [u, v] as const] : block.edges.toSpliced(index, 1);
    return { ...block, edges };
  };
}

/** The move swaps the numbers of two nodes, so that the solver may break its ties differently. */
function createNodeSwap(listCandidates: NodeSelector): Move {
  return (block, random) => {
    const candidates = listCandidates(block);
    const [u, v] = [chooseItem(candidates, random), chooseItem(candidates, random)];
    return u === v ? block : renumberBlock(block, listNodes(block).with(u, v).with(v, u));
  };
}

function moveLink(block: Block, random: Random): Block {
  const link = chooseItem(listNonTerminals(block), random);
  return link === block.link ? block : { ...block, link };
}

function findEdgeIndex({ edges }: Block, u: number, v: number): number {
  return edges.findIndex(([a, b]) => (a === u && b === v) || (a === v && b === u));
}

function chooseItem<Item>(items: readonly Item[], random: Random): Item {
  return items[randomBelow(random, items.length)];
}
