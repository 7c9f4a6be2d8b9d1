import { DisjointSets, IntList, type ReadonlyUint8Array } from "@steiner12/graph";
import { hasRepeatedNode, type Triples } from "./triples.ts";

/** A further triple joins three trees, so a component with fewer cannot hold a larger forest. */
const MIN_TREE_COUNT = 3;

/** The connected components of some triples, and the trees into which a forest divides each. */
export class TripleComponents {
  private readonly triples: Triples;
  private readonly sets: DisjointSets;
  /** For each component, its number of trees minus one, so that a fresh array needs no filling. */
  private readonly extraTrees: Int32Array;
  private maxTreeCount = 1;

  /** `trees` must be the trees of the chosen triples. It is merged further, into the components. */
  constructor(
    triples: Triples,
    isChosen: ReadonlyUint8Array,
    trees = computeTrees(triples, isChosen),
  ) {
    const { nodeCount, count, nodes } = triples;
    this.triples = triples;
    this.sets = trees;
    this.extraTrees = new Int32Array(nodeCount);
    for (let t = 0; t < count; t++) {
      if (isChosen[t] === 1 || hasRepeatedNode(triples, t)) continue;
      this.mergeComponents(nodes[3 * t], nodes[3 * t + 1]);
      this.mergeComponents(nodes[3 * t], nodes[3 * t + 2]);
    }
  }

  /** The component of a triple, which is named by one of its nodes. */
  findComponent(triple: number): number {
    return this.sets.find(this.triples.nodes[3 * triple]);
  }

  /** The triples of the components in which counting the trees does not prove the forest maximum. */
  listUnresolvedTriples(): Int32Array {
    const unresolvedTriples = new IntList();
    for (let t = 0; t < this.triples.count && this.maxTreeCount >= MIN_TREE_COUNT; t++) {
      const trees = this.extraTrees[this.findComponent(t)] + 1;
      if (trees >= MIN_TREE_COUNT && !hasRepeatedNode(this.triples, t)) unresolvedTriples.push(t);
    }
    return unresolvedTriples.getView();
  }

  private mergeComponents(u: number, v: number): void {
    const { sets, extraTrees } = this;
    const a = sets.find(u);
    const b = sets.find(v);
    if (a === b) return;
    const extraTreeCount = extraTrees[a] + extraTrees[b] + 1;
    extraTrees[sets.link(a, b)] = extraTreeCount;
    this.maxTreeCount = Math.max(this.maxTreeCount, extraTreeCount + 1);
  }
}

function computeTrees(
  { nodeCount, count, nodes }: Triples,
  isChosen: ReadonlyUint8Array,
): DisjointSets {
  const trees = new DisjointSets(nodeCount);
  for (let t = 0; t < count; t++) {
    if (isChosen[t] === 0) continue;
    trees.union(nodes[3 * t], nodes[3 * t + 1]);
    trees.union(nodes[3 * t], nodes[3 * t + 2]);
  }
  return trees;
}
