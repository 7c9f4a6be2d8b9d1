// Node-link JSON, as NetworkX, D3, graphology and Cytoscape write it.
import { isRecord, readJson } from "../input/json.ts";
import type { Source } from "../input/source.ts";
import type { UserLayout } from "../layout.ts";
import type { NodeName } from "../names.ts";
import { quoteText } from "../text.ts";
import { NodeTable } from "./node-table.ts";
import type { ParsedNodes, ReadContext } from "./reader.ts";

type JsonObject = Record<string, unknown>;

/** The heap size of an element of an array, and of a key in a copy of an object. */
const BYTES_PER_ELEMENT = 8;
const BYTES_PER_COPIED_KEY = 16;

const UPPER_A = 0x41;
const UPPER_Z = 0x5a;

export async function readGraph(context: ReadContext): Promise<ParsedNodes> {
  const { source, pairs } = context;
  const root = await readJson(source, "graphs");
  const graph = unwrapElements(isRecord(root) ? withLowerCaseKeys(root) : { elements: root });
  const type = isRecord(graph.options) ? graph.options.type : undefined;
  if (graph.directed === true || type === "directed") pairs.markDirected("it says so");
  const edgesKey = "links" in graph ? "links" : "edges";
  const nodes = listObjects(source, graph, "nodes");
  const edges = listObjects(source, graph, edgesKey);
  source.heap.reserve(3 * BYTES_PER_ELEMENT * (nodes.length + edges.length));

  source.arrayName = edgesKey;
  const numericEndpoints = listEndpointsUnlessText(source, edges);
  const areEndpointsText = numericEndpoints === undefined;

  source.arrayName = "nodes";
  const table = new NodeTable(context);
  table.reserve(nodes.length);
  const ids = nodes.map((node, position) => {
    source.arrayIndex = position;
    const label = getLabel(node);
    const id = parseId(source, getId(node) ?? (areEndpointsText ? label : undefined));
    const attributes = getAttributes(node);
    const getAttribute = (name: string): string | undefined => formatValue(attributes[name]);
    table.addNode(id ?? position, { get: getAttribute }, label?.toString());
    return id ?? position;
  });

  source.arrayName = "";
  const linkKey =
    context.userLayout.linkBy ??
    (areEndpointsText ? "id" : detectLinkKey(source, table, nodes, numericEndpoints));
  const resolveId = createIdResolver(source, linkKey, nodes, ids);
  source.arrayName = edgesKey;
  for (let position = 0; position < edges.length; position++) {
    const edge = edges[position];
    source.arrayIndex = position;
    if (type === "mixed" && edge.undirected !== true) {
      pairs.markDirected('an edge of a mixed graph is not "undirected"');
    }
    const attributes = getAttributes(edge);
    for (const name in attributes) {
      const isEndpoint = name === "source" || name === "target" || name === "from" || name === "to";
      if (!isEndpoint) pairs.setAttribute(name, formatValue(attributes[name]) ?? "");
    }
    table.addEdge(resolveId(parseSourceId(source, edge)), resolveId(parseTargetId(source, edge)));
  }
  source.arrayName = "";
  // Cytoscape generates its ids and D3 has none, so for them the labels are the better names.
  const areIdsGenerated = nodes.every((node) => "suid" in node || !hasId(node));
  const parsedNodes = table.buildNodes(areIdsGenerated ? "labels" : "ids");
  return linkKey === "id" ? parsedNodes : { ...parsedNodes, summary: `links by ${linkKey}` };
}

/** Returns two endpoints for each edge, or undefined as soon as one is a string other than digits. */
function listEndpointsUnlessText(
  source: Source,
  edges: readonly JsonObject[],
): (NodeName | undefined)[] | undefined {
  const isText = (id: unknown): boolean => typeof id === "string" && !/^\d+$/.test(id);
  const endpoints = [];
  for (let position = 0; position < edges.length; position++) {
    source.arrayIndex = position;
    const sourceId = parseSourceId(source, edges[position]);
    const targetId = parseTargetId(source, edges[position]);
    if (isText(sourceId) || isText(targetId)) return undefined;
    endpoints.push(sourceId, targetId);
  }
  return endpoints;
}

type LinkKey = NonNullable<UserLayout["linkBy"]>;

/**
 * Numeric endpoints may be ids, values of the nodes' field "index", or positions in "nodes", which
 * is what D3 and NetworkX 1 use. Throws if two of these fit and give different graphs.
 */
function detectLinkKey(
  source: Source,
  table: NodeTable,
  nodes: readonly JsonObject[],
  endpointIds: readonly (NodeName | undefined)[],
): LinkKey {
  if (endpointIds.length === 0 || endpointIds.includes(undefined)) return "id";
  const endpoints = endpointIds.map(Number);
  const hasOwnIndices = nodes.some(({ index }, position) => Number(index ?? position) !== position);
  const indices = new Set(hasOwnIndices ? nodes.map(({ index }) => Number(index)) : []);
  const matchesIndices = endpoints.every((id) => indices.has(id));
  const matchesPositions = endpoints.every((id) => id in nodes);
  const areIdsPositions = nodes.every((node, position) => getId(node) === position);
  // Looking up every endpoint among the ids is slow, so it is done only if there is an alternative.
  if (!matchesIndices && (!matchesPositions || areIdsPositions)) return "id";
  const hasIds = nodes.some(hasId);
  if (hasIds && endpointIds.every((id) => table.hasId(id ?? ""))) return "id";
  if (!matchesPositions) return "index";
  if (matchesIndices) {
    throw source.createError(
      'the links could refer to each node\'s "index" or to its position in "nodes", which differ',
      { hint: "give --link-by index or --link-by position" },
    );
  }
  if (hasIds && endpoints.some((id) => table.hasId(id))) {
    const unknownId = endpoints.find((id) => !table.hasId(id));
    throw source.createError(`a link refers to ${unknownId}, which is the id of no node`, {
      hint: 'if the links refer to positions in "nodes", from 0, give --link-by position',
    });
  }
  return hasIds ? "position" : "id";
}

