// METIS has no signature, and where each node has two neighbours it looks like an edge list. What
// identifies it is symmetry: line u names v exactly if line v names u.
import { isBlank, isComment, splitFields } from "../input/lines.ts";
import type { Source } from "../input/source.ts";
import type { MetisLayout } from "../layout.ts";
import { parseLineFormat } from "../readers/metis.ts";

const MAX_SAMPLE_LINES = 20_000;
/** An edge list can have one or two symmetric entries by chance. */
const MIN_SYMMETRIC_EDGES = 3;

/**
 * How the start of a file matches METIS:
 * - "no": the first line is not its header, or a later one names no node.
 * - "pairs": the lines are not symmetric, and all have as many fields as the first.
 * - "damaged": they are not symmetric or the counts are wrong, and they differ in length.
 * - "unknown": nothing contradicts it, but the nodes that are named have their lines further on.
 * - "yes": enough edges are listed at both of their endpoints, and none at only one.
 */
export type MetisMatch = "no" | "pairs" | "damaged" | "unknown" | "yes";

export function detectMetisLayout({ head, isHeadComplete }: Source): MetisLayout {
  const lines = isHeadComplete ? (head.match(/^[ \t]*\d.*/gm) ?? []) : [];
  // If every node has a line that is not blank, the blank ones mean nothing.
  const hasAllLines = lines.length === Number(splitFields(lines[0] ?? "")[0]) + 1;
  return { format: "metis", areBlankLinesNodes: !hasAllLines };
}

export function matchMetis(source: Source): MetisMatch {
  const texts = source.head.split("\n", MAX_SAMPLE_LINES);
  const isComplete = source.isHeadComplete && texts.length < MAX_SAMPLE_LINES;
  const lines = (isComplete ? texts : texts.slice(0, -1)).filter((text) => !isComment(text));
  const start = lines.findIndex((text) => !isBlank(text));
  const header = splitFields(lines[start] ?? "");
  const lineFormat = parseLineFormat(header);
  const [nodeCount, edgeCount] = header.map(Number);
  if (lineFormat === undefined || nodeCount === 0) return "no";
  const { areBlankLinesNodes } = detectMetisLayout(source);
  const rows = lines.slice(start + 1).filter((text) => areBlankLinesNodes || !isBlank(text));

  // For each node, this holds the earlier nodes that have named it, and that its line must name too.
  const expectedByNode = new Map<number, Set<number>>();
  let [entryCount, symmetricCount, errorCount, isRagged] = [0, 0, 0, false];
  for (const [i, text] of rows.entries()) {
    const node = i + 1;
    const expected = expectedByNode.get(node) ?? new Set();
    const fields = splitFields(text);
    isRagged ||= fields.length > 0 && fields.length !== header.length;
    for (let j = lineFormat.nodeFieldCount; j < fields.length; j += lineFormat.stride) {
      const v = Number(fields[j]);
      if (!(v >= 1 && v <= nodeCount) || node > nodeCount) return "no";
      if (v > node) expectedByNode.getOrInsert(v, new Set()).add(node);
      else if (expected.delete(v)) symmetricCount++;
      else errorCount++;
      entryCount++;
    }
    if (i < rows.length - 1 || !isBlank(text)) errorCount += expected.size;
  }

  const hasEnoughEdges = symmetricCount >= MIN_SYMMETRIC_EDGES;
  if (errorCount === 0 && !isComplete) return hasEnoughEdges ? "yes" : "unknown";
  const isSymmetric = errorCount === 0 && entryCount === 2 * symmetricCount;
  if (isSymmetric && edgeCount > 0 && (symmetricCount === edgeCount || hasEnoughEdges))
    return "yes";
  return isRagged || (entryCount === 0 && edgeCount === 0) ? "damaged" : "pairs";
}
