// Converts a graph in any of the forms that callers have into an instance, whose nodes count from
// 0. A caller's value need not match its type, so each part is validated as it is read.
import { createInstance, InputError } from "@steiner12/graph";
import { formatValue, isRecord, toArray } from "../values.ts";
import { NodeTable } from "./node-table.ts";
import { assertUndirected, type Fields, listNodes, WeightReader } from "./records.ts";
import type { Graph, GraphologyGraph, GraphOptions, ReadGraph } from "./types.ts";

/** The memory that the names of this many edges need stays in the processor's first-level cache. */
const BATCH_EDGE_COUNT = 64;

/** Numbers the nodes of `graph`, and builds its instance. Throws `InputError` if it is invalid. */
export function toInstance<Name>(
  graph: Graph<Name>,
  options: GraphOptions<unknown>,
): ReadGraph<Name> {
  return convertGraph(graph, options) as ReadGraph<Name>;
}

function convertGraph(graph: unknown, options: GraphOptions<unknown>): ReadGraph<unknown> {
  if (graph instanceof Promise) throw new InputError("the graph is a promise; await it first");
  if (!isRecord(graph)) {
    throw new InputError(
      `expected { edges, terminals } or a graphology graph, got ${formatValue(graph)}`,
    );
  }
  if (!("instance" in graph)) {
    const isGraphology = typeof graph.edgeEntries === "function";
    return buildInstance(
      isGraphology ? exportGraphology(graph as Fields & GraphologyGraph) : graph,
      options,
    );
  }
  const { instance, names } = graph;
  if (
    !isRecord(instance) ||
    !("offsets" in instance) ||
    !isRecord(names) ||
    typeof names.nameOf !== "function"
  ) {
    throw new InputError("expected all that readInstance returns, with its `instance` and `names`");
  }
  if (options.terminals !== undefined || options.unitWeights) {
    throw new InputError(
      "pass `terminals` and `unitWeights` to readInstance, which has applied its own",
    );
  }
  return graph as Fields & ReadGraph<unknown>;
}

function exportGraphology(graph: GraphologyGraph): Fields {
  const nodes = Array.from(graph.nodeEntries(), ({ node, attributes }) => ({
    key: node,
    attributes,
  }));
  return { options: { type: "mixed" }, nodes, edges: graph.edgeEntries() };
}

function buildInstance(graph: Fields, options: GraphOptions<unknown>): ReadGraph<unknown> {
  const optionKey = ["solver", "seed", "timeLimit", "unitWeights"].find((key) => key in graph);
  if (optionKey !== undefined) throw new InputError(`${optionKey} belongs in the second argument`);
  const edges = toArray(graph.edges ?? graph.links, "edges");
  if (!options.undirected) assertUndirected(graph, edges);
  const { nodes, terminals } = listNodes(graph, edges[0], options.terminals ?? graph.terminals);

  const isListed = nodes !== undefined;
  const table = new NodeTable(nodes, 2 * edges.length);
  const endpoints = readEndpoints(edges, table, options.unitWeights ?? false);
  if (!isListed) table.assertNoSimilarNames(terminals);
  const terminalNodes = new Int32Array(terminals.length).map((_, i) =>
    table.getNode(terminals[i], "terminal"),
  );

  const { names } = table;
  const sortedNodes = isListed ? undefined : table.listSortedNodes();
  if (sortedNodes !== undefined) renumberNodes(sortedNodes, [endpoints, terminalNodes]);
  const instance = createInstance({
    nodeCount: names.length,
    edges: endpoints,
    terminals: terminalNodes,
  });
  return { instance, names: { nameOf: (node) => names[sortedNodes?.[node] ?? node] } };
}

/** Returns the flattened pairs of nodes of `edges`, without the loops and the non-edges. */
function readEndpoints(
  edges: readonly unknown[],
  table: NodeTable,
  hasUnitWeights: boolean,
): Int32Array {
  const endpoints = new Int32Array(2 * edges.length);
  const batchNodes = new Int32Array(2 * Math.min(BATCH_EDGE_COUNT, edges.length));
  const weightReader = new WeightReader();
  const batch: Batch = { names: [], weights: [] };
  const { names, weights } = batch;
  let endpointCount = 0;
  for (let start = 0; start < edges.length; start += BATCH_EDGE_COUNT) {
    readBatch(edges, start, weightReader, batch);
    table.convertEndpoints(names, batchNodes);
    for (let i = 0; i < names.length; i += 2) {
      if (batchNodes[i] === batchNodes[i + 1]) continue;
      const weight = weights[i >> 1];
      if (hasUnitWeights || weight === undefined || weight === 1) {
        endpoints[endpointCount++] = batchNodes[i];
        endpoints[endpointCount++] = batchNodes[i + 1];
      } else if (weight !== 2) {
        throw new InputError(
          `the pair ${formatValue(names[i])}, ${formatValue(names[i + 1])}: weight ${formatValue(weight)} is neither ` +
            "1 (an edge) nor 2 (a non-edge); `unitWeights: true` makes every listed pair an edge",
        );
      }
    }
  }
  return endpoints.subarray(0, endpointCount);
}

/** Two names and one weight for each edge. Its arrays are reused, to save garbage collections. */
interface Batch {
  readonly names: unknown[];
  readonly weights: unknown[];
}

/** Fills a batch with the edges from `edges[start]` on. */
function readBatch(
  edges: readonly unknown[],
  start: number,
  weightReader: WeightReader,
  { names, weights }: Batch,
): void {
  const end = Math.min(start + BATCH_EDGE_COUNT, edges.length);
  for (let i = start; i < end; i++) {
    const edge = edges[i];
    let source: unknown, target: unknown, weight: unknown;
    if (isRecord(edge)) {
      ({ source, target } = edge);
      weight = weightReader.getWeight(edge);
    } else if (Array.isArray(edge) && edge.length <= 3) {
      source = edge[0];
      target = edge[1];
      if (edge.length === 3) weight = isRecord(edge[2]) ? weightReader.getWeight(edge[2]) : edge[2];
    }
    if (!isName(source) || !isName(target)) {
      throw new InputError(
        `edges[${i}]: expected [u, v], [u, v, weight] or { source, target }, got ${formatValue(edge)}`,
      );
    }
    names[2 * (i - start)] = source;
    names[2 * (i - start) + 1] = target;
    weights[i - start] = weight;
  }
  names.length = 2 * (end - start);
}

function isName(value: unknown): boolean {
  return value !== undefined && value !== null && !Number.isNaN(value);
}

/** Replaces each node in `nodeLists` by its index in `order`. */
function renumberNodes(order: Int32Array, nodeLists: readonly Int32Array[]): void {
  const indices = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) indices[order[i]] = i;
  for (const nodes of nodeLists)
    for (let i = 0; i < nodes.length; i++) nodes[i] = indices[nodes[i]];
}
