// A tail is a path of one to three free nodes, each with a group and the last with two. A long comet
// is a free centre with three branches on distinct groups, each a group of the centre or a tail that
// starts at one of its neighbours.
//
// Once no star is left, every free node has at most two groups, and the search can be narrowed in
// two ways without missing the existence of a long comet:
//
// - The centre uses all its groups, since each of them is in at most one branch and can replace it.
// - Only the last node of a tail has two groups. Suppose that an earlier one has two. If the rest of
//   the tail avoids both, that node is the centre of a long comet with a shorter tail. Otherwise the
//   tail can end at that node, on a subset of its groups.
import type { Groups } from "@steiner12/graph";
import type { Stars } from "@steiner12/greedy";
import type { Run } from "@steiner12/six-phase";
import { Branches } from "./search/branches.ts";
import { SetPacking } from "./search/set-packing.ts";
import { MAX_TAIL_LENGTH, TailLists } from "./search/tail-lists.ts";
import { TreeCollapser, type TreeObserver } from "./search/tree-collapser.ts";
import { Worklist } from "./search/worklist.ts";

const BRANCH_COUNT = 3;
const FORK_GROUP_COUNT = 2;

/** Stage 0 updates a node's groups, and stage s builds its tails of length s + 1. */
const GROUPS_STAGE = 0;
const CENTRE_STAGE = MAX_TAIL_LENGTH;

/**
 * Phase 7: collapse long comets until none is left, which is `no_long_comet` in the proof. A star with
 * s ≥ 3 counts as one, and none may be left at the start.
 */
export function collapseLongComets(run: Run, stars: Stars, observer?: TreeObserver): void {
  run.beginPhase("phase 7");
  if (!run.timeLimit.wasReached) new LongCometSearch(run, stars, observer).collapseAll();
  run.groups.tree.endPhase("phase 7", "long comets");
}

/**
 * Tails spread outwards from the forks: when a list of tails changes, the neighbours of its node are
 * scheduled, to extend those tails and as centres. Merging groups creates no long comet, so after the
 * first round only the nodes that gain a group start such a change.
 */
class LongCometSearch {
  private readonly run: Run;
  private readonly groups: Groups;
  private readonly branches: Branches;
  private readonly packing: SetPacking;
  private readonly tailLists: TailLists;
  private readonly worklist: Worklist;
  private readonly collapser: TreeCollapser;
  /** For each free node, its number of groups at its last visit, or an upper bound before that. */
  private readonly groupCounts: Uint8Array;
  /** Marks the nodes at which a tail has ever started. */
  private readonly hasHadTail: Uint8Array;
  /** For each node, the number of its neighbours that are so marked, capped at BRANCH_COUNT. */
  private readonly tailNeighbourCounts: Uint8Array;

  constructor(run: Run, stars: Stars, observer: TreeObserver | undefined) {
    const { groups } = run;
    const { nodeCount } = groups.instance;
    this.run = run;
    this.groups = groups;
    // Sparse graphs store fewer tails than they have nodes, so the storage seldom has to grow.
    this.branches = new Branches(groups, nodeCount >> 1);
    this.packing = new SetPacking(this.branches, nodeCount, run.timeLimit);
    this.worklist = new Worklist(groups.instance, CENTRE_STAGE + 1);
    this.tailLists = new TailLists(groups, this.branches, this.packing, (node, length) =>
      this.worklist.push(node, length - 1),
    );
    this.collapser = new TreeCollapser(run, stars, this.branches, {
      minStarSize: BRANCH_COUNT,
      onUpdate: (node) => this.worklist.push(node, GROUPS_STAGE),
      observer,
    });
    this.groupCounts = new Uint8Array(nodeCount);
    this.hasHadTail = new Uint8Array(nodeCount);
    this.tailNeighbourCounts = new Uint8Array(nodeCount);
  }

