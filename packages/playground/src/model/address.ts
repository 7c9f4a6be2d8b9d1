// The part of the page's address after "#". People keep and share such links, so this is a stored
// format with a version, and docs/playground.md describes it.
import {
  assertDrawable,
  toPairKey,
  toPairs,
  type PositionedGraph,
  type Point,
} from "@steiner12/drawing";
import { createInstance, listEdges, InputError } from "@steiner12/graph";

const FORMAT_VERSION = "1";

/** The largest coordinate in a link, in pixels. The canvas could not zoom out to show much more. */
export const MAX_COORDINATE = 1_000_000;

/** All that a link holds. */
export interface View {
  readonly graph: PositionedGraph;
  readonly solver: string;
  /** The step that is shown, from 0. Any number past the last step means the last. */
  readonly step: number;
}

/** The whole undo stack is encoded after each edit, and most of its graphs were encoded before. */
const encodedGraphs = new WeakMap<PositionedGraph, string>();

/** Writes a view as text. The version comes last, so a truncated link can be recognised. */
export function encodeView({ graph, solver, step }: View): string {
  const encodedGraph = encodedGraphs.get(graph) ?? encodeGraph(graph);
  encodedGraphs.set(graph, encodedGraph);
  const fields = new URLSearchParams({ solver, step: String(step) });
  return `${fields.toString()}&${encodedGraph}&v=${FORMAT_VERSION}`;
}

/** Writes the fields of a link that describe the graph. The default names 1, 2, … are left out. */
export function encodeGraph({ instance, names, positions }: PositionedGraph): string {
  const fields = new URLSearchParams({
    at: positions.map((point) => point.map(Math.round).join("_")).join("."),
    terminals: instance.terminals.join("."),
    edges: toPairs(listEdges(instance)).map(toPairKey).join("."),
  });
  if (names.some((name, v) => name !== String(v + 1))) fields.set("names", JSON.stringify(names));
  return fields.toString();
}

/** Returns the encoded view of the link in `text`, which may have other words around it. */
export function findEncodedView(text: string): string | undefined {
  const fragment = /#((?:[^\s#]*&)?solver=[^\s&]*&\S*)/.exec(text)?.[1];
  // The version comes last, so whatever follows it is the punctuation of a sentence.
  return fragment?.replace(/(&v=\d+)[^&]*$/, "$1");
}

/** Reads what `encodeView` wrote, or throws an `InputError` that says what is wrong with it. */
export function decodeView(text: string): View {
  const fields = new URLSearchParams(text);
  const version = fields.get("v");
  if (!version)
    throw new InputError(`it does not end in "&v=${FORMAT_VERSION}", so it may be truncated`);
  if (version !== FORMAT_VERSION) {
    throw new InputError(
      `its format is version ${version}, and this page reads version ${FORMAT_VERSION}`,
    );
  }
  const step = fields.get("step") ?? "0";
  if (!/^\d+$/.test(step)) throw new InputError(`its step is "${step}", not an integer from 0`);
  return {
    graph: decodeGraph(text),
    solver: getRequiredField(fields, "solver"),
    step: Number(step),
  };
}

/** Reads what `encodeGraph` wrote, or throws an `InputError`. */
export function decodeGraph(text: string): PositionedGraph {
  const fields = new URLSearchParams(text);
  const coordinates = parseListField(
    fields,
    "at",
    /^(-?\d+)_(-?\d+)$/,
    "a position such as 40_-25",
  );
  const edges = parseListField(fields, "edges", /^(\d+)-(\d+)$/, "a pair of nodes such as 0-3");
  const terminals = parseListField(fields, "terminals", /^(\d+)$/, "the number of a node").flat();
  const nodeCount = coordinates.length;
  assertDrawable({ nodeCount, edgeCount: edges.length });
  if (coordinates.flat().some((coordinate) => Math.abs(coordinate) > MAX_COORDINATE)) {
    throw new InputError(`it has a coordinate beyond ${MAX_COORDINATE} pixels`);
  }
  return {
    instance: createInstance({ nodeCount, edges, terminals }),
    names: parseNames(fields.get("names"), nodeCount),
    positions: coordinates.map(([x, y]): Point => [x, y]),
  };
}

function getRequiredField(fields: URLSearchParams, key: string): string {
  const value = fields.get(key);
  if (value === null) throw new InputError(`it has no "${key}"`);
  return value;
}

/** The numbers of each item in a field whose items are separated by full stops. */
function parseListField(
  fields: URLSearchParams,
  key: string,
  itemPattern: RegExp,
  expected: string,
): number[][] {
  const value = getRequiredField(fields, key);
  return (value === "" ? [] : value.split(".")).map((text) => {
    const match = itemPattern.exec(text);
    if (match) return match.slice(1).map(Number);
    throw new InputError(`its "${key}" holds "${text.slice(0, 40)}", which is not ${expected}`);
  });
}

function parseNames(json: string | null, nodeCount: number): string[] {
  if (json === null) return Array.from({ length: nodeCount }, (_, v) => String(v + 1));
  let names: unknown;
  try {
    names = JSON.parse(json);
  } catch {
    throw new InputError('its "names" is not JSON');
  }
  const isString = (name: unknown): name is string => typeof name === "string";
  if (Array.isArray(names) && names.length === nodeCount && names.every(isString)) return names;
  throw new InputError(`its "names" is not a list of ${nodeCount} strings, one for each node`);
}
