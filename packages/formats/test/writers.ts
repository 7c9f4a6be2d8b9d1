// Writes a graph in each format as other programs do, with no help from the code under test.
import type { LayoutOptions } from "../src/index.ts";
import { type Graph, listNeighbours, createRange } from "./random-graphs.ts";

export interface Writer {
  readonly extension: string;
  /** The flags that leave nothing to detect. */
  readonly layout: LayoutOptions;
  /** The naming that the format forces on its nodes, if it holds no names. */
  readonly naming?: "from 0" | "from 1";
  /** The damage that the format shows by a count or an end mark. */
  readonly detectableDamage?: readonly ("lost line" | "truncation")[];
  readonly formatLines: (graph: Graph) => string[];
}

const quoteCell = (name: string): string => `"${name.replaceAll('"', '""')}"`;
/** pandas quotes only what it must. */
const formatCsvCell = (name: string): string => (/[,"]/.test(name) ? quoteCell(name) : name);
const formatSpacedCell = (name: string): string => (/[\s",;]/.test(name) ? quoteCell(name) : name);
const escapeXml = (name: string): string =>
  name.replace(/[&<>"]|[^ -~]/g, (c) => `&#${c.charCodeAt(0)};`);
const formatDotId = (name: string): string => `"${name.replaceAll('"', '\\"')}"`;

const formatNumberedEdges = ({ edges }: Graph, prefix = "", suffix = ""): string[] =>
  edges.map(([u, v]) => `${prefix}${u + 1} ${v + 1}${suffix}`);
const formatNamedEdges = (
  { names, edges }: Graph,
  formatCell: (name: string) => string,
  separator: string,
) => edges.map((edge) => edge.map((node) => formatCell(names[node])).join(separator));
const formatCounts = ({ names, edges }: Graph): string => `${names.length} ${edges.length}`;

const formatPaceLines = (graph: Graph): string[] => [
  `SECTION Graph\nNodes ${graph.names.length}\nEdges ${graph.edges.length}`,
  ...formatNumberedEdges(graph, "E ", " 1"),
  "END\nSECTION Terminals\nTerminals 1\nT 1\nEND\nEOF",
];

const computeDistances = (graph: Graph): number[][] =>
  listNeighbours(graph).map((list, u) =>
    graph.names.map((_, v) => (u === v ? 0 : list.includes(v) ? 1 : 2)),
  );

function encodeSixBits(bits: string, padding: string): string {
  const groups = bits.match(/.{1,6}/g) ?? [];
  return groups
    .map((group) => String.fromCharCode(63 + parseInt(group.padEnd(6, padding), 2)))
    .join("");
}

const toBinary = (value: number, width: number): string => value.toString(2).padStart(width, "0");
const encodeNodeCount = (n: number): string =>
  encodeSixBits(n < 63 ? toBinary(n, 6) : `111111${toBinary(n, 18)}`, "0");

function formatGraph6(graph: Graph): string[] {
  const bits = computeDistances(graph).flatMap((row, v) => row.slice(0, v).map((d) => 2 - d));
  return [encodeNodeCount(graph.names.length) + encodeSixBits(bits.join(""), "0")];
}

function formatSparse6(graph: Graph): string[] {
  const n = graph.names.length;
  const width = 32 - Math.clz32(n - 1);
  const steps = listNeighbours(graph).flatMap((list, v) =>
    [v, ...list.filter((u) => u < v)].map((u) => `0${toBinary(u, width)}`),
  );
  return [`:${encodeNodeCount(n)}${encodeSixBits(steps.join(""), "1")}`];
}

const createTableLayout = (format: string, separator: string, header: boolean): LayoutOptions => ({
  format,
  separator,
  header,
  comment: "none",
  missing: "none",
});
const createEdgeListLayout = (
  separator: string,
  header: boolean,
  columns = "1,2",
): LayoutOptions => ({
  ...createTableLayout("edge-list", separator, header),
  columns,
});

export const WRITERS: Record<string, Writer> = {
  STP: {
    extension: ".stp",
    layout: { format: "stp" },
    detectableDamage: ["lost line", "truncation"],
    naming: "from 1",
    formatLines: (graph) => [
      "33D32945 STP File, STP Format Version 1.0",
      ...formatPaceLines(graph),
    ],
  },
  PACE: {
    extension: ".gr",
    layout: { format: "pace" },
    detectableDamage: ["lost line", "truncation"],
    naming: "from 1",
    formatLines: formatPaceLines,
  },
  "OR-Library": {
    extension: ".txt",
    layout: { format: "or-library" },
    detectableDamage: ["lost line", "truncation"],
    naming: "from 1",
    formatLines: (graph) => [
      formatCounts(graph),
      ...formatNumberedEdges(graph, "", " 1"),
      "1",
      "1",
    ],
  },
  DIMACS: {
    extension: ".col",
    layout: { format: "dimacs" },
    detectableDamage: ["lost line", "truncation"],
    naming: "from 1",
    formatLines: (graph) => [`p edge ${formatCounts(graph)}`, ...formatNumberedEdges(graph, "e ")],
  },
  "Matrix Market": {
    extension: ".mtx",
    layout: { format: "matrix-market" },
    detectableDamage: ["lost line", "truncation"],
    naming: "from 1",
    formatLines: (graph) => [
      "%%MatrixMarket matrix coordinate pattern symmetric",
      `${graph.names.length} ${formatCounts(graph)}`,
      ...formatNumberedEdges(graph),
    ],
  },
  METIS: {
    extension: ".graph",
    layout: { format: "metis" },
    detectableDamage: ["lost line", "truncation"],
    naming: "from 1",
    formatLines: (graph) => [
      formatCounts(graph),
      ...listNeighbours(graph).map((list) => list.map((v) => v + 1).join(" ")),
    ],
  },
  "METIS with weights": {
    extension: ".graph",
    layout: { format: "metis" },
    detectableDamage: ["lost line", "truncation"],
    naming: "from 1",
    formatLines: (graph) => [
      `${formatCounts(graph)} 1`,
      ...listNeighbours(graph).map((list) => list.map((v) => `${v + 1} 1`).join(" ")),
    ],
  },
  graph6: {
    extension: ".g6",
    layout: { format: "graph6" },
    detectableDamage: ["lost line", "truncation"],
    naming: "from 0",
    formatLines: formatGraph6,
  },
  sparse6: {
    extension: ".s6",
    layout: { format: "sparse6" },
    naming: "from 0",
    formatLines: formatSparse6,
  },
  "pairs between spaces": {
    extension: ".txt",
    layout: createEdgeListLayout("space", false),
    formatLines: (graph) => formatNamedEdges(graph, formatSpacedCell, " "),
  },
  "weighted pairs between tabs": {
    extension: ".tsv",
    layout: createEdgeListLayout("tab", false, "1,2,3"),
    formatLines: (graph) =>
      formatNamedEdges(graph, formatCsvCell, "\t").map((pair) => `${pair}\t1`),
  },
  "CSV with no header": {
    extension: ".csv",
    layout: createEdgeListLayout(",", false),
    formatLines: (graph) => formatNamedEdges(graph, formatCsvCell, ","),
  },
  "CSV with a header": {
    extension: ".csv",
    layout: createEdgeListLayout(",", true),
    formatLines: (graph) => ["source,target", ...formatNamedEdges(graph, formatCsvCell, ",")],
  },
  "CSV with pandas' index": {
    extension: ".csv",
    layout: createEdgeListLayout(",", true, "2,3"),
    formatLines: (graph) => [
      ",0,1",
      ...formatNamedEdges(graph, formatCsvCell, ",").map((pair, i) => `${i},${pair}`),
    ],
  },
  "an adjacency list": {
    extension: ".adjlist",
    layout: createTableLayout("adjacency-list", "space", false),
    formatLines: (graph) =>
      listNeighbours(graph).map((list, u) =>
        [u, ...list.filter((v) => v > u)].map((v) => formatSpacedCell(graph.names[v])).join(" "),
      ),
  },
  SIF: {
    extension: ".sif",
    layout: createTableLayout("sif", "tab", false),
    formatLines: (graph) => formatNamedEdges(graph, formatCsvCell, "\tpp\t"),
  },
  "a bare matrix": {
    extension: ".txt",
    layout: createTableLayout("matrix", "space", false),
    detectableDamage: ["lost line", "truncation"],
    naming: "from 1",
    formatLines: (graph) => computeDistances(graph).map((row) => row.join(" ")),
  },
  "a matrix with names": {
    extension: ".csv",
    layout: createTableLayout("matrix", ",", true),
    detectableDamage: ["lost line", "truncation"],
    formatLines: (graph) => [
      ["", ...graph.names.map(formatCsvCell)].join(),
      ...computeDistances(graph).map((row, u) => [formatCsvCell(graph.names[u]), ...row].join()),
    ],
  },
  TGF: {
    extension: ".tgf",
    layout: { format: "tgf" },
    formatLines: (graph) => [
      ...graph.names.map((name, i) => `${i + 1} ${name}`),
      "#",
      ...formatNumberedEdges(graph),
    ],
  },
  Pajek: {
    extension: ".net",
    layout: { format: "pajek" },
    formatLines: (graph) => [
      `*Vertices ${graph.names.length}`,
      ...graph.names.map((name, i) => `${i + 1} "${name}"`),
      "*Edges",
      ...formatNumberedEdges(graph),
    ],
  },
  DOT: {
    extension: ".dot",
    layout: { format: "dot" },
    detectableDamage: ["truncation"],
    formatLines: (graph) => ["graph {", ...formatNamedEdges(graph, formatDotId, " -- "), "}"],
  },
  GML: {
    extension: ".gml",
    layout: { format: "gml" },
    detectableDamage: ["truncation"],
    formatLines: ({ names, edges }) => [
      "graph [",
      ...names.map((name, i) => `node [ id ${i} label "${escapeXml(name)}" ]`),
      ...edges.map(([u, v]) => `edge [ source ${u} target ${v} ]`),
      "]",
    ],
  },
  GraphML: {
    extension: ".graphml",
    layout: { format: "graphml" },
    detectableDamage: ["truncation"],
    formatLines: (graph) => [
      '<graphml><graph edgedefault="undirected">',
      ...graph.names.map((name) => `<node id="${escapeXml(name)}"/>`),
      ...formatNamedEdges(graph, escapeXml, '" target="').map((pair) => `<edge source="${pair}"/>`),
      "</graph></graphml>",
    ],
  },
  JSON: {
    extension: ".json",
    layout: { format: "json" },
    detectableDamage: ["truncation"],
    formatLines: ({ names, edges }) => [
      JSON.stringify({
        nodes: createRange(names.length).map((i) => ({ id: names[i] })),
        links: edges.map(([u, v]) => ({ source: names[u], target: names[v] })),
      }),
    ],
  },
};
