import { LIMITS } from "../limits.ts";
import { splitAtWhitespace } from "../text.ts";
import type { Source } from "./source.ts";

export const LINE_FEED = 10;

/** A block of complete lines in UTF-8, and the offset of the first unread one. */
export interface Cursor {
  readonly bytes: Uint8Array;
  /** A view of `bytes`, for reading four at a time. */
  readonly view: DataView;
  offset: number;
}

/** Advances `cursor` past ASCII lines that it parses from the bytes, and returns their number. */
export type LineScanner = (cursor: Cursor) => number;

/** A line up to this length fits in the heap however it is split. */
const MAX_UNCHECKED_LINE_LENGTH = 1 << 16;
/** The heap size of a word while its line is split: a string, and an element of a few arrays. */
const BYTES_PER_WORD = 72;
const DOS_END_OF_FILE = "\x1a";

/**
 * Calls `onBlock` with consecutive blocks of lines, each of which ends with a line feed. `onBlock`
 * must advance `source.line` by their number. Returns whether the text ended with a line end.
 */
export async function readBlocks(
  source: Source,
  onBlock: (block: string) => void,
): Promise<boolean> {
  let partialLine = "";
  for await (const chunk of source.chunks) {
    const end = chunk.lastIndexOf("\n") + 1;
    if (end > 0) {
      onBlock([partialLine, chunk.slice(0, end)].join(""));
      partialLine = "";
    }
    partialLine += chunk.slice(end);
    if (partialLine.length > LIMITS.lineLength) {
      throw source.createError(`exceeds the limit of ${LIMITS.lineLength} characters in a line`, {
        line: source.line + 1,
      });
    }
    source.heap.assertAvailable(4 * partialLine.length);
  }
  const lastLine = partialLine.replace(DOS_END_OF_FILE, "");
  if (isBlank(lastLine)) return true;
  onBlock(`${lastLine}\n`);
  return false;
}

/**
 * Calls `onLine` with each line that is not blank and that `scanLines` does not consume, with
 * `source.line` set. `onBlock` gets each block before its lines. Returns whether the text ended with a line end.
 */
export function readLines(
  source: Source,
  onLine: (text: string) => void,
  scanLines?: LineScanner,
  onBlock?: (block: string) => void,
): Promise<boolean> {
  let buffer = new Uint8Array();
  const createCursor = (block: string): Cursor => {
    if (buffer.length < 3 * block.length) buffer = new Uint8Array(4 * block.length);
    const bytes = buffer.subarray(0, new TextEncoder().encodeInto(block, buffer).written);
    return { bytes, view: new DataView(buffer.buffer), offset: 0 };
  };
  return readBlocks(source, (block) => {
    onBlock?.(block);
    const cursor = scanLines && createCursor(block);
    for (let start = 0; start < block.length;) {
      if (scanLines !== undefined && cursor !== undefined) {
        // The scanned lines are ASCII, so they have as many characters as bytes.
        const scanStart = cursor.offset;
        source.line += scanLines(cursor);
        start += cursor.offset - scanStart;
        if (start === block.length) return;
        while (cursor.bytes[cursor.offset++] !== LINE_FEED);
      }
      const end = block.indexOf("\n", start);
      const text = block.slice(start, end);
      source.line++;
      if (text.length > MAX_UNCHECKED_LINE_LENGTH) {
        source.heap.assertAvailable(3 * text.length + BYTES_PER_WORD * countSeparators(text));
      }
      if (!isBlank(text)) onLine(text);
      start = end + 1;
    }
  });
}

/** Counts the characters that could end a word, or a fragment of a quoted cell. */
function countSeparators(text: string): number {
  const separator = /[\s,;|:"\\]/g;
  let count = 0;
  while (separator.test(text)) count++;
  return count;
}

const SEMICOLON = 59;

/** A line of separators is blank too, since that is how a spreadsheet saves an empty row. */
export function isBlank(text: string): boolean {
  const firstCode = text.charCodeAt(0);
  return !(firstCode > SEMICOLON && firstCode < 0x80) && !/[^\s,;]/.test(text);
}

/** Whether `text` starts with one of the standard comment prefixes. */
export function isComment(text: string): boolean {
  return /^\s*(#|%|\/\/)/.test(text);
}

/** Returns the fields of a line in a format of keywords and numbers, without any comment. */
export function splitFields(text: string): string[] {
  if (!/[#%/,;"]/.test(text)) return splitAtWhitespace(text);
  const content = text.replace(/(#|%|\/\/).*/s, "");
  // A comma is a decimal comma if something else separates the fields.
  const hasOtherSeparator = /[^\s,][\s;]+[^\s,;]/.test(content);
  const normalizedText = hasOtherSeparator ? content.replace(/(?<=\d),(?=\d)/g, ".") : content;
  return normalizedText.match(/[^\s,;"]+/g) ?? [];
}
