import {
  type Answer,
  checkNode,
  Groups,
  hasEdge,
  InputError,
  type Instance,
  TimeLimit,
} from "@steiner12/graph";
import { Stars } from "@steiner12/greedy";
import { runPhase5, runPhase6, VARIANT_NAMES } from "@steiner12/six-phase";
import { assertInstance, formatValue, isRecord, toArray } from "../values.ts";
import { CometQueue } from "./comet-queue.ts";
import { copyDeeply } from "./deep-copy.ts";
import {
  type Comet,
  computeCostIndex,
  findComet,
  findStar,
  selectGreedyForest,
  selectMaximumForest,
  type Star,
} from "./pieces.ts";
import { type GetRank, memoizeRanks, TieQueue } from "./tie-queue.ts";

/** The second argument of `new PartialTree`. */
export interface PartialTreeSettings {
  /**
   * Ranks the centres. Of equally good pieces, the lowest rank goes first. It is called once for
   * each.
   */
  readonly ties?: (centre: number) => number;
  /** Once this returns true, the methods that do a whole phase return with what they have. */
  readonly shouldStop?: () => boolean;
}

/** The variants of Six-Phase's phase 5, which docs/algorithms.md describes. */
export type Phase5 = "none" | "extend" | "swap" | "exchange";

/**
 * A partial solution: groups of terminals, which grow as stars and comets are collapsed. An edge
 * between two groups is always collapsed at once. Every misuse throws an `InputError`.
 *
 * @example
 * const tree = new PartialTree(instance);
 * tree.collapseStars();
 * return tree.finish(); // Rayward-Smith's tree
 */
export class PartialTree {
  private readonly groups: Groups;
  private readonly starQueue: Stars;
  /** It is built by the first call of `findBestPiece` that finds no star. */
  private cometQueue: CometQueue | undefined;
  private readonly getRank: GetRank;
  private readonly context: { shouldStop: () => boolean; deadline: number; progress: () => void };
  private answer: Answer | undefined;

  /** Collapses the edges between terminals, in O(n + m). */
  constructor(instance: Instance, settings: PartialTreeSettings = {}) {
    assertInstance(instance);
    assertSettings(settings);
    const { ties, shouldStop = () => false } = settings;
    this.context = { shouldStop, deadline: Infinity, progress() {} };
    this.groups = new Groups(instance);
    this.groups.collapseTerminalEdges();
    this.getRank = ties ? memoizeRanks(instance.nodeCount, ties) : (centre) => centre;
    this.starQueue = new Stars(this.groups, ties && new TieQueue(this.getRank));
  }

  /** What the tree costs if it is finished now. O(1). */
  get cost(): number {
    const { instance, tree } = this.groups;
    return 2 * Math.max(instance.terminals.length - 1, 0) - tree.totalSaving;
  }

  /**
   * A terminal that names the node's group until the next collapse, or undefined for a free node.
   */
  groupOf(node: number): number | undefined {
    const { groups } = this;
    return groups.isFree(checkNode(groups.instance.nodeCount, node))
      ? undefined
      : groups.findGroup(node);
  }

  /** The star of a free node, of any size. O(its degree). */
  starAt(centre: number): Star {
    return findStar(this.groups, this.checkFree(centre));
  }

  /** The comet with the most forks at a free node. It reads the edges of all its neighbours. */
  cometAt(centre: number): Comet {
    return findComet(this.groups, this.checkFree(centre));
  }

  /** Every star with at least three groups, in the order of their centres. O(n + m). */
  stars(): Star[] {
    const { groups } = this;
    const stars: Star[] = [];
    for (let v = 0; v < groups.instance.nodeCount; v++) {
      if (groups.touchBound[v] >= 3 && groups.isFree(v)) stars.push(findStar(groups, v));
    }
    return stars.filter((star) => star.groups.length >= 3);
  }

  /** A largest star, if it has at least three groups. A queue makes it cheap to ask in a loop. */
  largestStar(): Star | undefined {
    const centre = this.starQueue.peekLargest();
    return centre < 0 ? undefined : findStar(this.groups, centre);
  }