  collapseAll(): void {
    const { groups, groupCounts, worklist } = this;
    for (let node = 0; node < groupCounts.length; node++) {
      if (!groups.isFree(node)) continue;
      groupCounts[node] = Math.min(groups.touchBound[node], FORK_GROUP_COUNT);
      if (groupCounts[node] === FORK_GROUP_COUNT) worklist.push(node, GROUPS_STAGE);
    }
    worklist.drain((node, stage) => this.visitNode(node, stage), this.run.timeLimit);
  }

  private visitNode(node: number, stage: number): void {
    const { groups } = this;
    if (!groups.isFree(node)) return;
    const groupCount = this.updateGroups(node);
    if (stage === CENTRE_STAGE) {
      this.visitCentre(node);
    } else if (stage !== GROUPS_STAGE && groupCount === 1) {
      const hasTail = this.tailLists.rebuildList(node, stage + 1, groups.touchedGroups.items[0]);
      if (hasTail) this.scheduleNeighbours(node, stage + 1);
    }
  }

  /**
   * Lists the node's groups in `groups.touchedGroups`, and returns their number. If it has gained a
   * group, or its two groups have merged, its tails are built again.
   */
  private updateGroups(node: number): number {
    const { tailLists } = this;
    const groupCount = this.groups.listTouchedGroups(node);
    const isFork = groupCount === FORK_GROUP_COUNT;
    if (groupCount === this.groupCounts[node] && (!isFork || tailLists.hasValidFork(node))) {
      return groupCount;
    }
    this.groupCounts[node] = groupCount;
    if (this.hasHadTail[node] === 1) tailLists.clearNode(node);
    if (isFork) {
      tailLists.storeFork(node);
      this.scheduleNeighbours(node, 1);
    } else if (this.tailNeighbourCounts[node] > 0) {
      for (let stage = 1; stage < MAX_TAIL_LENGTH; stage++) this.worklist.push(node, stage);
    }
    this.scheduleCentre(node);
    return groupCount;
  }

  /** Schedules the nodes that can use the new tails of `length` at `node`. */
  private scheduleNeighbours(node: number, length: number): void {
    const { groups, tailNeighbourCounts } = this;
    const { offsets, neighbours } = groups.instance;
    const isFirstTail = this.hasHadTail[node] === 0;
    this.hasHadTail[node] = 1;
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      const neighbour = neighbours[i];
      if (!groups.isFree(neighbour)) continue;
      if (isFirstTail && tailNeighbourCounts[neighbour] < BRANCH_COUNT)
        tailNeighbourCounts[neighbour]++;
      if (length < MAX_TAIL_LENGTH && this.groupCounts[neighbour] === 1) {
        this.worklist.push(neighbour, length);
      }
      this.scheduleCentre(neighbour);
    }
  }

  /** All tails at one node share a group, so each branch needs a neighbour of its own. */
  private scheduleCentre(node: number): void {
    const maxBranchCount = this.groupCounts[node] + this.tailNeighbourCounts[node];
    if (maxBranchCount >= BRANCH_COUNT) this.worklist.push(node, CENTRE_STAGE);
  }

  /** Collapses a long comet at `centre` if there is one. Its groups must be in `groups.touchedGroups`. */
  private visitCentre(centre: number): void {
    const { branches, groups } = this;
    const { offsets, neighbours } = groups.instance;
    const ownGroups: number[] = [];
    for (let i = 0; i < groups.touchedGroups.length; i++)
      ownGroups.push(groups.touchedGroups.items[i]);
    const adjacentTails: number[] = [];
    for (let i = offsets[centre]; i < offsets[centre + 1]; i++) {
      if (this.hasHadTail[neighbours[i]] === 0) continue;
      for (let length = 1; length <= MAX_TAIL_LENGTH; length++) {
        this.tailLists.readList(neighbours[i], length, adjacentTails);
      }
    }
    const tails = adjacentTails.filter((tail) => !branches.hasAnyGroup(tail, ownGroups));
    const selectedBranches = this.packing.findDisjoint(tails, BRANCH_COUNT - ownGroups.length);
    if (selectedBranches !== undefined)
      this.collapser.collapseTree("long-comet", centre, selectedBranches);
  }
}
