// METIS: `n m [fmt [ncon]]`, and then the neighbours of node i on line i, which may be empty.
import { isComment, readLines, splitFields } from "../input/lines.ts";
import type { MetisLayout } from "../layout.ts";
import { createNumberedNames } from "../names.ts";
import { quoteText } from "../text.ts";
import { checkCount, parseCount, type ParsedNodes, parseNode, type ReadContext } from "./reader.ts";

interface LineFormat {
  /** The number of fields that describe the node itself, before its neighbours. */
  readonly nodeFieldCount: number;
  /** 2 if each neighbour is followed by a weight, and otherwise 1. */
  readonly stride: number;
}

export async function readGraph(context: ReadContext, layout: MetisLayout): Promise<ParsedNodes> {
  const { source, pairs } = context;
  let lineFormat: LineFormat | undefined;
  let [nodeCount, edgeCount, headerLine, node, previousLine] = [0, 0, 0, -1, 0];
  await readLines(source, (text) => {
    // `readLines` skips blank lines, but the line numbers show how many there were.
    if (lineFormat && layout.areBlankLinesNodes) node += source.line - previousLine - 1;
    previousLine = source.line;
    if (isComment(text)) return;
    const fields = splitFields(text);
    if (lineFormat === undefined) {
      lineFormat = parseLineFormat(fields);
      if (lineFormat === undefined) {
        throw source.createError(`expected METIS's "n m [fmt]", got ${quoteText(text.trim())}`);
      }
      nodeCount = parseCount(source, "nodes", fields[0]);
      edgeCount = parseCount(source, "edges", fields[1]);
      headerLine = source.line;
      pairs.reserve(2 * edgeCount);
      if (lineFormat.nodeFieldCount > 0) source.addWarning("the node weights are ignored");
      return;
    }
    if (++node >= nodeCount) {
      throw source.createError(`declares ${nodeCount} nodes, but has more lines`);
    }
    const { nodeFieldCount, stride } = lineFormat;
    if ((fields.length - nodeFieldCount) % stride !== 0) {
      throw source.createError("the last neighbour has no weight");
    }
    for (let i = nodeFieldCount; i < fields.length; i += stride) {
      const weight = stride === 2 ? fields[i + 1] : undefined;
      pairs.add(node, parseNode(source, nodeCount, fields[i]), weight);
    }
  });
  if (lineFormat === undefined) throw source.createError("holds no graph", { line: 0 });
  checkCount(context, "edges", { count: edgeCount, line: headerLine }, pairs.count / 2);
  pairs.markDirected("METIS lists each edge at both endpoints", 0);
  return { nodeCount, names: createNumberedNames(nodeCount) };
}

/** Interprets the `fmt` and `ncon` of `header`, or returns undefined if it is no METIS header. */
export function parseLineFormat(header: readonly string[]): LineFormat | undefined {
  if (!/^\d+ \d+( [01]{1,3}( \d+)?)?$/.test(header.join(" "))) return undefined;
  const [hasSizes, hasNodeWeights, hasWeights] = Array.from(
    (header[2] ?? "").padStart(3, "0"),
    Number,
  );
  // If `ncon` is 0 or missing, METIS itself reads one weight for each node.
  const nodeWeightCount = hasNodeWeights * (Number(header[3]) || 1);
  return { nodeFieldCount: hasSizes + nodeWeightCount, stride: 1 + hasWeights };
}
