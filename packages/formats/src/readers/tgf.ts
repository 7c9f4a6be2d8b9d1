// Trivial Graph Format: lines `id label`, a line with only `#`, and lines `id id label`.
import { isComment, readLines } from "../input/lines.ts";
import { parseIntegerName } from "../names.ts";
import { splitAtWhitespace } from "../text.ts";
import { NodeTable } from "./node-table.ts";
import type { ParsedNodes, ReadContext } from "./reader.ts";

/** The line between the nodes and the edges. */
export const DIVIDER: RegExp = /^[ \t]*#[ \t\r]*$/m;

export async function readGraph(context: ReadContext): Promise<ParsedNodes> {
  const { source, pairs } = context;
  const table = new NodeTable(context);
  let [hasNodes, hasDivider] = [false, false];
  await readLines(source, (text) => {
    if (isComment(text)) {
      hasDivider ||= hasNodes && DIVIDER.test(text);
      return;
    }
    const words = splitAtWhitespace(text);
    const id = words[0] ?? "";
    if (hasDivider) {
      if (words.length > 2) pairs.setAttribute("label", words.slice(2).join(" "));
      table.addEdge(id, words.at(1));
      return;
    }
    hasNodes = true;
    const label = text.trim().slice(id.length).trim();
    table.addNode(parseIntegerName(id) ?? id, undefined, label.replace(/^"(.*)"$/, "$1"));
  });
  if (!hasDivider) throw source.createError("the file is truncated: TGF has a line with only #");
  return table.buildNodes("labels");
}
