import { type Groups, allocateInt32Array } from "@steiner12/graph";
import type { Numbering } from "../numbering.ts";
import type { ThreeStars } from "../three-stars.ts";

const [UNSEEN, NO_FORK] = [0, -1];

/** The first corners of a fork's pairs 0, 1 and 2, followed by their second corners. */
const CORNERS = Int32Array.of(0, 0, 1, 1, 2, 2);

/**
 * The nodes that can be the fork of a candidate. The 3-stars come first, under their own numbers.
 * A free node with two groups is added on its first lookup.
 *
 * Fork f has three corners, 3f to 3f + 2, which hold its groups. A candidate uses a pair of those
 * groups, and the three pairs are also numbered 3f to 3f + 2. If the fork has only two groups, its
 * last corner is empty and its first pair is the only one.
 */
export class ForkTable {
  private readonly solution: Groups;
  private readonly labels: Numbering;
  private readonly starCount: number;
  private count: number;
  /** For each node, one more than its number as a fork, so that a fresh array is all UNSEEN. */
  private readonly numbers: Int32Array;
  private readonly nodes: Int32Array;
  /** For each corner, its group as numbered by `labels`, and the fork's neighbour in that group. */
  private readonly groups: Int32Array;
  private readonly endpoints: Int32Array;

  constructor(solution: Groups, { centres, triples, endpoints, labels }: ThreeStars) {
    const { nodeCount, terminals } = solution.instance;
    const capacity = nodeCount - terminals.length;
    this.solution = solution;
    this.labels = labels;
    this.starCount = centres.length;
    this.count = centres.length;
    this.numbers = allocateInt32Array(nodeCount);
    this.nodes = allocateInt32Array(capacity);
    this.groups = allocateInt32Array(3 * capacity);
    this.endpoints = allocateInt32Array(3 * capacity);
    this.nodes.set(centres);
    this.groups.set(triples);
    this.endpoints.set(endpoints);
    const { numbers } = this;
    for (let star = 0; star < centres.length; star++) numbers[centres[star]] = star + 1;
  }

  /** A free node's number as a fork, or a negative number if it has fewer than two groups. */
  getForkIndex(v: number): number {
    if (this.numbers[v] === UNSEEN) this.numbers[v] = this.add(v);
    return this.numbers[v] - 1;
  }

  getPairCount(fork: number): number {
    return fork < this.starCount ? 3 : 1;
  }

  touchesGroup(fork: number, group: number): boolean {
    const { groups } = this;
    const index = 3 * fork;
    return groups[index] === group || groups[index + 1] === group || groups[index + 2] === group;
  }

  getNode(pair: number): number {
    return this.nodes[(pair / 3) | 0];
  }

  getGroup(pair: number, side: 0 | 1): number {
    return this.groups[getCorner(pair, side)];
  }

  getEndpoint(pair: number, side: 0 | 1): number {
    return this.endpoints[getCorner(pair, side)];
  }

  /** Adds a free node if it has two groups, and returns its entry for `numbers`. */
  private add(v: number): number {
    const { solution } = this;
    if (solution.touchBound[v] < 2 || solution.listTouchedGroups(v) < 2) return NO_FORK;
    const fork = this.count++;
    for (let side = 0; side < 2; side++) {
      this.groups[3 * fork + side] = this.labels.getLabel(solution.touchedGroups.items[side]);
      this.endpoints[3 * fork + side] = solution.touchedNodes.items[side];
    }
    this.groups[3 * fork + 2] = -1;
    this.nodes[fork] = v;
    return fork + 1;
  }
}

function getCorner(pair: number, side: 0 | 1): number {
  const k = pair % 3;
  return pair - k + CORNERS[3 * side + k];
}
