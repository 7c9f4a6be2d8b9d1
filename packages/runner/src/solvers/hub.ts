// STP[1,2] as an ordinary Steiner problem: a new terminal, the hub, is joined to every terminal at
// weight 2. A tree there that has k edges at the hub is a tree here with k − 1 non-edges.
import { paceText } from "@steiner12/formats";
import {
  createInstance,
  hasEdge,
  type Instance,
  IntList,
  InvalidAnswerError,
  listMarkedNodes,
  verifyTree,
} from "@steiner12/graph";

/** The weighted instance. It is connected, as PACE's are: what no terminal reaches is left out. */
export class HubInstance {
  readonly nodeCount: number;
  private readonly graph: Instance;
  /** The hub is the last node. */
  private readonly hub: number;
  /** For each node but the hub, its number in the original instance. */
  private readonly originalNodes: Int32Array;

  constructor(instance: Instance) {
    const { offsets, neighbours, terminals } = instance;
    this.originalNodes = listMarkedNodes(markReachableNodes(instance));
    this.hub = this.originalNodes.length;
    this.nodeCount = this.hub + 1;
    const newIndices = new Int32Array(instance.nodeCount);
    for (let v = 0; v < this.hub; v++) newIndices[this.originalNodes[v]] = v;

    const endpoints = new IntList();
    const addEdge = (u: number, v: number): void => {
      endpoints.push(u);
      endpoints.push(v);
    };
    for (const u of this.originalNodes) {
      for (let i = offsets[u]; i < offsets[u + 1]; i++) {
        if (u < neighbours[i]) addEdge(newIndices[u], newIndices[neighbours[i]]);
      }
    }
    for (const terminal of terminals) addEdge(newIndices[terminal], this.hub);
    this.graph = createInstance({
      nodeCount: this.nodeCount,
      edges: endpoints.getView(),
      terminals: [...terminals.map((terminal) => newIndices[terminal]), this.hub],
    });
  }

  formatInput(): Iterable<string> {
    return paceText(this.graph, (u, v) => this.getWeight(u, v));
  }

  /**
   * Checks a tree of the weighted instance, and returns the tree of the original instance, which
   * costs at least 2 less.
   */
  toTreeEdges(edges: Int32Array, value?: number): Int32Array {
    const { graph, hub, originalNodes } = this;
    const formatNode = (v: number): string => (v === hub ? `${v + 1} (the hub)` : `${v + 1}`);
    const treeEdges = new IntList();
    let weight = 0;
    let firstAtHub: number | undefined;
    for (let i = 0; i < edges.length; i += 2) {
      const u = Math.min(edges[i], edges[i + 1]);
      const v = Math.max(edges[i], edges[i + 1]);
      if (!hasEdge(graph, u, v))
        throw createAnswerError(`${formatNode(u)} and ${formatNode(v)} share no edge`);
      weight += this.getWeight(u, v);
      const other = v === hub ? firstAtHub : v;
      if (other === undefined) firstAtHub = u;
      else for (const endpoint of [u, other]) treeEdges.push(originalNodes[endpoint]);
    }
    const verification = verifyTree(graph, { edges }, formatNode);
    if (!verification.valid) throw createAnswerError(verification.reason);
    if (value !== undefined && value !== weight) {
      throw createAnswerError(`the tree weighs ${weight}, not the stated ${value}`);
    }
    return treeEdges.getView();
  }

  private getWeight(u: number, v: number): number {
    return u === this.hub || v === this.hub ? 2 : 1;
  }
}

function createAnswerError(reason: string): InvalidAnswerError {
  return new InvalidAnswerError(`in the weighted instance that the program got, ${reason}`);
}

/** Marks the nodes that a breadth-first search from the terminals reaches. */
function markReachableNodes(instance: Instance): Uint8Array {
  const { nodeCount, offsets, neighbours, terminals, isTerminal } = instance;
  const isReached = Uint8Array.from(isTerminal);
  const queue = new Int32Array(nodeCount);
  queue.set(terminals);
  for (let head = 0, tail = terminals.length; head < tail; head++) {
    for (let i = offsets[queue[head]]; i < offsets[queue[head] + 1]; i++) {
      if (isReached[neighbours[i]] === 1) continue;
      isReached[neighbours[i]] = 1;
      queue[tail++] = neighbours[i];
    }
  }
  return isReached;
}
