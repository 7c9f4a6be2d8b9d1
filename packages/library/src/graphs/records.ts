// Reads nodes and edges that are records with attributes, as graphology, D3 and NetworkX write
// them.
import { getWeightNameRank, InputError } from "@steiner12/graph";
import { formatValue, isRecord, toArray } from "../values.ts";

export type Fields = Record<string, unknown>;

/** Finds the weight among the attributes of an edge, by the rule by which files are read. */
export class WeightReader {
  private readonly rankByKey = new Map<string, number>();

  /** Returns undefined if `edge` has no weight. */
  getWeight(edge: Fields): unknown {
    const attributes = getAttributes(edge);
    let weight: unknown;
    let minRank = Infinity;
    for (const key in attributes) {
      const rank = this.rankByKey.get(key) ?? this.addKey(key);
      if (rank < 0 || rank >= minRank || (attributes[key] ?? null) === null) continue;
      weight = attributes[key];
      minRank = rank;
    }
    // An instance of a class may have `weight` as an accessor, which `for…in` does not list.
    return weight ?? attributes.weight ?? undefined;
  }

  private addKey(key: string): number {
    const rank = getWeightNameRank(key);
    this.rankByKey.set(key, rank);
    return rank;
  }
}

export function assertUndirected(graph: Fields, edges: readonly unknown[]): void {
  const hint = "and STP[1,2] is not; `undirected: true` reads arcs as edges";
  const type = getGraphologyType(graph);
  if (graph.directed === true || type === "directed") {
    throw new InputError(`the graph is directed, ${hint}`);
  }
  const arc = edges.find(
    (edge) => isRecord(edge) && (type === "mixed" ? !edge.undirected : edge.directed === true),
  );
  if (!isRecord(arc)) return;
  const graphologyHint =
    type === "mixed"
      ? '. graphology\'s addEdge makes arcs, unless the graph is made with { type: "undirected" }'
      : "";
  throw new InputError(
    `the edge from ${formatValue(arc.source)} to ${formatValue(arc.target)} is directed, ${hint}${graphologyHint}`,
  );
}

/**
 * Returns the names of the listed nodes and of the terminals. An item of `graph.nodes` is either a
 * name, or a record with the name as its `key` or `id`. If the edges or the terminals refer to
 * nodes by objects, then those objects are the names.
 */
export function listNodes(
  graph: Fields,
  firstEdge: unknown,
  userTerminals: unknown,
): { nodes?: readonly unknown[]; terminals: readonly unknown[] } {
  if (!graph.nodes) return { terminals: toArray(userTerminals, "terminals") };
  const nodes = toArray(graph.nodes, "nodes");
  const terminals = userTerminals === undefined ? undefined : toArray(userTerminals, "terminals");
  const firstEndpoint: unknown = Array.isArray(firstEdge)
    ? firstEdge[0]
    : (firstEdge as Fields | undefined)?.source;
  const hasObjectNames = isRecord(firstEndpoint) || isRecord(terminals?.[0]);
  if (hasObjectNames || nodes.some((node) => getRecordName(node) === undefined)) {
    if (terminals !== undefined) return { nodes, terminals };
    const hasFlags = nodes.some((node) => isRecord(node) && "terminal" in node);
    return {
      nodes,
      terminals: hasFlags ? listFlaggedNodes(nodes) : toArray(undefined, "terminals"),
    };
  }
  // graphology converts every key to a string.
  const terminalKeys = getGraphologyType(graph) === undefined ? terminals : terminals?.map(String);
  return {
    nodes: nodes.map(getRecordName),
    terminals: terminalKeys ?? listFlaggedNodes(nodes).map(getRecordName),
  };
}

/** Returns the records whose attribute `terminal` is true. */
function listFlaggedNodes(nodes: readonly unknown[]): unknown[] {
  const records = nodes.filter(isRecord);
  if (records.length > 0 && !records.some((node) => "terminal" in getAttributes(node))) {
    throw new InputError("no node has a `terminal` attribute, and no `terminals` are given");
  }
  return records.filter((node) => {
    const flag = getAttributes(node).terminal ?? false;
    if (flag === true || flag === 1) return true;
    if (flag === false || flag === 0) return false;
    throw new InputError(
      `node ${formatValue(getRecordName(node) ?? node)}: terminal must be true or false, got ${formatValue(flag)}`,
    );
  });
}

function getRecordName(node: unknown): unknown {
  return isRecord(node) ? (node.key ?? node.id) : undefined;
}

/**
 * Returns "directed", "undirected" or "mixed" for a graphology graph, and undefined for any other.
 */
function getGraphologyType({ options }: Fields): unknown {
  return isRecord(options) ? options.type : undefined;
}

function getAttributes(record: Fields): Fields {
  return isRecord(record.attributes) ? record.attributes : record;
}
