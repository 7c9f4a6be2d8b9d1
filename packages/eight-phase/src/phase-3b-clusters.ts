import type { Groups } from "@steiner12/graph";
import type { Stars } from "@steiner12/greedy";
import type { Run } from "@steiner12/six-phase";
import { Branches } from "./search/branches.ts";
import { SetPacking } from "./search/set-packing.ts";
import { TreeCollapser, type TreeObserver } from "./search/tree-collapser.ts";
import { Worklist } from "./search/worklist.ts";

/** A node is visited as a 3-star whose groups have changed, and as a centre of five 3-stars. */
const [STAR_STAGE, CENTRE_STAGE, STAGE_COUNT] = [0, 1, 2];
const STAR_SIZE = 3;
const STARS_PER_CENTRE = 5;

/**
 * Phase 3b: collapse stars with s ≥ 4 and clusters until none is left, which is `no_cluster` in the
 * proof. A cluster is two adjacent 3-stars, or a free node with five adjacent 3-stars, on distinct
 * groups. No star with s ≥ 4 may be left at the start.
 */
export function collapseClusters(run: Run, stars: Stars, observer?: TreeObserver): void {
  run.beginPhase("phase 3b");
  if (!run.timeLimit.wasReached) new ClusterSearch(run, stars, observer).collapseAll();
  run.groups.tree.endPhase("phase 3b", "clusters of two or five 3-stars");
}

/**
 * Merging groups creates no cluster. So after the first round, the search visits only the 3-stars
 * that are adjacent to an absorbed node, and their neighbours.
 */
class ClusterSearch {
  private readonly run: Run;
  private readonly groups: Groups;
  private readonly branches: Branches;
  private readonly packing: SetPacking;
  private readonly worklist: Worklist;
  private readonly collapser: TreeCollapser;
  /** For each node, an upper bound on its number of adjacent 3-stars, capped at STARS_PER_CENTRE. */
  private readonly adjacentStarCounts: Uint8Array;

  constructor(run: Run, stars: Stars, observer: TreeObserver | undefined) {
    const { instance } = run.groups;
    this.run = run;
    this.groups = run.groups;
    this.branches = new Branches(run.groups);
    this.packing = new SetPacking(this.branches, instance.nodeCount, run.timeLimit);
    this.worklist = new Worklist(instance, STAGE_COUNT);
    this.adjacentStarCounts = new Uint8Array(instance.nodeCount);
    this.collapser = new TreeCollapser(run, stars, this.branches, {
      minStarSize: STAR_SIZE + 1,
      onUpdate: (node) => this.scheduleStar(node),
      observer,
    });
  }

  collapseAll(): void {
    for (let node = 0; node < this.groups.instance.nodeCount; node++) this.scheduleStar(node);
    this.worklist.drain((node, stage) => {
      if (!this.groups.isFree(node)) return;
      if (stage === STAR_STAGE) this.visitStar(node);
      else this.visitCentre(node);
    }, this.run.timeLimit);
  }

  private scheduleStar(node: number): void {
    if (this.canBeStar(node)) this.worklist.push(node, STAR_STAGE);
  }

  private canBeStar(node: number): boolean {
    return this.groups.touchBound[node] >= STAR_SIZE && this.groups.isFree(node);
  }

  /** Schedules the neighbours of a 3-star as centres, and collapses it with an adjacent one if it can. */
  private visitStar(node: number): void {
    const { groups, branches, adjacentStarCounts } = this;
    const { offsets, neighbours } = groups.instance;
    let hasAdjacentStar = false;
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      const neighbour = neighbours[i];
      if (!groups.isFree(neighbour)) continue;
      hasAdjacentStar ||= this.canBeStar(neighbour);
      if (adjacentStarCounts[neighbour] < STARS_PER_CENTRE) adjacentStarCounts[neighbour]++;
      if (adjacentStarCounts[neighbour] === STARS_PER_CENTRE)
        this.worklist.push(neighbour, CENTRE_STAGE);
    }
    if (!hasAdjacentStar || groups.listTouchedGroups(node) < STAR_SIZE) return;
    branches.clear();
    const star = branches.addStar(node);
    const partner = this.listAdjacentStars(node).find((other) => branches.areDisjoint(star, other));
    if (partner !== undefined) this.collapser.collapseTree("two-stars", node, [partner]);
  }

  private visitCentre(centre: number): void {
    this.branches.clear();
    const selectedBranches = this.packing.findDisjoint(
      this.listAdjacentStars(centre),
      STARS_PER_CENTRE,
    );
    if (selectedBranches !== undefined)
      this.collapser.collapseTree("five-stars", centre, selectedBranches);
  }

  private listAdjacentStars(node: number): number[] {
    const { groups } = this;
    const { offsets, neighbours } = groups.instance;
    const adjacentStars: number[] = [];
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      const neighbour = neighbours[i];
      if (!this.canBeStar(neighbour) || groups.listTouchedGroups(neighbour) < STAR_SIZE) continue;
      adjacentStars.push(this.branches.addStar(neighbour));
    }
    return adjacentStars;
  }
}
