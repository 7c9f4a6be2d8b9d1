// Reads a node and its neighbours from each row, as NetworkX and Gephi write them. NetworkX's second
// form has a node and its degree in one row, and each neighbour in a row of its own.
import type { AdjacencyListLayout, Row } from "../layout.ts";
import { isDictionary } from "../tables/cells.ts";
import { CommentLog } from "../tables/comment-log.ts";
import { setDictionaryAttributes } from "../tables/dictionary.ts";
import { RowReader } from "../tables/rows.ts";
import { TableNodes } from "../tables/table-nodes.ts";
import { quoteText } from "../text.ts";
import { parseCount, type ParsedNodes, type ReadContext } from "./reader.ts";

export async function readGraph(
  context: ReadContext,
  { dialect, firstLine, isMultiline }: AdjacencyListLayout,
): Promise<ParsedNodes> {
  const { source, pairs } = context;
  const nodes = new TableNodes(context);
  let node = 0;
  /** In the multiline form, the number of the node's neighbours that are still to come. */
  let remainingCount = 0;

  const parseRow = (row: Row): void => {
    const { cells, text } = row;
    if (cells[0] === "") {
      throw source.createError(`expected a node first, got ${quoteText(text.trim())}`);
    }
    node = nodes.addName(cells[0]);
    for (let i = 1; i < cells.length; i++) {
      // R pads short rows with NA, and a spreadsheet with empty cells.
      if (cells[i] === "" || nodes.checkMissing(cells[i], row)) continue;
      pairs.add(node, nodes.addName(cells[i]));
    }
  };
  const parseMultilineRow = ({ cells, text }: Row): void => {
    const isNeighbour = remainingCount > 0;
    if (cells.length !== 2 || isDictionary(cells[1]) !== isNeighbour) {
      const expected = isNeighbour ? "a neighbour and its attributes" : "a node and its degree";
      throw source.createError(`expected ${expected}, got ${quoteText(text.trim())}`);
    }
    if (isNeighbour) {
      setDictionaryAttributes(pairs, cells[1]);
      pairs.add(node, nodes.addName(cells[0]));
      remainingCount--;
    } else {
      node = nodes.addName(cells[0]);
      remainingCount = parseCount(source, "edges", cells[1]);
    }
  };

  const comments = new CommentLog(context, dialect);
  const rows = new RowReader(source, dialect, comments);
  await rows.readRows(firstLine, isMultiline ? parseMultilineRow : parseRow, {
    prefetch: (batch) => nodes.prefetch(batch.flatMap(({ cells }) => cells)),
  });
  if (remainingCount > 0) {
    throw source.createError(`the file is truncated: expected ${remainingCount} more neighbours`);
  }
  comments.assertUnambiguous(nodes, ({ cells }) => cells.slice(1));
  return nodes.build();
}
