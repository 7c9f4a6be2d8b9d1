// Splits the text of one row into cells. Papa Parse interprets the quotes. This module adds what CSV
// lacks: runs of white space as the separator, Python's unquoted tuples, and NetworkX's dictionaries.
import Papa from "papaparse";
import { CHUNK_LENGTH } from "../input/chunks.ts";
import { splitAtWhitespace } from "../text.ts";

/** NetworkX's attributes, as in `{'weight': 2}`, are one cell whatever they hold. */
const DICTIONARY = /(?<=[\s,;|])\{(?:['"].*)?\}(?=\s*$)/;
/** Without a bound, a row of many opening brackets would take quadratic time. */
const MAX_TUPLE_LENGTH = 32;
const BATCH_SIZE = 64;
/** The lines of a block up to this length fit in any heap. */
const MAX_BATCHED_BLOCK_LENGTH = 2 * CHUNK_LENGTH;

/** The character before a quote inside a quoted cell: CSV doubles it, and R writes a backslash. */
type EscapeCharacter = '"' | "\\";

const QUOTED_CELL_PATTERNS: Record<EscapeCharacter, string> = {
  '"': String.raw`"[^"]*(?:""[^"]*)*"`,
  "\\": String.raw`"[^"]*(?:(?<=\\)"[^"]*)*"`,
};

export type QuoteError = "unclosed quote" | "stray quote";

/** Splits the rows of one table. The first row that shows an escape style fixes it for all. */
export class CellSplitter {
  private quoteParser: QuoteParser;
  private isEscapeStyleKnown = false;
  private readonly separator: string;

  /** A space as `separator` stands for any run of white space. */
  constructor(separator: string) {
    this.separator = separator;
    this.quoteParser = new QuoteParser(separator, '"');
  }

  /** Announces the lines that come next, which makes splitting them faster and changes no result. */
  prepareBlock(block: string): void {
    this.quoteParser.prepareBlock(block);
  }

  splitRow(text: string): string[] | QuoteError {
    const { separator } = this;
    if (!/["({[]/.test(text)) return splitUnquoted(text, separator);
    const dictionary = text.includes("{") ? DICTIONARY.exec(text) : null;
    if (dictionary === null || (separator !== " " && text[dictionary.index - 1] !== separator)) {
      return this.splitCells(text);
    }
    const cells = this.splitCells(text.slice(0, dictionary.index - 1));
    if (typeof cells !== "string") cells.push(dictionary[0]);
    return cells;
  }

  private splitCells(text: string): string[] | QuoteError {
    const { separator } = this;
    if (!text.includes('"')) {
      if (!/[([]/.test(text)) return splitUnquoted(text, separator);
      const fragments = separator === " " ? splitAtWhitespace(text) : text.split(separator);
      return joinTuples(fragments, separator);
    }
    const cells = this.quoteParser.parseRow(text);
    if (this.isEscapeStyleKnown || !text.includes('\\"')) return cells;
    if (typeof cells === "string") {
      const backslashParser = new QuoteParser(separator, "\\");
      const backslashCells = backslashParser.parseRow(text);
      if (typeof backslashCells === "string") {
        return backslashCells === "unclosed quote" ? backslashCells : cells;
      }
      this.quoteParser = backslashParser;
    }
    this.isEscapeStyleKnown = true;
    return this.quoteParser.parseRow(text);
  }
}

class QuoteParser {
  private readonly parser: Papa.Parser;
  /** Matches white space that the parser would keep, or take for empty cells. */
  private readonly padding: RegExp;
  private readonly normalizePadding: (text: string) => string;
  /** The lines with a quote in the current block. Those before `nextLine` have been parsed. */
  private lines: string[] = [];
  private nextLine = 0;
  /** The cells of the lines from `batchStart` on, or none if one of them is not a complete row. */
  private batch: string[][] = [];
  private batchStart = -BATCH_SIZE;

  constructor(separator: string, escapeChar: EscapeCharacter) {
    this.parser = new Papa.Parser({ delimiter: separator, newline: "\n", escapeChar });
    const quotedCell = QUOTED_CELL_PATTERNS[escapeChar];
    if (separator === " ") {
      const token = new RegExp(String.raw`${quotedCell}(?!\S)|\S+`, "g");
      this.padding = /^\s|\s$|\s\s|[^\S ]/;
      this.normalizePadding = (text) => text.match(token)?.join(" ") ?? "";
      return;
    }
    const space = `[^\\S${RegExp.escape(separator)}]`;
    const paddedCell = new RegExp(
      `(?<=^|${RegExp.escape(separator)})${space}*(${quotedCell})${space}*`,
      "g",
    );
    this.padding = new RegExp(`${space}"|"${space}`);
    this.normalizePadding = (text) => text.replace(paddedCell, "$1");
  }

  prepareBlock(block: string): void {
    const isBatched = block.length <= MAX_BATCHED_BLOCK_LENGTH && block.includes('"');
    this.lines = isBatched ? block.split("\n").filter((line) => line.includes('"')) : [];
    this.nextLine = 0;
    this.batchStart = -BATCH_SIZE;
  }

  parseRow(text: string): string[] | QuoteError {
    const cells = this.takeFromBatch(text);
    if (cells !== undefined) return cells.map((cell) => cell.trim());
    const { data, errors } = this.parseLines([text]);
    if (errors[0]?.code === "MissingQuotes") return "unclosed quote";
    if (errors.length > 0 || data.length > 1) return "stray quote";
    return data[0].map((cell) => cell.trim());
  }

  /** A call of Papa Parse takes as long as five short rows, so it gets the next lines along with `text`. */
  private takeFromBatch(text: string): string[] | undefined {
    if (text !== this.lines[this.nextLine]) return undefined;
    const index = this.nextLine++;
    if (index >= this.batchStart + BATCH_SIZE) {
      const lines = this.lines.slice(index, index + BATCH_SIZE);
      const { data, errors } = this.parseLines(lines);
      this.batch = errors.length === 0 && data.length === lines.length ? data : [];
      this.batchStart = index;
    }
    return this.batch.at(index - this.batchStart);
  }

  private parseLines(lines: readonly string[]): Papa.ParseResult<string[]> {
    const text = lines
      .map((line) => (this.padding.test(line) ? this.normalizePadding(line) : line))
      .join("\n");
    return this.parser.parse(text, 0, false) as Papa.ParseResult<string[]>;
  }
}

export function isDictionary(cell: string): boolean {
  return cell.startsWith("{") && cell.endsWith("}");
}

/** Replaces each quoted cell, tuple and dictionary by a letter, since its punctuation is content. */
export function maskCompoundCells(text: string): string {
  return text
    .replace(/(?<=^|[\s;,|])"[^"]*(?:(?:"[^\s;,|]|(?<=\\)"[\s;,|])[^"]*)*"+/g, "x")
    .replace(new RegExp(DICTIONARY, "gm"), "x")
    .replace(
      /(?<=^|[\s,;|])(\((?:[^()\n]|\([^()\n]*\)){0,200}\)|\[[^[\]\n]{0,200}\])(?=$|[\s,;|])/g,
      "x",
    );
}

export function splitUnquoted(text: string, separator: string): string[] {
  if (separator === " ") return splitAtWhitespace(text);
  // This loop takes half the time of `split` followed by `map`.
  const cells: string[] = [];
  for (let start = 0; start <= text.length;) {
    const separatorOffset = text.indexOf(separator, start);
    const end = separatorOffset < 0 ? text.length : separatorOffset;
    cells.push(text.slice(start, end).trim());
    start = end + separator.length;
  }
  return cells;
}

/** Python writes a name such as `(0, 1)` without quotes, so `separator` may have split it. */
function joinTuples(fragments: readonly string[], separator: string): string[] {
  const cells: string[] = [];
  for (let start = 0; start < fragments.length;) {
    const end = /^\s*[([]/.test(fragments[start]) ? findTupleEnd(fragments, start) : start + 1;
    cells.push(fragments.slice(start, end).join(separator).trim());
    start = end;
  }
  return cells;
}

function findTupleEnd(fragments: readonly string[], start: number): number {
  let depth = 0;
  for (let i = start; i < Math.min(fragments.length, start + MAX_TUPLE_LENGTH); i++) {
    for (const character of fragments[i]) {
      if (character === "(" || character === "[") depth++;
      if (character === ")" || character === "]") depth--;
    }
    if (depth <= 0) return /[)\]]\s*$/.test(fragments[i]) ? i + 1 : start + 1;
  }
  return start + 1;
}
