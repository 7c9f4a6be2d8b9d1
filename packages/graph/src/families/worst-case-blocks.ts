// The blocks of the built-in worst-case families, which `hunt` and the conformance kit also use.
import { createInstance, type Instance } from "../instance.ts";
import type { BlockOptimum } from "./chain.ts";

interface BlockDefinition {
  /**
   * The non-terminals in node order, each with its terminals, which count from 1. The link is x.
   * This order makes the paper's algorithms break their ties in the worst way.
   */
  readonly stars: Readonly<Record<string, readonly number[]>>;
  /** The edges between non-terminals. Their endpoints and x are the non-terminals of an optimal tree. */
  readonly edges: readonly string[];
}

export type WorstCaseName = "bern-plassmann" | "twins" | "tails" | "crossed" | "twin-hubs";

const TWIN_HUB_STARS = {
  x: [1, 2, 3, 4],
  h: [5, 6, 7, 8],
  a: [9, 10, 11],
  b: [12, 13, 14],
  c: [15, 16, 17],
  d: [18, 19, 20],
  e: [21, 22, 23],
  g: [24, 25, 26],
  i: [27, 28, 29],
};

const DEFINITIONS: Readonly<Record<WorstCaseName, BlockDefinition>> = {
  "bern-plassmann": { stars: { x: [1, 2] }, edges: [] },
  twins: { stars: { d: [1, 2, 3], x: [1, 2, 3] }, edges: [] },
  tails: { stars: { d: [1, 2, 3], x: [1, 2, 3], f: [4, 5] }, edges: ["xf"] },
  crossed: {
    stars: { p: [1, 2, 4], q: [2, 3, 5], x: [1, 2, 3], y: [4, 5, 6], f: [7, 8] },
    edges: ["xy", "xf"],
  },
  // Eight-Phase takes the twins. No two 3-stars are adjacent and no node has five, so phase 3b has no
  // move. The hubs h that carry a fork are five edges apart, so phase 7 has no centre with two tails.
  "twin-hubs": {
    stars: { ...createTwins(TWIN_HUB_STARS), ...TWIN_HUB_STARS, f: [30, 31] },
    edges: ["xa", "xb", "xc", "xd", "hd", "he", "hg", "hi", "hf"],
  },
};

/** The family `name` consists of the block's chains as paths, with the terminals numbered first. */
export interface WorstCaseBlock {
  readonly name: WorstCaseName;
  readonly instance: Instance;
  readonly link: number;
  readonly optimum: BlockOptimum;
  /** The non-terminals of an optimal tree. */
  readonly steinerNodes: readonly number[];
}

export function createWorstCaseBlock(name: WorstCaseName): WorstCaseBlock {
  const { stars, edges: letterPairs } = DEFINITIONS[name];
  const letters = Object.keys(stars);
  const terminalCount = Math.max(...Object.values(stars).flat());
  const getNode = (letter: string): number => terminalCount + letters.indexOf(letter);
  const link = getNode("x");
  const steinerEdges = letterPairs.map(([u, v]) => [getNode(u), getNode(v)]);
  const edges = [
    ...letters.flatMap((letter) => stars[letter].map((t) => [getNode(letter), t - 1])),
    ...steinerEdges,
  ];
  const terminals = Array.from({ length: terminalCount }, (_, t) => t);
  const instance = createInstance({ nodeCount: terminalCount + letters.length, edges, terminals });
  const steinerNodes = [...new Set([link, ...steinerEdges.flat()])];
  const optimum = { cost: terminalCount + steinerNodes.length - 1, usesLink: true };
  return { name, instance, link, optimum, steinerNodes };
}

/** Returns all blocks, in ascending order of size. */
export function listWorstCaseBlocks(): WorstCaseBlock[] {
  return (Object.keys(DEFINITIONS) as WorstCaseName[]).map(createWorstCaseBlock);
}

/** Returns a star on the same terminals as each of `stars`, named by its letter in upper case. */
function createTwins(stars: BlockDefinition["stars"]): BlockDefinition["stars"] {
  return Object.fromEntries(
    Object.entries(stars).map(([letter, terminals]) => [letter.toUpperCase(), terminals]),
  );
}
