// Cytoscape's SIF: each row is `node relation node…`, or a node alone.
import type { SifLayout } from "../layout.ts";
import { CommentLog } from "../tables/comment-log.ts";
import { RowReader } from "../tables/rows.ts";
import { TableNodes } from "../tables/table-nodes.ts";
import { quoteText } from "../text.ts";
import type { ParsedNodes, ReadContext } from "./reader.ts";

export async function readGraph(
  context: ReadContext,
  { dialect, firstLine }: SifLayout,
): Promise<ParsedNodes> {
  const { source, pairs } = context;
  const nodes = new TableNodes(context);
  const comments = new CommentLog(context, dialect);
  await new RowReader(source, dialect, comments).readRows(firstLine, ({ cells, text }) => {
    if (cells.length === 2) {
      throw source.createError(
        `expected a node, a relation and a node, got ${quoteText(text.trim())}`,
      );
    }
    if (/^(-+>|<-+)$/.test(cells[1] ?? "")) pairs.markDirected("it has arrows");
    const id = nodes.addName(cells[0]);
    for (let i = 2; i < cells.length; i++) pairs.add(id, nodes.addName(cells[i]));
  });
  comments.assertUnambiguous(nodes, ({ cells }) => cells.slice(2));
  return nodes.build();
}
