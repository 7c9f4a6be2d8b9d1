import { type Answer, type Instance, IntList, type Solver, TimeLimit } from "@steiner12/graph";

const UNREACHED = 0;
/** The node is adjacent to the tree, and is in one of the two queues. */
const QUEUED = 1;
const IN_TREE = 2;

/**
 * The shortest-path heuristic: starting from the first terminal, it joins the terminal that is
 * nearest to the tree, by a shortest path, until none is left.
 *
 * No terminal is further than 2 from the tree. At that distance it prefers a path through a
 * non-terminal to a non-edge, as the heuristic does on a graph, because later terminals can attach
 * to that non-terminal. Other ties go to the node that became adjacent to the tree first.
 *
 * Source: Takahashi and Matsuyama, "An approximate solution for the Steiner problem in graphs",
 * Mathematica Japonica 24, 1980.
 *
 * Guarantee: ratio 2, since each terminal after the first costs at most 2, and in any tree at least 1.
 *
 * Time: O(n + m). It reads each node's edges at most twice.
 *
 * Tested by replaying its tree against distances in the full metric, and against brute force.
 */
export const takahashiMatsuyama: Solver<Answer> = {
  name: "takahashi-matsuyama",
  description: "Joins the nearest terminal to the tree by a shortest path, until none is left",
  options: {},
  claimedRatio: 2,
  solve(instance, { shouldStop }) {
    const timeLimit = new TimeLimit({ shouldStop });
    const edges = growTree(instance, timeLimit);
    return { edges, stoppedEarly: timeLimit.wasReached ? "the search for paths" : undefined };
  },
};

/** Once `timeLimit` is reached, the remaining terminals are joined without any new non-terminal. */
function growTree(instance: Instance, timeLimit: TimeLimit): Int32Array {
  const { nodeCount, offsets, neighbours, terminals, isTerminal } = instance;
  const states = new Uint8Array(nodeCount);
  /** For each queued node, its neighbour in the tree. */
  const parents = new Int32Array(nodeCount);
  const terminalQueue = new IntList(terminals.length);
  const nonTerminalQueue = new IntList(nodeCount - terminals.length);
  const edges = new IntList(2 * terminals.length);

  const addNode = (node: number, parent: number): void => {
    states[node] = IN_TREE;
    if (parent !== node) {
      edges.push(parent);
      edges.push(node);
    }
    // A non-terminal is always expanded, so that it does not remain a leaf.
    const degree = offsets[node + 1] - offsets[node];
    if (timeLimit.isReachedAfter(1 + degree) && isTerminal[node] === 1) return;
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      const neighbour = neighbours[i];
      if (states[neighbour] !== UNREACHED) continue;
      states[neighbour] = QUEUED;
      parents[neighbour] = node;
      (isTerminal[neighbour] === 1 ? terminalQueue : nonTerminalQueue).push(neighbour);
    }
  };
  const hasUnreachedTerminal = (node: number): boolean => {
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      if (isTerminal[neighbours[i]] === 1 && states[neighbours[i]] === UNREACHED) return true;
    }
    return false;
  };

  // A non-terminal that leads to no new terminal never will, so each is examined only once.
  for (let terminalHead = 0, nonTerminalHead = 0, index = 0; index < terminals.length;) {
    if (terminalHead < terminalQueue.length) {
      const terminal = terminalQueue.items[terminalHead++];
      addNode(terminal, parents[terminal]);
    } else if (nonTerminalHead < nonTerminalQueue.length && !timeLimit.wasReached) {
      const node = nonTerminalQueue.items[nonTerminalHead++];
      if (hasUnreachedTerminal(node)) addNode(node, parents[node]);
    } else if (states[terminals[index]] === UNREACHED) {
      addNode(terminals[index], terminals[0]);
    } else {
      index++;
    }
  }
  return edges.getView();
}
