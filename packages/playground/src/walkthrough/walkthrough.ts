// A walkthrough is a run split into the steps that the page shows, each with its caption and overlays.
import {
  type RunHistory,
  type Line,
  type Pair,
  describePhase,
  getPhaseColour,
  type Picture,
  type PositionedGraph,
  type Annotation,
  toTreeLines,
} from "@steiner12/drawing";
import { DisjointSets } from "@steiner12/graph";

/** One position of the slider under the canvas. */
export interface Step {
  /** An index into the walkthrough's phases, or −1 before the first. */
  readonly phase: number;
  readonly text: string;
  /** How many of the walkthrough's lines are in the tree after this step, and how many it added. */
  readonly lineCount: number;
  readonly addedCount: number;
  /** The cost of those lines, and the number of groups that they leave. */
  readonly cost: number;
  readonly groupCount: number;
  /** Lines that are not in the tree, such as those of a runner-up. */
  readonly overlayLines: readonly Line[];
  readonly annotations: readonly Annotation[];
}

export interface Walkthrough {
  readonly phases: RunHistory["phases"];
  /** The tree, in the order in which it was built. */
  readonly lines: readonly Line[];
  readonly steps: readonly Step[];
  readonly cost: number;
}

/** What adding some pairs to the tree did. */
export interface CollapseEffect {
  readonly cost: number;
  /** How much more it would have cost to merge the same groups by non-edges. */
  readonly saving: number;
}

/** What the canvas shows at one step. */
export function getStepPicture({ lines, steps }: Walkthrough, index: number): Picture {
  const { lineCount, addedCount, overlayLines, annotations } = steps[index];
  const tree = lines.slice(0, lineCount).map((line, i) => ({
    ...line,
    isCurrent: line.kind === "edge" && i >= lineCount - addedCount,
  }));
  return { lines: [...overlayLines, ...tree], annotations, showsGroups: true };
}

/** Builds a walkthrough step by step, and tracks its cost and its groups. */
export class WalkthroughBuilder {
  /** The phase to which the next steps belong. */
  phase = -1;
  private readonly graph: PositionedGraph;
  private readonly phases: RunHistory["phases"];
  private readonly components: DisjointSets;
  private readonly lines: Line[] = [];
  private readonly steps: Step[] = [];
  private cost = 0;

  constructor(graph: PositionedGraph, phases: RunHistory["phases"]) {
    this.graph = graph;
    this.phases = phases;
    this.components = new DisjointSets(graph.instance.nodeCount);
  }

  get phaseName(): string {
    return this.phases[this.phase].name;
  }

  /** Adds the pairs of some collapses to the tree, as a part of the step that `addStep` ends next. */
  addCollapses(collapses: RunHistory["collapses"]): CollapseEffect {
    const [groupsBefore, costBefore] = [this.countGroups(), this.cost];
    for (const { phase, pairs } of collapses) {
      const description = describePhase(this.phases[phase]);
      for (const line of toTreeLines(this.graph, pairs)) {
        this.lines.push({ ...line, colour: getPhaseColour(phase), description });
        this.components.union(...line.pair);
        this.cost += line.kind === "edge" ? 1 : 2;
      }
    }
    const addedCost = this.cost - costBefore;
    return { cost: addedCost, saving: 2 * (groupsBefore - this.countGroups()) - addedCost };
  }

  /** Ends a step, which has the caption `text` and the collapses added since the previous step. */
  addStep(
    text: string,
    overlayLines: readonly Line[] = [],
    annotations: readonly Annotation[] = [],
  ): void {
    const { phase, cost } = this;
    const lineCount = this.lines.length;
    const addedCount = lineCount - (this.steps.at(-1)?.lineCount ?? 0);
    this.steps.push({
      phase,
      text,
      lineCount,
      addedCount,
      cost,
      groupCount: this.countGroups(),
      overlayLines,
      annotations,
    });
  }

  /** The group of a node, in the tree so far. */
  findGroup(node: number): number {
    return this.components.find(node);
  }

  countGroups(): number {
    return new Set(this.graph.instance.terminals.map((t) => this.findGroup(t))).size;
  }

  build(): Walkthrough {
    return { phases: this.phases, lines: this.lines, steps: this.steps, cost: this.cost };
  }
}

/** Returns a line in `style` for each edge of `pieces`. */
export function toOverlayLines(
  pieces: readonly { readonly edges: readonly Pair[] }[],
  style: Omit<Line, "pair">,
): Line[] {
  return pieces.flatMap(({ edges }) => edges.map((pair) => ({ pair, ...style })));
}