/** Returns the function that translates an endpoint to the id of its node. */
function createIdResolver(
  source: Source,
  linkKey: LinkKey,
  nodes: readonly JsonObject[],
  ids: readonly NodeName[],
): (endpoint: NodeName | undefined) => NodeName | undefined {
  if (linkKey === "id") return (endpoint) => endpoint;
  const keys = nodes.map(({ index }, position) => String(linkKey === "index" ? index : position));
  const idsByKey = new Map(keys.map((key, position) => [key, ids[position]]));
  if (idsByKey.size < ids.length) throw source.createError('two nodes have the same "index"');
  return (endpoint) => {
    const id = idsByKey.get(String(endpoint));
    if (id !== undefined || endpoint === undefined) return id;
    throw source.createError(`no node has the ${linkKey} ${quoteText(String(endpoint))}`);
  };
}

/** Cytoscape has the nodes and edges under `elements`, in two arrays or in one. */
function unwrapElements(graph: JsonObject): JsonObject {
  const { elements } = graph;
  if (isRecord(elements)) return { ...graph, edges: [], ...withLowerCaseKeys(elements) };
  const hasData = (item: unknown): item is { data: JsonObject } =>
    isRecord(item) && isRecord(item.data);
  if (!Array.isArray(elements) || !elements.every(hasData)) return graph;
  const { nodes = [], edges = [] } = Object.groupBy(elements, ({ data }) =>
    "source" in data && "target" in data ? "edges" : "nodes",
  );
  return { ...graph, nodes, edges };
}

function listObjects(source: Source, graph: JsonObject, key: string): JsonObject[] {
  const array = graph[key];
  if (!Array.isArray(array) || !array.every(isRecord)) {
    throw source.createError(`expected node-link JSON, with an array of objects as "${key}"`);
  }
  return array.map((item) => {
    // Cytoscape has all fields under `data`.
    const isWrapper = isRecord(item.data) && !("id" in item || "source" in item || "key" in item);
    const fields = isWrapper ? (item.data as JsonObject) : item;
    const normalizedFields = withLowerCaseKeys(fields);
    if (normalizedFields !== fields) {
      source.heap.reserve(BYTES_PER_COPIED_KEY * (Object.keys(fields).length + 2));
    }
    return normalizedFields;
  });
}

function getId(node: JsonObject): unknown {
  return node.id ?? node.key;
}

function hasId(node: JsonObject): boolean {
  return getId(node) !== undefined;
}

function getLabel(node: JsonObject): NodeName | undefined {
  const label = [node.name, node.label, isRecord(node.attributes) && node.attributes.label];
  return label.find((value) => typeof value === "string" || typeof value === "number");
}

function parseSourceId(source: Source, edge: JsonObject): NodeName | undefined {
  return parseEndpoint(source, edge.source ?? edge.from);
}

function parseTargetId(source: Source, edge: JsonObject): NodeName | undefined {
  return parseEndpoint(source, edge.target ?? edge.to);
}

/** D3's simulation replaces an endpoint by the node itself. */
function parseEndpoint(source: Source, endpoint: unknown): NodeName | undefined {
  return parseId(
    source,
    isRecord(endpoint) ? (endpoint.id ?? endpoint.index ?? endpoint) : endpoint,
  );
}

function parseId(source: Source, id: unknown): NodeName | undefined {
  if (id === undefined || typeof id === "string") return id;
  if (typeof id === "number") {
    if (Math.abs(id) <= Number.MAX_SAFE_INTEGER) return id;
    // The number has been rounded by now, so printing it would name another node.
    throw source.createError("a node's id above 2^53 must be written in digits, or as a string");
  }
  // NetworkX writes a tuple, such as a node of a grid, as an array.
  if (Array.isArray(id) && id.flat().every(isScalar)) return JSON.stringify(id);
  const actual = isScalar(id) || id === null ? quoteText(String(id)) : "an object";
  throw source.createError(`a node's id must be a string or a number, got ${actual}`);
}

/** graphology has an item's attributes under `attributes`, and other programs use similar keys. */
function getAttributes(item: JsonObject): JsonObject {
  const nestedAttributes = item.attributes ?? item.data ?? item.properties ?? item.metadata;
  if (!isRecord(nestedAttributes)) return item;
  return nestedAttributes === item.attributes
    ? withLowerCaseKeys(nestedAttributes)
    : { ...withLowerCaseKeys(nestedAttributes), ...item };
}

function formatValue(value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  return isScalar(value) ? String(value).trim() : "{…}";
}

function isScalar(value: unknown): value is string | number | boolean {
  return typeof value !== "object";
}

/** Returns `object` itself if its keys are in lower case, and otherwise a copy. */
function withLowerCaseKeys(object: JsonObject): JsonObject {
  for (const key in object) {
    if (!hasUpperCase(key)) continue;
    const entries = Object.entries(object);
    return Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value]));
  }
  return object;
}

/** On short keys this loop takes a fraction of the time of `/[A-Z]/`. */
function hasUpperCase(key: string): boolean {
  for (let i = 0; i < key.length; i++) {
    const code = key.charCodeAt(i);
    if (code >= UPPER_A && code <= UPPER_Z) return true;
  }
  return false;
}
