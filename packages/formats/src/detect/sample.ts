// The first rows of a table, from which its layout is detected.
import { isBlank } from "../input/lines.ts";
import type { Source } from "../input/source.ts";
import type { Dialect, Line, Row, UserLayout } from "../layout.ts";
import { maskCompoundCells } from "../tables/cells.ts";
import {
  createTrailingCommentPattern,
  findPrefix,
  isIgnorable,
  RowReader,
} from "../tables/rows.ts";
import { detectSeparator } from "./separator.ts";
import { areDistinct } from "./values.ts";

const MAX_SAMPLE_ROWS = 2000;
const STANDARD_COMMENT_PREFIXES = ["#", "%", "//"];

export interface Sample {
  readonly dialect: Dialect;
  /** The first rows, without comments and blank lines. */
  readonly rows: readonly Row[];
  /** Whether the file has no other rows. */
  readonly isComplete: boolean;
  /** The comments above the first row, which is where some programs put the header. */
  readonly preamble: readonly Line[];
  /** The comments that have no space after their prefix, split as rows. */
  readonly commentRows: readonly Row[];
  /** The last cell of each row that a comment followed, together with that comment. */
  readonly commentedCells: readonly string[];
}

/** Detects the dialect and reads the sample. `isName` says whether a cell is known to be a node. */
export function readSample(
  source: Source,
  userLayout: UserLayout,
  isName?: (cell: string) => boolean,
): Sample {
  const { skipLines = 0, commentPrefixes = STANDARD_COMMENT_PREFIXES, separator } = userLayout;
  const head = listFirstLines(source, skipLines, commentPrefixes);
  const dialect: Dialect = {
    ...(separator === undefined
      ? detectSeparator(source, maskLines(head.lines, commentPrefixes))
      : { separator }),
    skipLines,
    commentPrefixes,
    namePrefixes: [],
    trailingPrefixes: commentPrefixes,
  };
  const sample = parseLines(source, head, dialect);
  if (userLayout.commentPrefixes !== undefined) return sample;

  // If `#moss` is also a later cell of some row, then a line that starts with it is a row.
  const { rows, commentRows, commentedCells } = sample;
  const laterCells = new Set([...rows, ...commentRows].flatMap(({ cells }) => cells.slice(1)));
  const names = commentRows
    .map(({ cells }) => cells[0])
    .filter((cell) => /[^#%/]/.test(cell) && (isName?.(cell) ?? laterCells.has(cell)));
  const namePrefixes = commentPrefixes.filter((prefix) =>
    names.some((name) => name.startsWith(prefix)),
  );
  // Gene tables have names such as `ash // tree`, which recur as names do and as comments do not.
  const hasSlashedNames =
    dialect.separator !== " " &&
    !areDistinct(commentedCells.filter((cell) => /\D \/\/ /.test(cell)));
  if (namePrefixes.length === 0 && !hasSlashedNames) return withoutAttachedComments(sample);
  const trailingPrefixes = commentPrefixes.filter((prefix) => prefix !== "//" || !hasSlashedNames);
  return parseLines(source, head, { ...dialect, namePrefixes, trailingPrefixes });
}

/** Removes a comment such as `#note` after the second word of a row, unless it recurs as a name does. */
function withoutAttachedComments(sample: Sample): Sample {
  const findComment = ({ cells }: Row): number =>
    cells.findIndex((cell, i) => i >= 2 && cell.startsWith("#"));
  const comments = sample.rows.flatMap((row) => row.cells[findComment(row)] ?? []);
  if (sample.dialect.separator !== " " || !areDistinct(comments)) return sample;
  const rows = sample.rows.map((row) =>
    findComment(row) < 0 ? row : { ...row, cells: row.cells.slice(0, findComment(row)) },
  );
  return { ...sample, rows };
}

interface FirstLines {
  /** The lines that are not blank, the comments included. */
  readonly lines: readonly Line[];
  readonly isComplete: boolean;
}

function listFirstLines(
  source: Source,
  skipLines: number,
  commentPrefixes: readonly string[],
): FirstLines {
  const texts = source.head.split("\n");
  const isRow = (text: string): boolean => !isIgnorable(text) && !findPrefix(text, commentPrefixes);
  // The head of a long file ends in the middle of a line, which is used only if it is the sole row.
  if (!source.isHeadComplete && texts.slice(skipLines, -1).some(isRow)) texts.pop();
  const lines: Line[] = [];
  let end = skipLines;
  for (let rowCount = 0; end < texts.length && rowCount < MAX_SAMPLE_ROWS; end++) {
    if (!isBlank(texts[end])) lines.push({ text: texts[end], line: end + 1 });
    if (isRow(texts[end])) rowCount++;
  }
  return { lines, isComplete: source.isHeadComplete && texts.slice(end).every(isIgnorable) };
}

function maskLines(lines: readonly Line[], commentPrefixes: readonly string[]): string[] {
  const texts = lines.map(({ text }) => text).filter((text) => !isIgnorable(text));
  const rowTexts = texts.filter((text) => findPrefix(text, commentPrefixes) === undefined);
  const trailingComment = createTrailingCommentPattern(commentPrefixes);
  return maskCompoundCells((rowTexts.length > 0 ? rowTexts : texts).join("\n"))
    .split("\n")
    .map((text) => {
      const content = text.replace(trailingComment, "");
      return /\S[\s;,|]/.test(content) ? content : text;
    });
}

function parseLines(source: Source, { lines, isComplete }: FirstLines, dialect: Dialect): Sample {
  const rows: Row[] = [];
  const preamble: Line[] = [];
  const commentRows: Row[] = [];
  const commentedCells: string[] = [];
  let currentLine = 0;
  const reader = new RowReader(source, dialect, {
    addCommentLine(text, row) {
      if (rows.length === 0) preamble.push({ text, line: currentLine });
      if (row !== undefined) commentRows.push(row);
    },
    addTrailingComment: ({ cells }, comment) => commentedCells.push(`${cells.at(-1)} ${comment}`),
  });
  for (const { text, line } of lines) {
    currentLine = line;
    const row = reader.parseLine(text, line);
    if (row !== undefined) rows.push(row);
  }
  if (isComplete) reader.assertQuotesClosed();
  return { dialect, rows, isComplete, preamble, commentRows, commentedCells };
}
