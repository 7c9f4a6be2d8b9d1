// A signature is a keyword or punctuation near the start of a file that identifies its format. This
// module has those of the supported formats, and of some that are only rejected by name.
import { isBlank, splitFields } from "../input/lines.ts";
import type { Format } from "../layout.ts";

/** Comments may precede a signature. Searching all of a large table for one would be slow. */
const MAX_SIGNATURE_OFFSET = 1 << 18;

/** White space and comments, which DOT allows between any two words. */
const DOT_SPACE = String.raw`(?:\s|(?://|#).*\n|/\*(?:[^*]|\*(?!/))*\*/)*`;
const DOT_NAME = String.raw`(?:"(?:[^"\\]|\\[^])*"|<[^>]*>|[^\s{"/#]+)`;
/** NetworkX's edge from a node called "graph" also has a brace, but `{'` or `{}` is no DOT graph. */
const DOT_BRACE = String.raw`\{(?!'|\}\n.)`;
const DOT_HEADER = `(?:strict\\b${DOT_SPACE})?(?:di)?graph\\b${DOT_SPACE}(?:${DOT_NAME}${DOT_SPACE})?${DOT_BRACE}`;

/** They are tried in this order. Most may stand below a title, and so match at the start of any line. */
const SIGNATURES: readonly (readonly [Format, RegExp])[] = [
  ["graphml", /^\s*<(\?xml|!--|!doctype|(\w+:)?graphml)/i],
  ["json", /^\s*(\{\s*("|\}?\s*$)|\[\s*[{[]\s*["\d])/],
  ["dot", new RegExp(`^${DOT_SPACE}${DOT_HEADER}`, "i")],
  ["stp", /^[ \t"]*(33d32945\b|section[ \t,;"]+(comments?|graph|terminals)\b)/im],
  ["matrix-market", /^[ \t"]*%+ ?MatrixMarket\b/im],
  ["pajek", /^[ \t]*\*vertices[ \t]+\d/im],
  ["dot", /^[ \t]*(strict\s+)?(di)?graph(\s*"[^"\n]*"|[ \t]+[^\s{"]+)?\s*\{(?!'|\}\n.)/im],
  ["dimacs", /^[ \t]*p[ \t,;]+[a-z]+[ \t,;]+\d[\d.]*[ \t,;]+\d/im],
  ["gml", /(^|[ \t])graph\s*\[/im],
  ["json", /^\{\s*"\w+"\s*:/m],
];

export function findSignature(head: string): Format | undefined {
  const start = head.slice(0, MAX_SIGNATURE_OFFSET);
  const format = SIGNATURES.find(([, pattern]) => pattern.test(start))?.[0];
  // Without its size line, the file lacks only the isolated nodes, which are in no tree.
  return format === "matrix-market" && lacksSizeLine(start) ? "edge-list" : format;
}

/** Whether the first line that is no comment could be a table's row, and the signature comes after it. */
export function isSignatureBelowRow(head: string): boolean {
  const firstRow = /^[ \t]*(?![#%/*]|c\s)[\p{L}\d"].*\n/mu.exec(head);
  if (firstRow === null || !/\S[ \t,;|]+\S/.test(firstRow[0])) return false;
  return findSignature(head.slice(0, firstRow.index + firstRow[0].length)) === undefined;
}

/**
 * Whether the first line of numbers under Matrix Market's banner is already an entry. Some
 * collections turn the line `rows columns entries` into a comment.
 */
function lacksSizeLine(head: string): boolean {
  if (!/MatrixMarket.*coordinate/i.test(head)) return false;
  const lines = head.split("\n", 1000).filter((text) => !isBlank(text));
  const index = lines.findIndex((text) => /^\s*\d/.test(text));
  const fields = splitFields(lines[index] ?? "");
  if (fields.length === 2) return true;
  const size = /^%+\s*(\d+)\s+\1\s+\d+\s*$/.exec(lines[index - 1] ?? "")?.[1];
  return size !== undefined && (fields[0] !== size || fields[1] !== size);
}

const createXmlPattern = (root: string): RegExp =>
  new RegExp(`^\\s*(<[?!][^>]*>\\s*)*<${root}`, "i");

const UNSUPPORTED_SIGNATURES: Readonly<Record<string, RegExp>> = {
  GEXF: createXmlPattern("gexf\\b"),
  XGMML: createXmlPattern("graph\\s[^>]*xgmml"),
  GXL: createXmlPattern("gxl\\b"),
  HTML: createXmlPattern("(html|table)\\b"),
  SVG: createXmlPattern("svg\\b"),
  "Cytoscape's CX": /^\s*\[\s*\{\s*"(numberVerification|CXVersion|metaData)"/,
  GDF: /^\s*nodedef>/i,
  "UCINET's DL": /^\s*dl[\s,]+(n[rcm]?\s*=|n\s+\d+\s+format|format\s*=)/i,
  "Netdraw's VNA": /^\s*\*(node|tie) (data|properties)/i,
  LEDA: /^LEDA\.GRAPH\s*$/m,
  "Tulip's TLP": /^\s*\(tlp\s/,
  TSPLIB: /^[ \t]*(NODE_COORD|EDGE_WEIGHT|EDGE_DATA)_SECTION\b/m,
  "Harwell-Boeing": /^(.*\n){2}[rpci][suhzr][ae] +\d+ +\d+ +\d+.*\n *\(\d+I\d/i,
  Mermaid: /^\s*(```mermaid|(graph|flowchart) +(TD|TB|BT|LR|RL);?\n.*(--|==))/,
  "Graphviz's plain output": /^graph( [\d.]+){3}\nnode /,
  YAML: /^(---\n)?(#.*\n)*(!!python|(\w+:.*\n)*(nodes|edges|links|graph): *(\n *(- |\w+:)|\[))/,
  RDF: /^\s*(@prefix |<\w+:[^>\s]+> <\w+:)/,
  ARFF: /^@relation\s/im,
  Newick: /^\s*\([^\n]*,[^\n]*\)[^\s()]*;\s*$/,
  PDF: /^%PDF-/,
};

/** Returns the name of the format, if it is one that is recognised but not supported. */
export function findUnsupportedFormat(head: string): string | undefined {
  const start = head.slice(0, 4096);
  if (isLgl(start)) return "LGL";
  return Object.keys(UNSUPPORTED_SIGNATURES).find((name) =>
    UNSUPPORTED_SIGNATURES[name].test(start),
  );
}

/** LGL has a line `# node`, and then a line for each of its neighbours, perhaps with a weight. */
function isLgl(text: string): boolean {
  const lines = text.split("\n").slice(0, -1);
  const hasLglSyntax = lines.every((line) => /^(# \S+|[^\s#,;|]+( [\d.e+-]+)?)$/.test(line));
  if (!/^# \S+\n[^#]/.test(text) || !hasLglSyntax) return false;
  const sections = lines.flatMap((line, i) =>
    line.startsWith("#") ? { node: line.slice(2), nextLine: lines[i + 1] ?? "" } : [],
  );
  // A comment in an edge list may name the node whose edges follow.
  const isCommentedEdgeList = sections.some(
    ({ node, nextLine }) => nextLine.split(" ").includes(node) && !/ [12]$/.test(nextLine),
  );
  if (sections.length < 2 || isCommentedEdgeList) return false;
  const neighbours = new Set(lines.map((line) => line.split(" ")[0]));
  return (
    sections.some(({ node, nextLine }) => neighbours.has(node) || !nextLine.includes(" ")) ||
    lines.every((line) => /^#| 1$/.test(line))
  );
}
