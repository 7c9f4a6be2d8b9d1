import { IntList } from "@steiner12/graph";
import { countPiecesOfAllNodes, CutSearch } from "./cut-search.ts";
import type { Subgraph } from "./subgraph.ts";

/**
 * The components of G[R ∪ S] under flips in any order. `Connectivity` is faster, but needs a fixed
 * order. Each chosen node has the label of its component, and a flip relabels every piece that it
 * joins or separates except the largest.
 */
export class LabelledComponents {
  count = 0;
  private readonly graph: Subgraph;
  private readonly labels: Int32Array;
  /** The number of nodes with each label. */
  private readonly sizes: Int32Array;
  private readonly unusedLabels = new IntList();
  private readonly isLabelListed: Uint8Array;
  /** The result of `listAdjacentComponents`: one node of each component. */
  private readonly adjacentNodes = new IntList();
  private readonly stack = new IntList();
  private readonly cutSearch: CutSearch;
  /** The number of pieces for every chosen node. It is valid until the next flip. */
  private pieceCounts: Int32Array | undefined = undefined;

  constructor(graph: Subgraph) {
    const nodeCount = graph.isChosen.length;
    this.graph = graph;
    this.cutSearch = new CutSearch(graph);
    // The label 0 means that a node has no component yet.
    this.labels = new Int32Array(nodeCount);
    this.sizes = new Int32Array(nodeCount + 1);
    this.isLabelListed = new Uint8Array(nodeCount + 1);
    for (let label = nodeCount; label > 0; label--) this.unusedLabels.push(label);
    for (let v = 0; v < nodeCount; v++) {
      if (graph.isChosen[v] === 1 && this.labels[v] === 0) this.relabelPiece(v, this.createLabel());
    }
  }

  /** Returns the number of components that the neighbours of `v` lie in when `v` is not chosen. */
  countAdjacentComponents(v: number): number {
    const { graph, cutSearch } = this;
    const degree = graph.getDegree(v);
    if (degree <= 1) return degree;
    if (graph.isChosen[v] === 0) return this.listAdjacentComponents(v).length;
    // A group whose only neighbour is v is a piece by itself.
    if (degree - graph.leafCounts[v] <= 1) return degree;
    // On a long chain, a search for each node would take quadratic time. So once the searches since
    // the last flip have cost as much as one pass over the graph, that pass answers for all nodes.
    if (cutSearch.stepCount > graph.isChosen.length + graph.neighbours.length) {
      this.pieceCounts ??= countPiecesOfAllNodes(graph);
    }
    return this.pieceCounts?.[v] ?? cutSearch.countPieces(v);
  }

  flip(v: number): void {
    if (this.graph.isChosen[v] === 1) this.removeNode(v);
    else this.addNode(v);
    this.pieceCounts = undefined;
    this.cutSearch.stepCount = 0;
  }

  private addNode(v: number): void {
    const { labels, sizes } = this;
    const { items, length } = this.listAdjacentComponents(v);
    let largestLabel = length === 0 ? this.createLabel() : labels[items[0]];
    for (let i = 1; i < length; i++) {
      if (sizes[labels[items[i]]] > sizes[largestLabel]) largestLabel = labels[items[i]];
    }
    for (let i = 0; i < length; i++) {
      if (labels[items[i]] === largestLabel) continue;
      this.releaseLabel(labels[items[i]]);
      this.relabelPiece(items[i], largestLabel);
    }
    this.setLabel(v, largestLabel);
    this.graph.add(v);
  }

  private removeNode(v: number): void {
    const { separatedNodes } = this.cutSearch;
    if (this.cutSearch.countPieces(v) === 0) this.releaseLabel(this.labels[v]);
    this.graph.remove(v);
    this.setLabel(v, 0);
    while (separatedNodes.length > 0) this.relabelPiece(separatedNodes.pop(), this.createLabel());
  }

  private listAdjacentComponents(v: number): IntList {
    const { labels, isLabelListed, adjacentNodes } = this;
    const { offsets, chosenEnds, neighbours } = this.graph;
    adjacentNodes.clear();
    for (let i = offsets[v]; i < chosenEnds[v]; i++) {
      if (isLabelListed[labels[neighbours[i]]] === 0) adjacentNodes.push(neighbours[i]);
      isLabelListed[labels[neighbours[i]]] = 1;
    }
    for (let i = 0; i < adjacentNodes.length; i++)
      isLabelListed[labels[adjacentNodes.items[i]]] = 0;
    return adjacentNodes;
  }

  /** Gives `label` to all chosen nodes that are connected to `start`. */
  private relabelPiece(start: number, label: number): void {
    const { labels, stack } = this;
    const { offsets, chosenEnds, neighbours } = this.graph;
    this.setLabel(start, label);
    stack.push(start);
    while (stack.length > 0) {
      const v = stack.pop();
      for (let i = offsets[v]; i < chosenEnds[v]; i++) {
        if (labels[neighbours[i]] === label) continue;
        this.setLabel(neighbours[i], label);
        stack.push(neighbours[i]);
      }
    }
  }

  private setLabel(v: number, label: number): void {
    this.sizes[this.labels[v]]--;
    this.sizes[label]++;
    this.labels[v] = label;
  }

  private createLabel(): number {
    this.count++;
    return this.unusedLabels.pop();
  }

  private releaseLabel(label: number): void {
    this.count--;
    this.unusedLabels.push(label);
  }
}
