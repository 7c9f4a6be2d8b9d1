import {
  createInstance,
  createRandom,
  type Instance,
  type Random,
  randomBelow,
} from "@steiner12/graph";

export interface RandomShape {
  readonly terminals: number;
  readonly free: number;
  readonly touches: readonly number[];
  /** The number of random edges between non-terminals. */
  readonly links: number;
  readonly hubs?: number;
}

export interface ForkedStarsShape {
  readonly k: number;
  readonly stars: number;
  readonly forks: number;
  readonly forkTerminals?: number;
  readonly forkEnd?: (index: number, random: Random) => number;
}

/** Each non-terminal touches a number of terminals drawn from `touches`. Hubs touch half of the rest. */
export function* createRandomInstances(
  count: number,
  { terminals, free, touches, links, hubs = 0 }: RandomShape,
): Generator<Instance> {
  const random = createRandom("replay", terminals, free);
  for (let i = 0; i < count; i++) {
    const edges = [];
    const drawFreeNode = (): number => terminals + randomBelow(random, free);
    for (let v = terminals; v < terminals + free; v++) {
      const adjacentCount = touches[randomBelow(random, touches.length)];
      for (let t = 0; t < adjacentCount; t++) edges.push([v, randomBelow(random, terminals)]);
      for (let hub = 0; hub < hubs; hub++) if (random() < 0.5) edges.push([v, terminals + hub]);
    }
    for (let link = 0; link < links; link++) edges.push([drawFreeNode(), drawFreeNode()]);
    yield createInstance({
      nodeCount: terminals + free,
      edges,
      terminals: Array(terminals).keys(),
    });
  }
}

/** Rows list a non-terminal's neighbours: terminals by number, and earlier rows by letter. */
export function fromBlocks(...blocks: [copyCount: number, rows: string][]): Instance {
  const edges: number[][] = [];
  const terminals: number[] = [];
  let nodeCount = 0;
  for (const [copies, text] of blocks) {
    const rows = text.split(",").map((row) => row.trim().split(" "));
    const size = 1 + Math.max(...rows.flat().map(Number).filter(Number.isInteger));
    const toNode = (endpoint: string): number =>
      /\d/.test(endpoint) ? Number(endpoint) : size + endpoint.charCodeAt(0) - 97;
    for (let copy = 0; copy < copies; copy++, nodeCount += size + rows.length) {
      for (let t = 0; t < size; t++) terminals.push(nodeCount + t);
      for (const [i, row] of rows.entries()) {
        for (const endpoint of row)
          edges.push([nodeCount + size + i, nodeCount + toNode(endpoint)]);
      }
    }
  }
  return createInstance({ nodeCount, edges, terminals });
}

export const CROSSED_BLOCK = "0 1 3, 1 2 4, 0 1 2, 3 4 5 c, 6 7 c";

/** Random 3-stars on k terminals, and forks on random centres whose endpoints `forkEnd` chooses. */
export function createForkedStars(
  name: string | number,
  { k, stars, forks, forkTerminals = 2 * forks, forkEnd = (i) => k + i }: ForkedStarsShape,
): Instance {
  const random = createRandom("forked", name);
  const terminals = k + forkTerminals;
  const edges = [];
  for (let i = 0; i < 3 * stars; i++) edges.push([terminals + (i % stars), randomBelow(random, k)]);
  for (let f = 0; f < forks; f++) {
    const endpoints = [
      terminals + randomBelow(random, stars),
      forkEnd(2 * f, random),
      forkEnd(2 * f + 1, random),
    ];
    for (const endpoint of endpoints) edges.push([terminals + stars + f, endpoint]);
  }
  return createInstance({
    nodeCount: terminals + stars + forks,
    edges,
    terminals: Array(terminals).keys(),
  });
}
