import { type Adjacency, Groups, type Instance, IntList, type TimeLimit } from "@steiner12/graph";

/**
 * The part of an instance that is worth searching. Its first `groupCount` nodes are the groups
 * that the edges between terminals make, and the others are non-terminals.
 */
export interface Core extends Adjacency {
  readonly groupCount: number;
  /** For each node of the instance, its number in the core, or −1 if it was dropped. */
  readonly coreNodes: Int32Array;
}

/**
 * Builds the core, or returns nothing if it is stopped. The core has the instance's optimum,
 * because dropping from any S the non-terminals that the core leaves out never raises the cost.
 */
export function buildCore(instance: Instance, timeLimit?: TimeLimit): Core | undefined {
  const coreNodes = new Int32Array(instance.nodeCount).fill(-1);
  const groupCount = numberGroups(instance, coreNodes, timeLimit);
  if (timeLimit?.isReached()) return undefined;
  const degree = peelLowDegreeNodes(instance, coreNodes, groupCount);
  let nodeCount = groupCount;
  for (let v = 0; v < degree.length; v++) if (degree[v] >= 3) coreNodes[v] = nodeCount++;
  const rows = buildRows(instance, { coreNodes, nodeCount, groupCount }, timeLimit);
  return timeLimit?.isReached() ? undefined : { ...rows, groupCount, coreNodes };
}

/** Builds a core that keeps every non-terminal, so that it has the cost of every set S. */
export function buildFullCore(instance: Instance): Core {
  const coreNodes = new Int32Array(instance.nodeCount).fill(-1);
  const groupCount = numberGroups(instance, coreNodes);
  let nodeCount = groupCount;
  for (let v = 0; v < coreNodes.length; v++) if (coreNodes[v] < 0) coreNodes[v] = nodeCount++;
  return { ...buildRows(instance, { coreNodes, nodeCount, groupCount }), groupCount, coreNodes };
}

/**
 * Builds the core's rows of neighbours. The nodes write themselves into their neighbours' rows in
 * ascending order, so the rows need no sorting. If `timeLimit` is reached, the result is invalid.
 */
function buildRows(
  instance: Instance,
  { coreNodes, nodeCount, groupCount }: Pick<Core, "coreNodes" | "nodeCount" | "groupCount">,
  timeLimit?: TimeLimit,
): Adjacency {
  const lastVisitors = new Int32Array(nodeCount);
  const forEachNonTerminalEdge = (visit: (u: number, v: number) => void): void => {
    const { offsets, neighbours } = instance;
    lastVisitors.fill(-1);
    for (let u = 0; u < coreNodes.length; u++) {
      if (coreNodes[u] < groupCount) continue;
      if (timeLimit?.isReachedAfter(offsets[u + 1] - offsets[u])) return;
      for (let i = offsets[u]; i < offsets[u + 1]; i++) {
        const v = coreNodes[neighbours[i]];
        if (v < 0 || lastVisitors[v] === u) continue;
        lastVisitors[v] = u;
        visit(coreNodes[u], v);
      }
    }
  };
  const offsets = new Int32Array(nodeCount + 1);
  // A non-terminal's row begins with its groups. They are written last, so space is reserved for
  // them.
  const next = new Int32Array(nodeCount);
  forEachNonTerminalEdge((u, v) => {
    offsets[v + 1]++;
    if (v < groupCount) next[u]++;
  });
  for (let v = 0; v < nodeCount; v++) {
    offsets[v + 1] += offsets[v] + next[v];
    next[v] += offsets[v];
  }
  const neighbours = new Int32Array(offsets[nodeCount]);
  forEachNonTerminalEdge((u, v) => {
    neighbours[next[v]++] = u;
  });
  next.set(offsets.subarray(0, nodeCount));
  for (let group = 0; group < groupCount && !timeLimit?.wasReached; group++) {
    for (let i = offsets[group]; i < offsets[group + 1]; i++) {
      neighbours[next[neighbours[i]]++] = group;
    }
  }
  return { nodeCount, edgeCount: neighbours.length / 2, offsets, neighbours };
}

/** Translates the marked non-terminals of the core back to the instance's numbers. */
export function fromCore({ coreNodes, groupCount }: Core, marks: Uint8Array): Int32Array {
  const nodes = new IntList();
  for (let v = 0; v < coreNodes.length; v++) {
    if (coreNodes[v] >= groupCount && marks[coreNodes[v]] === 1) nodes.push(v);
  }
  return nodes.getView();
}

function numberGroups(instance: Instance, coreNodes: Int32Array, timeLimit?: TimeLimit): number {
  const { terminals } = instance;
  const groups = new Groups(instance);
  groups.collapseTerminalEdges(timeLimit);
  let groupCount = 0;
  for (const u of terminals) if (groups.findGroup(u) === u) coreNodes[u] = groupCount++;
  for (const u of terminals) coreNodes[u] = coreNodes[groups.findGroup(u)];
  return groupCount;
}

/**
 * Drops each non-terminal with two neighbours or fewer, since a non-edge does its job at no greater
 * cost. That can leave further nodes with two neighbours, which are dropped too. Returns each
 * node's remaining degree, which is 3 or more exactly for the non-terminals that stay.
 */
function peelLowDegreeNodes(
  instance: Instance,
  groupIndices: Int32Array,
  groupCount: number,
): Int32Array {
  const { nodeCount, offsets, neighbours, isTerminal } = instance;
  const degree = new Int32Array(nodeCount);
  const lastCountingNodes = new Int32Array(groupCount).fill(-1);
  const droppedNodes = new IntList();
  for (let u = 0; u < nodeCount; u++) {
    if (isTerminal[u] === 1) continue;
    for (let i = offsets[u]; i < offsets[u + 1]; i++) {
      const group = groupIndices[neighbours[i]];
      if (group < 0 || lastCountingNodes[group] !== u) degree[u]++;
      if (group >= 0) lastCountingNodes[group] = u;
    }
    if (degree[u] < 3) droppedNodes.push(u);
  }
  while (droppedNodes.length > 0) {
    const u = droppedNodes.pop();
    for (let i = offsets[u]; i < offsets[u + 1]; i++) {
      degree[neighbours[i]]--;
      if (degree[neighbours[i]] === 2) droppedNodes.push(neighbours[i]);
    }
  }
  return degree;
}
