// Whether a row at the top of an edge list is an edge matters only if it names a node or a terminal.
// That is known once the whole file has been read, so the decision is made, or checked, here.
import type { EdgeListLayout, Row } from "../layout.ts";
import type { ReadContext } from "../readers/reader.ts";
import { findTerminalMention } from "../terminals/input.ts";
import { isNumber, quoteText } from "../text.ts";
import type { TableNodes } from "./table-nodes.ts";

export function createHeaderOrEdgeError({ source }: Pick<ReadContext, "source">, row: Row): Error {
  return source.createError(`${quoteText(row.text.trim())} could be a header or an edge`, {
    line: row.line,
    hint: "give --header or --no-header",
  });
}

/** Calls `addEdge` with each undecided row that is an edge, and returns the header, if any. */
export function resolveTopRows(
  context: ReadContext,
  { header, isHeaderAssumed, undecidedRows, columns }: EdgeListLayout,
  nodes: TableNodes,
  addEdge: (row: Row) => void,
): Row | undefined {
  const getEndpoints = ({ cells }: Row): string[] =>
    [columns.source, columns.target].flatMap((column) => cells[column] ?? []);
  // A number in a title equals a node by chance.
  const isNode = (cell: string): boolean => !isNumber(cell) && nodes.hasName(cell);
  const listMentions = (cells: readonly string[]): string[] =>
    cells
      .filter((cell) => !nodes.hasName(cell))
      .map((cell) => findTerminalMention(context.terminalInput, cell));

  if (header !== undefined) {
    const endpoints = isHeaderAssumed ? getEndpoints(header) : [];
    if (endpoints.some(isNode) || listMentions(endpoints).includes("terminal")) {
      throw createHeaderOrEdgeError(context, header);
    }
    return header;
  }
  let resolvedHeader: Row | undefined;
  for (const row of undecidedRows.toReversed()) {
    if (row.defaultRole === "counts") {
      if (!isCountLine(context, row, nodes)) addEdge(row);
      continue;
    }
    const endpoints = getEndpoints(row);
    const mentions = listMentions(endpoints);
    const isRelevant = endpoints.some(isNode) || mentions.includes("terminal");
    if (isRelevant && row.defaultRole === "title") {
      throw context.source.createError(
        `${quoteText(row.text.trim())} names a node, but has another number of cells than the edges`,
        { line: row.line, hint: `if it is a title, give --skip-lines ${row.line}` },
      );
    }
    if (row.defaultRole === "title") continue;
    if (!isRelevant && mentions.includes("first line")) throw createHeaderOrEdgeError(context, row);
    if (isRelevant || row.defaultRole === "edge") addEdge(row);
    else resolvedHeader = row;
  }
  return resolvedHeader;
}

/** Many lists start with `n m`, where m rows follow and no node is above n. */
function isCountLine(
  { source, pairs, terminalInput }: ReadContext,
  { cells, line }: Row,
  nodes: TableNodes,
): boolean {
  const [n, m] = cells.map(Number);
  if (m !== pairs.count || nodes.maxInteger > n || !nodes.hasOnlyIntegers()) return false;
  // As an edge, the row changes nothing if it is a loop, ends in a leaf, or is listed again.
  const isLeaf = (cell: string): boolean =>
    !nodes.hasName(cell) && findTerminalMention(terminalInput, cell) === "none";
  if (cells.some(isLeaf) || (n === m && nodes.hasName(cells[0]))) return true;
  const { items, length } = pairs.edges;
  for (let i = 0; i < length; i += 2) {
    if (items[i] + items[i + 1] === n + m && (items[i] === n || items[i] === m)) return true;
  }
  throw source.createError("this could be an edge or the numbers of nodes and edges", {
    line,
    hint: `give --no-header for an edge, or --skip-lines ${line} for the numbers`,
  });
}
