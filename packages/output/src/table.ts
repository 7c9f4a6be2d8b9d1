// Formats a table as plain text, HTML or Markdown.
import { escapeControlCharacters, escapeHtml } from "./text.ts";

/** The texts of a table are unescaped. Each format escapes them in its own way. */
export interface Table {
  readonly title: string;
  readonly columns: readonly ColumnHeader[];
  readonly rows: readonly (readonly Cell[])[];
  /** The paragraphs below the table. */
  readonly notes?: readonly string[];
}

export interface ColumnHeader {
  readonly name: string;
  /** A numeric column is aligned to the right, and its cells are never wrapped. */
  readonly numeric?: boolean;
  /** A key column identifies a row. A page keeps it in view, and can filter the rows by it. */
  readonly isKey?: boolean;
  /** A heading that adjacent columns share. Only HTML and LaTeX show it. */
  readonly group?: string;
}

export interface Column<Item> extends ColumnHeader {
  readonly getCell: (item: Item) => Cell;
}

/** If a cell has `html`, a page shows that markup instead of `text`. */
export type Cell =
  string | { readonly text: string; readonly isBold?: boolean; readonly html?: string };

/** Creates a table with a row for each of `items`. */
export function createTable<Item>(
  title: string,
  columns: readonly Column<Item>[],
  items: readonly Item[],
): Table {
  return { title, columns, rows: items.map((item) => columns.map(({ getCell }) => getCell(item))) };
}

export function getCellText(cell: Cell): string {
  return escapeControlCharacters(typeof cell === "string" ? cell : cell.text);
}

export function isBoldCell(cell: Cell): boolean {
  return typeof cell !== "string" && cell.isBold === true;
}

/** Lists each run of adjacent columns that have the same `group`. Without groups it is empty. */
export function listColumnGroups({ columns }: Table): { name: string; span: number }[] {
  if (columns.every(({ group }) => group === undefined)) return [];
  const groups: { name: string; span: number }[] = [];
  for (const { group: name = "" } of columns) {
    const previous = groups.at(-1);
    if (name !== "" && previous?.name === name) previous.span++;
    else groups.push({ name, span: 1 });
  }
  return groups;
}

/** Pads the cells of each column to one width, and returns a line for each row. */
export function alignColumns(
  rows: readonly (readonly string[])[],
  isNumeric: readonly boolean[],
): string[] {
  const widths = isNumeric.map((_, column) =>
    rows.reduce((maxWidth, row) => Math.max(maxWidth, row[column].length), 0),
  );
  const padCell = (cell: string, column: number): string =>
    isNumeric[column] ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(padCell).join("  ").trimEnd());
}

/** Formats a table for a terminal. */
export function formatTextTable({ title, columns, rows, notes = [] }: Table): string {
  const lines = alignColumns(
    [columns.map(({ name }) => name), ...rows].map((row) => row.map(getCellText)),
    columns.map(({ numeric = false }) => numeric),
  );
  return [
    escapeControlCharacters(title),
    lines.join("\n"),
    ...notes.map(escapeControlCharacters),
  ].join("\n\n");
}

/** Formats a table in GitHub's Markdown, under a heading. */
export function formatMarkdownTable({ title, columns, rows, notes = [] }: Table): string {
  const lines = [
    columns.map(({ name }) => escapeMarkdown(name)),
    columns.map(({ numeric }) => (numeric ? "---:" : "---")),
    ...rows.map((row) => row.map((cell) => escapeMarkdown(getCellText(cell)))),
  ];
  const body = lines.map((line) => `| ${line.join(" | ")} |`).join("\n");
  return [`### ${escapeMarkdown(title)}`, body, ...notes.map(escapeMarkdown)].join("\n\n");
}

/** Escapes every character of `text` that Markdown could interpret. */
export function escapeMarkdown(text: string): string {
  return escapeControlCharacters(text).replace(/[\\`*_[\]<>|&~$]/g, "\\$&");
}

/** Renders a table without its title, for a page that `renderPage` writes. */
export function renderHtmlTable(table: Table, rowIds: readonly string[] = []): string {
  const { title, columns, rows, notes = [] } = table;
  const classes = columns.map(({ numeric, isKey }) => {
    if (numeric) return ' class="number"';
    return isKey ? ' class="key"' : "";
  });
  const groupCells = listColumnGroups(table).map(({ name, span }, i) =>
    name === ""
      ? `<td${classes[i] ?? ""}></td>`
      : `<th class="group" colspan="${span}">${escapeHtml(name)}</th>`,
  );
  const headerCells = columns.map(({ name }, i) => `<th${classes[i]}>${escapeHtml(name)}</th>`);
  const bodyRows = rows.map((row, rowIndex) => {
    const id = rowIndex < rowIds.length ? ` id="${escapeHtml(rowIds[rowIndex])}"` : "";
    const cells = row.map((cell, i) => `<td${classes[i]}>${renderCell(cell)}</td>`);
    return `<tr${id}>${cells.join("")}</tr>`;
  });
  return [
    `<div class="scroll" tabindex="0"><table aria-label="${escapeHtml(title)}"><thead>`,
    ...[groupCells, headerCells].flatMap((cells) =>
      cells.length === 0 ? [] : `<tr>${cells.join("")}</tr>`,
    ),
    "</thead><tbody>",
    ...bodyRows,
    "</tbody></table></div>",
    ...notes.map((note) => `<p class="note">${escapeHtml(note)}</p>`),
  ].join("\n");
}

/** The name of a solver or an instance has no space to break at, so it may break before an option. */
export function renderBreakableText(text: string): string {
  return escapeHtml(text).replace(/[:,](?=[a-z]\w*=)/gi, "$&<wbr>");
}

function renderCell(cell: Cell): string {
  if (typeof cell !== "string" && cell.html !== undefined) return cell.html;
  const html = renderBreakableText(getCellText(cell));
  return isBoldCell(cell) ? `<b>${html}</b>` : html;
}
