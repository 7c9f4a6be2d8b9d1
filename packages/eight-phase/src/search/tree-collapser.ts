import type { Stars } from "@steiner12/greedy";
import type { Run } from "@steiner12/six-phase";
import type { Branches } from "./branches.ts";

type Edge = readonly [number, number];

/** A cluster of phase 3b or a long comet of phase 7, which has just been collapsed. */
export interface TreeCollapse {
  readonly kind: "two-stars" | "five-stars" | "long-comet";
  /** Its index among the collapses of the run's trace. */
  readonly collapse: number;
  readonly centre: number;
  /** The free nodes of each adjacent 3-star or tail, from the centre outwards. */
  readonly branches: readonly (readonly number[])[];
  /** The number of groups that it joins. */
  readonly groupCount: number;
  readonly edges: readonly Edge[];
}

export type TreeObserver = (collapse: TreeCollapse) => void;

export interface CollapserSettings {
  /** After each collapse, all stars with at least this many groups are collapsed too. */
  readonly minStarSize: number;
  /** It is called for each free node that has gained a neighbour in a group. */
  readonly onUpdate: (node: number) => void;
  readonly observer: TreeObserver | undefined;
}

/** Collapses a centre with its branches, and then the edges and stars that this creates. */
export class TreeCollapser {
  private readonly run: Run;
  private readonly stars: Stars;
  private readonly branches: Branches;
  private readonly settings: CollapserSettings;

  constructor(run: Run, stars: Stars, branches: Branches, settings: CollapserSettings) {
    this.run = run;
    this.stars = stars;
    this.branches = branches;
    this.settings = settings;
  }

  /** The branches must be disjoint, and must avoid the centre's groups unless they are five stars. */
  collapseTree(
    kind: TreeCollapse["kind"],
    centre: number,
    selectedBranches: readonly number[],
  ): void {
    const { groups } = this.run;
    // All edges are listed before the first is added, since adding one merges groups.
    const edges: Edge[] = [];
    for (const branch of selectedBranches) this.listBranchEdges(branch, centre, edges);
    const ownGroupCount = kind === "five-stars" ? 0 : groups.listTouchedGroups(centre);
    for (let i = 0; i < ownGroupCount; i++) edges.push([groups.touchedNodes.items[i], centre]);
    for (const [u, v] of edges) groups.joinNodes(u, v);
    groups.tree.endCollapse();

    const { observer } = this.settings;
    if (observer !== undefined) {
      const branches = selectedBranches.map((branch) => this.branches.listNodes(branch).reverse());
      const groupCount = edges.length - branches.flat().length;
      observer({
        kind,
        collapse: groups.tree.collapseCount - 1,
        centre,
        branches,
        groupCount,
        edges,
      });
    }
    this.propagateCollapse();
  }

  /** Adds to `edges` one edge to each group of `branch`, and the path from its far end to `centre`. */
  private listBranchEdges(branch: number, centre: number, edges: Edge[]): void {
    const { groups } = this.run;
    const path = this.branches.listNodes(branch);
    const joinedGroups: number[] = [];
    for (let position = 0; position < path.length; position++) {
      const node = path[position];
      for (let i = 0, count = groups.listTouchedGroups(node); i < count; i++) {
        const group = groups.touchedGroups.items[i];
        if (!this.branches.hasGroup(branch, group) || joinedGroups.includes(group)) continue;
        joinedGroups.push(group);
        edges.push([groups.touchedNodes.items[i], node]);
      }
      edges.push([node, path[position + 1] ?? centre]);
    }
  }

  private propagateCollapse(): void {
    const { groups, timeLimit } = this.run;
    const { updatedNodes } = groups;
    const { minStarSize, onUpdate } = this.settings;
    this.stars.propagateCollapse(timeLimit);
    do {
      for (let i = 0; i < updatedNodes.length; i++) onUpdate(updatedNodes.items[i]);
    } while (this.stars.collapseLargest(minStarSize, timeLimit));
  }
}
