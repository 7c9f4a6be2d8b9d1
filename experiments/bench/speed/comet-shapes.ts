// Centres that compete for the same terminals, so that each collapse of phase 6 worsens all others.
import {
  createInstance,
  createRandom,
  type Instance,
  IntList,
  randomBelow,
} from "@steiner12/graph";

/** An instance under construction. Its first nodes are the centres. */
class CometInstanceBuilder {
  readonly random = createRandom("rival comets");
  private readonly endpoints = new IntList();
  private readonly terminals = new IntList();
  private nodeCount: number;
  readonly centreCount: number;

  constructor(centreCount: number) {
    this.centreCount = centreCount;
    this.nodeCount = centreCount;
  }

  addTerminal(): number {
    this.terminals.push(this.nodeCount);
    return this.nodeCount++;
  }

  addEdge(u: number, v: number): void {
    this.endpoints.push(u);
    this.endpoints.push(v);
  }

  /** Adds a non-terminal with the given neighbours, which are two terminals and its centres. */
  addFork(...neighbours: number[]): void {
    for (const v of neighbours) this.addEdge(this.nodeCount, v);
    this.nodeCount++;
  }

  /** For each pair of centres, makes `count` new terminals and lets each centre put forks on them. */
  forEachPair(count: number, addForks: (centre: number, sharedTerminals: number[]) => void): void {
    for (let first = 0; first < this.centreCount; first++) {
      for (let second = first + 1; second < this.centreCount; second++) {
        const sharedTerminals = Array.from({ length: count }, () => this.addTerminal());
        addForks(first, sharedTerminals);
        addForks(second, sharedTerminals);
      }
    }
  }

  toInstance(): Instance {
    const { nodeCount, endpoints, terminals } = this;
    return createInstance({
      nodeCount,
      edges: endpoints.getView(),
      terminals: terminals.getView(),
    });
  }
}

interface Shape {
  readonly name: string;
  /** The forks that a centre has for each other centre. */
  readonly forks: number;
  readonly build: (builder: CometInstanceBuilder) => void;
}

/** Both centres of a pair have the same forks. `pairs` lists their terminals, as in "01 12". */
function createGadgetShape(name: string, pairs: string): Shape {
  const forks = pairs.split(" ").map((pair) => [Number(pair[0]), Number(pair[1])]);
  const buildComets = (builder: CometInstanceBuilder): void =>
    builder.forEachPair(1 + Math.max(...forks.flat()), (centre, sharedTerminals) => {
      for (const [u, v] of forks) builder.addFork(centre, sharedTerminals[u], sharedTerminals[v]);
    });
  return { name, forks: forks.length, build: buildComets };
}

const SINGLE_FORK_SHAPE = createGadgetShape("one fork each", "01");

/** The first collapse takes this terminal, and each later one joins its group. */
function buildCommonTerminal(builder: CometInstanceBuilder): void {
  const commonTerminal = builder.addTerminal();
  for (let centre = 0; centre < builder.centreCount; centre++)
    builder.addEdge(centre, commonTerminal);
  SINGLE_FORK_SHAPE.build(builder);
}

/** Each comet joins one giant group through a fork, and many forks lead to that group but are unusable. */
function buildGiantGroup(builder: CometInstanceBuilder): void {
  const commonTerminal = builder.addTerminal();
  for (let centre = 0; centre < builder.centreCount; centre++) {
    builder.addFork(centre, commonTerminal, builder.addTerminal());
  }
  builder.forEachPair(1, (centre, [sharedTerminal]) =>
    builder.addFork(centre, sharedTerminal, builder.addTerminal()),
  );
}

/** A collapse joins two forks that had nothing in common, so only one of them can stay. */
function buildSplitPairs(builder: CometInstanceBuilder): void {
  builder.forEachPair(2, (centre, sharedTerminals) => {
    for (const terminal of sharedTerminals)
      builder.addFork(centre, terminal, builder.addTerminal());
  });
}