  /** The star or comet that phase 6 would collapse next, if one has a cost index below 1. */
  findBestPiece(): Comet | undefined {
    const star = this.largestStar();
    if (star !== undefined) return { ...star, forks: [] };
    this.cometQueue ??= new CometQueue(this.groups, this.getRank);
    return this.cometQueue.peekBest();
  }

  /** Returns edges / (groups − 1) − 1 for a star or a comet. Below 1, collapsing it saves cost. */
  getCostIndex(piece: Star | Comet): number {
    if (!Array.isArray(piece?.groups)) {
      throw new InputError(`expected a star or a comet, got ${formatValue(piece)}`);
    }
    return computeCostIndex(piece.groups.length, "forks" in piece ? piece.forks.length : 0);
  }

  /** The non-terminals that have been absorbed, in ascending order. O(n). */
  listSteinerNodes(): number[] {
    const { groups } = this;
    const { isTerminal } = groups.instance;
    return [...isTerminal.keys()].filter((node) => isTerminal[node] === 0 && !groups.isFree(node));
  }

  /** An independent copy, which goes on to break ties exactly as this tree would. O(n). */
  clone(): PartialTree {
    const { instance } = this.groups;
    return copyDeeply(this, new Map([[instance, instance]]));
  }

  /**
   * Absorbs the centre and any forks, and merges all the groups that they touch now. That need not
   * save anything. O(their degrees).
   */
  collapse(piece: number | { readonly centre: number; readonly forks?: readonly number[] }): void {
    const { groups } = this;
    this.assertUnfinished();
    const { centre, forks = [] } = typeof piece === "object" && piece ? piece : { centre: piece };
    const nodes = [centre, ...toArray(forks, "forks")].map((node) => this.checkFree(node));
    if (new Set(nodes).size < nodes.length) throw new InputError("the comet holds a node twice");
    const nonAdjacentFork = nodes.slice(1).find((fork) => !hasEdge(groups.instance, centre, fork));
    if (nonAdjacentFork !== undefined)
      throw new InputError(`fork ${nonAdjacentFork} is not adjacent to ${centre}`);
    const firstNode = nodes.find((node) => findStar(groups, node).groups.length > 0);
    if (firstNode === undefined) throw new InputError(`nothing at node ${centre} touches a group`);

    groups.listTouchedGroups(firstNode);
    groups.joinTouchedGroups(firstNode);
    if (firstNode !== centre) groups.joinNodes(firstNode, centre);
    for (const fork of nodes.slice(1)) {
      if (fork === firstNode) continue;
      groups.listTouchedGroups(fork);
      groups.joinTouchedGroups(fork);
      groups.joinNodes(centre, fork);
    }
    groups.tree.endCollapse();
    this.starQueue.propagateCollapse();
  }

  /**
   * Collapses the largest star while it has at least `minSize` groups. With 4, that is phases 2 and
   * 3.
   */
  collapseStars(minSize = 3): void {
    this.assertUnfinished();
    if (!Number.isInteger(minSize) || minSize < 3) {
      throw new InputError(`minSize must be an integer of at least 3, got ${minSize}`);
    }
    this.starQueue.collapseAll(minSize, new TimeLimit({ shouldStop: this.context.shouldStop }));
  }

  /**
   * Keeps each star in order unless it closes a cycle, in O(n + m). The forest may not be maximum.
   */
  greedyForest(stars: Iterable<Star> = this.stars()): Star[] {
    return selectGreedyForest(this.groups.instance.nodeCount, this.refreshStars(stars));
  }

  /**
   * Phase 4: a maximum set of 3-stars that closes no cycle, by matroid parity. `ties` chooses among
   * such sets.
   */
  maximumForest(): Star[] {
    if (!this.isPastPhase3()) return [];
    const threeStars = this.stars().sort((a, b) => this.getRank(a.centre) - this.getRank(b.centre));
    return selectMaximumForest(threeStars, this.context.shouldStop).sort(
      (a, b) => a.centre - b.centre,
    );
  }

