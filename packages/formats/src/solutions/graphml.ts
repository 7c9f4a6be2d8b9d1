import { InputError } from "@steiner12/graph";
import { parseGraphml } from "../input/graphml.ts";
import type { Source } from "../input/source.ts";
import type { NodeName } from "../names.ts";
import { parseNumber, quoteText } from "../text.ts";
import {
  checkVersion,
  formatEdgeChunks,
  FORMAT_VERSION,
  type NamedEdge,
  formatNodeChunks,
  type Solution,
  type ParsedTree,
} from "./solution.ts";

const PROLOGUE = `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="formatVersion" for="graph" attr.name="formatVersion" attr.type="int"/>
  <key id="cost" for="graph" attr.name="cost" attr.type="int"/>
  <key id="terminal" for="node" attr.name="terminal" attr.type="boolean"/>
  <key id="distance" for="edge" attr.name="distance" attr.type="int"/>
  <graph edgedefault="undirected">
`;

export function* formatTree(solution: Solution): Generator<string> {
  const { instance, run } = solution;
  yield PROLOGUE;
  yield `    ${formatData("formatVersion", FORMAT_VERSION)}\n    ${formatData("cost", run.tree.cost)}\n`;
  yield* formatNodeChunks(solution, (name, node) => {
    const terminal = formatData("terminal", instance.isTerminal[node] === 1);
    return `    <node id="${formatId(name)}">${terminal}</node>\n`;
  });
  yield* formatEdgeChunks(solution, (u, v, distance) => {
    return `    <edge source="${formatId(u)}" target="${formatId(v)}">${formatData("distance", distance)}</edge>\n`;
  });
  yield "  </graph>\n</graphml>\n";
}

export async function readTree(source: Source): Promise<ParsedTree> {
  const edges: NamedEdge[] = [];
  const nodes: string[] = [];
  let cost: number | undefined;
  await parseGraphml(source, ({ tag, attributes, data }) => {
    const getId = (key: string): string => attributes.get(key) ?? "";
    const getNumber = (key: string): number | undefined =>
      data?.has(key) ? parseNumber(data.get(key) ?? "") : undefined;
    if (tag === "node") nodes.push(getId("id"));
    if (tag === "edge") edges.push([getId("source"), getId("target"), getNumber("distance")]);
    if (tag !== "graph") return;
    checkVersion(source, data?.get("formatversion"));
    cost = getNumber("cost");
  });
  return { edges, nodes, cost };
}

function formatData(key: string, value: number | boolean): string {
  return `<data key="${key}">${value}</data>`;
}

function formatId(name: NodeName): NodeName {
  if (typeof name === "number") return name;
  if (/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.test(name)) {
    throw new InputError(`XML cannot hold the name ${quoteText(name)}; write the tree as JSON`);
  }
  return name.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
