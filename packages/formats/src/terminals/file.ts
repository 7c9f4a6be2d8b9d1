// Reads a file of terminals.
import { detectTerminalsLayout, type NodeLookup, TERMINALS_HINT } from "../detect/terminals.ts";
import { isComment, readLines } from "../input/lines.ts";
import type { Source } from "../input/source.ts";
import { isIgnorable, isRepeatedHeader, RowReader } from "../tables/rows.ts";
import { TerminalFlagParser } from "./flags.ts";
import { splitNames } from "./list.ts";

/** Calls `addTerminal` with each name. Returns how the file was read, if there was a choice. */
export async function readTerminalFile(
  source: Source,
  { nodeCount, findNode }: { nodeCount: number; findNode: NodeLookup },
  addTerminal: (name: string, line: number) => void,
): Promise<string | undefined> {
  const layout = detectTerminalsLayout(source, findNode);
  const isName = (text: string): boolean => findNode(text) !== undefined;
  if (layout?.columns === undefined) {
    const { header, firstLine = 1 } = layout ?? {};
    await readLines(source, (text) => {
      if (source.line < firstLine || isIgnorable(text)) return;
      const names = splitNames(text.trim(), isName);
      if (isComment(text) && !isName(names[0] ?? "")) return;
      for (const name of names) addTerminal(name, source.line);
    });
    return header && `terminals: line ${header.line} is a header`;
  }

  const { dialect, header, firstLine, columns } = layout;
  const { flag } = columns;
  const flagParser = new TerminalFlagParser(source);
  let rowCount = 0;
  await new RowReader(source, dialect).readRows(firstLine, (row) => {
    if (isRepeatedHeader(row, header)) return;
    rowCount++;
    const name = row.cells[columns.name] ?? "";
    if (flag === undefined || flagParser.parseFlag(row.cells[flag] ?? "", name)) {
      addTerminal(name, row.line);
    }
  });
  if (flag === undefined && columns.hasOtherData && rowCount >= nodeCount) {
    throw source.createError("lists every node, and no column says which are terminals", {
      line: 0,
      hint: `name such a column "terminal", or ${TERMINALS_HINT}`,
    });
  }
  const condition = flag === undefined ? "" : `, where column ${flag + 1} is set`;
  return `terminals: column ${columns.name + 1}${condition}`;
}
