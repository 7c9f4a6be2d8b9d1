// The tokens of Graphviz's DOT language. Each character is read a bounded number of times.
import { BYTES_PER_FRAGMENT } from "../input/heap-budget.ts";
import type { Source } from "../input/source.ts";
import { quoteText } from "../text.ts";

type Keyword = "strict" | "graph" | "digraph" | "subgraph" | "node" | "edge";
const PUNCTUATION = ["{", "}", "[", "]", "=", ";", ",", ":", "+"] as const;
type Punctuation = (typeof PUNCTUATION)[number] | "--" | "->";

/** A "word" is a name or a number without quotes, and a "string" is in quotes or in `<` and `>`. */
export type TokenKind = Keyword | Punctuation | "word" | "string" | "end";

const PUNCTUATION_BY_CODE = Array.from({ length: 128 }, (_, code) =>
  PUNCTUATION.find((character) => character.charCodeAt(0) === code),
);
const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;
const WORD = /[A-Za-z_\x80-\uffff][\w\x80-\uffff]*|-?(?:\d+(?:\.\d*)?|\.\d+)/y;
const LIKELY_NAME = /[\w\x80-\uffff]+/g;
const LOOKAHEAD_LENGTH = 1024;

const LINE_FEED = 0x0a;
const SPACE = 0x20;
const QUOTE = 0x22;
const HASH = 0x23;
const MINUS = 0x2d;
const SLASH = 0x2f;
const NINE = 0x39;
const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;
const BACKSLASH = 0x5c;

/** Holds the next token, and keeps `source.line` at its line. */
export class Tokenizer {
  kind: TokenKind = "end";
  /** The token as written, or for a string its content. */
  private value = "";
  private offset = 0;
  private lookaheadEnd = 0;
  /** The line at `offset`. */
  private line = 1;
  private hasSplitNumber = false;
  private readonly source: Source;
  private readonly text: string;

  constructor(source: Source, text: string) {
    this.source = source;
    this.text = text;
    this.readToken();
  }

  /** Consumes the token if it is of this `kind`, and returns whether it did. */
  acceptToken(kind: TokenKind): boolean {
    if (this.kind !== kind) return false;
    this.readToken();
    return true;
  }

  expectToken(kind: TokenKind): void {
    if (!this.acceptToken(kind)) throw this.createUnexpectedError(`"${kind}"`);
  }

  isId(): boolean {
    return this.kind === "word" || this.kind === "string";
  }

  /** Consumes a word, or strings joined by `+`. */
  expectId(): string {
    let id = this.value;
    if (this.acceptToken("word")) return id;
    if (!this.acceptToken("string")) throw this.createUnexpectedError("a name");
    for (let fragmentCount = 2; this.acceptToken("+"); fragmentCount++) {
      this.source.heap.assertAvailable(BYTES_PER_FRAGMENT * fragmentCount);
      id += this.value;
      if (!this.acceptToken("string")) throw this.createUnexpectedError("a quoted string after +");
    }
    return id;
  }

  /**
   * Returns the likely names among the next `LOOKAHEAD_LENGTH` characters, as a hint for prefetching.
   * It returns undefined until the tokens have reached the end of the text that it last searched.
   */
  listUpcomingNames(): string[] | undefined {
    if (this.offset < this.lookaheadEnd) return undefined;
    this.lookaheadEnd = this.offset + LOOKAHEAD_LENGTH;
    return this.text.slice(this.offset, this.lookaheadEnd).match(LIKELY_NAME) ?? undefined;
  }

  createUnexpectedError(expected: string): Error {
    return this.kind === "end"
      ? this.source.createError(`the file is truncated: expected ${expected}`)
      : this.createSyntaxError(`expected ${expected}, got ${quoteText(this.value)}`);
  }

  private createSyntaxError(reason: string): Error {
    return this.source.createError(`this is not valid DOT (${reason})`);
  }

