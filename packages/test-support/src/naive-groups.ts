// The definitions of groups, stars and comets, transcribed directly as an oracle for the solvers.
import type { Instance, Run } from "@steiner12/graph";

type Edges = readonly (readonly number[])[];

/** The groups and the free nodes of a piece. */
export interface NaivePiece {
  readonly groups: number[];
  readonly free: number[];
}

export class NaiveGroups {
  /** The neighbours of each node. */
  rows: number[][];
  /** The group of each node, or −1 if it is free. */
  group: number[];

  constructor(instance: Instance) {
    const { nodeCount, offsets, neighbours, isTerminal } = instance;
    this.rows = Array.from({ length: nodeCount }, (_, v) => [
      ...neighbours.subarray(offsets[v], offsets[v + 1]),
    ]);
    this.group = this.rows.map((_, v) => (isTerminal[v] ? v : -1));
  }

  listFreeNodes(): number[] {
    return [...this.group.keys()].filter((v) => this.group[v] < 0);
  }

  listTouchedGroups(v: number): number[] {
    return [...new Set(this.rows[v].map((w) => this.group[w]).filter((group) => group >= 0))];
  }

  getLargestStarSize(): number {
    return Math.max(0, ...this.listFreeNodes().map((v) => this.listTouchedGroups(v).length));
  }

  hasEdgeBetweenGroups(): boolean {
    return this.group.some(
      (nodeGroup, v) =>
        nodeGroup >= 0 && this.listTouchedGroups(v).some((group) => group !== nodeGroup),
    );
  }

  /** The groups and the free nodes of some edges. */
  describe(edges: Edges): NaivePiece {
    const nodes = [...new Set(edges.flat())];
    const groups = new Set(nodes.map((v) => this.group[v]).filter((group) => group >= 0));
    return { groups: [...groups], free: nodes.filter((v) => this.group[v] < 0) };
  }

  collapse(edges: Edges): void {
    const { groups, free } = this.describe(edges);
    this.group = this.group.map((nodeGroup, v) =>
      groups.includes(nodeGroup) || free.includes(v) ? groups[0] : nodeGroup,
    );
  }

  /** Every (1,3)-comet. */
  listCandidates(): NaivePiece[] {
    const candidates: NaivePiece[] = [];
    for (const centre of this.listFreeNodes().filter(
      (v) => this.listTouchedGroups(v).length === 3,
    )) {
      const nodeGroup = this.listTouchedGroups(centre);
      for (const fork of this.rows[centre].filter((v) => this.group[v] < 0)) {
        const extraGroups = this.listTouchedGroups(fork).filter(
          (group) => !nodeGroup.includes(group),
        );
        extraGroups.forEach((u, i) => {
          for (const v of extraGroups.slice(0, i))
            candidates.push({ groups: [...nodeGroup, u, v], free: [centre, fork] });
        });
      }
    }
    return candidates;
  }

  /** Over all stars and comets, by trying every set of forks. */
  computeMinCostIndex(): number {
    let minIndex = Infinity;
    for (const centre of this.listFreeNodes()) {
      const forks = this.rows[centre]
        .filter((v) => this.group[v] < 0)
        .map((v) => this.listTouchedGroups(v))
        .filter((pair) => pair.length === 2);
      const addForks = (groups: number[], edges: number, from: number): void => {
        if (groups.length > 1) minIndex = Math.min(minIndex, edges / (groups.length - 1) - 1);
        for (let i = from; i < forks.length; i++) {
          if (!forks[i].some((group) => groups.includes(group)))
            addForks([...groups, ...forks[i]], edges + 3, i + 1);
        }
      };
      addForks(this.listTouchedGroups(centre), this.listTouchedGroups(centre).length, 0);
    }
    return minIndex;
  }
}

/** Maps each group to its tree, or returns nothing if the pieces share a node or close a cycle. */
export function computeTrees(
  pieces: readonly NaivePiece[],
): ((group: number) => number) | undefined {
  const free = pieces.flatMap((piece) => piece.free);
  if (new Set(free).size < free.length) return undefined;
  const parent = new Map<number, number>();
  const findRoot = (group: number): number =>
    parent.has(group) ? findRoot(parent.get(group) ?? group) : group;
  for (const piece of pieces) {
    const [first, ...rest] = new Set(piece.groups.map(findRoot));
    if (rest.length + 1 < piece.groups.length) return undefined;
    for (const root of rest) parent.set(root, first);
  }
  return findRoot;
}

/** A run's collapses, as lists of edges, by the name of their phase. */
export function groupCollapsesByPhase({ tree, trace }: Run): Record<string, Edges[]> {
  if (trace === undefined) throw new Error("expected a run with a trace");
  const pairs = Array.from({ length: tree.edges.length / 2 }, (_, i) => [
    tree.edges[2 * i],
    tree.edges[2 * i + 1],
  ]);
  const allCollapses = [...trace.collapseEnds].map((end, i) =>
    pairs.slice(trace.collapseEnds[i - 1] ?? 0, end),
  );
  return Object.fromEntries(
    trace.phases.map((phase) => [phase.name, allCollapses.splice(0, phase.collapses)]),
  );
}
