import { type Answer, checkNode, InputError, type Instance } from "@steiner12/graph";
import {
  buildFullCore,
  type Core,
  fromCore,
  LabelledComponents,
  Subgraph,
} from "@steiner12/local-search";
import { assertInstance, toArray } from "../values.ts";

/** All sets on one instance share its core, which they only read. */
const coreByInstance = new WeakMap<Instance, Core>();

/**
 * A set S of non-terminals, with the cost of the cheapest tree on S and the terminals R:
 * |R| + |S| + components(G[R ∪ S]) − 2. Every misuse throws an `InputError`.
 *
 * @example
 * const set = new SteinerSet(instance);
 * for (const node of set.listNonTerminals()) if (set.getFlipDelta(node) < 0) set.flip(node);
 * return set.toAnswer();
 */
export class SteinerSet {
  private readonly instance: Instance;
  private readonly core: Core;
  private readonly graph: Subgraph;
  private readonly components: LabelledComponents;

  /** Terminals and repeats in `steinerNodes` are ignored. O(n + m). */
  constructor(instance: Instance, steinerNodes: Iterable<number> = []) {
    assertInstance(instance);
    const nodes = toArray(steinerNodes, "steinerNodes");
    for (const node of nodes) checkNode(instance.nodeCount, node);
    this.instance = instance;
    this.core = coreByInstance.get(instance) ?? buildFullCore(instance);
    coreByInstance.set(instance, this.core);
    this.graph = new Subgraph(this.core, nodes);
    this.components = new LabelledComponents(this.graph);
  }

  /** The cost of the tree. A node of S counts even if it connects nothing. O(1). */
  get cost(): number {
    return this.computeCost(0);
  }

  /** Whether `node` is in S. A terminal never is. O(1). */
  has(node: number): boolean {
    const coreNode = this.core.coreNodes[checkNode(this.instance.nodeCount, node)];
    return coreNode >= this.core.groupCount && this.graph.isChosen[coreNode] === 1;
  }

  /** Returns the exact change of `cost` that `flip(node)` would make. */
  getFlipDelta(node: number): number {
    const coreNode = this.toCoreNode(node);
    const componentCount = this.components.countAdjacentComponents(coreNode);
    const change = this.graph.isChosen[coreNode] === 1 ? componentCount - 2 : 2 - componentCount;
    return this.computeCost(change) - this.cost;
  }

  /** Adds the non-terminal `node` to S, or removes it if it is in S. */
  flip(node: number): void {
    this.components.flip(this.toCoreNode(node));
  }

  /** Returns all nodes that can be flipped, in ascending order. O(n). */
  listNonTerminals(): number[] {
    const { isTerminal } = this.instance;
    return [...isTerminal.keys()].filter((node) => isTerminal[node] === 0);
  }

  /** Iterates over the nodes that are in S at the time of the call, in ascending order. O(n). */
  [Symbol.iterator](): IterableIterator<number> {
    return fromCore(this.core, this.graph.isChosen).values();
  }

  /** Returns an independent copy. O(n + m). */
  clone(): SteinerSet {
    return new SteinerSet(this.instance, this);
  }

  /** Returns S in the form that a solver returns. Later flips do not change it. O(n). */
  toAnswer(): Answer & { readonly steinerNodes: number[] } {
    return { steinerNodes: [...this] };
  }

  /** The formula gives −2 for the tree with no node, which costs 0. */
  private computeCost(change: number): number {
    const nodeCount = this.instance.terminals.length + this.graph.size;
    return Math.max(nodeCount + this.components.count - 2 + change, 0);
  }

  private toCoreNode(node: number): number {
    const coreNode = this.core.coreNodes[checkNode(this.instance.nodeCount, node)];
    if (coreNode >= this.core.groupCount) return coreNode;
    throw new InputError(`node ${node} is a terminal, and only a non-terminal can be flipped`);
  }
}
