// Formats tables as LaTeX that needs no package.
import {
  type Cell,
  getCellText,
  isBoldCell,
  listColumnGroups,
  type Table,
} from "@steiner12/output/table";
import { splitIntoChunks } from "../collections.ts";
import { escapeLatex, estimatePrintedWidth } from "./latex-text.ts";

/** A float cannot break across pages, so a longer table is continued in another float. */
const MAX_LINES_PER_FLOAT = 48;
/** LaTeX fails if too many floats are pending, so the page is cleared after this count. */
const MAX_PENDING_FLOATS = 16;

// These widths are in points. LINE_WIDTH is that of the class `article`.
const LINE_WIDTH = 345;
const MIN_COLUMN_GAP = 4;
const MAX_COLUMN_GAP = 12;
const MIN_TEXT_WIDTH = 36;
const MIN_UNWRAPPED_WIDTH = 70;
/** A caption has a larger font, so a word must be this narrow in a cell to fit a caption. */
const MAX_CAPTION_WORD_WIDTH = 150;
const BOLD_WIDTH_FACTOR = 1.15;
const RULE = "\\hline\\noalign{\\vskip2pt}";

/** Formats each table as one float, or as several if it is long. */
export function formatLatexTables(tables: readonly Table[]): string {
  return splitIntoChunks(tables.flatMap(formatFloats), MAX_PENDING_FLOATS)
    .map((floats) => floats.join("\n\n"))
    .join("\n\n\\clearpage\n\n");
}

/** Whether `table` fits the line without wrapping its text cells below MIN_UNWRAPPED_WIDTH. */
export function fitsLatexLine(table: Table): boolean {
  const widths = table.columns.map((_, i) => getColumnWidth(table, i));
  return (
    computeTotalWidth(table, widths, MIN_UNWRAPPED_WIDTH) + MIN_COLUMN_GAP * widths.length <=
    LINE_WIDTH
  );
}

function formatFloats(table: Table): string[] {
  const { title, columns, notes = [] } = table;
  const widths = columns.map((_, i) => getColumnWidth(table, i));
  const wrapWidth = computeWrapWidth(table, widths);
  const pages = paginateRows(table, wrapWidth);
  const gap = computeColumnGap(table, widths, wrapWidth);
  const formatCell = (cell: Cell, i: number): string => {
    const text = getCellText(cell);
    const latex = columns[i].numeric ? formatNumberCell(text) : formatTextCell(text, wrapWidth);
    return isBoldCell(cell) ? `\\textbf{${latex}}` : latex;
  };
  return pages.map((rows, pageIndex) =>
    [
      "\\begin{table}[htbp]",
      `\\centering\\scriptsize\\setlength{\\tabcolsep}{${gap / 2}pt}`,
      `\\caption{${escapeWithBreaks(title, MAX_CAPTION_WORD_WIDTH)}${pageIndex > 0 ? " (continued)" : ""}}\\smallskip`,
      `\\begin{tabular}{@{}${columns.map(({ numeric }) => (numeric ? "r" : "l")).join("")}@{}}`,
      RULE,
      ...formatGroupRow(table, widths),
      formatRow(columns.map((column, i) => formatHeading(column.name, widths[i]))),
      RULE,
      ...rows.map((row) => formatRow(row.map(formatCell))),
      "\\hline",
      "\\end{tabular}",
      ...(pageIndex === pages.length - 1 ? notes : []).map(
        (note) =>
          `\\par\\smallskip\\parbox{\\linewidth}{\\raggedright ${escapeWithBreaks(note, MAX_CAPTION_WORD_WIDTH)}}`,
      ),
      "\\end{table}",
    ].join("\n"),
  );
}

function formatRow(cells: readonly string[]): string {
  return `${cells.join(" & ")} \\\\`;
}

/** Each group's name is wrapped to the width of its columns. A table without groups gets no row. */
function formatGroupRow(table: Table, widths: readonly number[]): string[] {
  const remainingWidths = [...widths];
  const cells = listColumnGroups(table).map(({ name, span }) => {
    const width = Math.floor(remainingWidths.splice(0, span).reduce((a, b) => a + b));
    if (name === "") return "";
    const box = `\\parbox[b]{${width}pt}{\\centering\\strut ${escapeWithBreaks(name, width)}\\strut}`;
    return `\\multicolumn{${span}}{c@{}}{${box}}`;
  });
  return cells.length === 0 ? [] : [formatRow(cells)];
}

