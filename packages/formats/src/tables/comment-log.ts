// `#`, `%` and `//` start comments, but they also occur in names such as `#moss` and `Room # 1`.
// Once all nodes are known, this module rejects a table in which that could change the optimum.
import type { Dialect, Row } from "../layout.ts";
import type { ReadContext } from "../readers/reader.ts";
import { findTerminalMention } from "../terminals/input.ts";
import { formatFlag, isNumber, quoteText } from "../text.ts";
import { type CommentListener, findPrefix } from "./rows.ts";

/**
 * A non-terminal with fewer neighbours never makes a tree cheaper: a path through it costs 2, as the
 * non-edge between its neighbours does. So it does not matter whether its rows are read.
 */
export const MIN_USEFUL_DEGREE = 3;

/** The heap size of a logged comment, besides its characters. */
const BYTES_PER_ENTRY = 250;

/** What the log needs to know of the table after it has been read. */
interface TableNodes {
  hasName(name: string): boolean;
  /** Whether all names are integers, in which case `#7` is a disabled row and no name. */
  hasOnlyIntegers(): boolean;
  getDegree(name: string): number;
}

export class CommentLog implements CommentListener {
  /** The last line that holds only `#`, which in TGF ends the list of nodes. */
  lastDividerLine = 0;
  private hasSpacedComment = false;
  /** The comments that could be rows, by their first cell. */
  private readonly rowsByName = new Map<string, Row[]>();
  /** For each last cell that a comment followed: those comments, and the number of such rows. */
  private readonly trailingByName = new Map<
    string,
    { comments: Set<string>; rowCount: number; line: number }
  >();
  private readonly context: ReadContext;
  private readonly dialect: Dialect;

  constructor(context: ReadContext, dialect: Dialect) {
    this.context = context;
    this.dialect = dialect;
  }

  addCommentLine(text: string, row: Row | undefined): void {
    if (text.trim() === "#") this.lastDividerLine = this.context.source.line;
    this.hasSpacedComment ||= row === undefined;
    if (row === undefined || !/[\p{L}\d]/u.test(row.cells[0])) return;
    this.context.source.heap.reserve(BYTES_PER_ENTRY + 4 * text.length);
    this.rowsByName.getOrInsert(row.cells[0], []).push(row);
  }

  addTrailingComment({ cells, line }: Row, comment: string): void {
    const name = cells[cells.length - 1];
    // Between spaces, a name with a space in it would need quotes.
    if (this.dialect.separator === " " || isNumber(name)) return;
    this.context.source.heap.reserve(BYTES_PER_ENTRY + 2 * comment.length);
    const entry = this.trailingByName.getOrInsert(name, { comments: new Set(), rowCount: 0, line });
    entry.comments.add(comment);
    entry.rowCount++;
  }

  /**
   * Throws if reading comments as data could change the optimum, unless the user has specified them.
   * `listNeighbours` returns the cells of a row that are adjacent to its first.
   */
  assertUnambiguous(nodes: TableNodes, listNeighbours: (row: Row) => readonly string[]): void {
    if (this.context.userLayout.commentPrefixes !== undefined) return;
    this.checkCommentLines(nodes, listNeighbours);
    this.checkTrailingComments(nodes);
  }

  private checkCommentLines(
    nodes: TableNodes,
    listNeighbours: (row: Row) => readonly string[],
  ): void {
    const { context, dialect } = this;
    const { source, terminalInput } = context;
    const hasOnlyIntegers = nodes.hasOnlyIntegers();
    for (const [name, allRows] of this.rowsByName) {
      if (hasOnlyIntegers && /^\W+\d+$/.test(name)) continue;
      const rows = allRows.filter((row) => listNeighbours(row).length > 0);
      const neighbours = new Set(rows.flatMap(listNeighbours));
      const isNode = (cell: string): boolean => nodes.hasName(cell);
      const isTerminal = (cell: string): boolean =>
        !isNode(cell) && findTerminalMention(terminalInput, cell) === "terminal";
      const degree = [...neighbours].filter((cell) => isNode(cell) || cell[0] === name[0]).length;
      const isRelevant =
        degree >= MIN_USEFUL_DEGREE || isNode(name) || [name, ...neighbours].some(isTerminal);
      if (rows.length === 0 || !isRelevant) continue;
      const prefix = findPrefix(name, dialect.commentPrefixes) ?? "#";
      const nameFlag = formatFlag("--comment", this.hasSpacedComment ? `${prefix} ` : "none");
      throw source.createError(`this could be a comment or a row of the node ${quoteText(name)}`, {
        line: rows[0].line,
        hint: `give ${formatFlag("--comment", prefix)} for a comment, or ${nameFlag} for a row`,
      });
    }
  }

  private checkTrailingComments(nodes: TableNodes): void {
    const { source } = this.context;
    for (const [name, { comments, rowCount, line }] of this.trailingByName) {
      if (!nodes.hasName(name)) continue;
      const [comment] = comments;
      const mergesNames = comments.size > 1 && nodes.getDegree(name) <= rowCount;
      if (!mergesNames && ![...comments].some((text) => nodes.hasName(`${name} ${text}`))) continue;
      const commentFlag = formatFlag("--comment", comment.split(/\s/)[0]);
      throw source.createError(
        `${quoteText(`${name} ${comment}`)} could be one name, or a name and a comment`,
        { line, hint: `give --comment none for one name, or ${commentFlag} for a comment` },
      );
    }
  }
}