  private readToken(): void {
    const { text } = this;
    this.skipWhitespaceAndComments();
    const start = this.offset;
    if (start === text.length) return this.setToken("end", "", start);
    this.source.line = this.line;
    const code = text.charCodeAt(start);
    const punctuation = code < PUNCTUATION_BY_CODE.length ? PUNCTUATION_BY_CODE[code] : undefined;
    if (punctuation !== undefined) this.setToken(punctuation, punctuation, start + 1);
    else if (code === QUOTE) this.readQuotedString();
    else if (code === LESS_THAN) this.readHtmlString();
    else if (code === MINUS && text[start + 1] === "-") this.setToken("--", "--", start + 2);
    else if (code === MINUS && text[start + 1] === ">") this.setToken("->", "->", start + 2);
    else this.readWord();
  }

  private setToken(kind: TokenKind, value: string, end: number): void {
    this.kind = kind;
    this.value = value;
    this.offset = end;
  }

  private readWord(): void {
    const { text, offset: start } = this;
    WORD.lastIndex = start;
    if (!WORD.test(text)) {
      throw this.createSyntaxError(`${quoteText(text[start])} is valid only inside quotes`);
    }
    const word = text.slice(start, WORD.lastIndex);
    const isNumber = text.charCodeAt(start) <= NINE;
    const kind = !isNumber && KEYWORD.test(word) ? (word.toLowerCase() as Keyword) : "word";
    this.setToken(kind, word, WORD.lastIndex);
    // Graphviz reads `2nd` as the two names `2` and `nd`, which is seldom what was meant.
    if (!isNumber || this.hasSplitNumber || text.charCodeAt(this.offset) <= SPACE) return;
    if (!/[A-Za-z_.\x80-\uffff]/.test(text[this.offset] ?? "")) return;
    this.hasSplitNumber = true;
    this.source.addDoubt(
      `as in Graphviz, the number ${word} and what follows it are two names; if they are one, quote it`,
    );
  }

  private skipWhitespaceAndComments(): void {
    const { text } = this;
    while (this.offset < text.length) {
      const code = text.charCodeAt(this.offset);
      if (code <= SPACE) {
        if (code === LINE_FEED) this.line++;
        this.offset++;
      } else if (code === HASH) this.skipComment(1, "\n");
      else if (code === SLASH && text[this.offset + 1] === "/") this.skipComment(2, "\n");
      else if (code === SLASH && text[this.offset + 1] === "*") this.skipComment(2, "*/");
      else return;
    }
  }

  private skipComment(prefixLength: number, terminator: string): void {
    const { text } = this;
    const terminatorOffset = text.indexOf(terminator, this.offset + prefixLength);
    const end = terminatorOffset < 0 ? text.length : terminatorOffset + terminator.length;
    for (; this.offset < end; this.offset++) {
      if (text.charCodeAt(this.offset) === LINE_FEED) this.line++;
    }
  }

  /** The only escapes are `\"` and a backslash that joins two lines. `\\` stays as it is. */
  private readQuotedString(): void {
    const { text, source } = this;
    const start = this.offset + 1;
    let end = start;
    let escapeCount = 0;
    for (; end < text.length && text.charCodeAt(end) !== QUOTE; end++) {
      if (text.charCodeAt(end) === BACKSLASH) {
        escapeCount++;
        end++;
      }
      if (text.charCodeAt(end) === LINE_FEED) this.line++;
    }
    if (end >= text.length)
      throw source.createError("the file is truncated: a quote is never closed");
    let content = text.slice(start, end);
    if (escapeCount > 0) {
      source.heap.assertAvailable(BYTES_PER_FRAGMENT * escapeCount + 2 * content.length);
      content = content.replace(/\\(?:\r?\n|(")|(\\))/g, "$1$2$2");
    }
    this.setToken("string", content, end + 1);
  }

  private readHtmlString(): void {
    const { text } = this;
    const start = this.offset + 1;
    let end = start;
    for (let depth = 1; depth > 0; end++) {
      if (end === text.length) {
        throw this.source.createError("the file is truncated: a < is never closed");
      }
      const code = text.charCodeAt(end);
      if (code === LESS_THAN) depth++;
      else if (code === GREATER_THAN) depth--;
      else if (code === LINE_FEED) this.line++;
    }
    this.setToken("string", text.slice(start, end - 1), end);
  }
}