/** Additional forks link all the pairs of a centre, so its forks form one long path. */
function buildLongPath(builder: CometInstanceBuilder): void {
  const last = new Int32Array(builder.centreCount).fill(-1);
  builder.forEachPair(2, (centre, [u, v]) => {
    builder.addFork(centre, u, v);
    if (last[centre] >= 0) builder.addFork(centre, last[centre], u);
    last[centre] = v;
  });
}

/** Additional forks link each pair to a random earlier terminal of the centre, so they form a tree. */
function buildRandomTree(builder: CometInstanceBuilder): void {
  const terminalsByCentre = Array.from({ length: builder.centreCount }, (): number[] => []);
  builder.forEachPair(2, (centre, [u, v]) => {
    const centreTerminals = terminalsByCentre[centre];
    builder.addFork(centre, u, v);
    if (centreTerminals.length > 0)
      builder.addFork(
        centre,
        centreTerminals[randomBelow(builder.random, centreTerminals.length)],
        u,
      );
    centreTerminals.push(u, v);
  });
}

/** Every fork has two random terminals out of a pool that all the centres share. */
function buildRandomPool(builder: CometInstanceBuilder): void {
  const { centreCount, random } = builder;
  const pool = Array.from({ length: (centreCount * centreCount) >> 1 }, () =>
    builder.addTerminal(),
  );
  const sampleTerminal = (): number => pool[randomBelow(random, pool.length)];
  for (let i = 0; i < centreCount * (centreCount - 1); i++) {
    builder.addFork(i % centreCount, sampleTerminal(), sampleTerminal());
  }
}

/** Each centre has `forksPerTerminal` random forks for each terminal, which it shares with one other centre. */
function createRandomGraphShape(name: string, forksPerTerminal: number): Shape {
  const buildComets = (builder: CometInstanceBuilder): void => {
    const terminalsByCentre = Array.from({ length: builder.centreCount }, (): number[] => []);
    builder.forEachPair(2, (centre, sharedTerminals) =>
      terminalsByCentre[centre].push(...sharedTerminals),
    );
    for (const [centre, centreTerminals] of terminalsByCentre.entries()) {
      const sampleTerminal = (): number =>
        centreTerminals[randomBelow(builder.random, centreTerminals.length)];
      for (let i = 0; i < forksPerTerminal * centreTerminals.length; i++)
        builder.addFork(centre, sampleTerminal(), sampleTerminal());
    }
  };
  return { name, forks: 2 * forksPerTerminal, build: buildComets };
}

/** The two centres of a pair are adjacent to one and the same fork. */
function buildSharedForks(builder: CometInstanceBuilder): void {
  for (let first = 0; first < builder.centreCount; first++) {
    for (let second = first + 1; second < builder.centreCount; second++) {
      builder.addFork(first, second, builder.addTerminal(), builder.addTerminal());
    }
  }
}

export const COMET_SHAPES: readonly Shape[] = [
  SINGLE_FORK_SHAPE,
  createGadgetShape("parallel forks", "01 01"),
  createGadgetShape("triangles", "01 12 20"),
  createGadgetShape("claws", "01 02 03"),
  createGadgetShape("paths of four forks", "01 12 23 34"),
  { name: "a common terminal", forks: 1, build: buildCommonTerminal },
  { name: "a giant group", forks: 1, build: buildGiantGroup },
  { name: "split pairs", forks: 2, build: buildSplitPairs },
  { name: "one long path", forks: 2, build: buildLongPath },
  { name: "one random tree", forks: 2, build: buildRandomTree },
  { name: "a random pool", forks: 1, build: buildRandomPool },
  createRandomGraphShape("a sparse random graph", 1),
  createRandomGraphShape("a denser random graph", 3),
  { name: "shared forks", forks: 2 / 3, build: buildSharedForks },
];

/** An instance of the shape with about `edges` edges. Each fork has three. */
export function buildShape({ forks, build }: Shape, edges: number): Instance {
  const builder = new CometInstanceBuilder(Math.round(Math.sqrt(edges / (3 * forks))));
  build(builder);
  return builder.toInstance();
}
