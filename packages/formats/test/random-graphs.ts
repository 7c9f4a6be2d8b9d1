// Random graphs of the shapes that are hard to detect, and names for their nodes.
import { type Random, randomBelow, shuffle } from "@steiner12/graph";

export type Edge = readonly [number, number];

export interface Graph {
  readonly names: readonly string[];
  readonly edges: readonly Edge[];
}

export const createRange = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** Each gives the edges on `n` nodes, where n is at least 6. A pair may come twice. */
export const SHAPES: Record<string, (n: number, random: Random) => Edge[]> = {
  // One side is listed first, and every node of it has the same degree, as in a set cover.
  bipartite: (n, random) => {
    const [sideSize, degree] = [n >> 1, 2 + randomBelow(random, 2)];
    return createRange(sideSize).flatMap((u) => {
      const start = randomBelow(random, n - sideSize);
      return createRange(degree).map((i): Edge => [u, sideSize + ((start + i) % (n - sideSize))]);
    });
  },
  star: (n, random) => {
    const centre = randomBelow(random, 2) * (n - 1);
    return createRange(n).flatMap((v): Edge[] => (v === centre ? [] : [[centre, v]]));
  },
  regular: (n, random) => {
    const order = createRange(n);
    if (random() < 0.5) shuffle(order, random);
    const steps = random() < 0.5 ? [1] : [1, 2];
    return order.flatMap((u, i) => steps.map((step): Edge => [u, order[(i + step) % n]]));
  },
  matching: (n) => createRange(n >> 1).map((i) => [2 * i, 2 * i + 1]),
  sparse: (n, random) =>
    createRange(n).map((u) => [u, (u + 1 + randomBelow(random, n - 1)) % n] as const),
};

const UNUSUAL_NAMES = [
  ..."Zoë 007 #moss %cut //x a,b x;y C:\\tmp O'Neil 東京 -1 1.5 <b> a&b".split(" "),
  ..."graph node source target from to weight e p c END NA None".split(" "),
  "New York",
  'say "hi"',
  "ash // tree",
];
const SYLLABLES = "ka lo mi ne su ra to vi be do".split(" ");

const createWord = (i: number): string =>
  Array.from(String(i + 10), (digit) => SYLLABLES[Number(digit)]).join("");

export const NAMINGS: Record<string, (n: number, random: Random) => string[]> = {
  "from 0": (n) => createRange(n).map(String),
  "from 1": (n) => createRange(n).map((i) => String(i + 1)),
  "v1, v2": (n) => createRange(n).map((i) => `v${i + 1}`),
  words: (n) => createRange(n).map(createWord),
  unusual: (n, random) => {
    const names = createRange(n).map(createWord);
    const unusualNames = [...UNUSUAL_NAMES];
    shuffle(unusualNames, random);
    for (const name of unusualNames.slice(0, n >> 1)) names[randomBelow(random, n)] = name;
    return names;
  },
};

/** Drops repeated pairs and the nodes that have no edge, which an edge list could not hold. */
export function createGraph(pairs: readonly Edge[], createNames: (n: number) => string[]): Graph {
  const distinctPairs = new Map(
    pairs.map((pair) => [Math.min(...pair) * 1e7 + Math.max(...pair), pair]),
  );
  const usedNodes = Int32Array.from(new Set(pairs.flat())).sort();
  const rank: number[] = [];
  for (const [i, node] of usedNodes.entries()) rank[node] = i;
  const edges = [...distinctPairs.values()].map(([u, v]): Edge => [rank[u], rank[v]]);
  return { names: createNames(usedNodes.length), edges };
}

export function listNeighbours({ names, edges }: Graph): number[][] {
  const lists = names.map((): number[] => []);
  for (const [u, v] of edges) {
    lists[u].push(v);
    lists[v].push(u);
  }
  return lists;
}
