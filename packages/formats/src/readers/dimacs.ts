// DIMACS .col and .clq: `p edge n m`, then `e u v`. PACE's other years omit the `e`.
import { type LineScanner, readLines, splitFields } from "../input/lines.ts";
import { createNumberedNames } from "../names.ts";
import { isNumber, quoteText } from "../text.ts";
import {
  addNumberedPair,
  checkCount,
  createSecondGraphError,
  type DeclaredCount,
  parseCount,
  type ParsedNodes,
  type ReadContext,
} from "./reader.ts";
import { scanPairs } from "./scan.ts";

interface Header {
  readonly nodeCount: number;
  readonly edges: DeclaredCount;
}

export async function readGraph(context: ReadContext): Promise<ParsedNodes> {
  const { source, pairs } = context;
  let header: Header | undefined;
  let hasNodeWeights = false;
  let edgeKeyword: string | undefined = "e";
  const parseLine = (text: string): void => {
    const fields = splitFields(text);
    const keyword = fields[0]?.toLowerCase();
    if (keyword === undefined || /^(c|c\W.*|d|v|x)$/.test(keyword)) return;
    if (keyword === "a") pairs.rejectDirected("it has arcs");
    if (keyword === "p") {
      if (header !== undefined) throw createSecondGraphError(source);
      header = parseHeader(context, fields);
      pairs.reserve(header.edges.count);
    } else if (header === undefined) {
      // Any other line before the header is a title.
      if (keyword === "e")
        throw source.createError('expected "p edge NODES EDGES" before any edge');
    } else if (keyword === "n") {
      if (!hasNodeWeights) source.addWarning("the node weights of the n lines are ignored");
      hasNodeWeights = true;
    } else if (keyword === "e" || keyword === "a" || isNumber(keyword)) {
      edgeKeyword = isNumber(keyword) ? undefined : keyword;
      addNumberedPair(context, header.nodeCount, edgeKeyword ? fields.slice(1) : fields);
    } else throw source.createError(`expected an e line, got ${quoteText(text.trim())}`);
  };
  const scanLines: LineScanner = (cursor) => {
    const numberCount = header?.nodeCount ?? 0;
    const syntax = {
      keyword: edgeKeyword,
      weight: "optional",
      firstNumber: 1,
      numberCount,
    } as const;
    return scanPairs(cursor, syntax, pairs);
  };
  const hasFinalLineEnd = await readLines(source, parseLine, scanLines);

  if (header === undefined) {
    throw source.createError('has no line "p edge NODES EDGES"', { line: 0 });
  }
  const { nodeCount, edges } = header;
  // Some published files count each edge in both directions and list it once. Half of a file that
  // lists both directions would repeat some pair.
  const countsEdgesTwice =
    hasFinalLineEnd &&
    edges.count === 2 * pairs.count &&
    pairs.countDistinct(nodeCount) === pairs.count;
  if (countsEdgesTwice && pairs.count > 0) {
    const message = `declares ${edges.count} edges and lists ${pairs.count}, so it counts each twice`;
    source.addWarning(message, edges.line);
  } else checkCount(context, "edges", edges, pairs.count);
  return { nodeCount, names: createNumberedNames(nodeCount) };
}

function parseHeader({ source, pairs }: ReadContext, fields: readonly string[]): Header {
  const [, problem = "", nodeField, edgeField] = fields;
  if (/^(sp|max|min|asn)$/i.test(problem)) pairs.rejectDirected(`p ${problem}`);
  else if (!/^(edges?|col|clq|clique|graph|tw|td|tdp|ds|cep)$/i.test(problem)) {
    throw source.createError(
      `expected "p edge NODES EDGES", got the problem ${quoteText(problem)}`,
    );
  }
  const nodeCount = parseCount(source, "nodes", nodeField);
  return { nodeCount, edges: { count: parseCount(source, "edges", edgeField), line: source.line } };
}
