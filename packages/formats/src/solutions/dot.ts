// A tree in Graphviz's DOT.
import { InputError } from "@steiner12/graph";
import { parseDot } from "../dot/parse.ts";
import type { Source } from "../input/source.ts";
import type { NodeName } from "../names.ts";
import { quoteText } from "../text.ts";
import {
  checkVersion,
  formatEdgeChunks,
  FORMAT_VERSION,
  type NamedEdge,
  formatNodeChunks,
  type Solution,
  type ParsedTree,
} from "./solution.ts";

export function* formatTree(solution: Solution): Generator<string> {
  const { instance, names, run } = solution;
  const hasBackslash = run.tree.nodes.some((node) => String(names.nameOf(node)).includes("\\"));
  const verbatimAttribute = hasBackslash ? ", names=verbatim" : "";
  yield "graph tree {\n";
  yield `  graph [formatVersion=${FORMAT_VERSION}, cost=${run.tree.cost}${verbatimAttribute}];\n`;
  yield* formatNodeChunks(solution, (name, node) => {
    const attributes = [
      ...(instance.isTerminal[node] ? ["terminal=true", "shape=box"] : []),
      // A backslash is literal in a name, but an escape in the label that Graphviz makes of it.
      ...(String(name).includes("\\")
        ? [`label=${formatId(String(name).replaceAll("\\", "\\\\"))}`]
        : []),
    ];
    return `  ${formatId(name)}${attributes.length > 0 ? ` [${attributes.join(", ")}]` : ""};\n`;
  });
  yield* formatEdgeChunks(solution, (u, v, distance) => {
    const style = distance === 2 ? ", style=dashed" : "";
    return `  ${formatId(u)} -- ${formatId(v)} [distance=${distance}${style}];\n`;
  });
  yield "}\n";
}

export async function readTree(source: Source): Promise<ParsedTree> {
  const indexedEdges: [tail: number, head: number, distance?: number][] = [];
  const attributeNames = ["cost", "formatversion", "names"];
  const { attributes, nameIndex } = await parseDot(source, attributeNames, (tail, head, edge) => {
    indexedEdges.push([tail, head, parseOptionalNumber(edge.get("distance"))]);
  });
  checkVersion(source, parseOptionalNumber(attributes.get("formatversion")));
  const names = Array.from({ length: nameIndex.size }, (_, i) => nameIndex.getName(i));
  const nodes = attributes.get("names") === "verbatim" ? names : names.map(unescapeName);
  const edges = indexedEdges.map(([u, v, distance]): NamedEdge => [nodes[u], nodes[v], distance]);
  return {
    edges,
    nodes: nodes.length > 0 ? nodes : undefined,
    cost: parseOptionalNumber(attributes.get("cost")),
  };
}

/**
 * Inside quotes, DOT escapes only the quote. So no quoted string can hold an odd run of backslashes
 * before a quote, a line end or its own end. A string between `<` and `>` can.
 */
function formatId(name: NodeName): string {
  const text = String(name);
  if (!/(?<!\\)\\(\\\\)*("|\r?\n|$)/.test(text)) return `"${text.replaceAll('"', '\\"')}"`;
  if (!/[<>]/.test(text)) return `<${text}>`;
  throw new InputError(`DOT cannot hold the name ${quoteText(text)}; write the tree as JSON`);
}

/** A file without `names=verbatim` may be from release 0.1.0, which escaped names as C does. */
function unescapeName(name: string): string {
  return name.replace(/\\([\\nr])/g, (_, next: string) => ({ n: "\n", r: "\r" })[next] ?? next);
}

function parseOptionalNumber(text: string | undefined): number | undefined {
  return text === undefined ? undefined : Number(text);
}
