// The inputs of the section: graphs with named nodes, and their text in each format.
import { type Instance, listEdges, type Spec } from "@steiner12/graph";
import { generateInstance } from "../../../src/generators/index.ts";

export interface NamedGraph {
  readonly input: string;
  readonly instance: Instance;
  readonly names: readonly string[];
  readonly edges: readonly (readonly [number, number])[];
  /** Whether the targets apply. They were set for the large random graph. */
  readonly hasTargets: boolean;
}

const formatShortName = (node: number): string => `n${node}`;

/** Long names with a common prefix and non-ASCII letters, on which no reader has been tuned. */
const formatLongName = (node: number): string => `Universität_Zürich_${node.toString(36)}_Süd`;

function createNamedGraph(
  spec: Spec,
  formatName = formatShortName,
  hasTargets = false,
): NamedGraph {
  const { instance } = generateInstance(spec, 1);
  const endpoints = listEdges(instance);
  return {
    input: formatName === formatLongName ? `${spec.name}, long names` : spec.name,
    instance,
    names: Array.from({ length: instance.nodeCount }, (_, node) => formatName(node)),
    edges: Array.from({ length: instance.edgeCount }, (_, i) => [
      endpoints[2 * i],
      endpoints[2 * i + 1],
    ]),
    hasTargets,
  };
}

export function* generateNamedGraphs(): Generator<NamedGraph> {
  yield createNamedGraph({ name: "gnm", options: { nodes: 1000 } });
  yield createNamedGraph({ name: "gnm", options: { nodes: 500_000 } }, formatShortName, true);
  yield createNamedGraph({ name: "preferential", options: { nodes: 100_000 } }, formatLongName);
}

/** Some formats cannot list an isolated node, so these terminals all have an edge. */
export function listConnectedTerminals({ instance }: NamedGraph): number[] {
  return [...instance.terminals].filter((v) => instance.offsets[v + 1] > instance.offsets[v]);
}

export function formatEdgeList({ names, edges }: NamedGraph): string {
  return edges.map(([u, v]) => `${names[u]} ${names[v]}\n`).join("");
}

export function formatGml({ names, edges }: NamedGraph): string {
  return [
    "graph [",
    ...names.map((name, v) => `  node [\n    id ${v}\n    label "${name}"\n  ]`),
    ...edges.map(([u, v]) => `  edge [\n    source ${u}\n    target ${v}\n  ]`),
    "]\n",
  ].join("\n");
}

export function formatPajek({ names, edges }: NamedGraph): string {
  return [
    `*Vertices ${names.length}`,
    ...names.map((name, v) => `${v + 1} "${name}"`),
    "*Edges",
    ...edges.map(([u, v]) => `${u + 1} ${v + 1}`),
    "",
  ].join("\n");
}

export function formatGraphml({ names, edges }: NamedGraph): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    '<graph edgedefault="undirected">',
    ...names.map((name) => `  <node id="${name}"/>`),
    ...edges.map(([u, v]) => `  <edge source="${names[u]}" target="${names[v]}"/>`),
    "</graph>\n</graphml>\n",
  ].join("\n");
}

export function formatNodeLinkJson({ names, edges }: NamedGraph): string {
  return JSON.stringify({
    nodes: names.map((id) => ({ id })),
    links: edges.map(([u, v]) => ({ source: names[u], target: names[v] })),
  });
}

export function formatDot({ names, edges }: NamedGraph): string {
  return `graph {\n${edges.map(([u, v]) => `  ${names[u]} -- ${names[v]};\n`).join("")}}\n`;
}
