import { type Element, parseGraphml } from "../input/graphml.ts";
import { parseDigits } from "../text.ts";
import { NodeTable } from "./node-table.ts";
import {
  checkCount,
  createOtherProblemError,
  type ParsedNodes,
  type ReadContext,
} from "./reader.ts";

export async function readGraph(context: ReadContext): Promise<ParsedNodes> {
  const { source, pairs } = context;
  const table = new NodeTable(context);
  let areIdsGenerated = true;
  // Files written by hand often have `weight="2"` in the tag, in place of a `data` element.
  const addNode = ({ attributes, data }: Element): void => {
    const id = attributes.get("id");
    if (id === undefined) throw source.createError("a node has no id");
    // igraph and yEd number the nodes n0, n1, …, and store their names as data.
    areIdsGenerated &&= /^n\d+(::n\d+)*$/.test(id);
    const label = data?.get("name") || data?.get("label") || data?.get("nodelabel");
    table.addNode(id, { get: (name) => data?.get(name) ?? attributes.get(name) }, label);
  };
  const addEdge = (element: Element): void => {
    const { attributes, data } = element;
    if (isDirected(element)) pairs.markDirected("it has a directed edge");
    for (const [name, value] of attributes.size > 2 ? attributes : []) {
      if (name !== "source" && name !== "target" && !data?.has(name))
        pairs.setAttribute(name, value);
    }
    for (const [name, value] of data ?? []) pairs.setAttribute(name, value);
    table.addEdge(attributes.get("source"), attributes.get("target"));
  };
  await parseGraphml(source, (element) => {
    const { tag, attributes, parent, line } = element;
    if (tag === "graph" && parent?.tag === "graphml") {
      // The optional count leaves out the edges of nested graphs, so it is only a minimum.
      const count = parseDigits(attributes.get("parse.edges") ?? "");
      if (count > pairs.count) checkCount(context, "edges", { count, line }, pairs.count);
    }
    if (parent?.tag !== "graph") return;
    if (tag === "node") addNode(element);
    else if (tag === "edge") addEdge(element);
    else if (tag === "hyperedge") {
      throw createOtherProblemError(source, "hypergraph", "it has a hyperedge");
    }
  });
  return table.buildNodes(areIdsGenerated ? "labels" : "ids");
}

function isDirected({ attributes, parent }: Element): boolean {
  const directedAttribute = attributes.get("directed");
  if (directedAttribute !== undefined) return !/^(false|0)$/i.test(directedAttribute);
  return parent?.attributes.get("edgedefault")?.toLowerCase() === "directed";
}
