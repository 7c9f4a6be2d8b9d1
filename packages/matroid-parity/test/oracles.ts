import { DisjointSets, type Random, randomBelow } from "@steiner12/graph";

export type Triple = number[];

export const createRange = (length: number) => Array.from({ length }, (_, i) => i);

/** The indices that greedy takes when it is offered them in this order. */
export function chooseGreedily(
  nodeCount: number,
  triples: Triple[],
  order = createRange(triples.length),
) {
  const trees = new DisjointSets(nodeCount);
  return order.filter((t) => {
    const [u, v, w] = triples[t];
    const isAcyclic = new Set([u, v, w].map((node) => trees.find(node))).size === 3;
    return isAcyclic && trees.union(u, v) && trees.union(u, w);
  });
}

export function isForest(nodeCount: number, triples: Triple[], chosenTriples: Iterable<number>) {
  return (
    chooseGreedily(nodeCount, triples, [...chosenTriples]).length === [...chosenTriples].length
  );
}

export function solveByBruteForce(triples: Triple[]): number {
  if (triples.length === 0) return 0;
  const [first, ...rest] = triples;
  if (new Set(first).size < 3) return solveByBruteForce(rest);
  const mergedTriples = rest.map((triple) => triple.map((v) => (first.includes(v) ? first[0] : v)));
  return Math.max(solveByBruteForce(rest), 1 + solveByBruteForce(mergedTriples));
}

/** Twice its square is still exact in a double. */
const PRIME = 33_554_393;

/** Half the rank of Lovász's random skew matrix: too low with probability under n / PRIME. */
export function computeLovaszRank(random: Random, nodeCount: number, triples: Triple[]): number {
  let rows = createRange(nodeCount).map(() => new Float64Array(nodeCount));
  for (const triple of triples) {
    const x = randomBelow(random, PRIME);
    triple.forEach((u, i) => {
      const v = triple[(i + 1) % 3];
      rows[u][v] = (rows[u][v] + x) % PRIME;
      rows[v][u] = (rows[v][u] + PRIME - x) % PRIME;
    });
  }
  for (const column of createRange(nodeCount)) {
    const pivot = rows.find((row) => row[column] !== 0);
    if (!pivot) continue;
    rows = rows.filter((row) => row !== pivot);
    for (const row of rows) {
      const factor = PRIME - row[column];
      if (factor === PRIME) continue;
      for (let j = column; j < nodeCount; j++) {
        row[j] = (row[j] * pivot[column] + pivot[j] * factor) % PRIME;
      }
    }
  }
  return (nodeCount - rows.length) / 2;
}