  /**
   * Phase 5: replaces 3-stars of the forest with (1,3)-comets, then collapses all that is chosen.
   */
  collapseForest(forest: Iterable<Star>, variant: Phase5): void {
    this.assertUnfinished();
    if (!this.isPastPhase3()) return;
    if (!VARIANT_NAMES.includes(variant)) {
      throw new InputError(
        `the variant must be one of ${VARIANT_NAMES.join(", ")}, got ${variant}`,
      );
    }
    const stars = this.refreshStars(forest);
    const acyclicStars = this.greedyForest(stars);
    const invalidStar = stars.find(({ centre, groups }, i) => {
      return groups.length !== 3 || centre !== acyclicStars[i]?.centre;
    });
    if (invalidStar !== undefined) {
      const reason = invalidStar.groups.length === 3 ? "closes a cycle" : "is not a 3-star";
      throw new InputError(
        `expected a forest of 3-stars, but node ${invalidStar.centre} ${reason}`,
      );
    }
    const isNotMaximum = variant === "exchange" && stars.length < this.maximumForest().length;
    if (isNotMaximum && !this.context.shouldStop()) {
      throw new InputError('"exchange" needs a maximum forest: use maximumForest(), or "swap"');
    }
    const centres = stars.map(({ centre }) => centre);
    runPhase5(this.groups, this.starQueue, { centres, variant }, this.context);
  }

  /** Phase 6: while some star or comet has cost index below 1, collapses one with the least. */
  collapseByCostIndex(): void {
    this.assertUnfinished();
    runPhase6(this.groups, this.starQueue, this.context);
  }

  /** Joins the groups by non-edges, and gives what a solver returns. O(|R|). */
  finish(): Answer {
    this.answer ??= finishAsOnePhase(this.groups);
    return this.answer;
  }

  /** The stars as they are now, since a collapse may have come between. */
  private refreshStars(stars: Iterable<Star>): Star[] {
    return toArray(stars, "stars").map((star) =>
      this.starAt(typeof star === "object" && star ? star.centre : star),
    );
  }

  private checkFree(node: number): number {
    if (this.groupOf(node) === undefined) return node;
    const isTerminal = this.groups.instance.isTerminal[node] === 1;
    throw new InputError(
      `node ${node} is not free: it is ${isTerminal ? "a terminal" : "absorbed"}`,
    );
  }

  private assertUnfinished(): void {
    if (this.answer !== undefined) throw new InputError("the tree is finished: start a new one");
  }

  /**
   * Phases 4 and 5 need every star to have at most three groups. If a larger one is left because
   * the run was stopped, this returns false and they are skipped. Otherwise the caller has
   * forgotten a step.
   */
  private isPastPhase3(): boolean {
    const size = this.largestStar()?.groups.length ?? 0;
    if (size <= 3) return true;
    if (this.context.shouldStop()) return false;
    throw new InputError(`a ${size}-star is left: call collapseStars(4) before choosing a forest`);
  }
}

function assertSettings(settings: PartialTreeSettings): void {
  if (!isRecord(settings)) {
    throw new InputError("expected the settings as { ties, shouldStop }");
  }
  for (const [key, value] of Object.entries(settings)) {
    if (key !== "ties" && key !== "shouldStop") {
      throw new InputError(`there is no setting "${key}" (the settings: ties, shouldStop)`);
    }
    if (value !== undefined && typeof value !== "function") {
      throw new InputError(`${key} must be a function, got ${formatValue(value)}`);
    }
  }
}

/**
 * Finishes the tree, and reports all its collapses as one phase. A caller may run a phase twice, or
 * between collapses of its own, so Six-Phase's names for the phases would mislead.
 */
function finishAsOnePhase(groups: Groups): Answer {
  groups.tree.endPhase("", "");
  const answer = groups.finishTree();
  if (answer.trace === undefined) return answer;
  const collapsePhases = answer.trace.phases.slice(0, -1);
  const sumField = (key: "collapses" | "edges" | "saved"): number =>
    collapsePhases.reduce((total, phase) => total + phase[key], 0);
  const mergedPhase = {
    name: "collapses",
    description: "edges between groups, stars and comets",
    collapses: sumField("collapses"),
    edges: sumField("edges"),
    saved: sumField("saved"),
  };
  const phases = [mergedPhase, ...answer.trace.phases.slice(-1)];
  return { ...answer, trace: { ...answer.trace, phases } };
}
