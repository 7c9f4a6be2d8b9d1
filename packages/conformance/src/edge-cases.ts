import { createInstance, type Instance } from "@steiner12/graph";

/** An instance whose optimum is known. */
export interface TestCase {
  readonly name: string;
  readonly instance: Instance;
  readonly optimum: number;
}

/** Returns inputs of the kinds that have caused bugs in other Steiner tree libraries. */
export function listEdgeCases(): TestCase[] {
  return [
    parseCase("an isolated non-terminal", 5, "0-1 1-2", [0, 2], 2),
    parseCase("an isolated terminal", 5, "0-1 1-2", [0, 2, 4], 4),
    parseCase("one terminal, with a self-loop", 3, "0-0 0-1 1-2", [0], 0),
    parseCase("no terminal", 3, "0-1 1-2", [], 0),
    parseCase("no node", 0, "", [], 0),
    parseCase("no edge", 4, "", [0, 1, 3], 4),
    parseCase("unused nodes", 5, "0-1 1-2 2-3 3-4", [0, 1], 1),
    parseCase("dangling non-terminals", 8, "0-3 1-3 2-3 3-4 4-5 5-6 6-7", [0, 1, 2], 3),
    parseCase("ties that could close a cycle", 6, "0-4 1-4 2-4 0-5 1-5 2-5", [0, 1, 2], 3),
    parseCase("repeated edges", 3, "0-1 1-0 0-1 1-2", [0, 1, 2], 2),
    parseCase("two components", 4, "0-1 2-3", [0, 1, 2, 3], 4),
    parseCase("every node a terminal", 4, "0-1 1-2 2-3 3-0", [0, 1, 2, 3], 3),
    createPathCase(100_000),
  ];
}

/** A long path exposes a solver that allocates an n × n matrix, or that recurses along the path. */
function createPathCase(nodeCount: number): TestCase {
  const edges = Int32Array.from({ length: 2 * (nodeCount - 1) }, (_, i) => (i + 1) >> 1);
  const instance = createInstance({ nodeCount, edges, terminals: [0, nodeCount - 1] });
  return { name: `the endpoints of a path of ${nodeCount} nodes`, instance, optimum: 2 };
}

function parseCase(
  name: string,
  nodeCount: number,
  edgeText: string,
  terminals: number[],
  optimum: number,
): TestCase {
  const edges = (edgeText.match(/\S+/g) ?? []).map((pair) => pair.split("-").map(Number));
  return { name, instance: createInstance({ nodeCount, edges, terminals }), optimum };
}