/** Returns the width of a column's widest cell, or of the widest word of its heading. */
function getColumnWidth({ columns, rows }: Table, column: number): number {
  const cells = [...columns[column].name.split(" "), ...rows.map((row) => row[column])];
  return cells.reduce((maxWidth, cell) => Math.max(maxWidth, estimateCellWidth(cell)), 0);
}

function estimateCellWidth(cell: Cell): number {
  return estimatePrintedWidth(getCellText(cell)) * (isBoldCell(cell) ? BOLD_WIDTH_FACTOR : 1);
}

/** Returns the width at which text cells must wrap for the table to fit LINE_WIDTH. */
function computeWrapWidth(table: Table, widths: readonly number[]): number {
  const availableWidth = LINE_WIDTH - MIN_COLUMN_GAP * widths.length;
  let wrapWidth = availableWidth;
  while (
    computeTotalWidth(table, widths, wrapWidth) > availableWidth &&
    wrapWidth > MIN_TEXT_WIDTH
  ) {
    wrapWidth--;
  }
  return wrapWidth;
}

/** Divides the unused width of the line among the columns. */
function computeColumnGap(table: Table, widths: readonly number[], wrapWidth: number): number {
  const unusedWidth = LINE_WIDTH - computeTotalWidth(table, widths, wrapWidth);
  const gap = Math.floor(unusedWidth / widths.length);
  return Math.min(Math.max(gap, MIN_COLUMN_GAP), MAX_COLUMN_GAP);
}

/** Returns the width of all columns without their gaps, if text wraps at `wrapWidth`. */
function computeTotalWidth(
  { columns }: Table,
  widths: readonly number[],
  wrapWidth: number,
): number {
  return widths.reduce(
    (sum, width, i) => sum + (columns[i].numeric ? width : Math.min(width, wrapWidth)),
    0,
  );
}

/** Splits the rows into parts that each fit a page. */
function paginateRows({ columns, rows }: Table, wrapWidth: number): (readonly Cell[])[][] {
  const pages: (readonly Cell[])[][] = [];
  let remainingLines = 0;
  for (const row of rows) {
    const maxWidth = Math.max(
      ...row.map((cell, i) => (columns[i].numeric ? 0 : estimateCellWidth(cell))),
    );
    // Wrapped text seldom fills its lines, so it gets one more than its width needs.
    const lineCount = maxWidth <= wrapWidth ? 1 : Math.ceil(maxWidth / wrapWidth) + 1;
    if (lineCount > remainingLines) {
      pages.push([]);
      remainingLines = MAX_LINES_PER_FLOAT;
    }
    pages[pages.length - 1].push(row);
    remainingLines -= lineCount;
  }
  return pages;
}

/** A heading that is wider than `width` is set with one word on each line. */
function formatHeading(name: string, width: number): string {
  if (estimatePrintedWidth(name) <= width) return escapeLatex(name);
  const words = name.split(" ").map(escapeLatex).join("\\\\");
  return `\\begin{tabular}[b]{@{}c@{}}${words}\\end{tabular}`;
}

/** In text mode, a minus sign would be set as a hyphen. */
function formatNumberCell(text: string): string {
  return escapeLatex(text).replace(/-(?=\d)/g, "$$-$$");
}

function formatTextCell(text: string, wrapWidth: number): string {
  if (estimatePrintedWidth(text) <= wrapWidth) return escapeLatex(text);
  return `\\parbox[t]{${wrapWidth}pt}{\\raggedright\\strut ${escapeWithBreaks(text, wrapWidth)}\\strut}`;
}

/**
 * The name of a solver or an instance has no space to break at, so it may break after punctuation.
 * A word that is still wider than `wrapWidth` may break anywhere.
 */
function escapeWithBreaks(text: string, wrapWidth: number): string {
  const pieces = text.normalize().split(/(?<=[,:/_])(?=[^\s/])/);
  const escapeWord = (word: string): string =>
    estimatePrintedWidth(word) <= wrapWidth
      ? escapeLatex(word)
      : Array.from(word, escapeLatex).join("\\allowbreak{}");
  return pieces.map((piece) => piece.split(" ").map(escapeWord).join(" ")).join("\\allowbreak{}");
}
