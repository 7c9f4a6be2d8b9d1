import { stringify } from "csv-stringify/sync";

const ROWS_PER_CHUNK = 1024;

/**
 * A table in chunks, with a header row. A missing value is an empty cell. Text that a spreadsheet
 * would run as a formula gets an apostrophe in front, and numbers stay numbers.
 */
export function* formatCsv<Row extends object>(
  rows: Iterable<Row>,
  columns: readonly (keyof Row & string)[],
): Generator<string> {
  let records: unknown[][] = [[...columns]];
  for (const row of rows) {
    records.push(columns.map((column) => row[column]));
    if (records.length < ROWS_PER_CHUNK) continue;
    yield formatRecords(records);
    records = [];
  }
  yield formatRecords(records);
}

function formatRecords(records: unknown[][]): string {
  return stringify(records, {
    cast: { boolean: String, string: escapeFormula },
    quoted_match: /^[\s#%/]|\s$|[;\t\r]/,
  });
}

// A text such as `'=1` is escaped too. Otherwise it could not be distinguished from the escaped form of `=1`.
const FORMULA = /^'*[=+\-@\t\r＝＋－＠]/;

function escapeFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** Returns the text that `formatCsv` wrote as `cell`. */
export function unescapeFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
